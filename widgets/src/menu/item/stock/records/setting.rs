use monopage_core::TextWriter;

use super::{AnyRecords, Records};
use crate::settings::{Facts, Origin, Refusal, Setting, decimal};

/// Its value is the count. The store and the remote find the records through `Item::offer`.
impl<S, T: Clone + Default, V, C> Setting<S> for Records<S, T, V, C> {
    fn get(&self, state: &S, out: &mut TextWriter<'_>) {
        out.number(self.rows.len(state), 0);
    }

    fn set(&self, state: &mut S, text: &str, _: Origin<'_>) -> Result<bool, Refusal> {
        let (len, list) = (self.rows.len(state), (self.rows.list.get_mut)(state));
        let count = usize::try_from(decimal::narrow(text, 0)?).ok();
        let count =
            count.filter(|count| list.lengths().contains(count)).ok_or(Refusal::OutOfRange)?;
        list.set_length(count);
        Ok(count != len)
    }

    /// A hash of all records, by which the store sees a change. It is never stored.
    #[cfg(feature = "store")]
    fn get_stored(&self, state: &S, out: &mut TextWriter<'_>) {
        use crate::settings::bytes::{HASH_START, hash_step};
        use crate::settings::list::{RecordBytes, SavedList};

        let hash = (0..self.rows.len(state)).fold(HASH_START, |hash, index| {
            let mut record = RecordBytes::new();
            self.rows.write_record(state, index, &[], &mut record);
            record.iter().copied().fold(hash_step(hash, 0), hash_step)
        });
        out.number(hash, 0);
    }

    fn describe(&self, state: &S, facts: &mut Facts<'_>) {
        let lengths = (self.rows.list.get)(state).lengths();
        facts.add("type", "count");
        facts.add_with("min", |out| out.number(*lengths.start(), 0));
        facts.add_with("max", |out| out.number(*lengths.end(), 0));
    }
}
