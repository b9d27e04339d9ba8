//! What the carousel and the grid share: an icon in a cell, and the selected row as a caption.

use monopage_core::{Align, Canvas, Ink, Rect, Typeface};

use super::frame::{Space, pixels};
use super::row_line::RowLine;
use crate::menu::characters::Characters;
use crate::menu::rendering::face::row::Details;
use crate::menu::{Kind, Overflow, Row, Status, View};

/// Icons are shown only where they have this many rows, and a title only where they have twice that.
const LEAST_HEIGHT: i32 = 10;

/// The parts of a face of icons.
pub struct Stage {
    /// Where the icons go. It is empty on a panel that has room for the caption alone.
    pub area: Rect,
    caption: RowLine,
    caption_y: i32,
}

impl Stage {
    pub fn new(font: Option<&'static dyn Typeface>, view: &View, space: Space) -> Self {
        let (theme, given) = (space.theme, font);
        let font = given.unwrap_or(theme.title_font());
        let caption = RowLine { theme, font, width: space.width, height: pixels(font.height()) };
        let mut area = space.body(view.has_title, caption.height + 2 * LEAST_HEIGHT);
        area.height -= caption.height;
        if area.height >= LEAST_HEIGHT {
            return Self { area, caption, caption_y: area.bottom() };
        }
        // By itself the caption is a row of a list.
        let font = given.unwrap_or(theme.font());
        let caption =
            RowLine { font, height: pixels(font.height()).max(space.height.min(16)), ..caption };
        let caption_y = Align::Center.offset(caption.height, space.height);
        Self { area: Rect::default(), caption, caption_y }
    }

    pub fn caption_area(&self) -> Rect {
        Rect::new(0, self.caption_y, self.caption.width, self.caption.height)
    }

    /// Draws the selected row: in the middle if it is only a label, and as in a list otherwise.
    pub fn paint_caption(&self, view: &View, canvas: &mut Canvas<'_>) {
        let is_damaged = canvas.damaged().bottom() > self.caption_y;
        let Some(row) = &view.selected_row().filter(|_| is_damaged) else { return };
        let (RowLine { font, width, .. }, is_marked) = (self.caption, view.marked().is_some());
        if self.is_centred(row) {
            let x = Align::Center.offset(font.width(row.label()), width);
            canvas.text(x, self.caption_y, row.label(), font);
        } else {
            let is_alone = self.area.height == 0;
            self.as_line(row, |row| {
                self.caption.paint(row, self.caption_y, is_marked && is_alone, canvas);
            });
        }
        if is_marked && self.area.height > 0 {
            canvas.report_selected(self.caption_area());
        }
    }

    pub fn overflows(&self, row: &Row<'_>) -> Overflow {
        if self.is_centred(row) {
            Overflow {
                label: self.caption.font.width(row.label()) > self.caption.width,
                value: false,
            }
        } else {
            self.as_line(row, |row| self.caption.overflows(row))
        }
    }

    /// Draws a row's icon, or the first letter of its label, in the middle of `cell`.
    pub fn paint_icon(&self, row: &Row<'_>, cell: Rect, canvas: &mut Canvas<'_>) {
        let centre = |width, height| {
            let (x, y) = (Align::Center.offset(width, cell.width), (cell.height - height) >> 1);
            (cell.x + x, cell.y + y)
        };
        canvas.clipped(cell, |canvas| {
            if let Some(icon) = row.icon() {
                let (x, y) = centre(icon.width(), icon.height());
                canvas.bitmap(x, y, icon);
            } else {
                let (font, (initial, _)) = (self.caption.font, Characters(row.label()).split_at(1));
                let (x, y) = centre(font.width(initial) - 1, self.caption.height);
                canvas.text(x, y, initial, font);
            }
            if row.status() == Status::Disabled {
                let Rect { x, y, width, height } = cell.inset(2);
                canvas.line((x, y + height - 1), (x + width - 1, y), Ink::On);
            }
        });
    }

    pub fn paint_highlight(&self, cell: Rect, canvas: &mut Canvas<'_>) {
        // Only the ends are drawn by columns, which takes several times as long as a fill.
        let radius = i32::from(canvas.theme().skin().icon_radius);
        let end = radius.min(cell.width >> 1).max(0);
        canvas.clipped(self.area, |canvas| {
            canvas.fill(Rect { x: cell.x + end, width: cell.width - 2 * end, ..cell }, Ink::Invert);
            for x in [cell.x, cell.right() - end] {
                canvas.clipped(Rect { x, width: end, ..cell }, |canvas| {
                    canvas.fill_rounded(cell, radius, Ink::Invert)
                });
            }
        });
    }

    fn is_centred(&self, row: &Row<'_>) -> bool {
        let is_label = row.value().is_empty() || row.kind() == Kind::Level && row.mark().is_empty();
        is_label && self.area.height > 0
    }

    /// Runs `run` on the row as its caption shows it: without the icon, if that has a cell.
    fn as_line<T>(&self, row: &Row<'_>, run: impl FnOnce(&Row<'_>) -> T) -> T {
        let details =
            Details { icon: row.details.icon.filter(|_| self.area.height == 0), ..*row.details };
        run(&Row { details: &details, ..*row })
    }
}
