use core::ops::RangeInclusive;

use monopage_core::{Canvas, Context, Ink, Integer, Measure, Rect, Size, Theme, Widget};

use crate::reading::{Limits, Reading};

/// The frame and the dark line inside it.
const MARGIN: i32 = 2;

/// A framed bar that fills from the left. It is 8 pixels high and takes the width there is.
///
#[doc = example!("readout")]
#[must_use]
pub struct ProgressBar<S, T = u8> {
    reading: Reading<S, T>,
    filled: i32,
}

impl<S, T: Integer> ProgressBar<S, T> {
    /// A bar for a value from 0 to 100.
    pub const fn new(value: fn(&S) -> T) -> Self {
        Self { reading: Reading::new(value), filled: 0 }
    }

    /// Sets the values of an empty and a full bar. With an empty range the bar stays empty.
    pub const fn range(mut self, range: RangeInclusive<T>) -> Self {
        self.reading.limits = Limits::new(range);
        self
    }

    fn fill_to(&mut self, value: T, cx: &mut Context) {
        let filled = self.reading.limits.full_steps(value, cx.width() - 2 * MARGIN);
        let (from, to) = (filled.min(self.filled), filled.max(self.filled));
        if from < to {
            cx.repaint_area(Rect::new(MARGIN + from, MARGIN, to - from, cx.height() - 2 * MARGIN));
        }
        self.filled = filled;
    }
}

impl<S, T: Integer> Widget<S> for ProgressBar<S, T> {
    fn is_passive() -> bool {
        true
    }

    fn sync(&mut self, state: &S, cx: &mut Context) {
        if let Some(value) = self.reading.changed(state) {
            self.fill_to(value, cx);
        }
    }

    fn measure(&mut self, _: &Theme, _: Size) -> Measure {
        Measure::new(8, 8).grow(1, 0)
    }

    fn layout(&mut self, _: &mut Context) {
        self.reading.forget();
    }

    fn paint(&self, canvas: &mut Canvas<'_>) {
        canvas.outline(canvas.bounds());
        canvas.soften(canvas.bounds());
        canvas.fill(Rect::new(MARGIN, MARGIN, self.filled, canvas.height() - 2 * MARGIN), Ink::On);
    }
}
