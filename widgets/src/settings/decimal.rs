//! Reads numbers that people type, without floats or division.

use super::Refusal;

/// The number in `text` as a count of its last decimal: "-1.5" with 2 `decimals` is -150. Without
/// its sign it has to fit 32 bits, so that a table with no wider number needs no wider arithmetic.
pub(crate) fn narrow(text: &str, decimals: u8) -> Result<i64, Refusal> {
    let size = i64::from(read_size::<u32>(text, decimals)?);
    Ok(if let [b'-', ..] = text.as_bytes() { -size } else { size })
}

/// [`narrow`] for any `i64`.
pub(crate) fn wide(text: &str, decimals: u8) -> Result<i64, Refusal> {
    let size: u64 = read_size(text, decimals)?;
    let signed =
        if text.starts_with('-') { 0_i64.checked_sub_unsigned(size) } else { size.try_into().ok() };
    signed.ok_or(Refusal::OutOfRange)
}

/// The most bytes in the text of a value of this type.
#[cfg(feature = "store")]
pub(crate) fn longest_of<T: monopage_core::Integer>() -> usize {
    let length = |end| super::bytes::measure(&|out| out.number(T::saturate(end), 0));
    length(i64::MIN).max(length(i64::MAX))
}

trait Size: Default {
    fn append(self, digit: u8) -> Result<Self, Refusal>;
}

macro_rules! sizes {
    ($($size:ty)*) => {$(
        impl Size for $size {
            fn append(self, digit: u8) -> Result<Self, Refusal> {
                let tens = (self <= Self::MAX / 10).then(|| self * 10);
                tens.and_then(|tens| tens.checked_add(digit.into())).ok_or(Refusal::OutOfRange)
            }
        }
    )*};
}

sizes!(u32 u64);

fn read_size<T: Size>(text: &str, decimals: u8) -> Result<T, Refusal> {
    let ([b'-' | b'+', digits @ ..] | digits) = text.as_bytes();
    if matches!(digits, [] | [b'.']) {
        return Err(Refusal::Malformed);
    }
    // The places that are left to fill. It is negative before the point.
    let (mut size, mut places, mut rest) = (T::default(), -1, digits.iter());
    loop {
        let byte = match rest.next() {
            Some(&byte) => byte,
            None if places == 0 => return Ok(size),
            None if places < 0 => b'.',
            None => b'0',
        };
        match byte.wrapping_sub(b'0') {
            _ if byte == b'.' && places < 0 => places = isize::from(decimals),
            10.. => return Err(Refusal::Malformed),
            digit if places != 0 => (size, places) = (size.append(digit)?, places - 1),
            0 => {}
            _ => return Err(Refusal::TooPrecise),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn decimals_are_filled_up_but_never_rounded_away() {
        for (text, value) in [("-1.5", -150), ("+2", 200), (".5", 50), ("7.", 700), ("1.2500", 125)]
        {
            assert_eq!(narrow(text, 2), Ok(value), "{text}");
        }
        assert_eq!(narrow("1.251", 2), Err(Refusal::TooPrecise));
        assert_eq!(narrow("1.2510", 2), Err(Refusal::TooPrecise));
    }

    #[test]
    fn anything_but_a_number_is_refused() {
        for text in ["", "-", ".", "1.2.3", "1,5", "1e3", "--1", "1 2", "0x10", "NaN"] {
            assert_eq!(narrow(text, 1), Err(Refusal::Malformed), "{text}");
        }
    }

    #[test]
    fn no_number_wraps_around() {
        assert_eq!(wide("9223372036854775807", 0), Ok(i64::MAX));
        assert_eq!(wide("-9223372036854775808", 0), Ok(i64::MIN));
        for text in ["9223372036854775808", "-9223372036854775809", "18446744073709551617"] {
            assert_eq!(wide(text, 0), Err(Refusal::OutOfRange), "{text}");
        }
        assert_eq!(wide("1", 255), Err(Refusal::OutOfRange));
        assert_eq!(narrow("-429496729.5", 1), Ok(-i64::from(u32::MAX)));
        for text in ["4294967296", "-4294967300", "10000000000"] {
            assert_eq!(narrow(text, 0), Err(Refusal::OutOfRange), "{text}");
        }
    }
}
