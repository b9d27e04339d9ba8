//! The level that a [`Records`](super::Records) opens, and lending a record to its fields.

use core::any::Any;

use heapless::String;
use monopage_core::{Context, Field, Key, TextWriter, Theme};

use super::commands::{Command, Commands};
use super::{Actions, ListField};
#[cfg(feature = "manual")]
use crate::menu::manual::{Level, Reader, Walk};
use crate::menu::rendering::Screen;
use crate::menu::state::Navigator;
use crate::menu::{Edit, Item, Items, Kind, MAX_DEPTH, Rows, Status, ValueWriter};
use crate::settings::bytes::hash;

/// A list of records of any type. As an item, it is each of their rows.
pub trait AnyRecords<S>: Item<S> {
    fn len(&self, state: &S) -> usize;

    /// Whether the user may add a record now.
    fn can_add(&self, state: &S) -> bool;

    /// The item that opens the level of its pop-up menu.
    fn commands(&self) -> &dyn Item<S>;

    /// The command in a `row` of that.
    fn command(&self, state: &S, row: usize) -> Option<Command>;

    #[cfg(feature = "manual")]
    fn add_to_manual(&self, walk: &mut Walk<'_>, reader: &Reader<'_, S>, level: Level);

    fn actions(&self) -> Actions<S>;

    /// The field in a record's row at `column`, counted from 0.
    fn cell(&self, state: &S, index: usize, column: usize) -> Option<(Status, &'static str)>;

    /// What tells a record from others: the values of its fields, but for those that are only read.
    fn fingerprint(&self, state: &S, index: usize, theme: &'static Theme) -> Option<u32>;

    /// Inserts a default record, or a copy of the one at `original`.
    fn insert(&self, state: &mut S, index: usize, original: Option<usize>);

    fn remove(&self, state: &mut S, index: usize);

    fn shift(&self, state: &mut S, from: usize, to: usize);

    fn note_marked(&self, state: &mut S, index: Option<usize>);

    /// [`Item::abandon`] for a `field` of the record at `index`.
    fn abandon_field(&self, field: &dyn Any, index: usize, state: &mut S, edit: &Edit);

    /// Has the `navigator`, which is inside the record at `index`, take a key there.
    fn press(
        &self,
        key: Key,
        navigator: &mut Navigator<S>,
        index: usize,
        state: &mut S,
        cx: &mut Context,
    ) -> bool;

    /// [`Screen::show`] for such a navigator.
    fn show(
        &self,
        screen: &mut Screen<'_>,
        navigator: &mut Navigator<S>,
        index: usize,
        state: &S,
        cx: &mut Context,
    ) -> bool;
}

pub struct RecordRows<S: 'static, T, V: 'static, C> {
    pub label: &'static str,
    pub list: ListField<S, T>,
    pub fields: Items<V>,
    /// They make the fields' state of a record, and the record of that.
    pub share: fn(&S) -> C,
    pub join: fn(T, C) -> V,
    pub split: fn(V) -> T,
    pub commands: Commands<S, T>,
    pub columns: usize,
    pub write_label: Option<fn(&T, usize, &mut TextWriter<'_>)>,
    pub marked: Option<Field<S, Option<usize>>>,
}

impl<S, T: Clone, V, C> RecordRows<S, T, V, C> {
    /// A copy of the record at `index`, as the state of its fields.
    pub fn lend(&self, state: &S, index: usize) -> Option<V> {
        let record = (self.list.get)(state).records().get(index)?;
        Some((self.join)(record.clone(), (self.share)(state)))
    }

    /// Puts such a copy back.
    pub fn keep(&self, state: &mut S, index: usize, lent: V) {
        if let Some(record) = (self.list.get_mut)(state).records_mut().get_mut(index) {
            *record = (self.split)(lent);
        }
    }

    fn cells(&self) -> Items<V> {
        self.fields.get(..self.columns).unwrap_or(self.fields)
    }
}

impl<S, T: Clone + Default, V, C> Item<S> for RecordRows<S, T, V, C> {
    fn label(&self) -> &'static str {
        ""
    }

    fn write_label(&self, state: &S, index: usize, out: &mut ValueWriter<'_>) {
        match ((self.list.get)(state).records().get(index), self.write_label) {
            (Some(record), Some(write)) => write(record, index, out),
            (Some(_), None) => out.number(index + 1, 0),
            (None, _) => out.push_translated(if self.can_add(state) { "Add" } else { "Empty" }),
        }
    }

    fn write_value(&self, state: &S, index: usize, out: &mut ValueWriter<'_>) {
        if let Some(record) = self.lend(state, index) {
            out.push_cells(self.cells(), &record);
        }
    }

    fn write_title(&self, state: &S, index: usize, out: &mut ValueWriter<'_>) {
        if self.write_label.is_none() && !self.label.is_empty() {
            out.push_translated(self.label);
            out.push(' ');
        }
        self.write_label(state, index, out);
    }
}

impl<S, T: Clone + Default, V, C> AnyRecords<S> for RecordRows<S, T, V, C> {
    fn len(&self, state: &S) -> usize {
        (self.list.get)(state).records().len()
    }

    fn can_add(&self, state: &S) -> bool {
        self.commands.allows(state).add
    }

    fn commands(&self) -> &dyn Item<S> {
        &self.commands
    }

    fn command(&self, state: &S, row: usize) -> Option<Command> {
        self.commands.nth(state, row).map(|(command, _)| command)
    }

    #[cfg(feature = "manual")]
    fn add_to_manual(&self, walk: &mut Walk<'_>, reader: &Reader<'_, S>, level: Level) {
        walk.add_records(self, reader, level);
    }

    fn actions(&self) -> Actions<S> {
        self.commands.actions
    }

    fn cell(&self, state: &S, index: usize, column: usize) -> Option<(Status, &'static str)> {
        let item = self.cells().get(column)?;
        Some((item.status(&self.lend(state, index)?), item.help()))
    }

    fn fingerprint(&self, state: &S, index: usize, theme: &'static Theme) -> Option<u32> {
        Some(fingerprint(self.fields, &self.lend(state, index)?, theme, &mut Path::new()))
    }

    fn insert(&self, state: &mut S, index: usize, original: Option<usize>) {
        let (len, list) = (self.len(state), (self.list.get_mut)(state));
        list.set_length(len + 1);
        if let Some(copy) = original.and_then(|original| list.records().get(original)).cloned()
            && let Some(new) = list.records_mut().get_mut(len)
        {
            *new = copy;
        }
        self.shift(state, len, index);
    }

    fn remove(&self, state: &mut S, index: usize) {
        if let Some(last) = self.len(state).checked_sub(1) {
            self.shift(state, index, last);
            (self.list.get_mut)(state).set_length(last);
        }
    }

    fn shift(&self, state: &mut S, mut from: usize, to: usize) {
        let records = (self.list.get_mut)(state).records_mut();
        while from != to {
            let next = if from < to { from + 1 } else { from - 1 };
            let Ok([one, other]) = records.get_disjoint_mut([from, next]) else { return };
            core::mem::swap(one, other);
            from = next;
        }
    }

    fn note_marked(&self, state: &mut S, index: Option<usize>) {
        if let Some(field) = &self.marked {
            crate::settings::replace(field, state, index);
        }
    }

    fn abandon_field(&self, field: &dyn Any, index: usize, state: &mut S, edit: &Edit) {
        if let Some(field) = field.downcast_ref::<&dyn Item<V>>()
            && let Some(mut record) = self.lend(state, index)
        {
            field.abandon(&mut record, edit);
            self.keep(state, index, record);
        }
    }

    fn press(
        &self,
        key: Key,
        navigator: &mut Navigator<S>,
        index: usize,
        state: &mut S,
        cx: &mut Context,
    ) -> bool {
        let Some(mut record) = self.lend(state, index) else { return true };
        let mut inner = navigator.hand_over(self.fields, &record);
        let was_editing = inner.edited(&record).is_some();
        let used = inner.press_through(key, &mut record, cx);
        navigator.note_edit(&inner, was_editing);
        navigator.take_over(&mut inner);
        self.keep(state, index, record);
        used
    }

    fn show(
        &self,
        screen: &mut Screen<'_>,
        navigator: &mut Navigator<S>,
        index: usize,
        state: &S,
        cx: &mut Context,
    ) -> bool {
        let Some(record) = self.lend(state, index) else { return false };
        let mut out = ValueWriter::new(TextWriter::new(&mut screen.heading), cx.theme(), None);
        self.write_title(state, index, &mut out);
        let mut inner = navigator.hand_over(self.fields, &record);
        let is_shown = screen.show(&mut inner, &record, cx);
        navigator.take_over(&mut inner);
        is_shown
    }
}

/// The addresses of the tables that are being gone through, since one may open itself.
type Path = heapless::Vec<usize, MAX_DEPTH>;

fn fingerprint<V>(
    table: &[&dyn Item<V>],
    record: &V,
    theme: &'static Theme,
    path: &mut Path,
) -> u32 {
    let address = table.as_ptr().addr();
    let mut sum = address as u32;
    if path.contains(&address) || path.push(address).is_err() {
        return sum;
    }
    for (index, &item) in table.iter().enumerate() {
        let part = match (item.status(record) != Status::Hidden).then(|| item.rows(record)) {
            None => 0,
            Some(Some(Rows::Table(inner) | Rows::Columns(inner))) => {
                fingerprint(inner, record, theme, path)
            }
            Some(Some(Rows::Repeat(_, len) | Rows::Records(_, len))) => {
                hash_value(item, index, record, theme) ^ len as u32
            }
            Some(None) => hash_value(item, index, record, theme),
        };
        sum = (sum.rotate_left(5) ^ part).wrapping_mul(0x9e37_79b1);
    }
    path.pop();
    sum
}

#[inline(never)] // Its text would be on the stack once for each level.
fn hash_value<V>(item: &dyn Item<V>, index: usize, record: &V, theme: &'static Theme) -> u32 {
    let mut text = String::<64, u8>::new();
    let mut out = ValueWriter::new(TextWriter::new(&mut text), theme, None);
    item.write_value(record, index, &mut out);
    if out.kind == Kind::Reading { 0 } else { hash(&text) }
}
