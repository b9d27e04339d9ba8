mod borrowing;

pub(crate) use borrowing::borrowing;

use super::Charset;
use crate::canvas::Strip;
use crate::{Canvas, Typeface};

/// A glyph's advance, then the left (signed), top, width and height of its ink.
type Shape = [u8; 5];

/// A glyph is the offset of its ink, above the index of its shape in these low bits.
const SHAPE_BITS: u32 = 12;

/// Keeps a text's width in range, and no line is nearly that long. A 16-bit `usize` never gets there.
const MOST_BYTES: usize = ((1_u32 << 23) - 1) as usize;

/// A bitmap font in flash, of any size and with glyphs of any width, stored as the controller
/// stores pixels.
///
/// The built-in ones are in [`fonts`](crate::fonts); `monopage-assets` converts others. A character
/// that the font lacks is drawn as a box.
#[derive(Debug)]
#[repr(C)] // The small fields first, where short load instructions reach them.
pub struct Font {
    height: u8,
    overhang: u8,
    charset: Charset,
    glyphs: &'static [u32],
    shapes: &'static [Shape],
    ink: &'static [u8],
    /// A pointer, so that a program with no numerals does not link it.
    draw_borrowed: Option<DrawText>,
}

type DrawText = fn(&Font, &mut Canvas<'_>, i32, i32, &str);

impl Font {
    /// For generated code. Each glyph's ink is page-major, trimmed to its lit pixels, inside the
    /// line's height and at most `overhang` outside its cell.
    #[doc(hidden)]
    pub const fn from_parts(
        [height, overhang]: [u8; 2],
        charset: Charset,
        glyphs: &'static [u32],
        shapes: &'static [[u8; 5]],
        ink: &'static [u8],
    ) -> Self {
        Self { height, overhang, charset, glyphs, shapes, ink, draw_borrowed: None }
    }

    /// Takes a byte off `text`. For the first of a character, returns its shape and ink offset.
    #[inline(always)]
    fn take(&self, text: &mut &[u8]) -> Option<(&'static Shape, usize)> {
        let glyph = *self.glyphs.get(self.charset.take(text)?)?;
        let shape = self.shapes.get((glyph % (1 << SHAPE_BITS)) as usize)?;
        Some((shape, (glyph >> SHAPE_BITS) as usize))
    }

    /// Draws one page of `text`. It moves `start` and `strip.x` past what lies to the left, so that
    /// the next page need not go over that again.
    fn draw_page(&self, strip: &mut Strip<'_>, start: &mut &[u8]) {
        let (mut text, mut x) = (*start, strip.x);
        while !text.is_empty() && x < strip.width as i32 + self.overhang() {
            if let Some((shape, offset)) = self.take(&mut text) {
                let next = x + i32::from(shape[0]);
                if next + self.overhang() > 0 {
                    self.draw_glyph(strip, x, shape, offset);
                } else {
                    (*start, strip.x) = (text, next);
                }
                x = next;
            }
        }
    }

    fn draw_glyph(&self, strip: &mut Strip<'_>, x: i32, shape: &Shape, offset: usize) {
        let &[_, left, top, width, height] = shape;
        let row = strip.row - i32::from(top);
        if row >= height.into() || row <= -8 {
            return;
        }
        if height > 8 {
            self.stamp(strip, x, shape, offset);
        } else if let Some(ink) = self.ink.get(offset..offset + usize::from(width)) {
            strip.light(x + i32::from(left as i8), ink, row);
        }
    }

    /// Draws a glyph whose ink takes several pages.
    fn stamp(&self, strip: &mut Strip<'_>, x: i32, shape: &Shape, offset: usize) {
        let &[_, left, top, width, height] = shape;
        let (x, row) = (x + i32::from(left as i8), strip.row - i32::from(top));
        if let Some(ink) = self.ink.get(offset..) {
            strip.stamp(ink, x, row, [width.into(), height.into()]);
        }
    }
}

impl Typeface for Font {
    fn height(&self) -> i32 {
        self.height.into()
    }

    fn width(&self, text: &str) -> i32 {
        if let Some(accents) = self.charset.accents()
            && let Some(width) = (accents.set)(accents, self, text, None)
        {
            return width;
        }
        let (mut text, mut width) =
            (text.as_bytes().get(..MOST_BYTES).unwrap_or(text.as_bytes()), 0);
        while !text.is_empty() {
            width += self.take(&mut text).map_or(0, |(shape, _)| shape[0].into());
        }
        width
    }

    fn overhang(&self) -> i32 {
        self.overhang.into()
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
        let mut rest = text.as_bytes();
        loop {
            self.draw_page(strip, &mut rest);
            if !strip.descend() {
                break;
            }
        }
        if let Some(draw_borrowed) = self.draw_borrowed {
            draw_borrowed(self, canvas, x, y, text);
        }
    }
}
