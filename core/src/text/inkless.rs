//! The characters that have no ink, in a font that has no glyph of its own for them.

/// What takes the place of such a character.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Inkless {
    Nothing,
    Space,
}

use Inkless::{Nothing, Space};

/// `monopage-assets` has the same list, and a test that compares the two.
static RANGES: [u32; 18] = [
    range(0x09, 0x09, Space),
    range(0x00, 0x1f, Nothing),
    range(0x7f, 0x9f, Nothing),
    range(0xa0, 0xa0, Space),
    range(0xad, 0xad, Nothing),   // The soft hyphen.
    range(0x300, 0x36f, Nothing), // Accents, which leave their letter bare.
    range(0x61c, 0x61c, Nothing), // The Arabic direction mark.
    range(0x1680, 0x1680, Space),
    range(0x2000, 0x200a, Space),
    range(0x200b, 0x200f, Nothing), // Zero-width spaces, joiners and direction marks.
    range(0x2028, 0x202e, Nothing), // Line endings and more direction marks.
    range(0x202f, 0x202f, Space),
    range(0x205f, 0x205f, Space),
    range(0x2060, 0x206f, Nothing), // The word joiner and its like.
    range(0x3000, 0x3000, Space),
    range(0xfe00, 0xfe0f, Nothing),     // Variation selectors.
    range(0xfeff, 0xfeff, Nothing),     // The byte-order mark.
    range(0xe_0000, 0xe_01ef, Nothing), // Tags and more variation selectors.
];

/// One word, where a tuple would take three.
const fn range(first: u32, last: u32, kind: Inkless) -> u32 {
    first << 12 | (last - first) << 1 | kind as u32
}

impl Inkless {
    pub fn of(code: u32) -> Option<Self> {
        let range =
            RANGES.iter().find(|&range| code.wrapping_sub(range >> 12) <= range << 20 >> 21)?;
        Some(if range & 1 == Space as u32 { Space } else { Nothing })
    }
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
