//! `RamFlash` tears and refuses as it says.

use embedded_storage::nor_flash::{NorFlash, ReadNorFlash};
use monopage_store::{RamFlash, Tear};

type Chip = RamFlash<512, 256, 8>;

/// A constant can be made of it, which takes a type that has nothing to drop.
const BLANK: &[u8; 512] = Chip::BLANK.bytes();

fn cut(mut chip: Chip, tear: Tear, bytes: usize) -> Chip {
    chip.set_tear(tear, 1);
    chip.cut_power_after(Some(bytes));
    chip
}

fn ones(bytes: &[u8]) -> u32 {
    bytes.iter().map(|byte| byte.count_ones()).sum()
}

#[test]
fn an_erase_that_is_cut_after_a_quarter_leaves_its_tear() {
    for &tear in Tear::ALL {
        let mut chip = cut(Chip::new([0x0f; 512]), tear, 64);
        assert!(chip.erase(0, 256).is_err() && chip.erase(256, 512).is_err());
        let (page, other) = chip.bytes().split_at(256);
        let count = |byte| page.iter().filter(|&&held| held == byte).count();
        let is_right = match tear {
            Tear::InOrder => page[..64] == BLANK[..64] && count(0x0f) == 192,
            Tear::Leading => page[..64] == BLANK[..64] && (184..192).contains(&count(0x0f)),
            Tear::Trailing => page[192..] == BLANK[..64] && count(0x0f) == 192,
            Tear::Scattered => (1_220..1_340).contains(&ones(page)) && count(0xff) < 8,
            Tear::Zeroed => count(0) == 64 && count(0x0f) == 192,
            _ => (450..570).contains(&ones(page)),
        };
        assert!(is_right && other == [0x0f; 256], "{tear:?} {page:x?}");
    }
}

#[test]
fn a_write_that_is_cut_leaves_leading_words_or_scattered_bits() {
    let torn = |tear| {
        let mut chip = cut(Chip::BLANK, tear, 12);
        assert!(chip.write(0, &[0; 24]).is_err());
        [0, 8, 16].map(|word| ones(&chip.bytes()[word..][..8]))
    };
    assert_eq!(torn(Tear::InOrder), [0, 32, 64]);
    assert!(matches!(torn(Tear::Leading), [0, 1..64, 64]));
    assert!(matches!(torn(Tear::Scattered), [1..64, 1..64, 1..64]));
}

#[test]
fn with_ecc_a_word_takes_one_write_and_a_torn_one_cannot_be_read_until_it_is_erased() {
    let mut chip = cut(Chip::BLANK.with_ecc(), Tear::InOrder, 8);
    assert!(chip.write(0, &[7; 24]).is_err());
    chip.cut_power_after(None);
    assert_eq!(
        [0, 8, 15, 16].map(|at| chip.read(at, &mut [0]).is_ok()),
        [true, false, false, true]
    );
    assert_eq!(
        [0, 8, 16, 24].map(|at| chip.write(at, &[0; 8]).is_ok()),
        [false, false, false, true]
    );
    assert!(chip.erase(0, 256).is_ok() && chip == Chip::BLANK && chip.write(16, &[0; 8]).is_ok());
}
