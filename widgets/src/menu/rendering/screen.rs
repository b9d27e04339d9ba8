//! Showing a menu whose user may be inside a record or a cell.

use heapless::String;
use monopage_core::Context;

use super::{Shown, Slot, Style, numbered_label, plain_label};
use crate::menu::Face;
use crate::menu::state::{Entrance, Navigator};

/// The title of a record's level.
pub type Heading = String<48, u8>;

/// What a menu is shown on, and how, whatever the type of the open level's state.
pub struct Screen<'a> {
    pub shown: &'a mut Shown,
    pub scratch: &'a mut Slot,
    /// The face of the open level, and the menu's choice of one for a depth.
    pub face: &'a mut Option<&'static dyn Face>,
    pub choose_face: &'a dyn Fn(usize) -> &'static dyn Face,
    pub editor: Option<&'static dyn Face>,
    pub title: Option<&'static str>,
    pub heading: Heading,
}

impl Screen<'_> {
    /// Brings it up to date. It returns `false`, and leaves that to the navigator of the list, if the
    /// user is in a cell of the record's row.
    pub fn show<S>(&mut self, navigator: &mut Navigator<S>, state: &S, cx: &mut Context) -> bool {
        let entrance = navigator.follow(state, cx);
        let is_shown = match navigator.open_record() {
            Some((list, index)) => list.show(self, navigator, index, state, cx),
            None => self.show_level(navigator, entrance, state, cx),
        };
        if is_shown || navigator.is_at_top() {
            return is_shown;
        }
        if navigator.edit().is_some() {
            navigator.around_cell(state, |navigator, entrance| {
                self.follow(navigator, entrance, None, state, cx);
            });
            return true;
        }
        navigator.leave_cell();
        let entrance = navigator.follow(state, cx);
        self.show_level(navigator, entrance, state, cx)
    }

    fn show_level<S>(
        &mut self,
        navigator: &mut Navigator<S>,
        entrance: Entrance<S>,
        state: &S,
        cx: &mut Context,
    ) -> bool {
        let editor = navigator.edited(state).and_then(|item| item.face().or(self.editor));
        if navigator.is_in_cell() && editor.is_none() {
            navigator.settle(state, cx);
            return false;
        }
        self.follow(navigator, entrance, editor, state, cx);
        true
    }

    fn follow<S>(
        &mut self,
        navigator: &mut Navigator<S>,
        mut entrance: Entrance<S>,
        editor: Option<&'static dyn Face>,
        state: &S,
        cx: &mut Context,
    ) {
        let own = entrance.opener.and_then(|(opener, _)| opener.face());
        // A cell's editor covers a level that keeps its face.
        let kept = self.face.filter(|_| navigator.is_in_cell());
        let level = kept.or(own).unwrap_or_else(|| (self.choose_face)(navigator.seen_depth()));
        if !self.face.replace(level).is_some_and(|old| core::ptr::eq(old, level)) {
            self.shown.has_layout = false;
            cx.repaint();
        }
        if navigator.is_inner() && entrance.opener.is_none() {
            entrance.heading.clone_from(&self.heading);
        }
        let is_numbered = navigator.shortcuts.on_digit.is_some();
        let labeller = if is_numbered { numbered_label } else { plain_label };
        let style = Style { level, editor, labeller, title: self.title, entrance };
        self.shown.follow_with(navigator, &style, self.scratch, state, cx);
        // Only now is it known which row is selected, and whether the face lines cells up.
        if navigator.settle_column(state) {
            self.shown.follow_with(navigator, &style, self.scratch, state, cx);
        }
    }
}
