mod adapter;
mod blocking;
mod pages;
mod record;
mod waiting;

pub use blocking::Flash;
pub use waiting::AsyncFlash;

use core::ops::Range;

use embedded_storage_async::nor_flash::NorFlash;
use sequential_storage::Error;
use sequential_storage::cache::{Cache, Uncached};
use sequential_storage::map::{MapConfig, MapStorage};

use record::RecordKey;

/// A worn cell spoils a record without an error from the driver. The next try goes elsewhere.
const TRIES: usize = 3;

type Map<F> = MapStorage<RecordKey, F, Cache<Uncached, Uncached, Uncached, RecordKey>>;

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
}

fn open<F: NorFlash>(driver: F, range: Range<u32>) -> Result<Map<F>, FlashError<F::Error>> {
    let is_inside = range.start < range.end
        && usize::try_from(range.end).is_ok_and(|end| end <= driver.capacity());
    let config = is_inside.then(|| MapConfig::try_new(range).ok()).flatten();
    Ok(MapStorage::new(driver, config.ok_or(FlashError::BadRange)?, Cache::new_uncached()))
}

/// Copies a value that was `found`, and returns its length.
fn copy<E>(found: Option<&[u8]>, value: &mut [u8]) -> Result<Option<usize>, FlashError<E>> {
    let Some(found) = found else { return Ok(None) };
    value.get_mut(..found.len()).ok_or(FlashError::Damaged)?.copy_from_slice(found);
    Ok(Some(found.len()))
}

fn explain<E>(error: Error<E>) -> FlashError<E> {
    match error {
        Error::Storage { value, .. } => FlashError::Driver(value),
        Error::FullStorage | Error::ItemTooBig | Error::SerializationError(_) => FlashError::Full,
        _ => FlashError::Damaged,
    }
}
