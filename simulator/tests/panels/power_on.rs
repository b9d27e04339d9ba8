//! Reset and `init`.

use std::time::Duration;

use monopage_backends::{
    Bias, Booster, Chip, Controller, Error, Panel, Power, Profile, bus, profiles,
};
use monopage_core::Backend;
use monopage_core::FlushError;
use monopage_simulator::Picture;
use monopage_simulator::models::{BusFault, Line, Module, Rig};

use crate::scene::{Scene, assert_shows, running, trace, wired};

const CONTROLLERS: [(&str, &Profile); 11] = [
    ("12864c042", &profiles::LCD_12864C042),
    ("cog12864c102", &profiles::COG12864C102),
    ("st7567", &profiles::ST7567),
    ("mini12864", &profiles::MINI12864),
    ("ssd1306", &profiles::SSD1306),
    ("ssd1309", &profiles::SSD1309),
    ("sh1106", &profiles::SH1106),
    ("ssd1306-72x40", &profiles::SSD1306_72X40),
    ("sh1107", &profiles::SH1107),
    ("uc1609", &profiles::UC1609),
    ("pcd8544", &profiles::PCD8544),
];

#[test]
fn every_panel_comes_on_blank() {
    for name in Rig::all_names() {
        let rig = Rig::new(&name).unwrap();
        assert_shows(rig.module(), &Picture::from_fn(rig.size(), |_, _| false), &name);
        assert_eq!(rig.module().registers()["display on"], 1, "{name}");
    }
}

#[test]
fn settings_come_before_power_and_the_display_comes_last() {
    let trace = trace(Rig::new("12864c042").unwrap().module());
    let settings = "C e3 a0 c8 40 a6 a2 26 81 1d f8 00 a4";
    assert_eq!(trace[..6], ["C e3 ae a5 e2", "C e3", "C ee ac 00", settings, "C 2f", "C b0 10 00"]);
    assert_eq!(
        trace[trace.len() - 3..],
        ["C b8 10 00", &format!("D{}", " 00".repeat(132)), "C af"]
    );
}

#[test]
fn a_stepped_power_up_waits_after_each_circuit() {
    let rig = Rig::new("cog12864c102").unwrap();
    assert_eq!(trace(rig.module())[4..7], ["C 2c", "C 2e", "C 2f"]);
    assert_eq!(rig.module().elapsed(), Duration::from_millis(1 + 1 + 3 * 50));
    let rig = Rig::new("st7567").unwrap();
    assert_eq!(trace(rig.module())[4..7], ["C 2c", "C 2e", "C 2f"]);
    assert_eq!(rig.module().elapsed(), Duration::from_millis(1 + 1 + 10 + 3 * 50));
}

#[test]
fn a_module_gets_the_time_that_its_sources_ask_for_before_the_first_byte() {
    for (name, profile, milliseconds) in [
        ("ssd1306", &profiles::SSD1306, 300),
        ("ssd1309", &profiles::SSD1309, 300),
        ("sh1106", &profiles::SH1106, 300),
        ("sh1107", &profiles::SH1107, 300),
        ("spi-8pin", &profiles::SPI_8PIN, 1 + 6),
    ] {
        let (module, mut panel) = wired(name, profile);
        module.fail_transfer(0, 0);
        panel.init(&mut module.delay()).unwrap_err();
        assert_eq!(module.elapsed(), Duration::from_millis(milliseconds), "{name}");
    }
}

#[test]
fn the_reset_pin_is_pulsed_for_the_profiles_times() {
    const BRIEF: Profile = profiles::LCD_12864C042.with_reset_us(2, 1);
    let (module, lcd) = wired("12864c042", &BRIEF);
    lcd.with_reset(module.pin(Line::Reset)).init(&mut module.delay()).unwrap();
    let expected = ["the reset pulse was shorter than 3 us", "a byte arrived during reset"];
    assert_eq!(module.violations(), expected);
}

#[test]
fn random_registers_and_no_reset_pin_end_as_a_cold_start_does() {
    for (name, profile) in CONTROLLERS {
        let cold = running(name, profile).0.registers();
        for seed in 0..6 {
            let (module, mut panel) = wired(name, profile);
            module.scramble_registers(seed);
            assert_ne!(module.registers(), cold);
            panel.init(&mut module.delay()).unwrap();
            let mut scene = Scene::new(profile.size());
            scene.flush(&mut panel);
            assert_eq!(module.registers(), cold, "{name}, seed {seed}");
            assert_eq!(module.glass(), scene.picture(), "{name}, seed {seed}");
        }
    }
}

#[test]
fn a_second_init_keeps_the_settings_and_brings_the_picture_back() {
    let (module, mut lcd, mut scene) = running("12864c042", &profiles::LCD_12864C042);
    lcd.set_flipped(true);
    lcd.set_inverse(true);
    lcd.init(&mut module.delay()).unwrap();
    scene.flush(&mut lcd);
    assert_shows(&module, &scene.seen(true, true, false), "");
}

#[test]
fn a_failed_init_is_reported_until_one_succeeds() {
    let transfers = Rig::new("cog12864c102").unwrap().module().take_trace().len();
    for n in 0..transfers {
        let (module, mut lcd) = wired("cog12864c102", &profiles::COG12864C102);
        let mut scene = Scene::new(module.glass().size());
        module.fail_transfer(n, n % 3);
        assert_eq!(lcd.init(&mut module.delay()), Err(Error::Bus(BusFault::Injected)));
        assert_eq!(scene.ui.flush(&mut lcd), Err(FlushError::Backend(Error::NotInitialized)));
        lcd.init(&mut module.delay()).unwrap();
        scene.flush(&mut lcd);
        assert_shows(&module, &scene.picture(), &format!("transfer {n}"));
    }
}

#[test]
fn a_bad_profile_is_refused_with_nothing_sent() {
    const LCD: Profile = profiles::LCD_12864C042;
    static BAD: [(Profile, Error<BusFault>); 16] = [
        (Profile::new(Controller::St7565r, 133, 64), Error::Geometry),
        (Profile::new(Controller::St7565r, 256 + 128, 64), Error::Geometry),
        (Profile::new(Controller::Ssd1306, 132, 64), Error::Geometry),
        (Profile::new(Controller::Sh1106, 128, 0), Error::Geometry),
        (LCD.with_columns(5, 0), Error::Geometry),
        (LCD.with_columns(0, 255), Error::Geometry),
        (Profile::new(Controller::St7565r, 128, 65), Error::Geometry),
        (Profile::new(Controller::Pcd8544, 84, 49), Error::Geometry),
        (Profile::for_chip(Chip::new(8, 1, 0).with_page(&[]), 8, 8), Error::OutOfRange),
        (profiles::SH1107.with_start_line(1), Error::Unsupported),
        (profiles::UC1609.with_ratio(1), Error::Unsupported),
        (LCD.with_ratio(8), Error::OutOfRange),
        (LCD.with_start_line(64), Error::OutOfRange),
        (profiles::ST7567.with_booster(Booster::X6), Error::Unsupported),
        (profiles::SSD1306.with_bias(Bias::Ninth), Error::Unsupported),
        (profiles::SH1106.with_power(Power::Internal), Error::Unsupported),
    ];
    for (profile, error) in &BAD {
        let (module, mut panel) = wired("12864c042", profile);
        panel.set_flipped(true);
        assert!(!panel.refresh(16));
        assert_eq!(panel.init(&mut module.delay()), Err(*error), "{profile:?}");
        assert_eq!(module.take_trace(), []);
        assert_eq!(Rig::with_profile(profile).err(), Some(*error));
        assert!(!profile.suits(profile.size().width, profile.size().height));
    }
}

#[test]
fn a_wrong_i2c_address_is_an_error() {
    for (address, error) in [(0x3d, Error::Bus(BusFault::NoAcknowledge)), (0xbc, Error::OutOfRange)]
    {
        let module = Module::new("ssd1306-i2c").unwrap();
        let mut oled = Panel::new(bus::I2c::new(module.i2c(), address), &profiles::SSD1306);
        assert_eq!(oled.init(&mut module.delay()), Err(error));
    }
}

#[test]
fn released_parts_work_in_a_new_driver() {
    let (module, lcd, mut scene) = running("12864c042", &profiles::LCD_12864C042);
    let (spi, a0) = lcd.release().0.release();
    assert_shows(&module, &scene.picture(), "released");
    let mut lcd = Panel::new(bus::Spi::new(spi, a0), &profiles::LCD_12864C042);
    lcd.init(&mut module.delay()).unwrap();
    scene.flush(&mut lcd);
    assert_shows(&module, &scene.picture(), "taken up again");
}
