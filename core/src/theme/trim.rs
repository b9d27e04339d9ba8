use super::selection::invert_rounded;
use crate::{Bitmap, Canvas, Ink, Rect, bitmap};

/// The pictures and shapes with which [`Theme::CRISP`](crate::Theme::CRISP) dresses the stock
/// widgets. They hang off the theme, so that a program on another links none of them.
#[non_exhaustive]
pub struct Trim {
    /// Off, then on.
    pub switch: [Bitmap; 2],
    /// To the left and to the right of a value that can change.
    pub arrows: [Bitmap; 2],
    /// Inverts an area but for its corners.
    pub invert: fn(&mut Canvas<'_>, &Rect),
    /// Darkens the corners of an area that is lit or framed.
    pub round: fn(&mut Canvas<'_>, &Rect),
    /// Draws a scrollbar from this row down, with its thumb in this area.
    pub scrollbar: fn(&mut Canvas<'_>, i32, &Rect),
}

#[rustfmt::skip]
pub(super) static CRISP: Trim = Trim {
    switch: [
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
    ],
    arrows: [
        bitmap![
            "..#",
            ".##",
            "###",
            ".##",
            "..#",
        ],
        bitmap![
            "#..",
            "##.",
            "###",
            "##.",
            "#..",
        ],
    ],
    invert: invert_rounded,
    round,
    scrollbar,
};

fn round(canvas: &mut Canvas<'_>, area: &Rect) {
    let inside = area.inset(1);
    for y in [area.y, inside.bottom()] {
        for x in [area.x, inside.right()] {
            canvas.fill(Rect::new(x, y, 1, 1), Ink::Off);
        }
    }
}

/// A thumb of two columns on a dotted track.
fn scrollbar(canvas: &mut Canvas<'_>, top: i32, thumb: &Rect) {
    static DOTS: Bitmap = Bitmap::new(1, 8, &[0x55]);
    let (x, damaged) = (thumb.right() - 1, canvas.damaged());
    if x < damaged.right() {
        for y in (top..damaged.bottom()).step_by(8).filter(|y| y + 8 > damaged.y) {
            canvas.bitmap(x, y, &DOTS);
        }
    }
    canvas.fill(Rect { x: x - 1, width: 2, ..*thumb }, Ink::On);
}
