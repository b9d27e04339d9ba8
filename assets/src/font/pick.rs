//! Gives a glyph of an icon font a character, by its number or its name.

use std::fmt;
use std::ops::Range;
use std::path::Path;
use std::rc::Rc;

use super::{Font, Glyph, Source};
use crate::error::{listed, quote};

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

struct Picked {
    font: Rc<dyn Source>,
    character: char,
    pick: Pick,
}

impl Font {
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

    fn picked(self, character: char, pick: Pick) -> Self {
        Self { first: Rc::new(Picked { font: self.first, character, pick }), ..self }
    }
}

impl Source for Picked {
    fn line(&self) -> Range<i32> {
        self.font.line()
    }

    fn glyph(&self, character: char) -> Result<Option<Glyph>, String> {
        if character != self.character {
            return self.font.glyph(character);
        }
        self.pick(&self.pick)
            .map(Some)
            .map_err(|cause| format!("is glyph {}, which {cause}", self.pick))
    }

    fn pick(&self, pick: &Pick) -> Result<Glyph, String> {
        self.font.pick(pick)
    }

    fn path(&self) -> Option<&Path> {
        self.font.path()
    }

    fn warning(&self) -> Option<String> {
        self.font.warning()
    }

    fn why_missing(&self) -> Option<String> {
        self.font.why_missing()
    }
}

/// For a font whose numbers are Unicode's.
pub(super) fn by_code_point(font: &(impl Source + ?Sized), number: u32) -> Result<Glyph, String> {
    let glyph = char::from_u32(number).map_or(Ok(None), |character| font.glyph(character))?;
    glyph.ok_or("is not in the font".into())
}

/// Where `wanted` is among `names`. A font that was made from pictures has their paths as names, and
/// then the file's name is enough.
pub(super) fn find_name(wanted: &str, names: &[impl AsRef<str>]) -> Result<usize, String> {
    let names = || names.iter().map(AsRef::as_ref);
    let exact = names().position(|name| name == wanted);
    exact.or_else(|| names().position(|name| short(name).eq_ignore_ascii_case(wanted))).ok_or_else(
        || {
            let named = || names().map(short).filter(|name| !name.is_empty());
            let mut offered: Vec<_> = named().filter(|name| name.contains(wanted)).collect();
            if offered.is_empty() {
                offered.extend(named());
            }
            match offered.is_empty() {
                true => "is not in the font, which has no names".into(),
                false => {
                    format!("is not in the font; it has {}", listed(offered.into_iter().map(quote)))
                }
            }
        },
    )
}

fn short(name: &str) -> &str {
    let file = name.rsplit_once('/').map_or(name, |(_, file)| file);
    file.strip_suffix(".png").unwrap_or(file)
}
