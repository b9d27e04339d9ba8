//! What is shown of one trace, whatever the type of its samples: a row for each, joined by a stroke.

use core::cell::Cell;
use core::ops::Range;

use monopage_core::{Canvas, Context, Ink, Rect};

use super::stroke::{STROKES, Stroke};
use crate::charts::rows::joined;

/// Positions count pixels with this many bits of fraction.
const FRACTION: u32 = 16;

pub struct Curve {
    pub(super) stroke: Stroke,
    /// The first and the last row that it touches.
    band: (u8, u8),
    /// The slots that hold samples, counted from the left edge.
    pub(super) filled: Range<usize>,
    pub(super) name: &'static str,
    pub(super) at_cursor: Option<i64>,
}

/// Each curve of a plot, and the row of each of its slots.
pub type Curves<'a> = [Option<(&'a Curve, &'a [u8])>; STROKES.len()];

const NO_BAND: (u8, u8) = (u8::MAX, 0);

/// An update under way: the slots from the first whose row changed to the last, and the new band.
pub(super) struct Change {
    slots: Range<usize>,
    band: (u8, u8),
}

impl Change {
    fn include(&mut self, slots: Range<usize>) {
        if !slots.is_empty() {
            self.slots = self.slots.start.min(slots.start)..self.slots.end.max(slots.end);
        }
    }

    /// Stores `new` rows in `rows`, which begin at the slot `first`.
    pub fn write(&mut self, rows: &mut [u8], first: usize, new: impl Iterator<Item = u8>) {
        let (mut band, mut changed) = (self.band, (usize::MAX, 0));
        for (slot, (shown, row)) in (first..).zip(rows.iter_mut().zip(new)) {
            if core::mem::replace(shown, row) != row {
                changed = (changed.0.min(slot), slot + 1);
            }
            band = (band.0.min(row), band.1.max(row));
        }
        self.band = band;
        self.include(changed.0..changed.1);
    }

    /// Moves the last `kept` of `rows`, which begin at the slot `first`, to their start.
    #[inline(never)] // Inlined, its loops spill their registers.
    fn scroll(&mut self, rows: &mut [u8], first: usize, kept: usize) {
        let rows = Cell::from_mut(rows).as_slice_of_cells();
        let pairs = rows.iter().zip(rows.get(rows.len().wrapping_sub(kept)..).unwrap_or_default());
        let same = |(place, row): &(&Cell<u8>, &Cell<u8>)| place == row;
        let before = pairs.clone().take_while(same).count();
        if before < kept {
            let after = pairs.clone().rev().take_while(same).count();
            self.include(first + before..first + kept - after);
        }
        let (mut top, mut bottom) = NO_BAND;
        for (place, row) in pairs {
            place.set(row.get());
            (top, bottom) = (top.min(place.get()), bottom.max(place.get()));
        }
        self.band = (top, bottom);
    }
}

impl Curve {
    pub(super) const fn new(name: &'static str, stroke: Stroke) -> Self {
        Self { stroke, band: NO_BAND, filled: 0..0, name, at_cursor: None }
    }

    /// Has it fill other slots, of which the first `kept` take the rows of the newest old samples.
    pub(super) fn refill(&mut self, filled: Range<usize>, kept: usize, rows: &mut [u8]) -> Change {
        let mut change = Change { slots: rows.len()..0, band: NO_BAND };
        let old = core::mem::replace(&mut self.filled, filled.clone());
        for (old, new) in [(old.start, filled.start), (old.end, filled.end)] {
            change.include(old.min(new)..old.max(new));
        }
        change.scroll(rows.get_mut(filled.start..old.end).unwrap_or_default(), filled.start, kept);
        change
    }

    /// Repaints what a change to some of its `slots` may reach.
    pub(super) fn report(&mut self, change: &Change, slots: usize, area: &Rect, cx: &mut Context) {
        let (old, new) = (core::mem::replace(&mut self.band, change.band), change.band);
        if !change.slots.is_empty() {
            let step = step(area.width, slots);
            let column = |slot: usize| ((slot as u32 * step) >> FRACTION) as i32;
            // A thick stroke takes the row above and the column before too.
            let left = (column(change.slots.start.saturating_sub(1)) - 1).max(0);
            let right = (column(change.slots.end) + 1).min(area.width);
            let (top, bottom) = (i32::from(new.0.min(old.0)) - 1, i32::from(new.1.max(old.1)));
            cx.repaint_area(Rect::new(area.x + left, area.y + top, right - left, bottom - top + 1));
        }
    }

    /// Joins the samples, which are spread over `area`. Each column takes the rows after those of
    /// the column before it.
    #[inline(never)] // Likewise.
    pub(super) fn paint(&self, rows: &[u8], area: &Rect, canvas: &mut Canvas<'_>) {
        let (mut brush, step) = (canvas.brush(Ink::On), step(area.width, rows.len()));
        let row = |row: u8| area.y + i32::from(row);
        if row(self.band.1) < brush.rows.start || row(self.band.0) > brush.rows.end {
            return;
        }
        let mut position = ((area.x as u32) << FRACTION) + step * self.filled.start as u32;
        let mut rows = rows.get(self.filled.clone()).unwrap_or_default();
        // It starts on the last sample that is left of the damage.
        while let [_, rest @ ..] = rows
            && (((position + step) >> FRACTION) as i32) < brush.columns.start
        {
            (rows, position) = (rest, position + step);
        }
        let mut rows = rows.iter().copied().map(row);
        let Some(mut y) = rows.next() else { return };
        let (mut x, mut run, mut end) =
            ((position >> FRACTION) as i32, y..y + 1, brush.columns.end);
        while x <= end {
            position += step;
            let (next_x, next_y) = match rows.next() {
                Some(next_y) => ((position >> FRACTION) as i32, next_y),
                None => {
                    end = x;
                    (x + 1, y)
                }
            };
            if next_x == x {
                let more = joined(y, next_y);
                (run, y) = (run.start.min(more.start)..run.end.max(more.end), next_y);
            }
            let slope = slope(next_y - y, next_x - x);
            let mut exact_y = (y << FRACTION) + (1 << (FRACTION - 1));
            while x < next_x {
                self.stroke.paint_column(x, run, &mut brush);
                exact_y += slope;
                (x, run, y) = (x + 1, joined(y, exact_y >> FRACTION), exact_y >> FRACTION);
            }
        }
    }
}

/// From one slot's position to the next one's.
fn step(width: i32, slots: usize) -> u32 {
    (((width - 1).max(0) as u32) << FRACTION).div_ceil(slots.max(2) as u32 - 1)
}

/// The rise in one of `columns`, with no division for the usual one or two.
fn slope(rise: i32, columns: i32) -> i32 {
    match columns {
        ..=1 => rise << FRACTION,
        2 => rise << (FRACTION - 1),
        _ => (rise << FRACTION) / columns,
    }
}
