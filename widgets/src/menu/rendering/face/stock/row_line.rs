//! One row as a line of text: its icon and label on the left, and its value on the right.

use monopage_core::{Align, Canvas, Ink, Rect, Theme, Typeface};

use super::sign::Sign;
use crate::controls::indent;
use crate::menu::{Overflow, Row, Status};
use crate::text::width_of;

/// Further right than any screen, by more than any font's overhang.
const ALL: i32 = i32::MAX / 2;

/// The size and the type of a line that starts at the left edge.
#[derive(Clone, Copy)]
pub struct RowLine {
    pub theme: &'static Theme,
    pub font: &'static dyn Typeface,
    pub width: i32,
    pub height: i32,
}

/// Where the texts of a row are.
struct Columns {
    label_x: i32,
    label_end: i32,
    value_x: i32,
    /// What the theme draws in place of the value, or around it.
    sign: Option<Sign>,
}

impl RowLine {
    pub const fn area(&self, y: i32) -> Rect {
        Rect::new(0, y, self.width, self.height)
    }

    /// Draws `row` with its top at `y`.
    pub fn paint(&self, row: &Row<'_>, y: i32, is_marked: bool, canvas: &mut Canvas<'_>) {
        let Columns { label_x, label_end, value_x, sign } = self.divide(row);
        let area = self.area(y);
        let text_y = y + Align::Center.offset(self.font.height(), self.height);
        canvas.left_of(label_end, |canvas| {
            if let Some(icon) = row.icon() {
                let y = y + Align::Center.offset(icon.height(), self.height);
                canvas.clipped(area, |canvas| canvas.bitmap(indent(self.theme), y, icon));
            }
            canvas.text(label_x, text_y, row.label(), self.font);
        });
        let right = self.width - self.theme.spacing();
        if let Some(sign) = sign {
            let x = label_end + self.theme.spacing() + 1;
            // In a small font, the row may be lower than the picture.
            canvas
                .clipped(area, |canvas| sign.paint(&Rect { x, width: right - x, ..area }, canvas));
        }
        if !matches!(sign, Some(Sign::Picture(_))) {
            canvas.text(value_x, text_y, row.value(), self.font);
        } else {
            canvas.report_text(right, text_y, row.value(), self.font);
        }
        if row.status() != Status::Enabled {
            // A heading's line follows its label; a disabled row's goes through it.
            let is_heading = row.status() == Status::Heading;
            let x = label_x + if is_heading { self.font.width(row.label()) + 2 } else { 0 };
            let width = self.width - self.theme.spacing() - x;
            canvas.fill(Rect::new(x, y + (self.height >> 1) - 1, width, 1), Ink::On);
        }
        if is_marked {
            canvas.highlight(area);
        }
        if !row.mark().is_empty() {
            paint_mark(row, self.font, self.mark_area(value_x, y), canvas);
        }
    }

    /// In a padded row the highlight stays whole around the mark.
    pub fn mark_area(&self, x: i32, y: i32) -> Rect {
        let inset = self.theme.padding().min(self.height - self.font.height()) >> 1;
        Rect::new(x, y + inset, 0, self.height - 2 * inset)
    }

    /// The least width in which `row` is whole.
    pub fn least_width(&self, row: &Row<'_>) -> i32 {
        let (label, value) = (self.font.width(row.label()), self.font.width(row.value()));
        let gap = if value > 0 { 2 * self.theme.spacing() + 2 + self.sign_room(row) } else { 0 };
        (self.ends(row).0 + self.theme.spacing() + gap).saturating_add(label).saturating_add(value)
    }

    /// The texts of which scrolling would show more.
    pub fn overflows(&self, row: &Row<'_>) -> Overflow {
        let Columns { label_x, label_end, value_x, sign } = self.divide(row);
        let exceeds = |text, room| room > 0 && self.font.width(text) > room;
        Overflow {
            label: exceeds(row.label(), label_end - label_x),
            // The last column of a text is only spacing.
            value: sign.is_none() && exceeds(row.value(), self.width + 1 - value_x),
        }
    }

    /// A column before which `new` looks the same as `old`. It is worked out for every row of a list
    /// that scrolls, so it takes the furthest that a value can reach and not where it really is.
    pub fn first_change(&self, old: &Row<'_>, new: &Row<'_>) -> i32 {
        let marks = |row: &Row<'_>| (row.status(), row.details.mark, row.details.icon);
        let is_whole = |row: &Row<'_>| row.details.form.is_whole();
        if marks(old) != marks(new) || !is_whole(old) || !is_whole(new) {
            return 0;
        }
        let (was, is) = (self.font.width(old.value()), self.font.width(new.value()));
        let ((label_x, right), gap) = (self.ends(new), self.theme.spacing() + 1);
        let value_x =
            (right - self.sign_room(old).max(self.sign_room(new))).saturating_sub(was.max(is));
        if value_x < label_x + self.height + gap {
            return 0;
        }
        let label = self.same_width(old.label(), new.label());
        let shape = |row: &Row<'_>, width| (width, row.kind(), row.value().len());
        let stays = label == ALL && shape(old, was) == shape(new, is);
        let same = if stays { self.same_width(old.value(), new.value()) } else { 0 };
        // A value that moves takes the label's end with it.
        (label_x + label).min(value_x + if same > 0 { same } else { -gap }) - self.font.overhang()
    }

    /// The most columns that a sign adds to the value of `row`.
    fn sign_room(&self, row: &Row<'_>) -> i32 {
        Sign::of(row, self.theme.skin()).map_or(0, |sign| match sign {
            Sign::Picture(_) => sign.width(),
            Sign::Arrows(_) => 2 * sign.width(),
        })
    }

    /// Where the label of `row` starts, and where its value ends.
    #[inline(never)]
    pub fn ends(&self, row: &Row<'_>) -> (i32, i32) {
        let spacing = self.theme.spacing();
        let icon_room = row.icon().map_or(0, |icon| icon.width() + spacing + 1);
        (indent(self.theme) + icon_room, self.width - spacing)
    }

    fn divide(&self, row: &Row<'_>) -> Columns {
        let (label_x, right) = self.ends(row);
        if row.value().is_empty() {
            return Columns { label_x, label_end: right.max(label_x), value_x: right, sign: None };
        }
        let (value_width, gap) = (self.font.width(row.value()), self.theme.spacing() + 1);
        if let Some(sign) = Sign::of(row, self.theme.skin()) {
            let is_arrows = matches!(sign, Sign::Arrows(_));
            let (mut x, mut value_x) = (right - sign.width(), right);
            if is_arrows {
                value_x = (x + 1).saturating_sub(value_width);
                x = value_x - sign.width();
            }
            // Arrows never take room from a text.
            if !is_arrows
                || self.font.width(row.label()) <= x - gap - label_x && row.details.form.is_whole()
            {
                return Columns { label_x, label_end: x - gap, value_x, sign: Some(sign) };
            }
        }
        let mut value_x = right.saturating_sub(value_width).max(label_x);
        if !row.mark().is_empty() {
            value_x = keep_mark_in_view(row, self.font, value_x, self.width);
        } else if value_x - gap - label_x < self.height || !row.details.form.is_whole() {
            // A value that would crowd out the label gives up some of the row, and scrolls.
            let label = self.font.width(row.label());
            let is_crowded = value_x - gap - label_x < label.min(self.font.width("M"));
            if label > 0 && (is_crowded || !row.details.form.is_whole()) {
                value_x = label_x + label.min((right - label_x) >> 1).max(0) + gap;
            }
        }
        Columns { label_x, label_end: value_x - gap, value_x, sign: None }
    }

    /// The width of what two texts start with, or [`ALL`] if they are the same.
    fn same_width(&self, old: &str, new: &str) -> i32 {
        let same = old.bytes().zip(new.bytes()).take_while(|(old, new)| old == new).count();
        if same == old.len() && same == new.len() {
            return ALL;
        }
        // They may part inside a character, or at an accent that joins the letter before it.
        let goes_on = |text: &str| text.as_bytes().get(same).is_some_and(|byte| !byte.is_ascii());
        if goes_on(old) || goes_on(new) { 0 } else { width_of(new, 0..same, self.font) }
    }
}

/// Where a value that is being edited starts, so that as much of it as can be, and the part that
/// keys change, is within the first `width` columns. If it is whole at `x`, that is `x`.
pub fn keep_mark_in_view(row: &Row<'_>, font: &dyn Typeface, x: i32, width: i32) -> i32 {
    let (value, mark) = (row.value(), row.mark());
    let spare = width.saturating_sub(font.width(value));
    if spare >= 0 {
        return if x <= spare + 1 { x } else { spare };
    }
    (width - width_of(value, 0..mark.end, font))
        .min(1)
        .max(1 - width_of(value, 0..mark.start, font))
}

/// Inverts the part that keys change of a value that starts at the left of `area`.
pub fn paint_mark(row: &Row<'_>, font: &dyn Typeface, area: Rect, canvas: &mut Canvas<'_>) {
    let mark = row.mark();
    if !mark.is_empty() {
        let x = area.x + width_of(row.value(), 0..mark.start, font) - 1;
        canvas.fill(Rect { x, width: width_of(row.value(), mark, font) + 1, ..area }, Ink::Invert);
    }
}
