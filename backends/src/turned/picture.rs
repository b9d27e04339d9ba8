//! The copy of a turned picture, and the spans that the glass lacks. No I/O happens here, so the
//! blocking and async flushes share it.
//!
//! The copy is upright and covers all of the glass. One of its rows is a column of the glass, and
//! one of its strips, 8 columns wide, is a page of the glass.

use core::ops::Range;

use monopage_core::{Rect, Size, Span};

use super::Rotation;
use crate::blocks::Blocks;

/// The tallest UI, and the longest side that spans can address.
const MAX_UI_HEIGHT: u32 = 128;
const MAX_SIDE: u32 = 256;
/// The most blocks in one span.
const LINE_BLOCKS: usize = 16;

#[derive(Debug)]
pub struct Picture<const N: usize> {
    is_clockwise: bool,
    /// It is 0x0 until the first flush.
    glass: Size,
    /// The pages of the copy between which some rows may be stale.
    stale: Range<usize>,
    /// The part of the glass that the UI has yet to be asked for.
    lost: Option<Rect>,
    /// A bit for each page of the copy that the UI is sending again, so that it is stale even
    /// where it does not change.
    resent: u32,
    blocks: Blocks<N>,
}

/// A span's bytes, and how far the search for spans has come.
pub struct Line {
    strip: usize,
    /// The pages of that strip that the last span took.
    pages: Range<usize>,
    columns: [[u32; 2]; LINE_BLOCKS],
}

impl Line {
    pub const fn new() -> Self {
        Self { strip: 0, pages: 0..0, columns: [[0; 2]; LINE_BLOCKS] }
    }
}

impl<const N: usize> Picture<N> {
    #[inline(always)]
    pub const fn new(rotation: Rotation) -> Self {
        Self {
            is_clockwise: matches!(rotation, Rotation::Clockwise),
            glass: Size::zero(),
            stale: 0..0,
            lost: None,
            resent: 0,
            blocks: Blocks::DARK,
        }
    }

    /// The size of the UI on this glass.
    pub fn size(Size { width, height }: Size) -> Size {
        let fits =
            width.max(height) <= MAX_SIDE && (width.div_ceil(8) * height.div_ceil(8)) as usize <= N;
        if fits { Size::new(height, width.min(MAX_UI_HEIGHT)) } else { Size::zero() }
    }

    fn strips(&self) -> usize {
        self.glass.height.div_ceil(8) as usize
    }

    /// Where in the copy the UI begins: a column, and a page.
    fn origin(&self) -> (usize, usize) {
        // Anticlockwise, it is the right edge that has to fall on the edge of a block.
        let column = if self.is_clockwise { 0 } else { self.glass.height.wrapping_neg() % 8 };
        (column as usize, (self.glass.width.saturating_sub(MAX_UI_HEIGHT) / 16) as usize)
    }

    /// Notes the part of the glass that the backend asks for. At first, all of it is unknown.
    pub fn begin(&mut self, glass: Size, lost: Option<Rect>) {
        if core::mem::replace(&mut self.glass, glass) != glass || self.lost.and(lost).is_some() {
            self.lost = Some(Rect::new(0, 0, glass.width as i32, glass.height as i32));
        } else if lost.is_some() {
            self.lost = lost;
        }
    }

    /// The part of the UI to ask for. It comes from the UI and not from the copy so that a flush's
    /// budget holds for it too.
    pub fn take_lost(&mut self) -> Option<Rect> {
        let lost = self.lost.take()?;
        let (width, height) = (self.glass.width as i32, self.glass.height as i32);
        // `clamp` would link a panic for a negative size.
        let [left, right] = [lost.x, lost.right()].map(|x| x.min(width).max(0));
        let [top, bottom] = [lost.y, lost.bottom()].map(|y| y.min(height).max(0));
        let (x, y) = if self.is_clockwise { (top, width - right) } else { (height - bottom, left) };
        let (first_column, first_page) = self.origin();
        let ui_pages = first_page..first_page + MAX_UI_HEIGHT as usize / 8;
        for page in y as usize / 8..((y + right - left).max(0) as usize).div_ceil(8) {
            self.resent |= 1 << (page % 32);
            if !ui_pages.contains(&page) {
                let start = page * self.strips() * 8 + first_column + x as usize;
                (0..bottom - top).for_each(|x| self.store(page, start + x as usize, &[0]));
            }
        }
        Some(Rect::new(x, y - first_page as i32 * 8, bottom - top, right - left))
    }

    pub fn load(&mut self, span: &Span<'_>) {
        let (first_column, first_page) = self.origin();
        let page = first_page + usize::from(span.page);
        let start = page * self.strips() * 8 + first_column + usize::from(span.column);
        self.store(page, start, span.bytes);
    }

    fn store(&mut self, page: usize, start: usize, bytes: &[u8]) {
        self.blocks.load(start, bytes, if self.resent >> (page % 32) & 1 == 1 { 0xff } else { 0 });
        let first = if self.is_stale() { self.stale.start.min(page) } else { page };
        self.stale = first..self.stale.end.max(page + 1);
    }

    /// The UI has sent all that it was asked for.
    pub fn finish(&mut self) {
        self.resent = 0;
    }

    pub fn is_stale(&self) -> bool {
        self.stale.end > 0
    }

    /// Takes the span that `line` held as written, and returns the next.
    pub fn next<'a>(&mut self, line: &'a mut Line) -> Option<Span<'a>> {
        let strips = self.strips();
        let mut same_page = !line.pages.is_empty();
        for page in line.pages.clone() {
            *self.blocks.stale.get_mut(page * strips + line.strip)? = 0;
        }
        let mut page = line.pages.end.max(self.stale.start);
        let stale_at = |page: usize, strip: usize| {
            self.blocks.stale.get(page * strips + strip).copied().unwrap_or(0)
        };
        while page >= self.stale.end || stale_at(page, line.strip) == 0 {
            page += 1;
            if page >= self.stale.end {
                (line.strip, page, same_page) = (line.strip + 1, self.stale.start, false);
                if line.strip >= strips {
                    self.stale = 0..0;
                    return None;
                }
            }
        }

        let (first_rows, mut last_rows) = (stale_at(page, line.strip), 0);
        line.pages = page..page;
        for columns in &mut line.columns {
            let rows = stale_at(line.pages.end, line.strip);
            if rows == 0 {
                break;
            }
            *columns = self.blocks.rows(line.pages.end * strips + line.strip, !self.is_clockwise);
            (last_rows, line.pages.end) = (rows, line.pages.end + 1);
        }

        let width = self.glass.width as usize;
        let bottom = (line.pages.end * 8 - last_rows.leading_zeros() as usize).min(width);
        let top = (page * 8 + first_rows.trailing_zeros() as usize).min(bottom.checked_sub(1)?);
        let bytes: &mut [u8] = bytemuck::cast_slice_mut(&mut line.columns);
        let bytes = bytes.get_mut(top.checked_sub(page * 8)?..bottom - page * 8)?;
        let mut span = if self.is_clockwise {
            bytes.reverse();
            Span::new(line.strip as u8, (width - bottom) as u8, bytes)
        } else {
            Span::new((strips - 1 - line.strip) as u8, top as u8, bytes)
        };
        span.same_page = same_page;
        Some(span)
    }
}
