//! Flash with a blocking driver.

#[path = "log/mod.rs"]
mod log;

use core::ops::Range;

use embedded_storage::nor_flash::NorFlash;
use maybe_async::must_be_sync as for_driver;
use monopage_widgets::menu::Items;

use super::FlashError;
use crate::storage::{Place, Places};
use crate::{Error, MAX_VALUE, SettingKey, Storage, Store};
use log::Log;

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

    /// Checks a table as [`check`](monopage_widgets::settings::check) does, and that the range holds
    /// all its settings at their longest. It reads no flash.
    ///
    /// # Errors
    ///
    /// With the table's mistake, what is wrong with the range, or [`FlashError::Full`].
    pub fn check<S>(&self, items: Items<S>, state: &S) -> Result<(), Error<FlashError<F::Error>>> {
        Log::<F>::SIZES.check_table((&self.range, self.driver.capacity()), items, state)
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
        self.log()?.read(key.into(), value)
    }

    fn log(&mut self) -> Result<Log<'_, F>, FlashError<F::Error>> {
        Log::open(&mut self.driver, &self.range)
    }
}

impl<F: NorFlash> Storage for Flash<F> {
    type Error = FlashError<F::Error>;

    const TAKES_NUMBERED_KEYS: bool = true;
    const NEVER_AWAITS: bool = true;

    async fn read(
        &mut self,
        key: &SettingKey,
        value: &mut [u8; MAX_VALUE],
    ) -> Result<Option<usize>, Self::Error> {
        self.log()?.read(key.id(), value)
    }

    async fn write(&mut self, key: &SettingKey, value: &[u8]) -> Result<(), Self::Error> {
        self.write_after(key, value, &mut 0).await
    }

    async fn clear(&mut self) -> Result<(), Self::Error> {
        self.log()?.clear()
    }

    async fn locate(&mut self, places: Places<'_>) -> Result<(), Self::Error> {
        self.log()?.list(&mut |record| places(record.key, record.at))
    }

    async fn read_located(
        &mut self,
        _: &SettingKey,
        place: Place,
        value: &mut [u8; MAX_VALUE],
    ) -> Result<Option<usize>, Self::Error> {
        self.log()?.read_at(place, value)
    }

    async fn write_after(
        &mut self,
        key: &SettingKey,
        value: &[u8],
        end: &mut Place,
    ) -> Result<(), Self::Error> {
        self.log()?.write(key, value, end)
    }

    async fn poll_store<S, const N: usize, const RECORDS: usize>(
        &mut self,
        store: &mut Store<S, N, RECORDS>,
        state: &S,
        now: u32,
    ) -> Result<bool, Error<Self::Error>> {
        store.poll(self, state, now)
    }
}
