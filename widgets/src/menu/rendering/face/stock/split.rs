use monopage_core::{Canvas, Context, Rect, Typeface};

use super::card::{Card, FontChoice};
use super::frame::{Space, paint_title};
use super::list::{LIST, List, for_damaged_rows};
use super::row_line::RowLine;
use crate::menu::rendering::face::row::Details;
use crate::menu::{Change, Face, Layout, Overflow, Row, View};

/// The line between the two sides, with the thumb on it and a gap to either side.
const DIVIDER: i32 = 5;

/// The names on the left, and the selected item's value in large type on the right.
///
#[doc = example!("face_split")]
pub const SPLIT: Split = Split {
    names: LIST.without_scrollbar(),
    names_width: None,
    card: Card { label_font: None, value_font: FontChoice::LARGE, is_editor: false },
};

/// The type of [`SPLIT`].
///
#[doc = example!("face_split")]
#[derive(Clone, Copy)]
#[must_use]
pub struct Split {
    names: List,
    names_width: Option<u8>,
    card: Card,
}

impl Split {
    /// Sets the font of the names.
    pub const fn with_font(mut self, font: &'static dyn Typeface) -> Self {
        self.names = self.names.with_font(font);
        self
    }

    /// Sets the font of the value. A value that it cannot show whole is in the theme's font.
    pub const fn with_value_font(mut self, font: &'static dyn Typeface) -> Self {
        self.card.value_font = FontChoice::Given(font);
        self
    }

    /// Gives the names this many columns, in place of a little under half the width, unless
    /// the menu is narrower than that.
    pub const fn with_names_width(mut self, pixels: u8) -> Self {
        self.names_width = Some(pixels);
        self
    }

    /// The shape of a name's row, and the area of the value.
    fn sides(&self, view: &View, space: Space) -> (RowLine, Rect) {
        let (line, top) = self.names.rows(view, space);
        let given = self.names_width.map(i32::from).filter(|width| width + DIVIDER <= space.width);
        let mut width = given.unwrap_or((space.width * 7) >> 4);
        // A value that is being edited has to be seen whole, so the names make way.
        let edited = view.selected_row().filter(|_| view.is_editing());
        let needed =
            edited.map_or(0, |row| space.theme.font().width(row.value()).saturating_add(2));
        if needed > space.width - width - DIVIDER {
            width = -DIVIDER;
        }
        let x = width + DIVIDER;
        (RowLine { width, ..line }, Rect::new(x, top, space.width - x, space.height - top))
    }
}

/// Runs `run` on the row without its value.
fn with_name<T>(row: &Row<'_>, run: impl FnOnce(&Row<'_>) -> T) -> T {
    let details = Details { status: row.status(), icon: row.details.icon, ..Details::PLAIN };
    run(&Row { details: &details, label: row.label(), value: "" })
}

impl Face for Split {
    fn layout(&self, view: &View, cx: &Context) -> Layout {
        self.names.arrange(view, cx, |rows, track| {
            Layout::list(rows).with_position(track).with_fractions()
        })
    }

    fn paint(&self, view: &View, canvas: &mut Canvas<'_>) {
        let (line, side) = self.sides(view, (&*canvas).into());
        paint_title(view.title(), side.y, canvas);
        canvas.left_of(line.width, |canvas| {
            for_damaged_rows(view, line.area(side.y), canvas, |row, y, is_marked, canvas| {
                with_name(row, |name| line.paint(name, y, is_marked, canvas));
            });
        });
        let thumb = view.position().thumb().unwrap_or(0..0);
        let thumb = Rect::new(line.width + 1, side.y + thumb.start, 3, thumb.end - thumb.start);
        (line.theme.skin().scrollbar)(canvas, &Rect { x: thumb.x + 1, width: 1, ..side }, &thumb);
        if let Some(row) = view.selected_row() {
            canvas.clipped(side, |canvas| self.card.paint(&row, side, canvas));
        }
        if line.width <= 0 && view.marked().is_some() {
            canvas.report_selected(side);
        }
    }

    fn repaint(&self, view: &View, change: Change<'_>, cx: &mut Context) {
        let (line, side) = self.sides(view, (&*cx).into());
        let name =
            |slot: usize| Rect::new(0, side.y + slot as i32 * line.height, line.width, line.height);
        match change {
            // An edit may have made the names come or go.
            Change::Row(_, old, new)
                if old.into_iter().chain(new).any(|row| !row.mark().is_empty()) =>
            {
                cx.repaint();
            }
            Change::Row(slot, old, new) => {
                let x = old.zip(new).map_or(0, |(old, new)| {
                    with_name(old, |old| with_name(new, |new| line.first_change(old, new)))
                });
                cx.repaint_area(Rect { x, width: line.width - x, ..name(slot) });
                if view.selected() == Some(slot) {
                    cx.repaint_area(side);
                }
            }
            Change::Selection(old) => {
                old.into_iter().chain(view.marked()).for_each(|slot| cx.repaint_area(name(slot)));
                cx.repaint_area(side);
            }
            Change::Position(_) => cx.repaint_area(Rect { x: line.width, width: DIVIDER, ..side }),
            Change::Title => cx.repaint_area(Rect::new(0, 0, i32::MAX, side.y)),
        }
    }

    fn overflows(&self, view: &View, row: &Row<'_>, cx: &Context) -> Overflow {
        let (line, side) = self.sides(view, cx.into());
        Overflow {
            label: with_name(row, |name| line.overflows(name)).label,
            value: self.card.overflows(row, side, cx.theme()).value,
        }
    }
}
