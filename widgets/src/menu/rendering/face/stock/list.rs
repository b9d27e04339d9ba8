use monopage_core::__private::{PaintRow, Rows};
use monopage_core::{Canvas, Context, Rect, Selection, Theme, Typeface};

use super::frame::{Space, bar_width, paint_bar, paint_title, pixels, repaint_bar};
use super::row_line::RowLine;
use crate::menu::{Change, Face, Layout, Overflow, Position, Row, View};

/// Rows under each other, each with its label and its value. A menu starts with this face.
///
#[doc = example!("face_list")]
pub const LIST: List = List { font: None, scrollbar: Some(&Scrollbar::SHOWN) };

/// The type of [`LIST`].
///
#[doc = example!("face_list")]
#[derive(Clone, Copy)]
#[must_use]
pub struct List {
    font: Option<&'static dyn Typeface>,
    scrollbar: Option<&'static Scrollbar>,
}

/// The scrollbar's code behind pointers, so that a list without one does not link it.
struct Scrollbar {
    ask: fn(u8, i32) -> Layout,
    paint: fn(&View, i32, &mut Canvas<'_>),
    repaint: fn(&View, &Position, i32, &mut Context),
}

impl Scrollbar {
    const SHOWN: Self = Self {
        ask: |rows, track| Layout::list(rows).with_position(track),
        paint: paint_bar,
        repaint: repaint_bar,
    };
}

impl List {
    /// Sets the font of the rows.
    pub const fn with_font(mut self, font: &'static dyn Typeface) -> Self {
        self.font = Some(font);
        self
    }

    /// Leaves out the scrollbar that shows when the rows do not all fit.
    pub const fn without_scrollbar(mut self) -> Self {
        self.scrollbar = None;
        self
    }

    pub(in crate::menu) fn row_height(&self, theme: &Theme) -> i32 {
        pixels(self.font.unwrap_or(theme.font()).height().saturating_add(theme.padding()))
    }

    /// The least width in which `row` is whole, without a scrollbar.
    pub(in crate::menu) fn width_of(&self, row: &Row<'_>, theme: &'static Theme) -> i32 {
        RowLine { theme, font: self.font.unwrap_or(theme.font()), width: 0, height: 0 }
            .least_width(row)
    }

    #[cfg(feature = "records")]
    pub(in crate::menu) fn has_room_for_title(&self, cx: &Context) -> bool {
        Space::from(cx).body(true, self.row_height(cx.theme())).y > 0
    }

    /// The shape of a row, and where the first one starts.
    pub(super) fn rows(&self, view: &View, space: Space) -> (RowLine, i32) {
        let (theme, width) = (space.theme, space.width - bar_width(view.position()));
        let (font, height) = (self.font.unwrap_or(theme.font()), view.layout.pitch.into());
        (RowLine { theme, font, width, height }, view.layout.top.into())
    }

    /// Lays the rows out with `ask`, which is told how many fit and the height that they share.
    pub(super) fn arrange(&self, view: &View, cx: &Context, ask: fn(u8, i32) -> Layout) -> Layout {
        let pitch = self.row_height(cx.theme());
        let body = Space::from(cx).body(view.has_title, pitch);
        // Even a menu too low for one row shows the top of it.
        let mut rows = u8::from(body.height > 0);
        while rows < u8::MAX && (i32::from(rows) + 1) * pitch <= body.height {
            rows += 1;
        }
        let mut layout = ask(rows, body.height).below(body.y);
        layout.pitch = pitch as u8;
        layout
    }
}

/// Calls `paint` with each row that is being repainted, its top, and whether it is marked.
pub(super) fn for_damaged_rows(
    view: &View,
    first: Rect,
    canvas: &mut Canvas<'_>,
    paint: impl Fn(&Row<'_>, i32, bool, &mut Canvas<'_>),
) {
    let (damaged, marked, mut slot) = (canvas.damaged(), view.marked(), 0);
    let row = |slot, y, is_marked, canvas: &mut Canvas<'_>| {
        view.moving_row(slot).inspect(|row| paint(row, y, is_marked, canvas));
    };
    if let Some(paint_rows) = view.motion.painter(canvas) {
        return paint_rows(&view.motion, canvas, &Rows { first, marked, row: &row });
    }
    let Rect { mut y, height, .. } = first;
    while y < damaged.y + damaged.height && slot < view.len.into() {
        if y + height > damaged.y {
            row.paint(slot, y, marked == Some(slot), canvas);
        }
        (slot, y) = (slot + 1, y + height);
    }
}

impl Face for List {
    fn layout(&self, view: &View, cx: &Context) -> Layout {
        let layout = self.arrange(
            view,
            cx,
            self.scrollbar.map_or(|rows, _| Layout::list(rows), |bar| bar.ask),
        );
        #[cfg(feature = "records")]
        let layout = layout.with_cells();
        layout
    }

    fn paint(&self, view: &View, canvas: &mut Canvas<'_>) {
        let (line, top) = self.rows(view, (&*canvas).into());
        if canvas.damaged().y < top {
            paint_title(view.title(), top, canvas);
        }
        for_damaged_rows(view, line.area(top), canvas, |row, y, is_marked, canvas| {
            #[cfg(feature = "records")]
            if row.details.cells.count > 0 {
                return line.paint_cells(view, row, y, is_marked, canvas);
            }
            line.paint(row, y, is_marked, canvas);
        });
        if let Some(scrollbar) = self.scrollbar {
            (scrollbar.paint)(view, top, canvas);
        }
    }

    fn repaint(&self, view: &View, change: Change<'_>, cx: &mut Context) {
        let (line, top) = self.rows(view, (&*cx).into());
        let part = |slot: usize, x, width| {
            Rect::new(x, top + slot as i32 * line.height, width, line.height)
        };
        match change {
            Change::Title => cx.repaint_area(Rect::new(0, 0, i32::MAX, top)),
            #[cfg(feature = "records")]
            Change::Row(_, old, new) if !line.keeps_columns(old, new) => {
                cx.repaint_area(Rect { y: top, ..cx.bounds() });
            }
            #[cfg(feature = "records")]
            Change::Row(slot, _, Some(new)) if new.details.cells.count > 0 => {
                cx.repaint_area(part(slot, 0, i32::MAX));
            }
            #[cfg(feature = "records")]
            Change::Selection(old)
                if old != view.marked()
                    && view.rows().any(|(_, row)| row.details.cells.count > 0) =>
            {
                [old, view.marked()]
                    .into_iter()
                    .flatten()
                    .for_each(|slot| cx.repaint_area(part(slot, 0, i32::MAX)));
            }
            Change::Row(slot, old, new) => {
                let x = old.zip(new).map_or(0, |(old, new)| line.first_change(old, new));
                cx.repaint_area(part(slot, x.max(0), i32::MAX));
            }
            Change::Selection(old) if old != view.marked() => {
                let width = if line.theme.selection() == Selection::Cursor { 4 } else { i32::MAX };
                for slot in [old, view.marked()] {
                    slot.inspect(|&slot| cx.repaint_area(part(slot, 0, width)));
                }
            }
            Change::Selection(_) => {}
            Change::Position(old) => {
                self.scrollbar.inspect(|scrollbar| (scrollbar.repaint)(view, old, top, cx));
            }
        }
    }

    fn overflows(&self, view: &View, row: &Row<'_>, cx: &Context) -> Overflow {
        let (line, _) = self.rows(view, cx.into());
        #[cfg(feature = "records")]
        if row.details.cells.count > 0 {
            return line.cells_overflow(view, row);
        }
        line.overflows(row)
    }
}
