//! How values are spread along a plot's upright axis. It is a type, so that only a plot with a
//! logarithmic scale links one.

use monopage_core::{Integer, TextWriter};

use super::axis::{Axis, Scale, Text};
use crate::text::{si_prefix, write_wide};

/// How a plot spreads values along its upright axis.
pub trait Grading {
    #[doc(hidden)]
    const IS_LINEAR: bool;

    /// Where a value is, in the measure of the axis's [`Scale`].
    #[doc(hidden)]
    fn place(value: i64) -> i32;

    /// Gives the axis a scale with at most `parts`, or two.
    #[doc(hidden)]
    fn divide(axis: &mut Axis, parts: i32);

    #[doc(hidden)]
    fn label(axis: &Axis, tick: u32) -> Text;
}

/// An axis whose ticks are the same amount apart.
#[non_exhaustive]
pub struct Linear;

impl Grading for Linear {
    const IS_LINEAR: bool = true;

    fn place(value: i64) -> i32 {
        i32::saturate(value)
    }

    fn divide(axis: &mut Axis, parts: i32) {
        axis.divide(parts);
    }

    fn label(axis: &Axis, tick: u32) -> Text {
        axis.label(tick)
    }
}

/// An axis whose ticks are on powers of ten. All values below 1 are where 1 is.
#[non_exhaustive]
pub struct Logarithmic;

/// The bits of fraction in a binary logarithm, and that of 10.
const FRACTION: u32 = 12;
const DECADE: u32 = 13_607;

impl Grading for Logarithmic {
    const IS_LINEAR: bool = false;

    fn place(value: i64) -> i32 {
        let value = u32::saturate(value).max(1);
        // Counted from the power of ten below, so that those are exactly on their ticks.
        let decades = value.checked_ilog10().unwrap_or(0);
        (decades * DECADE + log2(value) - log2(10_u32.pow(decades))) as i32
    }

    fn divide(axis: &mut Axis, parts: i32) {
        let [mut min, max] = [axis.needed.0, axis.needed.1].map(|end| Self::place(end) as u32);
        if !axis.fixed {
            min -= min % DECADE;
        }
        let mut span = max.saturating_sub(min).max(1);
        let step = span.div_ceil(DECADE).div_ceil(parts.max(2) as u32).max(1) * DECADE;
        if !axis.fixed {
            span += (step - span.checked_rem(step).unwrap_or(0)).checked_rem(step).unwrap_or(0);
        }
        let first = min.next_multiple_of(DECADE) - min;
        axis.scale = Scale { min: min.into(), span, first, step };
    }

    fn label(axis: &Axis, tick: u32) -> Text {
        let place = axis.scale.min as u32 + tick;
        if !place.is_multiple_of(DECADE) {
            // Only the ends of a fixed axis lie between powers of ten.
            let min = if tick == 0 { axis.needed.0 } else { axis.needed.1 };
            return Axis { scale: Scale { min, step: 0, ..axis.scale }, ..*axis }.label(0);
        }
        let (mut text, decades) = (Text::new(), (place / DECADE) as u8);
        let mut out = TextWriter::new(&mut text);
        match decades.checked_sub(axis.decimals) {
            None => write_wide(&mut out, 1, axis.decimals - decades, 1),
            Some(zeros) => {
                write_wide(&mut out, 10_u32.pow((zeros % 3).into()).into(), 0, 1);
                out.push_str(si_prefix(usize::from(4 + zeros / 3)));
            }
        }
        text
    }
}

/// Squaring a number doubles its logarithm, which brings out one more bit of that each time.
fn log2(value: u32) -> u32 {
    let mut log = value.checked_ilog2().unwrap_or(0);
    // From 1 up to 2, with 15 bits of fraction.
    let mut mantissa = value << (31 - log) >> 16;
    for _ in 0..FRACTION {
        mantissa = (mantissa * mantissa) >> 15;
        let bit = mantissa >> 16;
        (log, mantissa) = (2 * log + bit, mantissa >> bit);
    }
    log
}

#[cfg(test)]
mod tests {
    extern crate std;

    use super::*;

    #[test]
    fn places_never_fall_and_are_within_a_three_thousandth_of_a_decade() {
        let near_powers = (1..10).flat_map(|zeros| (-9..9).map(move |by| 10_i64.pow(zeros) + by));
        let spread = core::iter::successors(Some(1), |value| Some(value + value / 4_000 + 1));
        for value in spread.take_while(|&value| value <= u32::MAX.into()).chain(near_powers) {
            let place = Logarithmic::place(value);
            let decades = f64::from(place) / f64::from(DECADE);
            assert!((decades - (value as f64).log10()).abs() < 0.000_33, "{value}");
            assert!(place <= Logarithmic::place(value + 1), "{value}");
        }
        assert_eq!([i64::MIN, -1, 0, 1, 1_000].map(Logarithmic::place), [0, 0, 0, 0, 3 * 13_607]);
    }
}
