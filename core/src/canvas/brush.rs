use core::ops::Range;

use super::fill::Masks;
use super::{Canvas, Ink};

/// Inks runs of rows in single columns, which is how the controller stores pixels. It works the
/// clipping out once, so a shape pays for that once and not for each of its parts.
pub struct Brush<'a> {
    /// What is being repainted, in the widget's coordinates.
    pub columns: Range<i32>,
    /// Likewise.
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
            brush.run(x, rows(x));
        }
    }

    #[doc(hidden)]
    pub fn brush(&mut self, ink: Ink) -> Brush<'_> {
        let (damaged, (left, top)) = (self.damaged(), self.origin());
        Brush {
            columns: damaged.x..damaged.x + damaged.width,
            rows: damaged.y..damaged.y + damaged.height,
            stride: self.stride,
            origin: (left as usize).wrapping_sub(self.origin),
            tile: self.tile,
            top,
            ink: Masks::of(ink, 0xff),
        }
    }
}

impl Brush<'_> {
    /// Lights or darkens a pixel anywhere, whatever the ink.
    pub(super) fn pixel(&mut self, x: i32, y: i32, lit: bool) {
        if self.columns.contains(&x) && self.rows.contains(&y) {
            let y = (y + self.top) as usize;
            if let Some(byte) = self.tile.get_mut(self.index(x, y)) {
                *byte = *byte & !(1 << (y % 8)) | u8::from(lit) << (y % 8);
            }
        }
    }

    /// Inks what is being repainted of `rows` in the column `x`, which is one of `self.columns`.
    pub fn column(&mut self, x: i32, rows: Range<i32>) {
        self.run(x, rows);
    }

    /// Lights what is being repainted of `rows` in any column, whatever the ink.
    pub fn light(&mut self, x: i32, rows: Range<i32>) {
        if self.columns.contains(&x) {
            self.run_in(Masks::of(Ink::On, u32::MAX), x, rows);
        }
    }

    /// Lights every fourth pixel of the row `y`, from the column `x` to the right.
    pub fn dot_every_fourth(&mut self, x: i32, y: i32) {
        if self.rows.contains(&y) {
            let Range { start, end } = self.columns;
            let (x, y) = (x.max(start + (x - start).rem_euclid(4)), (y + self.top) as usize);
            let row = self.index(x, y)..self.index(end, y);
            for byte in self.tile.get_mut(row).unwrap_or_default().iter_mut().step_by(4) {
                *byte |= 1 << (y % 8);
            }
        }
    }

    #[inline(always)] // In the loop of `fill_columns`, the ink is then a constant.
    fn run(&mut self, x: i32, rows: Range<i32>) {
        self.run_in(self.ink, x, rows);
    }

    #[inline(always)]
    fn run_in(&mut self, ink: Masks, x: i32, rows: Range<i32>) {
        let (top, bottom) = (rows.start.max(self.rows.start), rows.end.min(self.rows.end));
        if top >= bottom {
            return;
        }
        let y = (top + self.top) as usize;
        let (mut index, mut pixels) = (self.index(x, y), u32::MAX << (y % 8));
        let mut end = (bottom - top) as usize + y % 8;
        while end > 8 {
            self.apply(ink, index, pixels);
            (index, pixels, end) = (index + self.stride, u32::MAX, end - 8);
        }
        self.apply(ink, index, pixels.wrapping_add(1 << end));
    }

    /// Inks four pixels anywhere, in two columns that [`place`](Self::place) has found.
    pub(super) fn corners(&mut self, [left, right]: [usize; 2], rows: [i32; 2]) {
        for y in rows {
            if self.rows.contains(&y) {
                let y = (y + self.top) as usize;
                let (page, pixel) = (y / 8 * self.stride, 1 << (y % 8));
                self.ink(page.wrapping_add(left), pixel);
                self.ink(page.wrapping_add(right), pixel);
            }
        }
    }

    /// The index of the column `x`, or one outside the tile if it is not being repainted.
    pub(super) fn place(&self, x: i32) -> usize {
        if self.columns.contains(&x) { self.index(x, 0) } else { usize::MAX / 2 }
    }

    fn ink(&mut self, index: usize, pixels: u32) {
        self.apply(self.ink, index, pixels);
    }

    fn apply(&mut self, ink: Masks, index: usize, pixels: u32) {
        if let Some(byte) = self.tile.get_mut(index) {
            *byte = ink.apply((*byte).into(), pixels) as u8;
        }
    }

    /// Inks one pixel anywhere.
    pub fn dot(&mut self, x: i32, y: i32) {
        if self.columns.contains(&x) {
            self.dot_in_column(x, y);
        }
    }

    /// Inks what is being repainted of the row `y` in the column `x`, which is one of `self.columns`.
    pub fn dot_in_column(&mut self, x: i32, y: i32) {
        if self.rows.contains(&y) {
            let y = (y + self.top) as usize;
            self.ink(self.index(x, y), 1 << (y % 8));
        }
    }

    /// Where in the tile the widget's column `x` crosses the screen's row `y`.
    const fn index(&self, x: i32, y: usize) -> usize {
        (y / 8 * self.stride + x as usize).wrapping_add(self.origin)
    }
}
