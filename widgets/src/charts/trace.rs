//! Lays a ring of rows out over a strip chart's columns.
//!
//! Each slot of the ring belongs to a fixed column, so a trace keeps its shape as it scrolls.
//! Columns count from the start of the lap being written; those of the lap before are negative.

use core::ops::Range;

use monopage_core::{Canvas, Context, Ink, Rect};

use super::rows::joined;
use crate::shapes::share;

/// Positions along the ring count slots with this many bits of fraction.
const FRACTION: u32 = 16;
const PART: i32 = (1 << FRACTION) - 1;

pub(super) struct Trace {
    pub sweep: bool,
    /// The first and the last row that the trace may touch.
    band: (u8, u8),
    /// The rows have changed in a way that may have moved the band's edges.
    band_moved: bool,
    /// How many slots have been written, and the one after the newest.
    len: usize,
    end: usize,
    /// The column of the newest sample.
    head: i32,
    width: i32,
    /// The length of the ring and of a column, as positions.
    lap: i32,
    step: i32,
}

impl Trace {
    pub const EMPTY: Self = Self {
        sweep: false,
        band: (0, 0),
        band_moved: true,
        len: 0,
        end: 0,
        head: 0,
        width: 0,
        lap: 0,
        step: 0,
    };

    pub fn fit(&mut self, slots: usize, width: i32) {
        (self.width, self.lap) = (width, (slots as i32) << FRACTION);
        self.step = share(self.lap + width - 1, width as usize);
        self.head = self.column_before(self.end);
    }

    /// The column of the sample in the slot before `end`.
    fn column_before(&self, end: usize) -> i32 {
        share(((end as i32) << FRACTION) - 1, self.step as usize)
    }

    /// The dark columns ahead of a sweep.
    fn gap(&self) -> i32 {
        if self.sweep { (self.width >> 3).min(5) } else { 0 }
    }

    /// How far to the right of its column a sample of this lap is.
    fn scrolled(&self) -> i32 {
        if self.sweep { 0 } else { self.width - 1 - self.head }
    }

    /// Notes that a sample's row was overwritten.
    pub fn replace(&mut self, old: u8, new: u8) {
        let (top, bottom) = self.band;
        self.band_moved |= old <= top || old >= bottom || new < top || new > bottom;
    }

    /// Catches up with the written `rows`, of which those in `changed` may be new.
    pub fn advance(&mut self, rows: &[u8], end: usize, changed: Range<usize>, cx: &mut Context) {
        if changed.is_empty() && (rows.len(), end) == (self.len, self.end) {
            return;
        }
        let lapped = end < self.end;
        let (from_old_end, up_to_end) = (changed.start >= self.end, changed.end <= end);
        let only_added = (rows.len() == self.len || !lapped && rows.len() == end && end > self.len)
            && if lapped { from_old_end || up_to_end } else { from_old_end && up_to_end };
        let (old_head, (old_top, old_bottom)) = (self.head, self.band);
        if core::mem::take(&mut self.band_moved) || rows.len() != self.len {
            self.band = if self.sweep { (0, u8::MAX) } else { band_of(rows, (u8::MAX, 0)) };
        }
        (self.len, self.end, self.head) = (rows.len(), end, self.column_before(end));
        let (top, bottom) = (old_top.min(self.band.0).into(), old_bottom.max(self.band.1));
        let band = Rect::new(0, top, self.width, i32::from(bottom) - top + 1);
        if !only_added || !self.sweep && self.head != old_head {
            return cx.repaint_area(band);
        }
        let first = old_head - if lapped { self.width } else { 0 };
        // The line from the overwritten sample to the one after it goes too.
        let last = (self.column_before(end + 1) + 1).max(self.head + self.gap());
        for lap in [-self.width, 0, self.width] {
            let x = first + lap + self.scrolled();
            cx.repaint_area(Rect { x, width: last - first + 1, ..band });
        }
    }

    pub fn paint(&self, rows: &[u8], canvas: &mut Canvas<'_>) {
        let (damaged, shift) = (canvas.damaged(), self.scrolled());
        let Some(rows) = rows.get(..self.len) else { return };
        if damaged.bottom() > self.band.0.into() && damaged.y <= self.band.1.into() {
            let oldest = self.head + self.gap() + 1 - self.width;
            // A sweep shows the lap before to the right of its head, and a scroll to the left.
            let before = if self.sweep { self.width } else { shift };
            self.paint_columns(rows, oldest..0, -self.width, before, canvas);
            self.paint_columns(rows, oldest.max(0)..self.head + 1, 0, shift, canvas);
        }
    }

    /// Paints `columns` of the lap that begins with the column `origin`, `shift` to their right.
    /// Each spans all its samples and joins the one before.
    fn paint_columns(
        &self,
        rows: &[u8],
        columns: Range<i32>,
        origin: i32,
        shift: i32,
        canvas: &mut Canvas<'_>,
    ) {
        let ring = Ring { rows, oldest: self.end };
        // From here on, positions count from the oldest sample.
        let newest = (rows.len() as i32 - 1) << FRACTION;
        let start =
            newest - ((self.end as i32) << FRACTION) - if origin < 0 { self.lap } else { 0 };
        let limit = newest.min(start + self.lap);
        let first = columns.start.max(canvas.damaged().x - shift);
        let mut from = (start + (first - origin) * self.step).min(limit);
        let mut before = ring.row_at(from.max(0));
        let places = first + shift..columns.end + shift;
        if rows.len() == self.width as usize && self.step == 1 << FRACTION {
            let rows = rows.get((first - origin) as usize..).unwrap_or_default();
            return join_samples(before, rows, places, canvas);
        }
        canvas.fill_columns(places, Ink::On, |_| {
            let to = (from + self.step).min(limit);
            let from = core::mem::replace(&mut from, to);
            if to < 0 {
                return 0..0;
            }
            let end = ring.row_at(to);
            let before = core::mem::replace(&mut before, end);
            let rows = joined(before, end);
            // Only a history that is longer than the chart is wide has samples inside a column.
            if (from | PART) + 1 < to { ring.widen(rows, from, to) } else { rows }
        });
    }
}

/// The usual chart, with one sample for each column, has nothing to work out between them.
fn join_samples(mut before: i32, rows: &[u8], columns: Range<i32>, canvas: &mut Canvas<'_>) {
    let mut rows = rows.iter();
    canvas.fill_columns(columns, Ink::On, |_| {
        let end = rows.next().map_or(0, |&row| row.into());
        joined(core::mem::replace(&mut before, end), end)
    });
}

/// The rows of the samples, counted from the oldest.
struct Ring<'a> {
    rows: &'a [u8],
    oldest: usize,
}

impl Ring<'_> {
    fn row(&self, index: i32) -> i32 {
        let slot = self.oldest + index as usize;
        let row = self.rows.get(slot).or_else(|| self.rows.get(slot - self.rows.len()));
        row.map_or(0, |&row| row.into())
    }

    /// The row of the line between the samples to either side of `position`.
    fn row_at(&self, position: i32) -> i32 {
        let (index, part) = (position >> FRACTION, position & PART);
        let row = self.row(index);
        if part == 0 {
            return row;
        }
        row + (((self.row(index + 1) - row) * part + (1 << (FRACTION - 1))) >> FRACTION)
    }

    /// Takes the samples that lie between two positions into `rows`.
    fn widen(&self, rows: Range<i32>, from: i32, to: i32) -> Range<i32> {
        let first = self.oldest + ((from >> FRACTION) + 1).max(0) as usize;
        let end = self.oldest + (((to - 1) >> FRACTION) + 1) as usize;
        let (len, mut band) = (self.rows.len(), (u8::MAX, 0));
        if first < len {
            band = band_of(self.rows.get(first..end.min(len)).unwrap_or_default(), band);
        }
        if end > len {
            band = band_of(
                self.rows.get(first.saturating_sub(len)..end - len).unwrap_or_default(),
                band,
            );
        }
        rows.start.min(band.0.into())..rows.end.max(i32::from(band.1) + 1)
    }
}

/// Widens a band's first and last row to take in `rows`.
fn band_of(rows: &[u8], band: (u8, u8)) -> (u8, u8) {
    rows.iter().fold(band, |(top, bottom), &row| (top.min(row), bottom.max(row)))
}
