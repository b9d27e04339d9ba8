use monopage_backends::input::{Binding, Ladder};
use monopage_core::Key::{self, *};
use monopage_core::Phase;

/// The keys that go down for these readings, each of which lasts that many milliseconds.
fn keys(spells: &[(u16, u32)]) -> Vec<Key> {
    let mut ladder = Ladder::new(1_023, [300, 0, 600], [Up, Down, Select].map(Binding::new));
    let spells = [(1_023, 50)].iter().chain(spells);
    let readings = spells.flat_map(|&(reading, time)| [reading].repeat(time as usize));
    let presses = (0..).zip(readings).filter_map(|(now, reading)| ladder.scan(reading, now));
    presses.filter(|press| press.phase() == Phase::Pressed).map(|press| press.key()).collect()
}

#[test]
fn a_reading_counts_within_a_third_of_the_way_to_the_next_level() {
    let key = |reading| keys(&[(reading, 50)]).pop();
    assert_eq!([0, 100, 101, 199].map(key), [Some(Down), Some(Down), None, None]);
    assert_eq!([200, 400, 401, 500].map(key), [Some(Up), Some(Up), None, Some(Select)]);
    assert_eq!([741, 742, 1_023, u16::MAX].map(key), [Some(Select), None, None, None]);
}

#[test]
fn the_levels_that_the_voltage_passes_on_its_way_give_nothing() {
    let fall_and_rise = [(600, 3), (300, 3), (0, 80), (300, 8), (600, 15), (1_023, 50)];
    assert_eq!(keys(&fall_and_rise), [Down]);
}

#[test]
fn noise_around_a_level_is_one_press() {
    assert_eq!(keys(&[(280, 1), (330, 1)].repeat(100)), [Up]);
}
