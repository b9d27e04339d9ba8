//! Input, parts 1 and 2: what is marked is what acts, and a press belongs to what it went down on.

use monopage::widgets::menu::MAX_DEPTH;
use monopage::{Key, Phase};

use super::{Checked, Run, ensure};
use crate::model::{is_shown, is_usable};
use crate::plan::Node;
use crate::records::Shelf;
use crate::state::{SLOTS, Spied, Values};
use crate::texts;

/// The detents of a flick come this close together, and there are at most so many.
const FLICK_GAP_MS: u32 = 20;
const FLICK_DETENTS: u32 = 5;

/// What the keys so far mean for the next one.
#[derive(Default)]
pub struct Hands {
    held: Option<Held>,
    /// The key that ended the idle time, when it did, and how many have followed.
    waking: Option<(Key, u32, u32)>,
    latest: Option<Key>,
    /// How often that key has come in a row.
    pub streak: u32,
}

/// What a key went down on.
struct Held {
    /// The leaf that used it, unless the focus has left that since.
    leaf: Option<usize>,
    item: Option<usize>,
    /// It only opened a level or an edit.
    opened: bool,
}

pub struct Before<'a> {
    pub values: [Values; SLOTS],
    pub lists: [Shelf; SLOTS],
    /// The item whose rows or options are the open level, and the index of the selected one.
    pub row: Option<(usize, usize)>,
    pub focused: Option<usize>,
    /// The leaf whose mark a toast covers.
    pub under_toast: Option<usize>,
    /// The leaves that may be asked, if the state has not changed since the user looked.
    reachable: Option<Vec<usize>>,
    /// The selected item and whether it can be used, if that is known.
    selected: Option<(&'a Node, bool)>,
    /// Select has to reach it.
    awaits_select: bool,
    marked_text: Option<String>,
}

/// Who took a key.
pub struct Outcome {
    pub leaf: Option<usize>,
    pub item: Option<usize>,
    pub began: bool,
    /// The slots whose values changed.
    pub written: Vec<usize>,
}

impl Hands {
    pub fn lose_focus(&mut self, has_focus: impl Fn(usize) -> bool) {
        if let Some(held) = &mut self.held {
            held.leaf = held.leaf.filter(|&id| has_focus(id));
        }
    }
}

impl<'a> Run<'a> {
    pub(super) fn before_key(&mut self) -> Before<'a> {
        self.firmware.state.spied.replace(Spied::default());
        self.model.leaves.iter().for_each(|known| known.leaf.used_key.set(false));
        let state = &self.firmware.state;
        let (focused, layer) =
            (self.model.focused(state).first().copied(), self.model.layer(state));
        let reachable = self.model.leaves.iter().filter(|known| {
            let is_shortcut = matches!(known.node.kind, "Tabs" | "SoftKeys")
                && known.is_in_play(state)
                && layer.is_none_or(|layer| known.is_within(layer));
            is_shortcut || known.leaf.is_focused.get()
        });
        let seen = focused.filter(|known| !self.is_behind && self.has_room(known));
        Before {
            values: state.values.clone(),
            lists: state.lists.clone(),
            row: focused
                .and_then(|known| Some((known.listed()?.id, known.whereabouts().selected?))),
            focused: focused.map(|known| known.node.id),
            under_toast: self.under_toast(),
            reachable: (!self.is_behind).then(|| reachable.map(|known| known.node.id).collect()),
            selected: seen
                .and_then(|known| known.selected())
                .map(|item| (item, is_usable(item, state))),
            awaits_select: seen.is_some_and(|known| {
                !known.node.took("adjust_at_once")
                    && !self.shows_help(known)
                    && !self.screen.selections.is_empty()
            }),
            marked_text: seen
                .filter(|known| !known.is_overlaid() && !known.is_inside("blink_if"))
                .and_then(|_| self.screen.selected()),
        }
    }

    pub(super) fn check_key(
        &mut self,
        key: Key,
        phase: Phase,
        is_woken: bool,
        before: &Before<'_>,
    ) -> Checked<Outcome> {
        let (state, now) = (&self.firmware.state, self.firmware.now);
        let Spied { acted, began, row, .. } = *state.spied.borrow();
        let user = self
            .model
            .leaves
            .iter()
            .find(|known| known.leaf.used_key.get())
            .map(|known| known.node);
        let (leaf, kind) = (user.map(|node| node.id), user.map_or("", |node| node.kind));
        let written: Vec<_> =
            (0..SLOTS).filter(|&id| state.values[id] != before.values[id]).collect();
        ensure!(
            self.firmware.held.is_some() || !state.is_key_held,
            "2: a flag outlasts the key that is held for it",
            ""
        );

        if let (Some(id), Some(reachable)) = (leaf, &before.reachable) {
            ensure!(reachable.contains(&id), ("1: a key went to what is not marked", kind), "");
        }
        if let (Some(id), Some((item, is_usable))) = (acted, before.selected) {
            let is_its_cell =
                item.kind == "Columns" && item.children.iter().any(|cell| cell.id == id);
            ensure!(
                (id == item.id || is_its_cell) && is_usable,
                "1: an item acted that is not marked, or disabled",
                "{}",
                texts::label(id, 0)
            );
        }
        if let (Some(id), Some(marked)) = (acted, &before.marked_text) {
            let is_cell = |id| self.model.is_cell(id);
            let shown = texts::owner_of_value(marked).filter(|&shown| is_cell(shown));
            // A row that is opened as a level shows the values of its items.
            let is_row = self.model.node(id).is_some_and(|item| item.opens_level());
            ensure!(
                shown.is_none_or(|shown| shown == id) || !began || is_row,
                "1: another cell acted than is marked",
                "{marked:?}"
            );
        }
        if let (Some(row), Some(marked)) = (row, &before.marked_text) {
            let number = marked
                .strip_prefix('#')
                .and_then(|text| text.split(' ').next()?.parse::<usize>().ok())
                // In a large font, the row's value may follow without a gap.
                .filter(|&number| number < state.rows.max(100_000));
            let is_cut = |number: usize| row.to_string().starts_with(&number.to_string());
            ensure!(
                number.is_none_or(is_cut),
                "1: another row of a list acted than is marked",
                "{row}, {marked:?}"
            );
        }

        let hands = &mut self.hands;
        if phase != Phase::Released {
            hands.streak =
                if hands.latest.replace(key) == Some(key) { hands.streak + 1 } else { 0 };
            hands.waking = match hands.waking {
                _ if is_woken => Some((key, now, 0)),
                Some((waker, at, count)) if waker == key && now.wrapping_sub(at) <= 200 => {
                    let is_detent =
                        matches!(key, Key::Next | Key::Previous) && phase == Phase::Tapped;
                    let in_flick =
                        count + 1 < FLICK_DETENTS && now.wrapping_sub(at) == FLICK_GAP_MS;
                    ensure!(
                        !(is_detent && in_flick) || leaf.is_none(),
                        "2: the flick that wakes goes on to act",
                        ""
                    );
                    Some((key, now, if in_flick { count + 1 } else { FLICK_DETENTS }))
                }
                _ => None,
            };
            ensure!(!is_woken || leaf.is_none(), "2: the key that wakes acts", "");
        }
        if key == Key::Select
            && matches!(phase, Phase::Tapped | Phase::Pressed)
            && hands.waking.is_none()
        {
            // A level that a cell has opened takes two.
            let depth = leaf.and_then(|id| self.model.leaf(id)).map(|it| it.whereabouts().depth);
            let has_levels_left = depth.is_none_or(|depth| depth < MAX_DEPTH / 2);
            let is_due = before.awaits_select
                && before.selected.is_some_and(|(item, was_usable)| {
                    let takes_it = |cell| !is_shown(cell, state) || is_usable(cell, state);
                    was_usable
                        && (item.kind != "Columns"
                            || has_levels_left && item.children.iter().all(takes_it))
                });
            ensure!(!is_due || acted.is_some(), "1: Select did not reach the marked item", "");
        }
        match (phase, &hands.held) {
            (Phase::Pressed, _) => {
                let opened =
                    key == Key::Select && written.is_empty() && (began || kind == "Slider");
                hands.held = Some(Held { leaf, item: acted, opened });
            }
            (Phase::Repeated, Some(held)) if !written.is_empty() => {
                ensure!(
                    (leaf, acted) == (held.leaf, held.item),
                    ("2: a repeat acted on something else", kind),
                    ""
                );
                ensure!(!held.opened, ("2: a repeat acted inside what its key opened", kind), "");
            }
            _ => {}
        }
        Ok(Outcome { leaf, item: acted, began, written })
    }
}
