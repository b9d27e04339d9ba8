//! The storing invariant: after a power cut each value is old or new, stays so, and saving goes on.
//!
//! `STORE_SEEDS=24` tries more histories.

use fastrand::Rng;
use monopage_store::{RamFlash, Tear};

use super::drivers::{Firmware, Metered, Touched, Values, key};
use super::*;

#[derive(Clone, Debug)]
enum Act {
    Write(usize, Vec<u8>),
    Reset,
}

/// One device's life.
#[derive(Clone)]
struct Device<const BYTES: usize, const PAGE: usize, const WORD: usize> {
    flash: Metered<RamFlash<BYTES, PAGE, WORD>>,
    keys: Vec<SettingKey>,
    /// What was last loaded or saved, and so has to stay.
    values: Values,
    /// The length of every value, or their limit if they `vary`. All fit at that length.
    length: usize,
    vary: bool,
    story: std::string::String,
}

impl<const BYTES: usize, const PAGE: usize, const WORD: usize> Device<BYTES, PAGE, WORD> {
    fn new(seed: u64, random: &mut Rng, is_plain: bool) -> Self {
        let chip = RamFlash::BLANK;
        let chips = [chip.clone(), chip.clone().write_once(), chip.with_ecc()];
        let chip = chips[if is_plain { 0 } else { seed as usize % 3 }].clone();
        let (length, vary) = (random.usize(3..12), random.bool());
        let size = 8_usize.next_multiple_of(WORD) + (5 + length).next_multiple_of(WORD);
        let (per_page, pages) = ((PAGE - 2 * WORD) / size, BYTES / PAGE - 1);
        let most = if vary { (per_page - 1) * pages + 1 } else { per_page * pages };
        let count = if random.bool() { most } else { random.usize(1..=most.min(4)) };
        let story = format!("{BYTES}/{PAGE}/{WORD}, seed {seed}:");
        let (keys, values) = ((0..count).map(key).collect(), vec![None; count]);
        Self { flash: Metered::new(chip), keys, values, length, vary, story }
    }

    fn choose(&self, random: &mut Rng) -> Act {
        // Some keys are written once, as a calibration is, and one all the time.
        let index = match self.values.iter().position(Option::is_none) {
            Some(missing) if random.u8(..4) > 0 => missing,
            _ if random.bool() => 0,
            _ => random.usize(..self.keys.len()),
        };
        let length = if self.vary { random.usize(..=self.length) } else { self.length };
        Act::Write(index, (0..length).map(|_| random.alphanumeric() as u8).collect())
    }

    fn run(&mut self, firmware: Firmware, act: &Act) -> bool {
        self.flash.steps.clear();
        match act {
            Act::Write(index, value) => firmware.write(&mut self.flash, &self.keys[*index], value),
            Act::Reset => firmware.clear(&mut self.flash),
        }
    }

    fn after(&self, act: &Act) -> Values {
        let mut values = self.values.clone();
        match act {
            Act::Write(index, value) => values[*index] = Some(value.clone()),
            Act::Reset => values.fill(None),
        }
        values
    }

    fn load(&mut self, firmware: Firmware) -> Values {
        firmware.load(&mut self.flash, &self.keys).expect(&self.story)
    }

    /// Does it with the power on.
    fn complete(&mut self, firmware: Firmware, act: &Act) {
        self.story += &format!("\n{firmware:?} {act:?}");
        assert!(self.run(firmware, act), "{}", self.story);
        self.values = self.after(act);
        assert_eq!(self.load(Firmware::Blocking), self.values, "{}", self.story);
    }

    /// The same, after which the release reads what today's firmware does.
    fn finish(&mut self, firmware: Firmware, act: &Act) {
        self.complete(firmware, act);
        assert_eq!(self.clone().load(Firmware::Released), self.values, "released: {}", self.story);
    }

    /// The device after a cut in each write and erase of `act`.
    fn cut_everywhere(&self, firmware: Firmware, act: &Act, random: &mut Rng) -> Vec<Self> {
        let mut trial = self.clone();
        trial.run(firmware, act);
        let (mut before, mut devices) = (0, vec![]);
        for &step in &trial.flash.steps {
            let one = [Tear::ALL[random.usize(..Tear::ALL.len())]];
            for &tear in if step == PAGE { Tear::ALL } else { &one } {
                // A tear that has barely begun leaves the most to be mistaken.
                let limit = if random.bool() { step } else { step.div_ceil(16) };
                let mut device = self.clone();
                device.flash.chip.set_tear(tear, random.u64(..));
                let bytes = before + random.usize(..limit);
                device.flash.chip.cut_power_after(Some(bytes));
                device.story += &format!("\n{firmware:?} {act:?} is cut at {bytes}, {tear:?}");
                device.run(firmware, act);
                device.flash.chip.cut_power_after(None);
                devices.push(device);
            }
            before += step;
        }
        devices
    }

    fn power_up_after(&mut self, act: &Act, firmware: Firmware) {
        let loaded = self.load(firmware);
        assert!(loaded == self.values || loaded == self.after(act), "{loaded:?}\n{}", self.story);
        self.values = loaded;
    }

    /// Whether two pages are open and have no key twice. The release leaves nothing that tells which
    /// of such a pair is the older.
    fn has_two_fresh_pages(&self) -> bool {
        let is_fresh = |page: &&[u8]| {
            let (header, mut rest, mut ids) = (WORD.max(8), &page[WORD..], vec![]);
            while let Some(id) = rest.get(header + 1..header + 5).filter(|_| rest[5] == 0) {
                ids.push(id);
                rest =
                    rest.get(header + usize::from(rest[4]).next_multiple_of(WORD)..).unwrap_or(&[]);
            }
            let is_unique = (0..ids.len()).all(|at| !ids[..at].contains(&ids[at]));
            ids.len() == self.values.iter().flatten().count() && is_unique && page[PAGE - 1] == 0xff
        };
        self.flash.chip.bytes().chunks(PAGE).filter(is_fresh).count() > 1
    }

    /// The release saves in between, and if it `has_released_cuts` it is the one that is cut first.
    fn live(seed: u64, has_released_cuts: bool) {
        let random = &mut Rng::with_seed(seed);
        let mut device = Self::new(seed, random, has_released_cuts);
        let today = [Firmware::Blocking, Firmware::Async][random.usize(..2)];
        for _ in 0..(3 * BYTES / (16 + 2 * WORD)).min(40) {
            let is_reset = !has_released_cuts && random.u8(..16) == 0;
            let act = if is_reset { Act::Reset } else { device.choose(random) };
            let firmware = if has_released_cuts { Firmware::Released } else { today };
            let mut cuts = device.cut_everywhere(firmware, &act, random);
            cuts.retain(|cut| !has_released_cuts || !cut.has_two_fresh_pages());
            for cut in &mut cuts {
                cut.power_up_after(&act, today);
            }
            if !cuts.is_empty() {
                // It is cut again in the recovery, up to three times.
                let mut cut = cuts.swap_remove(random.usize(..cuts.len()));
                for _ in 0..random.u8(1..4) {
                    let act = if random.u8(..16) == 0 { Act::Reset } else { cut.choose(random) };
                    let mut again = cut.cut_everywhere(today, &act, random);
                    again.iter_mut().for_each(|cut| cut.power_up_after(&act, today));
                    cut = random.choice(again).unwrap_or(cut);
                }
                cut.finish(today, &cut.choose(random));
                if random.u8(..4) == 0 {
                    device = cut;
                }
            }
            // The release cannot change a value in a full log, nor cope with a word that refuses.
            let mut released = device.clone();
            let is_released =
                !is_reset && random.u8(..4) == 0 && released.run(Firmware::Released, &act);
            device.finish(if is_released { Firmware::Released } else { today }, &act);
        }
    }
}

/// With one, the shapes of flash still share out the three kinds of chip among them.
fn seeds() -> std::ops::Range<u64> {
    0..std::env::var("STORE_SEEDS").map_or(1, |seeds| seeds.parse().unwrap())
}

fn each_shape(has_released_cuts: bool) {
    for seed in seeds() {
        Device::<192, 96, 1>::live(seed, has_released_cuts);
        Device::<192, 64, 2>::live(seed + 1_000, has_released_cuts);
        Device::<256, 128, 4>::live(seed + 2_000, has_released_cuts);
        Device::<320, 80, 8>::live(seed + 3_000, has_released_cuts);
        Device::<384, 128, 16>::live(seed + 4_000, has_released_cuts);
        Device::<640, 320, 32>::live(seed + 5_000, has_released_cuts);
    }
}

#[test]
fn no_power_cut_loses_or_changes_a_value() {
    each_shape(false);
}

#[test]
fn what_the_release_left_after_a_power_cut_opens_whole() {
    each_shape(true);
}

#[test]
fn an_unreadable_word_costs_at_most_its_record() {
    fn try_each_word<const BYTES: usize, const PAGE: usize, const WORD: usize>(seed: u64) {
        let random = &mut Rng::with_seed(seed);
        let mut device = Device::<BYTES, PAGE, WORD>::new(seed, random, false);
        for _ in 0..20 {
            device.finish(Firmware::Blocking, &device.choose(random));
        }
        // Also in a turnover that was cut short.
        let mut devices = vec![device.clone()];
        while devices.len() < 4 {
            let act = device.choose(random);
            let mut cuts = device.cut_everywhere(Firmware::Blocking, &act, random);
            if cuts.len() > Tear::ALL.len() {
                cuts.iter_mut().for_each(|cut| cut.power_up_after(&act, Firmware::Blocking));
                devices.extend(random.choose_multiple(cuts, 3));
            }
            device.finish(Firmware::Blocking, &act);
        }
        for (device, address) in devices.iter().flat_map(|device| {
            (0..BYTES as u32).step_by(WORD).map(move |address| (device, address))
        }) {
            let mut spoiled = device.clone();
            spoiled.flash.chip.spoil(address);
            spoiled.story += &format!("\n{address} cannot be read");
            spoiled.clone().finish(Firmware::Async, &Act::Reset);

            let act = spoiled.choose(random);
            assert!(spoiled.run(Firmware::Blocking, &act), "{}", spoiled.story);
            let loaded = spoiled.load(Firmware::Blocking);
            let lost = loaded.iter().zip(device.after(&act)).filter(|(is, was)| *is != was);
            assert!(lost.count() <= 1, "{}", spoiled.story);
            spoiled.values = loaded;
            spoiled.complete(Firmware::Blocking, &spoiled.choose(random));
        }
    }
    for seed in seeds() {
        try_each_word::<128, 64, 2>(seed);
        try_each_word::<256, 128, 8>(seed + 1_000);
        try_each_word::<384, 128, 16>(seed + 2_000);
    }
}

/// A device of four pages with room for four records each, which has made so many saves of two keys.
fn after_saves(count: usize) -> Device<320, 80, 4> {
    let mut device = Device::new(0, &mut Rng::with_seed(0), true);
    (device.keys, device.values) = (vec![key(0), key(1)], vec![None; 2]);
    (0..count).for_each(|turn| device.complete(Firmware::Blocking, &save_number(turn)));
    device
}

fn save_number(turn: usize) -> Act {
    Act::Write(usize::from(turn % 4 == 1), vec![turn as u8])
}

#[test]
fn a_page_whose_end_mark_refused_does_not_take_over_again() {
    let random = &mut Rng::with_seed(1);
    for (page, saves) in [(0, 4), (1, 8), (3, 16)] {
        let mut device = after_saves(saves);
        device.flash.touched = Some((page * 80 + 76, Touched::Refuses));
        let act = save_number(101);
        for mut cut in device.cut_everywhere(Firmware::Blocking, &act, random) {
            cut.power_up_after(&act, Firmware::Blocking);
            cut.finish(Firmware::Blocking, &save_number(102));
        }
    }
}

#[test]
fn a_page_whose_first_record_refused_leaves_no_gap_in_the_log() {
    let random = &mut Rng::with_seed(1);
    let mut device = after_saves(20);
    device.flash.touched = Some((84, Touched::Refuses));
    for act in (20..26).map(save_number) {
        for mut cut in device.cut_everywhere(Firmware::Blocking, &act, random) {
            cut.power_up_after(&act, Firmware::Blocking);
            for mut again in cut.cut_everywhere(Firmware::Blocking, &act, random) {
                again.power_up_after(&act, Firmware::Blocking);
            }
        }
        device.finish(Firmware::Blocking, &act);
    }
}

#[test]
fn a_reset_whose_notice_came_out_wrong_leaves_another() {
    let mut device = after_saves(7);
    device.flash.touched = Some((164, Touched::Garbles));
    for mut cut in device.cut_everywhere(Firmware::Blocking, &Act::Reset, &mut Rng::with_seed(1)) {
        cut.power_up_after(&Act::Reset, Firmware::Blocking);
    }
}

#[test]
fn a_start_mark_that_came_out_wrong_is_written_anew() {
    let mut device = Device::<160, 80, 4>::new(0, &mut Rng::with_seed(0), true);
    (device.keys, device.values) = (vec![key(0), key(1)], vec![None; 2]);
    (0..4).for_each(|turn| device.complete(Firmware::Blocking, &save_number(turn)));
    device.flash.touched = Some((80, Touched::Garbles));
    let (act, mut trial) = (save_number(5), device.clone());
    trial.run(Firmware::Blocking, &act);
    // The last erase spares one record of each key, so only the lap tells the two pages apart.
    device.flash.chip.set_tear(Tear::Trailing, 0);
    device.flash.chip.cut_power_after(Some(trial.flash.steps.iter().sum::<usize>() - 36));
    device.run(Firmware::Blocking, &act);
    device.flash.chip.cut_power_after(None);
    device.power_up_after(&act, Firmware::Blocking);
}

#[test]
fn a_driver_that_fails_for_a_while_loses_nothing() {
    let faults: [fn(usize) -> bool; 4] = [
        |read| read % 2 == 0,
        |read| read % 7 < 3,
        |read| (60..90).contains(&read),
        |read| read > 40,
    ];
    for fails in faults {
        let random = &mut Rng::with_seed(1);
        let mut device = Device::<256, 128, 4>::new(0, random, true);
        for _ in 0..40 {
            let act = device.choose(random);
            (device.flash.fails, device.flash.reads) = (fails, 0);
            device.run(Firmware::Blocking, &act);
            device.flash.fails = |_| false;
            device.power_up_after(&act, Firmware::Blocking);
            device.finish(Firmware::Blocking, &device.choose(random));
        }
    }
}

#[test]
fn a_worn_cell_is_written_around() {
    for stuck in (0..256).step_by(3).map(|address| (address, address % 2 == 0)) {
        let random = &mut Rng::with_seed(stuck.0.into());
        let mut device = Device::<256, 128, 4>::new(0, random, true);
        device.keys.truncate(2);
        device.values.truncate(2);
        (device.flash.stuck, device.story) = (Some(stuck), format!("{stuck:?}"));
        for _ in 0..20 {
            device.complete(Firmware::Blocking, &device.choose(random));
        }
    }
}
