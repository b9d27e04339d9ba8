use monopage_core::{Canvas, Context, Rect, Theme, Typeface};

use super::card::fits;
use super::frame::Space;
use super::{LIST, List};
use crate::controls::indent;
use crate::menu::{Face, Layout, Overflow, Row, View};

/// The one row of an [`InPlace`](crate::menu::InPlace). It falls back on the theme's font where its own
/// would cut a number off.
pub struct Single {
    pub font: Option<&'static dyn Typeface>,
}

impl Single {
    pub fn row_height(&self, theme: &Theme) -> i32 {
        list(self.font).row_height(theme)
    }

    fn fitting(&self, view: &View, Space { theme, width, .. }: Space) -> List {
        list(self.font.filter(|&font| {
            view.row(0).is_none_or(|row| {
                let room = Rect::new(0, 0, width - indent(theme) - theme.spacing(), i32::MAX);
                let left = room.width.saturating_sub(font.width(row.label()));
                fits(font, row.label(), room)
                    && fits(font, row.value(), Rect { width: left, ..room })
            })
        }))
    }
}

fn list(font: Option<&'static dyn Typeface>) -> List {
    let list = const { LIST.without_scrollbar() };
    font.map_or(list, |font| list.with_font(font))
}

impl Face for Single {
    fn layout(&self, view: &View, cx: &Context) -> Layout {
        list(self.font).layout(view, cx)
    }

    fn paint(&self, view: &View, canvas: &mut Canvas<'_>) {
        // The theme's font may be taller than the row.
        let row = Rect { height: self.row_height(canvas.theme()), ..canvas.bounds() };
        canvas.clipped(row, |canvas| self.fitting(view, (&*canvas).into()).paint(view, canvas));
    }

    fn overflows(&self, view: &View, row: &Row<'_>, cx: &Context) -> Overflow {
        self.fitting(view, cx.into()).overflows(view, row, cx)
    }
}
