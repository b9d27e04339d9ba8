//! Staying with the marked record while the application changes its list. Records have no names, so
//! they are known by the values of their fields.

use core::ptr;

use monopage_core::Context;

use crate::menu::item::stock::AnyRecords;
use crate::menu::state::Navigator;

/// The marked record, as the user saw it.
pub struct Seen<S: 'static> {
    pub list: &'static dyn AnyRecords<S>,
    pub index: usize,
    len: usize,
    fingerprint: u32,
    /// How many records had its values, itself included.
    copies: usize,
}

impl<S> Seen<S> {
    pub fn now(navigator: &mut Navigator<S>, state: &S, cx: &Context) -> Option<Self> {
        let (list, Some(index)) = navigator.marked_record()? else { return None };
        let fingerprint = list.fingerprint(state, index, cx.theme())?;
        let seen = Self { list, index, len: list.len(state), fingerprint, copies: 0 };
        Some(Self { copies: seen.count_copies(state, cx), ..seen })
    }

    fn is_at(&self, index: usize, state: &S, cx: &Context) -> bool {
        self.list.fingerprint(state, index, cx.theme()) == Some(self.fingerprint)
    }

    fn count_copies(&self, state: &S, cx: &Context) -> usize {
        (0..self.list.len(state)).filter(|&index| self.is_at(index, state, cx)).count()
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
    pub fn follow(&mut self, navigator: &mut Navigator<S>, state: &S, cx: &Context) -> bool {
        let len = self.list.len(state);
        // In a shorter list it may be a twin that has taken its place.
        if len >= self.len && self.is_at(self.index, state, cx) {
            self.len = len;
            return true;
        }
        // With as many records as before but one copy less, it is this one that has changed.
        if len == self.len && self.count_copies(state, cx) < self.copies {
            navigator.follow_record(self.index);
            return false;
        }
        let around = |far: usize| [self.index.wrapping_sub(far), self.index + far];
        let found =
            (0..len.max(self.len)).flat_map(around).find(|&index| self.is_at(index, state, cx));
        navigator.follow_record(found.unwrap_or(self.index));
        if found.is_none() {
            navigator.close_record();
        }
        false
    }
}
