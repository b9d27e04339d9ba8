use super::{Motion, pixels};
use crate::{Canvas, Rect};

// A `dyn Fn` would link each closure twice, once to call and once to consume it.

/// Paints a whole menu.
pub trait Paint {
    /// Does so.
    fn paint(&self, canvas: &mut Canvas<'_>);
}

impl<F: Fn(&mut Canvas<'_>)> Paint for F {
    #[inline(never)]
    fn paint(&self, canvas: &mut Canvas<'_>) {
        self(canvas);
    }
}

/// Paints the row of a slot.
pub trait PaintRow {
    /// Does so with its top at `y`, and with the highlight if it `is_marked`.
    fn paint(&self, slot: usize, y: i32, is_marked: bool, canvas: &mut Canvas<'_>);
}

impl<F: Fn(usize, i32, bool, &mut Canvas<'_>)> PaintRow for F {
    #[inline(never)]
    fn paint(&self, slot: usize, y: i32, is_marked: bool, canvas: &mut Canvas<'_>) {
        self(slot, y, is_marked, canvas);
    }
}

/// Rows under each other, for [`Motion::painter`].
pub struct Rows<'a> {
    /// The place of the first.
    pub first: Rect,
    /// The slot to highlight.
    pub marked: Option<usize>,
    /// The row that has just scrolled away is in the slot after the last.
    pub row: &'a dyn PaintRow,
}

pub(super) fn slide(motion: &Motion, canvas: &mut Canvas<'_>, menu: &dyn Paint) {
    match pixels(motion.present_lag().level, canvas.width()) {
        0 => menu.paint(canvas),
        columns => canvas.moved_right(columns, |canvas| menu.paint(canvas)),
    }
}

pub(super) fn rows(motion: &Motion, canvas: &mut Canvas<'_>, rows: &Rows<'_>) {
    let (lag, pitch, pose) = (motion.present_lag(), rows.first.height, &motion.pose);
    let (room, top) = (usize::from(pose.room), rows.first.y + lag.rows(pitch));
    canvas.clipped(Rect { height: room as i32 * pitch, ..rows.first }, |canvas| {
        let damaged = canvas.damaged();
        let paint = |slot: usize, place: i32, canvas: &mut Canvas<'_>| {
            let y = top + place * pitch;
            if y + pitch > damaged.y && y < damaged.y + damaged.height {
                rows.row.paint(slot, y, false, canvas);
            }
        };
        (0..usize::from(pose.len)).for_each(|slot| paint(slot, slot as i32, canvas));
        motion.departed().inspect(|&place| paint(room, place, canvas));
        if let Some(slot) = rows.marked {
            let y = rows.first.y + slot as i32 * pitch + lag.highlight(0, pitch).1;
            canvas.highlight(Rect { y, ..rows.first });
        }
    });
}
