//! Two precautions that sequential-storage does not take. It marks a page's first word when it
//! starts to fill the page, and its last word when the page is full.

use core::ops::Range;

use embedded_storage_async::nor_flash::{ErrorType, NorFlash, ReadNorFlash};

const ERASED: u8 = 0xff;

/// Room for the largest word that sequential-storage takes, aligned for DMA.
#[repr(align(4))]
struct Word([u8; 32]);

/// When a range is erased.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Erase {
    All,
    /// Only if every page is full. No save leaves it so, so it holds no setting that could be lost.
    Junk,
}

/// A driver that makes sure that a page is blank before its first word is written. One whose erase
/// was cut short can look blank at both ends.
pub(super) struct Pages<'a, F>(pub &'a mut F);

impl<F: NorFlash> Pages<'_, F> {
    const PAGE: u32 = F::ERASE_SIZE as u32;
    const WORD: usize = if F::READ_SIZE > F::WRITE_SIZE { F::READ_SIZE } else { F::WRITE_SIZE };

    /// Erases in an order in which a power cut cannot bring back a value that was replaced.
    pub async fn erase_pages(&mut self, range: Range<u32>, what: Erase) -> Result<(), F::Error> {
        let next =
            |page| if page + Self::PAGE == range.end { range.start } else { page + Self::PAGE };
        // The page in use is the one after the last full one.
        let (mut page, mut in_use, mut follows_full) = (range.start, range.start, false);
        for _ in 0..=(range.end - range.start) / Self::PAGE {
            let is_full = !self.is_blank(page + Self::PAGE - Self::WORD as u32).await?;
            if !is_full && what == Erase::Junk {
                return Ok(());
            }
            if follows_full && !is_full {
                in_use = page;
            }
            (page, follows_full) = (next(page), is_full);
        }
        page = in_use;
        loop {
            page = next(page);
            self.0.erase(page, page + Self::PAGE).await?;
            if page == in_use {
                return Ok(());
            }
        }
    }

    async fn is_blank(&mut self, address: u32) -> Result<bool, F::Error> {
        let mut word = Word([ERASED; 32]);
        let word = word.0.get_mut(..Self::WORD).unwrap_or_default();
        self.0.read(address, word).await?;
        Ok(word.iter().all(|&byte| byte == ERASED))
    }
}

impl<F: NorFlash> ErrorType for Pages<'_, F> {
    type Error = F::Error;
}

impl<F: NorFlash> ReadNorFlash for Pages<'_, F> {
    const READ_SIZE: usize = F::READ_SIZE;

    fn read(
        &mut self,
        offset: u32,
        bytes: &mut [u8],
    ) -> impl Future<Output = Result<(), F::Error>> {
        self.0.read(offset, bytes)
    }

    fn capacity(&self) -> usize {
        self.0.capacity()
    }
}

impl<F: NorFlash> NorFlash for Pages<'_, F> {
    const WRITE_SIZE: usize = F::WRITE_SIZE;
    const ERASE_SIZE: usize = F::ERASE_SIZE;

    fn erase(&mut self, from: u32, to: u32) -> impl Future<Output = Result<(), F::Error>> {
        self.0.erase(from, to)
    }

    async fn write(&mut self, offset: u32, bytes: &[u8]) -> Result<(), F::Error> {
        if offset.is_multiple_of(Self::PAGE) {
            let (mut address, end) = (offset, offset + Self::PAGE);
            while address < end && self.is_blank(address).await? {
                address += Self::WORD as u32;
            }
            if address < end {
                self.0.erase(offset, end).await?;
            }
        }
        self.0.write(offset, bytes).await
    }
}
