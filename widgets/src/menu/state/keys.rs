use monopage_core::{Context, Key};

use super::shortcuts::Stroke;
use super::{Entrance, Navigator};
use crate::menu::state::layout::{Place, Scrolling};
use crate::menu::{Edit, Item, Kind, Reaction, kind_of};

impl<S> Navigator<S> {
    /// Acts on a key, and returns whether it had a use for it.
    #[inline(never)]
    pub fn press(&mut self, key: Key, state: &mut S, cx: &mut Context) -> bool {
        #[cfg(feature = "encoders")]
        let Some(key) = self.meaning(key, state, cx) else { return false };
        if !self.has_focus {
            return false;
        }
        self.is_touched = true;
        self.is_key_aimed |= !cx.is_repeat();
        let follows = self.shortcuts.end_run();
        if matches!(key, Key::Function(_)) {
            return false;
        }
        let (entrance, is_replaced) = self.find_level(state, cx);
        if let Some(item) = self.edited(state) {
            let reaction = item.edit(key, state, &mut self.edit, cx);
            return self.react(reaction, key, &entrance, state, cx);
        }
        if is_replaced || self.is_editing {
            // The state took away what the user was looking at, so the key has no meaning left.
            self.interrupt();
            cx.end_repeats();
            return true;
        }
        let item = self.target(state);
        // A key that goes down on a disabled row is not meant for it once it is enabled.
        self.is_key_aimed = item.is_some();
        let reaction = match key {
            Key::Left | Key::Right if self.layout.is_sideways() => None,
            _ if self.try_shortcuts(&Stroke { key, follows, item }, state, cx) => return true,
            Key::Select => Some(item.map_or(Reaction::Done, |item| self.start(item, state, cx))),
            Key::Right => item
                .filter(|&item| {
                    self.kind_of(item, state, cx) == Kind::Level || item.rows(state).is_some()
                })
                .map(|item| self.start(item, state, cx)),
            Key::Back | Key::Left => Some(Reaction::Leave),
            _ => None,
        };
        match reaction {
            Some(reaction) => self.react(reaction, key, &entrance, state, cx),
            None => {
                self.is_key_aimed = false;
                self.arrange(state, |layout, outline, place| layout.step(outline, place, key, cx))
            }
        }
    }

    /// Whether Select, as the key being handled, would act on the selected item.
    pub fn would_select(&mut self, state: &S, cx: &Context) -> bool {
        self.is_key_aimed |= !cx.is_repeat();
        self.has_focus && (self.is_editing || self.target(state).is_some())
    }

    /// Lets the item of an edit that was cut short clear up. Only a key can change the state, so that
    /// has to wait for one.
    pub fn clear_up(&mut self, state: &mut S) {
        if let Some(item) = self.started.take_if(|_| !self.is_editing) {
            item.abandon(state, &self.edit);
        }
    }

    /// What sort of value the selected `item` has.
    pub fn kind_of(&self, item: &dyn Item<S>, state: &S, cx: &Context) -> Kind {
        kind_of(item, self.selected().unwrap_or(0), state, cx)
    }

    /// What a key is to the menu. A further encoder only turns an edit of the item that it is bound to.
    #[cfg(feature = "encoders")]
    fn meaning(&self, key: Key, state: &S, cx: &mut Context) -> Option<Key> {
        let Some((_, is_clockwise)) = key.further_encoder() else { return Some(key) };
        let is_bound = core::ptr::from_ref(self.edited(state)?).addr() == cx.routing().bound_item;
        is_bound.then_some(Key::of_encoder(1, is_clockwise))
    }

    /// Presses Select on the selected `item`.
    pub(super) fn start(
        &mut self,
        item: &'static dyn Item<S>,
        state: &mut S,
        cx: &mut Context,
    ) -> Reaction {
        self.clear_up(state);
        self.edit.adjustment.report(cx);
        self.edit = const { Edit::new(0) };
        self.edit.index = self.selected().unwrap_or(usize::MAX);
        (self.started, self.has_news) = (Some(item), true);
        item.select(state, &mut self.edit, cx)
    }

    /// Goes on with the edit or ends it, as its item has asked.
    pub(super) fn keep_editing(&mut self, reaction: Reaction) {
        self.is_editing = matches!(reaction, Reaction::Edit);
        self.started = self.started.filter(|_| self.is_editing);
    }

    /// The item that a key may act on. That is the selected one, if it is enabled and on the glass,
    /// and if the key is not one that was held on its way there.
    fn target(&self, state: &S) -> Option<&'static dyn Item<S>> {
        let is_seen = self.layout.room() > 0 && self.place.scrolling != Scrolling::PastSelection;
        self.level.enabled(self.place.selected, state).filter(|_| is_seen && self.is_key_aimed)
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
        let was_editing = self.is_editing;
        self.keep_editing(reaction);
        if self.is_editing != was_editing {
            cx.end_repeats();
        }
        self.has_news = true;
        let (depth, is_leaving) = (self.depth(), matches!(reaction, Reaction::Leave));
        if is_leaving {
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
            Reaction::Stay(index) if is_leaving => {
                self.place = self.trail.leave_folder(self.level.row(index));
            }
            Reaction::Stay(index) => {
                self.trail.enter_folder(&self.place);
                self.place = Place::at(self.level.row(index));
            }
            Reaction::Leave if depth > 0 => self.leave_to(depth - 1),
            Reaction::Leave => return false,
            _ => return true,
        }
        cx.end_repeats();
        self.find_level(state, cx);
        true
    }
}
