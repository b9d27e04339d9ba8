//! A container's children and their slots with the types erased, so that its code exists once.

use monopage_core::__private::Siblings;
use monopage_core::{Canvas, Context, Focus, Key, Measure, Rect, Size, Slot, Theme, Widget};

use super::children::{Calls, Kinds};

/// The children, for measuring and placing.
pub(super) struct Family<'a, S> {
    pub children: &'a mut dyn Calls<S>,
    pub slots: &'a mut [Slot],
}

impl<S> Family<'_, S> {
    /// Places a child, and returns whether there is one.
    pub fn place(&mut self, index: usize, area: &Rect, cx: &mut Context) -> bool {
        let child = self.slots.get_mut(index).zip(self.children.part(index));
        child.map(|(slot, child)| slot.place_part(child, area, cx)).is_some()
    }
}

pub(super) fn paint<S>(children: &impl Calls<S>, slots: &[Slot], canvas: &mut Canvas<'_>) {
    Siblings::paint(canvas, |siblings, canvas| {
        children.paint_each(canvas, |index, canvas| {
            slots.get(index).is_some_and(|slot| siblings.enter(slot, canvas))
        });
    });
}

/// The children, for keys and the focus. Their vtable is apart from a [`Family`]'s, so that it is
/// linked only for a container that holds a control.
pub(super) struct Controls<'a, S> {
    children: &'a mut dyn Takers<S>,
    pub slots: &'a mut [Slot],
    kinds: Kinds,
}

impl<'a, S> Controls<'a, S> {
    /// It is `None` if no child takes keys, which the compiler can tell.
    pub fn of<C: Calls<S>>(children: &'a mut C, slots: &'a mut [Slot]) -> Option<Self> {
        (!C::are_passive()).then_some(Self { children, slots, kinds: C::kinds() })
    }

    /// Whether a child's type never takes a key or the focus.
    pub fn is_passive(&self, index: usize) -> bool {
        self.kinds.passive.unbounded_shr(index as u32) & 1 == 1
    }

    /// Whether a child is a spacer or a rule.
    pub fn is_divider(&self, index: usize) -> bool {
        self.kinds.dividers.unbounded_shr(index as u32) & 1 == 1
    }

    #[inline(never)] // Each of these three is called from several loops.
    pub fn input(&mut self, index: usize, key: Key, state: &mut S, cx: &mut Context) -> bool {
        let mut child = Nth(self.children, index);
        self.slots.get_mut(index).is_some_and(|slot| slot.input(&mut child, key, state, cx))
    }

    #[inline(never)]
    pub fn focus(&mut self, index: usize, change: Focus, cx: &mut Context) -> bool {
        let mut child = Nth(self.children, index);
        self.slots.get_mut(index).is_some_and(|slot| slot.focus(&mut child, change, cx))
    }

    /// What a child would like of all the container's room.
    #[inline(never)]
    pub fn measure(&mut self, index: usize, cx: &Context) -> Measure {
        Nth(self.children, index).measure(cx.theme(), cx.size())
    }
}

pub(super) trait Takers<S>: Calls<S> {
    fn input(&mut self, index: usize, key: Key, state: &mut S, cx: &mut Context) -> bool;
    fn focus(&mut self, index: usize, change: Focus, cx: &mut Context) -> bool;
}

impl<S, C: Calls<S>> Takers<S> for C {
    fn input(&mut self, index: usize, key: Key, state: &mut S, cx: &mut Context) -> bool {
        self.offer(index, (key, state), cx)
    }

    fn focus(&mut self, index: usize, change: Focus, cx: &mut Context) -> bool {
        self.offer(index, change, cx)
    }
}

/// One of the children, in the form in which a slot takes it. It is never painted.
pub(super) struct Nth<'a, C: ?Sized>(pub &'a mut C, pub usize);

impl<S, C: Takers<S> + ?Sized> Widget<S> for Nth<'_, C> {
    fn measure(&mut self, theme: &Theme, room: Size) -> Measure {
        self.0.part(self.1).map(|child| child.wanted(theme, room)).unwrap_or_default()
    }

    fn paint(&self, _: &mut Canvas<'_>) {}

    fn input(&mut self, key: Key, state: &mut S, cx: &mut Context) -> bool {
        self.0.input(self.1, key, state, cx)
    }

    fn focus(&mut self, change: Focus, cx: &mut Context) -> bool {
        self.0.focus(self.1, change, cx)
    }
}
