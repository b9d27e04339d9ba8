//! What goes around a face's rows: the title above them and the scrollbar beside them.

use monopage_core::{Canvas, Context, Ink, Rect, Theme};

use crate::menu::{Position, View};
use crate::scroll::Scroll;

/// The theme and the size of a menu, which a face learns from a context or from a canvas.
#[derive(Clone, Copy)]
pub struct Space {
    pub theme: &'static Theme,
    pub width: i32,
    pub height: i32,
}

impl From<&Context> for Space {
    fn from(cx: &Context) -> Self {
        Self { theme: cx.theme(), width: cx.width(), height: cx.height() }
    }
}

impl From<&Canvas<'_>> for Space {
    fn from(canvas: &Canvas<'_>) -> Self {
        Self { theme: canvas.theme(), width: canvas.width(), height: canvas.height() }
    }
}

impl Space {
    /// What the title leaves. There is none unless it leaves the `least` rows that a face needs.
    pub fn body(&self, has_title: bool, least: i32) -> Rect {
        let top = if has_title { title_height(self.theme) } else { 0 };
        let top = if top + least <= self.height { top } else { 0 };
        Rect::new(0, top, self.width, self.height - top)
    }
}

pub fn title_height(theme: &Theme) -> i32 {
    pixels(theme.title_font().height()) + (theme.spacing() & !1) + 2 * theme.padding()
}

/// A font's height, in a range that is safe to calculate with.
pub fn pixels(height: i32) -> i32 {
    height.clamp(0, u8::MAX.into())
}

pub fn is_too_long_for_title(text: &str, cx: &Context) -> bool {
    // The last column of a text is only spacing.
    cx.theme().title_font().width(text) > cx.width() + 1 - cx.theme().spacing()
}

/// Draws a title and its rule in the rows above `top`.
pub fn paint_title(title: Option<&str>, top: i32, canvas: &mut Canvas<'_>) {
    if let Some(title) = title.filter(|_| canvas.damaged().y < top) {
        (canvas.theme().skin().title)(canvas, title, top);
    }
}

/// The room that a scrollbar takes from the rows.
pub fn bar_width(position: &Position) -> i32 {
    if position.thumb().is_some() { Scroll::BAR_WIDTH } else { 0 }
}

/// Draws the scrollbar at the right edge, from row `top` down, if not everything is in view.
pub fn paint_bar(view: &View, top: i32, canvas: &mut Canvas<'_>) {
    let bar = Rect { y: top, ..Scroll::bar(canvas.bounds()) };
    if view.position().thumb().is_some() && canvas.damaged().right() > bar.x {
        // A value too long for its row runs on under the bar.
        canvas.fill(bar, Ink::Off);
        view.position().thumb.paint(top, canvas);
    }
}

/// Reports what a change from the `old` position does to the scrollbar and the rows beside it.
pub fn repaint_bar(view: &View, old: &Position, top: i32, cx: &mut Context) {
    if bar_width(old) != bar_width(view.position()) {
        cx.repaint_area(Rect { y: top, ..cx.bounds() });
    } else if old.thumb() != view.position().thumb() {
        cx.repaint_area(Rect { y: top, ..Scroll::bar(cx.bounds()) });
    }
}
