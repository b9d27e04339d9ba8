mod commands;
mod list;
mod rows;
#[cfg(feature = "settings")]
mod saved;
#[cfg(feature = "remote")]
mod served;
mod setting;

pub use commands::Command;
pub use list::{ListField, RecordList};
pub use rows::AnyRecords;
pub(crate) use rows::RecordRows;

use monopage_core::{Context, Field, TextWriter};

use super::decorations;
use crate::menu::item::cells::MOST_CELLS;
use crate::menu::{Edit, Item, Items, Reaction, Rows, ValueWriter};
use commands::{Commands, Permissions};

/// Names, and what each does with the index of a record.
type Actions<S> = &'static [(&'static str, fn(&mut S, usize))];

/// A list that the user edits, such as a schedule or a radio's memories: a row for each record `T`,
/// with its fields as columns.
///
/// The fields are ordinary items. Their state `V` is the record, or with [`sharing`](Self::sharing)
/// the record and a part `C` of the application's state.
///
/// Select on a field edits it in its row. Select on the whole row opens a pop-up menu with what the
/// table allows, or the record's fields as a level if it allows nothing else. Only a
/// [`Menu`](crate::Menu) does that: anywhere else, and among another record's fields, the list can
/// only be read.
///
#[doc = example!("records")]
#[must_use]
pub struct Records<S: 'static, T, V: 'static = T, C = ()> {
    rows: RecordRows<S, T, V, C>,
}

impl<S, T: Clone + Default> Records<S, T> {
    /// Edits each record of `list` with the items in `fields`. A new record is `T::default()`.
    pub const fn new(label: &'static str, list: ListField<S, T>, fields: Items<T>) -> Self {
        Self::of(label, list, fields, |_| (), |record, ()| record, |record| record)
    }
}

impl<S, T: Clone + Default, C> Records<S, T, (T, C), C> {
    /// The same for fields that need more than their record, for a limit or a unit. Their state is
    /// the pair of the record and what `share` gives. Changes to the second are dropped.
    pub const fn sharing(
        label: &'static str,
        list: ListField<S, T>,
        fields: Items<(T, C)>,
        share: fn(&S) -> C,
    ) -> Self {
        Self::of(label, list, fields, share, |record, shared| (record, shared), |pair| pair.0)
    }
}

impl<S, T: Clone + Default, V, C> Records<S, T, V, C> {
    const fn of(
        label: &'static str,
        list: ListField<S, T>,
        fields: Items<V>,
        share: fn(&S) -> C,
        join: fn(T, C) -> V,
        split: fn(V) -> T,
    ) -> Self {
        let permissions = Permissions {
            edit: !fields.is_empty(),
            add: false,
            duplicate: false,
            delete: false,
            shift: false,
        };
        let rows = RecordRows {
            label,
            list: ListField { ..list },
            fields,
            share,
            join,
            split,
            commands: Commands { list: ListField { ..list }, permissions, actions: &[] },
            columns: MOST_CELLS,
            write_label: None,
            marked: None,
        };
        Self { rows }
    }

    /// Lets the user insert a record, and add one with a last row, while the list has room.
    pub const fn adding(mut self) -> Self {
        self.rows.commands.permissions.add = true;
        self
    }

    /// Lets the user put a copy after a record, while the list has room.
    pub const fn duplicating(mut self) -> Self {
        self.rows.commands.permissions.duplicate = true;
        self
    }

    /// Lets the user delete a record, after a question that starts on "No".
    pub const fn deleting(mut self) -> Self {
        self.rows.commands.permissions.delete = true;
        self
    }

    /// Lets the user carry a record to another place. The list changes only when Select puts it down.
    pub const fn moving(mut self) -> Self {
        self.rows.commands.permissions.shift = true;
        self
    }

    /// Adds entries to the pop-up menu: `&[("Load", |radio, index| radio.tune(index))]`. Each gets
    /// the index of its record, which exists, and is a commit.
    pub const fn actions(mut self, actions: Actions<S>) -> Self {
        self.rows.commands.actions = actions;
        self
    }

    /// Shows only the first `count` fields in a record's row, in place of up to 8.
    pub const fn columns(mut self, count: usize) -> Self {
        self.rows.columns = if count < MOST_CELLS { count } else { MOST_CELLS };
        self
    }

    /// Writes a row's label from its record and its index, in place of its number.
    pub const fn row_labels(mut self, write: fn(&T, usize, &mut TextWriter<'_>)) -> Self {
        self.rows.write_label = Some(write);
        self
    }

    /// Keeps the index of the marked or open record in `field`, and `None` outside the list. Only a
    /// key can write the state, so after the application has changed the list it is out of date
    /// until the next one.
    pub const fn marking(mut self, field: Field<S, Option<usize>>) -> Self {
        self.rows.marked = Some(field);
        self
    }

    decorations!();
    super::saving!();
}

impl<S, T: Clone + Default, V, C> Item<S> for Records<S, T, V, C> {
    fn label(&self) -> &'static str {
        self.rows.label
    }

    fn revision(&self, _: &S) -> Option<u32> {
        Some(0)
    }

    fn write_value(&self, _: &S, _: usize, out: &mut ValueWriter<'_>) {
        tell!(|about| about.is("Table"));
        out.push_arrow();
    }

    fn select(&self, _: &mut S, _: &mut Edit, _: &mut Context) -> Reaction {
        Reaction::Open(0)
    }

    fn rows(&self, state: &S) -> Option<Rows<'_, S>> {
        let len = self.rows.len(state);
        // A level is never blank.
        let last_row = self.rows.can_add(state) || len == 0;
        Some(Rows::Records(&self.rows, len + usize::from(last_row)))
    }

    #[cfg(feature = "settings")]
    fn offer(&self, _: &S) -> crate::settings::Offer<'_, S> {
        crate::settings::Offer { list: Some(&self.rows), ..crate::settings::Offer::NOTHING }
    }
}
