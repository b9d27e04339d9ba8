mod blocking;
mod pages;
mod record;

pub use blocking::Blocking;

use core::ops::Range;

use embedded_storage_async::nor_flash::NorFlash;
use sequential_storage::Error;
use sequential_storage::cache::{Cache, Uncached};
use sequential_storage::map::{MapConfig, MapStorage};

use crate::{MAX_VALUE, Storage};
use pages::{Erase, Pages};
use record::{Buffer, RecordKey};

/// A worn cell spoils a record without an error from the driver. The next try goes elsewhere.
const TRIES: usize = 3;

type Map<'a, F> =
    MapStorage<RecordKey, Pages<'a, F>, Cache<Uncached, Uncached, Uncached, RecordKey>>;

/// A [`Storage`] in two or more erase pages of NOR flash. Each write appends a record with a
/// checksum, so the pages wear evenly and a power cut leaves the record before it.
///
/// It keeps nothing in RAM, so one can be made for each call around `&mut driver`.
#[derive(Debug)]
pub struct Flash<F> {
    driver: F,
    range: Range<u32>,
}

/// Why a [`Flash`] failed.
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

impl<F: embedded_storage::nor_flash::NorFlash> Flash<Blocking<F>> {
    /// Uses `range` of a blocking driver, in the driver's own addresses.
    pub const fn new(driver: F, range: Range<u32>) -> Self {
        Self { driver: Blocking(driver), range }
    }
}

impl<F: NorFlash> Flash<F> {
    /// Uses `range` of an async driver, in the driver's own addresses.
    pub const fn new_async(driver: F, range: Range<u32>) -> Self {
        Self { driver, range }
    }

    /// Copies what earlier firmware put into the same range with sequential-storage's own map, under
    /// a `u8` key of up to 160, and returns its length. The store keeps such records until a reset.
    /// It waits for an async driver by polling, since it is called once, at power-up.
    ///
    /// # Errors
    ///
    /// If the flash cannot be read, or the record is longer than `value`.
    pub fn read_legacy(
        &mut self,
        key: u8,
        value: &mut [u8],
    ) -> Result<Option<usize>, FlashError<F::Error>> {
        embassy_futures::block_on(self.fetch(RecordKey::legacy(key), Purpose::CopyTo(value)))
    }

    async fn fetch(
        &mut self,
        key: RecordKey,
        purpose: Purpose<'_>,
    ) -> Result<Option<usize>, FlashError<F::Error>> {
        let mut buffer = Buffer::EMPTY;
        let found = self.map()?.fetch_item::<&[u8]>(&mut buffer.0, &key).await.map_err(explain)?;
        let Some(found) = found else { return Ok(None) };
        match purpose {
            Purpose::CopyTo(value) => {
                value.get_mut(..found.len()).ok_or(FlashError::Damaged)?.copy_from_slice(found);
            }
            Purpose::Compare(value) if value == found => {}
            Purpose::Compare(_) => return Ok(None),
        }
        Ok(Some(found.len()))
    }

    async fn erase(&mut self, what: Erase) -> Result<(), FlashError<F::Error>> {
        let range = self.map()?.flash_range();
        Pages(&mut self.driver).erase_pages(range, what).await.map_err(FlashError::Driver)
    }

    #[inline(never)]
    fn map(&mut self) -> Result<Map<'_, F>, FlashError<F::Error>> {
        let Range { start, end } = self.range;
        let is_inside =
            start < end && usize::try_from(end).is_ok_and(|end| end <= self.driver.capacity());
        let config = is_inside.then(|| MapConfig::try_new(start..end).ok()).flatten();
        let config = config.ok_or(FlashError::BadRange)?;
        Ok(MapStorage::new(Pages(&mut self.driver), config, Cache::new_uncached()))
    }
}

impl<F: NorFlash> Storage for Flash<F> {
    type Error = FlashError<F::Error>;

    fn read(
        &mut self,
        key: &str,
        value: &mut [u8; MAX_VALUE],
    ) -> impl Future<Output = Result<Option<usize>, Self::Error>> {
        self.fetch(RecordKey::of(key), Purpose::CopyTo(value))
    }

    async fn write(&mut self, key: &str, value: &[u8]) -> Result<(), Self::Error> {
        let (key, mut tries) = (RecordKey::of(key), 0);
        loop {
            match self.fetch(key, Purpose::Compare(value)).await {
                Ok(Some(_)) => return Ok(()),
                _ if tries == TRIES => return Err(FlashError::Damaged),
                Ok(None) => {}
                // The range may hold what other firmware left there.
                Err(FlashError::Damaged) if tries == 0 => self.erase(Erase::Junk).await?,
                Err(error) => return Err(error),
            }
            let mut buffer = Buffer::EMPTY;
            self.map()?.store_item_generic(&mut buffer.0, &key, &value).await.map_err(explain)?;
            tries += 1;
        }
    }

    fn clear(&mut self) -> impl Future<Output = Result<(), Self::Error>> {
        self.erase(Erase::All)
    }
}

/// What a record is fetched for.
enum Purpose<'a> {
    CopyTo(&'a mut [u8]),
    /// It counts as found only if it has this value.
    Compare(&'a [u8]),
}

fn explain<E>(error: Error<E>) -> FlashError<E> {
    match error {
        Error::Storage { value, .. } => FlashError::Driver(value),
        Error::FullStorage | Error::ItemTooBig | Error::SerializationError(_) => FlashError::Full,
        _ => FlashError::Damaged,
    }
}
