//! The picture that a card shows in place of a value.

use monopage_core::__private::Sign;
use monopage_core::{Align, Bitmap, Canvas, Ink, Rect, Theme};

use super::line::sign_of;
use crate::menu::{Kind, Row};

const SWITCH_WIDTH: i32 = 28;
const SWITCH_HEIGHT: i32 = 15;

#[derive(Clone, Copy)]
pub enum Emblem {
    Icon(&'static Bitmap),
    LargeSwitch { is_on: bool },
    Sign(Sign),
}

impl Emblem {
    /// The largest picture for `row` that fits in `room`, unless its value is better read as text.
    pub fn of(row: &Row<'_>, room: Rect, theme: &Theme) -> Option<Self> {
        let fits = |width, height| width <= room.width && height <= room.height;
        let has_no_value =
            row.value().is_empty() || row.kind() == Kind::Level && row.value() == ">";
        if let Some(icon) =
            row.icon().filter(|icon| has_no_value && fits(icon.width(), icon.height()))
        {
            return Some(Self::Icon(icon));
        }
        match theme.trim().and(sign_of(row))? {
            Sign::Arrows => None,
            sign @ (Sign::Off | Sign::On) if fits(SWITCH_WIDTH, SWITCH_HEIGHT + 2) => {
                Some(Self::LargeSwitch { is_on: sign == Sign::On })
            }
            sign => Some(Self::Sign(sign)),
        }
    }

    pub const fn width(self) -> i32 {
        match self {
            Self::Icon(icon) => icon.width(),
            Self::LargeSwitch { .. } => SWITCH_WIDTH,
            Self::Sign(sign) => sign.width(),
        }
    }

    /// Draws it in the middle of `area`.
    pub fn paint(self, area: Rect, canvas: &mut Canvas<'_>) {
        let x = area.x + Align::Center.offset(self.width(), area.width);
        let top = |height| area.y + Align::Center.offset(height, area.height);
        match self {
            Self::Icon(icon) => canvas.bitmap(x, top(icon.height()), icon),
            Self::LargeSwitch { is_on } => {
                let (track, radius) = (
                    Rect::new(x, top(SWITCH_HEIGHT), SWITCH_WIDTH, SWITCH_HEIGHT),
                    SWITCH_HEIGHT / 2,
                );
                if is_on {
                    canvas.fill_rounded(track, radius, Ink::On);
                    canvas.fill_circle(
                        (track.right() - 1 - radius, track.y + radius),
                        radius - 2,
                        Ink::Invert,
                    );
                } else {
                    canvas.outline_rounded(track, radius, Ink::On);
                    canvas.outline_circle((x + radius, track.y + radius), radius - 3, Ink::On);
                }
            }
            Self::Sign(sign) => {
                let area = Rect { x, width: sign.width(), ..area };
                canvas.theme().trim().inspect(|trim| (trim.sign)(canvas, sign, &area));
            }
        }
    }
}
