//! Reads numbers that people type, without floats or division.

use super::Refusal;

/// The number in `text` as a count of its last decimal: "-1.5" with 2 `decimals` is -150.
pub(crate) fn parse(text: &str, decimals: u8) -> Result<i64, Refusal> {
    let (is_negative, digits) = match text.as_bytes() {
        [b'-', digits @ ..] => (true, digits),
        [b'+', digits @ ..] | digits => (false, digits),
    };
    let (mut magnitude, mut missing, mut after_point) = (0, decimals, false);
    let mut verdict = Err(Refusal::Malformed);
    for &byte in digits {
        match byte {
            b'.' if !after_point => after_point = true,
            b'0'..=b'9' if after_point && missing == 0 => {
                if byte != b'0' {
                    verdict = Err(Refusal::TooPrecise);
                }
            }
            b'0'..=b'9' => {
                append(&mut magnitude, byte - b'0');
                verdict = Ok(());
                missing -= u8::from(after_point);
            }
            _ => return Err(Refusal::Malformed),
        }
    }
    verdict?;
    (0..missing).for_each(|_| append(&mut magnitude, 0));
    let value = if is_negative { magnitude.wrapping_neg() } else { magnitude } as i64;
    if value == 0 || (value < 0) == is_negative { Ok(value) } else { Err(Refusal::OutOfRange) }
}

/// Past what an `i64` holds, it stays there.
#[inline(never)] // Inlined, its 64 bits take all the registers of a small core.
fn append(magnitude: &mut u64, digit: u8) {
    const LIMIT: u64 = 1 << 60;
    const TOO_LARGE: u64 = i64::MIN.unsigned_abs() + 1;
    *magnitude = if *magnitude < LIMIT { *magnitude * 10 + u64::from(digit) } else { TOO_LARGE };
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn decimals_are_filled_up_but_never_rounded_away() {
        for (text, value) in [("-1.5", -150), ("+2", 200), (".5", 50), ("7.", 700), ("1.2500", 125)]
        {
            assert_eq!(parse(text, 2), Ok(value), "{text}");
        }
        assert_eq!(parse("1.251", 2), Err(Refusal::TooPrecise));
        assert_eq!(parse("1.2510", 2), Err(Refusal::TooPrecise));
    }

    #[test]
    fn anything_but_a_number_is_refused() {
        for text in ["", "-", ".", "1.2.3", "1,5", "1e3", "--1", "1 2", "0x10", "NaN"] {
            assert_eq!(parse(text, 1), Err(Refusal::Malformed), "{text}");
        }
    }

    #[test]
    fn no_number_wraps_around() {
        assert_eq!(parse("9223372036854775807", 0), Ok(i64::MAX));
        assert_eq!(parse("-9223372036854775808", 0), Ok(i64::MIN));
        for text in ["9223372036854775808", "-9223372036854775809", "18446744073709551617"] {
            assert_eq!(parse(text, 0), Err(Refusal::OutOfRange), "{text}");
        }
        assert_eq!(parse("1", 255), Err(Refusal::OutOfRange));
    }
}
