use monopage_core::{Canvas, Context, Rect, Typeface};

use super::frame::{bar_width, paint_bar, paint_title};
use super::icon_cell::Stage;
use crate::menu::{Change, Face, Layout, Overflow, Row, View};
use crate::scroll::Scroll;

/// The items' icons in lines and columns, with the selected one's label below. An item with no icon
/// shows the first letter of its label. More than 8 at a time need a larger
/// [`capacity`](crate::Menu::capacity).
///
#[doc = example!("face_grid")]
pub const GRID: Grid = Grid { font: None, cell: [30, 18] };

/// The type of [`GRID`].
///
#[doc = example!("face_grid")]
#[derive(Clone, Copy)]
#[must_use]
pub struct Grid {
    font: Option<&'static dyn Typeface>,
    cell: [u8; 2],
}

impl Grid {
    /// Sets the font of the label.
    pub const fn with_font(mut self, font: &'static dyn Typeface) -> Self {
        self.font = Some(font);
        self
    }

    /// Sets the least size of the cell around each icon, in place of 30x18 pixels.
    pub const fn with_cell(mut self, width: u8, height: u8) -> Self {
        self.cell = [width, height];
        self
    }

    fn lines(&self, area: Rect) -> i32 {
        (area.height / i32::from(self.cell[1]).max(1)).max(1)
    }

    fn cell(&self, slot: usize, view: &View, area: Rect) -> Rect {
        let (slot, columns) = (slot as i32, (view.columns() as i32).max(1));
        let width = (area.width - bar_width(view.position())) / columns;
        let height = area.height / self.lines(area);
        Rect::new(slot % columns * width + 1, area.y + slot / columns * height, width - 2, height)
    }
}

impl Face for Grid {
    fn layout(&self, view: &View, cx: &Context) -> Layout {
        let area = Stage::new(self.font, view, cx.into()).area;
        let columns = ((area.width - Scroll::BAR_WIDTH) / i32::from(self.cell[0]).max(1)).max(1);
        Layout::grid(columns as u8, self.lines(area) as u8).below(area.y).with_position(area.height)
    }

    fn paint(&self, view: &View, canvas: &mut Canvas<'_>) {
        let stage = Stage::new(self.font, view, (&*canvas).into());
        paint_title(view.title(), stage.area.y, canvas);
        canvas.clipped(stage.area, |canvas| {
            for (slot, row) in view.rows() {
                stage.paint_icon(&row, self.cell(slot, view, stage.area), canvas);
            }
            if let Some(slot) = view.marked() {
                let cell = self.cell(slot, view, stage.area);
                let (x, y) = view.motion.lag(canvas).highlight(cell.width + 2, cell.height);
                stage.paint_highlight(Rect { x: cell.x + x, y: cell.y + y, ..cell }, canvas);
            }
            paint_bar(view, stage.area.y, canvas);
        });
        stage.paint_caption(view, canvas);
    }

    fn repaint(&self, view: &View, change: Change<'_>, cx: &mut Context) {
        let stage = Stage::new(self.font, view, (&*cx).into());
        let slots = match change {
            Change::Row(slot, ..) => [Some(slot), None],
            Change::Selection(old) => [old, view.marked()],
            _ => return cx.repaint(),
        };
        for slot in slots.into_iter().flatten() {
            cx.repaint_area(self.cell(slot, view, stage.area));
        }
        cx.repaint_area(stage.caption_area());
    }

    fn overflows(&self, view: &View, row: &Row<'_>, cx: &Context) -> Overflow {
        Stage::new(self.font, view, cx.into()).overflows(row)
    }
}
