//! The line above a plot: the unit, and each trace's stroke, name and value at the cursor.

use monopage_core::fonts::CAPTION;
use monopage_core::{Align, Canvas, Rect, Theme, Typeface};

use super::axis::Text;
use super::curve::{Curve, Curves};
use super::frame::Frame;

const SWATCH: i32 = 8;
const GAP: i32 = 2;

/// It is 0 when there is nothing to tell.
pub(super) fn height(curves: &Curves<'_>, unit: &str, has_cursor: bool, theme: &Theme) -> i32 {
    let height = |text: &str| if text.is_empty() { 0 } else { theme.small_font(text).height() };
    let least = height(unit).max(if has_cursor { CAPTION.height() } else { 0 });
    let names = curves.iter().flatten().map(|(curve, _)| height(theme.translate(curve.name)));
    names.fold(least, i32::max)
}

/// With the gap after it.
fn width(text: &str, theme: &Theme) -> i32 {
    if text.is_empty() { 0 } else { theme.small_font(text).width(text) + GAP }
}

/// What is told of one trace.
struct Entry<'a> {
    name: &'a str,
    value: Text,
    name_width: i32,
    width: i32,
}

impl Entry<'_> {
    #[inline(never)]
    fn of(curve: &Curve, named: bool, frame: &Frame, theme: &Theme) -> Self {
        let name = if named { theme.translate(curve.name) } else { "" };
        let value = curve.at_cursor.map(|value| frame.y.exact(value)).unwrap_or_default();
        let name_width = width(name, theme);
        let width = match name_width + width(&value, theme) {
            0 => 0,
            texts => SWATCH + GAP + texts + GAP,
        };
        Self { name, value, name_width, width }
    }
}

pub(super) fn paint(curves: &Curves<'_>, frame: &Frame, canvas: &mut Canvas<'_>) {
    if canvas.damaged().y >= frame.legend {
        return;
    }
    let (theme, curves) = (canvas.theme(), curves.iter().flatten().map(|&(curve, _)| curve));
    let total = |named| -> i32 {
        curves.clone().map(|curve| Entry::of(curve, named, frame, theme).width).sum()
    };
    // The values matter more than the names, and the last gaps need no room.
    let (start, end) = (width(frame.y.unit, theme) + GAP, canvas.width() + 2 * GAP + 1);
    let named = frame.cursor.is_none() || start + total(true) <= end;
    let text = |x: i32, text: &str, canvas: &mut Canvas<'_>| {
        let font = theme.small_font(text);
        canvas.text(x, Align::Center.offset(font.height(), frame.legend), text, font);
    };
    text(0, frame.y.unit, canvas);
    let mut x = start.max(end - total(named));
    for curve in curves {
        let Entry { name, value, name_width, width } = Entry::of(curve, named, frame, theme);
        // Half a number would read as another.
        if x + width > end {
            return canvas.report_cut(if named { name } else { &value });
        }
        if width > 0 {
            curve.stroke.paint_level(Rect::new(x, frame.legend >> 1, SWATCH, 1), canvas);
            text(x + SWATCH + GAP, name, canvas);
            text(x + SWATCH + GAP + name_width, &value, canvas);
        }
        x += width;
    }
}
