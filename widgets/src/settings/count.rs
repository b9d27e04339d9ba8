//! The scale of a stored number. Most are stored as the value that they show, such as `21.5`. A
//! converted number or an index has no such value, so it is stored as a count: the integer in its
//! field. Read as each other, the two would differ by a power of ten.
//!
//! So a count ends in a point, and has a zero in front for each decimal that its item shows, as in
//! `0215.`. Firmware that knows nothing of this reads that as the same integer.

use super::Refusal;

/// Writes `value` as the count of an item that shows these `decimals`.
#[cfg(feature = "store")]
pub(crate) fn write(
    value: impl FnOnce(&mut monopage_core::TextWriter<'_>),
    decimals: u8,
    out: &mut monopage_core::TextWriter<'_>,
) {
    let mut number = heapless::String::<20, u8>::new();
    value(&mut monopage_core::TextWriter::new(&mut number));
    let digits = number.strip_prefix('-').inspect(|_| out.push('-')).unwrap_or(&number);
    (0..decimals).for_each(|_| out.push('0'));
    out.push_str(digits);
    out.push('.');
}

pub(crate) fn is_count(text: &str) -> bool {
    matches!(text.as_bytes(), [.., b'.'])
}

/// The decimals with which to read a stored `text`, for an item that shows these `decimals`. A count
/// is read, or a value taken as one, only while those stay the same: with more, it may be a finer count.
pub(crate) fn scale(text: &str, decimals: u8, wants_count: bool) -> Result<u8, Refusal> {
    let ([b'-', digits @ ..] | digits) = text.as_bytes();
    let (stored, scale) = match digits {
        [start @ .., _, b'.'] => (start.iter().take_while(|&&digit| digit == b'0').count(), 0),
        _ if !wants_count => return Ok(decimals),
        _ => match digits.iter().rev().position(|&byte| byte == b'.') {
            Some(places) => (places, decimals),
            None => return Ok(0),
        },
    };
    if stored == decimals.into() { Ok(scale) } else { Err(Refusal::OtherScale) }
}
