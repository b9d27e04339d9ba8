//! What a write or an erase leaves when the power fails in it.

use super::ERASED;

/// How a [`RamFlash`](super::RamFlash) is left by the write or the erase in which its power fails.
/// How far that had come gives the size of the part, or the chance for each bit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Tear {
    /// The leading bytes are done, and the others are untouched.
    InOrder,
    /// The leading words are done, and the next has some of its bits.
    Leading,
    /// An erase has done the trailing part. A write is as for `Leading`.
    Trailing,
    /// Each bit has changed by chance.
    Scattered,
    /// An erase has programmed a part to zero, as many chips do first. A write is as for `Leading`.
    Zeroed,
    /// An erase has programmed all to zero, and bits have risen by chance. A write is as for `Scattered`.
    ZeroedAndScattered,
}

impl Tear {
    /// Every kind, for a test to go through.
    pub const ALL: &[Self] = &[
        Self::InOrder,
        Self::Leading,
        Self::Trailing,
        Self::Scattered,
        Self::Zeroed,
        Self::ZeroedAndScattered,
    ];

    /// Leaves `cells` as a write of `bytes` that was `cut` does.
    pub(super) fn write(self, cells: &mut [u8], bytes: &[u8], cut: Cut, dice: &mut Dice) {
        let (whole, length) = (cut.done / cut.word * cut.word, cells.len());
        for (index, (cell, byte)) in cells.iter_mut().zip(bytes).enumerate() {
            let reached = match self {
                Self::InOrder => all_if(index < cut.done),
                Self::Scattered | Self::ZeroedAndScattered => dice.bits(cut.done, length),
                _ if index / cut.word == cut.done / cut.word => dice.bits(1, 2),
                _ => all_if(index < whole),
            };
            *cell &= byte | !reached;
        }
    }

    pub(super) fn erase(self, cells: &mut [u8], Cut { done, word }: Cut, dice: &mut Dice) {
        let length = cells.len();
        // The part that is zeroed lies at the start, at the end or anywhere.
        let slack = length - done;
        let start = [0, slack, dice.below(slack)].get(dice.below(3)).copied().unwrap_or(0);
        for (index, cell) in cells.iter_mut().enumerate() {
            *cell = match self {
                Self::InOrder => *cell | all_if(index < done),
                Self::Leading if index / word == done / word => *cell | dice.bits(1, 2),
                Self::Leading => *cell | all_if(index < done),
                Self::Trailing => *cell | all_if(index >= slack),
                Self::Scattered => *cell | dice.bits(done, length),
                Self::Zeroed => *cell & !all_if((start..start + done).contains(&index)),
                Self::ZeroedAndScattered => dice.bits(done, length),
            };
        }
    }
}

/// How many bytes' worth were done, on a flash with words of this size.
#[derive(Clone, Copy)]
pub(super) struct Cut {
    pub done: usize,
    pub word: usize,
}

const fn all_if(condition: bool) -> u8 {
    if condition { ERASED } else { 0 }
}

/// A linear congruential generator, so that a seed gives the same tear everywhere.
#[derive(Clone, Debug)]
pub(super) struct Dice(pub u64);

impl Dice {
    pub fn below(&mut self, limit: usize) -> usize {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(0x9e37_79b9_7f4a_7c15);
        (((self.0 >> 32) * limit as u64) >> 32) as usize
    }

    /// A byte in which each bit is set with a chance of `part` in `whole`.
    fn bits(&mut self, part: usize, whole: usize) -> u8 {
        let (mut byte, mut bit) = (0, 0x80);
        while bit != 0 {
            byte |= bit & all_if(self.below(whole) < part);
            bit >>= 1;
        }
        byte
    }
}
