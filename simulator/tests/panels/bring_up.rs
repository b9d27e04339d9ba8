//! Each row of the manual's table of symptoms: the symptom shows on a model, and the remedy ends it.

use monopage_backends::{Bias, Booster, Error, Panel, Power, Profile, bus, profiles};
use monopage_simulator::Picture;
use monopage_simulator::models::{Line, Module, Rig};

use crate::scene::{Scene, assert_shows, running};

const LCD: Profile = profiles::LCD_12864C042;

/// A symptom's row, and for each pixel of the glass the one of the picture that it shows.
type Symptom = (&'static str, fn(i32, i32) -> (i32, i32));

/// A module, the profile that is tried first, what that shows, and the remedy that the row names.
struct Case(fn() -> Module, &'static Profile, Symptom, &'static str, &'static Profile);

macro_rules! case {
    ($module:expr, $first:expr, $symptom:expr, $($remedy:tt)*) => {
        Case(|| $module, &const { $first }, $symptom, stringify!($($remedy)*), &const { $first.$($remedy)* })
    };
}

fn stock(name: &str) -> Module {
    Module::new(name).unwrap()
}

/// Glass that the catalog lacks, wired to suit `profile`.
fn suiting(profile: &'static Profile) -> Module {
    Rig::with_profile(profile).unwrap().module().clone()
}

fn row(symptom: &str) -> String {
    let manual = concat!(env!("CARGO_MANIFEST_DIR"), "/../docs/panels.md");
    let manual = std::fs::read_to_string(manual).unwrap();
    let row = manual.lines().find(|line| line.starts_with('|') && line.contains(symptom));
    row.unwrap_or_else(|| panic!("the manual has no row for `{symptom}`")).into()
}

/// Starts a driver on `module`, and returns the picture that it has sent.
fn show(module: &Module, profile: &'static Profile) -> Picture {
    let mut panel = Panel::new(bus::Spi::new(module.spi(), module.pin(Line::A0)), profile)
        .with_reset(module.pin(Line::Reset));
    panel.init(&mut module.delay()).unwrap();
    let mut scene = Scene::new(profile.size());
    scene.flush(&mut panel);
    scene.picture()
}

#[test]
fn each_misplaced_picture_is_put_right() {
    use profiles::{SH1107_128X128 as SQUARE, SSD1306, SSD1306_128X32};
    const MIRRORED: Symptom = ("mark at the top right", |x, y| (127 - x, y));
    const UPENDED: Symptom = ("mark at the bottom left", |x, y| (x, 63 - y));
    const TURNED: Symptom = ("mark at the bottom right", |x, y| (127 - x, 63 - y));
    const HALFWAY: Symptom = ("halfway down", |x, y| (x, (y + 32) % 64));
    const AT_32: Symptom = ("left edge is at column 32", |x, y| ((x + 128 - 32) % 128, y));
    const AT_96: Symptom = ("left edge is at column 96", |x, y| ((x + 128 - 96) % 128, y));
    let cases = [
        case!(
            stock("nhd-c12864"),
            LCD.with_reversed_commons(false),
            MIRRORED,
            with_reversed_segments(true).with_columns(4, 0)
        ),
        case!(
            stock("ssd1306"),
            SSD1306.with_reversed_segments(false),
            MIRRORED,
            with_reversed_segments(true)
        ),
        case!(
            stock("sh1107-128x128"),
            SQUARE.with_reversed_segments(true),
            MIRRORED,
            with_reversed_segments(false)
        ),
        case!(
            stock("12864c042"),
            LCD.with_reversed_commons(false),
            UPENDED,
            with_reversed_commons(true)
        ),
        case!(
            stock("nhd-c12864"),
            LCD,
            TURNED,
            with_reversed_segments(true).with_columns(4, 0).with_reversed_commons(false)
        ),
        case!(stock("lm6059"), LCD.with_columns(1, 3), HALFWAY, with_start_line(32)),
        case!(stock("12864c042"), LCD.with_start_line(32), HALFWAY, with_start_line(0)),
        case!(
            suiting(&const { SQUARE.with_extra_setup(&[0xd3, 0x20]) }),
            SQUARE,
            AT_32,
            with_extra_setup(&[0xd3, 0x20])
        ),
        case!(
            suiting(&const { SQUARE.with_extra_setup(&[0xd3, 0x60]) }),
            SQUARE,
            AT_96,
            with_extra_setup(&[0xd3, 0x60])
        ),
        case!(
            stock("ssd1306"),
            SSD1306.with_extra_setup(&[0xda, 0x02]),
            ("interleaved", |x, y| (x, y / 2 + y % 2 * 32)),
            with_extra_setup(&[0xda, 0x12])
        ),
        case!(
            stock("ssd1306-128x32"),
            SSD1306_128X32.with_extra_setup(&[0xda, 0x12]),
            ("interleaved", |x, y| (x, 2 * y - 31)),
            with_extra_setup(&[0xda, 0x02])
        ),
    ];
    for Case(module, first, (symptom, source), remedy, mended) in cases {
        let wrong = module();
        let picture = show(&wrong, first);
        let seen = Picture::from_fn(picture.size(), |x, y| {
            let (x, y) = source(x, y);
            y >= 0 && picture.is_lit(x, y)
        });
        assert_eq!(wrong.glass(), seen, "{symptom}");
        let right = module();
        show(&right, mended);
        assert_eq!(right.glass(), picture, "{symptom}");
        // Raw bytes have to be the manual's own.
        assert!(!remedy.contains("0x") || row(symptom).contains(remedy), "{remedy}");
        assert!(row(symptom).contains(remedy.split('(').next().unwrap()), "{remedy}");
    }
}

#[test]
fn a_picture_that_is_turned_can_be_flipped_instead() {
    let (module, mut lcd, mut scene) = running("nhd-c12864", &LCD);
    lcd.set_flipped(true);
    scene.flush(&mut lcd);
    assert_shows(&module, &scene.picture(), "");
}

#[test]
fn an_sh1106_taken_for_an_ssd1306_is_two_columns_out() {
    let module = stock("sh1106");
    let (picture, glass) = (show(&module, &profiles::SSD1306), module.glass());
    let mut pixels = (0..126).flat_map(|x| (0..64).map(move |y| (x, y)));
    assert!(pixels.all(|(x, y)| glass.is_lit(x, y) == picture.is_lit(x + 2, y)));
    let module = stock("sh1106");
    assert_shows(&module, &show(&module, &profiles::SH1106), "");
}

#[test]
fn a_missing_side_comes_back_upright_and_flipped() {
    let (module, _, scene) = running("dogm128", &profiles::NHD_C12864);
    assert_ne!(module.glass(), scene.picture());
    let (module, mut lcd, mut scene) =
        running("dogm128", &const { profiles::NHD_C12864.with_columns(0, 4) });
    assert_shows(&module, &scene.picture(), "upright");
    lcd.set_flipped(true);
    scene.flush(&mut lcd);
    assert_shows(&module, &scene.seen(true, false, false), "flipped");
}

#[test]
fn only_the_right_address_answers() {
    for (name, profile, address) in
        [("ssd1306-i2c", &profiles::SSD1306, 0x3c), ("st7567-i2c", &profiles::ST7567_I2C, 0x3f)]
    {
        let module = stock(name);
        let init =
            |at| Panel::new(bus::I2c::new(module.i2c(), at), profile).init(&mut module.delay());
        assert!(matches!(init(address ^ 2), Err(Error::Bus(_))));
        assert!(init(address).is_ok() && row("bus error").contains(&format!("{address:#x}")));
    }
}

/// The models have no shades, so the supply's remedies show only in the registers.
#[test]
fn each_remedy_for_the_supply_reaches_its_register() {
    static CASES: [(Profile, &str, u8); 7] = [
        (LCD.with_ratio(7), "ratio", 7),
        (LCD.with_ratio(5), "ratio", 5),
        (LCD.with_bias(Bias::Seventh), "bias", 1),
        (LCD.with_contrast(40), "contrast", 40),
        (LCD.with_power(Power::ExternalVout), "power", 0b011),
        (LCD.with_booster(Booster::X5), "booster", 1),
        (LCD.with_booster(Booster::X6), "booster", 3),
    ];
    for (profile, register, value) in &CASES {
        let module = stock("12864c042");
        show(&module, profile);
        assert_eq!(module.registers()[register], *value, "{register}");
    }
}

#[test]
fn a_gentler_start_takes_its_time_and_ends_in_the_same_picture() {
    let start = |profile| {
        let module = stock("12864c042");
        assert_shows(&module, &show(&module, profile), "");
        module.elapsed().as_millis()
    };
    assert_eq!(start(&const { LCD.with_power_step_ms(50) }), start(&LCD) + 150);
    assert_eq!(start(&const { LCD.with_reset_us(11_000, 16_000) }), start(&LCD) + 20);
}
