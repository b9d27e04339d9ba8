//! Text as the bytes that a storage or a serial line holds. This is not part of the stable API.

use monopage_core::TextWriter;

/// Writes `bytes` to an empty `out`, and returns whether they were UTF-8 and fitted. It takes a
/// quarter of the flash of `str::from_utf8`.
pub fn decode(bytes: &[u8], out: &mut TextWriter<'_>) -> bool {
    let mut rest = bytes.iter().map(|&byte| u32::from(byte));
    while let Some(first) = rest.next() {
        // Each one that follows the first byte's top bit stands for a further byte.
        let (mut code, mut more) = (first & 0x7f, first >> 1 & 0x40);
        while code & more != 0 {
            (code, more) = ((code ^ more) << 6 | rest.next().unwrap_or(0) & 0x3f, more << 5);
        }
        out.push(char::from_u32(code).unwrap_or_default());
    }
    // Whatever was wrong with them has not come out the same.
    out.as_str().as_bytes() == bytes
}

/// The length of what `write` writes, up to 255.
#[cfg(feature = "store")]
pub(crate) fn measure(write: &dyn Fn(&mut TextWriter<'_>)) -> usize {
    let mut text = heapless::String::<255, u8>::new();
    write(&mut TextWriter::new(&mut text));
    text.len()
}

pub(crate) const HASH_START: u32 = 0x811c_9dc5;

pub(crate) const fn hash_step(hash: u32, byte: u8) -> u32 {
    (hash ^ byte as u32).wrapping_mul(0x0100_0193)
}

/// The 32-bit FNV-1a hash of a text.
pub fn hash(text: &str) -> u32 {
    hash_bytes(text.as_bytes())
}

/// The same of any bytes.
pub fn hash_bytes(bytes: &[u8]) -> u32 {
    bytes.iter().copied().fold(HASH_START, hash_step)
}

#[cfg(test)]
mod tests {
    use heapless::String;

    use super::*;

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
