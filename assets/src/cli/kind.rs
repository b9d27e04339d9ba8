//! Which reader the command gives a file to.

use crate::input::Input;
use crate::{font, picture, translations};

#[derive(Clone, Copy)]
pub(super) enum Kind {
    BitmapFont,
    Ttf,
    Picture,
    Svg,
    Array,
    Translations,
}

impl Kind {
    /// By content. The extension tells a table, and chooses which reader explains a file that none
    /// recognises.
    pub fn of(input: &Input) -> Self {
        let opening = input.opening();
        let begins_with = |marks: &[&str]| marks.iter().any(|mark| opening.starts_with(mark));
        let extension = input.path.extension().unwrap_or_default().to_ascii_lowercase();
        if font::is_bdf(input) || font::is_pcf(input) {
            Self::BitmapFont
        } else if begins_with(&["\0\x01\0\0", "OTTO", "true", "ttcf"]) {
            Self::Ttf
        } else if translations::is_table(input) {
            Self::Translations
        } else if begins_with(&["\u{fffd}PNG", "BM", "GIF8", "P1", "P4"]) {
            Self::Picture
        } else if picture::is_svg(input) {
            Self::Svg
        } else {
            match extension.to_str() {
                Some("ttf" | "otf" | "ttc" | "otb") => Self::Ttf,
                Some("bdf" | "pcf") => Self::BitmapFont,
                _ if font::is_font_source(&input.text()) => Self::BitmapFont,
                _ => Self::Array,
            }
        }
    }

    pub fn description_and_options(self) -> (&'static str, &'static [&'static str]) {
        match self {
            Self::BitmapFont => ("a bitmap font", &["TEXT", "glyph", "encoding"]),
            Self::Ttf => ("a TrueType or OpenType font", &["TEXT", "glyph", "size", "name"]),
            Self::Picture => ("a picture", &["threshold", "dither", "invert", "frames"]),
            Self::Svg => ("an SVG picture", &["threshold", "dither", "invert", "width", "height"]),
            Self::Array => (
                "a picture in C",
                &["threshold", "dither", "invert", "width", "height", "name", "layout"],
            ),
            Self::Translations => ("translations", &["encoding", "used-in"]),
        }
    }
}
