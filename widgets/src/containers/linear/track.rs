//! The direction of a row or a column. All sums are written for a row; a column swaps the axes.

use core::ops::Range;

use monopage_core::{Align, Context, Measure, Slot};

#[derive(Clone, Copy)]
pub(super) struct Track {
    pub vertical: bool,
    pub spacing: u8,
    pub align: Align,
}

impl Track {
    pub fn swap<T>(&self, a: T, b: T) -> (T, T) {
        if self.vertical { (b, a) } else { (a, b) }
    }

    pub fn swap_measure(&self, mut measure: Measure) -> Measure {
        (measure.width, measure.height) = self.swap(measure.width, measure.height);
        (measure.grow_x, measure.grow_y) = self.swap(measure.grow_x, measure.grow_y);
        measure
    }

    /// The length that the container has.
    pub fn room(&self, cx: &Context) -> i32 {
        self.swap(cx.width(), cx.height()).0
    }

    /// The columns or the rows of the screen that a child has.
    pub fn span(&self, slot: &Slot) -> Range<i32> {
        let area = slot.area();
        self.swap(area.x..area.x + area.width, area.y..area.y + area.height).0
    }

    /// The gap after a child. One that takes no room, such as a hidden one, gets none.
    pub fn gap(&self, child: Measure) -> i32 {
        if child.width == 0 && child.grow_x == 0 { 0 } else { self.spacing.into() }
    }

    /// What a child takes of a line that has nothing to spare.
    pub fn fixed_room(&self, child: Measure) -> i32 {
        self.gap(child) + if child.grow_x == 0 { child.width.into() } else { 0 }
    }
}

/// How the children's places differ from those that they would have with no focus among them.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct View {
    /// The children before this one are scrolled out.
    pub first: u16,
    /// A child that would grow, but has the focus and was left too little. It gets what it measures.
    pub rigid: u16,
}

impl View {
    pub const WHOLE: Self = Self { first: 0, rigid: u16::MAX };
}
