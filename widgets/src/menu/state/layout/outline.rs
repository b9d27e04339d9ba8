use core::ops::{Deref, Range};

use crate::menu::Status;

/// The rows of a longer level are not counted, so that a key costs no more there.
const MOST_COUNTED: usize = 64;

/// How many rows a level has. They are numbered from 0, with the Back row first if there is one.
#[derive(Clone, Copy)]
#[repr(C)] // The small fields first, where short load instructions reach them.
pub struct Shape {
    /// Every row is enabled, and there may be very many.
    pub is_uniform: bool,
    /// The selection goes on from the last row to the first.
    pub wraps: bool,
    pub len: usize,
    /// The number of the first row that is an item.
    pub first_item: usize,
}

impl Shape {
    pub const EMPTY: Self = Self { is_uniform: false, wraps: false, len: 0, first_item: 0 };
}

pub trait Statuses {
    fn of(&self, row: usize) -> Status;

    /// How many of `rows` are shown.
    fn count(&self, rows: Range<usize>, with_headings: bool) -> usize;
}

/// Which rows a level has, and which of them are shown and can be selected.
pub struct Outline<'a> {
    pub shape: &'a Shape,
    pub rows: &'a dyn Statuses,
}

impl Deref for Outline<'_> {
    type Target = Shape;

    fn deref(&self) -> &Shape {
        self.shape
    }
}

impl Outline<'_> {
    /// The nearest row from `row` on, going by `step`, that can be selected.
    pub fn selectable(&self, row: usize, step: isize) -> Option<usize> {
        self.find(row, step, false)
    }

    /// The nearest row from `row` on, going by `step`, that a list shows.
    pub fn visible(&self, row: usize, step: isize) -> Option<usize> {
        self.find(row, step, true)
    }

    /// Whether every row is taken to be shown, without asking.
    pub fn is_uncounted(&self) -> bool {
        self.is_uniform || self.len > MOST_COUNTED
    }

    /// How many of `rows` are shown.
    pub fn count(&self, rows: Range<usize>, with_headings: bool) -> usize {
        if self.is_uncounted() {
            return rows.len();
        }
        self.rows.count(rows, with_headings)
    }

    /// The row that is `count` shown rows before `row`, or 0 if there are fewer.
    #[inline(never)]
    pub fn before(&self, mut row: usize, mut count: u8, with_headings: bool) -> usize {
        while count > 0 && row > 0 {
            row -= 1;
            count -= u8::from(self.rows.of(row).is_shown(with_headings));
        }
        row
    }

    /// The row after the first `count` visible ones from `row` on.
    #[inline(never)]
    pub fn after(&self, row: usize, count: u8) -> usize {
        (0..count).fold(row, |row, _| self.visible(row, 1).map_or(self.len, |row| row + 1))
    }

    /// The row to look for the next selection from. A held key speeds up in a long uniform level.
    pub fn next(&self, row: usize, step: isize, cx: &monopage_core::Context) -> usize {
        let next = row.wrapping_add_signed(step);
        if !self.is_uniform || !(self.first_item..self.len).contains(&next) {
            return next;
        }
        let extra = cx.accelerate(1, (self.len - self.first_item).saturating_add(1) as u32) - 1;
        next.saturating_add_signed(extra as isize * step).max(self.first_item).min(self.len - 1)
    }

    /// The row at which the selection comes in again, once it has left by `step`.
    pub fn wrapped(&self, step: isize) -> Option<usize> {
        let edge = if step > 0 { 0 } else { self.len.wrapping_sub(1) };
        if self.wraps { self.selectable(edge, step) } else { None }
    }

    #[inline(never)]
    fn find(&self, mut row: usize, step: isize, with_headings: bool) -> Option<usize> {
        while row < self.len {
            if self.rows.of(row).is_shown(with_headings) {
                return Some(row);
            }
            row = row.wrapping_add_signed(step);
        }
        None
    }
}
