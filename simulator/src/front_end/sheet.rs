//! Many screens as one picture, each under its label.

use embedded_graphics::image::GetPixel;
use embedded_graphics::mono_font::MonoFont;
use embedded_graphics::mono_font::ascii::FONT_6X10;
use embedded_graphics::prelude::{OriginDimensions, Point};
use monopage_core::{Rect, Size};

use crate::Picture;

/// Pixels to the side of a dot.
pub(super) const SCALE: u32 = 2;

const FONT: MonoFont<'_> = FONT_6X10;

/// In dots. The columns are as many as fit the width.
const WIDTH: i32 = 600;
const MARGIN: i32 = 6;
const LABEL_HEIGHT: i32 = 12;
/// A line, and a gap between it and the glass.
const FRAME: i32 = 2;

/// Lays out pictures of one size in rows.
pub(super) fn compose(stills: &[(String, Picture)]) -> Picture {
    let glass = stills.first().map(|still| still.1.size()).unwrap_or_default();
    let frame =
        Rect::new(0, LABEL_HEIGHT, glass.width as i32 + 2 * FRAME, glass.height as i32 + 2 * FRAME);
    let longest = stills.iter().map(|still| still.0.len()).max().unwrap_or(0) as i32;
    let width = frame.width.max(longest * FONT.character_size.width as i32) + MARGIN;
    let height = frame.bottom() + MARGIN;
    let columns = (WIDTH / width).min(stills.len() as i32).max(1);
    let rows = stills.len().div_ceil(columns as usize) as i32;
    let size = Size::new((MARGIN + columns * width) as u32, (MARGIN + rows * height) as u32);
    Picture::from_fn(size, |x, y| {
        let (x, y) = (x - MARGIN, y - MARGIN);
        let still = stills.get((y / height * columns + x / width) as usize);
        still.filter(|_| x >= 0 && y >= 0).is_some_and(|(label, picture)| {
            let (x, y) = (x % width, y % height);
            let is_in = |area: Rect| {
                (area.x..area.right()).contains(&x) && (area.y..area.bottom()).contains(&y)
            };
            is_in_text(label, x, y)
                || is_in(frame) && !is_in(frame.inset(1))
                || picture.is_lit(x - FRAME, y - frame.y - FRAME)
        })
    })
}

fn is_in_text(text: &str, x: i32, y: i32) -> bool {
    let (width, height) = (FONT.character_size.width as i32, FONT.character_size.height as i32);
    let character = text.as_bytes().get((x / width) as usize).filter(|_| y < height);
    character.is_some_and(|&character| {
        let index = FONT.glyph_mapping.index(character.into()) as i32;
        let in_a_row = FONT.image.size().width as i32 / width;
        let at = Point::new(index % in_a_row * width + x % width, index / in_a_row * height + y);
        FONT.image.pixel(at).is_some_and(|pixel| pixel.is_on())
    })
}
