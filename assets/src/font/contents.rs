//! What the readers of BDF, PCF and Adafruit GFX files give.

use std::collections::BTreeMap;
use std::ops::Range;

/// What a reader finds in a file.
#[derive(Default)]
pub(super) struct Contents {
    pub line: Range<i32>,
    pub encoding: Option<String>,
    /// Each with its name. A damaged one matters only if it is asked for.
    pub glyphs: Vec<(String, Result<Stored, String>)>,
    /// Which glyph has each number.
    pub numbers: BTreeMap<u32, usize>,
    /// Every glyph's rows, with the leftmost pixel in a byte's top bit.
    pub rows: Vec<u8>,
    /// Damage that may have taken glyphs with it.
    pub loss: Option<String>,
}

/// A glyph as the file has it. Few of a large font's are ever unpacked.
pub(super) struct Stored {
    pub advance: i32,
    pub left: i32,
    pub top: i32,
    pub width: usize,
    pub height: usize,
    /// The byte at which it starts, and the bits from one row to the next.
    pub start: usize,
    pub stride: usize,
}

/// From the properties, or else from the last two of the 14 fields in an X font name.
pub(super) fn stated_encoding<'a>(property: impl Fn(&str) -> Option<&'a str>) -> Option<String> {
    if let Some(registry) = property("CHARSET_REGISTRY").filter(|registry| !registry.is_empty()) {
        return Some(format!("{registry}-{}", property("CHARSET_ENCODING").unwrap_or_default()));
    }
    let name = property("FONT")?.strip_prefix('-')?.splitn(13, '-').nth(12)?;
    (name.len() > 1).then(|| name.into())
}
