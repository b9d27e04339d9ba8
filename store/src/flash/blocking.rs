//! Flash with a blocking driver.

use core::ops::Range;

use embedded_storage::nor_flash::NorFlash;

use super::adapter::{Adapter, Failed, at_once};
use super::pages::{Erase, erase};
use super::record::{Buffer, RecordKey};
use super::{FlashError, Map, TRIES, copy, explain, open};
use crate::{MAX_VALUE, SettingKey, Storage};

/// A [`Storage`] in two or more erase pages of NOR flash. Each write appends a record with a
/// checksum, so the pages wear evenly and a power cut leaves the record before it.
///
/// It keeps nothing in RAM, so one can be made for each call around `&mut driver`.
#[derive(Debug)]
pub struct Flash<F> {
    driver: F,
    range: Range<u32>,
}

impl<F: NorFlash> Flash<F> {
    /// Uses `range` of a blocking driver, in the driver's own addresses.
    pub const fn new(driver: F, range: Range<u32>) -> Self {
        Self { driver, range }
    }

    /// Copies what earlier firmware put into the same range with sequential-storage's own map, under
    /// a `u8` key of up to 160, and returns its length. The store keeps such records until a reset.
    ///
    /// # Errors
    ///
    /// If the flash cannot be read, or the record is longer than `value`.
    pub fn read_legacy(
        &mut self,
        key: u8,
        value: &mut [u8],
    ) -> Result<Option<usize>, FlashError<F::Error>> {
        self.serve(Request::Read(RecordKey::legacy(key), value))
    }

    fn serve(&mut self, request: Request<'_>) -> Result<Option<usize>, FlashError<F::Error>> {
        let mut failure = None;
        let adapter = Adapter { driver: &mut self.driver, failure: &mut failure };
        let outcome = open(adapter, self.range.clone()).and_then(|map| request.carry_out(map));
        outcome.map_err(|error| match error {
            FlashError::BadRange => FlashError::BadRange,
            FlashError::Full => FlashError::Full,
            _ => failure.map_or(FlashError::Damaged, FlashError::Driver),
        })
    }
}

impl<F: NorFlash> Storage for Flash<F> {
    type Error = FlashError<F::Error>;

    async fn read(
        &mut self,
        key: &SettingKey,
        value: &mut [u8; MAX_VALUE],
    ) -> Result<Option<usize>, Self::Error> {
        self.serve(Request::Read(RecordKey::of(key), value))
    }

    async fn write(&mut self, key: &SettingKey, value: &[u8]) -> Result<(), Self::Error> {
        self.serve(Request::Write(RecordKey::of(key), value)).map(drop)
    }

    async fn clear(&mut self) -> Result<(), Self::Error> {
        self.serve(Request::Clear).map(drop)
    }
}

enum Request<'a> {
    Read(RecordKey, &'a mut [u8]),
    Write(RecordKey, &'a [u8]),
    Clear,
}

impl Request<'_> {
    /// Each call into sequential-storage takes much flash, so the requests share them: a write
    /// fetches until it finds its value, and erases junk and stores it in between.
    fn carry_out<F: NorFlash>(
        mut self,
        mut map: Map<Adapter<'_, F>>,
    ) -> Result<Option<usize>, FlashError<Failed>> {
        let (range, mut buffer, mut tries) = (map.flash_range(), Buffer::EMPTY, 0);
        let error = loop {
            let mut pages = Erase::All;
            if let Self::Read(key, _) | Self::Write(key, _) = self {
                match (&mut self, at_once(map.fetch_item(&mut buffer.0, &key))?) {
                    (Self::Read(_, value), Ok(found)) => return copy(found, value),
                    (Self::Read(..), Err(error)) => break error,
                    (Self::Write(_, value), Ok(Some(found))) if found == *value => return Ok(None),
                    _ if tries == TRIES => return Err(FlashError::Damaged),
                    _ => (pages, tries) = (Erase::Junk, tries + 1),
                }
            }
            at_once(erase(map.flash(), range.clone(), pages, &mut buffer))??;
            let Self::Write(key, value) = self else { return Ok(None) };
            if let Err(error) = at_once(map.store_item_generic(&mut buffer.0, &key, &value))? {
                break error;
            }
        };
        Err(explain(error))
    }
}
