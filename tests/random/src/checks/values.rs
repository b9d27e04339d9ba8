//! Input, parts 3 to 5: what is shown is what is stored, an edit writes only what the user changed,
//! and no change goes unreported.

use monopage::{Event, Key};

use super::keys::{Before, Outcome};
use super::{Checked, Run, ensure};
use crate::build::{Steps, options};
use crate::firmware::Firmware;
use crate::model::{Editing, Known};
use crate::plan::Node;
use crate::state::{SLOTS, State, Values};
use crate::texts;

/// The options that have a number step in another way than by its step.
const OTHER_STEPS: [&str; 8] =
    ["f32", "i64", "shown_as", "range_from", "wrap_around", "snap", "one_two_five", "by_digit"];

/// The options that have a number shown in another way than as its digits and its unit.
const OTHER_TEXTS: [&str; 7] =
    ["f32", "i64", "shown_as", "range_from", "format", "si", "tight_unit"];

/// What the application knows of each slot.
pub struct Ledger {
    /// The values that it has written or been told of. An edit that is under way may go back to any.
    known: [Vec<Values>; SLOTS],
    /// The number and the option as the user last left them.
    users: [(i32, u8); SLOTS],
}

impl Ledger {
    pub fn new(state: &State) -> Self {
        Self {
            known: state.values.each_ref().map(|values| vec![values.clone()]),
            users: state.values.each_ref().map(|values| (values.number, values.option)),
        }
    }
}

impl Run<'_> {
    pub(super) fn as_application(&mut self, work: impl FnOnce(&mut Firmware)) {
        let before = self.firmware.state.values.clone();
        work(&mut self.firmware);
        let state = &mut self.firmware.state;
        state.spied.borrow_mut().written = Default::default();
        for id in (0..SLOTS).filter(|&id| state.values[id] != before[id]) {
            let (old, new) = (&before[id], &state.values[id]);
            let known = &mut self.ledger.known[id];
            // It sets the numbers and options of all slots, whether or not their nodes use them.
            let earlier: Vec<_> = known
                .iter()
                .map(|values| Values { number: new.number, ..values.clone() })
                .filter(|_| old.number != new.number)
                .chain(
                    known
                        .iter()
                        .map(|values| Values { option: new.option, ..values.clone() })
                        .filter(|_| old.option != new.option),
                )
                .collect();
            known.extend(earlier.into_iter().chain([new.clone()]));
            for edit in self.model.leaves.iter_mut().flat_map(|known| &mut known.edit) {
                edit.original = edit.original.take().filter(|_| edit.id != id);
            }
        }
    }

    pub(super) fn check_writes(
        &mut self,
        key: Key,
        before: &Before<'_>,
        outcome: &Outcome,
    ) -> Checked {
        let acted = outcome.item.and_then(|id| self.model.node(id));
        let user = outcome.leaf.and_then(|id| self.model.leaf(id));
        let edit = user
            .and_then(|known| known.edit.as_ref())
            .filter(|edit| Some(edit.id) == outcome.item && !outcome.began);
        let values = &self.firmware.state.values;
        for &id in &outcome.written {
            let (node, old, new) = (self.model.node(id).unwrap(), &before.values[id], &values[id]);
            let is_listed = matches!(node.kind, "Choice" | "Picker")
                && user.is_some_and(|known| known.node.all().iter().any(|item| item.id == id));
            ensure!(
                [outcome.leaf, outcome.item].contains(&Some(id)) || is_listed,
                ("1: a key wrote what did not take it", node.kind),
                ""
            );
            if key == Key::Back {
                let (number, option) = self.ledger.users[id];
                let undoes = old.number != new.number && old.number != number
                    || old.option != new.option && old.option != option;
                // Where a setter has swallowed a step, the application's change looks like that step.

                ensure!(
                    !undoes || setter_alters(node, old.number),
                    ("4: Back undid the application's change", node.kind),
                    "{old:?}\n{new:?}"
                );
            } else {
                // Steps that come back to what was shown at the start restore exactly what was stored.
                let is_restored = old.number != new.number && self.ledger.known[id].contains(new);
                ensure!(
                    is_valid(node, old, new) || is_restored,
                    ("3: a key stored what is out of range", node.kind),
                    "{new:?}"
                );
            }
            let is_untouched = key == Key::Select
                && edit.is_some_and(|edit| !edit.is_touched)
                && !node.took("keyboard");
            ensure!(
                !is_untouched,
                ("4: an edit wrote what the user did not change", node.kind),
                "{old:?}\n{new:?}"
            );
            self.ledger.users[id] = (new.number, new.option);
        }
        if let Some(Editing { id, original: Some(original), .. }) =
            edit.filter(|_| key == Key::Back)
        {
            let node = acted.unwrap();

            ensure!(
                values[*id] == *original || setter_alters(node, original.number),
                ("4: Back did not restore the value", node.kind),
                "{original:?}\n{:?}",
                values[*id]
            );
        }
        if let Some(node) = acted
            .or(user.map(|known| known.node))
            .filter(|_| !edit.is_some_and(|edit| edit.is_typed))
        {
            self.check_step(key, node, before.values[node.id].number, outcome.began)?;
        }

        let Some(known) =
            self.model.leaves.iter_mut().find(|known| Some(known.node.id) == outcome.leaf)
        else {
            return Ok(());
        };
        if let Some(id) = outcome.item.filter(|_| outcome.began) {
            known.edit = Some(Editing {
                id,
                original: Some(before.values[id].clone()),
                is_touched: false,
                is_typed: false,
            });
        }
        if let Some(edit) = &mut known.edit {
            edit.is_touched |= key != Key::Select;
            edit.is_typed |= key.character().is_some();
        }
        known.follow(acted);
        Ok(())
    }

    /// An update cannot write, so the draft of a masked text that was cut short lasts until the next key.
    pub(super) fn check_drafts(&self, outcome: &Outcome) -> Checked {
        let states = self.firmware.state.with_records();
        for (id, place) in states.iter().flat_map(|state| state.places.iter().enumerate()) {
            let is_edited = outcome.item == Some(id)
                || self
                    .model
                    .leaves
                    .iter()
                    .any(|known| known.edit.as_ref().is_some_and(|edit| edit.id == id));
            ensure!(
                is_edited || place.draft.is_empty() || !self.model.node(id).unwrap().took("masked"),
                "4: a secret outlasts its edit",
                "{:?}",
                place.draft
            );
        }
        Ok(())
    }

    /// A step that reaches the state at once starts from what that held.
    fn check_step(&self, key: Key, node: &Node, old: i32, is_at_once: bool) -> Checked {
        let is_slider = node.kind == "Slider";
        let is_plain = node.kind == "Number" && !OTHER_STEPS.iter().any(|option| node.took(option));
        let sideways = i32::from(key == Key::Right) - i32::from(key == Key::Left);
        let direction = key.value_step() + if is_slider || is_at_once { sideways } else { 0 };
        if !(is_slider || is_plain && (node.took("live") || is_at_once))
            || direction == 0
            || self.hands.streak >= 9
        {
            return Ok(());
        }
        let new = self.firmware.state.values[node.id].number;
        let is_right = Steps::of(node).after(old, direction).is_none_or(|expected| new == expected);
        ensure!(
            is_right,
            ("3: a step did not start from the state", node.kind),
            "{key:?} went from {old} to {new}"
        );
        Ok(())
    }

    pub(super) fn check_shown_values(&self) -> Checked {
        let state = &self.firmware.state;
        for text in &self.screen.texts {
            let Some(item) = texts::owner_of_value(&text.words).and_then(|id| self.model.node(id))
            else {
                continue;
            };
            let known = self.model.leaf(text.painter).unwrap();
            let mut owners = state.with_records();
            let is_field = self.model.list_of(item.id).is_some();
            owners.retain(|owner| owner.index.is_some() == is_field);
            let stored: Option<Vec<_>> =
                owners.iter().map(|owner| stored_text(item, owner)).collect();
            if let Some(stored) = stored.filter(|_| !self.shows_more_than_stored(known, item)) {
                // The start may have scrolled away, and some faces show a row's cells as one text.
                let is_same = stored.iter().any(|stored| {
                    stored.ends_with(&text.words)
                        || self.model.is_cell(item.id) && text.words.ends_with(stored)
                });
                ensure!(
                    is_same,
                    ("3: what is shown is not what is stored", item.kind),
                    "{:?} for {stored:?}",
                    text.words
                );
            }
        }
        Ok(())
    }

    /// Whether the user is choosing a value for `item` that the state does not hold yet.
    fn shows_more_than_stored(&self, known: &Known<'_>, item: &Node) -> bool {
        let state = &self.firmware.state;
        let is_left = self.model.is_left(known, state);
        match &known.edit {
            _ if known.listed().is_some_and(|listed| listed.id == item.id) => true,
            Some(edit) if edit.id == item.id && !is_left => {
                edit.is_typed
                    || !item.took("live")
                    || item.took("by_digit")
                    || item.kind == "Choice"
                        && edit.original.as_ref().is_none_or(|original| {
                            usize::from(original.option) >= options(item).len()
                        })
            }
            _ => false,
        }
    }

    pub(super) fn check_reports(&mut self) -> Checked {
        let state = &self.firmware.state;
        let is_committed = self.firmware.events.contains(&Event::Committed);

        let model = &self.model;
        self.hands.lose_focus(|id| {
            model
                .leaf(id)
                .is_some_and(|known| known.leaf.is_focused.get() || known.node.kind == "SoftKeys")
        });
        for (id, (known, values)) in self.ledger.known.iter_mut().zip(&state.values).enumerate() {
            if known.len() == 1 && known[0] == *values {
                continue;
            }
            let is_in_hand = model.leaves.iter().any(|known| {
                let is_edited = known
                    .edit
                    .as_ref()
                    .map_or(known.node.kind == "Slider" && known.node.id == id, |edit| {
                        edit.id == id
                    });
                is_edited
                    && (known.is_covered(state)
                        || known.is_in_play(state) && !model.is_left(known, state))
            });
            if !is_in_hand {
                let kind = model.node(id).map_or("", |node| node.kind);
                ensure!(
                    is_committed || known.contains(values),
                    ("5: a change was not reported", kind),
                    "{values:?}"
                );
                known.clear();
            }
            if (is_committed || !is_in_hand) && !known.contains(values) {
                known.push(values.clone());
            }
        }
        Ok(())
    }
}

fn setter_alters(node: &Node, number: i32) -> bool {
    node.took("setter") && Steps::of(node).stored(number) != number
}

pub fn stored_text(item: &Node, state: &State) -> Option<String> {
    let (Values { number, option, .. }, suffix) = (&state.values[item.id], texts::suffix(item.id));
    match item.kind {
        "Choice" => {
            Some(options(item).get(usize::from(*option)).map_or("?", |option| option.1).into())
        }
        "Picker" => Some(format!("{option}{suffix}")),
        "Number" if OTHER_TEXTS.iter().any(|option| item.took(option)) => None,
        "Number" if item.took("decimals") => {
            Some(format!("{:.1} {suffix}", f64::from(*number) / 10.0))
        }
        "Number" => Some(format!("{number} {suffix}")),
        _ => None,
    }
}

fn is_valid(node: &Node, old: &Values, new: &Values) -> bool {
    let ((hour, minute, second), (year, month, day)) = (new.time, new.date);
    let is_leap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
    let days = [0, 31, 28 + u8::from(is_leap), 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
    (old.number == new.number || Steps::of(node).range.contains(&new.number))
        && (old.option == new.option
            || node.kind == "Picker"
            || usize::from(new.option) < options(node).len())
        && (-1.0..=2.5).contains(&new.float)
        && (hour < 24 && minute < 60 && second < 60)
        && (1900..2200).contains(&year)
        && days.get(usize::from(month)).is_some_and(|&days| (1..=days).contains(&day))
}
