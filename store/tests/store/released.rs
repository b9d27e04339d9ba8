//! How the first release of the store used sequential-storage, which judges the format.

use embedded_storage_async::nor_flash::NorFlash;
use sequential_storage::Error;
use sequential_storage::cache::{Cache, Uncached};
use sequential_storage::map::{Key, MapConfig, MapStorage, SerializationError};

use super::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Id(u32);

impl Key for Id {
    fn serialize_into(&self, buffer: &mut [u8]) -> Result<usize, SerializationError> {
        buffer[0] = 0xa1;
        buffer[1..5].copy_from_slice(&self.0.to_le_bytes());
        Ok(5)
    }

    fn deserialize_from(record: &[u8]) -> Result<(Self, usize), SerializationError> {
        Ok(match *record {
            [version @ 0xa1..=0xff, a, b, c, d, ..] => {
                (Self(u32::from_le_bytes([a, b, c, d]) ^ u32::from(version - 0xa1)), 5)
            }
            [first, ..] => (Self(first.into()), 1),
            [] => (Self(u32::MAX), 0),
        })
    }
}

pub fn open<K: Key, F: NorFlash>(
    flash: F,
) -> MapStorage<K, F, Cache<Uncached, Uncached, Uncached, K>> {
    let config = MapConfig::new(0..flash.capacity() as u32);
    MapStorage::new(flash, config, Cache::new_uncached())
}

pub async fn read<F: NorFlash>(
    flash: &mut F,
    key: &SettingKey,
) -> Result<Option<Vec<u8>>, Error<F::Error>> {
    let mut buffer = [0; 256];
    Ok(open(flash).fetch_item::<&[u8]>(&mut buffer, &Id(key.id())).await?.map(Vec::from))
}

pub async fn write<F: NorFlash>(flash: &mut F, key: &SettingKey, value: &[u8]) -> bool {
    for _ in 0..4 {
        if read(flash, key).await.is_ok_and(|found| found.as_deref() == Some(value)) {
            return true;
        }
        if erase_unmarked(flash).await.is_err()
            || open(&mut *flash).store_item(&mut [0; 256], &Id(key.id()), &value).await.is_err()
        {
            break;
        }
    }
    false
}

async fn erase_unmarked<F: NorFlash>(flash: &mut F) -> Result<(), F::Error> {
    for start in (0..flash.capacity() as u32).step_by(F::ERASE_SIZE) {
        let mut page = vec![0; F::ERASE_SIZE];
        flash.read(start, &mut page).await?;
        if page[0].count_zeros() < 4 && page.iter().any(|&byte| byte != 0xff) {
            flash.erase(start, start + F::ERASE_SIZE as u32).await?;
        }
    }
    Ok(())
}
