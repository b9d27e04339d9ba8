//! A list's records for the store.

use core::ops::RangeInclusive;

use super::rows::{AnyRecords, RecordRows};
use crate::settings::list::SavedList;
use crate::settings::walk::Walk;
use crate::settings::{Flaw, check_keys};
#[cfg(feature = "store")]
use crate::settings::{Refusal, list::RecordBytes, record};

impl<S, T: Clone + Default, V, C> RecordRows<S, T, V, C> {
    /// A default record, as the state of its fields.
    pub(super) fn blank(&self, state: &S) -> V {
        (self.join)(T::default(), (self.share)(state))
    }
}

impl<S, T: Clone + Default, V, C> SavedList<S> for RecordRows<S, T, V, C> {
    fn count(&self, state: &S) -> usize {
        self.len(state)
    }

    fn lengths(&self, state: &S) -> RangeInclusive<usize> {
        (self.list.get)(state).lengths()
    }

    fn check_keys(&self, state: &S) -> Result<(), Flaw> {
        let (mut walk, blank) = (Walk::new(self.fields), self.blank(state));
        while let Some(entry) = walk.next(&blank) {
            if entry.list.is_some() {
                return Err(Flaw::KeyInList(entry.key.name()));
            }
        }
        check_keys(self.fields, &blank).map(drop)
    }

    #[cfg(feature = "store")]
    fn renew(&self, state: &mut S, count: usize) {
        let list = (self.list.get_mut)(state);
        let (least, most) = list.lengths().into_inner();
        list.set_length(least);
        list.set_length(count.min(most).max(least));
    }

    #[cfg(feature = "store")]
    fn longest_record(&self, state: &S) -> usize {
        record::longest(self.fields, &self.blank(state))
    }

    #[cfg(feature = "store")]
    fn write_record(&self, state: &S, index: usize, stored: &[u8], out: &mut RecordBytes) {
        if let Some(record) = (self.list.get)(state).records().get(index) {
            let lend = || (self.join)(record.clone(), (self.share)(state));
            record::write(self.fields, &lend, (stored, &|| self.blank(state)), out);
        }
    }

    #[cfg(feature = "store")]
    fn load_record(
        &self,
        state: &mut S,
        index: usize,
        stored: &[u8],
        is_trusted: bool,
    ) -> Result<(), Refusal> {
        let Some(mut lent) = self.lend(state, index) else { return Ok(()) };
        let outcome =
            record::load(self.fields, &mut lent, (stored, &|| self.blank(state)), is_trusted);
        self.keep(state, index, lent);
        outcome
    }

    #[cfg(feature = "remote")]
    fn fields(&self) -> &dyn crate::settings::part::Fields<S> {
        self
    }
}
