//! A log of records in a ring of erase pages. `docs/architecture.md` tells why it survives a power cut.

#![expect(clippy::duplicate_mod, reason = "`log` is compiled for each kind of driver")]

mod blocking;
mod page;
mod record;
mod ring;
mod waiting;

pub use blocking::Flash;
pub use waiting::AsyncFlash;

/// Why a [`Flash`] or an [`AsyncFlash`] failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum FlashError<E> {
    /// The driver's own error.
    Driver(E),
    /// The range is not two or more whole erase pages inside the flash.
    BadRange,
    /// The value does not fit beside the others, or not in one page.
    Full,
    /// The range holds something else than records, or a record did not read back as written.
    Damaged,
    /// The driver's `WRITE_SIZE` or `READ_SIZE` is over 32 bytes, or neither is a multiple of the other.
    UnsupportedWriteSize,
}
