//! The reading invariant: a text is whole or comes wholly into view, two texts never touch, a level
//! is never blank, and what a key would change is not covered.
//!
//! It is asked only of a widget that [has room](Run::has_room). A plain label is
//! clipped where the plan makes it too long, which `explore` tells the user.

use monopage::simulator::__checks::ScreenText;
use monopage::{Key, Phase};

use super::keys::{Before, Outcome};
use super::values::stored_text;
use super::{Checked, Run, ensure};
use crate::build::{label, question, value_font};
use crate::model::{Known, is_shown};
use crate::plan::Node;
use crate::texts;

/// The least width in which a row has to be readable.
const LEAST_WIDTH: u32 = 64;

/// Longer than any text takes to scroll by, and more keys than any takes.
const PATIENCE_MS: u32 = 60_000;
const PATIENCE_KEYS: usize = 60;

/// A text that has to come into view, and the characters of it that have not yet.
struct Wanted {
    what: &'static str,
    painter: usize,
    text: String,
    unseen: Vec<usize>,
}

impl Wanted {
    fn new(what: &'static str, known: &Known<'_>, text: &str) -> Self {
        let unseen = text.char_indices().filter(|(_, character)| !character.is_whitespace());
        Self {
            what,
            painter: known.node.id,
            text: text.into(),
            unseen: unseen.map(|(at, _)| at).collect(),
        }
    }

    /// Crosses off what `screen` shows of it, and returns whether that is anything.
    fn cross_off(&mut self, screen: &ScreenText) -> bool {
        let mut is_drawn = false;
        for glyphs in screen.glyphs.chunk_by(|a, b| a.text == b.text) {
            let drawn = &screen.texts[glyphs[0].text];
            // A menu may put the row's number in front, and dots where a text goes on.
            let words = drawn.words.trim_end().trim_end_matches("..");
            let skipped =
                if self.text.contains(words) { 0 } else { words.find(' ').map_or(0, |at| at + 1) };
            if drawn.painter != self.painter || words.is_empty() {
                continue;
            }
            let starts = (0..self.text.len())
                .filter(|&at| self.text.as_bytes()[at..].starts_with(&words.as_bytes()[skipped..]));
            for start in starts {
                let is_seen = |at: usize| {
                    glyphs
                        .iter()
                        .any(|glyph| glyph.is_whole && glyph.offset + start == at + skipped)
                };
                self.unseen.retain(|&at| !is_seen(at));
                is_drawn |= words.len() > 2;
            }
        }
        is_drawn
    }
}

impl Run<'_> {
    /// Whether the theme's gaps are wider than a screen.
    pub(super) fn is_theme_absurd(&self) -> bool {
        self.firmware.state.theme().spacing() > 4
    }

    /// Whether a leaf has the room for a line of text.
    pub(super) fn has_room(&self, known: &Known<'_>) -> bool {
        let (size, theme) = (known.leaf.size.get(), self.firmware.state.theme());
        let least_height = match known.node.kind {
            "Menu" | "Dialog" | "Toast" | "Popup" => theme.row_height().max(16),
            "Button" => theme.row_height() + 4,
            _ => theme.row_height(),
        };
        size.width >= LEAST_WIDTH && size.height as i32 >= least_height && !self.is_theme_absurd()
    }

    /// Whether the plan gives it fonts that need more than the least room, and not that room.
    fn has_large_type(&self, known: &Known<'_>) -> bool {
        let theme = self.firmware.state.theme();
        let is_large = theme.font().height().max(theme.title_font().height()) > 10
            || known.node.all().iter().any(|node| node.took("with_font") || node.took("font"));
        let size = known.leaf.size.get();
        // Its row is as high as its own font, even if a text falls back on the theme's.
        let is_too_low = known.node.kind == "InPlace"
            && known.node.took("font")
            && value_font(known.node, "font").height() < theme.font().height();
        is_large && (size.width < 128 || size.height < 64) || is_too_low
    }

    fn texts_of(&self, known: &Known<'_>) -> impl Iterator<Item = &str> {
        let id = known.node.id;
        self.screen
            .texts
            .iter()
            .filter(move |text| text.painter == id && !text.words.is_empty())
            .map(|text| &*text.words)
    }

    pub(super) fn shows_help(&self, known: &Known<'_>) -> bool {
        let is_help =
            |words: &str| words.len() > 2 && texts::HELP.iter().any(|help| help.contains(words));
        known.may_have_help() && self.texts_of(known).any(is_help)
    }

    fn is_toast(&self, id: usize) -> bool {
        self.model.leaf(id).is_some_and(|known| known.node.kind == "Toast")
    }

    fn shows_toast(&self) -> bool {
        self.screen.texts.iter().any(|text| self.is_toast(text.painter))
    }

    /// A pop-up menu leaves out the line that its edge would cut, and so does a toast between blinks.
    fn may_lose_a_line(&self, known: &Known<'_>) -> bool {
        self.model.leaves.iter().any(|other| {
            let is_open = match other.listed() {
                _ if other.node.kind == "Popup" => other.is_open_dialog(&self.firmware.state),
                _ if other.node.kind == "Toast" => other.is_inside("blink_if"),
                listed => known.is_overlaid() && listed.is_some_and(|item| item.kind == "Records"),
            };
            is_open && other.node.id != known.node.id
        })
    }

    /// The leaf whose mark a toast covers.
    pub(super) fn under_toast(&self) -> Option<usize> {
        self.screen
            .covered
            .iter()
            .find(|covered| self.is_toast(covered.by))
            .map(|covered| covered.painter)
    }

    pub(super) fn check_reading(&self) -> Checked {
        let state = &self.firmware.state;
        for [a, b] in self.screen.touching() {
            let [a, b] = [a, b].map(|glyph| &self.screen.texts[glyph.text]);
            let known = self.model.leaf(a.painter).unwrap();
            // These draw one text in pieces.
            let is_one_text = matches!(known.node.kind, "Readout" | "Paragraph" | "TextView");
            // Some themes draw a picture for these, and tell the test kit the text.
            let is_picture = [">", "*", "Off", state.theme().translate("On")].contains(&&*b.words);
            let is_fault = a.painter == b.painter
                && !is_one_text
                && !is_picture
                && self.has_room(known)
                && !self.has_large_type(known);
            ensure!(
                !is_fault || state.theme().spacing() == 0,
                ("reading: two texts touch", known.node.kind),
                "{:?} and {:?}",
                a.words,
                b.words
            );
        }
        for known in self.model.leaves.iter().filter(|known| known.has_items()) {
            let has_rows = match known.table() {
                _ if known.node.kind == "InPlace" => known
                    .selected()
                    .is_some_and(|item| is_shown(item, state) && !known.node.took("without_label")),
                Some(items) => {
                    items.iter().any(|item| is_shown(item, state) && item.kind != "Heading")
                }
                None => known.listed().is_some_and(|item| {
                    matches!(item.kind, "Choice" | "Records") || state.rows > 0
                }),
            };
            let is_painted = known.is_in_play(state)
                && self.has_room(known)
                && !known.is_inside("blink_if")
                && !self.shows_toast()
                && !self.may_lose_a_line(known);
            ensure!(
                !has_rows
                    || !is_painted
                    || self.has_large_type(known)
                    || self.texts_of(known).next().is_some(),
                ("reading: a level is blank", known.node.kind),
                ""
            );
        }
        Ok(())
    }

    /// A key must not change what a toast covers before it and after.
    pub(super) fn check_uncovered(&self, before: &Before<'_>, outcome: &Outcome) -> Checked {
        let has_room = before
            .under_toast
            .and_then(|id| self.model.leaf(id))
            .is_some_and(|known| self.has_room(known));
        // Of two toasts at once, only the first keeps out of the way.
        let toasts = self.model.leaves.iter().filter(|known| known.node.kind == "Toast").count();
        let is_covered = has_room
            && toasts == 1
            && [self.under_toast(), before.focused, outcome.leaf] == [before.under_toast; 3];
        let raises_toast =
            |&id: &usize| self.model.node(id).is_some_and(|node| node.took("effect"));
        let has_changed = !outcome.written.iter().all(raises_toast);
        ensure!(!is_covered || !has_changed, "reading: a key changed what a toast covers", "");
        Ok(())
    }

    /// Waits, and in a text that keys scroll presses them, until the texts have all been seen.
    pub(super) fn read_to_the_end(&mut self) -> Checked {
        let is_toast_new = std::mem::take(&mut self.is_toast_new);
        self.look()?;
        let mut wanted: Vec<_> =
            self.model.leaves.iter().flat_map(|known| self.wanted(known, is_toast_new)).collect();
        let state = &self.firmware.state;
        let scrolls = self
            .model
            .focused(state)
            .first()
            .filter(|known| matches!(known.node.kind, "Dialog" | "TextView"))
            .map(|known| known.node.id);
        let (mut waited, mut keys) = (0, 0);
        loop {
            wanted.retain_mut(|wanted| {
                wanted.cross_off(&self.screen);
                !wanted.unseen.is_empty()
            });
            let Some(Wanted { what, text, unseen, painter }) = wanted.first() else {
                return Ok(());
            };
            let is_by_key = scrolls == Some(*painter) && !self.shows_toast();
            if is_by_key && !self.model.leaf(*painter).unwrap().leaf.is_focused.get() {
                // It had been scrolled, and the keys have gone past its end.
                return Ok(());
            }
            let wake = self.firmware.ui.wake_in().filter(|_| waited < PATIENCE_MS);
            let goes_on = if is_by_key { keys < PATIENCE_KEYS } else { wake.is_some() };
            ensure!(
                goes_on,
                ("reading: a text never comes into view", what),
                "{:?} of {text:?}",
                &text[unseen[0]..]
            );
            if is_by_key {
                let key = if keys < PATIENCE_KEYS / 2 { Key::Down } else { Key::Up };
                self.firmware
                    .held
                    .take()
                    .into_iter()
                    .try_for_each(|held| self.press(held, Phase::Released))?;
                self.press(key, Phase::Tapped)?;
                keys += 1;
            } else {
                waited += self.firmware.sleep(u32::MAX);
                self.look()?;
            }
        }
    }

    /// The texts of a leaf that have to come into view from now on.
    fn wanted(&self, known: &Known<'_>, is_toast_new: bool) -> Vec<Wanted> {
        let (state, node) = (&self.firmware.state, known.node);
        let is_under_dialog = self
            .model
            .leaves
            .iter()
            .any(|other| other.is_open_dialog(state) && other.node.id != node.id);
        if !known.is_in_play(state)
            || !self.has_room(known)
            || self.has_large_type(known)
            || known.is_overlaid()
            || known.is_inside("blink_if")
            || is_under_dialog
        {
            return vec![];
        }
        let is_fixed = !node.took("bound") && !node.took("format");
        let is_only_toast =
            self.model.leaves.iter().filter(|known| known.node.kind == "Toast").count() == 1;
        let (what, text) = match node.kind {
            "Button" | "Checkbox" | "Slider" if known.leaf.is_focused.get() => {
                ("a control's label", label(node))
            }
            "Label" if node.took("scrolling") && is_fixed => ("a scrolling label", label(node)),
            "Toast"
                if is_toast_new
                    && is_only_toast
                    && !node.took("duration")
                    && !node.took("bound") =>
            {
                ("a toast", state.toast.text())
            }
            _ if !known.leaf.is_focused.get() => return vec![],
            "TextView" if is_fixed => ("a text view", texts::PROSE),
            "Dialog" => match state.questions.get(question(node)) {
                Some(&Some(text)) => ("a dialog", text),
                _ => return vec![],
            },
            _ => {
                let row = known.selected().map_or(vec![], |item| self.wanted_of_row(known, item));
                return row
                    .into_iter()
                    .chain(self.wanted_title(known))
                    .chain(self.wanted_cell(known))
                    .collect();
            }
        };
        vec![Wanted::new(what, known, state.theme().translate(text))]
    }

    /// The title of an open submenu, if it is shown.
    fn wanted_title(&self, known: &Known<'_>) -> Option<Wanted> {
        let is_fixed = |opener: &&Node| !opener.took("label_from") && !opener.took("title_from");
        let opener = known.opener().filter(is_fixed)?;
        let mut title =
            Wanted::new("a title", known, self.firmware.state.theme().translate(label(opener)));
        let has_help =
            known.node.took("help_after") && (known.selected().is_none() || known.may_have_help());
        (title.cross_off(&self.screen) && !has_help && !known.whereabouts().is_editing)
            .then_some(title)
    }

    /// The value of the marked cell, if its start tells which that is.
    fn wanted_cell(&self, known: &Known<'_>) -> Option<Wanted> {
        let state = &self.firmware.state;
        let (row, owner) = match known.listed() {
            Some(list) => (list, state.lists[list.id].records.get(known.whereabouts().selected?)?),
            None => (known.selected().filter(|item| item.kind == "Columns")?, state),
        };
        let marked = self.screen.selected().filter(|marked| marked.len() > 4)?;
        let values = row.children.iter().filter_map(|cell| stored_text(cell, owner));
        let values: Vec<_> = values.filter(|value| value.starts_with(&marked)).collect();
        let is_left_alone = !known.whereabouts().is_editing && !known.node.took("help_after");
        (values.len() == 1 && is_left_alone).then(|| Wanted::new("a cell", known, &values[0]))
    }

    fn wanted_of_row(&self, known: &Known<'_>, item: &Node) -> Vec<Wanted> {
        let state = &self.firmware.state;
        let value = state.spied.borrow().written[item.id].clone().unwrap_or_default();
        if !is_shown(item, state)
            || item.kind == "Heading"
            || known.has_heading() && self.screen.selections.is_empty()
        {
            return vec![];
        }
        if known.whereabouts().is_editing {
            // A value in parts shows the part that keys change, and they move along it.
            let is_refusal = value.starts_with("Max ") || value.starts_with("Min ");
            let is_whole = is_refusal || item.kind == "Choice";
            return is_whole
                .then(|| Wanted::new("a value in an edit", known, &value))
                .into_iter()
                .collect();
        }
        if known.node.took("help_after") && item.kind == "Columns" && known.may_have_help() {
            // The marked cell's help comes before the row's.
            return vec![];
        }
        if known.node.took("help_after") && item.took("help") {
            return vec![Wanted::new("a help text", known, crate::build::help(item))];
        }
        if self.shows_help(known) {
            return vec![];
        }
        let name = if item.took("label_from") {
            state.label(item.id)
        } else {
            state.theme().translate(label(item))
        };
        // The names of a split view have under half the width, which a large icon may take.
        let is_split =
            |node: &&Node| node.built().types.iter().any(|name| name.ends_with("::Split"));
        if item.took("icon")
            && known.leaf.size.get().width < 96
            && known.node.all().iter().any(is_split)
        {
            return vec![];
        }
        // Of a row's cells, only the marked one has to come into view.
        let value = if item.kind == "Columns" { String::new() } else { value };
        let mut value = Wanted::new("a value", known, &value);
        // Not every face shows values, and some themes draw a toggle's as a switch.
        let value =
            (item.kind != "Toggle" && value.text.len() > 4 && value.cross_off(&self.screen))
                .then_some(value);
        let name = (!known.node.took("without_label")).then(|| Wanted::new("a label", known, name));
        name.into_iter().chain(value).collect()
    }
}
