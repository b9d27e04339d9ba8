//! What a UI holds until its first sync has asked the program for a theme. With the default theme
//! in that place, every program would link the default font and skin.

use crate::{Canvas, Skin, Theme, Typeface};

pub(super) static NO_THEME: Theme = Theme::DEFAULT.with_font(&NoFont).with_skin(Skin::BLANK);

struct NoFont;

impl Typeface for NoFont {
    fn height(&self) -> i32 {
        0
    }

    fn width(&self, _: &str) -> i32 {
        0
    }

    fn draw(&self, _: &mut Canvas<'_>, _: i32, _: i32, _: &str) {}
}
