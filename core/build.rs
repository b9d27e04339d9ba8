//! Converts the built-in fonts: the family that is drawn in `fonts/`, and the public-domain
//! fixed-width ones inside embedded-graphics.

#[path = "build/sheet.rs"]
mod sheet;

use std::error::Error;

use embedded_graphics::mono_font::{MonoTextStyle, iso_8859_1 as latin, iso_8859_7 as greek};
use embedded_graphics::pixelcolor::BinaryColor;
use monopage_assets::{Assets, Font};
use sheet::Sheet;

/// Degree, plus-minus, micro and mu, ohm and omega.
const SYMBOLS: [char; 6] = ['°', '±', '\u{b5}', '\u{3bc}', '\u{2126}', '\u{3a9}'];

/// With these, a letter and a combining accent are drawn as the one character of Latin-1.
const ACCENTS: [char; 7] =
    ['\u{300}', '\u{301}', '\u{302}', '\u{303}', '\u{308}', '\u{30a}', '\u{327}'];

/// Each font's sheets. The first that has a character gives its glyph.
const FAMILY: [(&str, &[&str]); 8] = [
    ("TEXT", &["text"]),
    ("BOLD", &["bold"]),
    ("CAPTION", &["caption"]),
    ("TEXT_LATIN1", &["text", "text_latin1"]),
    ("BOLD_LATIN1", &["bold", "bold_latin1", "text_latin1"]),
    ("NUMERALS_16", &["numerals_16"]),
    ("NUMERALS_24", &["numerals_24"]),
    ("NUMERALS_32", &["numerals_32"]),
];

fn main() -> Result<(), Box<dyn Error>> {
    let convert = |font| Font::from_renderer(MonoTextStyle::new(font, BinaryColor::On));
    let mut assets = Assets::new();
    for (name, latin, greek) in [
        ("SMALL", &latin::FONT_5X8, &greek::FONT_5X8),
        ("NORMAL", &latin::FONT_6X10, &greek::FONT_6X10),
        ("LARGE", &latin::FONT_10X20, &greek::FONT_10X20),
    ] {
        let font = convert(latin).fallback(convert(greek));
        assets = assets.font(name, &font, (' '..='~').chain(SYMBOLS));
    }
    for (name, sheets) in FAMILY {
        let sheets = sheets.iter().copied().map(Sheet::open).collect::<Result<Vec<_>, _>>()?;
        // The converter takes mu and ohm from their twins, which are drawn.
        let mut characters: Vec<_> =
            sheets.iter().flat_map(Sheet::characters).chain(['\u{3bc}', '\u{2126}']).collect();
        if characters.contains(&'é') {
            characters.extend(ACCENTS);
        }
        let font = sheets.into_iter().map(Font::from_renderer).reduce(Font::fallback);
        assets = assets.font(name, &font.ok_or("a font needs a sheet")?, characters);
    }
    Ok(assets.write("fonts.rs")?)
}
