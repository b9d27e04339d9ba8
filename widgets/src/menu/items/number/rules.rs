//! How a number is shown and stepped, whatever its type. All values are in the shown form.

use monopage_core::{Context, Key, TextWriter, scale};

use super::typing;
use crate::menu::{Edit, Kind, Quantity, Reaction, ValueWriter};
use crate::text::write_wide;

/// Writes a value with this many decimals, and at least this many digits before them.
type WriteDigits = fn(&mut TextWriter<'_>, i64, u8, u8);

pub struct Rules {
    pub min: i64,
    pub max: i64,
    pub step: i64,
    pub decimals: u8,
    pub unit: &'static str,
    pub is_unit_tight: bool,
    pub accelerates: bool,
    pub wraps: bool,
    /// The value after a step, which is negative to go down. It may be out of range.
    pub advance: fn(i64, i64) -> i64,
    pub digits: WriteDigits,
    /// Writes a value, and returns the prefix for its unit.
    pub prefixed: Option<fn(&Self, i64, &mut TextWriter<'_>) -> &'static str>,
}

impl Rules {
    #[inline] // Only then are the digits of 64 bits left out of a program that has none.
    pub fn new(
        [min, max, step]: [i64; 3],
        decimals: u8,
        unit: &'static str,
        is_wide: bool,
    ) -> Self {
        Self {
            min,
            max,
            step,
            decimals,
            unit,
            is_unit_tight: false,
            accelerates: true,
            wraps: false,
            advance: i64::saturating_add,
            digits: if is_wide {
                |out, value, a, b| out.padded_number(value, a, b)
            } else {
                write_wide
            },
            prefixed: None,
        }
    }

    /// Describes `value`, and writes it or what is being typed, unless that `is_written` already.
    pub fn write(&self, value: i64, is_written: bool, out: &mut ValueWriter<'_>) {
        out.set_kind(Kind::Number);
        out.set_fraction(self.fraction(value));
        let mut prefix = "";
        match (out.edit().map_or("", Edit::text), self.prefixed) {
            _ if is_written => return,
            ("", Some(write)) => prefix = write(self, value, out),
            ("", None) => (self.digits)(out, value, self.decimals, 1),
            (typed, _) => out.mark(|out| out.push_str(typed)),
        }
        self.write_unit(prefix, out);
    }

    pub fn write_unit(&self, prefix: &str, out: &mut TextWriter<'_>) {
        if prefix.len() + self.unit.len() > 0 {
            if !self.is_unit_tight {
                out.push(' ');
            }
            out.push_str(prefix);
            out.push_str(self.unit);
        }
    }

    /// Handles a key of an edit. The edit's text holds what has been typed.
    pub(in crate::menu) fn take_key<S>(
        &self,
        key: Key,
        quantity: &dyn Quantity<S>,
        state: &mut S,
        edit: &mut Edit,
        cx: &mut Context,
    ) -> Reaction {
        if typing::take_key(key, self.decimals, edit.text_mut()) {
            return Reaction::Edit;
        }
        let mut typed = None;
        if !edit.text().is_empty() && key != Key::Back {
            typed = typing::value(edit.text(), self.decimals);
            edit.text_mut().clear();
            if !typed.is_some_and(|typed| self.min <= typed && typed <= self.max) {
                return Reaction::Edit;
            }
        }
        let direction = key.value_step();
        if direction != 0 || typed.is_some() {
            let next = |from| self.next(typed.unwrap_or(from), direction, cx);
            edit.adjustment.step(quantity, state, direction, &next);
        }
        edit.adjustment.finish(key, quantity, state, cx)
    }

    /// The value that a key in this `direction` leads to.
    pub fn next(&self, from: i64, direction: i32, cx: &Context) -> i64 {
        if direction == 0 {
            return from;
        }
        let mut step = self.step.unsigned_abs().max(1);
        let mut factor = if self.accelerates { cx.accelerate(1, u32::MAX) } else { 1 };
        while factor > 1 && step <= self.max.abs_diff(self.min) / 64 {
            (step, factor) = (step * 2, factor / 2);
        }
        let step = step.min(i64::MAX as u64) as i64;
        match (self.advance)(from, if direction > 0 { step } else { -step }) {
            next if self.wraps && next > self.max && direction > 0 => self.min,
            next if self.wraps && next < self.min && direction < 0 => self.max.max(self.min),
            next => next.min(self.max).max(self.min),
        }
    }

    fn fraction(&self, value: i64) -> u8 {
        let (mut part, mut whole) =
            (value.max(self.min).abs_diff(self.min), self.max.abs_diff(self.min));
        while (part | whole) > u32::MAX.into() {
            (part, whole) = (part / 2, whole / 2);
        }
        scale(part as u32, whole as u32, u8::MAX.into()) as u8
    }
}
