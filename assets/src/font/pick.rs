//! Gives a glyph of an icon font a character, by its number or its name.

use std::ops::Range;
use std::path::Path;
use std::rc::Rc;

use super::glyph::Glyph;
use super::source::{Pick, Source};
use crate::error::{listed, quote};

pub(super) struct Picked {
    pub font: Rc<dyn Source>,
    pub character: char,
    pub pick: Pick,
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
