//! How a number is shown and stepped, whatever its type. All values are in the shown form.

use monopage_core::{Context, Key, TextWriter};

use super::typing;
use crate::menu::item::edit::Refusal;
use crate::menu::{Edit, Quantity, Reaction, Request, Take, ValueWriter};
use crate::text::write_wide;

/// Writes a value with this many decimals, and at least this many digits before them.
type WriteDigits = fn(&mut TextWriter<'_>, i64, u8, u8);

/// Writes a value that is being stepped or is not, and returns the prefix for its unit.
type WritePrefixed = fn(&Rules, i64, bool, &mut TextWriter<'_>) -> &'static str;

#[repr(C)] // The small fields first, where short load instructions reach them.
pub struct Rules {
    pub decimals: u8,
    pub is_unit_tight: bool,
    /// Each step adds a multiple of `step`.
    pub is_linear: bool,
    pub min: i64,
    pub max: i64,
    pub step: i64,
    pub unit: &'static str,
    /// The size of the step that a key takes now.
    pub stride: fn(&Self, &Context) -> i64,
    /// The value after a step, which is negative to go down. It may be out of range.
    pub advance: fn(i64, i64) -> i64,
    /// Brings that into range.
    pub limit: fn(&Self, i64) -> i64,
    pub digits: WriteDigits,
    pub prefixed: Option<WritePrefixed>,
}

impl Rules {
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
            is_linear: true,
            stride: if is_wide { Self::wide_stride } else { Self::narrow_stride },
            limit: Self::stop_at_ends,
            advance: i64::saturating_add,
            digits: if is_wide {
                |out, value, a, b| out.padded_number(value, a, b)
            } else {
                write_wide
            },
            prefixed: None,
        }
    }

    /// Describes `value`, and writes it unless it `is_written` already. What is being typed takes its
    /// place, and so does the end of the range that an entry was beyond.
    pub fn write(&self, mut value: i64, is_written: bool, out: &mut ValueWriter<'_>) {
        out.set_number(value, self.min..=self.max);
        let refusal = out.edit().and_then(typing::refusal);
        if let Some(refusal) = refusal {
            let name;
            (name, value) =
                if refusal == Refusal::TooHigh { ("Max", self.max) } else { ("Min", self.min) };
            out.push_translated(name);
            out.push(' ');
        }
        let is_stepped = out.edit().is_some() && refusal.is_none();
        let mut prefix = "";
        match (out.edit().map_or("", typing::typed), self.prefixed) {
            _ if is_written => return,
            ("", Some(write)) => prefix = write(self, value, is_stepped, out),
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
        (quantity, take): (&dyn Quantity<S>, Take<S>),
        state: &mut S,
        edit: &mut Edit,
        cx: &mut Context,
    ) -> Reaction {
        edit.refusal = None;
        if typing::take_key(key, self, edit.text_mut()) {
            return Reaction::Edit;
        }
        let mut typed = None;
        if !typing::typed(edit).is_empty() && key != Key::Back {
            typed = typing::value(edit.text(), self.decimals);
            edit.text_mut().clear();
            let Some(entry) = typed else { return Reaction::Edit };
            let nearest = self.stop_at_ends(entry);
            if entry != nearest {
                edit.refusal =
                    Some(if entry > nearest { Refusal::TooHigh } else { Refusal::TooLow });
                return Reaction::Edit;
            }
        }
        let direction = key.value_step();
        let stride = (self.stride)(self, cx);
        let step = if direction > 0 { stride } else { -stride };
        let next = |from| {
            let from = typed.unwrap_or(from);
            if direction == 0 { from } else { (self.limit)(self, (self.advance)(from, step)) }
        };
        let next = (direction != 0 || typed.is_some()).then_some(&next as _);
        take(&mut edit.adjustment, &Request { key, direction, next }, quantity, state, cx)
    }

    fn narrow_stride(&self, cx: &Context) -> i64 {
        let (step, range) = (self.step.unsigned_abs() as u32, self.max.wrapping_sub(self.min));
        cx.accelerate(step.max(1), range as u32).into()
    }

    fn wide_stride(&self, cx: &Context) -> i64 {
        let (mut step, mut factor) = (self.even_stride(cx), cx.accelerate(1, u32::MAX));
        while factor > 1 && step as u64 <= self.max.abs_diff(self.min) / 64 {
            (step, factor) = (step * 2, factor / 2);
        }
        step
    }

    pub fn even_stride(&self, _: &Context) -> i64 {
        self.step.saturating_abs().max(1)
    }

    fn stop_at_ends(&self, value: i64) -> i64 {
        value.min(self.max).max(self.min)
    }

    pub fn wrap_around(&self, value: i64) -> i64 {
        self.stop_at_ends(match value {
            _ if value > self.max => self.min,
            _ if value < self.min => self.max,
            _ => value,
        })
    }
}
