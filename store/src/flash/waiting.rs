//! Flash with an async driver.

#[path = "log/mod.rs"]
mod log;

use core::ops::Range;

use embedded_storage_async::nor_flash::NorFlash;
use maybe_async::must_be_async as for_driver;
use monopage_widgets::menu::Items;

use super::FlashError;
use crate::storage::{Place, Places};
use crate::{Error, MAX_VALUE, SettingKey, Storage};
use log::Log;

/// A [`Flash`](super::Flash) with an async driver.
#[derive(Debug)]
pub struct AsyncFlash<F> {
    driver: F,
    range: Range<u32>,
}

impl<F: NorFlash> AsyncFlash<F> {
    /// Uses `range` of the driver, in the driver's own addresses.
    pub const fn new(driver: F, range: Range<u32>) -> Self {
        Self { driver, range }
    }

    /// The twin of [`Flash::check`](super::Flash::check).
    ///
    /// # Errors
    ///
    /// As for that.
    pub fn check<S>(&self, items: Items<S>, state: &S) -> Result<(), Error<FlashError<F::Error>>> {
        Log::<F>::SIZES.check_table((&self.range, self.driver.capacity()), items, state)
    }

    /// The async twin of [`Flash::read_legacy`](super::Flash::read_legacy).
    ///
    /// # Errors
    ///
    /// As for that.
    pub async fn read_legacy(
        &mut self,
        key: u8,
        value: &mut [u8],
    ) -> Result<Option<usize>, FlashError<F::Error>> {
        self.log()?.read(key.into(), value).await
    }

    fn log(&mut self) -> Result<Log<'_, F>, FlashError<F::Error>> {
        Log::open(&mut self.driver, &self.range)
    }
}

impl<F: NorFlash> Storage for AsyncFlash<F> {
    type Error = FlashError<F::Error>;

    const TAKES_NUMBERED_KEYS: bool = true;

    async fn read(
        &mut self,
        key: &SettingKey,
        value: &mut [u8; MAX_VALUE],
    ) -> Result<Option<usize>, Self::Error> {
        self.log()?.read(key.id(), value).await
    }

    async fn write(&mut self, key: &SettingKey, value: &[u8]) -> Result<(), Self::Error> {
        self.write_after(key, value, &mut 0).await
    }

    async fn clear(&mut self) -> Result<(), Self::Error> {
        self.log()?.clear().await
    }

    async fn locate(&mut self, places: Places<'_>) -> Result<(), Self::Error> {
        self.log()?.list(&mut |record| places(record.key, record.at)).await
    }

    async fn read_located(
        &mut self,
        _: &SettingKey,
        place: Place,
        value: &mut [u8; MAX_VALUE],
    ) -> Result<Option<usize>, Self::Error> {
        self.log()?.read_at(place, value).await
    }

    async fn write_after(
        &mut self,
        key: &SettingKey,
        value: &[u8],
        end: &mut Place,
    ) -> Result<(), Self::Error> {
        self.log()?.write(key, value, end).await
    }
}
