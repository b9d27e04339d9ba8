use embassy_futures::{block_on, yield_now};
use embedded_storage::nor_flash::{self as blocking, ErrorType, NorFlashErrorKind};
use embedded_storage_async::nor_flash::{NorFlash, ReadNorFlash};
use monopage_store::{AsyncFlash, RamFlash};

use super::*;

type Chip = RamFlash<256, 128>;

/// It makes its caller wait for each call.
pub struct Slow<'a, C>(pub &'a mut C);

impl<C: drivers::Chip> ErrorType for Slow<'_, C> {
    type Error = NorFlashErrorKind;
}

impl<C: drivers::Chip> ReadNorFlash for Slow<'_, C> {
    const READ_SIZE: usize = 1;

    async fn read(&mut self, offset: u32, bytes: &mut [u8]) -> Result<(), Self::Error> {
        yield_now().await;
        blocking::ReadNorFlash::read(self.0, offset, bytes)
    }

    fn capacity(&self) -> usize {
        self.0.capacity()
    }
}

impl<C: drivers::Chip> NorFlash for Slow<'_, C> {
    const WRITE_SIZE: usize = C::WRITE_SIZE;
    const ERASE_SIZE: usize = C::ERASE_SIZE;

    async fn erase(&mut self, from: u32, to: u32) -> Result<(), Self::Error> {
        yield_now().await;
        blocking::NorFlash::erase(self.0, from, to)
    }

    async fn write(&mut self, offset: u32, bytes: &[u8]) -> Result<(), Self::Error> {
        yield_now().await;
        blocking::NorFlash::write(self.0, offset, bytes)
    }
}

#[test]
fn an_async_driver_gets_the_same_bytes_as_a_blocking_one() {
    let (mut blocking, mut waiting) = (Chip::new([0; 256]), Chip::new([0; 256]));
    let mut saved = Oven::default();
    for target in 50..80 {
        assert!(session(OVEN, &mut blocking.storage(), |s| s.target = target));

        let mut flash = AsyncFlash::new(Slow(&mut waiting), 0..256);
        let (mut store, mut oven) = (Store::new(OVEN), Oven::default());
        let loaded = block_on(store.load_async(&mut flash, &mut oven, |_, _| {}));
        assert_eq!((loaded.is_ok(), &oven), (target > 50, &saved), "it starts as junk");
        saved.target = target;
        assert_eq!(block_on(store.save_async(&mut flash, &saved)), Ok(()));
        assert_eq!(waiting, blocking);
    }
    let mut flash = AsyncFlash::new(Slow(&mut waiting), 0..256);
    assert_eq!(block_on(Store::new(OVEN).reset_async(&mut flash, &saved)), Ok(()));
    assert_eq!(waiting, Chip::BLANK);
}
