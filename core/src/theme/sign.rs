use crate::{Bitmap, Canvas, Rect, bitmap};

/// What a theme with [`Trim`](super::Trim) draws in place of a value, or around it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Sign {
    /// A switch that is off.
    Off,
    /// A switch that is on.
    On,
    /// There are more rows behind this one.
    Onward,
    /// This is the option that is stored.
    Tick,
    /// An arrow on either side of a value that can change.
    Arrows,
}

#[rustfmt::skip]
static OFF: Bitmap = bitmap![
    "..##########..",
    ".#..........#.",
    "#..##........#",
    "#.#..#.......#",
    "#.#..#.......#",
    "#..##........#",
    ".#..........#.",
    "..##########..",
];

#[rustfmt::skip]
static ON: Bitmap = bitmap![
    "..##########..",
    ".############.",
    "#########..###",
    "########....##",
    "########....##",
    "#########..###",
    ".############.",
    "..##########..",
];

static ONWARD: Bitmap = bitmap!["#...", "##..", "###.", "####", "###.", "##..", "#..."];
static TICK: Bitmap = bitmap!["......#", ".....##", "#...##.", "##.##..", ".###...", "..#...."];
static LESS: Bitmap = bitmap!["..#", ".#.", "#..", ".#.", "..#"];
static MORE: Bitmap = bitmap!["#..", ".#.", "..#", ".#.", "#.."];

impl Sign {
    /// The most room that a sign takes beside a value.
    pub const WIDEST: i32 = 14;

    /// Its width. For the arrows, that is the room that each takes beside the value.
    pub const fn width(self) -> i32 {
        match self {
            Self::Off | Self::On => Self::WIDEST,
            Self::Onward => 4,
            Self::Tick => 7,
            Self::Arrows => 6,
        }
    }

    pub(super) fn paint(canvas: &mut Canvas<'_>, sign: Self, area: &Rect) {
        let mut paint = |x, picture: &Bitmap| {
            canvas.bitmap(x, area.y + ((area.height - picture.height()) >> 1), picture);
        };
        match sign {
            Self::Off => paint(area.x, &OFF),
            Self::On => paint(area.x, &ON),
            Self::Onward => paint(area.x, &ONWARD),
            Self::Tick => paint(area.x, &TICK),
            Self::Arrows => {
                paint(area.x, &LESS);
                paint(area.right() - MORE.width(), &MORE);
            }
        }
    }
}
