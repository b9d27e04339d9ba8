//! The proportional family, and how a theme chooses from it.

use std::collections::BTreeMap;
use std::ops::Range;

use monopage::prelude::*;
use monopage::simulator::{Picture, explore};
use monopage::{Rect, Typeface};

use crate::{lit_in_column, show, themed};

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

/// The lit pixels, from the first of them.
fn ink(picture: &Picture, columns: Range<i32>) -> Vec<(i32, i32)> {
    let all = columns.flat_map(|x| (0..32).map(move |y| (x, y)));
    let lit: Vec<_> = all.filter(|&(x, y)| picture.is_lit(x, y)).collect();
    lit.iter().map(|&(x, y)| (x - lit[0].0, y - lit[0].1)).collect()
}

#[test]
fn a_letter_that_the_numerals_lack_is_the_themes_on_their_baseline() {
    let themes: [fn(&i32) -> &'static Theme; 3] =
        [|_| &Theme::DEFAULT, |_| &Theme::COMPACT, |_| &Theme::CRISP];
    for (font, theme) in NUMERALS.into_iter().flat_map(|font| themes.map(|theme| (font, theme))) {
        let readout = || Readout::new(|value: &i32| *value).unit("Sv/h").font(font);
        let mut screen = themed(128, 32, theme, readout(), 4);
        let picture = screen.change(|value| *value = 7).assert_text(&["7 Sv/h"]).picture();
        let cell = font.width("7 S")..font.width("7 Sv");
        let alone = themed(128, 32, theme, Label::new("v"), 0).picture();
        assert_eq!(ink(&picture, cell.clone()), ink(&alone, 0..12));
        let foot = |columns: Range<i32>| columns.flat_map(|x| lit_in_column(&picture, x)).max();
        assert_eq!(foot(cell), foot(0..font.width("7")));
        screen.assert_fresh();
        assert_eq!(explore(1, || themed(128, 32, theme, readout(), 4)), []);
    }
}

#[test]
fn every_widget_with_a_font_borrows_letters() {
    let font = &fonts::NUMERALS_16;
    let view = || {
        Column::new((
            Label::new("Off").font(font),
            Label::new("3 deg").font(font).scrolling(),
            Paragraph::new("5 lux").font(font),
            Table::new(["U"], [""], |_: &(), _, _, out| out.push_str("1 eV")).font(font),
            TextView::new("Err 2").font(font),
        ))
    };
    assert_eq!(explore(1, || show(128, 96, view(), ())), []);
}

#[test]
fn a_letter_that_the_theme_lacks_too_is_a_box_and_is_reported() {
    let screen = || show(32, 16, Label::new("é").font(&fonts::NUMERALS_16), ());
    assert_eq!(lit_in_column(&screen().picture(), 0).len(), 13);
    assert!(format!("{:?}", explore(1, screen)).contains("U+00E9"));
}
