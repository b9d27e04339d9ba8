//! An `f32` as decimal text that reads back as exactly the same value. Only a program that saves one
//! links this, and the arithmetic for `f64` with it.

use monopage_core::TextWriter;

use super::{Refusal, decimal};

/// Enough for nine digits of the smallest `f32`.
const MOST_DECIMALS: u8 = 55;

/// Writes `value` with at least these `decimals`, and as many more as it needs.
pub(crate) fn write(value: f32, decimals: u8, out: &mut TextWriter<'_>) {
    for decimals in decimals..=MOST_DECIMALS {
        let scaled = f64::from(value) * power_of_ten(decimals);
        let digits = (scaled + 0.5_f64.copysign(scaled)) as i64;
        if join(digits, decimals) == value {
            return out.number(digits, decimals);
        }
    }
    // It is not a number, or far beyond what a menu can edit.
    out.push('?');
}

pub(crate) fn parse(text: &str) -> Result<f32, Refusal> {
    let decimals = text.bytes().skip_while(|&byte| byte != b'.').skip(1).count();
    let decimals = decimals.min(MOST_DECIMALS.into()) as u8;
    decimal::wide(text, decimals).map(|digits| join(digits, decimals))
}

fn join(digits: i64, decimals: u8) -> f32 {
    (digits as f64 / power_of_ten(decimals)) as f32
}

fn power_of_ten(exponent: u8) -> f64 {
    (0..exponent).fold(1.0, |power, _| power * 10.0)
}
