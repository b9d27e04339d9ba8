//! A row with several values, in columns that line up with those of the other rows on screen.

use core::ops::Range;

use monopage_core::{Align, Canvas, Ink, Rect};

use super::row_line::{RowLine, paint_mark};
use crate::controls::indent;
use crate::menu::item::cells::{Cells, MOST_CELLS};
use crate::menu::rendering::face::row::Details;
use crate::menu::{Form, Kind, Overflow, Row, Status, View};

/// The most that spare room adds between two columns.
const WIDEST_GAP: i32 = 6;

/// The columns that are in view.
struct Stops {
    shown: Range<usize>,
    widths: [i32; MOST_CELLS],
    ends: [i32; MOST_CELLS],
    /// Where the room of the label ends.
    start: i32,
}

impl RowLine {
    /// [`paint`](Self::paint) for a row that has cells.
    pub fn paint_cells(
        &self,
        view: &View,
        row: &Row<'_>,
        y: i32,
        is_marked: bool,
        canvas: &mut Canvas<'_>,
    ) {
        let Some(stops) = self.stops(view, row) else {
            return with_one_cell(row, |row| self.paint(row, y, is_marked, canvas));
        };
        with_value(row, 0..0, |row| {
            Self { width: stops.start, ..*self }.paint(row, y, false, canvas)
        });
        let (cells, mut marked) = (row.details.cells, self.area(y));
        let text_y = y + Align::Center.offset(self.font.height(), self.height);
        let mut edited = None;
        for (index, bytes, is_disabled) in cells.split(row.value) {
            let place = stops.ends.get(index).zip(stops.widths.get(index));
            let Some((&end, &width)) = place.filter(|_| stops.shown.contains(&index)) else {
                continue;
            };
            let text = row.value.get(bytes.clone()).unwrap_or_default();
            let x = end - self.font.width(text);
            canvas.text(x, text_y, text, self.font);
            if is_disabled || row.status() == Status::Disabled {
                canvas.fill(Rect::new(x, y + (self.height >> 1) - 1, end - x, 1), Ink::On);
            }
            if index == cells.wanted.into() && !row.mark().is_empty() {
                edited = Some((bytes, x));
            } else if index == cells.wanted.into() && cells.is_marked {
                let x = end - width - indent(self.theme);
                marked = Rect { x, width: end + self.theme.spacing() - x, ..marked };
            }
        }
        if is_marked {
            canvas.highlight(marked);
        }
        if let Some((bytes, x)) = edited {
            with_value(row, bytes, |row| paint_mark(row, self.font, self.mark_area(x, y), canvas));
        }
    }

    /// [`overflows`](Self::overflows) for a row that has cells.
    pub fn cells_overflow(&self, view: &View, row: &Row<'_>) -> Overflow {
        match self.stops(view, row) {
            Some(stops) => {
                with_value(row, 0..0, |row| Self { width: stops.start, ..*self }.overflows(row))
            }
            None => with_one_cell(row, |row| self.overflows(row)),
        }
    }

    /// Whether the columns stay where they are when a row goes from `old` to `new`.
    pub fn keeps_columns(&self, old: Option<&Row<'_>>, new: Option<&Row<'_>>) -> bool {
        let shape = |row: Option<&Row<'_>>| {
            let row = row.filter(|row| row.details.cells.count > 0)?;
            Some((row.details.cells.count, self.label_end(row), self.widths(row)))
        };
        shape(old) == shape(new)
    }

    fn label_end(&self, row: &Row<'_>) -> i32 {
        self.ends(row).0.saturating_add(self.font.width(row.label()))
    }

    fn widths(&self, row: &Row<'_>) -> [i32; MOST_CELLS] {
        let mut widths = [0; MOST_CELLS];
        for (index, bytes, _) in row.details.cells.split(row.value) {
            if let (Some(width), Some(text)) = (widths.get_mut(index), row.value.get(bytes)) {
                *width = self.font.width(text).min(self.width);
            }
        }
        widths
    }

    /// As many columns as fit, with the wanted one among them. `None` if even that does not.
    fn stops(&self, view: &View, row: &Row<'_>) -> Option<Stops> {
        let Cells { count, wanted, .. } = row.details.cells;
        let (mut widths, mut label_end) = (self.widths(row), self.label_end(row));
        for (_, other) in view.rows().filter(|(_, other)| other.details.cells.count == count) {
            widths
                .iter_mut()
                .zip(self.widths(&other))
                .for_each(|(most, new)| *most = new.max(*most));
            label_end = label_end.max(self.label_end(&other));
        }
        // The gap holds the two edges of a highlight.
        let (gap, right) = (indent(self.theme) + self.theme.spacing() + 1, self.ends(row).1);
        // A label gives way to half the row, and for the wanted column until little is left.
        let beside = right - gap - widths.get(usize::from(wanted))?;
        let kept = label_end.min(self.width >> 1).min(beside.max(2 * self.height));
        let room = right - kept;
        let spare = |columns: Range<usize>| {
            let widths = widths.get(columns).unwrap_or_default().iter();
            room - widths.filter(|&&width| width > 0).map(|width| width + gap).sum::<i32>()
        };
        let (wanted, count) = (usize::from(wanted), usize::from(count));
        let first = (0..=wanted).find(|&first| spare(first..wanted + 1) >= 0)?;
        let end = (wanted + 1..=count).rfind(|&end| spare(first..end) >= 0)?;
        let unused = spare(first..end) - (label_end - kept);
        let extra = (0..=WIDEST_GAP).rfind(|extra| extra * (end - first) as i32 <= unused);
        let (mut ends, mut x, extra) = ([0; MOST_CELLS], right + gap, extra.unwrap_or(0));
        // A `zip` that runs backwards would link a panic.
        for column in (first..end).rev() {
            if let (Some(end), Some(width @ 1..)) = (ends.get_mut(column), widths.get(column)) {
                *end = x - gap;
                x = *end - width - extra;
            }
        }
        let start = x + extra - gap + self.theme.spacing();
        row.details.form.is_whole().then_some(Stops { shown: first..end, widths, ends, start })
    }
}

/// Runs `run` on `row` as an ordinary one, whose value is the wanted cell.
fn with_one_cell<T>(row: &Row<'_>, run: impl FnOnce(&Row<'_>) -> T) -> T {
    let cells = row.details.cells;
    let wanted = cells.split(row.value).find(|&(index, ..)| index == cells.wanted.into());
    with_value(row, wanted.map_or(0..0, |(_, bytes, _)| bytes), run)
}

/// Runs `run` on `row` as an ordinary one, whose value is these `bytes` of its own.
fn with_value<T>(row: &Row<'_>, bytes: Range<usize>, run: impl FnOnce(&Row<'_>) -> T) -> T {
    let within =
        |offset: u8| (usize::from(offset).min(bytes.end).saturating_sub(bytes.start)) as u8;
    let details = Details {
        kind: Kind::Plain,
        mark: (within(row.details.mark.0), within(row.details.mark.1)),
        form: if row.details.form.is_whole() { Form::Whole } else { row.details.form },
        cells: Cells::NONE,
        ..*row.details
    };
    run(&Row { details: &details, value: row.value.get(bytes.clone()).unwrap_or_default(), ..*row })
}
