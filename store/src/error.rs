use core::fmt;

use monopage_widgets::settings::{Flaw, Refusal};

/// Why a setting kept its default when the others were loaded.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Problem {
    /// The storage has no intact value for it. That is normal for one that was never changed.
    Missing,
    /// The storage could not be read, or holds something that is not text.
    Damaged,
    /// Its item does not take the stored value, which stays stored until the setting is changed.
    Refused(Refusal),
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Missing => "not stored",
            Self::Damaged => "damaged",
            Self::Refused(refusal) => refusal.as_str(),
        })
    }
}

/// Why a [`Store`](crate::Store) could not do all that it was asked to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Error<E> {
    /// The storage's own error.
    Storage(E),
    /// The table's keys have a mistake, so nothing was loaded.
    Table(Flaw),
    /// The table has this many settings, which is more than the store's
    /// [capacity](crate::Store::with_capacity), so nothing was loaded.
    TooManySettings(usize),
    /// The value of this key is longer than [`MAX_VALUE`](crate::MAX_VALUE), so its old one stays.
    TooLong(&'static str),
    /// Nothing is saved before a load, since that would put defaults over the stored values.
    NotLoaded,
    /// The table's lists can have this many records, which is more than the store has
    /// [room](crate::Store::with_records) for, so nothing was loaded.
    #[cfg(feature = "records")]
    TooManyRecords(usize),
    /// The table has a list of records, and this crate lacks its `records` feature or the storage
    /// [cannot hold one](crate::Storage::TAKES_NUMBERED_KEYS), so nothing was loaded.
    NoLists,
}

impl<E: fmt::Debug> fmt::Display for Error<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Storage(error) => write!(f, "the storage failed: {error:?}"),
            Self::Table(flaw) => flaw.fmt(f),
            Self::TooManySettings(count) => {
                write!(f, "the table has {count} settings: use `with_capacity::<{count}>()`")
            }
            Self::TooLong(key) => {
                write!(f, "the value of `{key}` is longer than {} bytes", crate::MAX_VALUE)
            }
            Self::NotLoaded => f.write_str("the settings have to be loaded before they are saved"),
            #[cfg(feature = "records")]
            Self::TooManyRecords(count) => {
                write!(f, "the lists can have {count} records: use `with_records::<{count}>()`")
            }
            Self::NoLists => f.write_str(if cfg!(feature = "records") {
                "a list of records needs a storage with `TAKES_NUMBERED_KEYS`"
            } else {
                "a list needs monopage-store's `records` feature"
            }),
        }
    }
}

impl<E: fmt::Debug> core::error::Error for Error<E> {}
