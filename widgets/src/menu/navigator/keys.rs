use monopage_core::{Context, Key};

use super::{Entrance, Navigator};
use crate::menu::layout::{Layout, Place};
use crate::menu::{Edit, Item, Kind, Reaction};

impl<S> Navigator<S> {
    /// Acts on a key, and returns whether it had a use for it. `marked` is the kind of the selected
    /// row if that is on the glass; a row that is not does nothing.
    pub fn press(
        &mut self,
        key: Key,
        marked: Option<Kind>,
        layout: &Layout,
        state: &mut S,
        cx: &mut Context,
    ) -> bool {
        if matches!(key, Key::Function(_)) {
            return false;
        }
        let (entrance, is_replaced) = self.find_level(state, cx);
        if is_replaced {
            // The state took away what the user was looking at, so the key has no meaning left.
            return true;
        }
        let item = self.level.enabled(self.place.selected, state);
        if self.is_editing {
            let reaction = item.map(|item| item.edit(key, state, &mut self.edit, cx));
            return self.react(reaction.unwrap_or(Reaction::Done), key, &entrance, state, cx);
        }
        let marked = item.zip(marked);
        let reaction = match key {
            Key::Left | Key::Right if layout.is_sideways() => None,
            _ if self.try_shortcuts(key, marked, state, cx) => return true,
            Key::Select => {
                Some(marked.map_or(Reaction::Done, |(item, _)| self.start(item, state, cx)))
            }
            Key::Right => marked
                .filter(|&(item, kind)| kind == Kind::Level || item.rows(state).is_some())
                .map(|(item, _)| self.start(item, state, cx)),
            Key::Back | Key::Left => Some(Reaction::Leave),
            _ => None,
        };
        match reaction {
            Some(reaction) => self.react(reaction, key, &entrance, state, cx),
            None => self.with_outline(state, |outline, place| layout.step(outline, place, key, cx)),
        }
    }

    /// Presses Select on the selected `item`.
    pub(super) fn start(
        &mut self,
        item: &dyn Item<S>,
        state: &mut S,
        cx: &mut Context,
    ) -> Reaction {
        self.report_cut_short_edit(cx);
        self.edit = const { Edit::new(0) };
        self.edit.index = self.selected().unwrap_or(usize::MAX);
        item.select(state, &mut self.edit, cx)
    }

    /// Does what an item asked for. Returns `false` if that was to leave the top level.
    fn react(
        &mut self,
        mut reaction: Reaction,
        key: Key,
        entrance: &Entrance<S>,
        state: &mut S,
        cx: &mut Context,
    ) -> bool {
        if self.is_editing != (reaction == Reaction::Edit) {
            cx.end_repeats();
        }
        (self.is_editing, self.has_news) = (reaction == Reaction::Edit, true);
        let depth = self.depth();
        if reaction == Reaction::Leave {
            if depth == 0 && key == Key::Select {
                cx.pass_on(Key::Back);
                return true;
            }
            reaction = entrance.opener.map_or(reaction, |(opener, _)| opener.leave(state));
        }
        match reaction {
            Reaction::Open(index) if self.trail.push(&self.place, self.level.len()).is_some() => {
                self.place = Place::at(self.level.row(index));
            }
            Reaction::Stay(index) => self.place = Place::at(self.level.row(index)),
            Reaction::Leave if depth > 0 => self.leave_to(depth - 1),
            Reaction::Leave => return false,
            _ => return true,
        }
        cx.end_repeats();
        self.find_level(state, cx);
        true
    }
}
