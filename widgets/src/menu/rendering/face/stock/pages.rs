use monopage_core::__private::Rows;
use monopage_core::{Canvas, Context, Rect, Typeface};

use super::card::{Card, FontChoice};
use super::frame::{Space, bar_width, paint_bar, paint_title, repaint_bar};
use crate::menu::{Change, Face, Layout, Overflow, Row, View};

/// A page has a title only where that leaves it this many rows.
const LEAST_HEIGHT: i32 = 36;

/// One item to a screen, with a large value and a mark of its position. On a low panel, such as
/// 96x16, the label and the value are side by side.
///
#[doc = example!("face_pages")]
pub const PAGES: Pages = Pages(Card {
    label_font: Some(FontChoice::FITTING),
    value_font: FontChoice::LARGE,
    is_editor: false,
});

/// The type of [`PAGES`].
///
#[doc = example!("face_pages")]
#[derive(Clone, Copy)]
#[must_use]
pub struct Pages(Card);

impl Pages {
    /// Sets the font of the label.
    pub const fn with_font(mut self, font: &'static dyn Typeface) -> Self {
        self.0.label_font = Some(FontChoice::Given(font));
        self
    }

    /// Sets the font of the value. A value that it cannot show whole is in the theme's font.
    pub const fn with_value_font(mut self, font: &'static dyn Typeface) -> Self {
        self.0.value_font = FontChoice::Given(font);
        self
    }
}

fn page(view: &View, space: Space) -> Rect {
    let body = space.body(view.has_title, LEAST_HEIGHT);
    Rect { width: body.width - bar_width(view.position()), ..body }
}

impl Face for Pages {
    fn layout(&self, view: &View, cx: &Context) -> Layout {
        let page = page(view, cx.into());
        Layout::page().below(page.y).with_position(page.height).with_fractions()
    }

    fn paint(&self, view: &View, canvas: &mut Canvas<'_>) {
        let page = page(view, (&*canvas).into());
        paint_title(view.title(), page.y, canvas);
        let card = |row: Option<Row<'_>>, y, canvas: &mut Canvas<'_>| {
            let area = Rect { y, ..page };
            row.inspect(|row| canvas.clipped(area, |canvas| self.0.paint(row, area, canvas)));
        };
        let moving = |slot, y, _, canvas: &mut Canvas<'_>| card(view.moving_row(slot), y, canvas);
        if let Some(paint_rows) = view.motion.painter(canvas) {
            paint_rows(&view.motion, canvas, &Rows { first: page, marked: None, row: &moving });
        } else {
            card(view.selected_row(), page.y, canvas);
        }
        if view.marked().is_some() {
            canvas.report_selected(page);
        }
        paint_bar(view, page.y, canvas);
    }

    fn repaint(&self, view: &View, change: Change<'_>, cx: &mut Context) {
        let page = page(view, (&*cx).into());
        match change {
            Change::Title => cx.repaint_area(Rect::new(0, 0, i32::MAX, page.y)),
            Change::Position(old) => repaint_bar(view, old, page.y, cx),
            Change::Row(..) | Change::Selection(_) => cx.repaint_area(page),
        }
    }

    fn overflows(&self, view: &View, row: &Row<'_>, cx: &Context) -> Overflow {
        self.0.overflows(row, page(view, cx.into()), cx.theme())
    }
}
