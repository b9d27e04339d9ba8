mod accents;
#[cfg(feature = "bdf")]
mod bdf;
mod glyph;
mod inkless;
mod packed;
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

    /// The file, for messages.
    fn path(&self) -> Option<&Path>;

    /// A choice that was made for the user.
    fn warning(&self) -> Option<String> {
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

    /// Reads a BDF file, in Unicode or in a common legacy encoding.
    ///
    /// # Errors
    ///
    /// If the file is unreadable, damaged, over 64 MiB or in an unknown encoding.
    #[cfg(feature = "bdf")]
    pub fn open_bdf(path: impl AsRef<Path>) -> Result<Self, Error> {
        Self::bdf(&Input::read_watched(path.as_ref())?)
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
    pub(crate) fn bdf(input: &Input) -> Result<Self, Error> {
        bdf::parse(input).map(Self::new)
    }

    #[cfg(feature = "ttf")]
    pub(crate) fn ttf(input: Input, name: Option<&str>, size: u32) -> Result<Self, Error> {
        ttf::Ttf::new(input, name, size).map(Self::new)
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
