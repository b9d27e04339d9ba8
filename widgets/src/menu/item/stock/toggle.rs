mod setting;

use monopage_core::{Context, Field};

use super::decorations;
use crate::menu::{Edit, Item, Kind, Reaction, ValueWriter};

/// A flag that Select flips.
///
#[doc = example!("toggle")]
#[must_use]
pub struct Toggle<S> {
    label: &'static str,
    field: Field<S, bool>,
    on: &'static str,
    off: &'static str,
    /// It has other words than "On" and "Off", which a switch could not stand for.
    is_named: bool,
}

impl<S> Toggle<S> {
    /// Shows "On" or "Off".
    pub const fn new(label: &'static str, field: Field<S, bool>) -> Self {
        Self { label, field, on: "On", off: "Off", is_named: false }
    }

    /// Shows other words.
    pub const fn names(mut self, on: &'static str, off: &'static str) -> Self {
        (self.on, self.off, self.is_named) = (on, off, true);
        self
    }

    decorations!();
    super::saving!();
}

impl<S> Item<S> for Toggle<S> {
    fn label(&self) -> &'static str {
        self.label
    }

    fn revision(&self, state: &S) -> Option<u32> {
        Some(self.field.get(state).into())
    }

    #[inline(never)]
    fn write_value(&self, state: &S, _: usize, out: &mut ValueWriter<'_>) {
        tell!(|about| about.is_choice([self.off, self.on]));
        let is_on = self.field.get(state);
        out.set_kind(match is_on {
            _ if self.is_named => Kind::Options,
            true => Kind::SwitchOn,
            false => Kind::SwitchOff,
        });
        out.push_translated(if is_on { self.on } else { self.off });
    }

    #[inline(never)]
    fn select(&self, state: &mut S, _: &mut Edit, cx: &mut Context) -> Reaction {
        self.field.set(state, !self.field.get(state));
        cx.commit();
        Reaction::Done
    }
}
