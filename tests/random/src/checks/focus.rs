//! Input, part 1: at most one thing has the focus, it is on the glass, and it is marked.

use monopage::simulator::Fault;

use super::{Checked, Run, ensure};
use crate::generate::CONTROLS;
use crate::model::{Known, is_shown};
use crate::texts;

impl Run<'_> {
    pub(super) fn check_focus(&self) -> Checked {
        let state = &self.firmware.state;
        let (focused, layer) = (self.model.focused(state), self.model.layer(state));
        let may_have_it = |known: &Known<'_>| {
            known.is_in_play(state) && layer.is_none_or(|layer| known.is_within(layer))
        };
        let ids: Vec<_> = focused.iter().map(|known| texts::label(known.node.id, 0)).collect();
        ensure!(focused.len() <= 1, "1: two things have the focus", "{ids:?}");
        let marks_two = self.screen.faults.iter().any(|(fault, _)| *fault == Fault::TwoSelections);
        ensure!(!marks_two, "1: two things are marked", "{:?}", self.screen.selections);
        for &(_, painter) in &self.screen.selections {
            let known = self.model.leaf(painter).unwrap();
            ensure!(
                known.leaf.is_focused.get(),
                ("1: what is marked does not have the focus", known.node.kind),
                "{ids:?} has it"
            );
        }
        let Some(&known) = focused.first() else {
            let wants_it = |known: &Known<'_>| {
                CONTROLS.contains(&known.node.kind) || known.is_open_dialog(state)
            };
            let idle = self.model.leaves.iter().find(|known| wants_it(known) && may_have_it(known));
            ensure!(idle.is_none(), ("1: nothing has the focus", idle.unwrap().node.kind), "");
            return Ok(());
        };
        let kind = known.node.kind;
        ensure!(
            may_have_it(known),
            ("1: the focus is on what is hidden, disabled or under a modal layer", kind),
            "{ids:?}"
        );
        self.check_room(known)?;
        self.check_mark(known)
    }

    /// Where the plan takes the room away, as with `height(0)`, `explore` tells the user.
    fn check_room(&self, known: &Known<'_>) -> Checked {
        let (glass, size) = (self.firmware.ui.size(), known.leaf.size.get());
        if known.is_squeezed() || glass.width < 96 || glass.height < 32 || self.is_theme_absurd() {
            return Ok(());
        }
        // A menu asks for no width, so a full row leaves it a single column.
        let least_width = if known.has_items() || self.model.leaves.iter().any(Known::is_squeezed) {
            1
        } else {
            9
        };
        // The outer rows of a line are only spacing.
        let least_height = (self.firmware.state.theme().font().height() as u32 - 1).min(7);
        ensure!(
            size.width >= least_width && size.height >= least_height,
            ("1: the focus is not on the glass", known.node.kind),
            "it has {size}"
        );
        Ok(())
    }

    fn check_mark(&self, known: &Known<'_>) -> Checked {
        let (state, id, kind) = (&self.firmware.state, known.node.id, known.node.kind);
        let selected = known.selected();
        if let Some(item) =
            selected.filter(|_| !known.has_heading() || !self.screen.selections.is_empty())
        {
            let has_rows = known
                .table()
                .unwrap()
                .iter()
                .any(|item| is_shown(item, state) && item.kind != "Heading");
            let is_sound = !has_rows || is_shown(item, state) && item.kind != "Heading";
            ensure!(
                is_sound || !self.has_room(known),
                "1: a hidden row or a heading is selected",
                ""
            );
            if !has_rows {
                return Ok(());
            }
            let mut marked =
                self.screen.selected_glyphs().map(|glyph| &self.screen.texts[glyph.text]);
            // A text that the user has entered may read as anything.
            let is_other = |words: &str| {
                item.kind != "TextEntry"
                    && texts::owner_of_label(words)
                        .is_some_and(|owner| item.all().iter().all(|own| own.id != owner))
            };
            let other = marked.find(|text| text.painter == id && is_other(&text.words));
            ensure!(
                other.is_none() || !self.has_room(known),
                "1: another row is marked than is selected",
                "{}",
                other.unwrap().words
            );
        }
        let has_mark = self.screen.selections.iter().any(|&(_, painter)| painter == id)
            || self.screen.covered.iter().any(|covered| covered.painter == id);
        let needs_mark = match kind {
            "Menu" | "Popup" if known.has_heading() => false,
            "Menu" | "InPlace" | "Popup" => {
                (selected.is_some() || known.listed().is_some_and(|item| item.kind == "Records"))
                    && !known.whereabouts().is_editing
                    && !self.shows_help(known)
            }
            _ => CONTROLS.contains(&kind) || kind == "Dialog",
        };
        let is_painted = self.has_room(known) && !known.is_inside("blink_if");
        ensure!(has_mark || !needs_mark || !is_painted, ("1: the focus is not marked", kind), "");
        Ok(())
    }
}
