//! Flash that is full, worn, full of junk or losing its power.

use embassy_futures::block_on;
use embedded_storage::nor_flash::{ErrorType, NorFlash, NorFlashErrorKind, ReadNorFlash};
use monopage_store::{Error, Flash, FlashError, RamFlash};

use super::*;

fn version(number: i16) -> Oven {
    let name = format!("Oven {number}").as_str().try_into().unwrap();
    Oven { target: 50 + number, mode: number as u8 % 2, name, ..Oven::default() }
}

fn assert_each_is_either(loaded: &Oven, one: &Oven, other: &Oven, when: &str) {
    assert!([one.target, other.target].contains(&loaded.target), "{when}: {loaded:?}");
    assert!([one.mode, other.mode].contains(&loaded.mode), "{when}: {loaded:?}");
    assert!([&one.name, &other.name].contains(&&loaded.name), "{when}: {loaded:?}");
}

/// Cuts the power at each byte of `act`, on flashes that go round all their pages.
fn cut_everywhere<const BYTES: usize>(act: impl Fn(&mut RamFlash<BYTES, 128>) -> bool, new: &Oven) {
    let mut before = RamFlash::<BYTES, 128>::BLANK;
    for number in 0..12 {
        let old = version(number);
        assert!(session(OVEN, &mut before.storage(), |s| *s = old.clone()));
        for bytes in 0.. {
            let (mut flash, when) = (before.clone(), format!("save {number}, byte {bytes}"));
            flash.cut_power_after(Some(bytes));
            let finished = act(&mut flash);
            flash.cut_power_after(None);
            let loaded = power_up(OVEN, &mut flash.storage()).1;
            assert_each_is_either(&loaded, if finished { new } else { &old }, new, &when);

            // What the cut left behind must not spoil later saves, or come back.
            assert!(session(OVEN, &mut flash.storage(), |s| s.beep = false), "{when}");
            assert_eq!(
                power_up(OVEN, &mut flash.storage()).1,
                Oven { beep: false, ..loaded },
                "{when}"
            );
            if finished {
                break;
            }
        }
    }
}

#[test]
fn a_power_cut_at_any_byte_of_a_save_leaves_each_setting_old_or_new() {
    let new = version(201);
    cut_everywhere::<256>(|flash| session(OVEN, &mut flash.storage(), |s| *s = new.clone()), &new);
    cut_everywhere::<384>(|flash| session(OVEN, &mut flash.storage(), |s| *s = new.clone()), &new);
}

#[test]
fn a_power_cut_in_a_factory_reset_never_brings_back_an_older_value() {
    let new = Oven::default();
    cut_everywhere::<512>(|flash| Store::new(OVEN).reset(&mut flash.storage(), &new).is_ok(), &new);
}

#[test]
fn a_record_of_any_length_is_saved_or_refused_and_erases_nothing() {
    // A page has 248 bytes for records. The three others take 56, and this one 13 and its value.
    for length in 0..=MAX_VALUE + 10 {
        let mut flash = RamFlash::<512, 256>::BLANK;
        assert!(session(OVEN, &mut flash.storage(), |s| *s = version(1)));
        let outcome =
            block_on(flash.storage().write(&SettingKey::new("long"), &vec![b'x'; length]));
        assert_eq!(outcome, if length <= 179 { Ok(()) } else { Err(FlashError::Full) }, "{length}");
        assert_eq!(power_up(OVEN, &mut flash.storage()).1, version(1), "{length}");
    }
}

#[test]
fn the_longest_value_fits_a_page_of_the_usual_size() {
    let (mut flash, mut read) = (<RamFlash>::BLANK, [0; MAX_VALUE]);
    assert_eq!(
        block_on(flash.storage().write(&SettingKey::new("long"), &[b'x'; MAX_VALUE])),
        Ok(())
    );
    assert_eq!(
        block_on(flash.storage().read(&SettingKey::new("LONG"), &mut read)),
        Ok(Some(MAX_VALUE))
    );
    assert_eq!(read, [b'x'; MAX_VALUE]);
}

#[test]
fn junk_gives_the_defaults_and_can_be_used() {
    for seed in 0..300 {
        let mut random = fastrand::Rng::with_seed(seed);
        let bytes = std::array::from_fn(|_| if seed == 0 { 0 } else { random.u8(..) });
        let mut flash = RamFlash::<1_024, 256>::new(bytes);
        assert_eq!(power_up(OVEN, &mut flash.storage()).1, Oven::default(), "seed {seed}");
        for number in 0..15 {
            assert!(session(OVEN, &mut flash.storage(), |s| *s = version(number)), "seed {seed}");
            assert_eq!(power_up(OVEN, &mut flash.storage()).1, version(number), "seed {seed}");
        }
    }
}

#[test]
fn a_flipped_bit_costs_at_most_one_setting_and_never_invents_a_value() {
    let mut intact = RamFlash::<256, 128>::BLANK;
    assert!(session(OVEN, &mut intact.storage(), |s| *s = version(1)));
    for bit in 0..8 * intact.bytes().len() {
        let mut bytes = *intact.bytes();
        bytes[bit / 8] ^= 1 << (bit % 8);
        let mut flash = RamFlash::<256, 128>::new(bytes);
        let (loaded, saved) = (power_up(OVEN, &mut flash.storage()).1, version(1));
        assert_each_is_either(&loaded, &saved, &Oven::default(), &format!("bit {bit}"));
        let kept =
            [loaded.target == saved.target, loaded.mode == saved.mode, loaded.name == saved.name];
        assert!(kept.iter().filter(|&&kept| !kept).count() <= 1, "bit {bit}");
        assert!(session(OVEN, &mut flash.storage(), |s| *s = version(3)), "bit {bit}");
        assert_eq!(power_up(OVEN, &mut flash.storage()).1, version(3), "bit {bit}");
    }
}

/// The first record reads right only every third time, as a half-written cell may.
struct Weak<'a>(&'a mut RamFlash, u32);

impl ErrorType for Weak<'_> {
    type Error = NorFlashErrorKind;
}

impl ReadNorFlash for Weak<'_> {
    const READ_SIZE: usize = 1;

    fn read(&mut self, offset: u32, bytes: &mut [u8]) -> Result<(), Self::Error> {
        self.0.read(offset, bytes)?;
        if offset == 12 {
            bytes[0] ^= u8::from(!self.1.is_multiple_of(3));
            self.1 += 1;
        }
        Ok(())
    }

    fn capacity(&self) -> usize {
        self.0.capacity()
    }
}

impl NorFlash for Weak<'_> {
    const WRITE_SIZE: usize = 4;
    const ERASE_SIZE: usize = 4_096;

    fn erase(&mut self, _: u32, _: u32) -> Result<(), Self::Error> {
        panic!("settings would be lost")
    }

    fn write(&mut self, offset: u32, bytes: &[u8]) -> Result<(), Self::Error> {
        self.0.write(offset, bytes)
    }
}

#[test]
fn a_record_that_reads_differently_each_time_is_replaced_and_the_others_stay() {
    let mut flash = <RamFlash>::BLANK;
    assert!(session(OVEN, &mut flash.storage(), |s| *s = version(1)));
    let mut weak = Flash::new(Weak(&mut flash, 0), 0..8_192);
    assert_eq!(
        block_on(weak.read(&SettingKey::new("target"), &mut [0; MAX_VALUE])),
        Err(FlashError::Damaged)
    );
    assert_eq!(block_on(weak.write(&SettingKey::new("target"), b"9.9")), Ok(()));
    assert_eq!(power_up(OVEN, &mut flash.storage()).1, Oven { target: 99, ..version(1) });
}

#[test]
fn the_error_of_a_driver_comes_back() {
    let mut flash = <RamFlash>::BLANK;
    flash.cut_power_after(Some(6));
    let outcome = block_on(flash.storage().write(&SettingKey::new("target"), b"9.9"));
    assert_eq!(outcome, Err(FlashError::Driver(NorFlashErrorKind::Other)));
}

#[test]
#[expect(clippy::reversed_empty_ranges, reason = "it is one of the mistakes")]
fn a_wrong_range_is_an_error() {
    for range in [0..256, 1..513, 0..2_048, 512..0] {
        let mut flash = Flash::new(RamFlash::<1_024, 256>::BLANK, range);
        let outcome = Store::new(OVEN).load(&mut flash, &mut Oven::default(), |_, _| {});
        assert_eq!(outcome, Err(Error::Storage(FlashError::BadRange)));
    }
}
