//! The parts of [`Skin::CRISP`](super::Skin::CRISP).

use crate::{Bitmap, Canvas, Ink, Rect, bitmap};

pub fn title(canvas: &mut Canvas<'_>, text: &str, top: i32) {
    let (theme, font) = (canvas.theme(), canvas.theme().title_font());
    // The rule keeps clear of the first row's highlight.
    let y = theme.padding() >> 1;
    canvas.text(theme.spacing(), y, text, font);
    canvas.fill(Rect::new(0, (top - 2 - y).max(font.height() - 1), i32::MAX, 1), Ink::On);
}

/// A thumb that is two pixels thick, on a dotted track.
pub fn scrollbar(canvas: &mut Canvas<'_>, track: &Rect, thumb: &Rect) {
    static DOTS_ACROSS: Bitmap = bitmap!["#.#.#.#.#.#.#.#."];
    static DOTS_DOWN: Bitmap = Bitmap::new(1, 8, &[0x55]);
    if track.width > 1 {
        for x in (track.x..track.x + track.width).step_by(16) {
            canvas.bitmap(x, track.y, &DOTS_ACROSS);
        }
        return canvas.fill(Rect { height: 2, ..*thumb }, Ink::On);
    }
    let damaged = canvas.damaged();
    for y in (track.y..damaged.y + damaged.height).step_by(8).filter(|y| y + 8 > damaged.y) {
        canvas.bitmap(track.x + 1, y, &DOTS_DOWN);
    }
    canvas.fill(Rect { x: track.x, width: 2, ..*thumb }, Ink::On);
}

pub fn corners(canvas: &mut Canvas<'_>, area: &Rect) {
    let inside = area.inset(1);
    for y in [area.y, inside.bottom()] {
        for x in [area.x, inside.right()] {
            canvas.fill(Rect::new(x, y, 1, 1), Ink::Off);
        }
    }
}

pub static ARROWS: [Bitmap; 2] =
    [bitmap!["..#", ".#.", "#..", ".#.", "..#"], bitmap!["#..", ".#.", "..#", ".#.", "#.."]];
pub static ONWARD: Bitmap = bitmap!["#...", "##..", "###.", "####", "###.", "##..", "#..."];
pub static TICK: Bitmap = bitmap!["......#", ".....##", "#...##.", "##.##..", ".###...", "..#...."];

pub static SWITCH: [Bitmap; 2] = [
    bitmap![
        "..##########..",
        ".#..........#.",
        "#..##........#",
        "#.#..#.......#",
        "#.#..#.......#",
        "#..##........#",
        ".#..........#.",
        "..##########..",
    ],
    bitmap![
        "..##########..",
        ".############.",
        "#########..###",
        "########....##",
        "########....##",
        "#########..###",
        ".############.",
        "..##########..",
    ],
];

pub static LARGE_SWITCH: [Bitmap; 2] = [
    bitmap![
        ".....##################.....",
        "...##..................##...",
        "..#......................#..",
        ".#....###.................#.",
        ".#..##...##...............#.",
        "#...#.....#................#",
        "#..#.......#...............#",
        "#..#.......#...............#",
        "#..#.......#...............#",
        "#...#.....#................#",
        ".#..##...##...............#.",
        ".#....###.................#.",
        "..#......................#..",
        "...##..................##...",
        ".....##################.....",
    ],
    bitmap![
        ".....##################.....",
        "...######################...",
        "..################.....###..",
        ".################.......###.",
        ".###############.........##.",
        "###############...........##",
        "###############...........##",
        "###############...........##",
        "###############...........##",
        "###############...........##",
        ".###############.........##.",
        ".################.......###.",
        "..################.....###..",
        "...######################...",
        ".....##################.....",
    ],
];
