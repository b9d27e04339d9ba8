use core::ops::Range;

use monopage_core::{Align, Canvas, Context, Rect, Typeface};

use super::frame::paint_title;
use super::icon_cell::Stage;
use crate::menu::{Face, Layout, Overflow, Row, View};

/// The rows under the icons that the mark of the position takes, where there is room for it.
const TRACK_HEIGHT: i32 = 5;

/// The items' icons side by side, with the selected one in the middle and its label below. An item
/// with no icon shows the first letter of its label.
///
#[doc = example!("face_carousel")]
pub const CAROUSEL: Carousel = Carousel { font: None, cell: 28 };

/// The type of [`CAROUSEL`].
///
#[doc = example!("face_carousel")]
#[derive(Clone, Copy)]
#[must_use]
pub struct Carousel {
    font: Option<&'static dyn Typeface>,
    cell: u8,
}

impl Carousel {
    /// Sets the font of the label.
    pub const fn with_font(mut self, font: &'static dyn Typeface) -> Self {
        self.font = Some(font);
        self
    }

    /// Sets the side of the square around each icon, in place of 28 pixels.
    pub const fn with_cell(mut self, pixels: u8) -> Self {
        self.cell = pixels;
        self
    }

    /// The middle cell, the distance to the next, and the track under them.
    fn cells(&self, area: Rect) -> (Rect, i32, Rect) {
        let side = i32::from(self.cell);
        let track = if area.height >= side + TRACK_HEIGHT { TRACK_HEIGHT } else { 0 };
        let height = side.min(area.height);
        let y = area.y + Align::Center.offset(height, area.height - track);
        let cell = Rect::new(Align::Center.offset(side, area.width), y, side, height);
        (cell, side + 4, Rect::new(area.width >> 2, area.bottom() - track, area.width >> 1, track))
    }
}

fn paint_track(track: Rect, thumb: Range<i32>, canvas: &mut Canvas<'_>) {
    let thumb = Rect::new(track.x + thumb.start, track.y, thumb.end - thumb.start, 3);
    (canvas.theme().skin().scrollbar)(canvas, &Rect { y: track.y + 1, height: 1, ..track }, &thumb);
}

impl Face for Carousel {
    fn layout(&self, view: &View, cx: &Context) -> Layout {
        let area = Stage::new(self.font, view, cx.into()).area;
        let (cell, pitch, track) = self.cells(area);
        let neighbours = (1..4).take_while(|count| count * pitch < cell.right()).count();
        Layout::carousel(neighbours as u8).below(area.y).with_position(track.width)
    }

    fn paint(&self, view: &View, canvas: &mut Canvas<'_>) {
        let stage = Stage::new(self.font, view, (&*canvas).into());
        let (middle, pitch, track) = self.cells(stage.area);
        paint_title(view.title(), stage.area.y, canvas);
        // The highlight stays in the middle, so the icons make its moves too.
        let lag = view.motion.lag(canvas);
        let turn = lag.rows(pitch) - lag.highlight(0, pitch).1;
        let first = middle.x + turn - view.selected().unwrap_or(0) as i32 * pitch;
        let departed = view
            .motion
            .departed()
            .filter(|_| turn != 0)
            .zip(view.moving_row(view.layout.room().into()));
        canvas.clipped(stage.area, |canvas| {
            for (place, row) in view.rows().map(|(slot, row)| (slot as i32, row)).chain(departed) {
                stage.paint_icon(&row, Rect { x: first + place * pitch, ..middle }, canvas);
            }
        });
        if view.marked().is_some() {
            stage.paint_highlight(middle, canvas);
        }
        if let Some(thumb) = view.position().thumb() {
            canvas.clipped(track, |canvas| paint_track(track, thumb, canvas));
        }
        stage.paint_caption(view, canvas);
    }

    fn overflows(&self, view: &View, row: &Row<'_>, cx: &Context) -> Overflow {
        Stage::new(self.font, view, cx.into()).overflows(row)
    }
}
