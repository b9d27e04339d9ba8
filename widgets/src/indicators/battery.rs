use core::ops::RangeInclusive;

use monopage_core::{
    Align, Bitmap, Canvas, Context, Ink, Integer, Measure, Rect, Size, Theme, Widget, bitmap,
};

use crate::reading::{Limits, Reading};

#[rustfmt::skip]
static BOLT: Bitmap = bitmap![
    "...#..",
    "..##..",
    ".##...",
    "#####.",
    "..##..",
    ".##...",
    ".#....",
];

/// A battery that fills with its charge: 15 by 7 pixels, or the size it is given.
///
/// It is empty only at the low end of its range.
///
#[doc = example!("battery")]
#[must_use]
pub struct Battery<S, T = u8> {
    reading: Reading<S, T>,
    is_charging: Option<fn(&S) -> bool>,
    charging: bool,
    filled: i32,
}

impl<S, T: Integer> Battery<S, T> {
    /// A battery for a charge from 0 to 100.
    pub const fn new(charge: fn(&S) -> T) -> Self {
        Self { reading: Reading::new(charge), is_charging: None, charging: false, filled: 0 }
    }

    /// Sets the values of an empty and a full battery, such as its millivolts.
    pub const fn range(mut self, range: RangeInclusive<T>) -> Self {
        self.reading.limits = Limits::new(range);
        self
    }

    /// Keeps 6 more columns at the left, for a bolt that shows while `condition` holds.
    pub const fn charging_if(mut self, condition: fn(&S) -> bool) -> Self {
        self.is_charging = Some(condition);
        self
    }

    fn bolt_width(&self) -> i32 {
        self.is_charging.map_or(0, |_| BOLT.width())
    }

    /// The battery without its terminal.
    fn case(&self, bounds: Rect) -> Rect {
        let terminal = 1 + (bounds.height >> 3);
        Rect { x: self.bolt_width(), width: bounds.width - self.bolt_width() - terminal, ..bounds }
    }
}

impl<S, T: Integer> Widget<S> for Battery<S, T> {
    fn is_passive() -> bool {
        true
    }

    fn sync(&mut self, state: &S, cx: &mut Context) {
        if self.is_charging.is_some_and(|is_charging| is_charging(state) != self.charging) {
            self.charging = !self.charging;
            cx.repaint_area(Rect { width: BOLT.width(), ..cx.bounds() });
        }
        if let Some(charge) = self.reading.changed(state) {
            let inside = self.case(cx.bounds()).inset(2);
            let filled = self.reading.limits.begun_steps(charge, inside.width);
            let (x, width) = (inside.x + filled.min(self.filled), (filled - self.filled).abs());
            cx.repaint_area(Rect { x, width, ..inside });
            self.filled = filled;
        }
    }

    fn measure(&mut self, _: &Theme, _: Size) -> Measure {
        Measure::new(self.bolt_width() + 15, 7)
    }

    fn layout(&mut self, _: &mut Context) {
        self.reading.forget();
    }

    fn paint(&self, canvas: &mut Canvas<'_>) {
        let case = self.case(canvas.bounds());
        if self.charging {
            canvas.bitmap(0, Align::Center.offset(BOLT.height(), case.height), &BOLT);
        }
        canvas.outline(case);
        canvas.fill(Rect { width: self.filled, ..case.inset(2) }, Ink::On);
        let shoulder = (case.height + 2) >> 2;
        let terminal =
            Rect::new(case.right(), shoulder, canvas.width(), case.height - 2 * shoulder);
        canvas.fill(terminal, Ink::On);
    }
}
