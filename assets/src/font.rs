mod accents;
#[cfg(feature = "bdf")]
mod bdf;
#[cfg(feature = "bdf")]
mod charset;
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
mod subset;
#[cfg(feature = "ttf")]
mod ttf;

use std::fmt;
use std::ops::Range;
use std::path::Path;
use std::rc::Rc;

use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::text::renderer::TextRenderer;

use crate::Error;
#[cfg(any(feature = "bdf", feature = "ttf"))]
use crate::input::Input;
use glyph::Glyph;
pub(crate) use packed::Packed;
use pick::Pick;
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
    first: Rc<dyn Source>,
    fallbacks: Vec<Rc<dyn Source>>,
    line_height: Option<u32>,
}

/// One font format. Rows count down from the baseline: capitals end in row -1.
trait Source {
    /// The rows that the font's designer gave a line.
    fn line(&self) -> Range<i32>;

    /// `None` if the font lacks `character`.
    fn glyph(&self, character: char) -> Result<Option<Glyph>, String>;

    /// The glyph with a number or a name. The error says what is the matter with it.
    fn pick(&self, pick: &Pick) -> Result<Glyph, String> {
        match pick {
            Pick::Number(number) => pick::by_code_point(self, *number),
            Pick::Name(_) => Err("is not in the font, which has no names".into()),
        }
    }

    /// The file, for messages.
    fn path(&self) -> Option<&Path>;

    /// A choice that was made for the user.
    fn warning(&self) -> Option<String> {
        None
    }

    /// Why a character may be missing that the file has a glyph for.
    fn why_missing(&self) -> Option<String> {
        None
    }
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
        self.fallbacks.push(other.first);
        self.fallbacks.extend(other.fallbacks);
        self
    }

    /// Sets the height of a line in pixels, in place of the first font's own.
    ///
    /// Ink is never cut: a line that is too low for the chosen glyphs grows, with a build warning.
    /// The limit is 255.
    pub fn line_height(mut self, pixels: u32) -> Self {
        self.line_height = Some(pixels);
        self
    }

    #[cfg(feature = "bdf")]
    pub(crate) fn bitmap(input: &Input, encoding: Option<&str>) -> Result<Self, Error> {
        numbered::Numbered::parse(input, encoding).map(Self::new)
    }

    #[cfg(feature = "ttf")]
    pub(crate) fn ttf(input: Input, name: Option<&str>, size: u32) -> Result<Self, Error> {
        ttf::Ttf::new(input, name, size).map(Self::new)
    }

    pub(crate) fn error(&self, cause: impl fmt::Display) -> Error {
        error_in(&*self.first, cause)
    }

    fn new(source: impl Source + 'static) -> Self {
        Self { first: Rc::new(source), fallbacks: Vec::new(), line_height: None }
    }

    fn sources(&self) -> impl Iterator<Item = &dyn Source> {
        [&self.first].into_iter().chain(&self.fallbacks).map(Rc::as_ref)
    }
}

impl fmt::Debug for Font {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("Font")
            .field("files", &self.sources().map(Source::path).collect::<Vec<_>>())
            .field("line_height", &self.line_height)
            .finish()
    }
}

fn error_in(source: &dyn Source, cause: impl fmt::Display) -> Error {
    match source.path() {
        Some(path) => Error::in_file(path, cause),
        None => Error::new(cause),
    }
}
