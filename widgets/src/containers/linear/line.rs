//! Where the children of a row or a column go.

use monopage_core::{Align, Context, Measure, Size, Theme};

use super::scrolling::View;
use super::walk::Walk;
use crate::containers::children::Family;
use crate::containers::focus::FocusedChild;

/// Lays children out one after another. It is written for a row; a column swaps the axes.
#[repr(C, align(4))] // Zeros at its end would join those of the slots, and link an unaligned `memclr`.
pub(super) struct Line {
    pub focused: FocusedChild,
    /// No child before this one takes the focus, so a heading comes back into view with it.
    pub first_control: u16,
    /// A digest of the sizes that made it scroll, so that it scrolls back when they change. `None`
    /// once the user has moved the focus: from then on it stays where the user left it.
    pub forced_by: Option<u8>,
    /// The latest key moved the focus sideways.
    pub roaming: bool,
    pub vertical: bool,
    pub spacing: u8,
    pub align: Align,
    pub view: View,
}

impl Line {
    pub const fn new(vertical: bool, align: Align) -> Self {
        let (view, focused) = (View::WHOLE, FocusedChild::FIRST);
        Self {
            view,
            focused,
            first_control: 0,
            forced_by: Some(0),
            roaming: false,
            vertical,
            spacing: 0,
            align,
        }
    }

    pub fn swap<T>(&self, a: T, b: T) -> (T, T) {
        if self.vertical { (b, a) } else { (a, b) }
    }

    pub fn swap_measure(&self, mut measure: Measure) -> Measure {
        (measure.width, measure.height) = self.swap(measure.width, measure.height);
        (measure.grow_x, measure.grow_y) = self.swap(measure.grow_x, measure.grow_y);
        measure
    }

    /// The gap after a child. One that takes no room, such as a hidden one, gets none.
    pub fn gap(&self, child: Measure) -> i32 {
        if child.width == 0 && child.grow_x == 0 { 0 } else { self.spacing.into() }
    }

    /// Measures the line within `room` or, given a context, places its children. This is all that
    /// stays on the stack for each level of a tree, so the sums are done elsewhere.
    pub fn arrange<S>(
        &self,
        family: &mut Family<'_, S>,
        theme: &Theme,
        room: Size,
        mut cx: Option<&mut Context>,
    ) -> Measure {
        let view = if cx.is_some() { self.view } else { View::WHOLE };
        let mut walk = Walk::new(self, view, family.slots.len(), room);
        while let Some(child) = family.children.part(walk.index()) {
            let index = walk.index();
            if walk.take(&child.wanted(theme, walk.room()))
                && let Some(cx) = &mut cx
            {
                family.place(index, walk.area(), cx);
            }
        }
        walk.total()
    }
}
