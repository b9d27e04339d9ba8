//! Glyphs captured from an embedded-graphics text style.

use std::collections::BTreeSet;
use std::convert::Infallible;
use std::ops::Range;
use std::path::Path;

use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use embedded_graphics::text::{Baseline, renderer::TextRenderer};

use super::glyph::Glyph;
use super::source::Source;
use crate::raster::Raster;

/// Wider than any glyph that can be stored, so that a larger one is refused and not cut.
const SHEET: Rectangle = Rectangle::new(Point::new(-512, -512), Size::new(1024, 1024));

pub(super) struct Renderer<T> {
    style: T,
    /// What the style draws for a character that it lacks.
    replacement: Glyph,
    /// The character whose own glyph serves as the replacement.
    replacement_owner: char,
}

impl<T: TextRenderer<Color = BinaryColor>> Renderer<T> {
    pub fn new(style: T) -> Self {
        let replacement = capture(&style, char::MAX, Baseline::Alphabetic);
        // A style cannot be asked what it has. Most fall back on `?`; in a font of digits or
        // letters alone, it is the single one of its kind that looks like the replacement.
        let looks_alike =
            |&other: &char| capture(&style, other, Baseline::Alphabetic) == replacement;
        let single_match = ['0'..='9', 'A'..='Z', 'a'..='z'].into_iter().find_map(|kind| {
            let mut alike = kind.filter(looks_alike);
            alike.next().filter(|_| alike.next().is_none())
        });
        let replacement_owner =
            if replacement.ink.is_blank() { ' ' } else { single_match.unwrap_or('?') };
        Self { style, replacement, replacement_owner }
    }
}

impl<T: TextRenderer<Color = BinaryColor>> Source for Renderer<T> {
    fn line(&self) -> Range<i32> {
        let height = self.style.line_height().min(SHEET.size.height) as i32;
        // The baseline shows in how far a glyph moves when it is hung from the top instead.
        let top = ('!'..='\u{ffff}').find_map(|character| {
            let standing = capture(&self.style, character, Baseline::Alphabetic);
            let hung = || capture(&self.style, character, Baseline::Top);
            (!standing.ink.is_blank()).then(|| standing.top - hung().top - 1)
        });
        let top = top.unwrap_or(-height);
        top..top + height
    }

    fn glyph(&self, character: char) -> Result<Option<Glyph>, String> {
        let glyph = capture(&self.style, character, Baseline::Alphabetic);
        let is_replaced = glyph == self.replacement && character != self.replacement_owner;
        Ok((!is_replaced && glyph != Glyph::default()).then_some(glyph))
    }

    fn path(&self) -> Option<&Path> {
        None
    }
}

fn capture(
    style: &impl TextRenderer<Color = BinaryColor>,
    character: char,
    baseline: Baseline,
) -> Glyph {
    let mut sheet = Sheet::default();
    // embedded-graphics' baseline is the last row of the capitals.
    let pen = Point::new(0, -1);
    let Ok(next) = style.draw_string(&character.to_string(), pen, baseline, &mut sheet);
    let extent = |axis: fn(&(i32, i32)) -> i32| {
        let first = sheet.lit.iter().map(axis).min().unwrap_or(0);
        (first, sheet.lit.iter().map(axis).max().map_or(0, |last| (last + 1 - first) as usize))
    };
    let ((left, width), (top, height)) = (extent(|at| at.0), extent(|at| at.1));
    let is_lit = |x, y| sheet.lit.contains(&(left + x as i32, top + y as i32));
    Glyph::new(next.x, left, top, &Raster::from_fn(width, height, is_lit))
}

#[derive(Default)]
struct Sheet {
    lit: BTreeSet<(i32, i32)>,
}

impl Dimensions for Sheet {
    fn bounding_box(&self) -> Rectangle {
        SHEET
    }
}

impl DrawTarget for Sheet {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I>(&mut self, pixels: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = Pixel<BinaryColor>>,
    {
        for Pixel(at, color) in pixels.into_iter().filter(|pixel| SHEET.contains(pixel.0)) {
            match color {
                BinaryColor::On => self.lit.insert((at.x, at.y)),
                BinaryColor::Off => self.lit.remove(&(at.x, at.y)),
            };
        }
        Ok(())
    }
}
