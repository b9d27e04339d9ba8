use monopage_core::Context;

use super::decorations;
use crate::menu::item::cells::MOST_CELLS;
use crate::menu::{Edit, Item, Items, Reaction, Rows, ValueWriter};

/// Several items in one row, such as a timer's mode, minutes and seconds. Their labels are left out.
///
/// In a list, rows with equally many items line up, and the selection goes through the items. Any
/// other face shows their values together, and opens them as a submenu.
///
#[doc = example!("columns")]
#[must_use]
pub struct Columns<S: 'static> {
    label: &'static str,
    items: Items<S>,
}

impl<S> Columns<S> {
    /// Shows the values of `items` after `label`.
    ///
    /// # Panics
    ///
    /// With more than 8 items. In a `static` table, that is an error at compile time.
    pub const fn new(label: &'static str, items: Items<S>) -> Self {
        assert!(items.len() <= MOST_CELLS, "a row has at most 8 items: use a `Submenu`");
        Self { label, items }
    }

    decorations!();
}

impl<S> Item<S> for Columns<S> {
    fn label(&self) -> &'static str {
        self.label
    }

    fn write_value(&self, state: &S, _: usize, out: &mut ValueWriter<'_>) {
        out.push_cells(self.items, state);
    }

    fn select(&self, _: &mut S, _: &mut Edit, _: &mut Context) -> Reaction {
        Reaction::Open(0)
    }

    fn rows(&self, _: &S) -> Option<Rows<'_, S>> {
        Some(Rows::Columns(self.items))
    }
}
