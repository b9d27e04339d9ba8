//! Profiles and controllers that a user describes.

use monopage_backends::{Chip, Controller, Profile, profiles};
use monopage_core::Backend;
use monopage_simulator::models::Rig;

use crate::scene::{Scene, assert_shows, running, trace};

const MY_SH1106: Chip = Chip::new(132, 8, 0xe3)
    .with_start(&[0xe3, 0xae, 0xad, 0x8b], 0)
    .with_setup(&[0xd3, 0x00, 0xda, 0x12, 0xa4])
    .with_contrast(&[0x81, 0x00], 255)
    .with_inverse(0xa6, 0xa7)
    .with_directions([0xa0, 0xa1], [0xc0, 0xc8])
    .with_sleep(&[0xaf], &[0xae])
    .with_start_line(0x40)
    .with_last_row(0xa8);

#[test]
fn a_chip_from_outside_gets_settings_repair_and_refresh() {
    const MINE: Profile = Profile::for_chip(MY_SH1106, 128, 64)
        .with_columns(2, 2)
        .with_reversed_segments(true)
        .with_reversed_commons(true);
    let (module, mut oled, mut scene) = running("sh1106", &MINE);
    assert_shows(&module, &scene.picture(), "");
    oled.set_flipped(true);
    oled.set_inverse(true);
    oled.set_contrast(200);
    module.fail_transfer(0, 4);
    scene.ui.flush(&mut oled).unwrap_err();
    scene.flush(&mut oled);
    assert_eq!(module.registers()["contrast"], 200);
    assert_shows(&module, &scene.seen(true, true, false), "repaired");

    module.inject(&[0xae, 0xa5, 0x55, 0xa8, 0x10, 0xd3, 0x07]);
    module.scramble_ram(3);
    while !oled.refresh(40) {
        scene.flush(&mut oled);
    }
    scene.flush(&mut oled);
    assert_shows(&module, &scene.seen(true, true, false), "refreshed");
}

#[test]
fn a_page_may_be_an_argument() {
    const TALL: Profile =
        Profile::for_chip(Chip::new(160, 20, 0xe3).with_page(&[0xb0, 0x00]), 128, 128)
            .with_columns(16, 16);
    let (mut rig, mut scene) = (Rig::with_profile(&TALL).unwrap(), Scene::new(TALL.size()));
    scene.flush(&mut rig);
    rig.module().take_trace();
    scene.edit(|pages| [1, 100].into_iter().for_each(|x| pages[15 * 128 + x] = 0x5a));
    scene.flush(&mut rig);
    assert_eq!(trace(rig.module()), ["C b0 0f 11 01", "D 5a", "C b0 0f 17 04", "D 5a"]);
}

#[test]
fn extra_setup_follows_the_stock_one_at_start_and_in_each_refresh() {
    const SLOW: Profile = profiles::SSD1306.with_extra_setup(&[0xd5, 0x10]);
    let (module, mut oled, mut scene) = running("ssd1306", &SLOW);
    loop {
        assert_eq!((module.registers()["clock"], module.registers()["pump"]), (0x10, 1));
        let is_last = oled.refresh(200);
        scene.flush(&mut oled);
        if is_last {
            break;
        }
    }
    assert!(trace(&module).contains(&"C d5 10".to_owned()));
}

#[test]
fn a_rig_takes_any_profile() {
    static PROFILES: [Profile; 10] = [
        Profile::new(Controller::St7565r, 102, 48).with_columns(30, 0).with_contrast(9),
        Profile::new(Controller::St7567, 64, 32).with_reversed_segments(true).with_columns(32, 36),
        Profile::new(Controller::Ssd1306, 48, 64).with_columns(40, 40),
        Profile::new(Controller::Ssd1306, 96, 24).with_reversed_commons(false),
        Profile::new(Controller::Sh1107, 80, 128).with_columns(24, 24),
        Profile::new(Controller::Uc1609, 160, 32),
        profiles::COG12864C102,
        profiles::PCD8544.with_contrast(50),
        profiles::KS0108,
        Profile::for_chip(MY_SH1106, 100, 40),
    ];
    for profile in &PROFILES {
        let mut rig = Rig::with_profile(profile).unwrap();
        assert_eq!((rig.size(), rig.profile()), (profile.size(), Some(profile)));
        let contrast = rig.module().registers().get("contrast").copied();
        assert_eq!(contrast.unwrap_or(0), profile.contrast());
        let mut scene = Scene::new(rig.size());
        for (flipped, inverse, asleep) in
            [(false, false, false), (true, true, false), (true, true, true)]
        {
            rig.set_flipped(flipped);
            rig.set_inverse(inverse);
            rig.set_asleep(asleep);
            scene.change();
            scene.flush(&mut rig);
            let context = format!("{:?} {}", profile.controller(), profile.size());
            assert_shows(rig.module(), &scene.seen(flipped, inverse, asleep), &context);
        }
    }
}
