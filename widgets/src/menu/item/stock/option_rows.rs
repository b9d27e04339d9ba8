//! The list that a [`Choice`](super::Choice) or a [`Picker`](super::Picker) opens.

use core::ops::Deref;

use monopage_core::Context;

use crate::menu::{Edit, Item, Quantity, Reaction, ValueWriter};

/// Options by their index. What is read and written is the index of the stored one.
pub(in crate::menu) trait OptionList<S>: Quantity<S> + Sync {
    fn write_name(&self, state: &S, index: usize, out: &mut ValueWriter<'_>);

    fn is_stored(&self, state: &S, index: usize) -> bool;
}

pub(in crate::menu) struct OptionRows<L>(pub L);

impl<L> Deref for OptionRows<L> {
    type Target = L;

    fn deref(&self) -> &L {
        &self.0
    }
}

impl<S, L: OptionList<S>> Item<S> for OptionRows<L> {
    fn label(&self) -> &'static str {
        ""
    }

    fn write_label(&self, state: &S, index: usize, out: &mut ValueWriter<'_>) {
        self.0.write_name(state, index, out);
    }

    fn write_value(&self, state: &S, index: usize, out: &mut ValueWriter<'_>) {
        if self.0.is_stored(state, index) {
            out.push_str(ValueWriter::TICK);
        }
    }

    fn select(&self, state: &mut S, edit: &mut Edit, cx: &mut Context) -> Reaction {
        edit.adjustment.pick(edit.index, &self.0, state, cx);
        Reaction::Leave
    }
}
