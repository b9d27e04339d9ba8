//! Which child of a container has the focus, and the order in which the children get a key.

use monopage_core::{Context, Focus, Key, Slot};

use super::family::Controls;

pub(super) struct FocusedChild {
    /// The child that has it, or that gets it back.
    index: u16,
    pub place: Place,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Place {
    Elsewhere,
    Child,
    /// The child takes no focus. The container holds it instead, while the user reads that child.
    Reading,
    /// A modal layer has it for the time being.
    Lent,
}

impl FocusedChild {
    pub const FIRST: Self = Self { index: 0, place: Place::Elsewhere };

    pub const fn index(&self) -> usize {
        self.index as usize
    }

    /// Offers a key to the modal layer, or without one to the focused child.
    pub fn input<S>(
        &self,
        controls: &mut Controls<'_, S>,
        key: Key,
        state: &mut S,
        cx: &mut Context,
    ) -> bool {
        let index = match self.place {
            // What the top layer has no use for is not meant for one below it.
            Place::Lent => (0..controls.slots.len()).rfind(|&index| is_modal(controls, index)),
            _ => Some(self.index()),
        };
        index.is_some_and(|index| controls.input(index, key, state, cx))
    }

    /// Offers the other children a key that is left over, unless a modal layer is open.
    pub fn shortcut<S>(
        &self,
        controls: &mut Controls<'_, S>,
        key: Key,
        state: &mut S,
        cx: &mut Context,
    ) -> bool {
        self.place != Place::Lent
            && (0..controls.slots.len())
                .any(|index| index != self.index() && controls.input(index, key, state, cx))
    }

    /// Passes on a change that came from the container's parent, and returns the child that has the
    /// focus now. Unless a modal layer claims it, it is offered to the child `start`, then to those
    /// after it, and then to those before it.
    pub fn change<S>(
        &mut self,
        controls: &mut Controls<'_, S>,
        change: Focus,
        start: usize,
        cx: &mut Context,
    ) -> Option<usize> {
        let (before, count) =
            (core::mem::replace(&mut self.place, Place::Elsewhere), controls.slots.len());
        if !change.is_offer() {
            tell_others(controls, count, change, cx);
            return None;
        }
        let modal = (0..count)
            .rfind(|&index| is_modal(controls, index) && controls.focus(index, Focus::Keep, cx));
        if let Some(modal) = modal {
            self.place = Place::Lent;
            tell_others(controls, modal, Focus::Leave, cx);
            return Some(modal);
        }
        if before == Place::Reading && change == Focus::Keep {
            // The reading goes on until the child goes or becomes a control.
            let child = controls.measure(start, cx);
            if (child.width, child.height) != (0, 0) && !controls.focus(start, change, cx) {
                self.place = before;
                return Some(start);
            }
        }
        let taker = (start..count)
            .find(|&index| controls.focus(index, change, cx))
            .or_else(|| (0..start.min(count)).rfind(|&index| controls.focus(index, change, cx)))?;
        if taker != self.index() || before != Place::Child {
            self.give(controls, taker, cx);
            if change == Focus::Keep {
                // The state moved it, not the user.
                cx.end_repeats();
            }
        }
        self.place = Place::Child;
        Some(taker)
    }

    /// Takes the focus from all children but `taker`.
    pub fn give<S>(&mut self, controls: &mut Controls<'_, S>, taker: usize, cx: &mut Context) {
        (self.index, self.place) = (taker as u16, Place::Child);
        tell_others(controls, taker, Focus::Leave, cx);
    }
}

fn is_modal<S>(controls: &Controls<'_, S>, index: usize) -> bool {
    controls.slots.get(index).is_some_and(Slot::claims_focus)
}

#[inline(never)]
fn tell_others<S>(controls: &mut Controls<'_, S>, holder: usize, change: Focus, cx: &mut Context) {
    for index in (0..controls.slots.len()).filter(|&index| index != holder) {
        controls.focus(index, change, cx);
    }
}
