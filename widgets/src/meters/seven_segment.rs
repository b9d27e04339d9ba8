use heapless::String;
use monopage_core::{
    Align, Canvas, Context, Ink, Integer, Measure, Rect, Size, TextWriter, Theme, Widget,
};

use crate::shapes::{overlap, share};

/// Enough for the most negative integer.
const MOST_DIGITS: usize = 11;

// Bit 0 is the top segment, bits 1 to 5 go on clockwise, and bit 6 is the middle one.
const NUMERALS: [u8; 10] = [0x3f, 0x06, 0x5b, 0x4f, 0x66, 0x6d, 0x7d, 0x07, 0x7f, 0x6f];
const UPRIGHT: u8 = 0x36;
const MINUS: u8 = 0x40;
const POINT: u8 = 0x80;
/// "OL", from the right.
const OVERLOAD: [u8; 2] = [0x38, 0x3f];

/// A fixed-point number in seven-segment digits, as large as fit the room there is, at its right.
///
/// It needs no font. A number with too many digits shows as `OL`, never cut off.
///
#[doc = example!("seven_segment")]
#[must_use]
pub struct SevenSegment<S, T = i32> {
    value: fn(&S) -> T,
    shown: Option<T>,
    numerals: Numerals,
}

/// The part of the readout that does not depend on its types.
struct Numerals {
    digits: u8,
    decimals: u8,
    leading_zeros: bool,
    /// From one digit to the next.
    pitch: u8,
    height: u8,
    stroke: u8,
    /// The outer line of each segment in its digit: x, y, width and height.
    segments: [[i8; 4]; 7],
    /// The lit segments of each digit, from the right.
    lit: [u8; MOST_DIGITS],
}

impl<S, T: Integer> SevenSegment<S, T> {
    /// Shows the integer that `value` reads, in four digits.
    pub const fn new(value: fn(&S) -> T) -> Self {
        let numerals = Numerals {
            digits: 4,
            decimals: 0,
            leading_zeros: false,
            pitch: 0,
            height: 0,
            stroke: 0,
            segments: [[0; 4]; 7],
            lit: [0; MOST_DIGITS],
        };
        Self { value, shown: None, numerals }
    }

    /// Sets the number of digits, up to 11. A minus sign takes one, and the point none.
    pub const fn digits(mut self, digits: u8) -> Self {
        self.numerals.digits =
            if digits as usize > MOST_DIGITS { MOST_DIGITS as u8 } else { digits };
        self
    }

    /// Places the point: with 3, millivolts read as volts.
    pub const fn decimals(mut self, decimals: u8) -> Self {
        self.numerals.decimals = decimals;
        self
    }

    /// Fills the unused digits with zeros, as a counter does.
    pub const fn leading_zeros(mut self) -> Self {
        self.numerals.leading_zeros = true;
        self
    }
}

impl Numerals {
    fn digits_of(&self, value: i64) -> Option<[u8; MOST_DIGITS]> {
        let whole = self.digits.saturating_sub(self.decimals).saturating_sub((value < 0).into());
        let mut text = String::<{ MOST_DIGITS + 2 }, u8>::new();
        let mut out = TextWriter::new(&mut text);
        let padding = if self.leading_zeros { whole.max(1) } else { 1 };
        crate::text::write_wide(&mut out, value, self.decimals, padding);
        let (mut lit, mut point) = ([0; MOST_DIGITS], 0);
        let mut digits = lit.get_mut(..self.digits.into())?.iter_mut();
        for character in out.as_str().bytes().rev() {
            if character == b'.' {
                point = POINT;
            } else {
                let numeral = NUMERALS.get(usize::from(character.wrapping_sub(b'0')));
                *digits.next()? = numeral.unwrap_or(&MINUS) | core::mem::take(&mut point);
            }
        }
        Some(lit)
    }

    fn show(&mut self, value: i64, cx: &mut Context) {
        let mut overload = [0; MOST_DIGITS];
        [overload[0], overload[1]] = OVERLOAD;
        let lit = self.digits_of(value).unwrap_or(overload);
        for (index, (old, new)) in (0..).zip(self.lit.iter().zip(&lit)) {
            if old != new {
                cx.repaint_area(self.cell(index, cx.bounds()));
            }
        }
        self.lit = lit;
    }

    /// The room between two digits, where the point goes.
    fn gap(&self) -> i32 {
        i32::from(self.stroke) + 2
    }

    fn fit(&mut self, bounds: Rect) {
        // The last digit has no gap after it, and a gap is at least 3 pixels.
        let pitch = share(bounds.width + 3, self.digits.into()).min((bounds.height * 11 / 16) + 2);
        let height = bounds.height.min(pitch * 7 / 4);
        let stroke = ((height + 2) >> 3).min((pitch + 2) * 3 / 16).max(1);
        // The middle segment is in the middle only if the rows beside it are even.
        let height = (height - ((height - stroke) & 1)).max(0);
        (self.pitch, self.height, self.stroke) = (pitch as u8, height as u8, stroke as u8);
        let (right, middle) = (pitch - self.gap() - stroke, (height - stroke) >> 1);
        let across = |y| [stroke as i8, y as i8, (right - stroke) as i8, stroke as i8];
        let down = |x, y| [x as i8, (y + stroke) as i8, stroke as i8, (middle - stroke) as i8];
        self.segments = [
            across(0),
            down(right, 0),
            down(right, middle),
            across(2 * middle),
            down(0, middle),
            down(0, 0),
            across(middle),
        ];
    }

    /// A digit and the gap after it, counting from the right.
    fn cell(&self, index: i32, bounds: Rect) -> Rect {
        let (pitch, height) = (self.pitch.into(), self.height.into());
        let x = bounds.width + self.gap() - (index + 1) * pitch;
        Rect::new(x, Align::Center.offset(height, bounds.height), pitch, height)
    }

    fn paint_digit(&self, lit: u8, cell: Rect, canvas: &mut Canvas<'_>) {
        let (stroke, width) = (i32::from(self.stroke), cell.width - self.gap());
        let damaged = canvas.damaged();
        for (bit, &[x, y, width, height]) in self.segments.iter().enumerate() {
            if lit >> bit & 1 == 1 {
                let (x, y) = (cell.x + i32::from(x), cell.y + i32::from(y));
                let area = Rect::new(x, y, width.into(), height.into());
                if overlap(area, damaged) {
                    canvas.fill(area, Ink::On);
                }
                if stroke > 2 {
                    paint_points(area, UPRIGHT >> bit & 1 == 1, canvas);
                }
            }
        }
        if lit & POINT != 0 {
            let point = Rect::new(cell.x + width + 1, cell.bottom() - stroke, stroke, stroke);
            canvas.fill(point, Ink::On);
        }
    }

    fn paint(&self, canvas: &mut Canvas<'_>) {
        for (index, &lit) in (0..self.digits.into()).zip(&self.lit) {
            let cell = self.cell(index, canvas.bounds());
            canvas.clipped(cell, |canvas| self.paint_digit(lit, cell, canvas));
        }
    }
}

/// Lines that get longer towards the middle one make the pointed ends of a segment.
fn paint_points(mut area: Rect, upright: bool, canvas: &mut Canvas<'_>) {
    let (stroke, step) = if upright { (area.width, 1) } else { (area.height, -1) };
    for _ in 1..(stroke + 1) >> 1 {
        area =
            Rect::new(area.x + step, area.y - step, area.width - 2 * step, area.height + 2 * step);
        canvas.fill(area, Ink::On);
    }
}

impl<S, T: Integer> Widget<S> for SevenSegment<S, T> {
    fn is_passive() -> bool {
        true
    }

    fn sync(&mut self, state: &S, cx: &mut Context) {
        let value = (self.value)(state);
        if self.shown.replace(value) != Some(value) {
            self.numerals.show(value.widen(), cx);
        }
    }

    fn measure(&mut self, _: &Theme, _: Size) -> Measure {
        Measure::new(13 * i32::from(self.numerals.digits), 16).grow(1, 1)
    }

    fn layout(&mut self, cx: &mut Context) {
        self.numerals.fit(cx.bounds());
        if self.numerals.stroke > 2 {
            cx.paint_in_one_pass();
        }
    }

    fn paint(&self, canvas: &mut Canvas<'_>) {
        self.numerals.paint(canvas);
    }
}
