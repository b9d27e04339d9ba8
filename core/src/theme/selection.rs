use crate::{Bitmap, Canvas, Ink, Rect};

static CURSOR: Bitmap = Bitmap::new(3, 5, &[0x1f, 0x0e, 0x04]);

/// How the selected row or the focused control is marked.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Selection {
    /// Inverted across its width.
    Inverted,
    /// A small mark beside it, which takes far fewer bus bytes to move.
    Cursor,
    /// Inverted, with round corners.
    Rounded,
}

/// Draws a mark. A theme keeps this pointer, so that it links only its own mark.
pub(crate) type Mark = fn(&mut Canvas<'_>, &Rect);

impl Selection {
    pub(super) const fn mark(self) -> Mark {
        match self {
            Self::Inverted => |canvas, area| canvas.fill(*area, Ink::Invert),
            Self::Cursor => |canvas, area| {
                canvas.bitmap(area.x, area.y.wrapping_add((area.height >> 1) - 3), &CURSOR);
            },
            Self::Rounded => invert_rounded,
        }
    }
}

fn invert_rounded(canvas: &mut Canvas<'_>, area: &Rect) {
    if area.width < 3 || area.height < 3 {
        return canvas.fill(*area, Ink::Invert);
    }
    let inside = area.inset(1);
    canvas.fill(Rect { x: inside.x, width: inside.width, ..*area }, Ink::Invert);
    for x in [area.x, inside.right()] {
        canvas.fill(Rect { x, width: 1, ..inside }, Ink::Invert);
    }
}
