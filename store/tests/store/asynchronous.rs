use embassy_futures::{block_on, yield_now};
use embedded_storage::nor_flash::{self as blocking, ErrorType, NorFlashErrorKind};
use embedded_storage_async::nor_flash::{NorFlash, ReadNorFlash};
use monopage_store::{AsyncFlash, RamFlash};

use super::*;

type Chip = RamFlash<256, 128>;

/// It makes its caller wait for each call.
struct Slow<'a>(&'a mut Chip);

impl ErrorType for Slow<'_> {
    type Error = NorFlashErrorKind;
}

impl ReadNorFlash for Slow<'_> {
    const READ_SIZE: usize = 1;

    async fn read(&mut self, offset: u32, bytes: &mut [u8]) -> Result<(), Self::Error> {
        yield_now().await;
        blocking::ReadNorFlash::read(self.0, offset, bytes)
    }

    fn capacity(&self) -> usize {
        self.0.bytes().len()
    }
}

impl NorFlash for Slow<'_> {
    const WRITE_SIZE: usize = 4;
    const ERASE_SIZE: usize = 128;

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
