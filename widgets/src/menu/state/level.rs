use core::ops::Range;

use monopage_core::{Bitmap, Context, bitmap};

use super::Root;
use crate::menu::state::layout::{Shape, Statuses};
use crate::menu::{Edit, Item, Items, Reaction, Rows, Status};

/// The rows of one level. They are numbered from 0, with the Back row first if there is one, while
/// an index counts only items.
#[repr(C)] // The small fields first, where short load instructions reach them.
pub struct Level<S: 'static> {
    pub shape: Shape,
    table: Items<S>,
    /// The item of every row that the table lacks.
    other: Option<&'static dyn Item<S>>,
    /// A reference to a reference takes half the room.
    back_row: Option<&'static &'static dyn Item<S>>,
    /// The list that the rows are of.
    #[cfg(feature = "records")]
    pub(super) records: Option<&'static dyn crate::menu::AnyRecords<S>>,
}

impl<S> Level<S> {
    pub const EMPTY: Self = Self {
        shape: Shape::EMPTY,
        table: &[],
        other: None,
        back_row: None,
        #[cfg(feature = "records")]
        records: None,
    };

    pub const fn add_back_row(&mut self) {
        (self.back_row, self.shape.first_item) = (Some(&const { &BackRow as &dyn Item<S> }), 1);
    }

    /// Replaces the rows with those of the top level.
    pub fn show_top(&mut self, root: &Root<S>, state: &S) {
        self.show(match *root {
            Root::Table(items) => Rows::Table(items),
            Root::Inside(item) => item.rows(state).unwrap_or(Rows::Table(&[])),
            Root::Single(item) => Rows::Repeat(item, 1),
        });
        // One item by itself has a status, unlike the rows of a list.
        self.shape.is_uniform &= !matches!(root, Root::Single(_));
    }

    /// Replaces the rows.
    #[inline(never)]
    pub fn show(&mut self, rows: Rows<'static, S>) {
        let count;
        #[cfg(feature = "records")]
        (self.records = if let Rows::Records(list, _) = rows { Some(list) } else { None });
        (self.table, self.other, count) = match rows {
            Rows::Table(table) => (table, None, table.len()),
            Rows::Repeat(item, count) => (&[][..], Some(item), count),
            #[cfg(feature = "records")]
            Rows::Columns(table) => (table, None, table.len()),
            #[cfg(feature = "records")]
            Rows::Records(list, count) => (&[][..], Some(list as &dyn Item<S>), count),
        };
        (self.shape.is_uniform, self.shape.len) = (self.other.is_some(), self.row(count));
    }

    pub const fn table(&self) -> Items<S> {
        self.table
    }

    pub const fn len(&self) -> usize {
        self.shape.len
    }

    pub const fn is_of_records(&self) -> bool {
        #[cfg(feature = "records")]
        return self.records.is_some();
        #[cfg(not(feature = "records"))]
        false
    }

    pub const fn is_repeated(&self) -> bool {
        self.shape.is_uniform
    }

    /// The number of the row of the item at `index`.
    pub const fn row(&self, index: usize) -> usize {
        index.saturating_add(self.shape.first_item)
    }

    /// The index of a row's item, or `None` for the Back row.
    pub const fn index(&self, row: usize) -> Option<usize> {
        row.checked_sub(self.shape.first_item)
    }

    #[inline(always)]
    pub fn item(&self, row: usize) -> Option<&'static dyn Item<S>> {
        let index = row.wrapping_sub(self.shape.first_item);
        self.table.get(index).copied().or_else(|| self.unlisted(row))
    }

    #[inline(never)]
    fn unlisted(&self, row: usize) -> Option<&'static dyn Item<S>> {
        if row < self.shape.first_item {
            self.back_row.copied()
        } else {
            self.other.filter(|_| row < self.len())
        }
    }

    /// A row that does not exist counts as hidden.
    pub fn status(&self, row: usize, state: &S) -> Status {
        self.item(row).map_or(Status::Hidden, |item| self.status_of(item, state))
    }

    pub fn status_of(&self, item: &dyn Item<S>, state: &S) -> Status {
        if self.is_repeated() { Status::Enabled } else { item.status(state) }
    }

    pub fn enabled(&self, row: usize, state: &S) -> Option<&'static dyn Item<S>> {
        self.item(row).filter(|&item| self.status_of(item, state) == Status::Enabled)
    }
}

impl<S> Statuses for (&Level<S>, &S) {
    fn of(&self, row: usize) -> Status {
        self.0.status(row, self.1)
    }

    fn count(&self, rows: Range<usize>, with_headings: bool) -> usize {
        let (level, state) = *self;
        // Only the rows of a table can be hidden among others.
        let listed = level.index(rows.start).unwrap_or(0)..level.index(rows.end).unwrap_or(0);
        let items = level.table.get(listed).unwrap_or_default().iter();
        rows.len() - items.filter(|item| !item.status(state).is_shown(with_headings)).count()
    }
}

struct BackRow;

impl<S> Item<S> for BackRow {
    fn label(&self) -> &'static str {
        "Back"
    }

    fn revision(&self, _: &S) -> Option<u32> {
        Some(0)
    }

    fn icon(&self) -> Option<&'static Bitmap> {
        static ARROW: Bitmap = bitmap!["..#..", ".#...", "#####", ".#...", "..#.."];
        Some(&ARROW)
    }

    fn select(&self, _: &mut S, _: &mut Edit, _: &mut Context) -> Reaction {
        Reaction::Leave
    }
}
