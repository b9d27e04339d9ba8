//! What the pop-up menu of a record offers.

use super::{Actions, ListField};
use crate::menu::{Item, Rows, ValueWriter};

#[derive(Clone, Copy, PartialEq)]
pub enum Command {
    Edit,
    /// One of the application's actions.
    Run(usize),
    Insert,
    Duplicate,
    Move,
    AskToDelete,
    Delete,
}

/// What the user may do to a list.
#[derive(Clone, Copy)]
pub struct Permissions {
    pub edit: bool,
    pub add: bool,
    pub duplicate: bool,
    pub delete: bool,
    pub shift: bool,
}

/// As an item, it is the pop-up menu's level and each of its rows.
pub struct Commands<S: 'static, T> {
    pub list: ListField<S, T>,
    pub permissions: Permissions,
    pub actions: Actions<S>,
}

impl<S, T> Commands<S, T> {
    /// What the table allows and the list's length leaves.
    pub fn allows(&self, state: &S) -> Permissions {
        let list = (self.list.get)(state);
        let (len, lengths, table) = (list.records().len(), list.lengths(), self.permissions);
        Permissions {
            edit: table.edit,
            add: table.add && len < *lengths.end(),
            duplicate: table.duplicate && len < *lengths.end(),
            delete: table.delete && len > *lengths.start(),
            shift: table.shift && len > 1,
        }
    }

    /// The command in `row`, with its name.
    #[inline(never)]
    pub fn nth(&self, state: &S, row: usize) -> Option<(Command, &'static str)> {
        let allows = self.allows(state);
        let Some(row) = row.checked_sub(allows.edit.into()) else {
            return Some((Command::Edit, "Edit"));
        };
        if let Some(&(name, _)) = self.actions.get(row) {
            return Some((Command::Run(row), name));
        }
        let others = [
            (allows.add, (Command::Insert, "Insert")),
            (allows.duplicate, (Command::Duplicate, "Duplicate")),
            (allows.shift, (Command::Move, "Move")),
            (allows.delete, (Command::AskToDelete, "Delete")),
        ];
        others.iter().filter(|other| other.0).nth(row - self.actions.len()).map(|other| other.1)
    }
}

impl<S, T> Item<S> for Commands<S, T> {
    fn label(&self) -> &'static str {
        ""
    }

    fn write_label(&self, state: &S, index: usize, out: &mut ValueWriter<'_>) {
        self.nth(state, index).inspect(|(_, name)| out.push_translated(name));
    }

    fn rows(&self, state: &S) -> Option<Rows<'_, S>> {
        Some(Rows::Repeat(self, (0..).take_while(|&row| self.nth(state, row).is_some()).count()))
    }
}
