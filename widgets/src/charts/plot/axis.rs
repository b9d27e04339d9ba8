//! An axis whose ticks are on multiples of 1, 2 or 5 times a power of ten.

use heapless::String;
use monopage_core::{TextWriter, scale};

use crate::text::write_wide;

pub(super) type Text = String<23, u8>;

pub(super) struct Axis {
    pub decimals: u8,
    pub unit: &'static str,
    fixed: bool,
    /// The least and the greatest value that it has to show.
    needed: (i64, i64),
    min: i64,
    span: u32,
    step: u32,
}

/// How far `value` is above a multiple of `step`, with no 64-bit division.
fn above_multiple(value: i64, step: u32) -> i64 {
    let rest = (value.unsigned_abs() as u32).checked_rem(step).unwrap_or(0);
    if value < 0 && rest > 0 { step - rest } else { rest }.into()
}

impl Axis {
    pub const AUTOMATIC: Self =
        Self { decimals: 0, unit: "", fixed: false, needed: (0, 0), min: 0, span: 1, step: 1 };

    pub const fn fix(&mut self, min: i32, max: i32) {
        (self.fixed, self.needed) = (true, (min as i64, max as i64));
    }

    pub const fn is_fixed(&self) -> bool {
        self.fixed
    }

    pub const fn ends_at_zero(&self) -> bool {
        self.needed.0 < 0 && self.needed.1 == 0
    }

    /// Returns whether these are new values to show.
    pub fn need(&mut self, extremes: (i64, i64)) -> bool {
        core::mem::replace(&mut self.needed, extremes) != extremes
    }

    /// Takes the finest step that makes at most `parts`, and returns whether the scale changed.
    pub fn divide(&mut self, parts: i32) -> bool {
        let (old, (min, max)) = ((self.min, self.span, self.step), self.needed);
        let max = max.max(min + 1);
        for step in
            (0..10).flat_map(|power| [1, 2, 5].map(|digit| 10_u32.pow(power).checked_mul(digit)))
        {
            let Some(step) = step else { break };
            let (min, max) = match self.fixed {
                true => (min, max),
                false => (min - above_multiple(min, step), max + above_multiple(-max, step)),
            };
            (self.min, self.span, self.step) =
                (min, u32::try_from(max - min).unwrap_or(u32::MAX), step);
            // An axis that crosses zero cannot have fewer than two parts.
            if self.span <= step.saturating_mul(parts.max(2) as u32) {
                break;
            }
        }
        old != (self.min, self.span, self.step)
    }

    pub const fn start(&self) -> i64 {
        self.min
    }

    pub const fn span(&self) -> u32 {
        self.span
    }

    /// How far `value` is along the axis, from 0 to its span.
    pub fn offset(&self, value: i64) -> u32 {
        (value - self.min).clamp(0, self.span.into()) as u32
    }

    /// The value that is `part` of `whole` along the axis.
    pub fn value_at(&self, part: usize, whole: usize) -> i64 {
        let span = i32::try_from(self.span).unwrap_or(i32::MAX);
        self.min + i64::from(scale(part as u32, whole as u32, span))
    }

    pub fn ticks(&self) -> impl Iterator<Item = i64> {
        let (step, max) = (i64::from(self.step), self.min + i64::from(self.span));
        let first = self.min + above_multiple(-self.min, self.step);
        core::iter::successors(Some(first), move |tick| Some(tick + step))
            .take_while(move |&tick| tick <= max)
    }

    /// A value with all its digits.
    pub fn exact(&self, value: i64) -> Text {
        let mut text = Text::new();
        write_wide(&mut TextWriter::new(&mut text), value, self.decimals, 1);
        text
    }

    /// A tick without the zeros that all ticks end in: 0.5 for 0.500, and 20k for 20000.
    pub fn label(&self, tick: i64) -> Text {
        let zeros =
            (1..10).take_while(|&power| self.step.is_multiple_of(10_u32.pow(power))).count() as u8;
        let (dropped, prefix) = match zeros.saturating_sub(self.decimals) {
            0..3 => (zeros.min(self.decimals), ""),
            3..6 => (self.decimals + 3, "k"),
            _ => (self.decimals + 6, "M"),
        };
        let mut text = Text::new();
        if let Ok(magnitude) = u32::try_from(tick.unsigned_abs()) {
            let digits = i64::from(magnitude.checked_div(10_u32.pow(dropped.into())).unwrap_or(0));
            let mut out = TextWriter::new(&mut text);
            write_wide(
                &mut out,
                if tick < 0 { -digits } else { digits },
                self.decimals.saturating_sub(dropped),
                1,
            );
            out.push_str(if tick == 0 { "" } else { prefix });
        }
        text
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn assert_labels(mut axis: Axis, parts: i32, expected: &[&str]) {
        axis.divide(parts);
        let labels: heapless::Vec<_, 8> = axis.ticks().map(|tick| axis.label(tick)).collect();
        assert_eq!(labels, *expected);
    }

    #[test]
    fn an_automatic_axis_ends_on_round_numbers() {
        let around = |needed| Axis { needed, ..Axis::AUTOMATIC };
        assert_labels(around((23, 217)), 5, &["0", "50", "100", "150", "200", "250"]);
        assert_labels(around((-3, 3)), 0, &["-5", "0", "5"]);
        assert_labels(around((7, 7)), 4, &["7", "8"]);
        assert_labels(around((900, 38_000)), 2, &["0", "20k", "40k"]);
        assert_labels(
            Axis { decimals: 3, ..around((-400, 900)) },
            3,
            &["-0.5", "0.0", "0.5", "1.0"],
        );
    }

    #[test]
    fn a_fixed_axis_has_round_ticks_inside_its_ends() {
        let fixed = |needed| Axis { needed, fixed: true, ..Axis::AUTOMATIC };
        assert_labels(fixed((-35, 47)), 4, &["0"]);
        assert_labels(fixed((-35, 47)), 5, &["-20", "0", "20", "40"]);
        assert_labels(fixed((i32::MIN.into(), i32::MAX.into())), 2, &["-2000M", "0", "2000M"]);
    }
}
