//! A font of numbered bitmaps, as BDF, PCF and Adafruit GFX files hold.

use std::collections::BTreeMap;
use std::ops::Range;
use std::path::{Path, PathBuf};

use super::charset::Charset;
use super::contents::{Contents, Stored};
use super::glyph::{Glyph, TOO_LARGE};
use super::pick::find_name;
use super::source::{Pick, Source};
use super::{bdf, gfx, pcf};
use crate::Error;
use crate::error::quote;
use crate::input::Input;
use crate::raster::Raster;

const HOW_TO_NAME_IT: &str = "name the encoding, such as windows-1252 or unicode, with Font::open_encoded or \
    --encoding, or pick a glyph by its number";

/// Bounds the work on a damaged font. The lit part of a glyph has a tighter limit.
const MAX_SIDE: usize = 1024;

pub(super) struct Numbered {
    path: PathBuf,
    contents: Contents,
    characters: BTreeMap<char, usize>,
    is_encoding_unknown: bool,
    /// The first number that stands for no character.
    meaningless: Option<u32>,
}

impl Numbered {
    /// `encoding` overrules what the file states.
    pub fn parse(input: &Input, encoding: Option<&str>) -> Result<Self, Error> {
        let mut contents = if pcf::is_pcf(input) {
            pcf::parse(&input.bytes)
                .map_err(|cause| input.error(format_args!("cannot read this PCF font: {cause}")))?
        } else if !bdf::is_bdf(input) && gfx::is_font_source(&input.text()) {
            gfx::parse(input)?
        } else {
            bdf::parse(input)?
        };
        if contents.glyphs.is_empty() {
            return Err(input.error("the font has no glyph"));
        }
        contents.encoding = encoding.map(String::from).or(contents.encoding);
        let known = contents.encoding.as_deref().map_or(Some(Charset::ASCII), Charset::named);
        if let (None, Some(name)) = (known, encoding) {
            return Err(input.error(format_args!("the encoding {} is unknown", quote(name))));
        }
        let (mut characters, mut meaningless) = (BTreeMap::new(), None);
        for (&number, &index) in &contents.numbers {
            match known.unwrap_or(Charset::ASCII).character(number) {
                Some(character) => drop(characters.entry(character).or_insert(index)),
                None => meaningless = meaningless.or(Some(number)),
            }
        }
        let is_encoding_unknown = known.is_none();
        Ok(Self {
            path: input.path.clone(),
            contents,
            characters,
            is_encoding_unknown,
            meaningless,
        })
    }

    fn unpack(&self, index: usize) -> Result<Glyph, String> {
        let damaged = |cause: &str| format!("is damaged: {cause}");
        let (_, stored) =
            self.contents.glyphs.get(index).ok_or_else(|| damaged("it has no bitmap"))?;
        let &Stored { advance, left, top, width, height, start, stride } =
            stored.as_ref().map_err(|cause| damaged(cause))?;
        if width.max(height) > MAX_SIDE {
            return Err(TOO_LARGE.into());
        }
        let rows = self.contents.rows.get(start..).unwrap_or_default();
        let pixels = Raster::from_rows(width, height, stride, rows)
            .ok_or_else(|| damaged("its bitmap ends too soon"))?;
        Ok(Glyph::new(advance, left, top, &pixels))
    }

    fn message(&self, text: String) -> String {
        Error::in_file(&self.path, text).to_string()
    }
}

impl Source for Numbered {
    fn line(&self) -> Range<i32> {
        self.contents.line.clone()
    }

    fn glyph(&self, character: char) -> Result<Option<Glyph>, String> {
        self.characters.get(&character).map(|&index| self.unpack(index)).transpose()
    }

    fn pick(&self, pick: &Pick) -> Result<Glyph, String> {
        let Contents { numbers, glyphs, .. } = &self.contents;
        self.unpack(match pick {
            Pick::Number(number) => *numbers.get(number).ok_or_else(|| {
                match (numbers.keys().min(), numbers.keys().max()) {
                    (Some(first), Some(last)) => {
                        format!("is not in the font, whose numbers lie between {first} and {last}")
                    }
                    _ => "is not in the font, which has no numbers".into(),
                }
            })?,
            Pick::Name(name) => {
                find_name(name, &Vec::from_iter(glyphs.iter().map(|(name, _)| name)))?
            }
        })
    }

    fn path(&self) -> Option<&Path> {
        Some(&self.path)
    }

    fn warning(&self) -> Option<String> {
        let name = quote(self.contents.encoding.as_ref().filter(|_| self.is_encoding_unknown)?);
        Some(self.message(format!(
            "the encoding {name} is unknown, so the glyphs up to 127 are taken for ASCII; to confirm that, \
             name the encoding ascii with Font::open_encoded or --encoding"
        )))
    }

    fn why_missing(&self) -> Option<String> {
        let unused = self.meaningless.map(|number| {
            let encoding = self
                .contents
                .encoding
                .as_deref()
                .map_or("a font that states no encoding".into(), quote);
            format!("glyph {number} stands for no character in {encoding}; {HOW_TO_NAME_IT}")
        });
        self.contents.loss.clone().or(unused).map(|reason| self.message(reason))
    }
}
