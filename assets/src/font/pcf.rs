//! The Portable Compiled Format, in which X11's fonts are installed.

use std::collections::BTreeMap;

use super::contents::{Contents, Stored, stated_encoding};
use crate::input::Input;

const PROPERTIES: u32 = 1 << 0;
const ACCELERATORS: u32 = 1 << 1;
const METRICS: u32 = 1 << 2;
const BITMAPS: u32 = 1 << 3;
const ENCODINGS: u32 = 1 << 5;
const GLYPH_NAMES: u32 = 1 << 7;
const BDF_ACCELERATORS: u32 = 1 << 8;

// The bits of a table's format.
const BIG_ENDIAN: u32 = 1 << 2;
const TOP_BIT_FIRST: u32 = 1 << 3;
const COMPRESSED_METRICS: u32 = 1 << 8;

const NO_GLYPH: u32 = 0xffff;

/// Names may overlap, so longer ones could take far more memory than the file.
const MAX_NAME: usize = 128;

type Result<T> = std::result::Result<T, &'static str>;

const ENDS_TOO_SOON: &str = "a table ends too soon";

pub(crate) fn is_pcf(input: &Input) -> bool {
    input.bytes.starts_with(b"\x01fcp")
}

pub(super) fn parse(file: &[u8]) -> Result<Contents> {
    let needed = |kind| Table::find(file, kind)?.ok_or("a table is missing");
    let mut accelerators = needed(BDF_ACCELERATORS).or_else(|_| needed(ACCELERATORS))?;
    accelerators.take(8)?;
    let mut distance = || accelerators.unsigned(4).map(|rows| i32::from(rows as i16));
    let (ascent, descent) = (distance()?, distance()?);

    let (mut metrics, mut bitmaps) = (needed(METRICS)?, needed(BITMAPS)?);
    let count = metrics.unsigned(if metrics.format & COMPRESSED_METRICS != 0 { 2 } else { 4 })?;
    if bitmaps.unsigned(4)? != count {
        return Err("the numbers of metrics and bitmaps differ");
    }
    let mut names = Table::find(file, GLYPH_NAMES)?.map_or(Ok(Vec::new()), names)?.into_iter();
    let mut glyphs = Vec::new();
    for _ in 0..count {
        let stored =
            stored(metrics.metrics()?, bitmaps.unsigned(4)? as usize, 8 << (bitmaps.format & 3));
        glyphs.push((names.next().unwrap_or_default(), stored));
    }
    let properties = properties(needed(PROPERTIES)?)?;
    Ok(Contents {
        line: -ascent..descent,
        encoding: stated_encoding(|name| properties.get(name).map(String::as_str)),
        glyphs,
        numbers: numbers(needed(ENCODINGS)?)?,
        rows: rows(bitmaps)?,
        loss: None,
    })
}

fn stored(
    [left, right, advance, ascent, descent]: [i32; 5],
    start: usize,
    row_bits: usize,
) -> std::result::Result<Stored, String> {
    let (Ok(width), Ok(height)) =
        (usize::try_from(right - left), usize::try_from(ascent + descent))
    else {
        return Err("it has a negative size".into());
    };
    Ok(Stored {
        advance,
        left,
        top: -ascent,
        width,
        height,
        start,
        stride: width.next_multiple_of(row_bits),
    })
}

/// What follows the bitmaps' offsets, with the leftmost pixel moved to the first byte's top bit.
fn rows(mut bitmaps: Table<'_>) -> Result<Vec<u8>> {
    // It states its length for each of the four paddings.
    let lengths = [(); 4].map(|()| bitmaps.unsigned(4));
    let format = bitmaps.format;
    let mut rows = bitmaps.take(lengths[format as usize & 3]? as usize)?.to_vec();
    if format & TOP_BIT_FIRST == 0 {
        rows.iter_mut().for_each(|byte| *byte = byte.reverse_bits());
    }
    if (format & TOP_BIT_FIRST == 0) != (format & BIG_ENDIAN == 0) {
        rows.chunks_exact_mut(1 << (format >> 4 & 3)).for_each(<[u8]>::reverse);
    }
    Ok(rows)
}

/// A grid of glyphs by the low and the high byte of their numbers.
fn numbers(mut table: Table<'_>) -> Result<BTreeMap<u32, usize>> {
    let (lows, highs) =
        (table.unsigned(2)?..=table.unsigned(2)?, table.unsigned(2)?..=table.unsigned(2)?);
    if *lows.end().max(highs.end()) > 0xff {
        return Err("a glyph's number has more than two bytes");
    }
    let _default_glyph = table.take(2)?;
    let mut numbers = BTreeMap::new();
    for number in highs.flat_map(|high| lows.clone().map(move |low| high << 8 | low)) {
        match table.unsigned(2)? {
            NO_GLYPH => {}
            index => drop(numbers.insert(number, index as usize)),
        }
    }
    Ok(numbers)
}

fn names(mut table: Table<'_>) -> Result<Vec<String>> {
    let offsets = (0..table.unsigned(4)?).map(|_| table.unsigned(4)).collect::<Result<Vec<_>>>()?;
    let strings = table.strings()?;
    Ok(offsets.into_iter().map(|offset| string(strings, offset)).collect())
}

/// Those whose values are texts.
fn properties(mut table: Table<'_>) -> Result<BTreeMap<String, String>> {
    let (count, mut offsets) = (table.unsigned(4)?, Vec::new());
    for _ in 0..count {
        let (name, is_text, value) =
            (table.unsigned(4)?, table.unsigned(1)? != 0, table.unsigned(4)?);
        offsets.extend(is_text.then_some((name, value)));
    }
    let _padding = table.take(count.wrapping_neg() as usize % 4)?;
    let strings = table.strings()?;
    Ok(offsets
        .into_iter()
        .map(|(name, value)| (string(strings, name), string(strings, value)))
        .collect())
}

fn string(strings: &[u8], offset: u32) -> String {
    let bytes = strings.get(offset as usize..).unwrap_or_default().iter().take(MAX_NAME);
    bytes.take_while(|&&byte| byte != 0).map(|&byte| char::from(byte)).collect()
}

struct Table<'a> {
    format: u32,
    rest: &'a [u8],
}

impl<'a> Table<'a> {
    fn find(file: &'a [u8], wanted: u32) -> Result<Option<Self>> {
        let mut contents = Table { format: 0, rest: file };
        let _mark = contents.take(4)?;
        for _ in 0..contents.unsigned(4)? {
            let kind = contents.unsigned(4)?;
            // The usual compiler overstates the last table's size, so the file's end is the bound.
            let _format_and_size = contents.take(8)?;
            let offset = contents.unsigned(4)? as usize;
            if kind == wanted {
                let mut table = Table { format: 0, rest: file.get(offset..).ok_or(ENDS_TOO_SOON)? };
                table.format = table.unsigned(4)?;
                return Ok(Some(table));
            }
        }
        Ok(None)
    }

    fn take(&mut self, length: usize) -> Result<&'a [u8]> {
        self.rest.split_off(..length).ok_or(ENDS_TOO_SOON)
    }

    fn unsigned(&mut self, length: usize) -> Result<u32> {
        let (bytes, append) =
            (self.take(length)?.iter(), |high: u32, &low| high << 8 | u32::from(low));
        Ok(if self.format & BIG_ENDIAN != 0 {
            bytes.fold(0, append)
        } else {
            bytes.rfold(0, append)
        })
    }

    fn strings(&mut self) -> Result<&'a [u8]> {
        let length = self.unsigned(4)?;
        self.take(length as usize)
    }

    /// The left and right edge, the advance, the ascent and the descent.
    fn metrics(&mut self) -> Result<[i32; 5]> {
        let (mut metrics, is_compressed) = ([0; 5], self.format & COMPRESSED_METRICS != 0);
        for metric in &mut metrics {
            *metric = if is_compressed {
                self.unsigned(1)? as i32 - 0x80
            } else {
                (self.unsigned(2)? as i16).into()
            };
        }
        let _attributes = self.take(if is_compressed { 0 } else { 2 })?;
        Ok(metrics)
    }
}
