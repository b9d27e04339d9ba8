mod tear;

pub use tear::Tear;

use core::ops::Range;

use embedded_storage::nor_flash::{
    ErrorType, NorFlash, NorFlashErrorKind, ReadNorFlash, check_erase, check_write,
};

use crate::Flash;
use tear::{Cut, Dice};

const ERASED: u8 = 0xff;

/// NOR flash in RAM, for tests: `BYTES` in erase pages of `PAGE`, written in words of `WORD`. Writing
/// only clears bits, and erasing sets them.
///
/// ```
/// use monopage_store::{RamFlash, Tear};
///
/// let mut chip = RamFlash::<4_096, 2_048, 8>::BLANK.with_ecc();
/// chip.set_tear(Tear::Scattered, 7);
/// chip.cut_power_after(Some(100));
/// ```
#[derive(Clone, Debug)]
pub struct RamFlash<const BYTES: usize = 8_192, const PAGE: usize = 4_096, const WORD: usize = 4> {
    bytes: [u8; BYTES],
    power_left: Option<usize>,
    /// The power has failed, and has not come back.
    is_off: bool,
    tear: Tear,
    dice: Dice,
    is_write_once: bool,
    has_ecc: bool,
    /// What the latest cut touched, which counts as written even where it looks blank.
    spent: Range<usize>,
    /// The addresses of the words that cannot be read.
    unreadable: [Option<u32>; 32],
}

impl<const BYTES: usize, const PAGE: usize, const WORD: usize> RamFlash<BYTES, PAGE, WORD> {
    /// As it comes from the factory.
    pub const BLANK: Self = Self::new([ERASED; BYTES]);

    /// A flash that holds `bytes`.
    pub const fn new(bytes: [u8; BYTES]) -> Self {
        Self {
            bytes,
            power_left: None,
            is_off: false,
            tear: Tear::InOrder,
            dice: Dice(0),
            is_write_once: false,
            has_ecc: false,
            spent: 0..0,
            unreadable: [None; 32],
        }
    }

    /// Has it refuse a write to a word that is not blank, or that a power cut has touched.
    #[must_use]
    pub const fn write_once(mut self) -> Self {
        self.is_write_once = true;
        self
    }

    /// As [`write_once`](Self::write_once), and each power cut also [spoils](Self::spoil) a word.
    #[must_use]
    pub const fn with_ecc(mut self) -> Self {
        self.has_ecc = true;
        self.write_once()
    }

    /// What it holds.
    pub const fn bytes(&self) -> &[u8; BYTES] {
        &self.bytes
    }

    /// Has the power fail after this many more bytes are written or erased. `None` brings it back.
    pub const fn cut_power_after(&mut self, bytes: Option<usize>) {
        (self.power_left, self.is_off) = (bytes, false);
    }

    /// Sets what a power cut leaves, in place of [`Tear::InOrder`]. The same seed leaves the same bits.
    pub const fn set_tear(&mut self, tear: Tear, seed: u64) {
        (self.tear, self.dice) = (tear, Dice(seed));
    }

    /// Has the word at `address` give a read error until its page is erased. It keeps up to 32 such.
    pub fn spoil(&mut self, address: u32) {
        if let Some(free) = self.unreadable.iter_mut().find(|word| word.is_none()) {
            *free = Some(address / WORD as u32 * WORD as u32);
        }
    }

    /// All of it as a storage.
    pub const fn storage(&mut self) -> Flash<&mut Self> {
        Flash::new(self, 0..BYTES as u32)
    }

    /// Draws the power for `length` bytes, and returns how far it lasted if it failed.
    fn draw(&mut self, length: usize) -> Result<Option<Cut>, NorFlashErrorKind> {
        let Some(left) = self.power_left else { return Ok(None) };
        if self.is_off {
            return Err(NorFlashErrorKind::Other);
        }
        (self.power_left, self.is_off) = (Some(left.saturating_sub(length)), left < length);
        Ok(self.is_off.then_some(Cut { done: left, word: WORD }))
    }

    fn is_unreadable(&self, range: &Range<usize>) -> bool {
        let mut words = self.unreadable.iter().flatten().map(|&word| word as usize);
        words.any(|word| overlap(range, &(word..word + WORD)))
    }

    fn fail(&mut self, spent: Range<usize>, torn: usize) -> Result<(), NorFlashErrorKind> {
        self.spent = spent;
        if self.has_ecc {
            self.spoil(torn as u32);
        }
        Err(NorFlashErrorKind::Other)
    }
}

fn overlap(one: &Range<usize>, other: &Range<usize>) -> bool {
    one.start.max(other.start) < one.end.min(other.end)
}

/// Two are equal if they read the same and have the same power left.
impl<const BYTES: usize, const PAGE: usize, const WORD: usize> PartialEq
    for RamFlash<BYTES, PAGE, WORD>
{
    fn eq(&self, other: &Self) -> bool {
        (&self.bytes, self.power_left, &self.unreadable)
            == (&other.bytes, other.power_left, &other.unreadable)
    }
}

impl<const BYTES: usize, const PAGE: usize, const WORD: usize> Eq for RamFlash<BYTES, PAGE, WORD> {}

impl<const BYTES: usize, const PAGE: usize, const WORD: usize> ErrorType
    for RamFlash<BYTES, PAGE, WORD>
{
    type Error = NorFlashErrorKind;
}

impl<const BYTES: usize, const PAGE: usize, const WORD: usize> ReadNorFlash
    for RamFlash<BYTES, PAGE, WORD>
{
    const READ_SIZE: usize = 1;

    fn read(&mut self, offset: u32, bytes: &mut [u8]) -> Result<(), Self::Error> {
        let range = offset as usize..(offset as usize).saturating_add(bytes.len());
        if self.is_unreadable(&range) {
            return Err(NorFlashErrorKind::Other);
        }
        bytes.copy_from_slice(self.bytes.get(range).ok_or(NorFlashErrorKind::OutOfBounds)?);
        Ok(())
    }

    fn capacity(&self) -> usize {
        BYTES
    }
}

impl<const BYTES: usize, const PAGE: usize, const WORD: usize> NorFlash
    for RamFlash<BYTES, PAGE, WORD>
{
    const WRITE_SIZE: usize = WORD;
    const ERASE_SIZE: usize = PAGE;

    fn erase(&mut self, from: u32, to: u32) -> Result<(), Self::Error> {
        check_erase(self, from, to)?;
        for start in (from as usize..to as usize).step_by(PAGE) {
            let (page, cut) = (start..start + PAGE, self.draw(PAGE)?);
            let cells = self.bytes.get_mut(page.clone()).unwrap_or_default();
            if let Some(cut) = cut {
                self.tear.erase(cells, cut, &mut self.dice);
                let torn = start + self.dice.below(PAGE);
                return self.fail(page, torn);
            }
            cells.fill(ERASED);
            for word in &mut self.unreadable {
                word.take_if(|&mut word| page.contains(&(word as usize)));
            }
            if overlap(&page, &self.spent) {
                self.spent = 0..0;
            }
        }
        Ok(())
    }

    fn write(&mut self, offset: u32, bytes: &[u8]) -> Result<(), Self::Error> {
        check_write(self, offset, bytes.len())?;
        let range = offset as usize..offset as usize + bytes.len();
        if self.is_write_once {
            let held = self.bytes.get(range.clone()).unwrap_or_default();
            let is_blank = held.iter().all(|&cell| cell == ERASED);
            if !is_blank || overlap(&range, &self.spent) || self.is_unreadable(&range) {
                return Err(NorFlashErrorKind::Other);
            }
        }
        let cut = self.draw(bytes.len())?;
        let cells = self.bytes.get_mut(range.clone()).unwrap_or_default();
        if let Some(cut) = cut {
            self.tear.write(cells, bytes, cut, &mut self.dice);
            return self.fail(range.clone(), range.start + cut.done);
        }
        cells.iter_mut().zip(bytes).for_each(|(cell, byte)| *cell &= byte);
        Ok(())
    }
}
