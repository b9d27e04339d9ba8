//! The characters that have no ink, in a font that has no glyph of its own for them.

use core::ops::RangeInclusive;

/// What takes the place of such a character.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Inkless {
    Nothing,
    Space,
}

use Inkless::{Nothing, Space};

// `monopage-assets` has the same lists, and a test that compares them. Each pair is the first and
// the last of a run.
static SPACES: [(u16, u16); 7] = [
    (0x09, 0x09),
    (0xa0, 0xa0),
    (0x1680, 0x1680),
    (0x2000, 0x200a),
    (0x202f, 0x202f),
    (0x205f, 0x205f),
    (0x3000, 0x3000),
];

static INVISIBLE: [(u16, u16); 10] = [
    (0x00, 0x1f),
    (0x7f, 0x9f),
    (0xad, 0xad),     // The soft hyphen.
    (0x300, 0x36f),   // Accents, which leave their letter bare.
    (0x61c, 0x61c),   // The Arabic direction mark.
    (0x200b, 0x200f), // Zero-width spaces, joiners and direction marks.
    (0x2028, 0x202e), // Line endings and more direction marks.
    (0x2060, 0x206f), // The word joiner and its like.
    (0xfe00, 0xfe0f), // Variation selectors.
    (0xfeff, 0xfeff), // The byte-order mark.
];

/// Tags and more variation selectors, the one run that does not fit in 16 bits.
const TAGS: RangeInclusive<u32> = 0xe_0000..=0xe_01ef;

impl Inkless {
    pub fn of(code: u32) -> Option<Self> {
        if is_in(&SPACES, code) {
            return Some(Space);
        }
        (is_in(&INVISIBLE, code) || TAGS.contains(&code)).then_some(Nothing)
    }
}

fn is_in(runs: &[(u16, u16)], code: u32) -> bool {
    runs.iter().any(|&(first, last)| (first.into()..=last.into()).contains(&code))
}

pub(super) const fn is_accent(code: u32) -> bool {
    matches!(code, 0x300..=0x36f)
}

/// Whether a byte is a whole character that takes one cell, whatever the font.
pub(super) const fn is_printable_ascii(byte: u8) -> bool {
    matches!(byte, b' '..=b'~')
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn white_space_is_a_space_unless_it_ends_a_line() {
        for character in '\0'..=char::MAX {
            let ends_line = matches!(character, '\n'..='\r' | '\u{85}' | '\u{2028}' | '\u{2029}');
            let is_space = character.is_whitespace() && !ends_line && character != ' ';
            let kind = Inkless::of(character.into());
            assert_eq!(kind == Some(Space), is_space, "{character:?}");
            if ends_line || character.is_control() && !is_space {
                assert_eq!(kind, Some(Nothing), "{character:?}");
            }
        }
    }
}
