//! Finds out which characters a text style lacks. It cannot be asked, but it draws them all alike.

use core::convert::Infallible;

use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::{Dimensions, DrawTarget, Pixel, Point, Size};
use embedded_graphics::primitives::Rectangle;
use embedded_graphics::text::{Baseline, renderer::TextRenderer};

pub(super) fn has_glyph(style: &impl TextRenderer<Color = BinaryColor>, character: char) -> bool {
    let replacement = Print::of(style, char::MAX);
    let is_replaced = |other: &char| Print::of(style, *other) == replacement;
    if !is_replaced(&character) {
        return true;
    }
    // The replacement is some character's own glyph: mostly that of `?` or the space. In a font of
    // digits or letters alone, it is the single one of its kind that looks so.
    if replacement.ink == 0 {
        return character == ' ' && replacement.advance > 0;
    }
    let single_match = ['0'..='9', 'A'..='Z', 'a'..='z'].into_iter().find_map(|kind| {
        let mut alike = kind.filter(is_replaced);
        alike.next().filter(|_| alike.next().is_none())
    });
    character == single_match.unwrap_or('?')
}

/// A glyph's advance, and a hash of its lit pixels.
#[derive(Default, PartialEq)]
struct Print {
    advance: i32,
    ink: u64,
}

impl Print {
    fn of(style: &impl TextRenderer<Color = BinaryColor>, character: char) -> Self {
        let (mut print, mut bytes) = (Self::default(), [0; 4]);
        let text = character.encode_utf8(&mut bytes);
        let Ok(next) = style.draw_string(text, Point::zero(), Baseline::Top, &mut print);
        Self { advance: next.x, ..print }
    }
}

impl Dimensions for Print {
    fn bounding_box(&self) -> Rectangle {
        Rectangle::new(Point::new(-512, -512), Size::new(1024, 1024))
    }
}

impl DrawTarget for Print {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I>(&mut self, pixels: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = Pixel<BinaryColor>>,
    {
        for Pixel(at, _) in pixels.into_iter().filter(|pixel| pixel.1.is_on()) {
            let place = u64::from(at.x as u16) << 17 | u64::from(at.y as u16) << 1 | 1;
            self.ink = (self.ink.rotate_left(29) ^ place).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        }
        Ok(())
    }
}
