//! The lines that tell a plot's traces apart.

use monopage_core::{Canvas, Ink, Rect};

use super::series::Line;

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
        let (top, bottom) = (damaged.y - area.y, damaged.bottom() - area.y);
        if i32::from(shown.band.1) < top || i32::from(shown.band.0) > bottom {
            return;
        }
        let step = (((area.width - 1) as u32) << FRACTION).div_ceil(rows.len().max(2) as u32 - 1);
        let column = |position: u32| area.x + (position >> FRACTION) as i32;
        let rows = rows.get(shown.filled.clone()).unwrap_or_default();
        let Some(&first) = rows.first() else { return };
        let mut pen = Pen { stroke: self, origin: area.y, x: 0, rows: (0, -1) };
        let (mut from, mut before) = (step * shown.filled.start as u32, i32::from(first));
        let mut to = from;
        for row in rows.iter().map(|&row| i32::from(row)) {
            if (row >= top || before >= top)
                && (row <= bottom || before <= bottom)
                && column(to) >= damaged.x
            {
                if column(from) > damaged.right() {
                    break;
                }
                pen.join((column(from), before), (column(to), row), canvas);
            }
            (from, to, before) = (to, to + step, row);
        }
        pen.lift(canvas);
    }
}

/// Gathers the rows that a trace passes in one column, to draw them at once.
struct Pen {
    stroke: Stroke,
    origin: i32,
    x: i32,
    rows: (i32, i32),
}

impl Pen {
    /// Each column takes the rows after those of the column before it.
    fn join(&mut self, (x0, y0): (i32, i32), (x1, y1): (i32, i32), canvas: &mut Canvas<'_>) {
        let columns = (x1 - x0).max(1);
        let rise = (y1 - y0) << FRACTION;
        let slope = if columns == 1 { rise } else { rise.checked_div(columns).unwrap_or(0) };
        let (mut position, mut before) = ((y0 << FRACTION) + (1 << (FRACTION - 1)), y0);
        for x in x1 + 1 - columns..x1 + 1 {
            position += slope;
            let row = position >> FRACTION;
            let (top, bottom) = (row.min(before + 1), row.max(before - 1));
            if x == self.x && self.rows.0 <= self.rows.1 {
                self.rows = (top.min(self.rows.0), bottom.max(self.rows.1));
            } else {
                self.lift(canvas);
                (self.x, self.rows) = (x, (top, bottom));
            }
            before = row;
        }
    }

    fn lift(&self, canvas: &mut Canvas<'_>) {
        let (top, bottom) = (self.origin + self.rows.0, self.origin + self.rows.1);
        let (damaged, extra) = (canvas.damaged(), i32::from(self.stroke.thick));
        if top > bottom || bottom < damaged.y || top - extra >= damaged.y + damaged.height {
            return;
        }
        if self.stroke.pattern == SOLID {
            let wider = if top < bottom { extra } else { 0 };
            return canvas.fill(
                Rect::new(self.x - wider, top - extra, 1 + wider, bottom - top + 1 + extra),
                Ink::On,
            );
        }
        // The pattern runs along whichever way the trace mostly goes.
        for y in top.max(damaged.y)..(bottom + 1).min(damaged.y + damaged.height) {
            if self.stroke.is_lit(if bottom - top > 1 { y } else { self.x }) {
                canvas.fill(Rect::new(self.x, y, 1, 1), Ink::On);
            }
        }
    }
}
