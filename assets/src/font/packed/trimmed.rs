//! The layout of `monopage::Font`: each glyph trimmed to its ink.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use crate::Error;
use crate::font::glyph::Glyph;

/// A glyph is the offset of its ink, above the index of its shape in these low bits.
const SHAPE_BITS: u32 = 12;

/// Longer overlaps between glyphs are too rare to look for.
const MAX_OVERLAP: usize = 8;

pub(super) struct Trimmed {
    pub overhang: u8,
    pub glyphs: Vec<u32>,
    /// The advance, then the left, top, width and height of the ink. Glyphs share them.
    pub shapes: Vec<[u8; 5]>,
    pub ink: Vec<u8>,
}

impl Trimmed {
    pub fn new(glyphs: &[&Glyph], line: &Range<i32>) -> Result<Self, Error> {
        let shape = |glyph: &Glyph| {
            let top = if glyph.ink.is_blank() { 0 } else { glyph.top - line.start };
            let (width, height) = (glyph.ink.width as u8, glyph.ink.height as u8);
            [glyph.advance as u8, glyph.left as u8, top as u8, width, height]
        };
        let all = || glyphs.iter().copied();
        let shapes = Vec::from_iter(all().map(shape).collect::<BTreeSet<_>>());
        let ink = Ink::new(all().map(|glyph| glyph.ink.pages()).collect());
        if shapes.len() > 1 << SHAPE_BITS || ink.bytes.len() >= 1 << (32 - SHAPE_BITS) {
            return Err(Error::new(
                "the glyphs pass the limit of 1 MiB, or of 4,096 different sizes and positions; \
                 choose fewer characters",
            ));
        }
        let pack = |glyph: &Glyph| {
            let index = shapes.partition_point(|other| *other < shape(glyph));
            (ink.offsets[&glyph.ink.pages()] << SHAPE_BITS | index) as u32
        };
        let overhang = all().map(Glyph::overhang).max().unwrap_or(0) as u8;
        Ok(Self { overhang, glyphs: all().map(pack).collect(), shapes, ink: ink.bytes })
    }

    /// With the font's own struct, on a 32-bit target.
    pub fn flash(&self) -> usize {
        40 + size_of_val(&*self.glyphs) + size_of_val(&*self.shapes) + self.ink.len()
    }
}

/// All glyphs' pixels, laid end to end so that they share bytes: equal ones are stored once, and
/// each is followed by one that begins as it ends, if there is any.
struct Ink {
    bytes: Vec<u8>,
    offsets: BTreeMap<Vec<u8>, usize>,
}

impl Ink {
    fn new(mut pending: BTreeSet<Vec<u8>>) -> Self {
        let (mut bytes, mut offsets) = (Vec::new(), BTreeMap::new());
        let longest_overlap = |bytes: &[u8], pending: &BTreeSet<Vec<u8>>| {
            (bytes.len().saturating_sub(MAX_OVERLAP)..=bytes.len()).find_map(|offset| {
                let tail = &bytes[offset..];
                let next = pending.range(tail.to_vec()..).next()?;
                next.starts_with(tail).then(|| (offset, next.clone()))
            })
        };
        while let Some((offset, pages)) = longest_overlap(&bytes, &pending) {
            bytes.truncate(offset);
            bytes.extend(&pages);
            pending.remove(&pages);
            offsets.insert(pages, offset);
        }
        Self { bytes, offsets }
    }
}
