//! The characters that have no ink, in a font that has no glyph of its own for them.

use core::ops::RangeInclusive;

/// What takes the place of such a character.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Inkless {
    Nothing,
    Space,
}

use Inkless::{Nothing, Space};

/// Neighbouring characters of one kind, in a single word.
struct Run {
    first: u16,
    len: u8,
    kind: Inkless,
}

const fn run(first: u16, last: u16, kind: Inkless) -> Run {
    Run { first, len: (last - first + 1) as u8, kind }
}

/// `monopage-assets` has the same list, and a test that compares the two.
static RUNS: [Run; 17] = [
    run(0x09, 0x09, Space),
    run(0x00, 0x1f, Nothing),
    run(0x7f, 0x9f, Nothing),
    run(0xa0, 0xa0, Space),
    run(0xad, 0xad, Nothing),   // The soft hyphen.
    run(0x300, 0x36f, Nothing), // Accents, which leave their letter bare.
    run(0x61c, 0x61c, Nothing), // The Arabic direction mark.
    run(0x1680, 0x1680, Space),
    run(0x2000, 0x200a, Space),
    run(0x200b, 0x200f, Nothing), // Zero-width spaces, joiners and direction marks.
    run(0x2028, 0x202e, Nothing), // Line endings and more direction marks.
    run(0x202f, 0x202f, Space),
    run(0x205f, 0x205f, Space),
    run(0x2060, 0x206f, Nothing), // The word joiner and its like.
    run(0x3000, 0x3000, Space),
    run(0xfe00, 0xfe0f, Nothing), // Variation selectors.
    run(0xfeff, 0xfeff, Nothing), // The byte-order mark.
];

/// Tags and more variation selectors, the one run that does not fit in 16 bits.
const TAGS: RangeInclusive<u32> = 0xe_0000..=0xe_01ef;

impl Inkless {
    pub fn of(code: u32) -> Option<Self> {
        let run = RUNS.iter().find(|run| code.wrapping_sub(run.first.into()) < run.len.into());
        run.map(|run| run.kind).or(TAGS.contains(&code).then_some(Nothing))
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
