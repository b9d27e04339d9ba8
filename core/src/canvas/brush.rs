use core::ops::Range;

use super::fill::Masks;
use super::{Canvas, Ink};

/// Inks runs of rows in single columns, which is how the controller stores pixels. It works the
/// clipping out once, so a shape pays for that once and not for each of its parts.
pub(super) struct Brush<'a> {
    /// What is being repainted, in the widget's coordinates.
    pub columns: Range<i32>,
    pub rows: Range<i32>,
    tile: &'a mut [u8],
    stride: usize,
    /// The index that the widget's first column would have in the screen's first page.
    origin: usize,
    /// The widget's first row on the screen.
    top: i32,
    ink: Masks,
}

impl Canvas<'_> {
    /// Fills a run of rows in each of `columns`: the way to draw a trace, a histogram or any other
    /// shape quickly.
    ///
    /// `rows` is asked only about the columns being repainted, from left to right. An empty range
    /// leaves its column as it is.
    ///
    /// ```
    /// # use monopage_core::{Canvas, Ink};
    /// fn ramp(canvas: &mut Canvas<'_>) {
    ///     canvas.fill_columns(0..32, Ink::On, |x| 16 - x / 2..17);
    /// }
    /// ```
    pub fn fill_columns(
        &mut self,
        columns: Range<i32>,
        ink: Ink,
        mut rows: impl FnMut(i32) -> Range<i32>,
    ) {
        let mut brush = self.brush(ink);
        for x in columns.start.max(brush.columns.start)..columns.end.min(brush.columns.end) {
            brush.column(x, rows(x));
        }
    }

    pub(super) fn brush(&mut self, ink: Ink) -> Brush<'_> {
        let (damaged, (left, top)) = (self.damaged(), self.origin());
        Brush {
            columns: damaged.x..damaged.x + damaged.width,
            rows: damaged.y..damaged.y + damaged.height,
            stride: self.stride,
            origin: (left as usize).wrapping_sub(self.origin),
            tile: bytemuck::cast_slice_mut(self.tile),
            top,
            ink: Masks::of(ink),
        }
    }
}

impl Brush<'_> {
    /// Lights or darkens a pixel anywhere, whatever the ink.
    pub fn pixel(&mut self, x: i32, y: i32, lit: bool) {
        if self.columns.contains(&x) && self.rows.contains(&y) {
            let y = (y + self.top) as usize;
            if let Some(byte) = self.tile.get_mut(self.index(x, y)) {
                *byte = *byte & !(1 << (y % 8)) | u8::from(lit) << (y % 8);
            }
        }
    }

    /// Inks what is being repainted of `rows` in the column `x`, which is one of `self.columns`.
    pub fn column(&mut self, x: i32, rows: Range<i32>) {
        let (top, bottom) = (rows.start.max(self.rows.start), rows.end.min(self.rows.end));
        if top >= bottom {
            return;
        }
        let y = (top + self.top) as usize;
        let mut index = self.index(x, y);
        let (mut pixels, mut height) = (0xff << (y % 8), (bottom - top) as usize + y % 8);
        while let Some(byte) = self.tile.get_mut(index) {
            if height <= 8 {
                *byte = self.ink.apply((*byte).into(), pixels & !(0xff << height)) as u8;
                return;
            }
            *byte = self.ink.apply((*byte).into(), pixels) as u8;
            (index, pixels, height) = (index + self.stride, 0xff, height - 8);
        }
    }

    /// Where in the tile the widget's column `x` crosses the screen's row `y`.
    const fn index(&self, x: i32, y: usize) -> usize {
        (y / 8 * self.stride + x as usize).wrapping_add(self.origin)
    }
}
