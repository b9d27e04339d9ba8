mod accents;
#[cfg(feature = "bdf")]
mod bdf;
#[cfg(feature = "bdf")]
mod charset;
#[cfg(feature = "bdf")]
mod contents;
#[cfg(feature = "bdf")]
mod gfx;
mod glyph;
mod inkless;
#[cfg(feature = "bdf")]
mod numbered;
mod packed;
#[cfg(feature = "bdf")]
mod pcf;
mod pick;
mod renderer;
mod source;
mod subset;
#[cfg(feature = "ttf")]
mod ttf;

use std::fmt;
#[cfg(any(feature = "bdf", feature = "ttf"))]
use std::path::Path;
use std::rc::Rc;

use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::text::renderer::TextRenderer;

use crate::Error;
#[cfg(any(feature = "bdf", feature = "ttf"))]
use crate::input::Input;
pub(crate) use packed::Packed;
use pick::Picked;
use source::{Chain, Pick, Source};
pub(crate) use subset::Subset;
#[cfg(feature = "cli")]
pub(crate) use {bdf::is_bdf, gfx::is_font_source, pcf::is_pcf};
#[cfg(feature = "translations")]
pub(crate) use {
    inkless::{is_invisible, is_space},
    subset::is_right_to_left,
};

/// Somewhere to take glyphs from. [`Assets::font`](crate::Assets::font) picks the ones to keep.
///
/// A clone shares the file's contents, so one font can be the fallback of several.
#[derive(Clone)]
#[must_use]
pub struct Font {
    chain: Chain,
}

impl Font {
    /// Takes glyphs from an embedded-graphics text style, such as a `MonoTextStyle` or the
    /// `U8g2TextStyle` of u8g2-fonts, with `BinaryColor::On` as its text colour.
    ///
    /// A character counts as missing if the style draws nothing for it, or its replacement glyph.
    pub fn from_renderer(style: impl TextRenderer<Color = BinaryColor> + 'static) -> Self {
        Self::new(renderer::Renderer::new(style))
    }

    /// Reads a bitmap font: a BDF or PCF file, or an Adafruit GFX header, whatever its extension.
    ///
    /// A font that does not state its encoding gives only ASCII. A damaged glyph is an error only
    /// when it is asked for.
    ///
    /// # Errors
    ///
    /// If the file is unreadable, is no such font or is over 64 MiB.
    #[cfg(feature = "bdf")]
    pub fn open(path: impl AsRef<Path>) -> Result<Self, Error> {
        Self::bitmap(&Input::read_watched(path.as_ref())?, None)
    }

    /// Reads a bitmap font in `encoding`, whatever the file states. That is a name from X11 or from
    /// the web, such as `"microsoft-cp1251"`, `"windows-1252"` or `"unicode"`.
    ///
    /// # Errors
    ///
    /// As [`open`](Self::open), or if the encoding is unknown.
    #[cfg(feature = "bdf")]
    pub fn open_encoded(path: impl AsRef<Path>, encoding: &str) -> Result<Self, Error> {
        Self::bitmap(&Input::read_watched(path.as_ref())?, Some(encoding))
    }

    /// The same as [`open`](Self::open).
    ///
    /// # Errors
    ///
    /// As there.
    #[cfg(feature = "bdf")]
    pub fn open_bdf(path: impl AsRef<Path>) -> Result<Self, Error> {
        Self::open(path)
    }

    /// Reads a TrueType or OpenType file at `size` pixels to the em. The font's own bitmaps are
    /// used if it has them at that size, else hinted outlines.
    ///
    /// A variable font gives its regular weight. A collection gives its first font, and a build
    /// warning that lists the names for [`open_ttc`](Self::open_ttc).
    ///
    /// # Errors
    ///
    /// If the file is unreadable, damaged or over 64 MiB, or `size` is not from 4 to 255.
    #[cfg(feature = "ttf")]
    pub fn open_ttf(path: impl AsRef<Path>, size: u32) -> Result<Self, Error> {
        Self::ttf(Input::read_watched(path.as_ref())?, None, size)
    }

    /// Reads one font of a collection by its full name, such as `"Noto Sans CJK SC"`.
    ///
    /// # Errors
    ///
    /// As [`open_ttf`](Self::open_ttf), or if no font has that name. The error lists the names.
    #[cfg(feature = "ttf")]
    pub fn open_ttc(path: impl AsRef<Path>, name: &str, size: u32) -> Result<Self, Error> {
        Self::ttf(Input::read_watched(path.as_ref())?, Some(name), size)
    }

    /// Takes the characters that this font lacks from `other`, on the same baseline. The height
    /// of a line stays this font's, as long as the ink fits.
    pub fn fallback(mut self, other: Self) -> Self {
        self.chain.fallbacks.push(other.chain.first);
        self.chain.fallbacks.extend(other.chain.fallbacks);
        self
    }

    /// Sets the height of a line in pixels, in place of the first font's own.
    ///
    /// Ink is never cut: a line that is too low for the chosen glyphs grows, with a build warning.
    /// The limit is 255.
    pub fn line_height(mut self, pixels: u32) -> Self {
        self.chain.line_height = Some(pixels);
        self
    }

    /// Draws `character` with the glyph that has this `number` in the file, whatever its encoding.
    /// A character from U+E000 on suits an icon that looks like no other.
    ///
    /// It applies to the first font, so call it before [`fallback`](Self::fallback).
    pub fn glyph_by_number(self, character: char, number: u32) -> Self {
        self.picked(character, Pick::Number(number))
    }

    /// As [`glyph_by_number`](Self::glyph_by_number), with the glyph of this `name`. If there is
    /// none, the error lists the names.
    pub fn glyph_by_name(self, character: char, name: &str) -> Self {
        self.picked(character, Pick::Name(name.into()))
    }

    #[cfg(feature = "bdf")]
    pub(crate) fn bitmap(input: &Input, encoding: Option<&str>) -> Result<Self, Error> {
        numbered::Numbered::parse(input, encoding).map(Self::new)
    }

    #[cfg(feature = "ttf")]
    pub(crate) fn ttf(input: Input, name: Option<&str>, size: u32) -> Result<Self, Error> {
        ttf::Ttf::new(input, name, size).map(Self::new)
    }

    pub(crate) fn subset(&self, wanted: impl IntoIterator<Item = char>) -> Result<Subset, Error> {
        self.chain.subset(wanted)
    }

    #[cfg(feature = "translations")]
    pub(crate) fn has(&self, character: char) -> bool {
        self.chain.has(character)
    }

    #[cfg(feature = "cli")]
    pub(crate) fn error(&self, cause: impl fmt::Display) -> Error {
        source::error_in(&*self.chain.first, cause)
    }

    fn new(source: impl Source + 'static) -> Self {
        Self { chain: Chain { first: Rc::new(source), fallbacks: Vec::new(), line_height: None } }
    }

    fn picked(mut self, character: char, pick: Pick) -> Self {
        self.chain.first = Rc::new(Picked { font: self.chain.first, character, pick });
        self
    }
}

impl fmt::Debug for Font {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("Font")
            .field("files", &self.chain.sources().map(Source::path).collect::<Vec<_>>())
            .field("line_height", &self.chain.line_height)
            .finish()
    }
}
