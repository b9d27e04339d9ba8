//! A copy of the picture for glass that takes it in rows, and not in the columns that spans hold.

use core::mem::replace;

/// `N` blocks of 8x8 pixels, page after page, and the rows of each that the glass still lacks.
#[derive(Debug)]
pub struct Blocks<const N: usize> {
    /// A bit for each row of each block.
    pub stale: [u8; N],
    /// Eight columns each, as words so that they can be turned four at a time.
    columns: [[u32; 2]; N],
}

impl<const N: usize> Blocks<N> {
    pub const DARK: Self = Self { stale: [0; N], columns: [[0; 2]; N] };

    /// Stores `bytes` from the column `start` on, counted through all pages. The rows that this
    /// changes go stale, and so do those in `lost`.
    pub fn load(&mut self, start: usize, mut bytes: &[u8], lost: u8) {
        let mut skipped = start % 8;
        for (block, stale) in self.columns.iter_mut().zip(&mut self.stale).skip(start / 8) {
            let (now, later) = bytes.split_at(bytes.len().min(8 - skipped));
            // A whole block that is aligned, as most are, goes four columns at a time.
            let changed = match bytemuck::try_from_bytes::<[u32; 2]>(now) {
                Ok(&[left, right]) => {
                    let old = replace(block, [left, right]);
                    let changed = old[0] ^ left | old[1] ^ right;
                    let changed = changed | changed >> 16;
                    (changed | changed >> 8) as u8
                }
                Err(_) => {
                    let columns = bytemuck::bytes_of_mut(block).get_mut(skipped..);
                    let columns = columns.unwrap_or_default().iter_mut().zip(now);
                    columns.fold(0, |changed, (old, &new)| changed | replace(old, new) ^ new)
                }
            };
            *stale |= changed | lost;
            if later.is_empty() {
                return;
            }
            (bytes, skipped) = (later, 0);
        }
    }

    /// A block's eight rows from the top, a byte each. Its left column is bit 0, or bit 7 if
    /// `mirrored`.
    pub fn rows(&self, block: usize, mirrored: bool) -> [u32; 2] {
        let [left, right] = self.columns.get(block).copied().unwrap_or_default().map(u32::from_le);
        let columns =
            if mirrored { [right.swap_bytes(), left.swap_bytes()] } else { [left, right] };
        transpose(columns).map(u32::to_le)
    }
}

/// Exchanges the bit and the byte of each pixel: within squares of 2, then of 4, then of 8.
fn transpose([low, high]: [u32; 2]) -> [u32; 2] {
    let exchange = |word: u32, mask: u32, distance: u32| {
        let differing = (word ^ word >> distance) & mask;
        word ^ differing ^ differing << distance
    };
    let within = |word| exchange(exchange(word, 0x00aa_00aa, 7), 0x0000_cccc, 14);
    let (low, high) = (within(low), within(high));
    let differing = (low >> 4 ^ high) & 0x0f0f_0f0f;
    [low ^ differing << 4, high ^ differing]
}

#[cfg(test)]
mod tests {
    use super::Blocks;

    #[test]
    fn each_pixel_lands_in_its_row() {
        for (x, y) in (0..8).flat_map(|x| (0..8).map(move |y| (x, y))) {
            let mut blocks = Blocks::<1>::DARK;
            blocks.load(x, &[1 << y], 0);
            let rows = |mirrored| u64::from_le_bytes(bytemuck::cast(blocks.rows(0, mirrored)));
            assert_eq!([rows(false), rows(true)], [1 << (8 * y + x), 1 << (8 * y + 7 - x)]);
        }
    }

    #[test]
    fn only_changed_and_lost_rows_go_stale() {
        let mut blocks = Blocks::<4>::DARK;
        blocks.load(6, &[0x01, 0x02, 0x80], 0);
        assert_eq!(core::mem::take(&mut blocks.stale), [0x03, 0x80, 0, 0]);
        blocks.load(6, &[0x01, 0x06, 0x80], 0);
        blocks.load(16, &[0; 8], 0xf0);
        assert_eq!(blocks.stale, [0x04, 0, 0xf0, 0]);
    }
}
