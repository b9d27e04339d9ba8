use super::{Motion, pixels};
use crate::{Canvas, Rect};

/// Rows under each other, for [`Motion::painter`].
pub struct Rows<'a> {
    /// The place of the first.
    pub first: Rect,
    /// The slot to highlight.
    pub marked: Option<usize>,
    /// Paints the row of a slot with its top at a `y`. The row that has just scrolled away is in the
    /// slot after the last.
    pub paint: &'a dyn Fn(usize, i32, &mut Canvas<'_>),
}

pub(super) fn slide(motion: &Motion, canvas: &mut Canvas<'_>, paint: &dyn Fn(&mut Canvas<'_>)) {
    match pixels(motion.present_lag().level, canvas.width()) {
        0 => paint(canvas),
        columns => canvas.moved_right(columns, paint),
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
                (rows.paint)(slot, y, canvas);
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
