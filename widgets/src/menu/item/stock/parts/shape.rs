mod text;

use monopage_core::{Context, Key};

use crate::menu::item::stock::cycle;
use crate::menu::{Edit, Kind, Reaction, ValueWriter};

pub type Parts = [u16; 4];

/// The parts of one kind of value.
pub struct Shape {
    separator: char,
    /// The least and the greatest value of each part, and its digits.
    parts: &'static [(u16, u16, u8)],
    /// Leading zeros are shown even when it is not being edited.
    padded: bool,
    /// The greatest value of the third part, where the others decide it.
    third_limit: Option<fn(Parts) -> u16>,
}

pub static TIME: Shape = Shape {
    separator: ':',
    parts: &[(0, 23, 2), (0, 59, 2), (0, 59, 2)],
    padded: true,
    third_limit: None,
};
pub static SHORT_TIME: Shape = Shape { parts: &[(0, 23, 2), (0, 59, 2)], ..TIME };
pub static DATE: Shape = Shape {
    separator: '-',
    parts: &[(1900, 2199, 4), (1, 12, 2), (1, 31, 2)],
    padded: true,
    third_limit: Some(days_in_month),
};
pub static IPV4: Shape =
    Shape { separator: '.', parts: &[(0, 255, 3); 4], padded: false, third_limit: None };

fn days_in_month([year, month, ..]: Parts) -> u16 {
    match month {
        2 => 28 + u16::from(year % 4 == 0 && (year % 100 != 0 || year % 400 == 0)),
        4 | 6 | 9 | 11 => 30,
        _ => 31,
    }
}

pub fn pack(parts: Parts) -> i64 {
    parts.iter().rfold(0, |packed, &part| packed << 16 | i64::from(part))
}

fn unpack(packed: i64) -> Parts {
    [0, 16, 32, 48].map(|shift| (packed >> shift) as u16)
}

impl Shape {
    pub fn write(&self, stored: Parts, out: &mut ValueWriter<'_>) {
        tell!(|about| self.tell(about));
        out.set_kind(Kind::Parts);
        let edit = out.edit();
        let parts = edit.map_or(stored, |edit| unpack(edit.value()));
        for ((index, &(_, _, digits)), part) in (0..).zip(self.parts).zip(parts) {
            if index > 0 {
                out.push(self.separator);
            }
            let write = |out: &mut ValueWriter<'_>| {
                out.padded_number(part, 0, if self.padded { digits } else { 1 })
            };
            if edit.is_some_and(|edit| edit.cursor() == index) {
                out.mark(write)
            } else {
                write(out)
            }
        }
    }

    fn range(&self, index: usize, parts: Parts) -> (u16, u16) {
        let (min, max, _) = self.parts.get(index).copied().unwrap_or((0, u16::MAX, 0));
        (min, self.third_limit.filter(|_| index == 2).map_or(max, |limit| limit(parts)))
    }

    /// Handles a key of an edit. `stored` is what the state holds now.
    pub fn edit(
        &self,
        key: Key,
        stored: Parts,
        edit: &mut Edit,
        cx: &mut Context,
        store: &mut dyn FnMut(Parts),
    ) -> Reaction {
        if let Some(digit @ '0'..='9') = key.character() {
            self.type_digit(digit as u8 - b'0', edit);
            return Reaction::Edit;
        }
        // A full part has moved the cursor on already.
        let key =
            if key.character() == Some('.') && !edit.text().is_empty() { Key::Right } else { key };
        edit.text_mut().clear();
        let Some(key) = edit.move_cursor(key, self.parts.len() as u8) else {
            return Reaction::Edit;
        };
        let (parts, original) = (unpack(edit.value()), unpack(edit.adjustment.original()));
        if key.value_step() != 0 {
            // Every part is brought into range, so that a stepped value is always a valid one.
            edit.set_value(pack(self.limit(parts, |index, part, (min, max)| {
                let step = key.value_step() * cx.accelerate(1, (max - min).into()) as i32;
                let step = if index == edit.cursor().into() { step } else { 0 };
                min + cycle((part - min).into(), step, i64::from(max - min) + 1) as u16
            })));
        } else if Key::CAN_TYPE && key == Key::Select && parts != original {
            let valid = self.limit(parts, |_, part, _| part);
            if let Some(wrong) = valid.iter().zip(parts).position(|(&valid, part)| valid != part) {
                edit.set_cursor(wrong as u8);
                return Reaction::Edit;
            }
        }
        edit.conclude(key, cx, |_| {
            // The parts that the user left alone may have moved on since, as those of a clock do.
            let mut merged = stored;
            for ((merged, part), original) in merged.iter_mut().zip(parts).zip(original) {
                if part != original {
                    *merged = part;
                }
            }
            store(self.limit(merged, |_, part, _| part));
        })
    }

    /// Brings each part into its range, and then passes it through `change`.
    fn limit(&self, mut parts: Parts, change: impl Fn(usize, u16, (u16, u16)) -> u16) -> Parts {
        for index in 0..self.parts.len() {
            let (min, max) = self.range(index, parts);
            if let Some(part) = parts.get_mut(index) {
                *part = change(index, (*part).min(max).max(min), (min, max));
            }
        }
        parts
    }

    /// The edit's text holds what has been typed of the marked part.
    fn type_digit(&self, digit: u8, edit: &mut Edit) {
        let (mut parts, cursor) = (unpack(edit.value()), usize::from(edit.cursor()));
        let Some((part, &(.., digits))) = parts.get_mut(cursor).zip(self.parts.get(cursor)) else {
            return;
        };
        let before = if edit.text().is_empty() { 0 } else { *part };
        *part = before.saturating_mul(10).saturating_add(digit.into());
        edit.set_value(pack(parts));
        let _ = edit.text_mut().push(char::from(b'0' + digit % 16));
        edit.select_confirms = true;
        if edit.text().len() >= digits.into() && cursor + 1 < self.parts.len() {
            edit.text_mut().clear();
            edit.set_cursor(edit.cursor() + 1);
        }
    }
}
