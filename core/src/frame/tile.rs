//! Any part of the picture on demand, for the remote.

use super::paint;
use crate::geometry::Edges;
use crate::{Ui, Widget};

/// Paints one page from `column` on, afresh and as far as `tile` reaches, and returns a byte for
/// each column. It leaves the damage and the frame as they are.
pub fn paint_tile<'a, S, F>(
    ui: &Ui<S, impl Widget<S>, F>,
    page: usize,
    column: usize,
    tile: &'a mut [u32],
) -> &'a [u8] {
    tile.fill(0);
    let (screen, columns) = (ui.cx.edges, size_of_val(tile));
    if page * 8 < screen.bottom.into() && column < screen.right.into() {
        let (left, top) = (column as u16, page as u8 * 8);
        let area = Edges { left, right: left + columns as u16, top, bottom: top + 8, ..screen };
        paint(&ui.root, tile, columns, &area, &ui.cx);
    }
    bytemuck::cast_slice(tile)
}

/// Whether a part of this page waits for a flush.
pub fn is_damaged<S, R, F>(ui: &Ui<S, R, F>, page: usize) -> bool {
    page < 16 && ui.cx.damage.pages >> page & 1 == 1
}
