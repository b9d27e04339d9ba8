use monopage_store::RamFlash;

use super::*;

/// Adds `limit`, drops `name`, widens `target`, relabels, moves everything and reorders the options.
static NEWER: Items<Oven> = &[
    &Choice::new("Way", field!(Oven.mode), &[(7, "Fan"), (1, "Cool"), (0, "Heat")]).saved("mode"),
    &Number::new("Limit", field!(Oven.limit), 0..=100_000).saved("limit"),
    &Toggle::new("Sound", field!(Oven.beep)).names("Loud", "Mute").saved("beep"),
    &Number::new("Set point", field!(Oven.target), 0..=9_000).decimals(1).saved("target"),
];

#[test]
fn new_firmware_keeps_the_settings_that_it_still_has() {
    let mut flash = <RamFlash>::BLANK;
    assert!(session(OVEN, &mut flash.storage(), |s| (s.target, s.beep, s.mode) = (215, false, 1)));
    let (_, oven, problems) = power_up(NEWER, &mut flash.storage());
    assert_eq!(oven, Oven { target: 215, beep: false, mode: 1, ..Oven::default() });
    assert_eq!(problems, []);
}

#[test]
fn a_number_keeps_its_value_in_a_wider_type_with_more_decimals() {
    static FINER: Items<Oven> =
        &[&Number::new("Target", field!(Oven.limit), 0..=900_000).decimals(3).saved("target")];
    let mut flash = <RamFlash>::BLANK;
    assert!(session(OVEN, &mut flash.storage(), |s| s.target = 215));
    assert_eq!(power_up(FINER, &mut flash.storage()).1.limit, 21_500);
}

#[test]
fn going_back_and_forward_again_loses_nothing() {
    let mut flash = RamFlash::<512, 256>::BLANK;
    assert!(session(OVEN, &mut flash.storage(), |s| s.name = "Attic".try_into().unwrap()));
    assert!(session(NEWER, &mut flash.storage(), |s| (s.target, s.limit, s.mode) = (4_000, 9, 7)));

    let (_, oven, problems) = power_up(OVEN, &mut flash.storage());
    assert_eq!((oven.target, oven.mode, oven.name.as_str()), (200, 0, "Attic"));
    let refusals = [("target", Refusal::OutOfRange), ("mode", Refusal::NoSuchOption)];
    assert_eq!(problems, refusals.map(|(key, refusal)| (key, Problem::Refused(refusal))));
    // Enough saves to move every record to another page several times.
    for _ in 0..101 {
        assert!(session(OVEN, &mut flash.storage(), |s| s.beep ^= true));
    }

    let expected = Oven { target: 4_000, limit: 9, mode: 7, beep: false, ..Oven::default() };
    assert_eq!(power_up(NEWER, &mut flash.storage()).1, expected);
}

#[test]
fn the_format_is_the_one_in_the_manual() {
    let mut flash = <RamFlash>::BLANK;
    assert!(session(OVEN, &mut flash.storage(), |s| s.target = 215));
    let image = flash.bytes();
    assert_eq!(image[..4], [0; 4], "the page's mark");
    assert_eq!(image[12..21], *b"\xa1\x48\x88\x60\x3221.5");
    assert_eq!(image[4..12], [244, 228, 92, 35, 9, 0, 8, 239], "the length, 9, between checksums");
}
