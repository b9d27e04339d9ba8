//! What every font format gives, and a font's chain of them.

use std::fmt;
use std::ops::Range;
use std::path::Path;
use std::rc::Rc;

use super::glyph::Glyph;
use crate::Error;
use crate::error::quote;

/// One font format. Rows count down from the baseline: capitals end in row -1.
pub(super) trait Source {
    /// The rows that the font's designer gave a line.
    fn line(&self) -> Range<i32>;

    /// `None` if the font lacks `character`.
    fn glyph(&self, character: char) -> Result<Option<Glyph>, String>;

    /// The glyph with a number or a name. The error says what is the matter with it.
    fn pick(&self, pick: &Pick) -> Result<Glyph, String> {
        match pick {
            Pick::Number(number) => by_code_point(self, *number),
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

pub(super) enum Pick {
    Number(u32),
    Name(String),
}

impl fmt::Display for Pick {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number(number) => number.fmt(formatter),
            Self::Name(name) => quote(name).fmt(formatter),
        }
    }
}

/// The sources that a character is looked for in, in turn.
#[derive(Clone)]
pub(super) struct Chain {
    pub first: Rc<dyn Source>,
    pub fallbacks: Vec<Rc<dyn Source>>,
    pub line_height: Option<u32>,
}

impl Chain {
    pub fn sources(&self) -> impl Iterator<Item = &dyn Source> {
        [&self.first].into_iter().chain(&self.fallbacks).map(Rc::as_ref)
    }
}

/// For a font whose numbers are Unicode's.
pub(super) fn by_code_point(font: &(impl Source + ?Sized), number: u32) -> Result<Glyph, String> {
    let glyph = char::from_u32(number).map_or(Ok(None), |character| font.glyph(character))?;
    glyph.ok_or("is not in the font".into())
}

pub(super) fn error_in(source: &dyn Source, cause: impl fmt::Display) -> Error {
    match source.path() {
        Some(path) => Error::in_file(path, cause),
        None => Error::new(cause),
    }
}
