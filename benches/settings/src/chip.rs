//! The flash of the scenes with a store.

use embedded_storage::nor_flash::{ErrorType, NorFlash, NorFlashErrorKind, ReadNorFlash};

pub const BYTES: u32 = 8_192;

/// A flash chip, which the emulator has as RAM that is neither statics nor stack.
pub struct Chip;

impl Chip {
    fn cell(offset: u32) -> *mut u8 {
        (0x2000_8000 + offset % BYTES) as *mut u8
    }
}

impl ErrorType for Chip {
    type Error = NorFlashErrorKind;
}

// SAFETY, for the three accesses: the emulator maps every cell, and no Rust object lives there.
impl ReadNorFlash for Chip {
    const READ_SIZE: usize = 1;

    fn read(&mut self, offset: u32, bytes: &mut [u8]) -> Result<(), Self::Error> {
        (offset..)
            .zip(bytes)
            .for_each(|(at, byte)| *byte = !unsafe { Self::cell(at).read_volatile() });
        core::hint::black_box(Ok(()))
    }

    fn capacity(&self) -> usize {
        BYTES as usize
    }
}

/// Bits are kept inverted, since the emulator's RAM starts at zero and flash starts erased.
impl NorFlash for Chip {
    const WRITE_SIZE: usize = 4;
    const ERASE_SIZE: usize = 4_096;

    fn erase(&mut self, from: u32, to: u32) -> Result<(), Self::Error> {
        (from..to).for_each(|at| unsafe { Self::cell(at).write_volatile(0) });
        core::hint::black_box(Ok(()))
    }

    fn write(&mut self, offset: u32, bytes: &[u8]) -> Result<(), Self::Error> {
        (offset..)
            .zip(bytes)
            .for_each(|(at, byte)| unsafe { Self::cell(at).write_volatile(!byte) });
        core::hint::black_box(Ok(()))
    }
}
