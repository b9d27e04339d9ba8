//! A number that is being typed on a keypad, kept as its text.

use heapless::string::StringView;
use monopage_core::Key;

use crate::menu::Edit;

/// Enough for any 64-bit value with its sign and point.
const LONGEST: usize = 21;

/// What has been typed in an edit. Without a keypad the compiler knows that it is nothing.
pub fn typed(edit: &Edit) -> &str {
    if Key::CAN_TYPE { edit.text() } else { "" }
}

/// The digits after the point, if there is one.
pub fn decimals_of(text: &str) -> Option<usize> {
    text.bytes().rev().position(|byte| byte == b'.')
}

/// Types `key` into `text`, and returns whether it is one that types. Left takes a character back.
pub fn take_key(key: Key, decimals: u8, text: &mut StringView<u8>) -> bool {
    let Some(character) = key.character() else {
        return Key::CAN_TYPE && key == Key::Left && text.pop().is_some();
    };
    let has_place = match (character, decimals_of(text)) {
        ('-', _) => text.is_empty(),
        ('.', typed) => typed.is_none(),
        (_, typed) => typed.is_none_or(|typed| typed < decimals.into()),
    };
    if has_place && text.len() < LONGEST {
        let _ = text.push(character);
    }
    true
}

/// What `text` says, as a count of its last decimal. `None` if it has no digit or is too large.
pub fn value(text: &str, decimals: u8) -> Option<i64> {
    let missing = usize::from(decimals).saturating_sub(decimals_of(text).unwrap_or(0));
    let mut value = None;
    for byte in text.bytes().filter(u8::is_ascii_digit) {
        value = Some(append(value.unwrap_or(0), byte - b'0')?);
    }
    let value = (0..missing).try_fold(value?, |value, _| append(value, 0))?;
    Some(if text.starts_with('-') { -value } else { value })
}

fn append(value: i64, digit: u8) -> Option<i64> {
    (value <= i64::MAX / 10).then(|| value * 10)?.checked_add(digit.into())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_text_counts_its_last_decimal() {
        let cases = [("205", 0), ("2.5", 2), ("-.5", 1), ("7.", 3), ("9223372036854775807", 0)];
        let values = [205, 250, -5, 7_000, i64::MAX].map(Some);
        assert_eq!(cases.map(|(text, decimals)| value(text, decimals)), values);
    }

    #[test]
    fn a_text_with_no_digit_or_too_many_has_no_value() {
        let cases = [("-", 0), (".", 2), ("9223372036854775808", 0), ("1", 19), ("1", u8::MAX)];
        assert_eq!(cases.map(|(text, decimals)| value(text, decimals)), [None; 5]);
    }
}
