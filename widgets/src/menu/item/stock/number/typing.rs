//! A number that is being typed on a keypad, kept as its text.

use heapless::string::StringView;
use monopage_core::Key;

use super::Rules;
use crate::menu::Edit;
use crate::menu::item::edit::Refusal;

/// Enough for any 64-bit value with its sign and point.
const LONGEST: usize = 21;

/// What has been typed in an edit. Without a keypad the compiler knows that it is nothing.
pub fn typed(edit: &Edit) -> &str {
    if Key::CAN_TYPE { edit.text() } else { "" }
}

/// Why the entry was refused, if it just was.
pub(in crate::menu) fn refusal(edit: &Edit) -> Option<Refusal> {
    edit.refusal.filter(|_| Key::CAN_TYPE)
}

/// Whether an edit shows an entry, or why one was refused, in place of its value.
pub fn is_shown(edit: &Edit) -> bool {
    !typed(edit).is_empty() || refusal(edit).is_some()
}

/// The digits after the point, if there is one.
pub fn decimals_of(text: &str) -> Option<usize> {
    text.bytes().rev().position(|byte| byte == b'.')
}

/// Types `key` into `text`, and returns whether it is one that types. Left takes a character back.
pub fn take_key(key: Key, rules: &Rules, text: &mut StringView<u8>) -> bool {
    let Some(character) = key.character() else {
        return Key::CAN_TYPE && key == Key::Left && text.pop().is_some();
    };
    let has_place = match (character, decimals_of(text)) {
        ('-', _) => text.is_empty(),
        ('.', typed) => typed.is_none(),
        (_, typed) => typed.is_none_or(|typed| typed < rules.decimals.into()),
    };
    // No further digit could bring it back into range.
    let is_beyond = value(text, rules.decimals)
        .is_some_and(|value| value > rules.max.max(0) || value < rules.min.min(0));
    if has_place && !is_beyond && text.len() < LONGEST {
        let _ = text.push(character);
    }
    true
}

/// What `text` says, as a count of its last decimal, or the nearest that there is. `None` if it has
/// no digit.
pub fn value(text: &str, decimals: u8) -> Option<i64> {
    let missing = usize::from(decimals).saturating_sub(decimals_of(text).unwrap_or(0));
    let mut digits = text.bytes().filter(u8::is_ascii_digit).map(|digit| digit - b'0');
    let first = digits.next()?.into();
    let value = digits.chain(core::iter::repeat_n(0, missing)).fold(first, |value: i64, digit| {
        if value > i64::MAX / 10 { i64::MAX } else { (value * 10).saturating_add(digit.into()) }
    });
    Some(if text.starts_with('-') { -value } else { value })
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
    fn a_text_with_no_digit_has_no_value_and_one_with_too_many_the_greatest() {
        assert_eq!([value("-", 0), value(".", 2)], [None; 2]);
        let cases = [("9223372036854775808", 0), ("1", 19), ("1", u8::MAX)];
        assert_eq!(cases.map(|(text, decimals)| value(text, decimals)), [Some(i64::MAX); 3]);
    }
}
