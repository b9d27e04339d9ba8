//! Going into a record. Its fields have a state of another type, so another navigator takes over
//! the trail and the edit for as long as a key or an update lasts.

use core::any::Any;
use core::mem::swap;

use monopage_core::{Context, Key};

use super::{Navigator, Root};
use crate::menu::item::stock::AnyRecords;
use crate::menu::state::layout::Place;
use crate::menu::{Edit, Items};

pub struct Nesting {
    /// Its widget can go into cells and records.
    pub(super) is_hosted: bool,
    /// The depth of the navigator's top level.
    pub(super) base: usize,
    /// The depth of its open level. Any more of the trail is inside a record.
    pub(super) reach: usize,
    /// The index of the record that the selection carries along.
    pub carried: Option<usize>,
    /// The help text of the selected cell.
    pub(super) help: &'static str,
    /// What `Navigator::started` is for a field of a record.
    pub started: Option<AnyField>,
}

/// A table's reference to an item, of any type of state.
pub type AnyField = &'static (dyn Any + Sync);

impl Nesting {
    pub const NONE: Self =
        Self { is_hosted: false, base: 0, reach: 0, carried: None, help: "", started: None };
}

impl<S> Navigator<S> {
    /// One for a widget that can go into cells and records.
    #[inline(always)]
    pub const fn hosting(root: Root<S>) -> Self {
        let mut navigator = Self::new(root);
        navigator.nesting.is_hosted = true;
        navigator
    }

    /// The depth of the top level, which is not 0 for the fields of a record.
    pub const fn base(&self) -> usize {
        self.nesting.base
    }

    /// Whether the way to the open level leads through a cell or a record.
    pub fn is_nested(&mut self) -> bool {
        self.seen_depth() < self.depth() || self.open_record().is_some()
    }

    /// Whether it is one that [`hand_over`](Self::hand_over) has made.
    pub const fn is_inner(&self) -> bool {
        self.base() > 0
    }

    /// Whether the open level is its top one.
    pub const fn is_at_top(&self) -> bool {
        self.depth() <= self.nesting.base
    }

    /// The list that is open, and the index of the row that is selected or has been opened there.
    pub fn marked_record(&mut self) -> Option<(&'static dyn AnyRecords<S>, Option<usize>)> {
        // A hidden menu has left its levels, but only its next sync finds the top one.
        let list = self.level.records.filter(|_| self.depth() >= self.nesting.reach)?;
        let row = *self.row_in_list();
        Some((list, self.level.index(row)))
    }

    /// The record that the user is inside.
    pub fn open_record(&mut self) -> Option<(&'static dyn AnyRecords<S>, usize)> {
        let (list, index) = self.marked_record()?;
        Some((list, index?)).filter(|_| self.depth() > self.nesting.reach)
    }

    /// Goes on with the record that is now at `index`, and ends any edit or move.
    pub fn follow_record(&mut self, index: usize) {
        *self.row_in_list() = self.level.row(index);
        self.nesting.carried = None;
        self.interrupt();
    }

    /// Goes up to the list.
    pub fn close_record(&mut self) {
        self.leave_to(self.nesting.reach);
    }

    /// Opens the fields of the selected record as a level.
    pub fn open_fields(&mut self) {
        if self.trail.push(&self.place, self.level.len()).is_some() {
            (self.place, self.has_news) = (Place::at(self.level.row(0)), true);
        }
    }

    /// The index of the item to show in `row`. While a record is carried, the others make way.
    pub fn index_shown(&self, row: usize) -> Option<usize> {
        let index = self.level.index(row)?;
        Some(match (self.nesting.carried, self.selected()) {
            (Some(from), Some(to)) if index == to => from,
            (Some(from), Some(to)) if (from..to).contains(&index) => index + 1,
            (Some(from), Some(to)) if (to..=from).contains(&index) => index - 1,
            _ => index,
        })
    }

    /// Catches up with the state, and returns whether that has replaced what the user saw.
    pub fn is_replaced(&mut self, state: &S, cx: &mut Context) -> bool {
        self.find_level(state, cx).1
    }

    /// [`press`](Self::press), in whatever cell or record the user is.
    pub fn press_through(&mut self, key: Key, state: &mut S, cx: &mut Context) -> bool {
        let used = match self.open_record() {
            Some((list, index)) => list.press(key, self, index, state, cx),
            None => self.press_among_cells(key, state, cx),
        };
        self.leave_finished_cell(state);
        used
    }

    /// A navigator that goes on from here among the `fields` of the open `record`.
    pub fn hand_over<V>(&mut self, fields: Items<V>, record: &V) -> Navigator<V> {
        let mut inner = Navigator::new(Root::Table(fields));
        inner.take_over(self);
        inner.nesting = Nesting { is_hosted: true, base: self.nesting.reach + 1, ..Nesting::NONE };
        inner.shortcuts.ask_as(&self.shortcuts);
        inner.level.shape.wraps = self.level.shape.wraps;
        if self.has_back_row() {
            inner.level.add_back_row();
        }
        inner.descend(record);
        inner.started = inner.edited(record);
        inner
    }

    /// Notes what a key has made of the edit of the navigator that it had handed over to.
    pub fn note_edit<V>(&mut self, inner: &Navigator<V>, was_editing: bool) {
        if inner.is_editing {
            let field = inner.selected().and_then(|index| inner.level.table().get(index));
            self.nesting.started = field.map(|field| field as AnyField);
        } else if was_editing && inner.started.is_none() {
            self.nesting.started = None;
        }
    }

    /// The latest edit, even if it has ended.
    pub const fn latest_edit(&self) -> &Edit {
        &self.edit
    }

    /// Takes all that does not depend on the type of the state from `other`.
    pub fn take_over<V>(&mut self, other: &mut Navigator<V>) {
        (self.is_editing, self.has_focus) = (other.is_editing, other.has_focus);
        (self.is_key_aimed, self.is_touched) = (other.is_key_aimed, other.is_touched);
        (self.has_news, self.place, self.layout) = (other.has_news, other.place, other.layout);
        self.shortcuts.take_run(&other.shortcuts);
        swap(&mut self.trail, &mut other.trail);
        swap(&mut self.edit, &mut other.edit);
    }

    pub fn set_root(&mut self, root: Root<S>) {
        self.root = root;
    }

    pub const fn has_back_row(&self) -> bool {
        self.level.shape.first_item > 0
    }

    pub const fn has_focus(&self) -> bool {
        self.has_focus
    }

    fn row_in_list(&mut self) -> &mut usize {
        self.trail
            .stop(self.nesting.reach)
            .map_or(&mut self.place.selected, |stop| &mut stop.selected)
    }
}
