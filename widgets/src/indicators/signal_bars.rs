use core::ops::RangeInclusive;

use monopage_core::{Canvas, Context, Ink, Integer, Measure, Rect, Size, Theme, Widget};

use crate::reading::{Limits, Reading};

const BARS: i32 = 4;

/// Four rising bars for a signal's strength: 11 by 8 pixels, or the size it is given.
///
/// None is lit only at the low end of its range.
///
#[doc = example!("signal_bars")]
#[must_use]
pub struct SignalBars<S, T = u8> {
    reading: Reading<S, T>,
    lit: i32,
}

impl<S, T: Integer> SignalBars<S, T> {
    /// Bars for a strength from 0 to 100.
    pub const fn new(strength: fn(&S) -> T) -> Self {
        Self { reading: Reading::new(strength), lit: 0 }
    }

    /// Sets the values of no signal and of the best, such as `-100..=-50` dBm.
    pub const fn range(mut self, range: RangeInclusive<T>) -> Self {
        self.reading.limits = Limits::new(range);
        self
    }
}

/// From one bar to the next.
fn pitch(bounds: Rect) -> i32 {
    (bounds.width + 1) / BARS
}

impl<S, T: Integer> Widget<S> for SignalBars<S, T> {
    fn is_passive() -> bool {
        true
    }

    fn sync(&mut self, state: &S, cx: &mut Context) {
        if let Some(strength) = self.reading.changed(state) {
            let (lit, pitch) =
                (self.reading.limits.begun_steps(strength, BARS), pitch(cx.bounds()));
            let (first, count) = (lit.min(self.lit), (lit - self.lit).abs());
            cx.repaint_area(Rect::new(first * pitch, 0, count * pitch, cx.height()));
            self.lit = lit;
        }
    }

    fn measure(&mut self, _: &Theme, _: Size) -> Measure {
        Measure::new(11, 8)
    }

    fn paint(&self, canvas: &mut Canvas<'_>) {
        let (pitch, bottom) = (pitch(canvas.bounds()), canvas.height());
        for bar in 0..BARS {
            let height = if bar < self.lit { (bar + 1) * bottom / BARS } else { 1 };
            canvas.fill(Rect::new(bar * pitch, bottom - height, pitch - 1, height), Ink::On);
        }
    }
}
