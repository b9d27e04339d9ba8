use monopage_core::{Canvas, Context, Focus, Key, Measure, Size, Theme, Widget};

use super::children::{Children, Widgets};
use super::family::{self, Controls, Family};
use super::focus::FocusedChild;

/// Layers over one another, the first at the back. Each gets the whole area; place a smaller one
/// with [`placed`](crate::Modifiers::placed). The topmost layer that takes the focus has it.
///
#[doc = example!("overlays")]
#[must_use]
pub struct Stack<C: Children> {
    focused: FocusedChild,
    slots: C::Slots,
    children: C,
}

impl<C: Children> Stack<C> {
    /// Holds a tuple or an array of layers.
    pub const fn new(children: C) -> Self {
        Self { focused: FocusedChild::FIRST, slots: C::UNPLACED, children }
    }

    /// The layers.
    pub const fn children(&self) -> &C {
        &self.children
    }

    /// The layers, to steer one from code.
    pub const fn children_mut(&mut self) -> &mut C {
        &mut self.children
    }
}

impl<S, C: Children + Widgets<S>> Widget<S> for Stack<C> {
    fn is_passive() -> bool {
        C::are_passive()
    }

    fn sync(&mut self, state: &S, cx: &mut Context) {
        self.children.sync_each(self.slots.as_mut(), state, cx);
    }

    fn measure(&mut self, theme: &Theme, room: Size) -> Measure {
        let mut all = Measure::default();
        let mut index = 0;
        while let Some(child) = self.children.part(index) {
            let layer = child.wanted(theme, room);
            (all.width, all.height) = (all.width.max(layer.width), all.height.max(layer.height));
            all = all.grow(all.grow_x.max(layer.grow_x), all.grow_y.max(layer.grow_y));
            index += 1;
        }
        all
    }

    fn layout(&mut self, cx: &mut Context) {
        let mut family = Family { children: &mut self.children, slots: self.slots.as_mut() };
        let mut index = 0;
        while family.place(index, &cx.bounds(), cx) {
            index += 1;
        }
    }

    fn paint(&self, canvas: &mut Canvas<'_>) {
        family::paint(&self.children, self.slots.as_ref(), canvas);
    }

    fn input(&mut self, key: Key, state: &mut S, cx: &mut Context) -> bool {
        Controls::of(&mut self.children, self.slots.as_mut()).is_some_and(|mut layers| {
            self.focused.input(&mut layers, key, state, cx)
                || self.focused.shortcut(&mut layers, key, state, cx)
        })
    }

    fn key_released(&mut self, key: Key, state: &mut S) {
        self.children.release_each(key, state);
    }

    fn sync_hidden(&mut self, state: &S, cx: &Context) {
        self.children.sync_each_hidden(None, state, cx);
    }

    fn start_afresh(&mut self) {
        self.focused = FocusedChild::FIRST;
        self.children.start_each_afresh();
    }

    fn focus(&mut self, change: Focus, cx: &mut Context) -> bool {
        Controls::of(&mut self.children, self.slots.as_mut()).is_some_and(|mut layers| {
            let top = layers.slots.len();
            self.focused.change(&mut layers, change, top, cx).is_some()
        })
    }
}
