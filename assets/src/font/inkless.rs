//! The characters that `monopage` draws without a glyph of their own.

/// What takes no room, such as line endings, joiners, direction marks and variation selectors.
pub(crate) fn is_invisible(character: char) -> bool {
    character.is_control() && character != '\t'
        || matches!(
            u32::from(character),
            0xad | 0x61c | 0x200b..=0x200f | 0x2028..=0x202e | 0x2060..=0x206f | 0xfe00..=0xfe0f | 0xfeff | 0xe_0000..=0xe_01ef
        )
}

/// What is drawn as a space.
pub(crate) fn is_space(character: char) -> bool {
    character.is_whitespace() && !is_invisible(character)
}

/// What a font of letters may have a picture for, though no text means it to be seen. The other
/// control codes are asked for on purpose, as the symbols of code page 437 are.
pub(crate) fn hides_its_glyph(character: char) -> bool {
    matches!(character, '\t' | '\n' | '\r') || is_invisible(character) && !character.is_control()
}
