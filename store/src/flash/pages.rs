//! Erasing, with precautions that sequential-storage does not take. It marks a page's start when it
//! begins to fill the page, and its end when the page is full.

use core::ops::Range;

use embedded_storage_async::nor_flash::NorFlash;

use super::FlashError;
use super::record::Buffer;

const ERASED: u8 = 0xff;

/// Which pages are erased.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Erase {
    All,
    /// Those that hold no setting and would spoil a save.
    Junk,
}

pub(super) async fn erase<F: NorFlash>(
    driver: &mut F,
    Range { start, end }: Range<u32>,
    what: Erase,
    Buffer(buffer): &mut Buffer,
) -> Result<(), FlashError<F::Error>> {
    let size = F::ERASE_SIZE as u32;
    let chunk = buffer.get_mut(..const { chunk_size::<F>() }).unwrap_or_default();
    let (mut page, mut not_full) = (start, None);
    while page < end {
        let (mut address, mut is_blank, mut is_begun, mut is_ended) = (page, true, false, false);
        while address < page + size {
            driver.read(address, chunk).await.map_err(FlashError::Driver)?;
            let edge = if address == page { 0 } else { chunk.len() - F::READ_SIZE };
            is_ended = is_mark(chunk.iter().skip(edge).take(F::READ_SIZE));
            is_begun |= address == page && is_ended;
            is_blank &= chunk.iter().all(|&byte| byte == ERASED);
            address += chunk.len() as u32;
        }
        // Its erase was cut short, and it would be taken for a blank one.
        if !is_begun && !is_blank {
            driver.erase(page, address).await.map_err(FlashError::Driver)?;
        }
        if !is_begun || !is_ended {
            not_full = Some(page);
        }
        page = address;
    }
    // No save leaves every page full, so those would be someone else's.
    if what == Erase::All || not_full.is_none() {
        // The oldest full page follows those that are not. Going on from there, a power cut cannot
        // bring back a value that was replaced.
        let last = not_full.unwrap_or(start);
        page = last;
        loop {
            page = if page + size == end { start } else { page + size };
            driver.erase(page, page + size).await.map_err(FlashError::Driver)?;
            if page == last {
                break;
            }
        }
    }
    Ok(())
}

/// The bytes that are read at a time. A page has two or more such chunks.
const fn chunk_size<F: NorFlash>() -> usize {
    let fits = F::ERASE_SIZE.is_multiple_of(64) && 32_usize.is_multiple_of(F::READ_SIZE);
    if fits { 32 } else { F::READ_SIZE }
}

/// As sequential-storage judges it, which allows for some wrong bits.
fn is_mark<'a>(bytes: impl Iterator<Item = &'a u8>) -> bool {
    bytes.map(|byte| byte.count_zeros()).sum::<u32>() >= 4
}
