//! Steps and texts that go by round numbers.

use heapless::String;
use monopage_core::TextWriter;

use super::Rules;
use crate::text::si_prefix;

/// The next multiple of `step` from `from`, in the direction of its sign.
pub fn snap(from: i64, step: i64) -> i64 {
    let past = remainder(from, step.unsigned_abs().max(1));
    if step < 0 && past > 0 {
        from.saturating_sub(past)
    } else {
        from.saturating_sub(past).saturating_add(step)
    }
}

/// `rem_euclid` by long division. The compiler's own for 64 bits takes 900 bytes on a Cortex-M0.
fn remainder(value: i64, divisor: u64) -> i64 {
    let (mut rest, mut multiple) = (value.unsigned_abs(), divisor);
    while multiple <= rest / 2 {
        multiple *= 2;
    }
    while multiple >= divisor {
        (rest, multiple) = (rest.checked_sub(multiple).unwrap_or(rest), multiple / 2);
    }
    (if value < 0 && rest > 0 { divisor - rest } else { rest }) as i64
}

/// The next of 0, 1, 2, 5, 10, 20 and so on, or of their negatives, in the direction of `step`.
pub fn one_two_five(from: i64, step: i64) -> i64 {
    let (sign, size) =
        (if from < 0 || from == 0 && step < 0 { -1 } else { 1 }, from.unsigned_abs());
    let mut series = core::iter::successors(Some(1_u64), |decade| decade.checked_mul(10))
        .flat_map(|decade| [1, 2, 5].map(|first| decade.saturating_mul(first)));
    let next = if step.signum() == sign {
        series.find(|&next| next > size)
    } else {
        series.take_while(|&next| next < size).last()
    };
    sign * next.unwrap_or(0).min(i64::MAX as u64) as i64
}

/// Writes every digit of `value` that matters, with one to three of them before the point, and
/// returns the SI prefix for that. While it `is_stepped`, so does each digit that a step can change.
pub fn with_prefix(
    rules: &Rules,
    value: i64,
    is_stepped: bool,
    out: &mut TextWriter<'_>,
) -> &'static str {
    let digits_of = |value| {
        let mut text = String::<21, u8>::new();
        (rules.digits)(&mut TextWriter::new(&mut text), value, 0, 1);
        text
    };
    let last_zeros = |text: &str| text.bytes().rev().take_while(|&digit| digit == b'0').count();
    let text = digits_of(value);
    let digits = text.strip_prefix('-').unwrap_or(&text).as_bytes();
    if !matches!(digits.first(), Some(b'1'..=b'9')) {
        out.push_str(&text);
        return "";
    }
    if value < 0 {
        out.push('-');
    }
    // The power of ten of the first digit, from the smallest prefix.
    let exponent = digits.len() - 1 + 12 - usize::from(rules.decimals.min(12));
    let whole = exponent % 3 + 1;
    let mut unneeded = last_zeros(&text);
    if is_stepped && rules.is_linear {
        unneeded = unneeded.min(last_zeros(&digits_of(rules.step.saturating_abs().max(1))));
    }
    for place in 0..digits.len().saturating_sub(unneeded).max(whole) {
        if place == whole {
            out.push('.');
        }
        out.push(digits.get(place).map_or('0', |&digit| digit.into()));
    }
    si_prefix(exponent / 3)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn snapping_goes_to_the_next_multiple_on_either_side_of_zero() {
        let cases = [(23, 5), (25, 5), (23, -5), (25, -5), (-3, 5), (-3, -5), (i64::MAX, 5)];
        assert_eq!(cases.map(|(from, step)| snap(from, step)), [25, 30, 20, 20, 0, -5, i64::MAX]);
    }

    #[test]
    fn the_remainder_is_that_of_a_division() {
        for value in [i64::MIN, -1_000_003, -7, -1, 0, 6, 7, 1 << 40, i64::MAX] {
            for divisor in [1, 2, 7, 1_000, (1 << 40) + 1, i64::MAX] {
                assert_eq!(remainder(value, divisor as u64), value.rem_euclid(divisor));
            }
        }
    }

    #[test]
    fn the_series_goes_through_zero_and_to_the_ends() {
        let up = [-20, -1, 0, 2, 7, 50, i64::MAX].map(|from| one_two_five(from, 3));
        assert_eq!(up, [-10, 0, 1, 5, 10, 100, i64::MAX]);
        let down = [-20, 0, 1, 7, 100].map(|from| one_two_five(from, -3));
        assert_eq!(down, [-50, -1, 0, 5, 50]);
    }
}
