//! How the numerals take the letters that they lack from the theme's font.
//!
//! A width is asked for without a theme, so each such letter gets a blank cell of one fixed width,
//! and the theme's letter is drawn into it afterwards.

use super::{Font, SHAPE_BITS, Shape};
use crate::{Canvas, Rect, Typeface, scale};

/// It holds a letter of any built-in font, and leaves little room around a small one.
const CELL: u8 = 12;

/// The glyph for the characters that a font lacks.
const MISSING: usize = 0;

/// A generated font, made to borrow.
macro_rules! borrowing {
    ($font:path) => {{
        static SHAPES: [[u8; 5]; $font.count_shapes()] = $font.shapes_with_blank_cell();
        $font.borrowing(&SHAPES)
    }};
}
pub(crate) use borrowing;

impl Font {
    pub(crate) const fn count_shapes(&self) -> usize {
        self.shapes.len()
    }

    #[expect(clippy::indexing_slicing, reason = "it runs only in the compiler")]
    pub(crate) const fn shapes_with_blank_cell<const N: usize>(&self) -> [Shape; N] {
        let mut shapes = [[0; 5]; N];
        shapes.copy_from_slice(self.shapes);
        shapes[(self.glyphs[MISSING] % (1 << SHAPE_BITS)) as usize] = [CELL, 0, 0, 0, 0];
        shapes
    }

    pub(crate) const fn borrowing(&self, shapes: &'static [Shape]) -> Self {
        Self { shapes, draw_borrowed: Some(Self::draw_borrowed), ..*self }
    }

    fn draw_borrowed(&self, canvas: &mut Canvas<'_>, x: i32, y: i32, text: &str) {
        let mut rest = text.as_bytes();
        while let [byte, ..] = *rest {
            let start = text.len() - rest.len();
            // Most of a reading is known to be there without a search.
            if matches!(byte, b' ' | b'+'..=b':') {
                rest = rest.get(1..).unwrap_or_default();
            } else if self.charset.take(&mut rest) == Some(MISSING)
                && let Some((before, after)) = text.split_at_checked(start)
                && let Some(letter) = (1..=4).find_map(|length| after.get(..length))
            {
                let x = x.saturating_add(self.width(before));
                let cell = Rect::new(x, y, CELL.into(), self.height());
                canvas.clipped(cell, |canvas| draw_letter(letter, cell, canvas));
            }
        }
    }
}

/// Draws a box if the theme's font lacks the letter too, or is too large for the cell.
fn draw_letter(letter: &str, cell: Rect, canvas: &mut Canvas<'_>) {
    let font = canvas.theme().font();
    let (spare, height) = (cell.width - font.width(letter), font.height());
    // The numerals have an eighth of their line below the baseline, and text has about a fifth.
    let baseline = cell.height - cell.height / 8;
    let top = baseline - height + scale(1, 5, height);
    if spare >= 0 && top >= 0 && letter.chars().all(|character| font.contains(character)) {
        #[cfg(feature = "inspect")]
        canvas.observe(cell, crate::inspect::Mark::Borrowed(letter));
        font.draw(canvas, cell.x + (spare - 1) / 2, cell.y + top, letter);
    } else {
        canvas.outline(Rect::new(cell.x, cell.y + 1, cell.width - 1, baseline - 1));
    }
}
