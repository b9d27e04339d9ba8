//! How the picture of a menu catches up with a move that has already been made.
//!
//! Keys and edits never see any of this, so they never wait for it. It is here and not with the
//! menu so that it can hang off the theme: a program that asks for no motion does not link it.

mod paint;

pub use paint::{Paint, PaintRow, Rows};

use crate::{Canvas, Context, Rect, scale};

/// About 60 frames a second.
const FRAME_MS: u32 = 16;

/// A lag counts fractions of a cell, with this many bits.
const FRACTION: u32 = 6;
const CELL: i32 = 1 << FRACTION;

/// A level comes in from this share of the menu's width, so that it can be read from the start.
const SLIDE: i32 = CELL * 3 / 8;

/// All of a movement that is still to go.
const WHOLE: i32 = 256;

/// What is left in the frame that takes the key, which would otherwise be painted for nothing.
const AT_FIRST: i32 = WHOLE * 9 / 10;

type PaintRows = fn(&Motion, &mut Canvas<'_>, &Rows<'_>);

/// The code of motion, which a theme points to.
pub(crate) struct Mover {
    follow: fn(&mut Motion, &Pose, &mut Context),
    slide: fn(&Motion, &mut Canvas<'_>, &dyn Paint),
    rows: PaintRows,
}

pub(crate) static MOVER: Mover = Mover { follow, slide: paint::slide, rows: paint::rows };

/// What a menu shows, as far as it can move.
#[derive(Clone, Copy)]
pub struct Pose {
    /// The first row of the level that may be on screen, and a bit for each from there that is.
    pub first: usize,
    /// See `first`.
    pub shown: u32,
    /// How many slots hold a row.
    pub len: u8,
    /// The slot of the highlight. With none, nothing starts to move.
    pub marked: Option<u8>,
    /// How many submenus are open.
    pub depth: u8,
    /// How many slots are side by side.
    pub columns: u8,
    /// How many slots there are. Another number means another layout, which is not a move.
    pub room: u8,
    /// The rows of pixels above the slots, which only a slide moves.
    pub top: u8,
}

/// How far each part is drawn from its place.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Lag {
    rows: i16,
    across: i16,
    down: i16,
    level: i16,
}

/// A menu's movement.
pub struct Motion {
    /// How much of it is still to go, up to `WHOLE`.
    left: u16,
    /// The rows moved by just one, so that the one that went is next to them.
    is_step: bool,
    from: Lag,
    /// `None` until an update that knows the time.
    started: Option<u32>,
    pose: Pose,
}

impl Motion {
    /// Nothing moves.
    pub const STILL: Self = Self {
        left: 0,
        is_step: false,
        from: Lag { rows: 0, across: 0, down: 0, level: 0 },
        started: None,
        pose: Pose {
            first: 0,
            shown: 0,
            len: 0,
            marked: None,
            depth: 0,
            columns: 0,
            room: 0,
            top: 0,
        },
    };

    /// Follows the clock, and starts to move from where things are drawn if the `pose` is new.
    pub fn follow(&mut self, cx: &mut Context, pose: impl FnOnce() -> Pose) {
        #[cfg(feature = "inspect")]
        if cx.inspection.is_still {
            return;
        }
        if let Some(mover) = cx.theme.mover() {
            (mover.follow)(self, &pose(), cx);
        }
    }

    /// Ends the movement at once, without painting, for a menu that is no longer shown.
    pub const fn stop(&mut self) {
        (self.left, self.pose.marked) = (0, None);
    }

    /// Runs `paint` for the whole menu, moved sideways while a level slides in.
    pub fn paint(&self, canvas: &mut Canvas<'_>, paint: &impl Paint) {
        match self.mover(canvas) {
            Some(mover) => (mover.slide)(self, canvas, paint),
            None => paint.paint(canvas),
        }
    }

    /// What paints rows under each other and their highlight, if they are moving.
    pub fn painter(&self, canvas: &Canvas<'_>) -> Option<PaintRows> {
        self.mover(canvas).map(|mover| mover.rows)
    }

    /// How far things are from their places on this canvas.
    pub fn lag(&self, canvas: &Canvas<'_>) -> Lag {
        self.mover(canvas).map_or(Lag::default(), |_| self.present_lag())
    }

    /// Where the row that has just scrolled away is, in slots: before the first or after the last.
    pub fn departed(&self) -> Option<i32> {
        let slot = if self.from.rows > 0 { -1 } else { self.pose.room.into() };
        (self.is_step && self.left > 0).then_some(slot)
    }

    fn mover(&self, canvas: &Canvas<'_>) -> Option<&'static Mover> {
        canvas.theme().mover().filter(|_| self.left > 0 && !canvas.is_read())
    }

    fn present_lag(&self) -> Lag {
        let part = |from: i16| (i32::from(from) * i32::from(self.left) / WHOLE) as i16;
        let Lag { rows, across, down, level } = self.from;
        Lag { rows: part(rows), across: part(across), down: part(down), level: part(level) }
    }
}

impl Lag {
    /// The pixels to add to the position of every row, for rows that are `pitch` apart.
    pub fn rows(&self, pitch: i32) -> i32 {
        pixels(self.rows, pitch)
    }

    /// The pixels to add to the position of the highlight, among cells of this size.
    pub fn highlight(&self, width: i32, height: i32) -> (i32, i32) {
        (pixels(self.across, width), pixels(self.down, height))
    }
}

fn pixels(lag: i16, pitch: i32) -> i32 {
    (i32::from(lag) * pitch + CELL / 2) >> FRACTION
}

fn follow(motion: &mut Motion, pose: &Pose, cx: &mut Context) {
    let before = motion.present_lag();
    // Faces report their changes where things belong, and not where they are drawn for now.
    if motion.left > 0 && cx.damage.pages & cx.edges.pages() as u16 != 0 {
        cx.repaint();
    }
    if motion.left > 0 && cx.knows_time() {
        let elapsed = cx.now().wrapping_sub(*motion.started.get_or_insert(cx.now()));
        motion.left = eased(elapsed, cx.theme.motion_ms());
    }
    let old = &motion.pose;
    if let Some(from) = throw_back(motion.present_lag(), old, pose) {
        let moved = rows_moved(old, pose);
        if moved != 0 || from.rows == 0 {
            motion.is_step = moved.abs() == 1 && old.len == pose.room;
        }
        (motion.from, motion.left) = (from, AT_FIRST as u16);
        motion.started = cx.knows_time().then(|| cx.now());
        cx.repaint_area(Rect { y: pose.top.into(), ..cx.bounds() });
    } else if old.room != pose.room && motion.left > 0 {
        // Another layout has other places.
        motion.left = 0;
        cx.repaint();
    }
    let lag = motion.present_lag();
    if lag != before {
        let y = if lag.level == before.level { pose.top.into() } else { 0 };
        cx.repaint_area(Rect { y, ..cx.bounds() });
    }
    if lag == Lag::default() {
        motion.left = 0;
    } else {
        cx.wake_within(FRAME_MS);
        // Rows on their way straddle pages, and would be painted once for each.
        cx.paint_in_one_pass();
    }
    // Last, since a copy of which a part is read again would link `memcpy`.
    motion.pose = *pose;
}

/// The lag with which the `new` pose looks as the `old` one did with `lag`, if it is a move.
fn throw_back(lag: Lag, old: &Pose, new: &Pose) -> Option<Lag> {
    let (from, to) = (old.marked?, new.marked?);
    if new.depth != old.depth {
        let level = if new.depth > old.depth { SLIDE } else { -SLIDE } as i16;
        return Some(Lag { level, ..Lag::default() });
    }
    let moved = rows_moved(old, new);
    if (old.room, old.columns) != (new.room, new.columns) || moved == 0 && from == to {
        return None;
    }
    let cell = |slot: u8| {
        let line = scale(1, new.columns.into(), slot.into()) as u8;
        (slot - line * new.columns, line)
    };
    let (from, to) = (cell(from), cell(to));
    let back = |lag: i16, from: u8, to: u8| {
        lag.saturating_add((i16::from(from) - i16::from(to)) << FRACTION)
    };
    Some(Lag {
        // Only the one row that went is kept, so they never lag by more.
        rows: (i32::from(lag.rows) + moved * CELL).clamp(-CELL, CELL) as i16,
        across: back(lag.across, from.0, to.0),
        down: back(lag.down, from.1, to.1),
        level: lag.level,
    })
}

/// How many rows went out at the start, or came in there if it is negative.
fn rows_moved(old: &Pose, new: &Pose) -> i32 {
    let before = |pose: &Pose, row: usize| {
        let unseen = u32::try_from(row.saturating_sub(pose.first)).unwrap_or(u32::MAX);
        (pose.shown & !u32::MAX.checked_shl(unseen).unwrap_or(0)).count_ones() as i32
    };
    before(old, new.first) - before(new, old.first)
}

/// How much of a movement is left. It starts fast, so that a key shows at once.
fn eased(elapsed: u32, duration: u16) -> u16 {
    let left = scale(u32::from(duration).saturating_sub(elapsed), duration.into(), WHOLE);
    (left * left / WHOLE).min(AT_FIRST) as u16
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_movement_slows_down_and_ends_in_time() {
        assert_eq!(
            [0, 40, 80, 120, 160, u32::MAX].map(|elapsed| eased(elapsed, 160)),
            [230, 144, 64, 16, 0, 0]
        );
    }

    #[test]
    fn hidden_rows_do_not_count_as_scrolled() {
        let at = |first, shown| Pose { first, shown, ..Motion::STILL.pose };
        assert_eq!(rows_moved(&at(0, 0b1_1101), &at(2, 0b1111)), 1);
        assert_eq!(rows_moved(&at(2, 0b1111), &at(0, 0b1_1101)), -1);
        assert_eq!(rows_moved(&at(2, 0b1111), &at(1, 0b1_1110)), 0);
        assert_eq!(rows_moved(&at(0, 0b1111), &at(usize::MAX, 0b1)), 4);
    }
}
