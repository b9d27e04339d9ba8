use monopage_core::{Bitmap, Context, bitmap};

use super::Root;
use crate::menu::{Edit, Item, Items, Reaction, Rows, Status};

/// The rows of one level. They are numbered from 0, with the Back row first if there is one, while
/// an index counts only items.
pub struct Level<S: 'static> {
    table: Items<S>,
    /// The item of every row that the table lacks.
    other: Option<&'static dyn Item<S>>,
    /// That item stands for many rows, which are all enabled.
    is_repeated: bool,
    len: usize,
    /// A reference to a reference takes half the room.
    back_row: Option<&'static &'static dyn Item<S>>,
}

impl<S> Level<S> {
    pub const EMPTY: Self =
        Self { table: &[], other: None, is_repeated: false, len: 0, back_row: None };

    pub const fn add_back_row(&mut self) {
        self.back_row = Some(&const { &BackRow as &dyn Item<S> });
    }

    /// The top level of the same menu.
    pub fn top(&self, root: &Root<S>, state: &S) -> Self {
        let mut level = Self { back_row: self.back_row, len: self.row(0), ..Self::EMPTY };
        match *root {
            Root::Table(items) => level.show(Rows::Table(items)),
            Root::Inside(item) => item.rows(state).into_iter().for_each(|rows| level.show(rows)),
            Root::Single(item) => (level.other, level.len) = (Some(item), self.row(1)),
        }
        level
    }

    /// Replaces the rows.
    pub fn show(&mut self, rows: Rows<'static, S>) {
        let count;
        (self.table, self.other, count) = match rows {
            Rows::Table(table) => (table, None, table.len()),
            Rows::Repeat(item, count) => (&[][..], Some(item), count),
        };
        (self.is_repeated, self.len) = (self.other.is_some(), self.row(count));
    }

    /// Whether it has all the rows of `earlier`. An item may open another table, or fewer rows,
    /// whenever the state changes.
    pub fn continues(&self, earlier: &Self) -> bool {
        core::ptr::addr_eq(self.table, earlier.table) && self.len >= earlier.len
    }

    pub const fn len(&self) -> usize {
        self.len
    }

    pub const fn is_repeated(&self) -> bool {
        self.is_repeated
    }

    /// The number of the row of the item at `index`.
    pub const fn row(&self, index: usize) -> usize {
        index.saturating_add(self.back_row.is_some() as usize)
    }

    /// The index of a row's item, or `None` for the Back row.
    pub const fn index(&self, row: usize) -> Option<usize> {
        row.checked_sub(self.row(0))
    }

    #[inline(always)]
    pub fn item(&self, row: usize) -> Option<&'static dyn Item<S>> {
        let index = row.wrapping_sub(self.back_row.is_some().into());
        self.table.get(index).copied().or_else(|| self.unlisted(row))
    }

    #[inline(never)]
    fn unlisted(&self, row: usize) -> Option<&'static dyn Item<S>> {
        if row < self.row(0) {
            self.back_row.copied()
        } else {
            self.other.filter(|_| row < self.len)
        }
    }

    /// A row that does not exist counts as hidden.
    pub fn status(&self, row: usize, state: &S) -> Status {
        self.item(row).map_or(Status::Hidden, |item| self.status_of(item, state))
    }

    pub fn status_of(&self, item: &dyn Item<S>, state: &S) -> Status {
        if self.is_repeated { Status::Enabled } else { item.status(state) }
    }

    pub fn enabled(&self, row: usize, state: &S) -> Option<&'static dyn Item<S>> {
        self.item(row).filter(|&item| self.status_of(item, state) == Status::Enabled)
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
