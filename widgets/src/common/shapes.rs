//! Shapes that several widgets draw, made of as few fills as they can be.

use monopage_core::{Align, Bitmap, Canvas, Ink, Rect, scale};

/// `length / parts` with no division routine, and 0 for no parts.
pub(crate) fn share(length: i32, parts: usize) -> i32 {
    scale(1, parts as u32, length)
}

/// The rectangle with these two pixels in opposite corners.
pub(crate) fn spanning((x0, y0): (i32, i32), (x1, y1): (i32, i32)) -> Rect {
    Rect::new(x0.min(x1), y0.min(y1), (x1 - x0).abs() + 1, (y1 - y0).abs() + 1)
}

/// Whether two rectangles near the screen meet. It costs far less than a fill that is clipped away.
pub(crate) fn overlap(a: Rect, b: Rect) -> bool {
    a.y < b.y + b.height && b.y < a.y + a.height && a.x < b.x + b.width && b.x < a.x + a.width
}

/// Draws `picture` from column `x` on, in the middle of the height of `line`.
#[inline(never)]
pub(crate) fn paint_in_line(picture: &Bitmap, x: i32, line: &Rect, canvas: &mut Canvas<'_>) {
    canvas.bitmap(x, line.y + ((line.height - picture.height()) >> 1), picture);
}

/// Draws `picture` in the middle of the widget.
pub(crate) fn paint_centred(picture: &Bitmap, canvas: &mut Canvas<'_>) {
    let x = Align::Center.offset(picture.width(), canvas.width());
    canvas.bitmap(x, Align::Center.offset(picture.height(), canvas.height()), picture);
}

/// A frame just inside `area`, without its corner pixels.
pub(crate) fn rounded_outline(area: Rect, canvas: &mut Canvas<'_>) {
    let inside = area.inset(1);
    for y in [area.y, inside.bottom()] {
        canvas.fill(Rect { y, height: 1, ..inside }, Ink::On);
    }
    for x in [area.x, inside.right()] {
        canvas.fill(Rect { x, width: 1, ..inside }, Ink::On);
    }
}
