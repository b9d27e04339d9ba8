//! How a value stays one value on one line. The host program shares this, and it is not part of the
//! stable API.

use crate::Error;

/// Whether a value would be misread without quotes.
pub fn needs_quotes(value: &[u8]) -> bool {
    matches!(value, [] | b"ok")
        || value.iter().any(|&byte| matches!(byte, 0..=b' ' | b'"' | b'\\' | 0x7f))
}

/// Gives `put` the value in quotes, with `\"`, `\\`, and `\xHH` for a control character.
pub fn quote(value: &[u8], put: &mut impl FnMut(u8)) {
    put(b'"');
    for &(mut byte) in value {
        if byte.is_ascii_control() {
            put(b'\\');
            put(b'x');
            put(hex(byte >> 4));
            byte = hex(byte);
        } else if matches!(byte, b'"' | b'\\') {
            put(b'\\');
        }
        put(byte);
    }
    put(b'"');
}

/// Takes the quotes and escapes out of a value, in place. One without quotes is taken as it is.
///
/// # Errors
///
/// If it is empty, an escape is unknown, or the closing quote is not its last byte.
pub fn unquote(value: &mut [u8]) -> Result<&[u8], Error> {
    if value.first().ok_or(Error::BadArgument)? != &b'"' {
        return Ok(value);
    }
    let (mut from, mut to) = (1, 0);
    loop {
        let (byte, length) = match *value.get(from..).unwrap_or_default() {
            [b'"'] => return value.get(..to).ok_or(Error::BadArgument),
            [b'\\', byte @ (b'"' | b'\\'), ..] => (byte, 2),
            [b'\\', b'n', ..] => (b'\n', 2),
            [b'\\', b'x', high @ b'0'..=b'7', low, ..] => {
                let low = char::from(low).to_digit(16).ok_or(Error::BadArgument)?;
                (high << 4 | low as u8, 4)
            }
            [] | [b'"' | b'\\', ..] => return Err(Error::BadArgument),
            [byte, ..] => (byte, 1),
        };
        *value.get_mut(to).ok_or(Error::BadArgument)? = byte;
        (from, to) = (from + length, to + 1);
    }
}

/// The hex digit of the low four bits.
pub(crate) const fn hex(bits: u8) -> u8 {
    match bits & 15 {
        digit @ ..10 => b'0' + digit,
        digit => b'a' - 10 + digit,
    }
}

#[cfg(test)]
mod tests {
    use heapless::Vec;

    use super::*;

    #[test]
    fn every_ascii_byte_survives_quoting_on_one_line() {
        for byte in 0..0x80 {
            let mut line = Vec::<u8, 16>::new();
            quote(&[b'a', byte, b'1'], &mut |byte| line.extend([byte]));
            assert!(!line.iter().any(u8::is_ascii_control));
            assert_eq!(unquote(&mut line), Ok(&[b'a', byte, b'1'][..]));
        }
    }

    #[test]
    fn broken_quoting_is_refused() {
        for text in ["", "\"", "\"a", "\"a\"b", "\"a\\\"", "\"\\q\"", "\"\\x8f\"", "\"\\x1\""] {
            let mut line: Vec<u8, 16> = text.bytes().collect();
            assert_eq!(unquote(&mut line), Err(Error::BadArgument), "{text}");
        }
    }
}
