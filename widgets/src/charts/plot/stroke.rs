//! The lines that tell a plot's traces apart.

use core::ops::Range;

use monopage_core::__private::Brush;
use monopage_core::{Canvas, Ink, Rect};

use super::series::Line;
use crate::charts::rows::joined;

/// Positions count pixels with this many bits of fraction.
const FRACTION: u32 = 16;
const SOLID: u8 = 0b11_1111;

#[derive(Clone, Copy)]
pub(super) struct Stroke {
    /// Which of every six pixels are lit.
    pattern: u8,
    thick: bool,
}

pub(super) const STROKES: [Stroke; 4] = [
    Stroke { pattern: SOLID, thick: false },
    Stroke { pattern: 0b10_0111, thick: false },
    Stroke { pattern: SOLID, thick: true },
    Stroke { pattern: 0b01_0101, thick: false },
];

impl Stroke {
    fn is_lit(self, along: i32) -> bool {
        // The remainder by 6 for any screen position, with no division.
        self.pattern >> ((along - 6 * ((along * 171) >> 10)) & 7) & 1 != 0
    }

    /// Draws a piece for the legend, along the row `level`.
    pub fn paint_level(self, level: Rect, canvas: &mut Canvas<'_>) {
        let extra = i32::from(self.thick);
        for x in (0..level.width).filter(|&x| self.is_lit(x)) {
            canvas.fill(Rect::new(level.x + x, level.y - extra, 1, 1 + extra), Ink::On);
        }
    }

    /// Joins the samples of a trace that is spread over `area`.
    pub fn paint(self, &(shown, rows): &Line<'_>, area: Rect, canvas: &mut Canvas<'_>) {
        let damaged = canvas.damaged();
        // A thick stroke reaches a pixel further up and to the left.
        let (top, bottom, right) = (damaged.y, damaged.bottom(), damaged.right());
        let row = |row: &u8| area.y + i32::from(*row);
        if row(&shown.band.1) < top || row(&shown.band.0) > bottom {
            return;
        }
        let step = step(area.width, rows.len());
        let column = |position: u32| area.x + (position >> FRACTION) as i32;
        let rows = rows.get(shown.filled.clone()).unwrap_or_default();
        let Some(first) = rows.first() else { return };
        let mut pen = Pen { stroke: self, x: 0, rows: (0, -1), brush: canvas.brush(Ink::On) };
        let mut position = step * shown.filled.start as u32;
        let mut from = (column(position), row(first));
        for y in rows.iter().map(row) {
            let to = (column(position), y);
            if from.0 > right {
                break;
            }
            if to.0 >= damaged.x {
                pen.join(from, to);
            }
            (from, position) = (to, position + step);
        }
        pen.lift();
    }
}

/// From one slot's position to the next one's.
fn step(width: i32, slots: usize) -> u32 {
    (((width - 1).max(0) as u32) << FRACTION).div_ceil(slots.max(2) as u32 - 1)
}

/// The columns of `area` that a stroke may change when some of its trace's `slots` have `changed`.
pub(super) fn reach(changed: Range<usize>, slots: usize, area: Rect) -> Rect {
    let step = step(area.width, slots);
    let column = |slot: usize| ((slot as u32 * step) >> FRACTION) as i32;
    let left = (column(changed.start.saturating_sub(1)) - 1).max(0);
    let right = (column(changed.end) + 1).min(area.width);
    Rect { x: area.x + left, width: right - left, ..area }
}

/// Gathers the rows that a trace passes in one column, to draw them at once.
struct Pen<'a> {
    stroke: Stroke,
    x: i32,
    rows: (i32, i32),
    brush: Brush<'a>,
}

impl Pen<'_> {
    /// Each column takes the rows after those of the column before it.
    fn join(&mut self, (x0, y0): (i32, i32), (x1, y1): (i32, i32)) {
        let (columns, rise) = (x1 - x0, (y1 - y0) << FRACTION);
        if columns <= 1 {
            return self.step(x1, y0, y1);
        }
        let slope = if columns == 2 { rise >> 1 } else { rise.checked_div(columns).unwrap_or(0) };
        let (mut position, mut before) = ((y0 << FRACTION) + (1 << (FRACTION - 1)), y0);
        for x in x0 + 1..x1 + 1 {
            position += slope;
            let row = position >> FRACTION;
            self.step(x, core::mem::replace(&mut before, row), row);
        }
    }

    /// Gives the column `x` the rows after `before`, as far as `row`.
    fn step(&mut self, x: i32, before: i32, row: i32) {
        let rows = joined(before, row);
        let (top, bottom) = (rows.start, rows.end - 1);
        if x == self.x && self.rows.0 <= self.rows.1 {
            self.rows = (top.min(self.rows.0), bottom.max(self.rows.1));
        } else {
            self.lift();
            (self.x, self.rows) = (x, (top, bottom));
        }
    }

    fn lift(&mut self) {
        let (x, (top, bottom)) = (self.x, self.rows);
        if top > bottom {
        } else if self.stroke.thick {
            self.column(x, top - 1..bottom + 1);
            if top < bottom {
                self.column(x - 1, top - 1..bottom + 1);
            }
        } else if self.stroke.pattern == SOLID || bottom - top <= 1 {
            // The pattern runs along whichever way the trace mostly goes.
            if self.stroke.is_lit(x) {
                self.column(x, top..bottom + 1);
            }
        } else {
            for y in top..bottom + 1 {
                if self.stroke.is_lit(y) {
                    self.column(x, y..y + 1);
                }
            }
        }
    }

    fn column(&mut self, x: i32, rows: Range<i32>) {
        if self.brush.columns.contains(&x) {
            self.brush.column(x, rows);
        }
    }
}
