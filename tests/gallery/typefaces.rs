//! The proportional family, and how a theme chooses from it.

use std::collections::BTreeMap;

use monopage::prelude::*;
use monopage::{Rect, Typeface};

use crate::show;

static FACES: [&dyn Typeface; 5] =
    [&fonts::TEXT, &fonts::BOLD, &fonts::CAPTION, &fonts::TEXT_LATIN1, &fonts::BOLD_LATIN1];
static NUMERALS: [&dyn Typeface; 3] =
    [&fonts::NUMERALS_16, &fonts::NUMERALS_24, &fonts::NUMERALS_32];

const NUMERIC: &str = "0123456789+-.,:/°%ABCFGHJKLMNOPSVWΩabcdghiklmnprstxzµ";

fn drawn(character: char, font: &'static dyn Typeface) -> String {
    let label = Label::bound(|text: &String| text).font(font);
    show(24, 32, label, character.to_string()).picture().to_string()
}

fn assert_distinct(characters: impl Iterator<Item = char>, font: &'static dyn Typeface) {
    let mut seen = BTreeMap::new();
    for character in characters {
        assert!(font.contains(character), "{character} is missing");
        let twin = seen.insert(drawn(character, font), character);
        assert_eq!(twin, None, "{character} has a twin in the font of {} rows", font.height());
    }
}

#[test]
fn every_character_is_there_and_looks_like_no_other() {
    for font in FACES {
        assert_distinct((' '..='~').chain("°µΩ±←↑→↓".chars()), font);
    }
    for font in NUMERALS {
        assert_distinct(NUMERIC.chars(), font);
    }
}

#[test]
fn the_variants_have_latin_1() {
    for font in [&fonts::TEXT_LATIN1, &fonts::BOLD_LATIN1] {
        // A soft hyphen is not drawn.
        assert_distinct(('¡'..='ÿ').filter(|&character| character != '\u{ad}'), font);
    }
}

#[test]
fn digits_signs_and_the_figure_space_are_equally_wide() {
    for font in FACES.into_iter().chain(NUMERALS) {
        for digit in ('1'..='9').chain(['+', '-', '\u{2007}']) {
            assert_eq!(font.width(&digit.to_string()), font.width("0"), "{digit}");
        }
    }
}

#[test]
fn the_point_is_a_solid_square() {
    for font in FACES.into_iter().chain(NUMERALS) {
        let picture = drawn('.', font);
        let rows: Vec<_> = picture.lines().filter(|row| row.contains('#')).collect();
        assert!(
            rows.iter().all(|row| row.trim_matches('.') == "#".repeat(rows.len())),
            "{picture}"
        );
        assert!(!rows.is_empty());
    }
}

#[test]
fn a_theme_falls_back_on_its_own_fonts_for_what_the_family_lacks() {
    let theme = Theme::CRISP.with_font(&fonts::SMALL).with_title_font(&fonts::LARGE);
    assert_eq!(["SET", "Größe"].map(|text| theme.small_font(text).height()), [7, 8]);
    assert_eq!(
        ["4.7 kΩ", "On", "2 Räume"].map(|text| theme.large_font(text).height()),
        [16, 20, 20]
    );
    assert_eq!(Theme::CRISP.with_font(&fonts::SMALL).title_font().height(), 8);
}

#[test]
fn a_padded_readout_keeps_its_digits_in_place_in_any_font() {
    for font in FACES.into_iter().chain(NUMERALS).chain([&fonts::NORMAL as _]) {
        let readout = Readout::new(|value: &i32| *value).characters(4).unit("V").font(font);
        let mut screen = show(128, 32, readout, 1_234);
        let last_digit = Rect::new(3 * font.width("0"), 0, 64, 32);
        let before = screen.picture().region(last_digit);
        for value in [4, -14] {
            assert_eq!(screen.change(|shown| *shown = value).picture().region(last_digit), before);
        }
    }
}
