//! Wiring, and the settings that change at run time.

use monopage_backends::{Controller, Profile, TestPattern, profiles};
use monopage_core::{Backend, Rect, Ui};
use monopage_simulator::models::Rig;

use crate::scene::{Scene, assert_shows, bus_bytes, running, showing, trace};

#[test]
fn every_panel_shows_the_picture_and_its_changes() {
    for name in Rig::all_names() {
        let (mut rig, mut scene) = showing(&name);
        assert_shows(rig.module(), &scene.picture(), &name);
        scene.change();
        scene.flush(&mut rig);
        assert_shows(rig.module(), &scene.picture(), &name);
    }
}

#[test]
fn every_panel_flips_inverts_and_sleeps() {
    for name in Rig::all_names() {
        let (mut rig, mut scene) = showing(&name);
        // A Gray code, so that each step changes one setting.
        for bits in [1, 3, 2, 6, 7, 5, 4, 0] {
            let (flipped, inverse, asleep) = (bits & 1 != 0, bits & 2 != 0, bits & 4 != 0);
            rig.set_flipped(flipped);
            rig.set_inverse(inverse);
            rig.set_asleep(asleep);
            scene.change();
            scene.flush(&mut rig);
            assert_shows(rig.module(), &scene.seen(flipped, inverse, asleep), &name);
        }
    }
}

#[test]
fn a_span_is_one_address_and_one_data_transfer() {
    let (mut rig, mut scene) = showing("12864c042");
    scene.change();
    scene.flush(&mut rig);
    let expected = ["C b0 10 0e", "D 5a 5a 00 5a", "C 15 0a", "D 5a", "C b2 12 0c", "D 5a"];
    assert_eq!(trace(rig.module()), expected);
}

#[test]
fn an_unchanged_frame_or_setting_sends_nothing() {
    for name in Rig::all_names() {
        let (mut rig, mut scene) = showing(&name);
        rig.set_flipped(false);
        rig.set_inverse(false);
        rig.set_asleep(false);
        scene.flush(&mut rig);
        assert_eq!(rig.module().take_trace(), [], "{name}");
    }
}

#[test]
fn the_first_flush_is_one_full_frame() {
    for (name, bytes) in [("12864c042", 1048), ("dogm132", 540), ("ssd1306-i2c", 1080)] {
        let mut rig = Rig::new(name).unwrap();
        rig.module().take_trace();
        Scene::new(rig.size()).flush(&mut rig);
        assert_eq!(bus_bytes(rig.module()), bytes, "{name}");
    }
}

#[test]
fn glass_wired_from_line_32_needs_its_own_profile() {
    let (module, _, scene) = running("cog12864c102", &profiles::LCD_12864C042);
    let (glass, picture) = (module.glass(), scene.picture());
    assert_eq!(glass.region(Rect::new(0, 32, 127, 32)), picture.region(Rect::new(1, 0, 127, 32)));
}

#[test]
fn a_flip_moves_the_offset_and_sends_everything() {
    let (mut rig, mut scene) = showing("12864c042");
    rig.set_flipped(true);
    scene.flush(&mut rig);
    let trace = rig.module().take_trace();
    assert_eq!([trace[0].to_string(), trace[1].to_string()], ["C a1 c0", "C b0 10 04"]);
    assert_eq!(trace[1..].iter().map(|transfer| transfer.bytes().len()).sum::<usize>(), 1048);
}

#[test]
fn a_flip_is_exact_at_any_start_line() {
    const ROLLED: Profile = profiles::LCD_12864C042.with_start_line(5);
    let (module, mut lcd, mut scene) = running("12864c042", &ROLLED);
    let upright = module.glass();
    lcd.set_flipped(true);
    scene.flush(&mut lcd);
    // Turned about the row where this glass would have its top edge.
    let flipped = module.glass();
    for (x, y) in (0..128).flat_map(|x| (0..64).map(move |y| (x, y))) {
        assert_eq!(flipped.is_lit(x, y), upright.is_lit(127 - x, (63 - 10 - y).rem_euclid(64)));
    }
}

#[test]
fn an_sh1106_starts_two_columns_in() {
    let (mut rig, mut scene) = showing("sh1106-i2c");
    scene.edit(|pages| pages[14] = 0xff);
    scene.flush(&mut rig);
    assert_eq!(trace(rig.module()), ["I 3c 00 b0 11 00", "I 3c 40 ff"]);

    let (module, _, scene) = running("sh1106", &profiles::SSD1306);
    assert_ne!(module.glass(), scene.picture());
}

#[test]
fn a_setting_sends_only_its_own_command() {
    let (mut rig, mut scene) = showing("12864c042");
    let mut sent = |change: fn(&mut Rig)| {
        change(&mut rig);
        scene.flush(&mut rig);
        trace(rig.module())
    };
    assert_eq!(sent(|rig| rig.set_asleep(true)), ["C ae a5"]);
    assert_eq!(sent(|rig| rig.set_asleep(false)), ["C a4 af"]);
    assert_eq!(sent(|rig| rig.set_contrast(20)), ["C 81 14"]);
    assert_eq!(sent(|rig| rig.set_inverse(true)), ["C a7"]);
}

#[test]
fn an_adjusted_profile_survives_sleep_and_refresh() {
    const MINE: Profile = profiles::LCD_12864C042.with_ratio(5).with_contrast(42);
    let (module, mut lcd, mut scene) = running("12864c042", &MINE);
    for asleep in [true, false] {
        lcd.set_asleep(asleep);
        module.inject(&[0xe2]);
        while !lcd.refresh(200) {
            scene.flush(&mut lcd);
        }
        scene.flush(&mut lcd);
        let registers = module.registers();
        assert_eq!((registers["ratio"], registers["contrast"]), (5, 42));
        assert_shows(&module, &scene.seen(false, false, asleep), "");
    }
}

#[test]
fn contrast_never_wraps_or_overdrives_the_glass() {
    for name in &Rig::all_names() {
        let (mut rig, mut scene) = showing(name);
        if rig.profile().is_none_or(|profile| profile.max_contrast() == 0) {
            continue;
        }
        let levels = [0, 1, 43, 44, 55, 56, 63, 64, 128, 255].map(|contrast| {
            rig.set_contrast(contrast);
            scene.flush(&mut rig);
            rig.module().registers()["contrast"]
        });
        assert!(levels.is_sorted() && levels.starts_with(&[0, 1, 43]), "{name}: {levels:?}");
        assert_shows(rig.module(), &scene.picture(), name);
    }
}

#[test]
fn a_profile_can_cap_the_contrast() {
    const CAPPED: Profile =
        Profile::new(Controller::St7565r, 128, 64).with_contrast(50).with_max_contrast(30);
    let (module, mut lcd, _) = running("12864c042", &CAPPED);
    lcd.set_contrast(31);
    assert_eq!((module.registers()["contrast"], lcd.contrast(), lcd.max_contrast()), (30, 30, 30));
}

#[test]
fn the_test_pattern_shows_edges_corners_and_its_number() {
    let (mut rig, mut ui) = (Rig::new("cog12864c102").unwrap(), Ui::new(TestPattern::new()));
    let mut show = |number| {
        ui.update(&number, 0);
        ui.flush(&mut rig).unwrap();
        rig.module().glass()
    };
    let glass = show(42);
    let row = |x, y| glass.region(Rect::new(x, y, 19, 1)).to_string();
    assert_eq!([row(0, 0), row(109, 63)], ["###################\n"; 2]);
    assert_eq!([row(0, 3), row(109, 3)], ["#.###..............\n", "..........###.###.#\n"]);
    assert_eq!([row(0, 60), row(109, 60)], ["#.###.###.###.###..\n", "......###.###.###.#\n"]);
    assert_eq!([row(76, 26), row(76, 27)], [".#.#.#.#.#.#.......\n", "#.#.#.#.#.#........\n"]);
    assert_ne!(show(255), glass);
}

#[test]
fn an_unknown_name_lists_the_known_ones() {
    let message = Rig::new("hd44780").err().unwrap().to_string();
    assert!(message.contains("`hd44780`") && message.contains("12864c042, "), "{message}");
}
