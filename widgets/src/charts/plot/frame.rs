//! All of a plot but its traces and their legend: the axes, the grid and the cursor.

use monopage_core::fonts::CAPTION;
use monopage_core::{
    Bitmap, Canvas, Context, Ink, Integer, Rect, TextWriter, Typeface, bitmap, scale,
};

use super::axis::{Axis, Text};
use crate::charts::rows::Rows;
use crate::shapes::share;

/// The height of a label, and its rows above the one that it names.
const LABEL: i32 = 7;
const ABOVE: i32 = 3;

/// The least room between two ticks.
const ROWS_APART: usize = 9;
const COLUMNS_APART: usize = 22;

/// A dot for every fourth pixel, which no trace can be taken for.
static GRID_ACROSS: Bitmap = bitmap!["...#...#...#...#...#...#...#...#"];
static GRID_DOWN: Bitmap = Bitmap::new(1, 32, &[0x11; 4]);

pub struct Frame {
    pub(super) x: Axis,
    pub(super) y: Axis,
    /// Where the traces are. The upright axis is to its left, and the other below it.
    pub(super) area: Rect,
    pub(super) legend: i32,
    /// The first trace's last slot, and the one that the cursor is on.
    pub(super) last: usize,
    pub(super) cursor: Option<usize>,
    pub(super) focused: bool,
    rows: Rows,
}

impl Frame {
    pub(super) const fn new(slots: usize) -> Self {
        let (mut x, last) = (Axis::AUTOMATIC, slots.saturating_sub(1));
        x.fix(0, last as i32);
        let area = Rect::new(0, 0, 0, 0);
        Self {
            x,
            y: Axis::AUTOMATIC,
            area,
            legend: 0,
            last,
            cursor: None,
            focused: false,
            rows: Rows::NONE,
        }
    }

    pub(super) fn resize(&mut self, legend: i32, cx: &mut Context) {
        self.legend = legend;
        let top = legend + ABOVE;
        (self.area.y, self.area.height) = (top, cx.height() - top - LABEL - 2);
        self.y.divide(self.y_parts());
        self.arrange(cx);
    }

    /// Has the upright axis reach the least and the greatest sample.
    pub(super) fn cover(&mut self, extremes: Option<(i64, i64)>, cx: &mut Context) {
        if self.y.need(extremes.unwrap_or_default()) && self.y.divide(self.y_parts()) {
            self.arrange(cx);
            cx.repaint();
        }
    }

    fn y_parts(&self) -> i32 {
        share(self.area.height, ROWS_APART)
    }

    /// Works out what follows from the upright axis.
    fn arrange(&mut self, cx: &Context) {
        self.rows = Rows::new((0, self.y.span()), self.area.height);
        self.area.x = widest_label(&self.y) + 2;
        self.area.width = cx.width() - self.area.x;
        self.x.divide(share(self.area.width, COLUMNS_APART));
    }

    pub(super) fn move_cursor(&mut self, cursor: Option<usize>, cx: &mut Context) {
        if cursor != self.cursor {
            for slot in [core::mem::replace(&mut self.cursor, cursor), cursor].into_iter().flatten()
            {
                cx.repaint_area(Rect { x: self.column_of(slot), width: 1, ..self.area });
            }
            cx.repaint_area(Rect { y: self.area.bottom(), ..cx.bounds() });
        }
    }

    /// The row of a value, counted from the top of the area.
    fn row_of(&self, value: i64) -> u8 {
        self.rows.of(self.y.offset(value))
    }

    /// The rows of samples of the type `T`.
    pub(super) fn rows_for<T: Integer>(&self) -> Rows {
        self.rows.starting_at::<T>(self.y.start())
    }

    fn column_of(&self, slot: usize) -> i32 {
        self.area.x + scale(slot as u32, self.last as u32, self.area.width - 1)
    }

    fn column_of_tick(&self, tick: i64) -> i32 {
        self.area.x + scale(self.x.offset(tick), self.x.span(), self.area.width - 1)
    }

    pub(super) fn paint(&self, canvas: &mut Canvas<'_>) {
        let area = self.area;
        if area.width < 1 || area.height < 1 {
            return;
        }
        canvas.fill(Rect::new(area.x - 1, area.y, 1, area.height), Ink::On);
        self.paint_upright_ticks(canvas);
        canvas.clipped(area, |canvas| {
            for x in self.x.ticks().map(|tick| self.column_of_tick(tick)).filter(|&x| x > area.x) {
                (area.y..area.bottom()).step_by(32).for_each(|y| canvas.bitmap(x, y, &GRID_DOWN));
            }
            if let Some(slot) = self.cursor {
                canvas.fill(Rect { x: self.column_of(slot), width: 1, ..area }, Ink::On);
            }
        });
        if canvas.damaged().bottom() > area.bottom() {
            canvas.fill(Rect::new(area.x - 1, area.bottom(), area.width + 1, 1), Ink::On);
            self.paint_foot(canvas);
        }
    }

    fn paint_upright_ticks(&self, canvas: &mut Canvas<'_>) {
        let (area, damaged) = (self.area, canvas.damaged());
        // Where the label below starts: on a very low plot, not every one has room.
        let mut taken = i32::MAX;
        for tick in self.y.ticks() {
            let y = area.y + i32::from(self.row_of(tick));
            if y + ABOVE <= taken {
                taken = y - ABOVE;
                if damaged.x < area.x && y + ABOVE >= damaged.y && y - ABOVE < damaged.bottom() {
                    let label = self.y.label(tick);
                    canvas.text(area.x - 2 - CAPTION.width(&label), y - ABOVE, &label, &CAPTION);
                }
            }
            if (damaged.y..damaged.bottom().min(area.bottom() - 1)).contains(&y) {
                (area.x..area.right()).step_by(32).for_each(|x| canvas.bitmap(x, y, &GRID_ACROSS));
            }
        }
    }

    /// The labels below the traces. The cursor's comes first, and the last tick's, which has the unit.
    fn paint_foot(&self, canvas: &mut Canvas<'_>) {
        let cursor = self.cursor.map(|slot| {
            let text = self.with_unit(self.x.exact(self.x.value_at(slot, self.last)));
            let tag = self.foot_label(&text, self.column_of(slot), 2);
            canvas.text(tag.x + 2, tag.y, &text, &CAPTION);
            if self.focused {
                canvas.highlight(tag);
            }
            tag
        });
        let Some(last) = self.x.ticks().last() else { return };
        let last_text = self.with_unit(self.x.label(last));
        let last_place = self.foot_label(&last_text, self.column_of_tick(last), 0);
        let apart = |a: Rect, b: Rect| a.right() + 2 < b.x || b.right() + 2 < a.x;
        let mut before = None;
        for tick in self.x.ticks() {
            let (x, text) = (
                self.column_of_tick(tick),
                if tick == last { &last_text } else { &self.x.label(tick) },
            );
            let place = self.foot_label(text, x, 0);
            let others = [cursor, before, (tick != last).then_some(last_place)];
            if others.into_iter().flatten().all(|other| apart(place, other)) {
                canvas.fill(Rect::new(x, self.area.bottom() + 1, 1, 1), Ink::On);
                canvas.text(place.x, place.y, text, &CAPTION);
                before = Some(place);
            }
        }
    }

    fn with_unit(&self, mut text: Text) -> Text {
        if !self.x.unit.is_empty() {
            let mut out = TextWriter::new(&mut text);
            out.push(' ');
            out.push_str(self.x.unit);
        }
        text
    }

    /// Where a label with this `margin` goes: under the column `x`, as far as the edges let it.
    fn foot_label(&self, text: &str, x: i32, margin: i32) -> Rect {
        let width = CAPTION.width(text) - 1 + 2 * margin;
        let x = (x - width / 2).max(self.area.x - 1).min(self.area.right() - width);
        Rect::new(x, self.area.bottom() + 2, width, LABEL)
    }
}

fn widest_label(axis: &Axis) -> i32 {
    axis.ticks().map(|tick| CAPTION.width(&axis.label(tick))).fold(0, i32::max)
}
