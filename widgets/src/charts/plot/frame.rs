//! All of a plot but its traces and their legend: the axes, the grid and the cursor.

use core::ops::RangeInclusive;

use monopage_core::fonts::CAPTION;
use monopage_core::{Canvas, Context, Ink, Integer, Rect, Theme, Typeface, scale};

use super::axis::Axis;
use super::foot::Foot;
use super::grading::Grading;
use crate::charts::rows::Rows;
use crate::shapes::share;

/// The rows of a label above the one that it names, and from one label to the next at the least.
const ABOVE: i32 = 3;
const LABELS_APART: i32 = 6;

/// The dark columns between a label and the traces, with the upright axis among them.
const LABEL_GAP: i32 = 3;

/// The least room between two round ticks.
const ROWS_APART: usize = 9;
const COLUMNS_APART: usize = 22;

#[repr(C)] // The small fields first, where short load instructions reach them.
pub struct Frame {
    pub(super) focused: bool,
    /// Where the traces are. The upright axis is to its left, and the other below it.
    pub(super) area: Rect,
    pub(super) legend: i32,
    /// Where the labels below the traces may start.
    foot_left: i32,
    /// The first trace's last slot, and the one that the cursor is on.
    pub(super) last: usize,
    pub(super) cursor: Option<usize>,
    rows: Rows,
    pub(super) y: Axis,
    pub(super) x: Axis,
}

fn ends(range: RangeInclusive<i32>) -> (i64, i64) {
    ((*range.start()).into(), (*range.end()).into())
}

impl Frame {
    pub(super) const fn new(slots: usize) -> Self {
        let (mut x, last) = (Axis::AUTOMATIC, slots.saturating_sub(1));
        x.fix(0, last as i32);
        Self {
            focused: false,
            area: Rect::new(0, 0, 0, 0),
            legend: 0,
            foot_left: 0,
            last,
            cursor: None,
            rows: Rows::NONE,
            y: Axis::AUTOMATIC,
            x,
        }
    }

    pub(super) fn resize<G: Grading>(&mut self, legend: i32, cx: &mut Context) {
        let room = cx.height() - ABOVE - 2 - cx.theme().small_font(self.x.unit).height();
        // The traces matter more than their names.
        self.legend = if (1..=legend).contains(&room) { 0 } else { legend };
        (self.area.y, self.area.height) = (self.legend + ABOVE, room - self.legend);
        self.divide_upright::<G>();
        self.arrange::<G>(cx);
    }

    /// Has the upright axis reach the least and the greatest sample.
    pub(super) fn cover<G: Grading>(&mut self, extremes: Option<(i64, i64)>, cx: &mut Context) {
        if self.y.need(extremes.unwrap_or_default()) && self.divide_upright::<G>() {
            self.arrange::<G>(cx);
            cx.repaint();
        }
    }

    /// Fixes the ends of the upright axis.
    pub(super) fn set_range<G: Grading>(&mut self, range: RangeInclusive<i32>, cx: &mut Context) {
        if self.y.need(ends(range)) {
            self.divide_upright::<G>();
            self.arrange::<G>(cx);
            cx.repaint();
        }
    }

    /// Fixes the ends of the other axis, and returns whether that moves the samples of a history.
    pub(super) fn set_x_range<G: Grading>(
        &mut self,
        range: RangeInclusive<i32>,
        cx: &mut Context,
    ) -> bool {
        let ended_at_zero = self.x.ends_at_zero();
        if self.x.need(ends(range)) {
            self.arrange::<G>(cx);
            cx.repaint();
        }
        self.x.ends_at_zero() != ended_at_zero
    }

    /// Returns whether the scale changed.
    fn divide_upright<G: Grading>(&mut self) -> bool {
        let old = self.y.scale;
        G::divide(&mut self.y, share(self.area.height, ROWS_APART));
        self.rows = Rows::new((0, self.y.scale.span), self.area.height);
        let (first, last) = (self.y.scale.first, self.y.last_tick());
        if self.row_of(first) - self.row_of(last) < LABELS_APART {
            self.y.tick_the_ends();
        }
        self.y.scale != old
    }

    /// Works out what follows from the upright axis.
    fn arrange<G: Grading>(&mut self, cx: &Context) {
        let widths = self.y.ticks().map(|tick| CAPTION.width(&G::label(&self.y, tick)));
        self.area.x = widths.fold(0, i32::max) + LABEL_GAP - 1;
        self.area.width = cx.width() - self.area.x;
        self.x.divide(share(self.area.width, COLUMNS_APART));
        // On a very low plot, the lowest label of the upright axis is beside those of the other.
        let is_low = self.area.height <= LABELS_APART;
        self.foot_left = self.area.x + if is_low { 2 } else { -1 };
        if !self.foot(cx.theme()).has_two_labels() {
            self.x.tick_the_ends();
            if !is_low && !self.foot(cx.theme()).has_two_labels() {
                self.foot_left = 0;
            }
        }
    }

    fn foot<'a>(&'a self, theme: &'a Theme) -> Foot<'a> {
        Foot { axis: &self.x, area: &self.area, left: self.foot_left, theme }
    }

    pub(super) fn move_cursor(&mut self, cursor: Option<usize>, cx: &mut Context) {
        if cursor != self.cursor {
            for slot in [core::mem::replace(&mut self.cursor, cursor), cursor].into_iter().flatten()
            {
                cx.repaint_area(self.cursor_line(slot));
            }
            cx.repaint_area(Rect { y: self.area.bottom(), ..cx.bounds() });
        }
    }

    fn row_of(&self, tick: u32) -> i32 {
        self.area.y + i32::from(self.rows.of(tick))
    }

    /// The rows of samples of the type `T`.
    pub(super) fn rows_for<T: Integer>(&self) -> Rows {
        self.rows.starting_at::<T>(self.y.scale.min)
    }

    fn cursor_line(&self, slot: usize) -> Rect {
        let x = self.area.x + scale(slot as u32, self.last as u32, self.area.width - 1);
        Rect { x, width: 1, ..self.area }
    }

    pub(super) fn paint<G: Grading>(&self, canvas: &mut Canvas<'_>) {
        let (area, foot) = (self.area, self.foot(canvas.theme()));
        if area.width < 1 || area.height < 1 {
            return;
        }
        canvas.fill(Rect::new(area.x - 1, area.y, 1, area.height), Ink::On);
        // The grid has a dot for every fourth pixel, which no trace can be taken for.
        self.paint_upright_ticks::<G>(canvas);
        let mut brush = canvas.brush(Ink::On);
        for x in self.x.ticks().map(|tick| foot.column(tick, self.x.scale.span)) {
            if x > area.x && brush.columns.contains(&x) {
                for dot in 0..(area.height + 3) >> 2 {
                    brush.dot_in_column(x, area.y + 4 * dot);
                }
            }
        }
        if let Some(slot) = self.cursor {
            canvas.fill(self.cursor_line(slot), Ink::On);
        }
        if canvas.damaged().bottom() > area.bottom() {
            canvas.fill(Rect::new(area.x - 1, area.bottom(), area.width + 1, 1), Ink::On);
            let cursor = self.cursor.map(|slot| [slot as u32, self.last as u32]);
            foot.paint(cursor, self.focused, canvas);
        }
    }

    fn paint_upright_ticks<G: Grading>(&self, canvas: &mut Canvas<'_>) {
        let (area, damaged) = (self.area, canvas.damaged());
        // The row of the label below: on a low plot, not every one has room.
        let mut below = None;
        for tick in self.y.ticks() {
            let row = self.row_of(tick);
            if row < area.y + area.height - 1 {
                canvas.brush(Ink::On).dot_every_fourth(area.x + 3, row);
            }
            // The lowest label gives way to the highest.
            let y = if below.is_none() { row.max(area.y + LABELS_APART) } else { row };
            if below.is_none_or(|below| y + LABELS_APART <= below) {
                below = Some(y);
                let is_damaged = y + ABOVE >= damaged.y && y - ABOVE < damaged.y + damaged.height;
                if is_damaged && damaged.x < area.x - LABEL_GAP {
                    let label = G::label(&self.y, tick);
                    let x = area.x - LABEL_GAP + 1 - CAPTION.width(&label);
                    canvas.text(x, y - ABOVE, &label, &CAPTION);
                }
            }
        }
    }
}
