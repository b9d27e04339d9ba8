use core::ops::RangeInclusive;

use monopage_core::{Align, Canvas, Context, Ink, Integer, Measure, Rect, Size, Theme, Widget};

use crate::reading::{Limits, Reading};
use crate::shapes::{overlap, spanning};

/// Angles count clockwise from the left, with this many steps to the right.
const HALF_TURN: i32 = 256;

/// The sine of every eighth step of a quarter turn, times 4,096.
const SINES: [u16; 17] = [
    0, 401, 799, 1189, 1567, 1931, 2276, 2598, 2896, 3166, 3406, 3612, 3784, 3920, 4017, 4076, 4096,
];

/// The bits of fraction in a sine that lies between two of those.
const SINE_BITS: u32 = 15;

/// How far the hub reaches from its middle.
const HUB: i32 = 2;

const LARGE_RADIUS: i32 = 20;

/// A needle on a half-round dial of eighths, as large as fits the room there is.
///
#[doc = example!("gauge")]
#[must_use]
pub struct Gauge<S, T = u8> {
    reading: Reading<S, T>,
    dial: Dial,
}

impl<S, T: Integer> Gauge<S, T> {
    /// A gauge for a value from 0 to 100.
    pub const fn new(value: fn(&S) -> T) -> Self {
        Self { reading: Reading::new(value), dial: Dial::NONE }
    }

    /// Sets the values at the left and the right end. With an empty range the needle stays left.
    pub const fn range(mut self, range: RangeInclusive<T>) -> Self {
        self.reading.limits = Limits::new(range);
        self
    }
}

/// A pixel by its distances to the right of the hub and above it.
type Offset = [i8; 2];

/// What is shown, worked out once for each size and each angle.
struct Dial {
    size: Size,
    hub: (i32, i32),
    radius: i32,
    /// The outer and the inner end of each tick.
    ticks: [[Offset; 2]; 9],
    tip: Offset,
}

/// `length` times the sine of an `angle` of up to a quarter turn.
fn sine(angle: i32, length: i32) -> i32 {
    let entry = |index: usize| SINES.get(index).map_or(0, |&sine| i32::from(sine));
    let (index, part) = (angle as usize / 8, (angle as usize % 8) as i32);
    let sine = entry(index) * (8 - part) + entry(index + 1) * part;
    (sine * length + (1 << (SINE_BITS - 1))) >> SINE_BITS
}

fn polar(angle: i32, distance: i32) -> Offset {
    let lean = angle - HALF_TURN / 2;
    let right = lean.signum() * sine(lean.abs(), distance);
    [right as i8, sine(HALF_TURN / 2 - lean.abs(), distance) as i8]
}

impl Dial {
    const NONE: Self =
        Self { size: Size::zero(), hub: (0, 0), radius: 0, ticks: [[[0; 2]; 2]; 9], tip: [0; 2] };

    fn fit(&mut self, cx: &Context) {
        let radius = ((cx.width() - 1) >> 1).min(cx.height() - 1 - HUB).max(0);
        let left = Align::Center.offset(2 * radius + 1, cx.width());
        let top = Align::Center.offset(radius + 1 + HUB, cx.height());
        (self.size, self.hub, self.radius) = (cx.size(), (left + radius, top + radius), radius);
        let (end, length) = (self.ticks_end(), self.tick_length());
        for (eighth, tick) in (0..).zip(&mut self.ticks) {
            let angle = eighth * HALF_TURN / 8;
            let length = if eighth % 2 == 0 { 2 * length } else { length };
            *tick = [polar(angle, end), polar(angle, end - length + 1)];
        }
    }

    fn point(&self, [right, up]: Offset) -> (i32, i32) {
        (self.hub.0 + i32::from(right), self.hub.1 - i32::from(up))
    }

    fn tick_length(&self) -> i32 {
        (self.radius >> 4) + 1
    }

    /// On a large dial the ticks keep clear of the arc, where they would look bent.
    fn ticks_end(&self) -> i32 {
        self.radius - if self.radius >= LARGE_RADIUS { 3 } else { 1 }
    }

    fn point_at(&mut self, angle: i32, cx: &mut Context) {
        let tip = polar(angle, (self.ticks_end() - self.tick_length() - 1).max(0));
        if tip != self.tip {
            for tip in [core::mem::replace(&mut self.tip, tip), tip] {
                cx.repaint_area(spanning(self.hub, self.point(tip)).inset(-1));
            }
        }
    }

    /// Draws the rows of the arc from the top down.
    fn paint_arc(&self, canvas: &mut Canvas<'_>) {
        let ((x, y), damaged) = (self.hub, canvas.damaged());
        let reach = (x - damaged.x).max(damaged.x + damaged.width - 1 - x);
        let lowest = (y + 1 - damaged.y - damaged.height).max(0);
        let mut above = -1;
        for rise in (lowest..(self.radius + 1).min(y - damaged.y + 2)).rev() {
            // Each row reaches in to where the row above it ends.
            let (mut outer, room) = (above, self.radius * (self.radius + 1) - rise * rise);
            while (outer + 1) * (outer + 1) <= room {
                outer += 1;
            }
            let width = (outer - above).max(1);
            if outer - width >= reach {
                break;
            }
            for x in [x - outer, x + outer + 1 - width] {
                let run = Rect::new(x, y - rise, width, 1);
                if overlap(run, damaged) {
                    canvas.fill(run, Ink::On);
                }
            }
            above = outer;
        }
    }

    fn paint(&self, canvas: &mut Canvas<'_>) {
        self.paint_arc(canvas);
        let damaged = canvas.damaged();
        for &[outer, inner] in &self.ticks {
            let (outer, inner) = (self.point(outer), self.point(inner));
            if overlap(spanning(outer, inner), damaged) {
                canvas.line(outer, inner, Ink::On);
            }
        }
        let ((x, y), tip) = (self.hub, self.point(self.tip));
        canvas.line(self.hub, tip, Ink::On);
        if self.radius >= LARGE_RADIUS {
            // A line to either side tapers the needle.
            let (dx, dy) = if (tip.0 - x).abs() > y - tip.1 { (0, 1) } else { (1, 0) };
            canvas.line((x - dx, y - dy), tip, Ink::On);
            canvas.line((x + dx, y + dy), tip, Ink::On);
        }
        let hub = if self.radius >= 12 { HUB } else { 1 };
        canvas.fill(spanning((x - hub, y - hub + 1), (x + hub, y + hub - 1)), Ink::On);
        canvas.fill(spanning((x - hub + 1, y - hub), (x + hub - 1, y + hub)), Ink::On);
    }
}

impl<S, T: Integer> Widget<S> for Gauge<S, T> {
    fn is_passive() -> bool {
        true
    }

    fn sync(&mut self, state: &S, cx: &mut Context) {
        if cx.size() != self.dial.size {
            self.dial.fit(cx);
            self.reading.forget();
        }
        if let Some(value) = self.reading.changed(state) {
            self.dial.point_at(self.reading.limits.full_steps(value, HALF_TURN), cx);
        }
    }

    fn measure(&mut self, _: &Theme, _: Size) -> Measure {
        Measure::new(33, 17 + HUB).grow(1, 1)
    }

    fn layout(&mut self, cx: &mut Context) {
        cx.paint_in_one_pass();
    }

    fn paint(&self, canvas: &mut Canvas<'_>) {
        self.dial.paint(canvas);
    }
}
