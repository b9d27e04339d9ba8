//! Lists of records. Each record is a value under a numbered key, and the list's own key holds their
//! numbers in order. `docs/architecture.md` tells why a power cut leaves the old list or the new.

mod loading;
mod writing;

pub(super) use loading::Pass;
pub(super) use writing::write;

use monopage_widgets::settings::bytes::hash_bytes;
use monopage_widgets::settings::list::{RecordBytes, SavedList};

/// It starts an order, and no text does.
const ORDER_MARK: u8 = 0xff;

/// What the store knows of the record at one place in a list, as of the load or the last write.
#[derive(Clone, Copy)]
pub(super) struct Known {
    /// During a load it is the record's place in the storage.
    fingerprint: [u8; 4],
    number: u8,
}

impl Known {
    /// Nothing is stored for this place. No record has its number.
    pub const NONE: Self = Self { fingerprint: [0; 4], number: u8::MAX };

    const fn exists(self) -> bool {
        self.number != Self::NONE.number
    }
}

/// Takes a list's share off the start of `rest`.
pub(super) fn share_of<'a, S>(
    list: &dyn SavedList<S>,
    state: &S,
    rest: &mut &'a mut [Known],
) -> &'a mut [Known] {
    rest.split_off_mut(..*list.lengths(state).end()).unwrap_or_default()
}

#[inline(never)] // Its buffer would be on the stack while the storage works.
fn fingerprint<S>(list: &dyn SavedList<S>, state: &S, index: usize) -> [u8; 4] {
    let mut record = RecordBytes::new();
    list.write_record(state, index, &[], &mut record);
    hash(&record)
}

fn hash(record: &[u8]) -> [u8; 4] {
    hash_bytes(record).to_ne_bytes()
}

/// The numbers in a stored order, unless it is something else.
fn numbers(order: &[u8]) -> Option<&[u8]> {
    order.strip_prefix(&[ORDER_MARK])
}
