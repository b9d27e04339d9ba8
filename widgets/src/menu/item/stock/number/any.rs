//! What is the same for numbers of every type and with any options, and so is compiled once.

use monopage_core::{Context, Key};

use super::Rules;
use crate::menu::{Adjustment, Edit, Quantity, Reaction, Take, ValueWriter};

pub(in crate::menu) trait AnyNumber<S>: Quantity<S> {
    /// How it is shown and stepped now.
    fn present_rules(&self, state: &S) -> Rules;

    /// What takes the keys of its edit, if that is live.
    fn live(&self) -> Option<Take<S>>;
}

impl<S> dyn AnyNumber<S> + '_ {
    /// The value to show: the edit's, unless it is live.
    pub fn current(&self, state: &S, edit: Option<&Edit>) -> i64 {
        match edit {
            Some(edit) if !edit.adjustment.is_live() => edit.value(),
            _ => self.shown(state, self.read(state)),
        }
    }

    /// The exact value that the state holds, or would once the `edit` is confirmed.
    #[inline(never)]
    pub fn pending(&self, state: &S, edit: Option<&Edit>) -> i64 {
        match edit.map(|edit| &edit.adjustment) {
            Some(change) if !change.is_live() && change.value() != change.original() => {
                self.exact(state, change.value(), 1)
            }
            _ => self.read(state),
        }
    }

    /// Describes the value, and writes it unless it `is_written` already.
    #[inline(never)]
    pub fn describe(&self, state: &S, is_written: bool, out: &mut ValueWriter<'_>) {
        self.present_rules(state).write(self.current(state, out.edit()), is_written, out);
    }

    #[inline(never)]
    pub fn take_key(&self, key: Key, state: &mut S, edit: &mut Edit, cx: &mut Context) -> Reaction {
        self.present_rules(state).take_key(key, self.target(), state, edit, cx)
    }

    /// What an edit changes, and how.
    pub fn target(&self) -> (&dyn Quantity<S>, Take<S>) {
        (self, self.live().unwrap_or(Adjustment::take))
    }
}
