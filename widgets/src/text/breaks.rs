//! Where a line may end. Chinese and Japanese have no spaces, and break between characters.

/// The bytes of `text` up to the first place where a line may end, with the space or `\n` there.
pub fn first_piece(text: &str) -> usize {
    // ASCII breaks only at its spaces, which takes no decoding to find.
    let plain = text.bytes().position(|byte| !matches!(byte, b'!'..=0x7f)).unwrap_or(text.len());
    match text.as_bytes().get(plain) {
        None => plain,
        Some(b' ' | b'\n') => plain + 1,
        Some(_) => first_piece_of_any(text),
    }
}

fn first_piece_of_any(text: &str) -> usize {
    let mut before = ' ';
    for (start, after) in text.char_indices() {
        if matches!(after, ' ' | '\n') {
            return start + 1;
        }
        if start > 0 && (is_wide(before) || is_wide(after)) && !opens(before) && !closes(after) {
            return start;
        }
        before = after;
    }
    text.len()
}

/// Ideographs, kana, their punctuation and the full-width forms. Korean breaks at its spaces.
#[inline(never)]
fn is_wide(character: char) -> bool {
    let code = u32::from(character);
    matches!(code, 0x2e80..=0x9fff | 0xf900..=0xfaff | 0xff00..=0xff9f | 0x2_0000..=0x3_ffff)
}

/// What must not end a line.
fn opens(character: char) -> bool {
    is_among(character, "([{‘“〈《「『【〔〖（［｛｢\u{a0}")
}

/// What must not begin a line.
pub fn closes(character: char) -> bool {
    is_among(character, "!%),.:;?]}’”…、。々〉》」』】〕〗・ー！％），．：；？］｝｡｣､\u{a0}")
}

fn is_among(character: char, set: &str) -> bool {
    set.chars().any(|member| member == character)
}
