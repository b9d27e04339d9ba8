use super::Canvas;

/// 5x16 pixels, as columns with bit 0 on top.
pub(crate) type Cell = [u16; 5];

/// What is being repainted of a text or a picture, from one of its pages down.
pub(crate) struct Strip<'a> {
    /// The tile from this page's first column that may be drawn on, and how many may.
    tile: &'a mut [u8],
    pub width: usize,
    /// The rows that may be drawn on, in this page and the three below it.
    rows: u32,
    /// The picture's left edge, counted from the first column.
    pub x: i32,
    /// The picture's row that falls on bit 0.
    pub row: i32,
    /// The rows from this page's top to the last that is drawn on.
    height: u16,
    /// Bytes in one page of the tile.
    stride: u16,
}

impl Canvas<'_> {
    /// The top page being repainted of a picture whose top left corner is at (`x`, `y`).
    #[inline(always)] // Its stack would come on top of the caller's, where the stack is deepest.
    pub(crate) fn strip(&mut self, x: i32, y: i32, height: i32) -> Option<Strip<'_>> {
        // A position that wraps around was far off the screen, and still is.
        let (clip, (left, top)) = (&self.view.clip, self.origin());
        let (x, y) = (x.wrapping_add(left - i32::from(clip.left)), y.wrapping_add(top));
        let top = y.max(clip.top.into());
        let bottom = y.wrapping_add(height).min(clip.bottom.into());
        if top >= bottom {
            return None;
        }
        let (start, width) = (self.index(clip.left.into(), top as usize), clip.width() as usize);
        let tile = self.tile.get_mut(start..)?;
        let (above, stride) = (top & 7, self.stride as u16);
        let height = (bottom - top + above) as u16;
        let rows = top_rows(height) >> above << above;
        Some(Strip { tile, width, rows, x, row: top - above - y, height, stride })
    }
}

impl Strip<'_> {
    /// Moves down a page, if the picture goes on there.
    pub fn descend(&mut self) -> bool {
        self.height > 8 && self.next_page().is_some()
    }

    #[inline(never)]
    fn next_page(&mut self) -> Option<()> {
        (self.row, self.height) = (self.row + 8, self.height - 8);
        self.rows = top_rows(self.height);
        self.tile = self.tile.split_off_mut(self.stride.into()..)?;
        Some(())
    }

    /// Lights what falls in this page of a page-major picture that starts at column `x` and has
    /// its `row` at bit 0.
    #[inline(always)]
    pub fn stamp(&mut self, mut pages: &[u8], x: i32, mut row: i32, [width, height]: [i32; 2]) {
        let end = (row - height).max(-8);
        while row > end && end < 0 {
            let Some((page, rest)) = pages.split_at_checked(width as usize) else { return };
            if row < 8 {
                self.light(x, page, row);
            }
            (pages, row) = (rest, row - 8);
        }
    }

    /// Lights what falls in this page of some columns of a picture, such as one page of it.
    #[inline(never)]
    pub fn light<T: Copy + Into<u32>>(&mut self, x: i32, mut page: &[T], row: i32) {
        let Some(mut target) = self.tile.get_mut(..self.width) else { return };
        if x < 0 {
            let Some(rest) = page.get(x.unsigned_abs() as usize..) else { return };
            page = rest;
        } else {
            let Some(rest) = target.get_mut(x as usize..) else { return };
            target = rest;
        }
        let rows = self.rows;
        for (target, &column) in target.iter_mut().zip(page) {
            *target |= shifted(column.into(), row, rows) as u8;
        }
    }

    /// Lights what falls in this page of a cell at column `x`.
    pub fn light_cell(&mut self, x: i32, cell: &Cell) {
        let Some(columns) = self.tile.get_mut(..self.width) else { return };
        match columns.get_mut(x as usize..).and_then(<[u8]>::first_chunk_mut) {
            Some(target) => light(target, cell, self.row, self.rows),
            None => self.light(x, cell, self.row),
        }
    }

    /// Lights two cells side by side, in every page.
    pub fn light_pair(&mut self, x: i32, pair: &[Cell; 2]) {
        if x < 0 || x as usize + 10 > self.width {
            return self.light_columns(x, pair.as_flattened(), 0);
        }
        let (mut index, mut row, mut rows) = (x as usize, self.row, self.rows);
        while rows != 0
            && let Some(target) = self.tile.get_mut(index..).and_then(<[u8]>::first_chunk_mut::<10>)
            && let [left, right] = target.as_chunks_mut().0
        {
            light(left, &pair[0], row, rows);
            light(right, &pair[1], row, rows);
            (index, row, rows) = (index + usize::from(self.stride), row + 8, rows >> 8);
        }
    }

    /// Lights the 16 rows from `top` on of a picture of up to 32, in every page. It is the short and
    /// slow way, which clips each column.
    pub fn light_columns(&mut self, mut x: i32, columns: &[u16], top: u32) {
        // The lower rows may reach into a fifth page, and then the first holds none of them.
        let (start, row, rows) = if top > 0 && self.height > 32 {
            (self.stride.into(), self.row + 8, top_rows(self.height - 8))
        } else {
            (0, self.row, self.rows)
        };
        for &column in columns {
            if (x as usize) < self.width {
                let mut index = start + x as usize;
                let mut pixels = shifted(u32::from(column) << top, row, rows);
                while pixels != 0
                    && let Some(target) = self.tile.get_mut(index)
                {
                    *target |= pixels as u8;
                    (pixels, index) = (pixels >> 8, index + usize::from(self.stride));
                }
            }
            x = x.wrapping_add(1);
        }
    }
}

/// Written out, since a loop would take nearly as long as its body.
fn light([a, b, c, d, e]: &mut [u8; 5], cell: &Cell, row: i32, rows: u32) {
    *a |= shifted(cell[0].into(), row, rows) as u8;
    *b |= shifted(cell[1].into(), row, rows) as u8;
    *c |= shifted(cell[2].into(), row, rows) as u8;
    *d |= shifted(cell[3].into(), row, rows) as u8;
    *e |= shifted(cell[4].into(), row, rows) as u8;
}

/// A bit for each of the first `height` rows, up to 32. The height is not 0.
fn top_rows(height: u16) -> u32 {
    u32::MAX >> (32 - height.min(32))
}

/// The `rows` of a column of pixels, once it is moved so that its `row` is at bit 0.
fn shifted(column: u32, row: i32, rows: u32) -> u32 {
    column.rotate_right(row as u32) & rows
}
