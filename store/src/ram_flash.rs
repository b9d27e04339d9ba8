use embedded_storage::nor_flash::{
    ErrorType, NorFlash, NorFlashErrorKind, ReadNorFlash, check_erase, check_write,
};

use crate::Flash;

const ERASED: u8 = 0xff;

/// NOR flash in RAM, for tests: `BYTES` in erase pages of `PAGE`, written four at a time. Writing
/// only clears bits, and erasing sets them.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RamFlash<const BYTES: usize = 8_192, const PAGE: usize = 4_096> {
    bytes: [u8; BYTES],
    power_left: Option<usize>,
}

impl<const BYTES: usize, const PAGE: usize> RamFlash<BYTES, PAGE> {
    /// As it comes from the factory.
    pub const BLANK: Self = Self::new([ERASED; BYTES]);

    /// A flash that holds `bytes`.
    pub const fn new(bytes: [u8; BYTES]) -> Self {
        Self { bytes, power_left: None }
    }

    /// What it holds.
    pub const fn bytes(&self) -> &[u8; BYTES] {
        &self.bytes
    }

    /// Has the power fail after this many more bytes are written or erased. `None` brings it back.
    pub const fn cut_power_after(&mut self, bytes: Option<usize>) {
        self.power_left = bytes;
    }

    /// All of it as a storage.
    pub const fn storage(&mut self) -> Flash<&mut Self> {
        Flash::new(self, 0..BYTES as u32)
    }

    fn cell(&mut self, address: u32) -> Result<&mut u8, NorFlashErrorKind> {
        if let Some(left) = &mut self.power_left {
            *left = left.checked_sub(1).ok_or(NorFlashErrorKind::Other)?;
        }
        self.bytes.get_mut(address as usize).ok_or(NorFlashErrorKind::OutOfBounds)
    }
}

impl<const BYTES: usize, const PAGE: usize> ErrorType for RamFlash<BYTES, PAGE> {
    type Error = NorFlashErrorKind;
}

impl<const BYTES: usize, const PAGE: usize> ReadNorFlash for RamFlash<BYTES, PAGE> {
    const READ_SIZE: usize = 1;

    fn read(&mut self, offset: u32, bytes: &mut [u8]) -> Result<(), Self::Error> {
        let held = self.bytes.get(offset as usize..).and_then(|rest| rest.get(..bytes.len()));
        bytes.copy_from_slice(held.ok_or(NorFlashErrorKind::OutOfBounds)?);
        Ok(())
    }

    fn capacity(&self) -> usize {
        BYTES
    }
}

impl<const BYTES: usize, const PAGE: usize> NorFlash for RamFlash<BYTES, PAGE> {
    const WRITE_SIZE: usize = 4;
    const ERASE_SIZE: usize = PAGE;

    fn erase(&mut self, from: u32, to: u32) -> Result<(), Self::Error> {
        check_erase(self, from, to)?;
        (from..to).try_for_each(|address| self.cell(address).map(|cell| *cell = ERASED))
    }

    fn write(&mut self, offset: u32, bytes: &[u8]) -> Result<(), Self::Error> {
        check_write(self, offset, bytes.len())?;
        (offset..)
            .zip(bytes)
            .try_for_each(|(address, byte)| self.cell(address).map(|cell| *cell &= byte))
    }
}
