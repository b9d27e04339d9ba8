//! The line above a plot: the unit, and each trace's stroke, name and value at the cursor.

use monopage_core::fonts::CAPTION;
use monopage_core::{Align, Canvas, Rect, Theme, Typeface};

use super::frame::Frame;
use super::series::Lines;
use super::stroke::STROKES;

const SWATCH: i32 = 8;
const GAP: i32 = 2;

/// It is 0 when there is nothing to tell.
pub(super) fn height(lines: &Lines<'_>, unit: &str, has_cursor: bool, theme: &Theme) -> i32 {
    let names = lines.iter().flatten().map(|(shown, _)| theme.translate(shown.name));
    let texts = names.chain([unit]).filter(|text| !text.is_empty());
    let least = if has_cursor { CAPTION.height() } else { 0 };
    texts.map(|text| theme.small_font(text).height()).fold(least, i32::max)
}

pub(super) fn paint(lines: &Lines<'_>, frame: &Frame, canvas: &mut Canvas<'_>) {
    if canvas.damaged().y >= frame.legend {
        return;
    }
    let theme = canvas.theme();
    let width =
        |text: &str| if text.is_empty() { 0 } else { theme.small_font(text).width(text) + GAP };
    let entries = || {
        lines.iter().flatten().zip(STROKES).map(|((shown, _), stroke)| {
            let value = shown.at_cursor.map(|value| frame.y.exact(value)).unwrap_or_default();
            (stroke, theme.translate(shown.name), value)
        })
    };
    let entry_width = |name: &str, value: &str| match width(name) + width(value) {
        0 => 0,
        texts => SWATCH + GAP + texts + GAP,
    };
    let total = |named: bool| -> i32 {
        entries().map(|(_, name, value)| entry_width(if named { name } else { "" }, &value)).sum()
    };
    // The values matter more than the names, and the last gaps need no room.
    let (start, end) = (width(frame.y.unit) + GAP, canvas.width() + 2 * GAP + 1);
    let named = frame.cursor.is_none() || start + total(true) <= end;
    let text = |x: i32, text: &str, canvas: &mut Canvas<'_>| {
        let font = theme.small_font(text);
        canvas.text(x, Align::Center.offset(font.height(), frame.legend), text, font);
    };
    text(0, frame.y.unit, canvas);
    let mut x = start.max(end - total(named));
    for (stroke, name, value) in entries() {
        let name = if named { name } else { "" };
        let next = x + entry_width(name, &value);
        // Half a number would read as another.
        if next > end {
            return canvas.report_cut(if named { name } else { &value });
        }
        if next > x {
            stroke.paint_level(Rect::new(x, frame.legend >> 1, SWATCH, 1), canvas);
            text(x + SWATCH + GAP, name, canvas);
            text(x + SWATCH + GAP + width(name), &value, canvas);
        }
        x = next;
    }
}
