//! The layout of `monopage::FixedFont`: each glyph as cells of 5x16 pixels.

use std::ops::Range;

use crate::font::glyph::Glyph;

type Cell = [u16; 5];

pub(super) struct Cells {
    pub advance: u8,
    /// A glyph that needs no drawing.
    pub blank: u8,
    /// Whether a glyph is two cells wide, and may have lower rows.
    pub large: bool,
    pub cells: Vec<Cell>,
    /// Where each glyph's rows from 16 on are, counted in glyphs, or 0 if they are blank.
    pub lower: Vec<u8>,
}

impl Cells {
    /// `None` unless the glyphs all have one advance, keep inside it, and fit in 10x32 pixels.
    pub fn new(glyphs: &[&Glyph], line: &Range<i32>) -> Option<Self> {
        let advance = glyphs.first()?.advance;
        let is_regular = |glyph: &&Glyph| glyph.advance == advance && glyph.overhang() == 0;
        let width = glyphs.iter().map(|glyph| glyph.left + glyph.ink.width as i32).max()?;
        if width > 10 || line.len() > 32 || !glyphs.iter().all(is_regular) {
            return None;
        }
        let large = width > 5 || line.len() > 16;
        let band = |glyph: &Glyph, top: i32| -> Vec<Cell> {
            let lefts = if large { &[0, 5][..] } else { &[0] };
            lefts.iter().map(|&left| cell(glyph, left, line.start + top)).collect()
        };
        let mut bands: Vec<_> = glyphs.iter().map(|glyph| band(glyph, 0)).collect();
        let mut lower = Vec::new();
        for (index, glyph) in glyphs.iter().enumerate() {
            let below = band(glyph, 16);
            if below.as_flattened().iter().any(|&column| column != 0) {
                lower.resize(index, 0);
                lower.push(u8::try_from(bands.len()).ok()?);
                bands.push(below);
            }
        }
        // With no blank glyph, the index must be past the last.
        let blank = glyphs.iter().position(|glyph| glyph.ink.is_blank()).unwrap_or(glyphs.len());
        Some(Self {
            advance: advance as u8,
            blank: blank.try_into().ok()?,
            large,
            cells: bands.concat(),
            lower,
        })
    }

    /// With the font's own struct, on a 32-bit target.
    pub fn flash(&self) -> usize {
        44 + size_of_val(&*self.cells) + self.lower.len()
    }
}

/// The cell whose top left corner is at (`left`, `top`) from the pen.
fn cell(glyph: &Glyph, left: i32, top: i32) -> Cell {
    let is_lit =
        |x: i32, y: i32| match (usize::try_from(x - glyph.left), usize::try_from(y - glyph.top)) {
            (Ok(x), Ok(y)) => glyph.ink.is_lit(x, y),
            _ => false,
        };
    std::array::from_fn(|x| {
        (0..16).filter(|y| is_lit(left + x as i32, top + y)).map(|y| 1 << y).sum()
    })
}
