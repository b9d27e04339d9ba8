//! Lists of records. Each record is a value under a numbered key, and the list's own key holds their
//! numbers in order. `docs/architecture.md` tells why a power cut leaves the old list or the new.

use monopage_widgets::settings::bytes::hash_bytes;
use monopage_widgets::settings::list::{RecordBytes, SavedList};
use monopage_widgets::settings::walk::Walk;

use super::Store;
use super::slot::Mark;
use crate::Error;

/// It starts an order, and no text does.
pub const ORDER_MARK: u8 = 0xff;

/// What the store knows of the record at one place in a list, as of the load or the last write.
#[derive(Clone, Copy)]
pub struct Known {
    /// During a load it is the record's place in the storage.
    pub fingerprint: [u8; 4],
    pub number: u8,
}

impl Known {
    /// Nothing is stored for this place. No record has its number.
    pub const NONE: Self = Self { fingerprint: [0; 4], number: u8::MAX };

    pub const fn exists(self) -> bool {
        self.number != Self::NONE.number
    }
}

/// Other settings may depend on a list and its fields on them, so it is read before and after those.
#[derive(Clone, Copy, PartialEq)]
pub enum Pass {
    First,
    Last,
}

impl<S, const N: usize, const RECORDS: usize> Store<S, N, RECORDS> {
    /// Whether the store has room for the table's lists.
    pub(super) fn check_lists<E>(&self, state: &S) -> Result<(), Error<E>> {
        let (mut walk, mut room) = (Walk::new(self.items), 0);
        for (slot, entry) in self.slots.iter().zip(walk.entries(state)) {
            if let Some(list) = entry.list.filter(|_| slot.mark != Mark::Unused) {
                room += list.lengths(state).end();
            }
        }
        if room > RECORDS { Err(Error::TooManyRecords(room)) } else { Ok(()) }
    }
}

/// Takes a list's share off the start of `rest`.
pub fn share_of<'a, S>(
    list: &dyn SavedList<S>,
    state: &S,
    rest: &mut &'a mut [Known],
) -> &'a mut [Known] {
    rest.split_off_mut(..*list.lengths(state).end()).unwrap_or_default()
}

#[inline(never)] // Its buffer would be on the stack while the storage works.
pub fn fingerprint<S>(list: &dyn SavedList<S>, state: &S, index: usize) -> [u8; 4] {
    let mut record = RecordBytes::new();
    list.write_record(state, index, &[], &mut record);
    hash(&record)
}

pub fn hash(record: &[u8]) -> [u8; 4] {
    hash_bytes(record).to_ne_bytes()
}

/// The numbers in a stored order, unless it is something else.
pub fn numbers(order: &[u8]) -> Option<&[u8]> {
    order.strip_prefix(&[ORDER_MARK])
}
