//! An `f32` as decimal text that reads back as exactly the same value. Only a program that saves one
//! links this, and the arithmetic for `f64` with it.

use monopage_core::TextWriter;

use super::{Refusal, decimal};

/// Enough for nine digits of the smallest `f32`.
const MOST_DECIMALS: u8 = 55;

/// A sign, a zero and a point come before those.
#[cfg(feature = "store")]
pub(crate) const LONGEST: usize = 3 + MOST_DECIMALS as usize;

/// Writes `value` with at least these `decimals`, and as many more as it needs.
pub(crate) fn write(value: f32, decimals: u8, out: &mut TextWriter<'_>) {
    for decimals in decimals..=MOST_DECIMALS {
        let digits = split(value, decimals);
        if join(digits, decimals) == value {
            return out.number(digits, decimals);
        }
    }
    // It is not a number, or far beyond what a menu can edit.
    out.push('?');
}

/// A text that `is_stored` is not rounded, since an integer may have had more digits than fit.
pub(crate) fn parse(text: &str, is_stored: bool) -> Result<f32, Refusal> {
    let decimals = text.bytes().skip_while(|&byte| byte != b'.').skip(1).count();
    let decimals = decimals.min(MOST_DECIMALS.into()) as u8;
    let digits = decimal::wide(text, decimals)?;
    let value = join(digits, decimals);
    if is_stored && split(value, decimals) != digits { Err(Refusal::TooPrecise) } else { Ok(value) }
}

fn split(value: f32, decimals: u8) -> i64 {
    let scaled = f64::from(value) * power_of_ten(decimals);
    (scaled + 0.5_f64.copysign(scaled)) as i64
}

fn join(digits: i64, decimals: u8) -> f32 {
    (digits as f64 / power_of_ten(decimals)) as f32
}

fn power_of_ten(exponent: u8) -> f64 {
    (0..exponent).fold(1.0, |power, _| power * 10.0)
}
