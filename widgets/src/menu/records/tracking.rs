//! Staying with the marked record while the application changes its list. Records have no names, so
//! they are known by the values of their fields.

use core::ptr;

use monopage_core::{Context, Theme};

use crate::menu::item::stock::AnyRecords;
use crate::menu::state::Navigator;

/// The marked record, as the user saw it.
pub struct Seen<S: 'static> {
    pub list: &'static dyn AnyRecords<S>,
    pub index: usize,
    len: usize,
    fingerprint: u32,
    /// Those of the records before and after it.
    neighbours: [Option<u32>; 2],
    /// What the values were written with.
    theme: &'static Theme,
}

impl<S> Clone for Seen<S> {
    fn clone(&self) -> Self {
        Self { ..*self }
    }
}

impl<S> Seen<S> {
    pub fn now(navigator: &mut Navigator<S>, state: &S, cx: &Context) -> Option<Self> {
        let (list, Some(index)) = navigator.marked_record()? else { return None };
        let fingerprint = list.fingerprint(state, index, cx.theme())?;
        let seen = Self {
            list,
            index,
            len: list.len(state),
            fingerprint,
            neighbours: [None; 2],
            theme: cx.theme(),
        };
        Some(Self { neighbours: seen.neighbours(state), ..seen })
    }

    fn is_at(&self, index: usize, state: &S) -> bool {
        self.list.fingerprint(state, index, self.theme) == Some(self.fingerprint)
    }

    fn neighbours(&self, state: &S) -> [Option<u32>; 2] {
        let around = [self.index.wrapping_sub(1), self.index + 1];
        around.map(|index| self.list.fingerprint(state, index, self.theme))
    }

    /// Whether its list is still the open one.
    pub fn is_open(&self, navigator: &mut Navigator<S>) -> bool {
        navigator.marked_record().is_some_and(|(list, _)| ptr::addr_eq(list, self.list))
    }

    /// Whether the navigator is still on its row, or carries it.
    pub fn is_marked(&self, navigator: &mut Navigator<S>) -> bool {
        let marked = navigator.marked_record().and_then(|(_, index)| index);
        self.is_open(navigator) && navigator.nesting.carried.or(marked) == Some(self.index)
    }

    /// Returns whether the record is as it was. If it has moved, the navigator goes with it, and if it
    /// has gone, out of it. Either way, nothing that the user had begun may go on.
    pub fn follow(&mut self, navigator: &mut Navigator<S>, state: &S) -> bool {
        let len = self.list.len(state);
        // In a shorter list it may be a twin that has taken its place.
        if len >= self.len && self.is_at(self.index, state) {
            (self.len, self.neighbours) = (len, self.neighbours(state));
            return true;
        }
        let found = self.find(state);
        navigator.follow_record(found.unwrap_or(self.index));
        if found.is_none() {
            navigator.close_record();
        }
        false
    }

    /// Where the record is now, unless it has gone.
    pub fn find(&self, state: &S) -> Option<usize> {
        let len = self.list.len(state);
        // Between the same two it has changed, even if another has its old values.
        if len == self.len && self.neighbours(state) == self.neighbours {
            return Some(self.index);
        }
        let around = |far: usize| [self.index.wrapping_sub(far), self.index + far];
        let found = (0..len.max(self.len)).flat_map(around).find(|&index| self.is_at(index, state));
        found.or((len == self.len).then_some(self.index))
    }
}
