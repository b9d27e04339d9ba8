//! What the thermostat remembers after a power cycle.

use std::cell::RefCell;
use std::rc::Rc;

use saved_settings::{Chip, Mode, Settings, power_up};

/// The start of the flash as the first version left it after five changes. The rest is erased.
const FIRST_VERSION: &[u8] = &[
    0x00, 0x00, 0x00, 0x00, 0x7d, 0x23, 0xfa, 0x25, 0x0a, 0x00, 0xbd, 0xed, 0x01, 0x9a, 0x03, 0x00,
    0x01, 0x04, 0x48, 0x61, 0x6c, 0x6c, 0x00, 0x00, 0xd9, 0x7d, 0xcb, 0x31, 0x0a, 0x00, 0xbd, 0xed,
    0x01, 0xa4, 0x03, 0x00, 0x01, 0x04, 0x48, 0x61, 0x6c, 0x6c, 0x00, 0x00, 0x11, 0x51, 0xc8, 0x59,
    0x0a, 0x00, 0xbd, 0xed, 0x01, 0xa4, 0x03, 0x01, 0x01, 0x04, 0x48, 0x61, 0x6c, 0x6c, 0x00, 0x00,
    0x08, 0x3a, 0xf8, 0xb6, 0x0a, 0x00, 0xbd, 0xed, 0x01, 0xa4, 0x03, 0x01, 0x00, 0x04, 0x48, 0x61,
    0x6c, 0x6c, 0x00, 0x00, 0xb0, 0x90, 0xbd, 0x6b, 0x0a, 0x00, 0xbd, 0xed, 0x01, 0xa4, 0x03, 0x01,
    0x00, 0x04, 0x49, 0x61, 0x6c, 0x6c, 0x00, 0x00,
];

fn first_versions_chip() -> Chip {
    Chip::new(std::array::from_fn(|index| FIRST_VERSION.get(index).copied().unwrap_or(0xff)))
}

fn changed(target: i16) -> Settings {
    Settings { target, mode: Mode::Cool, beep: false, room: "Iall".try_into().unwrap() }
}

#[test]
fn committed_settings_come_back() {
    let chip = Rc::new(RefCell::new(Chip::BLANK));
    let mut first = power_up(chip.clone());
    assert_eq!(first.state().settings, Settings::default());
    first.keys("select up select").assert_shows("Saved");
    first.keys(
        "down select down select down select down select up select select select select select",
    );
    assert_eq!(power_up(chip).assert_shows("Target 20.5 °C").state().settings, changed(205));
}

#[test]
fn an_edit_that_is_open_or_cancelled_writes_nothing() {
    let chip = Rc::new(RefCell::new(Chip::BLANK));
    power_up(chip.clone()).keys("select up back select up up wait:60000");
    assert_eq!(*chip.borrow(), Chip::BLANK);
}

#[test]
fn the_first_versions_record_is_imported_and_never_overrules_a_later_change() {
    let chip = Rc::new(RefCell::new(first_versions_chip()));
    assert_eq!(power_up(chip.clone()).state().settings, changed(210));
    // Down past the default, and often enough to go round both pages.
    for step in 1..=30 {
        power_up(chip.clone()).keys("select down select");
        assert_eq!(power_up(chip.clone()).state().settings, changed(210 - 5 * step));
    }
}

#[test]
fn an_import_that_the_power_cuts_short_is_finished_at_the_next_start() {
    for bytes in 0..100 {
        let chip = Rc::new(RefCell::new(first_versions_chip()));
        chip.borrow_mut().cut_power_after(Some(bytes));
        power_up(chip.clone());
        chip.borrow_mut().cut_power_after(None);
        assert_eq!(power_up(chip).state().settings, changed(210), "{bytes}");
    }
}

#[test]
fn the_user_is_told_of_a_failed_save() {
    let mut chip = Chip::BLANK;
    chip.cut_power_after(Some(0));
    power_up(Rc::new(RefCell::new(chip))).keys("select up select").assert_shows("Could not save");
}

#[test]
fn exploring_finds_nothing() {
    let build = || power_up(Rc::new(RefCell::new(first_versions_chip())));
    assert_eq!(monopage::simulator::explore(1, build), []);
}
