//! Where pages and records lie in a range, and how many fit.

use core::ops::Range;

use monopage_widgets::menu::Items;
use monopage_widgets::settings::{check, each_longest};

use super::FlashError;
use super::record::{HEADER_BYTES, PREFIX_BYTES};
use crate::Error;

/// The most bytes in one call to the driver, and so in a word.
pub const CHUNK_BYTES: usize = 32;

/// The sizes of a driver, in bytes. A page has a word for a mark at each end, and records between.
#[derive(Clone, Copy)]
pub struct Sizes {
    pub word: u32,
    pub page: u32,
    is_supported: bool,
}

impl Sizes {
    pub const fn new(read: usize, write: usize, erase: usize) -> Self {
        let word = if read > write { read } else { write };
        let is_supported =
            word <= CHUNK_BYTES && word.is_multiple_of(read) && word.is_multiple_of(write);
        Self { word: word as u32, page: erase as u32, is_supported }
    }

    pub const fn padded(self, bytes: u32) -> u32 {
        bytes.div_ceil(self.word) * self.word
    }

    pub const fn header(self) -> u32 {
        self.padded(HEADER_BYTES as u32)
    }

    /// The whole words in a chunk.
    pub const fn chunk(self) -> u32 {
        CHUNK_BYTES as u32 / self.word * self.word
    }

    /// What a record takes that has `length` bytes after its header.
    pub const fn record(self, length: u32) -> u32 {
        self.header() + self.padded(length)
    }

    /// What a page has for records.
    pub const fn room(self) -> u32 {
        self.page.saturating_sub(2 * self.word)
    }

    /// What is left of that from an address between the marks on.
    pub const fn room_from(self, at: u32) -> u32 {
        self.page - self.word - at % self.page
    }

    pub const fn end_mark(self, page: u32) -> u32 {
        page + self.page - self.word
    }

    pub fn check_range<E>(self, range: &Range<u32>, capacity: usize) -> Result<(), FlashError<E>> {
        if !self.is_supported {
            return Err(FlashError::UnsupportedWriteSize);
        }
        let is_good = range.start.is_multiple_of(self.page)
            && range.end.is_multiple_of(self.page)
            && range.end.saturating_sub(range.start) > self.page
            && usize::try_from(range.end).is_ok_and(|end| end <= capacity)
            && self.room() > self.header();
        if is_good { Ok(()) } else { Err(FlashError::BadRange) }
    }

    /// Whether every setting of a table can have its longest value at once.
    pub fn check_table<S, E>(
        self,
        (range, capacity): (&Range<u32>, usize),
        items: Items<S>,
        state: &S,
    ) -> Result<(), Error<FlashError<E>>> {
        check(items, state).map_err(Error::Table)?;
        self.check_range(range, capacity).map_err(Error::Storage)?;
        let (mut total, mut largest) = (0, 0);
        each_longest(items, state, |_, longest| {
            let size = self.record((PREFIX_BYTES + longest) as u32);
            (total, largest) = (total + size, size.max(largest));
        });
        // A record is refused only if, in each page but the spare, the others leave a word too little.
        let pages = (range.end - range.start) / self.page - 1;
        match self.room().checked_sub(largest) {
            Some(beside) if total - largest < pages * (beside + self.word) => Ok(()),
            _ => Err(Error::Storage(FlashError::Full)),
        }
    }
}
