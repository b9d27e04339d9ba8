use super::{Canvas, View};
use crate::Rect;

impl Canvas<'_> {
    /// Runs `paint` with all that it draws moved by some `columns`, within the widget.
    pub(crate) fn moved_right(&mut self, columns: i32, paint: impl FnOnce(&mut Canvas<'_>)) {
        // The canvas that it gets shows the part of the widget that lands on what is being repainted.
        let (damaged, widget) = (self.damaged(), self.view.widget);
        let mut clip = widget;
        if !clip.narrow(&Rect { x: damaged.x - columns, ..damaged }, &widget) {
            return;
        }
        let (left, top) = (usize::from(clip.left), usize::from(clip.top));
        let start = self.index(left.wrapping_add_signed(columns as isize), top);
        let Some(tile) = self.tile.get_mut(start..) else { return };
        paint(&mut Canvas {
            view: View { clip, widget },
            gap: self.gap,
            cover: self.cover.map(|cover| cover.moved_left(columns)).as_ref(),
            selection: None,
            tile,
            stride: self.stride,
            origin: top / 8 * self.stride + left,
            theme: self.theme,
            #[cfg(feature = "inspect")]
            observer: None,
        });
    }
}
