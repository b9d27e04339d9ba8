use monopage_core::{Canvas, Context, Rect, Typeface, fonts};

use super::card::{Card, FontChoice, fits};
use super::frame::{Space, is_too_long_for_title, paint_title};
use crate::menu::{Change, Face, Layout, Overflow, Row, View};

/// The label is a title where that leaves the value this many rows, and beside it elsewhere.
const LEAST_HEIGHT: i32 = 16;

/// The font of a label that is beside the value, and has only the room that this leaves.
const BESIDE: FontChoice = FontChoice::Chosen(|theme, text, room| {
    if theme.font().width(text) <= room.width { theme.font() } else { theme.small_font(text) }
});

/// An edit on the whole menu: the item's label, its value in large type, and a bar of a number's
/// range. Give it to [`Menu::editor`](crate::Menu::editor), or to the `face` method of an item.
///
#[doc = example!("face_editor")]
pub const EDITOR: Editor = Editor {
    value_font: FontChoice::Chosen(|theme, text, room| {
        let is_number = text.bytes().any(|byte| byte.is_ascii_digit());
        if is_number && fits(&fonts::NUMERALS_24, text, room) {
            &fonts::NUMERALS_24
        } else {
            theme.large_font(text)
        }
    }),
};

/// The type of [`EDITOR`].
///
#[doc = example!("face_editor")]
#[derive(Clone, Copy)]
#[must_use]
pub struct Editor {
    value_font: FontChoice,
}

impl Editor {
    /// Sets the font of the value. A value that it cannot show whole is in the theme's font.
    pub const fn with_value_font(mut self, font: &'static dyn Typeface) -> Self {
        self.value_font = FontChoice::Given(font);
        self
    }

    /// The card and its area, above which the label is a title.
    fn card(&self, space: Space) -> (Card, Rect) {
        let body = space.body(true, LEAST_HEIGHT);
        let label_font = (body.y == 0).then_some(BESIDE);
        (Card { label_font, value_font: self.value_font, is_editor: true }, body)
    }
}

impl Face for Editor {
    fn layout(&self, _: &View, _: &Context) -> Layout {
        Layout::page().with_fractions()
    }

    fn paint(&self, view: &View, canvas: &mut Canvas<'_>) {
        let Some(row) = view.selected_row() else { return };
        let (card, body) = self.card((&*canvas).into());
        paint_title(Some(row.label()), body.y, canvas);
        canvas.clipped(body, |canvas| card.paint(&row, body, canvas));
        if view.marked().is_some() {
            canvas.report_selected(canvas.bounds());
        }
    }

    fn repaint(&self, _: &View, change: Change<'_>, cx: &mut Context) {
        let area: Rect = match change {
            Change::Row(_, Some(old), Some(new)) if old.label() == new.label() => {
                Space::from(&*cx).body(true, LEAST_HEIGHT)
            }
            _ => cx.bounds(),
        };
        cx.repaint_area(area);
    }

    fn overflows(&self, _: &View, row: &Row<'_>, cx: &Context) -> Overflow {
        let (card, body) = self.card(cx.into());
        let Overflow { label, value } = card.overflows(row, body, cx.theme());
        Overflow { label: label || body.y > 0 && is_too_long_for_title(row.label(), cx), value }
    }
}
