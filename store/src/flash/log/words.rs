//! Reading, writing and erasing whole words, through the chunk.

use super::{Log, NorFlash, for_driver};
use crate::FlashError;
use crate::flash::page::{ERASED, Mark};
use crate::flash::record::Header;

/// A word is given up as unreadable after this many errors, since that loses its record for good.
const READS: usize = 4;

#[for_driver]
impl<F: NorFlash> Log<'_, F> {
    /// Reads into the chunk. What cannot be read comes as zeros, which are no record and not blank.
    pub(super) async fn fetch(&mut self, at: u32, length: u32) {
        for attempt in 0..READS {
            if self.has_failed() || self.driver.read(at, self.chunk.first(length)).await.is_ok() {
                return;
            }
            if attempt % 2 == 1 {
                self.probe().await;
            }
        }
        self.has_met_unreadable = true;
        self.chunk.0.fill(0);
    }

    /// Fails if no mark of any page can be read. Then the fault is not in a word but in the driver.
    async fn probe(&mut self) {
        let mut at = self.range.start;
        while let Err(error) = self.driver.read(at, self.chunk.first(Self::SIZES.word)).await {
            let is_start = at.is_multiple_of(Self::SIZES.page);
            at = if is_start { Self::SIZES.end_mark(at) } else { at + Self::SIZES.word };
            if at == self.range.end {
                return self.fail(FlashError::Driver(error));
            }
        }
    }

    /// Reads into the chunk, and tells what that would be as a mark.
    pub(super) async fn glance(&mut self, at: u32, length: u32) -> Mark {
        self.fetch(at, length).await;
        Mark::of(self.chunk.first(length))
    }

    pub(super) async fn read_mark(&mut self, at: u32) -> Mark {
        self.glance(at, Self::SIZES.word).await
    }

    /// Writes the start of the chunk.
    pub(super) async fn program(&mut self, at: u32, length: u32) {
        if !self.has_failed() {
            let outcome = self.driver.write(at, self.chunk.first(length)).await;
            self.failure = outcome.err().map(FlashError::Driver);
        }
    }

    pub(super) async fn write_mark(&mut self, at: u32, mark: Mark) {
        self.chunk.0.fill(mark.byte());
        self.program(at, Self::SIZES.word).await;
    }

    pub(super) async fn write_header(&mut self, at: u32, header: Header) {
        self.chunk.0.fill(ERASED);
        header.write(&mut self.chunk.0);
        self.program(at, Self::SIZES.header()).await;
    }

    pub(super) async fn erase(&mut self, page: u32) {
        if !self.has_failed() {
            let outcome = self.driver.erase(page, page + Self::SIZES.page).await;
            self.failure = outcome.err().map(FlashError::Driver);
        }
    }

    /// Makes every page blank, and `last` last.
    pub(super) async fn wipe(&mut self, last: u32, is_forced: bool) {
        let mut page = last;
        loop {
            page = self.after(page);
            self.make_blank(page, is_forced).await;
            if page == last {
                return;
            }
        }
    }

    /// Erases a page unless all of it is blank. It `is_forced` after a failure and in a reset, since a
    /// word can look blank and still refuse a write.
    pub(super) async fn make_blank(&mut self, page: u32, is_forced: bool) {
        let (mut at, end) = (page, page + Self::SIZES.page);
        while at < end {
            let length = Self::SIZES.chunk().min(end - at);
            if is_forced || self.glance(at, length).await != Mark::Blank {
                return self.erase(page).await;
            }
            at += length;
        }
    }
}
