//! The lines that tell a plot's traces apart.

use core::ops::Range;

use monopage_core::__private::Brush;
use monopage_core::{Canvas, Ink, Rect};

const SOLID: u8 = 0b11_1111;

#[derive(Clone, Copy)]
pub struct Stroke {
    /// Which of every six pixels are lit.
    pattern: u8,
    /// It reaches a pixel further up and to the left.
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
        // 171/1024 is a sixth, exactly enough for any screen position, and needs no division.
        let place = along - 6 * ((along * 171) >> 10);
        self.pattern.wrapping_shr(place as u32) & 1 != 0
    }

    /// Draws a piece for the legend, along the row `level`.
    pub(super) fn paint_level(self, level: Rect, canvas: &mut Canvas<'_>) {
        let mut brush = canvas.brush(Ink::On);
        for x in (0..level.width).filter(|&x| self.is_lit(x)) {
            brush.light(level.x + x, level.y - i32::from(self.thick)..level.y + 1);
        }
    }

    /// Draws the `rows` that a trace passes in the column `x`.
    pub(super) fn paint_column(self, x: i32, mut rows: Range<i32>, brush: &mut Brush<'_>) {
        let height = rows.end - rows.start;
        if self.thick {
            rows.start -= 1;
            if height > 1 {
                brush.light(x - 1, rows.clone());
            }
        } else if self.pattern != SOLID {
            // The pattern runs along whichever way the trace mostly goes.
            if height > 2 {
                return rows.filter(|&y| self.is_lit(y)).for_each(|y| brush.light(x, y..y + 1));
            } else if !self.is_lit(x) {
                return;
            }
        }
        brush.light(x, rows);
    }
}
