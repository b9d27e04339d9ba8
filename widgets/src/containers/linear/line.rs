//! Where the children of a row or a column go.

use monopage_core::{Align, Context, Measure, Rect, Size, Theme, scale};

use super::scrolling::View;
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

    fn swap_measure(&self, mut measure: Measure) -> Measure {
        (measure.width, measure.height) = self.swap(measure.width, measure.height);
        (measure.grow_x, measure.grow_y) = self.swap(measure.grow_x, measure.grow_y);
        measure
    }

    #[inline(never)]
    pub fn measure_child<S>(
        &self,
        family: &mut Family<'_, S>,
        index: usize,
        theme: &Theme,
        along: i32,
        across: i32,
    ) -> Option<Measure> {
        if index < self.view.first.into() {
            return Some(Measure::default());
        }
        let (width, height) = self.swap(along.max(0) as u32, across as u32);
        let child = family.children.child_mut(index)?;
        let mut measure = self.swap_measure(child.measure(theme, Size::new(width, height)));
        if index == self.view.rigid.into() {
            measure.grow_x = 0;
        }
        Some(measure)
    }

    /// The gap after a child. One that takes no room, such as a hidden one, gets none.
    pub fn gap(&self, child: Measure) -> i32 {
        if child.width == 0 && child.grow_x == 0 { 0 } else { self.spacing.into() }
    }

    /// What the line would like, however it is scrolled.
    pub fn measure<S>(&mut self, family: &mut Family<'_, S>, theme: &Theme, room: Size) -> Measure {
        let view = core::mem::replace(&mut self.view, View::WHOLE);
        let measure = self.arrange(family, theme, room, None);
        self.view = view;
        measure
    }

    /// Measures the line within `room` and, given a context, places the children.
    #[inline(never)]
    pub fn arrange<S>(
        &self,
        family: &mut Family<'_, S>,
        theme: &Theme,
        room: Size,
        mut cx: Option<&mut Context>,
    ) -> Measure {
        let (along, across) = self.swap(room.width as i32, room.height as i32);
        let (mut length, mut breadth, mut grow) = (0, 0, (0, 0));
        let (mut index, mut position, mut spare, mut weights) = (0, 0, 0, 0);
        while let Some(mut child) = self.measure_child(family, index, theme, along, across) {
            let (gap, mut share, weight) =
                (self.gap(child), i32::from(child.width), child.grow_x.into());
            length += share + gap;
            if weight > 0 && grow.0 == 0 {
                grow.0 = 1;
                (spare, weights) = self.left_over(family, index, theme, along, across);
                spare -= position;
            }
            if weight > 0 {
                share = scale(weight, weights, spare);
                (spare, weights) = (spare - share, weights.saturating_sub(weight));
                // Wrapped text may need more breadth once its length is known.
                child = self.measure_child(family, index, theme, share, across).unwrap_or(child);
            }
            breadth = breadth.max(child.height);
            // A spacer or a rule fills what is there, but is no reason to make the line broader.
            if child.height > 0 {
                grow.1 = grow.1.max(child.grow_y);
            }
            if let Some(cx) = &mut cx
                && let Some((slot, widget)) = family.get(index)
            {
                let thickness = if child.grow_y > 0 { across } else { child.height.into() };
                let offset = self.align.offset(thickness, across);
                let area = if self.vertical {
                    Rect::new(offset, position, thickness, share)
                } else {
                    Rect::new(position, offset, share, thickness)
                };
                slot.place(widget, area, cx);
            }
            (index, position) = (index + 1, position + share + gap);
        }
        let measure = Measure::new(length - i32::from(self.spacing), breadth.into());
        self.swap_measure(measure.grow(grow.0, grow.1))
    }

    /// What the children from `index` on leave of `along` to those that grow, and their weights.
    #[inline(never)]
    fn left_over<S>(
        &self,
        family: &mut Family<'_, S>,
        mut index: usize,
        theme: &Theme,
        along: i32,
        across: i32,
    ) -> (i32, u32) {
        let (mut spare, mut weights) = (along + i32::from(self.spacing), 0);
        while let Some(child) = self.measure_child(family, index, theme, along, across) {
            spare -= self.fixed_room(child);
            (index, weights) = (index + 1, weights + u32::from(child.grow_x));
        }
        (spare, weights)
    }
}
