//! The example as its user sees it, and what its Chinese costs.

use embedded_graphics::pixelcolor::BinaryColor;
use languages::Thermostat;
use monopage::all::*;
use monopage_assets::{Assets, Font};
use u8g2_fonts::U8g2TextStyle;
use u8g2_fonts::fonts::{u8g2_font_wqy12_t_gb2312, u8g2_font_wqy16_t_gb2312};

fn powered_on() -> Simulator<Thermostat, impl Widget<Thermostat>> {
    Simulator::new(languages::ui(), Thermostat::new()).on_tick(Thermostat::tick)
}

fn set_to(language: &str) -> Simulator<Thermostat, impl Widget<Thermostat> + use<>> {
    let mut thermostat = powered_on();
    thermostat.wait(2_000).go_to("Language").press(Key::Select).go_to(language).press(Key::Select);
    thermostat
}

#[test]
fn the_logo_shows_first() {
    let top_of_the_page = ["..############...", ".#############.#.", ".#############.##"];
    powered_on()
        .assert_region(52, 9, &top_of_the_page)
        .assert_text(&[])
        .wait(1_500)
        .assert_shows("Thermostat");
}

#[test]
fn the_menu_changes_language() {
    for (language, row, line_height) in [
        ("English", "Target 21.5 °C", 12),
        ("Deutsch", "Lüfter Auto", 12),
        ("Русский", "Уставка 21.5 °C", 12),
        ("中文", "风速 自动", 12),
        ("中文大字", "风速 自动", 16),
    ] {
        let mut thermostat = set_to(language);
        thermostat.assert_shows(row).assert_fresh();
        assert_eq!(thermostat.state().theme().font().height(), line_height);
    }
}

#[test]
fn chinese_wraps_without_spaces() {
    set_to("中文").go_to("帮助").press(Key::Select).assert_text(&[
        "帮助",
        "转动旋钮选择，按下即",
        "可修改。",
    ]);
}

#[test]
fn every_text_fits_and_has_its_glyphs() {
    // It starts in the tightest language, and its keys reach the others.
    assert_eq!(explore(1, || set_to("中文大字")), []);
}

/// The bytes that `source` takes for the Chinese characters in `language`'s font.
fn chinese_bytes(language: &str, source: impl u8g2_fonts::Font) -> usize {
    let font = set_to(language).state().theme().font();
    let chinese = ('\u{2e80}'..='\u{ffff}').filter(|&character| font.contains(character));
    let source = Font::from_renderer(U8g2TextStyle::new(source, BinaryColor::On));
    let file = concat!(env!("CARGO_TARGET_TMPDIR"), "/chinese.rs");
    Assets::new().font("CHINESE", &source, chinese).write(file).unwrap();

    let generated = std::fs::read_to_string(file).unwrap();
    println!("{language}: {}", generated.lines().next().unwrap());
    generated.split(' ').skip_while(|&word| word != "Flash:").nth(1).unwrap().parse().unwrap()
}

#[test]
fn chinese_at_both_sizes_costs_under_4_kb() {
    let bytes = chinese_bytes("中文", u8g2_font_wqy12_t_gb2312)
        + chinese_bytes("中文大字", u8g2_font_wqy16_t_gb2312);
    assert!((1_000..4_000).contains(&bytes), "{bytes} bytes");
}
