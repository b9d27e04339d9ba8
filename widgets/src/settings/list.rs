//! A list of records among the settings. It is not part of the stable API.

use core::ops::RangeInclusive;

use super::Flaw;

/// The most records that the store takes in one list, whose order has to fit in one value.
#[cfg(feature = "store")]
pub const MOST_RECORDS: usize = super::MAX_VALUE - 1;

/// A record as it is stored. It holds more than a storage takes, so one that was cut is too long.
#[cfg(feature = "store")]
pub type RecordBytes = heapless::Vec<u8, 255, u8>;

/// What the store and the remote need of a list, whatever the type of its records.
pub trait SavedList<S> {
    /// How many records it has.
    fn count(&self, state: &S) -> usize;

    /// The fewest and the most that it can have.
    fn lengths(&self, state: &S) -> RangeInclusive<usize>;

    /// Checks the keys of a record's fields.
    ///
    /// # Errors
    ///
    /// With the first mistake.
    fn check_keys(&self, state: &S) -> Result<(), Flaw>;

    /// Makes it `count` default records, as far as its length can change.
    #[cfg(feature = "store")]
    fn renew(&self, state: &mut S, count: usize);

    /// The most bytes that a record takes.
    #[cfg(feature = "store")]
    fn longest_record(&self, state: &S) -> usize;

    /// The record at `index`, with what only other firmware understands of the `stored` one.
    #[cfg(feature = "store")]
    fn write_record(&self, state: &S, index: usize, stored: &[u8], out: &mut RecordBytes);

    /// Puts the `stored` fields into the record at `index`. Until the other settings are loaded, a
    /// range that follows the state `is_trusted`.
    ///
    /// # Errors
    ///
    /// With the reason why a field keeps its default.
    #[cfg(feature = "store")]
    fn load_record(
        &self,
        state: &mut S,
        index: usize,
        stored: &[u8],
        is_trusted: bool,
    ) -> Result<(), super::Refusal>;

    /// Its fields, as settings of their own.
    #[cfg(feature = "remote")]
    fn fields(&self) -> &dyn super::part::Fields<S>;
}
