#[cfg(feature = "inspect")]
mod probe;

use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::Point;
use embedded_graphics::text::{Baseline, renderer::TextRenderer};

use super::inkless::{Inkless, is_accent};
use crate::{Canvas, Rect, Typeface};

/// Lets widgets use any embedded-graphics text style as it is. It draws pixel by pixel, so a
/// converted [`Font`](crate::Font) is much faster.
///
/// ```
/// # use monopage_core::Renderer;
/// use embedded_graphics::mono_font::{MonoTextStyle, ascii::FONT_7X13_BOLD};
/// use embedded_graphics::pixelcolor::BinaryColor;
///
/// static BOLD: Renderer<MonoTextStyle<BinaryColor>> =
///     Renderer::new(MonoTextStyle::new(&FONT_7X13_BOLD, BinaryColor::On));
/// ```
#[derive(Debug)]
pub struct Renderer<T>(T);

impl<T> Renderer<T> {
    /// Wraps a text style.
    pub const fn new(style: T) -> Self {
        Self(style)
    }
}

impl<T: TextRenderer<Color = BinaryColor>> Renderer<T> {
    fn measure(&self, text: &str) -> i32 {
        self.0.measure_string(text, Point::zero(), Baseline::Top).next_position.x
    }

    /// What stands in for a character that the style would draw wrongly.
    fn stand_in(&self, character: char) -> Option<&'static str> {
        let inkless = Inkless::of(character.into())?;
        // A font with no space is one of icons, which may have any code.
        let is_icon = self.measure(" ") == 0;
        let is_overlaid =
            is_accent(character.into()) && self.measure(character.encode_utf8(&mut [0; 4])) == 0;
        (!is_icon && !is_overlaid).then_some(if inkless == Inkless::Space { " " } else { "" })
    }

    /// Hands `draw` each piece of `text` with its distance from the start, and returns the width.
    fn set(&self, text: &str, draw: &mut dyn FnMut(i32, &str)) -> i32 {
        let (mut end, mut start) = (None, 0);
        let mut add = |piece: Option<&str>| {
            let Some(piece) = piece.filter(|piece| !piece.is_empty()) else { return };
            // A style may leave a gap between characters, and none after the last.
            let gap = || self.measure("  ") - 2 * self.measure(" ");
            let x = end.map_or(0, |end: i32| end.saturating_add(gap()));
            draw(x, piece);
            end = Some(x.saturating_add(self.measure(piece)));
        };
        for (at, character) in text.char_indices() {
            if !matches!(character, ' '..='~')
                && let stand_in @ Some(_) = self.stand_in(character)
            {
                add(text.get(start..at));
                add(stand_in);
                start = at + character.len_utf8();
            }
        }
        add(text.get(start..));
        end.unwrap_or(0)
    }
}

impl<T: TextRenderer<Color = BinaryColor> + Sync> Typeface for Renderer<T> {
    fn height(&self) -> i32 {
        self.0.line_height() as i32
    }

    fn width(&self, text: &str) -> i32 {
        self.set(text, &mut |_, _| {})
    }

    fn overhang(&self) -> i32 {
        // The style's spacing and kerning are unknown, so a change may reach the whole line.
        i16::MAX.into()
    }

    /// Only the test kit asks, so firmware does without the code that finds out.
    #[cfg(feature = "inspect")]
    fn contains(&self, character: char) -> bool {
        match self.stand_in(character) {
            Some(stand_in) => !stand_in.is_empty(),
            None => probe::has_glyph(&self.0, character),
        }
    }

    fn draw(&self, canvas: &mut Canvas<'_>, x: i32, y: i32, text: &str) {
        canvas.clipped(Rect::new(0, y, i32::MAX, self.height()), |canvas| {
            self.set(text, &mut |offset, piece| {
                // Styles do not guard their own arithmetic against far-off positions.
                if let Ok(x) = i16::try_from(x.saturating_add(offset)) {
                    let Ok(_) =
                        self.0.draw_string(piece, Point::new(x.into(), y), Baseline::Top, canvas);
                }
            });
        });
    }
}
