//! The labels below a plot's traces.

use core::ops::Range;

use monopage_core::{Canvas, Ink, Rect, TextWriter, Theme, Typeface, scale};

use super::axis::{Axis, Text};

/// The least room between two numbers. It is as wide as a space, so a label with a space of its own
/// keeps a `MARGIN` more.
const GAP: i32 = 3;

/// What the cursor's mark takes to either side of its label.
const MARGIN: i32 = 2;

pub(super) struct Foot<'a> {
    pub axis: &'a Axis,
    /// Where the traces are.
    pub area: &'a Rect,
    /// No label starts before this column, unless it is wider than the room from there.
    pub left: i32,
    pub theme: &'a Theme,
}

struct Label {
    text: Text,
    font: &'static dyn Typeface,
    x: i32,
    width: i32,
    /// The columns in which no other may have ink.
    keeps: Range<i32>,
}

impl Label {
    fn is_clear_of(&self, other: &Self) -> bool {
        self.x + self.width <= other.keeps.start || self.x >= other.keeps.end
    }
}

impl Foot<'_> {
    /// The column that is `part` of `whole` along the axis.
    pub fn column(&self, part: u32, whole: u32) -> i32 {
        self.area.x + scale(part, whole, self.area.width - 1)
    }

    /// Whether there is room for the labels of two ticks.
    pub fn has_two_labels(&self) -> bool {
        let (first, last) = (self.axis.scale.first, self.axis.last_tick());
        first < last && self.tick_label(first, last).is_clear_of(&self.tick_label(last, last))
    }

    /// The label of the cursor comes first, and then that of the last tick, which has the unit.
    /// `cursor` is at a `[part, whole]` of the axis.
    pub fn paint(&self, cursor: Option<[u32; 2]>, focused: bool, canvas: &mut Canvas<'_>) {
        let (y, span) = (self.area.bottom() + 2, self.axis.scale.span);
        let cursor = cursor.map(|[part, whole]| {
            let offset = scale(part, whole, i32::try_from(span).unwrap_or(i32::MAX));
            let text = self.axis.exact(self.axis.scale.min + i64::from(offset));
            self.label(text, self.axis.unit, self.column(part, whole), MARGIN)
        });
        // Where the upright axis has a label on this line, one that would run into that is left out.
        let mut free = if self.left > self.area.x { self.area.x } else { 0 };
        if let Some(Label { text, font, x, width, .. }) = &cursor {
            if *x >= free || free == 0 {
                canvas.text(*x, y, text, *font);
            }
            if focused {
                canvas.highlight(Rect::new(x - MARGIN, y, width + 2 * MARGIN, font.height()));
            }
        }
        let last = self.axis.last_tick();
        let last_label = self.tick_label(last, last);
        for tick in self.axis.ticks() {
            let label = self.tick_label(tick, last);
            if label.x >= free
                && (tick == last || label.is_clear_of(&last_label))
                && cursor.as_ref().is_none_or(|cursor| label.is_clear_of(cursor))
            {
                canvas.fill(Rect::new(self.column(tick, span), y - 1, 1, 1), Ink::On);
                canvas.text(label.x, y, &label.text, label.font);
                free = label.keeps.end;
            }
        }
    }

    #[inline(never)]
    fn tick_label(&self, tick: u32, last: u32) -> Label {
        let unit = if tick == last { self.axis.unit } else { "" };
        self.label(self.axis.label(tick), unit, self.column(tick, self.axis.scale.span), 0)
    }

    /// Puts a number and its unit under the column `x`, as far as the edges and a `margin` let it.
    #[inline(never)]
    fn label(&self, mut text: Text, unit: &str, x: i32, margin: i32) -> Label {
        if !unit.is_empty() {
            let mut out = TextWriter::new(&mut text);
            out.push(' ');
            out.push_str(unit);
        }
        let font = self.theme.small_font(unit);
        let width = font.width(&text) - 1;
        let x = (x - width / 2).max(self.left + margin).min(self.area.right() - margin - width);
        let gap = GAP + if unit.is_empty() { margin } else { MARGIN };
        Label { text, font, x, width, keeps: x - gap..x + width + gap }
    }
}
