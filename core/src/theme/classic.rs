//! The parts of [`Skin::CLASSIC`](super::Skin::CLASSIC).

use crate::{Canvas, Ink, Rect};

pub fn title(canvas: &mut Canvas<'_>, text: &str, top: i32) {
    let (theme, font) = (canvas.theme(), canvas.theme().title_font());
    let spare = top - font.height();
    canvas.text(theme.spacing(), spare >> 1, text, font);
    // With no room below the title, the rule follows it.
    let (x, y) = if spare > 0 { (0, top - 1) } else { (font.width(text) + 3, top >> 1) };
    canvas.fill(Rect::new(x, y, i32::MAX, 1), Ink::On);
}

pub fn scrollbar(canvas: &mut Canvas<'_>, track: &Rect, thumb: &Rect) {
    canvas.fill(*track, Ink::On);
    canvas.fill(*thumb, Ink::On);
}
