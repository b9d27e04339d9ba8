//! An axis whose ticks are on multiples of 1, 2 or 5 times a power of ten, or on its two ends.

use heapless::String;
use monopage_core::TextWriter;

use crate::text::write_wide;

pub type Text = String<23, u8>;

const COARSEST_STEP: u32 = 2_000_000_000;

pub struct Axis {
    pub decimals: u8,
    pub fixed: bool,
    pub unit: &'static str,
    pub scale: Scale,
    /// The least and the greatest value that it has to show.
    pub needed: (i64, i64),
}

/// Places on the axis are offsets from `min`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Scale {
    pub min: i64,
    pub span: u32,
    /// The offset of the first tick, which may be past the end.
    pub first: u32,
    pub step: u32,
}

/// How far `value` is above a multiple of `step`, with no 64-bit division.
fn above_multiple(value: i64, step: u32) -> u32 {
    let rest = (value.unsigned_abs() as u32).checked_rem(step).unwrap_or(0);
    if value < 0 && rest > 0 { step - rest } else { rest }
}

impl Axis {
    pub const AUTOMATIC: Self = Self {
        decimals: 0,
        fixed: false,
        unit: "",
        scale: Scale { min: 0, span: 1, first: 0, step: 1 },
        needed: (0, 0),
    };

    pub const fn fix(&mut self, min: i32, max: i32) {
        (self.fixed, self.needed) = (true, (min as i64, max as i64));
    }

    pub const fn ends_at_zero(&self) -> bool {
        self.needed.0 < 0 && self.needed.1 == 0
    }

    /// Returns whether these are new values to show.
    pub fn need(&mut self, extremes: (i64, i64)) -> bool {
        core::mem::replace(&mut self.needed, extremes) != extremes
    }

    /// Takes the finest step that makes at most `parts`.
    pub fn divide(&mut self, parts: i32) {
        let (min, max) = self.needed;
        let needed = u32::try_from((max - min).max(1)).unwrap_or(u32::MAX);
        // An axis that crosses zero cannot have fewer than two parts.
        let parts = parts.max(2) as u32;
        let (mut step, mut digit) = (1_u32, 1);
        loop {
            let fits = |span| step == COARSEST_STEP || span <= step.saturating_mul(parts);
            if fits(needed) {
                self.scale = self.scale_for(needed, step);
                if fits(self.scale.span) {
                    return;
                }
            }
            (step, digit) = match digit {
                1 => (step * 2, 2),
                2 => (step / 2 * 5, 5),
                _ => (step * 2, 1),
            };
        }
    }

    /// An automatic axis goes on to the next tick at either end.
    fn scale_for(&self, span: u32, step: u32) -> Scale {
        let min = self.needed.0;
        if self.fixed {
            return Scale { min, span, first: above_multiple(-min, step), step };
        }
        let below = above_multiple(min, step);
        let above = above_multiple(-min - i64::from(span), step);
        let span = span.saturating_add(below).saturating_add(above);
        Scale { min: min - i64::from(below), span, first: 0, step }
    }

    /// Has its two ends for ticks, where the round ones are too few or too close.
    pub const fn tick_the_ends(&mut self) {
        (self.scale.first, self.scale.step) = (0, self.scale.span);
    }

    /// The offsets of the ticks.
    pub fn ticks(&self) -> impl Iterator<Item = u32> {
        let Scale { first, step, span, .. } = self.scale;
        core::iter::successors(Some(first), move |tick| tick.checked_add(step))
            .take_while(move |&tick| tick <= span)
    }

    /// It is 0 if there are no ticks.
    #[inline(never)]
    pub fn last_tick(&self) -> u32 {
        self.ticks().last().unwrap_or(0)
    }

    /// A value with all its digits.
    pub fn exact(&self, value: i64) -> Text {
        let mut text = Text::new();
        write_wide(&mut TextWriter::new(&mut text), value, self.decimals, 1);
        text
    }

    /// A tick without the zeros that all ticks end in: 0.5 for 0.500, and 20k for 20000.
    pub fn label(&self, tick: u32) -> Text {
        let value = self.scale.min + i64::from(tick);
        let mut text = Text::new();
        let Ok(magnitude) = u32::try_from(value.unsigned_abs()) else { return text };
        let (mut zeros, mut power) = (0_u8, 10);
        while zeros < 9 && self.scale.step.is_multiple_of(power) && magnitude.is_multiple_of(power)
        {
            (zeros, power) = (zeros + 1, power.wrapping_mul(10));
        }
        let (dropped, prefix) = match zeros.saturating_sub(self.decimals) {
            0..3 => (zeros.min(self.decimals), ""),
            3..6 => (self.decimals + 3, "k"),
            _ => (self.decimals + 6, "M"),
        };
        let digits = i64::from(magnitude.checked_div(10_u32.pow(dropped.into())).unwrap_or(0));
        let mut out = TextWriter::new(&mut text);
        let signed = if value < 0 { -digits } else { digits };
        write_wide(&mut out, signed, self.decimals.saturating_sub(dropped), 1);
        out.push_str(if digits == 0 { "" } else { prefix });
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
