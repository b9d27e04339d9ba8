//! How much fits, and how much is read.

use embassy_futures::block_on;
use monopage_store::{Error, Flash, FlashError, RamFlash};
use monopage_widgets::menu::{Date, Ipv4, Picker, Time};
use monopage_widgets::settings::{Array, Flaw, check};

use super::drivers::{Bank, Chip, Firmware, Metered, key, numbers};
use super::*;

const FULL: Result<(), Error<FlashError<embedded_storage::nor_flash::NorFlashErrorKind>>> =
    Err(Error::Storage(FlashError::Full));

#[test]
fn a_full_store_refuses_without_erasing_and_what_it_holds_can_be_changed() {
    let mut flash = Metered::new(RamFlash::<2_048, 1_024, 32>::BLANK.write_once());
    assert_eq!(flash.storage().check(numbers(15), &Bank::default()), Ok(()));
    assert_eq!(flash.storage().check(numbers(16), &Bank::default()), FULL);

    let (mut store, mut bank, _) = power_up(numbers(16), &mut flash.storage());
    bank.0[..16].fill(1);
    for _ in 0..10 {
        assert_eq!(store.save(&mut flash.storage(), &bank), FULL);
    }
    assert_eq!(flash.erases, 0);
    for index in 0..15 {
        assert!(session(numbers(15), &mut flash.storage(), |bank| bank.0[index] = 2));
    }
    assert_eq!(power_up(numbers(15), &mut flash.storage()).1.0[..15], [2; 15]);
}

#[test]
fn a_range_that_passes_the_check_never_runs_full() {
    const LONGEST: usize = 5;
    let mut flash = Metered::new(RamFlash::<512, 128, 2>::BLANK);
    let longest = Bank([u16::MAX; 256]);
    let count = (1..).take_while(|&count| flash.storage().check(numbers(count), &longest).is_ok());
    let (keys, mut random) = (count.map(key).collect::<Vec<_>>(), fastrand::Rng::with_seed(1));
    assert_eq!(keys.len(), 18, "six in each page but the spare");
    for _ in 0..400 {
        let value = vec![random.alphabetic() as u8; random.usize(1..2 * LONGEST).min(LONGEST)];
        assert!(Firmware::Blocking.write(&mut flash, random.choice(&keys).unwrap(), &value));
    }
}

#[test]
fn the_check_knows_the_longest_value_of_each_stock_item() {
    #[derive(Default)]
    struct All {
        level: i16,
        on: bool,
        index: u8,
        time: (u8, u8, u8),
        date: (u16, u8, u8),
        address: [u8; 4],
        name: String<20>,
        curve: [i8; 3],
    }
    let level = || Number::new("", field!(All.level), -500..=9_000).decimals(1);
    for (item, longest) in [
        (leak(level().saved("a")), "-50.0"),
        (leak(level().decimals(4).by_digit().saved("a")), "-0.0500"),
        (leak(level().shown_as(|_, level| level).help("").saved("a")), "-0500."),
        (leak(Toggle::new("", field!(All.on)).saved("a")), "off"),
        (leak(Choice::new("", field!(All.index), &[(0, "A"), (1, "Über")]).saved("a")), "Über"),
        (leak(Picker::new("", field!(All.index), |_| 256, |_, _, _| {}).saved("a")), "255."),
        (leak(Time::new("", field!(All.time)).saved("a")), "23:59:59"),
        (leak(Date::new("", field!(All.date)).saved("a")), "2199-12-31"),
        (leak(Ipv4::new("", field!(All.address)).saved("a")), "255.255.255.255"),
        (leak(TextEntry::new("", field!(All.name)).saved("a")), "twenty bytes of text"),
        (leak(Array::new(field!(All.curve)).saved("a")), "-128,-128,-128"),
    ] {
        let mut told = vec![];
        monopage_widgets::settings::each_longest(&[item, item], &All::default(), |_, bytes| {
            told.push(bytes);
        });
        assert_eq!(told, [longest.len()], "{longest}");
    }
}

#[test]
fn a_value_that_can_outgrow_a_record_fails_the_check() {
    static LONG: Items<[u16; 84]> =
        &[&Array::new(Field::new(|s| *s, |s, new| *s = new)).saved("a")];
    static FITS: Items<[u16; 41]> =
        &[&Array::new(Field::new(|s| *s, |s, new| *s = new)).saved("a")];
    assert_eq!(check(LONG, &[0; 84]), Err(Flaw::TooLong("a")));
    let mut flash = <RamFlash>::BLANK;
    assert_eq!(flash.storage().check(LONG, &[0; 84]), Err(Error::Table(Flaw::TooLong("a"))));

    assert_eq!(flash.storage().check(FITS, &[0; 41]), Ok(()));
    let mut store = Store::new(FITS);
    assert_eq!(store.load(&mut flash.storage(), &mut [0; 41], |_, _| {}), Ok(()));
    assert_eq!(store.save(&mut flash.storage(), &[u16::MAX; 41]), Ok(()));
}

#[test]
fn a_word_that_is_too_large_is_named() {
    let mut flash = Flash::new(RamFlash::<8_192, 4_096, 256>::BLANK, 0..8_192);
    let outcome = Store::new(OVEN).load(&mut flash, &mut Oven::default(), |_, _| {});
    assert_eq!(outcome, Err(Error::Storage(FlashError::UnsupportedWriteSize)));
}

#[test]
fn records_of_a_program_and_of_later_versions_are_carried_along() {
    let mut flash = Metered::new(RamFlash::<1_024, 512, 4>::BLANK);
    for (first, rest) in [(7_u8, &[0xff; 200][..]), (0xa2, b"hashvalue")] {
        block_on(released::open(&mut flash).store_item(&mut [0; 256], &first, &rest)).unwrap();
    }
    for turn in 0..60 {
        assert!(Firmware::Blocking.write(&mut flash, &key(0), &[turn]));
    }
    assert!(flash.erases > 2);
    let mut value = [0; 256];
    assert_eq!(flash.storage().read_legacy(7, &mut value), Ok(Some(200)));
    assert_eq!(flash.storage().read_legacy(7, &mut value[..199]), Err(FlashError::Damaged));
    let later = block_on(released::open(&mut flash).fetch_item::<&[u8]>(&mut value, &0xa2_u8));
    assert_eq!(later, Ok(Some(&b"hashvalue"[..])));
}

/// Sets `count` numbers to `value`, and returns the reads and their bytes for the load and the save.
fn change_all(flash: &mut Metered<impl Chip>, count: usize, value: u16) -> [(usize, usize); 2] {
    let (mut store, mut bank) =
        (Store::new(numbers(count)).with_capacity::<256>(), Bank::default());
    (flash.reads, flash.bytes_read) = (0, 0);
    store.load(&mut flash.storage(), &mut bank, |_, _| {}).unwrap();
    let load = (std::mem::take(&mut flash.reads), std::mem::take(&mut flash.bytes_read));
    assert!(bank.0[..count].iter().all(|&number| number == value - 1));
    bank.0.fill(value);
    store.save(&mut flash.storage(), &bank).unwrap();
    [load, (flash.reads, flash.bytes_read)]
}

#[test]
fn four_times_the_settings_take_four_times_the_reads() {
    let [few, many] = [50, 200].map(|count| {
        let mut flash = Metered::new(<RamFlash>::BLANK);
        change_all(&mut flash, count, 1);
        change_all(&mut flash, count, 2)[0].0
    });
    assert!(many <= 4 * few, "{few} and {many}");
}

#[test]
fn a_full_sector_is_read_twice_for_a_load_and_once_for_a_save() {
    const SECTOR: usize = 128 << 10;
    let run = || {
        let mut flash = Metered::new(RamFlash::<{ 2 * SECTOR }, SECTOR>::BLANK);
        let (mut store, mut bank, _) = power_up(numbers(64), &mut flash.storage());
        // Records of 16 bytes, and room for 63 more.
        for value in 1..=127 {
            bank.0.fill(value);
            store.save(&mut flash.storage(), &bank).unwrap();
        }
        let [(_, load), (_, save)] = change_all(&mut flash, 32, 128);
        assert_eq!(flash.erases, 0);
        assert!(load <= 2 * SECTOR + 1_024 && save <= SECTOR, "{load} and {save}");
    };
    std::thread::Builder::new().stack_size(16 << 20).spawn(run).unwrap().join().unwrap();
}
