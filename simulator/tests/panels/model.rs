//! The models themselves, fed by hand: a model that accepts anything would prove nothing.

use embedded_hal::digital::OutputPin;
use embedded_hal::i2c::I2c;
use embedded_hal::spi::SpiDevice;
use monopage_backends::bus::Port;
use monopage_simulator::models::{Line, Module, Rig};

use crate::scene::showing;

/// Sends lines of a trace over SPI.
fn send(module: &Module, lines: &[&str]) {
    for line in lines {
        let hex = line.split(' ').skip(1).map(|byte| u8::from_str_radix(byte, 16).unwrap());
        module.pin(Line::A0).set_state(line.starts_with('D').into()).unwrap();
        module.spi().write(&hex.collect::<Vec<_>>()).unwrap();
    }
}

#[test]
fn the_ram_starts_as_noise() {
    let module = Module::new("12864c042").unwrap();
    send(&module, &["C 2f af"]);
    let lit = module.glass().to_string().matches('#').count();
    assert!((3500..4700).contains(&lit), "{lit}");
    assert!(module.violations()[0].contains("noise"));
}

#[test]
fn broken_rules_are_reported() {
    for (name, lines, violation) in [
        ("12864c042", &["C 81", "C 20"][..], "between 81 and its argument"),
        ("12864c042", &["C b9 10 00", "D 00"], "outside the RAM"),
        ("12864c042", &["C b0 18 04", "D 00"], "outside the RAM"),
        ("12864c042", &["C b0 18 03", "D 00 00"], "past the last column"),
        ("12864c042", &["C 27 81 3f"], "13.65 V"),
        ("12864c042", &["C fc"], "factory test"),
        ("12864c042", &["C f8 02"], "[f8, 02] is not a command"),
        ("12864c042", &["C 8d"], "not a command"),
        ("st7567", &["C ac"], "not a command"),
        ("sh1106", &["C 20"], "not a command"),
        ("ssd1306", &["C 20 00 b0 10 00", "D 00"], "page addressing"),
        ("ssd1306", &["C 2f b0 10 00", "D 00"], "scroll"),
        ("sh1106", &["C ad 8b"], "while the display was on"),
        ("sh1107", &["C 40"], "not a command"),
        ("sh1107", &["C 21 b0 10 00", "D 00"], "page addressing"),
        ("ssd1306-72x40", &["C ae ad 00 af"], "no reference"),
        ("uc1609", &["C 8a b0 10 00", "D 00"], "the page advanced"),
        ("uc1609", &["C c8"], "not a command"),
        ("pcd8544", &["C 21 0c"], "instruction set"),
        ("pcd8544", &["C 21 db"], "8.52 V"),
        ("pcd8544", &["C 40 d4", "D 00"], "outside the RAM"),
        ("st7920", &["C 30"], "neither a sync byte"),
        ("st7920", &["C f8 30 60"], "busy"),
        ("rscg12864b", &["C 10"], "only I2C"),
    ] {
        let rig = Rig::new(name).unwrap();
        send(rig.module(), lines);
        let violations = rig.module().violations();
        assert!(
            violations.iter().any(|found| found.contains(violation)),
            "{lines:?}: {violations:?}"
        );
    }
}

#[test]
fn each_kind_of_noise_shows() {
    for noise in [0xa1, 0xc0, 0xa7, 0xa5, 0x55, 0xae, 0x28, 0xe2] {
        let (rig, scene) = showing("12864c042");
        rig.module().inject(&[noise]);
        assert_ne!(rig.module().glass(), scene.picture(), "{noise:02x}");
    }
}

#[test]
fn an_ssd1306_fades_and_zooms() {
    for noise in [[0x23, 0x20], [0xd6, 0x01]] {
        let (rig, scene) = showing("ssd1306");
        rig.module().inject(&noise);
        assert_ne!(rig.module().glass(), scene.picture(), "{noise:02x?}");
    }
}

#[test]
fn an_ssd1306_turns_only_what_is_written_later() {
    let (rig, scene) = showing("ssd1306");
    send(rig.module(), &["C a0"]);
    assert_eq!(rig.module().glass(), scene.picture());
    send(rig.module(), &["C b2 10 00", "D 01"]);
    assert!(rig.module().glass().is_lit(127, 16));
}

#[test]
fn an_i2c_control_byte_may_cover_one_byte() {
    let rig = Rig::new("ssd1306-i2c").unwrap();
    rig.module().i2c().write(0x3c, &[0x80, 0xb1, 0x80, 0x10, 0x80, 0x03, 0x40, 1, 2]).unwrap();
    assert!(rig.module().glass().is_lit(3, 8) && rig.module().glass().is_lit(4, 9));
}

#[test]
fn a_hasty_strobe_and_a_bus_fight_are_reported() {
    let module = Module::new("cog12864c102-8080").unwrap();
    module.pin(Line::ChipSelect).set_low().unwrap();
    module.port().write(0).unwrap();
    module.pin(Line::Read).set_low().unwrap();
    module.pin(Line::Read).set_high().unwrap();
    let violations = module.violations();
    assert!(violations[0].contains("both drove") && violations[1].contains("220 ns"));
}
