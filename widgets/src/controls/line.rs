//! The measures and the painting that controls share.

use monopage_core::{Align, Bitmap, Canvas, Rect, Selection, Theme};

pub(crate) use crate::scroller::label_width;

/// The side of a checkbox's or a radio button's mark.
pub(super) const MARK: i32 = 7;

/// The room before the content of a control or a menu row, where the selection's cursor goes if the
/// theme has one.
pub(crate) fn indent(theme: &Theme) -> i32 {
    if theme.selection() == Selection::Cursor { 5 } else { theme.spacing() }
}

/// The height of a control that is one line. A mark stays clear of the selection's edges.
pub(super) fn line_height(theme: &Theme) -> i32 {
    theme.row_height().max(MARK + 2)
}

/// Draws a label inside `area`, in the middle of its height. Of one that is too long, up to
/// `scrolled` columns have gone by.
pub(crate) fn paint_label(
    label: &str,
    align: Align,
    area: Rect,
    scrolled: i32,
    canvas: &mut Canvas<'_>,
) {
    canvas.clipped(area, |canvas| {
        // The blank column that ends the last glyph does not count.
        let (theme, room) = (canvas.theme(), area.width + 1);
        let width = label_width(label, theme);
        let mut x = area.x + align.offset(width, room);
        if width > room {
            x -= scrolled.min(width - room);
            canvas.report_scrolling();
        }
        let y = area.y + Align::Center.offset(theme.font().height(), area.height);
        canvas.text(x, y, theme.translate(label), theme.font());
    });
}

/// Where the label of a checkbox or a radio button starts.
fn after_mark(theme: &Theme) -> i32 {
    indent(theme) + MARK + theme.spacing() + 2
}

pub(super) fn marked_width(label: &str, theme: &Theme) -> i32 {
    after_mark(theme) + label_width(label, theme) + theme.spacing()
}

/// Where the mark is in the line `area`.
pub(super) fn mark_area(area: Rect, theme: &Theme) -> Rect {
    Rect::new(indent(theme), area.y + Align::Center.offset(MARK, area.height), MARK, MARK)
}

/// Where the label is in the line `area`.
pub(super) fn marked_label_area(area: Rect, theme: &Theme) -> Rect {
    let x = after_mark(theme);
    Rect { x, width: area.width - x, ..area }
}

pub(super) fn paint_mark(mark: &Bitmap, area: Rect, canvas: &mut Canvas<'_>) {
    let Rect { x, y, .. } = mark_area(area, canvas.theme());
    canvas.bitmap(x, y, mark);
}

/// Marks the inside of a frame as the selection, before the frame is drawn.
pub(super) fn highlight_framed(inside: Rect, canvas: &mut Canvas<'_>) {
    canvas.highlight(match canvas.theme().selection() {
        // A cursor keeps a column from the frame, and round corners are the frame's own.
        Selection::Cursor => Rect { x: inside.x + 1, ..inside },
        Selection::Rounded => inside.inset(-1),
        _ => inside,
    });
}
