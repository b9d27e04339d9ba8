//! TrueType and OpenType fonts at one size.

mod collection;
mod outline;
mod scan;

use std::ops::Range;
use std::path::Path;

use skrifa::bitmap::{BitmapData, BitmapFormat, BitmapStrike, BitmapStrikes};
use skrifa::instance::{Location, Size};
use skrifa::outline::{DrawSettings, HintingInstance, Target};
use skrifa::raw::TableProvider;
use skrifa::{FontRef, GlyphId, MetadataProvider, Tag};

use super::glyph::Glyph;
use super::pick;
use super::source::{Pick, Source, by_code_point};
use crate::Error;
use crate::input::Input;
use crate::raster::Raster;
use outline::Outline;

/// A variable font's own default may be its thinnest weight, as in Noto Sans SC.
const REGULAR_WEIGHT: (&str, f32) = ("wght", 400.0);

pub(super) struct Ttf {
    input: Input,
    index: u32,
    warning: Option<String>,
    size: Size,
    location: Location,
    line: Range<i32>,
    /// `None` for a font that has only bitmaps.
    hinting: Option<HintingInstance>,
}

impl Ttf {
    pub fn new(input: Input, name: Option<&str>, pixels: u32) -> Result<Self, Error> {
        if !(4..=255).contains(&pixels) {
            return Err(input.error(format_args!("the size must be 4 to 255 pixels, not {pixels}")));
        }
        let size = Size::new(pixels as f32);
        let first = open(&input.bytes, 0).map_err(|cause| input.error(cause))?;
        let (font, index, warning) = match name {
            None => (first, 0, collection::warning_if_several(&input.bytes)),
            Some(name) => collection::find(&input.bytes, name)
                .and_then(|index| Ok((open(&input.bytes, index)?, index, None)))
                .map_err(|cause| input.error(cause))?,
        };
        check_tables(&font).map_err(|cause| input.error(cause))?;

        let location = font.axes().location([REGULAR_WEIGHT]);
        let outlines = font.outline_glyphs();
        let hinting = if outlines.format().is_some() && !has_no_outline_data(&font) {
            let hinting = HintingInstance::new(&outlines, size, &location, Target::Mono);
            Some(hinting.map_err(|cause| input.error(format_args!("damaged hinting: {cause}")))?)
        } else if strikes(&font).any(|strike| Some(strike.ppem()) == size.ppem()) {
            None
        } else {
            let sizes: Vec<_> = strikes(&font).map(|strike| strike.ppem() as u32).collect();
            return Err(input.error(format_args!(
                "the font has no outlines, and no bitmaps of {pixels} pixels; its sizes are {sizes:?}"
            )));
        };
        let metrics = font.metrics(size, &location);
        let row = |height: f32| i32::from(-height.round() as i16);
        let line = row(metrics.ascent)..row(metrics.descent);
        Ok(Self { input, index, warning, size, location, line, hinting })
    }

    fn draw(&self, font: &FontRef<'_>, id: GlyphId) -> Result<Option<Glyph>, String> {
        let bitmap = self.bitmap(font, id);
        let (None, Some(hinting)) = (&bitmap, &self.hinting) else { return Ok(bitmap) };
        let mut outline = Outline::default();
        let stored = font.outline_glyphs().get(id).ok_or("has a damaged outline")?;
        let hinted = stored
            .draw(DrawSettings::hinted(hinting, false), &mut outline)
            .map_err(|cause| format!("has a damaged outline: {cause}"))?;
        let scaled = || font.glyph_metrics(self.size, &self.location).advance_width(id);
        let advance = hinted.advance_width.or_else(scaled).ok_or("has no width")?;
        outline.glyph(advance.round() as i32).map(Some)
    }

    /// Bitmaps that the designer drew for this size read better than any scaled outline.
    fn bitmap(&self, font: &FontRef<'_>, id: GlyphId) -> Option<Glyph> {
        let bitmap =
            strikes(font).find(|strike| Some(strike.ppem()) == self.size.ppem())?.get(id)?;
        let BitmapData::Mask(mask) = bitmap.data else { return None };
        let (width, height) = (bitmap.width as usize, bitmap.height as usize);
        let stride = if mask.is_packed { width } else { width.next_multiple_of(8) };
        let pixels =
            Raster::from_rows(width, height, stride, mask.data).filter(|_| mask.bpp == 1)?;
        let (left, top) = (bitmap.inner_bearing_x as i32, -bitmap.inner_bearing_y as i32);
        Some(Glyph::new(bitmap.advance? as i32, left, top, &pixels))
    }
}

impl Source for Ttf {
    fn line(&self) -> Range<i32> {
        self.line.clone()
    }

    fn glyph(&self, character: char) -> Result<Option<Glyph>, String> {
        let font = open(&self.input.bytes, self.index)?;
        let Some(id) = font.charmap().map(character).filter(|&id| id != GlyphId::NOTDEF) else {
            return Ok(None);
        };
        self.draw(&font, id)
    }

    fn pick(&self, pick: &Pick) -> Result<Glyph, String> {
        let name = match pick {
            Pick::Number(number) => return by_code_point(self, *number),
            Pick::Name(name) => name,
        };
        let font = open(&self.input.bytes, self.index)?;
        let (ids, names): (Vec<_>, Vec<_>) =
            font.glyph_names().iter().map(|(id, name)| (id, name.to_string())).unzip();
        self.draw(&font, ids[pick::find_name(name, &names)?])?
            .ok_or("has no bitmap of this size".into())
    }

    fn path(&self) -> Option<&Path> {
        Some(&self.input.path)
    }

    fn warning(&self) -> Option<String> {
        self.warning.as_ref().map(|warning| self.input.error(warning).to_string())
    }
}

fn open(bytes: &[u8], index: u32) -> Result<FontRef<'_>, String> {
    FontRef::from_index(bytes, index)
        .map_err(|cause| format!("not a TrueType or OpenType font: {cause}"))
}

/// The reader takes a damaged table for an absent one, which would pass as missing characters.
fn check_tables(font: &FontRef<'_>) -> Result<(), String> {
    for record in font.table_directory().table_records() {
        if record.length() > 0 && font.table_data(record.tag()).is_none() {
            return Err(format!("the file ends before its `{}` table does", record.tag()));
        }
    }
    if !font.head().is_ok_and(|head| head.units_per_em() > 0) && strikes(font).next().is_none() {
        return Err("the `head` table is missing or damaged".into());
    }
    if !font.charmap().has_map() {
        return Err("the font has no Unicode character map".into());
    }
    Ok(())
}

/// The tools that make OTB files leave an empty table of outlines in them.
fn has_no_outline_data(font: &FontRef<'_>) -> bool {
    let is_empty = |tag| font.table_data(Tag::new(tag)).is_none_or(|table| table.len() <= 4);
    [b"glyf", b"CFF ", b"CFF2"].into_iter().all(is_empty)
}

fn strikes<'a>(font: &FontRef<'a>) -> impl Iterator<Item = BitmapStrike<'a>> + use<'a> {
    let strikes = BitmapStrikes::with_format(font, BitmapFormat::Ebdt);
    strikes.into_iter().flat_map(|strikes| strikes.iter())
}
