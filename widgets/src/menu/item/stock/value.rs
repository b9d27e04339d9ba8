use monopage_core::{TextWriter, WideInteger};

use super::decorations;
use crate::menu::{Item, Kind, ValueWriter};

/// A live value that cannot be edited.
///
#[doc = example!("value")]
#[must_use]
pub struct Value<S, T = i32> {
    label: &'static str,
    read: Read<S, T>,
    unit: &'static str,
    decimals: u8,
}

enum Read<S, T> {
    Number(fn(&S) -> T),
    Text(fn(&S, &mut TextWriter<'_>)),
}

impl<S> Value<S> {
    /// Shows a text put together from the state: `|s, out| out.push_str(&s.serial)`.
    pub const fn format(label: &'static str, write: fn(&S, &mut TextWriter<'_>)) -> Self {
        Self { label, read: Read::Text(write), unit: "", decimals: 0 }
    }
}

impl<S, T: WideInteger> Value<S, T> {
    /// Shows the integer of up to 64 bits that `value` reads.
    pub const fn new(label: &'static str, value: fn(&S) -> T) -> Self {
        Self { label, read: Read::Number(value), unit: "", decimals: 0 }
    }

    /// Places the point: with 3, millivolts read as volts.
    pub const fn decimals(mut self, decimals: u8) -> Self {
        self.decimals = decimals;
        self
    }

    /// Adds a space and `unit` after the value.
    pub const fn unit(mut self, unit: &'static str) -> Self {
        self.unit = unit;
        self
    }

    decorations!();
}

impl<S, T: WideInteger> Item<S> for Value<S, T> {
    fn label(&self) -> &'static str {
        self.label
    }

    fn revision(&self, state: &S) -> Option<u32> {
        match self.read {
            Read::Number(value) if !T::IS_WIDE => Some(value(state).to_i64() as u32),
            _ => None,
        }
    }

    #[inline(never)]
    fn write_value(&self, state: &S, _: usize, out: &mut ValueWriter<'_>) {
        tell!(|about| about.is("Reading").add("Unit", self.unit));
        match self.read {
            Read::Number(value) => out.number(value(state), self.decimals),
            Read::Text(write) => write(state, out),
        }
        if !self.unit.is_empty() {
            out.push(' ');
            out.push_str(self.unit);
        }
        out.set_kind(Kind::Reading);
    }
}
