//! Text as the bytes that a storage or a serial line holds. This is not part of the stable API.

use monopage_core::TextWriter;

/// Whether two words differ at most in the case of ASCII letters.
#[inline(never)] // Called in many places.
pub fn is_same_word(one: &[u8], other: &[u8]) -> bool {
    let is_same =
        |(one, other): (&u8, &u8)| one == other || one ^ other == 0x20 && one.is_ascii_alphabetic();
    one.len() == other.len() && one.iter().zip(other).all(is_same)
}

/// Which of the `words`, with spaces between them, `word` is in either case.
#[inline(never)]
pub fn position(words: &str, word: &[u8]) -> Option<usize> {
    words.as_bytes().split(|&byte| byte == b' ').position(|known| is_same_word(known, word))
}

/// Writes `bytes` to an empty `out`, and returns whether they were UTF-8 and fitted. It takes a
/// quarter of the flash of `str::from_utf8`.
#[inline(never)]
pub fn decode(bytes: &[u8], out: &mut TextWriter<'_>) -> bool {
    let (mut code, mut missing) = (0, 0);
    for &byte in bytes {
        let (so_far, mask, more) = match byte {
            ..0x80 => (0, 0x7f, 0),
            0x80..0xc0 => (code << 6, 0x3f, missing - 1),
            0xc0..0xe0 => (0, 0x1f, 1),
            0xe0..0xf0 => (0, 0x0f, 2),
            _ => (0, 0x07, 3),
        };
        (code, missing) = (so_far | u32::from(byte & mask), more);
        if missing == 0 {
            out.push(char::from_u32(code).unwrap_or_default());
        }
    }
    // Whatever was wrong with them has not come out the same.
    out.as_str().as_bytes() == bytes
}

/// The 32-bit FNV-1a hash of some bytes.
pub fn hash(bytes: impl Iterator<Item = u8>) -> u32 {
    bytes.fold(0x811c_9dc5, |hash, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193))
}

/// The number that stands for a key in flash.
#[inline(never)]
pub fn key_id(key: &str) -> u32 {
    hash(key.bytes().map(|byte| byte.to_ascii_lowercase()))
}

#[cfg(test)]
mod tests {
    use heapless::String;

    use super::*;

    #[test]
    fn only_the_case_of_letters_is_overlooked() {
        let is_same = |one: &str, other: &str| is_same_word(one.as_bytes(), other.as_bytes());
        assert!(is_same("Type K", "tYPE k"));
        assert!(!is_same("[", "{") && !is_same("ä", "Ä") && !is_same("a", "ab"));
    }

    #[test]
    #[expect(clippy::indexing_slicing, reason = "it is a test")]
    fn decoding_agrees_with_the_standard_library() {
        const EDGES: [u8; 18] = [
            0, 0x7f, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc0, 0xc2, 0xdf, 0xe0, 0xed, 0xef, 0xf0,
            0xf4, 0xf5, 0xff,
        ];
        for number in 0..EDGES.len().pow(4) {
            let four = [0, 1, 2, 3].map(|at| EDGES[number / EDGES.len().pow(at) % EDGES.len()]);
            let mut text = String::<4, u8>::new();
            let is_text = decode(&four, &mut TextWriter::new(&mut text));
            assert_eq!(is_text.then_some(text.as_str()), str::from_utf8(&four).ok());
        }
    }
}
