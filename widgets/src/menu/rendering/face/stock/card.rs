//! One row with an area to itself: its label, a large value, and a bar of a number's range.

use monopage_core::{Align, Bitmap, Canvas, Ink, Rect, Theme, Typeface};

use super::frame::pixels;
use super::row_line::{keep_mark_in_view, paint_mark};
use super::sign::{Sign, switch_of};
use crate::menu::{Form, Overflow, Row, Status};
use crate::shapes::{paint_in_line, share};
use crate::text::Lines;

const BAR_HEIGHT: i32 = 6;

/// The least height in which a label and a large value go under each other.
const STACKED_HEIGHT: i32 = 26;

/// Where a font comes from. A face that is given one does not link the one that it would choose.
#[derive(Clone, Copy)]
pub enum FontChoice {
    Given(&'static dyn Typeface),
    /// From the theme, for a text and the room for it.
    Chosen(fn(&Theme, &str, Rect) -> &'static dyn Typeface),
}

impl FontChoice {
    pub const LARGE: Self = Self::Chosen(|theme, text, _| theme.large_font(text));

    /// The theme's font, or its small one for a text that needs two lines in a low room.
    pub const FITTING: Self = Self::Chosen(|theme, text, room| {
        let font = theme.font();
        let is_short = font.width(text) <= room.width || 2 * pixels(font.height()) <= room.height;
        let small = theme.small_font(text);
        if !is_short && 2 * pixels(small.height()) <= room.height { small } else { font }
    });

    fn get(self, theme: &Theme, text: &str, room: Rect) -> &'static dyn Typeface {
        match self {
            Self::Given(font) => font,
            Self::Chosen(choose) => choose(theme, text, room),
        }
    }
}

/// Whether `font` shows all of `text` in `room`.
pub fn fits(font: &dyn Typeface, text: &str, room: Rect) -> bool {
    font.height() <= room.height
        && font.width(text) <= room.width
        && text.chars().all(|character| font.contains(character))
}

/// The largest picture for `row` that fits in `room`, unless its value is better read as text.
fn emblem(row: &Row<'_>, room: Rect, theme: &Theme) -> Option<&'static Bitmap> {
    let fits = |picture: &Bitmap, margin| {
        picture.width() <= room.width && picture.height() + margin <= room.height
    };
    let has_no_value = row.value().is_empty() || row.details.form == Form::Onward;
    let icon = row.icon().filter(|icon| has_no_value && fits(icon, 0));
    let switch = switch_of(row, theme.skin().large_switch).filter(|switch| fits(switch, 2));
    match Sign::of(row, theme.skin()) {
        Some(Sign::Picture(picture)) => icon.or(switch).or(Some(picture)),
        _ => icon.or(switch),
    }
}

#[derive(Clone, Copy)]
pub struct Card {
    /// `None` leaves the label out.
    pub label_font: Option<FontChoice>,
    pub value_font: FontChoice,
    /// It is shown only during an edit, so a mark on all of the value would tell nothing.
    pub is_editor: bool,
}

/// A text's place on a card.
struct Place {
    area: Rect,
    font: &'static dyn Typeface,
    align: Align,
}

/// Where the parts of a card are.
struct Parts {
    label: Place,
    value: Place,
    emblem: Option<&'static Bitmap>,
    bar: Option<Rect>,
}

impl Card {
    pub fn paint(&self, row: &Row<'_>, area: Rect, canvas: &mut Canvas<'_>) {
        let Parts { label, value, emblem, bar } = self.arrange(row, area, canvas.theme());
        label.paint_label(row, canvas);
        if let Some(emblem) = emblem {
            let font = canvas.theme().font();
            let y = value.area.y + Align::Center.offset(font.height(), value.area.height);
            let x = value.area.x + Align::Center.offset(emblem.width(), value.area.width);
            paint_in_line(emblem, x, &value.area, canvas);
            canvas.report_text(value.area.right(), y, row.value(), font);
        } else {
            value.paint_value(row, !self.is_editor || row.mark().len() < row.value().len(), canvas);
        }
        if let Some((bar, fraction)) = bar.zip(row.fraction()) {
            let inside = bar.inset(2);
            // Only the ends of the range are an empty bar and a full one.
            let width = share(i32::from(fraction) * (inside.width - 1) + 254, 255);
            canvas.outline(bar);
            canvas.soften(bar);
            canvas.fill(Rect { width: width + i32::from(fraction == u8::MAX), ..inside }, Ink::On);
        }
    }

    /// Whether scrolling a text would show more of it.
    pub fn overflows(&self, row: &Row<'_>, area: Rect, theme: &Theme) -> Overflow {
        let Parts { label, value, emblem, .. } = self.arrange(row, area, theme);
        Overflow {
            label: match label.lines() {
                _ if label.area.width <= 0 => false,
                lines @ 2.. => label.wrap(row.label()).nth(lines).is_some(),
                _ => label.font.width(row.label()) > label.area.width,
            },
            value: emblem.is_none() && value.font.width(row.value()) > value.area.width.max(0),
        }
    }

    fn arrange(&self, row: &Row<'_>, area: Rect, theme: &Theme) -> Parts {
        let inside = Rect { x: area.x + 1, width: area.width - 2, ..area };
        let (mut label, mut value, mut align) = (inside, inside, [Align::Center; 2]);
        let is_stacked = area.height >= STACKED_HEIGHT;
        if self.label_font.is_none() {
            label.width = 0;
        } else if row.value().is_empty() && row.icon().is_none() {
            value.height = 0;
        } else if is_stacked {
            let line = pixels(theme.font().height());
            let given = if let Some(FontChoice::Given(font)) = self.label_font {
                pixels(font.height())
            } else {
                0
            };
            // The value keeps a line.
            label.height = line.max(area.height * 5 / 16).max(given.min(area.height - line));
            value = Rect { y: label.bottom(), height: area.height - label.height, ..value };
        } else {
            align = [Align::Start, Align::End];
            // Beside the label, only a value that is being edited may take all the room.
            if row.mark().is_empty() {
                value.width = inside.width * 5 / 8;
            }
        }
        let (font, emblem) = (self.value_font(row, value, theme), emblem(row, value, theme));
        if align[0] == Align::Start {
            let width = emblem.map_or(font.width(row.value()), Bitmap::width).min(value.width);
            value = Rect { x: inside.right() - width, width, ..value };
            label.width = inside.width - width - theme.spacing() - 1;
        }
        let spare = value.height - pixels(font.height()) - BAR_HEIGHT;
        let bar = (row.fraction().is_some() && spare >= 2).then(|| {
            value.height -= BAR_HEIGHT + share(spare, 3);
            let margin = area.width / 16;
            Rect::new(area.x + margin, value.bottom(), area.width - 2 * margin, BAR_HEIGHT)
        });
        let label_font = self.label_font.map_or(font, |font| font.get(theme, row.label(), label));
        Parts {
            label: Place { area: label, font: label_font, align: align[0] },
            value: Place { area: value, font, align: align[1] },
            emblem,
            bar,
        }
    }

    fn value_font(&self, row: &Row<'_>, room: Rect, theme: &Theme) -> &'static dyn Typeface {
        let font = self.value_font.get(theme, row.value(), room);
        let is_whole =
            |font: &&dyn Typeface| row.details.form.is_whole() && fits(*font, row.value(), room);
        [font, theme.title_font()].into_iter().find(is_whole).unwrap_or(theme.font())
    }
}

impl Place {
    fn lines(&self) -> usize {
        share(self.area.height, pixels(self.font.height()).max(1) as usize).max(1) as usize
    }

    fn wrap<'a>(&self, text: &'a str) -> Lines<'a> {
        Lines { rest: text, font: self.font, width: self.area.width }
    }

    fn paint_label(&self, row: &Row<'_>, canvas: &mut Canvas<'_>) {
        let Self { area, font, align } = *self;
        // A single line is not wrapped, so that it scrolls by characters.
        let width = if self.lines() > 1 { area.width } else { i32::MAX };
        let lines = || Lines { width, ..self.wrap(row.label()) }.take(self.lines());
        canvas.clipped(area, |canvas| {
            let height = pixels(font.height());
            let mut y = area.y + Align::Center.offset(lines().count() as i32 * height, area.height);
            for line in lines() {
                let width = font.width(line);
                let x = area.x + align.offset(width, area.width);
                canvas.text(x, y, line, font);
                if row.status() == Status::Disabled {
                    canvas.fill(Rect::new(x, y + (height >> 1) - 1, width, 1), Ink::On);
                }
                y += height;
            }
        });
    }

    fn paint_value(&self, row: &Row<'_>, shows_mark: bool, canvas: &mut Canvas<'_>) {
        let Self { area, font, align } = *self;
        let width = font.width(row.value());
        let mut x = align.offset(width, area.width);
        if !row.mark().is_empty() {
            x = keep_mark_in_view(row, font, x, area.width);
        }
        let height = pixels(font.height());
        let y = area.y + Align::Center.offset(height, area.height);
        canvas.clipped(Rect { x: area.x - 1, width: area.width + 1, ..area }, |canvas| {
            canvas.text(area.x + x, y, row.value(), font);
            if let Some(sign @ Sign::Arrows(_)) = Sign::of(row, canvas.theme().skin())
                && let room = sign.width() + 2
                && x >= room
                && x + width + room <= area.width
            {
                // Level with the middle of the digits, which leave rows below them for descenders.
                let arrows =
                    Rect::new(area.x + x - room, y, width + 2 * room - 1, height - (height >> 3));
                sign.paint(&arrows, canvas);
            }
            if shows_mark {
                paint_mark(row, font, Rect::new(area.x + x, y - 1, 0, height + 1), canvas);
            }
        });
    }
}
