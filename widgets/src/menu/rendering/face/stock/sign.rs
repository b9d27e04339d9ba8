//! The pictures that a skin has for a row's value.

use monopage_core::{Bitmap, Canvas, Rect, Skin};

use crate::menu::{Form, Kind, Row, Status};
use crate::shapes::paint_in_line;

/// The columns between an arrow and the value.
const ARROW_GAP: i32 = 3;

#[derive(Clone, Copy)]
pub enum Sign {
    /// In place of the value.
    Picture(&'static Bitmap),
    /// On either side of it.
    Arrows(&'static [Bitmap; 2]),
}

/// The picture of a `switch` that shows `row`, if that is a toggle.
pub fn switch_of(row: &Row<'_>, switch: Option<&'static [Bitmap; 2]>) -> Option<&'static Bitmap> {
    let [off, on] = switch?;
    match row.kind() {
        Kind::SwitchOff => Some(off),
        Kind::SwitchOn => Some(on),
        _ => None,
    }
}

impl Sign {
    pub fn of(row: &Row<'_>, skin: &Skin) -> Option<Self> {
        let picture = match row.kind() {
            Kind::Options | Kind::Number | Kind::Parts if row.status() == Status::Enabled => {
                return skin.arrows.map(Self::Arrows);
            }
            _ if row.details.form == Form::Onward => skin.onward,
            _ if row.details.form == Form::Tick => skin.tick,
            _ => switch_of(row, skin.switch),
        };
        picture.map(Self::Picture)
    }

    /// Its width. For arrows, that is the room that each takes beside the value.
    pub fn width(self) -> i32 {
        match self {
            Self::Picture(picture) => picture.width(),
            Self::Arrows([left, right]) => left.width().max(right.width()) + ARROW_GAP,
        }
    }

    /// Draws it at the left of `area`, or arrows at both its ends.
    pub fn paint(self, area: &Rect, canvas: &mut Canvas<'_>) {
        let (Self::Picture(left) | Self::Arrows([left, _])) = self;
        paint_in_line(left, area.x, area, canvas);
        if let Self::Arrows([_, right]) = self {
            paint_in_line(right, area.x + area.width - right.width(), area, canvas);
        }
    }
}
