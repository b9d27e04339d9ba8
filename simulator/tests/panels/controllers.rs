//! The bytes and the times that are each controller's own, as their sources give them.

use std::time::Duration;

use embedded_hal::digital::OutputPin;
use monopage_backends::bus::{InvertedPin, Ks0108};
use monopage_backends::{Panel, profiles};
use monopage_core::{Backend, Span};
use monopage_simulator::models::{Line, Module, Rig};

use crate::scene::{Scene, assert_shows, running, showing, trace};

#[test]
fn each_panel_is_set_up_with_its_sources_values() {
    for (name, commands) in [
        ("ssd1306-96x16", &["a8 0f", "da 02", "81 af", "d9 f1", "db 20", "a1 c8"][..]),
        ("ssd1306-72x40", &["a8 27", "da 12", "81 af", "d9 22", "db 20", "ad 30"]),
        ("ssd1306-64x48", &["a8 2f", "da 12", "81 cf", "d9 22", "db 00"]),
        ("ssd1306-64x32", &["a8 1f", "da 12", "81 cf", "d9 22", "db 00"]),
        ("sh1107", &["a8 7f", "d3 60", "d5 51", "dc 00", "81 2f", "c0 a0"]),
        ("sh1107-128x128", &["a8 7f", "d3 00", "d5 50", "81 2f"]),
        ("uc1609", &["f1 3f", "2e eb 88 a1", "81 8f", " c4 "]),
        ("pcd8544", &["21 06 13", "21 c0"]),
        ("erc12864", &["a2 27 81 05"]),
        ("lm6059", &["a3 27 81 18"]),
        ("st7567-i2c", &["I 3f 00 e3 ae a5 e2", "a0 c8", "a2 25 81 20"]),
    ] {
        let start = trace(Rig::new(name).unwrap().module())[..4].join("\n");
        for command in commands {
            assert!(start.contains(command), "{name} lacks {command}:\n{start}");
        }
    }
}

#[test]
fn small_glass_starts_at_its_own_column_both_ways_up() {
    for (name, upright, flipped) in [
        ("ssd1306-96x16", "C b0 10 00", "C b0 12 00"),
        ("ssd1306-72x40", "C b0 11 0c", "C b0 11 0c"),
        ("ssd1306-64x48", "C b0 12 00", "C b0 12 00"),
        ("sh1107", "C b0 10 00", "C b0 10 00"),
    ] {
        let (mut rig, mut scene) = showing(name);
        scene.edit(|pages| pages[0] ^= 1);
        scene.flush(&mut rig);
        assert_eq!(trace(rig.module())[0], upright, "{name}");
        rig.set_flipped(true);
        scene.flush(&mut rig);
        assert_eq!(trace(rig.module())[1], flipped, "{name}");
    }
}

#[test]
fn a_pcd8544_is_always_left_in_its_basic_instruction_set() {
    let (module, mut lcd, mut scene) = running("pcd8544", &profiles::PCD8544);
    lcd.set_contrast(255);
    scene.edit(|pages| pages[84 + 70] = 0x5a);
    scene.flush(&mut lcd);
    assert_eq!(trace(&module), ["C 21 da 20 0c", "C 41 00 c6", "D 5a"]);
    assert_eq!(lcd.contrast(), 90);
    for (inverse, asleep, commands) in
        [(true, false, "C 20 0d"), (true, true, "C 24 09"), (false, true, "C 24 08")]
    {
        lcd.set_inverse(inverse);
        lcd.set_asleep(asleep);
        lcd.set_flipped(true);
        scene.flush(&mut lcd);
        assert_eq!(trace(&module), [commands]);
        assert_shows(&module, &scene.seen(false, inverse, asleep), commands);
    }
    lcd.set_contrast(1);
    scene.flush(&mut lcd);
    assert_eq!(trace(&module), ["C 21 81 24 08"], "it stays asleep");
}

#[test]
fn a_pcd8544_is_told_its_page_again_after_the_last_column() {
    let (module, mut lcd, mut scene) = running("pcd8544", &profiles::PCD8544);
    scene.edit(|pages| (pages[5], pages[83]) = (0x11, 0x22));
    let mut second = Span::new(0, 5, &[0x11]);
    second.same_page = true;
    [Span::new(0, 83, &[0x22]), second].into_iter().for_each(|span| lcd.write(span).unwrap());
    assert_shows(&module, &scene.picture(), "");
}

#[test]
fn a_uc1609_flips_with_one_command() {
    let (mut rig, mut scene) = showing("uc1609");
    rig.set_flipped(true);
    scene.flush(&mut rig);
    assert_eq!(trace(rig.module())[0], "C c2");
}

#[test]
fn a_span_across_the_middle_goes_to_both_ks0108s() {
    let (mut rig, mut scene) = showing("ks0108");
    let started = rig.module().elapsed();
    scene.edit(|pages| pages[128 + 62..128 + 65].copy_from_slice(&[1, 2, 3]));
    scene.flush(&mut rig);
    let expected = "CS1, C b9, CS2, C b9, CS1, C 7e, D 01 02, CS2, C 40, D 03";
    assert_eq!(trace(rig.module()).join(", "), expected);
    assert_eq!(rig.module().elapsed() - started, Duration::from_micros(7 * 61));
}

#[test]
fn a_ks0108_needs_its_busy_time_and_takes_selects_of_either_sense() {
    for (busy_us, works) in [(60, true), (12, false)] {
        let module = Module::new("ks0108").unwrap();
        // Twice inverted: once on the module, and once to make up for that.
        let select = |line| InvertedPin::new(InvertedPin::new(module.pin(line)));
        let (left, right) = (select(Line::ChipSelect), select(Line::SecondChipSelect));
        let (rs, e) = (module.pin(Line::A0), module.pin(Line::Read));
        let bus = Ks0108::new(module.port(), left, right, rs, e, module.delay());
        let mut lcd = Panel::new(bus.with_busy_us(busy_us), &profiles::KS0108);
        let mut scene = Scene::new(module.glass().size());
        lcd.init(&mut module.delay()).unwrap();
        scene.flush(&mut lcd);
        assert_eq!(module.glass() == scene.picture(), works);
        assert_eq!(module.violations().is_empty(), works);
    }
    let (rig, mut scene) = showing("12864c042");
    InvertedPin::new(rig.module().pin(Line::Reset)).set_high().unwrap();
    scene.edit(|pages| pages.fill(0));
    assert_eq!(rig.module().glass(), scene.picture(), "reset is low");
}

#[test]
fn three_wires_carry_nine_bits_for_each_byte() {
    let (mut rig, mut scene) = showing("ssd1306-3wire");
    scene.edit(|pages| pages[1] = 0xff);
    scene.flush(&mut rig);
    // 0 b0, 0 10, 0 01; then 1 ff.
    assert_eq!(trace(rig.module()), ["S 58 04 00 20", "S ff 80"]);
}
