use core::ops::RangeInclusive;

use monopage_core::{Canvas, Context, Ink, Integer, Measure, Rect, Size, Theme, Widget};

use crate::reading::{Limits, Reading};
use crate::stopwatch::Stopwatch;

/// The scale's line, its ticks and the gap before the bar.
const SCALE_THICKNESS: i32 = 4;

/// A bar beside a scale of eighths. It is 10 pixels thick and takes the length there is.
///
#[doc = example!("level_meter")]
#[must_use]
pub struct LevelMeter<S, T = u8> {
    reading: Reading<S, T>,
    center_zero: bool,
    hold_ms: u32,
    peak: Option<T>,
    /// It runs from when the value fell away from its peak.
    hold: Stopwatch,
    marks: Marks,
}

/// What is shown, in pixels from the low end.
#[derive(Clone, Copy)]
struct Marks {
    vertical: bool,
    origin: i16,
    level: i16,
    peak: i16,
}

impl<S, T: Integer> LevelMeter<S, T> {
    /// A meter for a value from 0 to 100 that fills from the left.
    pub const fn new(value: fn(&S) -> T) -> Self {
        Self {
            reading: Reading::new(value),
            center_zero: false,
            hold_ms: 0,
            peak: None,
            hold: Stopwatch::Stopped,
            marks: Marks { vertical: false, origin: 0, level: 0, peak: 0 },
        }
    }

    /// Sets the values at the two ends. With an empty range the bar stays at the low end.
    pub const fn range(mut self, range: RangeInclusive<T>) -> Self {
        self.reading.limits = Limits::new(range);
        self
    }

    /// Stands it upright, with the low end at the bottom.
    pub const fn vertical(mut self) -> Self {
        self.marks.vertical = true;
        self
    }

    /// Fills to either side from where 0 is in the range, not from the low end.
    pub const fn center_zero(mut self) -> Self {
        self.center_zero = true;
        self
    }

    /// Marks the furthest that the bar reached at an update, for this long after it fell back.
    pub const fn peak_hold(mut self, milliseconds: u32) -> Self {
        self.hold_ms = milliseconds;
        self
    }

    /// The value that the bar fills from.
    fn origin(&self) -> T {
        T::saturate(if self.center_zero { 0 } else { self.reading.limits.ends().0 })
    }

    /// Catches up with the state and the time. Returns the value and its peak, if either may have moved.
    fn follow(&mut self, state: &S, cx: &Context) -> Option<(T, T)> {
        if self.hold.is_running() {
            // The peak may be due to fall, whether or not the value moved.
            self.reading.forget();
        }
        let value = self.reading.changed(state)?;
        let (limits, origin) = (self.reading.limits, self.origin());
        let reach = |value| limits.offset(value).abs_diff(limits.offset(origin));
        let held = self.peak.filter(|&peak| self.time_left(cx) > 0 && reach(peak) > reach(value));
        self.hold.run_if(held.is_some(), cx);
        Some((value, *self.peak.insert(held.unwrap_or(value))))
    }

    fn time_left(&self, cx: &Context) -> u32 {
        self.hold_ms.saturating_sub(self.hold.elapsed(cx).unwrap_or(0))
    }
}

impl Marks {
    fn length(self, bounds: Rect) -> i32 {
        if self.vertical { bounds.height } else { bounds.width }
    }

    /// The pixels from `from` to `to` along the meter, and from `near` up to `far` away from the
    /// scale's line.
    #[inline(never)]
    fn area(self, from: i32, to: i32, (near, far): (i32, i32), bounds: Rect) -> Rect {
        let (length, thickness) = ((to - from).abs() + 1, far - near);
        if self.vertical {
            Rect::new(bounds.width - far, bounds.height - 1 - from.max(to), thickness, length)
        } else {
            Rect::new(from.min(to), bounds.height - far, length, thickness)
        }
    }

    /// A meter too thin for both leaves out the scale.
    fn bar_side(self, bounds: Rect) -> (i32, i32) {
        let thickness = if self.vertical { bounds.width } else { bounds.height };
        (if thickness > SCALE_THICKNESS + 1 { SCALE_THICKNESS } else { 0 }, thickness)
    }

    #[inline(never)]
    fn bar(self, from: i16, to: i16, bounds: Rect) -> Rect {
        self.area(from.into(), to.into(), self.bar_side(bounds), bounds)
    }

    fn peak_mark(self, bounds: Rect) -> Rect {
        self.bar(self.peak, self.peak + (self.origin - self.peak).signum(), bounds)
    }

    fn move_to(&mut self, new: Self, cx: &mut Context) {
        let bounds = cx.bounds();
        if new.level != self.level {
            cx.repaint_area(self.bar(self.level, new.level, bounds));
        }
        if new.peak != self.peak {
            cx.repaint_area(self.peak_mark(bounds));
            cx.repaint_area(new.peak_mark(bounds));
        }
        *self = new;
    }

    fn paint(self, canvas: &mut Canvas<'_>) {
        let bounds = canvas.bounds();
        canvas.fill(self.bar(self.origin, self.level, bounds), Ink::On);
        canvas.fill(self.peak_mark(bounds), Ink::On);
        if self.bar_side(bounds).0 > 0 {
            let last = self.length(bounds) - 1;
            canvas.fill(self.area(0, last, (0, 1), bounds), Ink::On);
            for eighth in 0..=8 {
                let (at, length) = (eighth * last / 8, if eighth % 4 == 0 { 3 } else { 2 });
                canvas.fill(self.area(at, at, (0, length), bounds), Ink::On);
            }
        }
    }
}

impl<S, T: Integer> Widget<S> for LevelMeter<S, T> {
    fn is_passive() -> bool {
        true
    }

    fn sync(&mut self, state: &S, cx: &mut Context) {
        let Some((value, peak)) = self.follow(state, cx) else { return };
        if self.hold.is_running() {
            cx.wake_within(self.time_left(cx));
        }
        let last = self.marks.length(cx.bounds()) - 1;
        let pixel = |value| self.reading.limits.full_steps(value, last) as i16;
        let (origin, level, peak) = (pixel(self.origin()), pixel(value), pixel(peak));
        self.marks.move_to(Marks { origin, level, peak, ..self.marks }, cx);
    }

    fn sync_hidden(&mut self, state: &S, cx: &Context) {
        if self.hold_ms > 0 {
            self.follow(state, cx);
            self.reading.forget();
        }
    }

    fn measure(&mut self, _: &Theme, _: Size) -> Measure {
        if self.marks.vertical {
            Measure::new(10, 17).grow(0, 1)
        } else {
            Measure::new(17, 10).grow(1, 0)
        }
    }

    fn layout(&mut self, _: &mut Context) {
        self.reading.forget();
    }

    fn paint(&self, canvas: &mut Canvas<'_>) {
        self.marks.paint(canvas);
    }
}
