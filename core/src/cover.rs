//! How a toast keeps from cutting the text behind it in half.

use crate::{Canvas, Context, Typeface};

/// The top edge of a band that is painted over other widgets, in screen coordinates.
#[derive(Clone, Copy)]
#[repr(align(4))] // Copied as a word, and not by `memcpy`.
pub(crate) struct Cover {
    /// No text crosses row 0, so that stands for no band.
    pub row: u8,
    first_column: u8,
    last_column: u8,
}

impl Cover {
    pub const NONE: Self = Self { row: 0, first_column: 0, last_column: 0 };

    /// Whether the edge would go through a line of text at `y` of the widget being painted.
    pub fn cuts(canvas: &Canvas<'_>, y: i32, font: &dyn Typeface) -> bool {
        let (cover, (left, top)) = (canvas.cover, canvas.origin());
        let edge = i32::from(cover.row) - top;
        let beside =
            left > cover.last_column.into() || left + canvas.width() <= cover.first_column.into();
        !beside && y < edge && y > edge - font.height()
    }
}

impl Context {
    /// Tells that the widget paints over everything from its row `y` down. A theme with trim then
    /// leaves out the lines of text that cross that row. It lasts until the next layout.
    #[doc(hidden)]
    pub fn cover_from(&mut self, y: i32) {
        let edges = &self.edges;
        if y > 0 && y < edges.height() && edges.width() > 0 {
            let (first_column, last_column) = (edges.left as u8, (edges.right - 1) as u8);
            self.cover = Cover { row: edges.top + y as u8, first_column, last_column };
        }
    }
}
