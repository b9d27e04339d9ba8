use monopage_core::__private::Siblings;
use monopage_core::{Canvas, Context, Focus, Key, Measure, Size, Slot, Theme, Widget};

use super::children::{Children, Widgets};
use super::family::Nth;

/// Shows one child at a time, chosen by the state. To navigate, change the state: from an
/// [`Action`](crate::menu::Action), with [`on_key`](crate::Modifiers::on_key), or on an event.
///
#[doc = example!("tabs")]
#[must_use]
pub struct Screens<S, C> {
    choose: fn(&S) -> usize,
    shown: usize,
    /// The latest sync changed the screen.
    switched: bool,
    slot: Slot,
    children: C,
}

impl<S, C: Children> Screens<S, C> {
    /// Shows the child whose index `choose` gives; an index past the last shows nothing.
    pub const fn new(choose: fn(&S) -> usize, children: C) -> Self {
        Self { choose, shown: 0, switched: false, slot: Slot::EMPTY, children }
    }

    /// The screens.
    pub const fn children(&self) -> &C {
        &self.children
    }

    /// The screens, to steer one from code.
    pub const fn children_mut(&mut self) -> &mut C {
        &mut self.children
    }
}

impl<S, C: Widgets<S>> Widget<S> for Screens<S, C> {
    fn sync(&mut self, state: &S, cx: &mut Context) {
        let chosen = (self.choose)(state);
        self.switched = chosen != self.shown;
        if self.switched {
            self.focus(Focus::Hide, cx);
            self.shown = chosen;
            self.slot.vacate(cx);
        }
        self.children.sync_each_hidden(Some(chosen), state, cx);
        self.slot.enter(cx, |cx| self.children.offer(chosen, state, cx));
    }

    fn measure(&mut self, theme: &Theme, room: Size) -> Measure {
        Nth(&mut self.children, self.shown).measure(theme, room).grow(1, 1)
    }

    fn layout(&mut self, cx: &mut Context) {
        if let Some(child) = self.children.part(self.shown) {
            self.slot.place_part(child, &cx.bounds(), cx);
        }
    }

    fn paint(&self, canvas: &mut Canvas<'_>) {
        Siblings::paint(canvas, |siblings, canvas| {
            if siblings.enter(&self.slot, canvas) {
                self.children.paint_each(canvas, |index, _| index == self.shown);
            }
        });
    }

    fn input(&mut self, key: Key, state: &mut S, cx: &mut Context) -> bool {
        self.slot.input(&mut Nth(&mut self.children, self.shown), key, state, cx)
    }

    fn key_released(&mut self, key: Key, state: &mut S) {
        self.children.release_each(key, state);
    }

    fn sync_hidden(&mut self, state: &S, cx: &Context) {
        self.children.sync_each_hidden(None, state, cx);
    }

    fn start_afresh(&mut self) {
        self.children.start_each_afresh();
    }

    fn focus(&mut self, change: Focus, cx: &mut Context) -> bool {
        // No offer comes while a widget elsewhere keeps the focus, and with it a held key.
        if self.switched && change.is_offer() {
            cx.end_repeats();
        }
        self.slot.focus(&mut Nth(&mut self.children, self.shown), change, cx)
    }
}
