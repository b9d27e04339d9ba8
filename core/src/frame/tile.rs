//! Any part of the picture on demand, for the remote. This is not part of the stable API.

use super::paint;
use crate::geometry::Edges;
use crate::{Ui, Widget};

impl<S, R: Widget<S>, F> Ui<S, R, F> {
    /// Paints one page from `column` on, afresh and as far as `tile` reaches, and returns a byte for
    /// each column. It leaves the damage and the frame as they are.
    #[doc(hidden)]
    pub fn paint_tile<'a>(&self, page: usize, column: usize, tile: &'a mut [u32]) -> &'a [u8] {
        tile.fill(0);
        let (screen, columns) = (self.cx.edges, size_of_val(tile));
        if page * 8 < screen.bottom.into() && column < screen.right.into() {
            let (left, top) = (column as u16, page as u8 * 8);
            let area = Edges { left, right: left + columns as u16, top, bottom: top + 8, ..screen };
            paint(&self.root, tile, columns, &area, &self.cx);
        }
        bytemuck::cast_slice(tile)
    }

    /// Whether a part of this page waits for a flush.
    #[doc(hidden)]
    pub fn is_damaged(&self, page: usize) -> bool {
        page < 16 && self.cx.damage.pages >> page & 1 == 1
    }
}
