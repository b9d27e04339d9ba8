//! The dark line that keeps a highlight apart from a lit bar below it, such as the soft keys.

use crate::{Canvas, Context, Ink, Rect, Selection};

pub(crate) struct Gap {
    /// The bar's top row on the screen, or 0.
    pub row: i32,
    /// Takes the line off a highlight. A pointer, so that a program with no such bar does not link it.
    pub leave: Option<fn(&mut Canvas<'_>, &mut Rect)>,
}

impl Gap {
    pub const NONE: Self = Self { row: 0, leave: None };
}

impl Context {
    /// Keeps a highlight from running into this widget from above. It lasts for one sync.
    #[doc(hidden)]
    pub const fn keep_highlight_off(&mut self) {
        self.gap = Gap { row: self.edges.top as i32, leave: Some(leave) };
    }
}

fn leave(canvas: &mut Canvas<'_>, highlight: &mut Rect) {
    let line = Rect { y: canvas.height() - 1, height: 1, ..*highlight };
    let above = line.y.wrapping_sub(highlight.y);
    if i32::from(canvas.widget().bottom) == canvas.gap.row
        && (1..highlight.height).contains(&above)
        && canvas.theme().selection() != Selection::Cursor
    {
        highlight.height = above;
        canvas.ink(&line, Ink::Off);
    }
}
