//! All that calls the driver. It is compiled twice: as it stands, and for a blocking driver without
//! `async` and `.await`, which makes plain functions of it.

mod reading;
mod survey;
mod words;
mod writing;

use core::ops::Range;

use super::{NorFlash, for_driver};
use crate::FlashError;
use crate::flash::ring::{CHUNK_BYTES, Sizes};

type Outcome<T, F> = Result<T, FlashError<<F as embedded_storage::nor_flash::ErrorType>::Error>>;

/// Drivers that use DMA need the alignment.
#[repr(align(4))]
struct Chunk([u8; CHUNK_BYTES]);

impl Chunk {
    fn first(&mut self, length: u32) -> &mut [u8] {
        self.0.get_mut(..length as usize).unwrap_or_default()
    }
}

/// The log, for the time of one request.
pub struct Log<'a, F: NorFlash> {
    driver: &'a mut F,
    range: Range<u32>,
    /// The first failure. From then on the driver is not called, so nothing is written or erased on
    /// the strength of a reading that failed, and only the end of a request has to look at it.
    failure: Option<FlashError<F::Error>>,
    /// A word could not be read since this was last cleared.
    has_met_unreadable: bool,
    /// The key that the request is about.
    key: u32,
    chunk: Chunk,
}

impl<'a, F: NorFlash> Log<'a, F> {
    pub const SIZES: Sizes = Sizes::new(F::READ_SIZE, F::WRITE_SIZE, F::ERASE_SIZE);

    pub fn open(driver: &'a mut F, range: &Range<u32>) -> Outcome<Self, F> {
        Self::SIZES.check_range(range, driver.capacity())?;
        let (range, chunk) = (range.clone(), Chunk([0; CHUNK_BYTES]));
        Ok(Self { driver, range, failure: None, has_met_unreadable: false, key: 0, chunk })
    }

    fn has_failed(&self) -> bool {
        self.failure.is_some()
    }

    fn fail(&mut self, error: FlashError<F::Error>) {
        self.failure.get_or_insert(error);
    }

    /// Ends a request, or one try at it.
    fn outcome(&mut self) -> Outcome<(), F> {
        self.failure.take().map_or(Ok(()), Err)
    }

    fn after(&self, page: u32) -> u32 {
        let next = page + Self::SIZES.page;
        if next == self.range.end { self.range.start } else { next }
    }

    fn before(&self, page: u32) -> u32 {
        (if page == self.range.start { self.range.end } else { page }) - Self::SIZES.page
    }
}
