use monopage_core::Context;

use super::{Locked, decorations};
use crate::menu::{Edit, Item, Items, Reaction, Rows, ValueWriter};

/// A row that opens more items. Back returns to it.
///
#[doc = example!("submenu")]
#[must_use]
pub struct Submenu<S: 'static> {
    label: &'static str,
    items: Items<S>,
}

impl<S> Submenu<S> {
    /// Opens `items`.
    pub const fn new(label: &'static str, items: Items<S>) -> Self {
        Self { label, items }
    }

    /// Asks for the PIN that `pin` reads each time, as this many `digits` (1 to 9).
    ///
    /// It keeps out the curious; nothing limits the number of tries.
    pub const fn pin(self, digits: u8, pin: fn(&S) -> u32) -> Locked<S> {
        let digits = match digits {
            0 => 1,
            1..=9 => digits,
            _ => 9,
        };
        Locked { submenu: self, digits, pin }
    }

    decorations!();
}

impl<S> Item<S> for Submenu<S> {
    fn label(&self) -> &'static str {
        self.label
    }

    fn revision(&self, _: &S) -> Option<u32> {
        Some(0)
    }

    fn write_value(&self, _: &S, _: usize, out: &mut ValueWriter<'_>) {
        tell!(|about| about.is("Submenu"));
        out.push_arrow();
    }

    fn select(&self, _: &mut S, _: &mut Edit, _: &mut Context) -> Reaction {
        Reaction::Open(0)
    }

    fn rows(&self, _: &S) -> Option<Rows<'_, S>> {
        Some(Rows::Table(self.items))
    }
}
