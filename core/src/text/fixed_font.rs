use super::Charset;
use super::charset::continues_character;
use super::inkless::is_printable_ascii;
use crate::canvas::{Cell, Strip};
use crate::{Canvas, Typeface};

type DrawGlyph = fn(&FixedFont, &mut Strip<'_>, usize, i32);

/// Keeps a text's width in range.
const MOST_CELLS: u32 = 1 << 22;

/// A fixed-width font of up to 10x32 pixels. It is about twice as fast to draw as a
/// [`Font`](crate::Font), so `monopage-assets` makes one where that takes little more flash.
#[derive(Debug)]
#[repr(C)] // The small fields first, where short load instructions reach them.
pub struct FixedFont {
    charset: Charset,
    height: u8,
    advance: u8,
    /// A glyph with no ink.
    blank: u8,
    /// A pointer, so that a program with no large font does not link it.
    draw_large: Option<DrawGlyph>,
    /// One of these is empty.
    small: &'static [Cell],
    large: &'static [[Cell; 2]],
    lower: &'static [u8],
}

impl FixedFont {
    /// For generated code. A glyph is one cell, or two side by side if the font is `large`. Then
    /// `lower` tells where its rows from 16 on are, as if they were a later glyph, or is 0.
    #[doc(hidden)]
    pub const fn from_parts(
        [height, advance, blank, large]: [u8; 4],
        charset: Charset,
        cells: &'static [[u16; 5]],
        lower: &'static [u8],
    ) -> Self {
        let (draw_large, small, large): (Option<DrawGlyph>, &[_], &[_]) = match large {
            0 => (None, cells, &[]),
            _ => (Some(Self::draw_large), &[], cells.as_chunks().0),
        };
        Self { charset, height, advance, blank, draw_large, small, large, lower }
    }

    fn draw_large(&self, strip: &mut Strip<'_>, glyph: usize, x: i32) {
        if let Some(&lower @ 1..) = self.lower.get(glyph)
            && let Some(pair) = self.large.get(usize::from(lower))
        {
            strip.light_columns(x, pair.as_flattened(), 16);
        }
        if let Some(pair) = self.large.get(glyph) {
            strip.light_pair(x, pair);
        }
    }

    /// Draws small glyphs in the strip's page, or large ones in all of its pages.
    fn draw_glyphs(&self, strip: &mut Strip<'_>, mut text: &[u8]) {
        let mut x = strip.x;
        while !text.is_empty() && x < strip.width as i32 {
            let Some(glyph) = self.charset.take(&mut text) else { continue };
            if glyph != self.blank.into() {
                if let Some(cell) = self.small.get(glyph) {
                    strip.light_cell(x, cell);
                } else if let Some(draw_large) = self.draw_large {
                    draw_large(self, strip, glyph, x);
                }
            }
            x += i32::from(self.advance);
        }
    }
}

impl Typeface for FixedFont {
    fn height(&self) -> i32 {
        self.height.into()
    }

    fn width(&self, text: &str) -> i32 {
        let (mut bytes, mut cells) = (text.as_bytes().iter(), text.len() as u32);
        while let Some(&byte) = bytes.next() {
            if !is_printable_ascii(byte) && self.charset.decode(byte, bytes.as_slice()).is_none() {
                cells -= 1;
            }
        }
        (cells.min(MOST_CELLS) * u32::from(self.advance)) as i32
    }

    fn overhang(&self) -> i32 {
        0
    }

    fn contains(&self, character: char) -> bool {
        self.charset.contains(character)
    }

    fn draw(&self, canvas: &mut Canvas<'_>, x: i32, y: i32, text: &str) {
        if let Some(accents) = self.charset.accents()
            && (accents.set)(accents, self, text, Some((canvas, x, y))).is_some()
        {
            return;
        }
        let Some(strip) = &mut canvas.strip(x, y, self.height()) else { return };
        let mut text = text.as_bytes();
        if strip.x <= -i32::from(self.advance) {
            text = skip_unseen(text, &mut strip.x, self.advance.into());
        }
        loop {
            self.draw_glyphs(strip, text);
            if self.draw_large.is_some() || !strip.descend() {
                break;
            }
        }
    }
}

/// Moves `x` and `text` past the characters that end before column 0. It stops at one that may
/// take no cell, and leaves the rest to clipping.
fn skip_unseen<'a>(mut text: &'a [u8], x: &mut i32, advance: i32) -> &'a [u8] {
    let mut end = *x + advance;
    while let [byte, rest @ ..] = text
        && end <= 0
    {
        if is_printable_ascii(*byte) || begins_greek_or_cyrillic(*byte) {
            end += advance;
        } else if !continues_character(*byte) {
            break;
        }
        text = rest;
    }
    *x = end - advance;
    text
}

const fn begins_greek_or_cyrillic(byte: u8) -> bool {
    matches!(byte, 0xce..=0xd3)
}
