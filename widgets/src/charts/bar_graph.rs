use core::ops::RangeInclusive;

use monopage_core::{Align, Canvas, Context, Ink, Integer, Measure, Rect, Size, Theme, Widget};

use crate::reading::Limits;
use crate::shapes::{overlap, share};

/// A bar for each value of an array, such as a spectrum, in the room there is.
///
/// An empty bar is one pixel high. With more bars than columns, those past the edge are clipped.
///
#[doc = example!("bar_graph")]
#[must_use]
pub struct BarGraph<S, T, const N: usize> {
    values: fn(&S) -> &[T; N],
    limits: Limits<T>,
    /// From one bar to the next.
    pitch: i32,
    shown: Option<[T; N]>,
    heights: [u8; N],
}

impl<S, T: Integer, const N: usize> BarGraph<S, T, N> {
    /// Bars for values from 0 to 100.
    pub const fn new(values: fn(&S) -> &[T; N]) -> Self {
        Self { values, limits: Limits::PERCENT, pitch: 1, shown: None, heights: [0; N] }
    }

    /// Sets the values of an empty and a full bar. With an empty range the bars stay empty.
    pub const fn range(mut self, range: RangeInclusive<T>) -> Self {
        self.limits = Limits::new(range);
        self
    }

    /// The part of a bar between two heights.
    fn bar(&self, index: i32, from: u8, to: u8, bounds: Rect) -> Rect {
        let gap = i32::from(self.pitch > 1) + (self.pitch >> 3);
        let left = Align::Center.offset(self.pitch * N as i32 - gap, bounds.width);
        let top = bounds.height - i32::from(from.max(to));
        Rect::new(left + index * self.pitch, top, self.pitch - gap, from.abs_diff(to).into())
    }
}

impl<S, T: Integer, const N: usize> Widget<S> for BarGraph<S, T, N> {
    fn is_passive() -> bool {
        true
    }

    fn sync(&mut self, state: &S, cx: &mut Context) {
        let values = (self.values)(state);
        if self.shown.as_ref() == Some(values) {
            return;
        }
        for (index, &value) in values.iter().enumerate() {
            if self.shown.as_ref().and_then(|shown| shown.get(index)) != Some(&value)
                && let Some(height) = self.heights.get_mut(index)
            {
                let new = (1 + self.limits.full_steps(value, cx.height() - 1)) as u8;
                let old = core::mem::replace(height, new);
                cx.repaint_area(self.bar(index as i32, old, new, cx.bounds()));
            }
        }
        self.shown = Some(*values);
    }

    fn measure(&mut self, _: &Theme, _: Size) -> Measure {
        Measure::new(2 * N as i32, 16).grow(1, 1)
    }

    fn layout(&mut self, cx: &mut Context) {
        cx.paint_in_one_pass();
        // The last bar needs no gap after it.
        (self.pitch, self.shown) = (share(cx.width() + 1, N).max(1), None);
    }

    fn paint(&self, canvas: &mut Canvas<'_>) {
        let (empty, damaged) = (self.bar(0, 0, 0, canvas.bounds()), canvas.damaged());
        for (index, &height) in (0..).zip(&self.heights) {
            let (x, height) = (empty.x + index * self.pitch, i32::from(height));
            let bar = Rect { x, y: empty.y - height, height, ..empty };
            if overlap(bar, damaged) {
                canvas.fill(bar, Ink::On);
            }
        }
    }
}
