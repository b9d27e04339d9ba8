//! Which child of a container has the focus.

use monopage_core::{Context, Focus, Slot};

use super::children::Widgets;

pub(super) struct FocusedChild {
    /// The child that has it, or that gets it back.
    index: u16,
    place: Place,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Place {
    Elsewhere,
    Child,
    /// A modal layer has it for the time being.
    Lent,
}

impl FocusedChild {
    pub const FIRST: Self = Self { index: 0, place: Place::Elsewhere };

    pub const fn index(&self) -> usize {
        self.index as usize
    }

    pub const fn is_on_child(&self) -> bool {
        matches!(self.place, Place::Child)
    }

    pub const fn is_lent(&self) -> bool {
        matches!(self.place, Place::Lent)
    }

    /// Passes on a change that came from the container's parent, and returns the child that has the
    /// focus now. Unless a modal layer claims it, it is offered to the child `start`, then to those
    /// after it, and then to those before it.
    pub fn change<S>(
        &mut self,
        children: &mut impl Widgets<S>,
        slots: &mut [Slot],
        change: Focus,
        start: usize,
        cx: &mut Context,
    ) -> Option<usize> {
        let before = core::mem::replace(&mut self.place, Place::Elsewhere);
        if !change.is_offer() {
            tell_others(children, slots, usize::MAX, change, cx);
            return None;
        }
        if let Some(modal) =
            topmost_modal(slots, |index, slots| children.offer(index, slots, Focus::Keep, cx))
        {
            self.place = Place::Lent;
            tell_others(children, slots, modal, Focus::Leave, cx);
            return Some(modal);
        }
        let taker = first_taker(children, slots, start, 1, change, cx)
            .or_else(|| first_taker(children, slots, start.wrapping_sub(1), -1, change, cx))?;
        if taker != self.index() || before != Place::Child {
            self.give(children, slots, taker, cx);
            if change == Focus::Keep {
                // The state moved it, not the user.
                cx.end_repeats();
            }
        }
        self.place = Place::Child;
        Some(taker)
    }

    /// Moves the focus to the next child in the direction of `step` that takes it, if there is one.
    pub fn step<S>(
        &mut self,
        children: &mut impl Widgets<S>,
        slots: &mut [Slot],
        step: isize,
        cx: &mut Context,
    ) -> bool {
        let offer = if step < 0 { Focus::Last } else { Focus::First };
        let start = self.index().wrapping_add_signed(step);
        let taker = first_taker(children, slots, start, step, offer, cx);
        taker.map(|taker| self.give(children, slots, taker, cx)).is_some()
    }

    fn give<S>(
        &mut self,
        children: &mut impl Widgets<S>,
        slots: &mut [Slot],
        taker: usize,
        cx: &mut Context,
    ) {
        self.index = taker as u16;
        tell_others(children, slots, taker, Focus::Leave, cx);
    }
}

/// The last child that holds an open modal layer and `takes` what it is offered.
pub(super) fn topmost_modal(
    slots: &mut [Slot],
    mut takes: impl FnMut(usize, &mut [Slot]) -> bool,
) -> Option<usize> {
    (0..slots.len())
        .rfind(|&index| slots.get(index).is_some_and(Slot::claims_focus) && takes(index, slots))
}

fn first_taker<S>(
    children: &mut impl Widgets<S>,
    slots: &mut [Slot],
    mut index: usize,
    step: isize,
    offer: Focus,
    cx: &mut Context,
) -> Option<usize> {
    // Counted, so that the compiler can drop the loop where no child ever takes the focus.
    for _ in 0..slots.len() {
        if children.offer(index, slots, offer, cx) {
            return Some(index);
        }
        index = index.wrapping_add_signed(step);
    }
    None
}

fn tell_others<S>(
    children: &mut impl Widgets<S>,
    slots: &mut [Slot],
    holder: usize,
    change: Focus,
    cx: &mut Context,
) {
    for index in 0..slots.len() {
        if index != holder {
            children.offer(index, slots, change, cx);
        }
    }
}
