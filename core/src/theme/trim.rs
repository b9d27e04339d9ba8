use super::Sign;
use crate::cover::Cover;
use crate::{Align, Bitmap, Canvas, Ink, Rect, Typeface};

/// The pictures and shapes with which [`Theme::CRISP`](crate::Theme::CRISP) dresses the stock
/// widgets. They hang off the theme, so that a program on another links none of them.
#[non_exhaustive]
pub struct Trim {
    /// Draws a sign in the middle of the height of an area that is as wide as it.
    pub sign: fn(&mut Canvas<'_>, Sign, &Rect),
    /// Draws a title and its rule above a row.
    pub title: fn(&mut Canvas<'_>, &str, i32),
    /// Darkens the corners of an area that is lit or framed.
    pub(crate) round: fn(&mut Canvas<'_>, &Rect),
    /// Draws a scrollbar from this row down, with its thumb in this area.
    pub scrollbar: fn(&mut Canvas<'_>, i32, &Rect),
    /// Draws a toast's text over the last row of the widget.
    pub toast: fn(&mut Canvas<'_>, &str),
    pub(crate) cuts: fn(&Canvas<'_>, i32, &dyn Typeface) -> bool,
}

pub(super) static CRISP: Trim =
    Trim { sign: Sign::paint, title, round, scrollbar, toast, cuts: Cover::cuts };

fn title(canvas: &mut Canvas<'_>, text: &str, top: i32) {
    let (theme, font) = (canvas.theme(), canvas.theme().title_font());
    // The rule keeps clear of the first row's highlight.
    let y = theme.padding() >> 1;
    canvas.text(theme.spacing(), y, text, font);
    canvas.fill(Rect::new(0, (top - 2 - y).max(font.height() - 1), i32::MAX, 1), Ink::On);
}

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

/// A banner from edge to edge, which cannot be taken for a button or a selected row.
fn toast(canvas: &mut Canvas<'_>, text: &str) {
    let (theme, height) = (canvas.theme(), canvas.theme().row_height());
    let band = Rect::new(0, Align::End.offset(height, canvas.height()), canvas.width(), height);
    let bold = theme.title_font();
    let font =
        if bold.width(text) < band.width && bold.height() <= height { bold } else { theme.font() };
    let x = Align::Center.offset(font.width(text), band.width + 1);
    // What comes after this is painted over the toast, and is not cut by it.
    canvas.cover = Cover::NONE;
    // Where rows are padded, a dark line sets it off from a highlight above it.
    let gap = theme.padding().min(1);
    canvas.fill(Rect { y: band.y - gap, height: height + gap, ..band }, Ink::Off);
    canvas.text(x, band.y + Align::Center.offset(font.height(), height), text, font);
    canvas.fill(band, Ink::Invert);
}
