//! Flash with an async driver.

use core::ops::Range;

use embedded_storage_async::nor_flash::NorFlash;

use super::pages::{Erase, erase};
use super::record::{Buffer, RecordKey};
use super::{FlashError, TRIES, copy, explain, open};
use crate::{MAX_VALUE, SettingKey, Storage};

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
        self.fetch(RecordKey::legacy(key), value).await
    }

    async fn fetch(
        &mut self,
        key: RecordKey,
        value: &mut [u8],
    ) -> Result<Option<usize>, FlashError<F::Error>> {
        let (mut map, mut buffer) = (open(&mut self.driver, self.range.clone())?, Buffer::EMPTY);
        copy(map.fetch_item(&mut buffer.0, &key).await.map_err(explain)?, value)
    }
}

impl<F: NorFlash> Storage for AsyncFlash<F> {
    type Error = FlashError<F::Error>;

    async fn read(
        &mut self,
        key: &SettingKey,
        value: &mut [u8; MAX_VALUE],
    ) -> Result<Option<usize>, Self::Error> {
        self.fetch(RecordKey::of(key), value).await
    }

    async fn write(&mut self, key: &SettingKey, value: &[u8]) -> Result<(), Self::Error> {
        let (mut map, mut buffer) = (open(&mut self.driver, self.range.clone())?, Buffer::EMPTY);
        let (key, mut tries) = (RecordKey::of(key), 0);
        while map.fetch_item(&mut buffer.0, &key).await.ok() != Some(Some(value)) {
            if tries == TRIES {
                return Err(FlashError::Damaged);
            }
            let range = map.flash_range();
            erase(map.flash(), range, Erase::Junk, &mut buffer).await?;
            map.store_item_generic(&mut buffer.0, &key, &value).await.map_err(explain)?;
            tries += 1;
        }
        Ok(())
    }

    async fn clear(&mut self) -> Result<(), Self::Error> {
        let (mut map, mut buffer) = (open(&mut self.driver, self.range.clone())?, Buffer::EMPTY);
        erase(map.flash(), self.range.clone(), Erase::All, &mut buffer).await
    }
}
