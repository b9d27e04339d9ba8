//! Picks the glyphs that a program needs and fits a line around them.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use super::accents::{Composition, is_accent};
use super::glyph::{Glyph, TOO_LARGE};
use super::inkless::{hides_its_glyph, is_invisible, is_space};
use super::source::{Chain, Source, error_in};
use crate::Error;
use crate::error::{describe, listed};
use crate::raster::Raster;

/// Characters that look the same, of which keyboards and fonts each tend to have only one.
const TWINS: [[char; 2]; 11] = [
    ['\u{2126}', '\u{3a9}'], // Ohm and omega.
    ['\u{b5}', '\u{3bc}'],   // Micro and mu.
    ['\u{a0}', ' '],
    // Marks of GB 2312 and JIS X 0208 that Windows maps to one character and Unix to the other.
    ['\u{2014}', '\u{2015}'],
    ['\u{b7}', '\u{30fb}'],
    ['\u{ff5e}', '\u{301c}'],
    ['\u{ff0d}', '\u{2212}'],
    ['\u{2225}', '\u{2016}'],
    ['\u{ffe0}', '\u{a2}'],
    ['\u{ffe1}', '\u{a3}'],
    ['\u{ffe2}', '\u{ac}'],
];

const MAX_DRAWN_WIDTH: usize = 65_535;

#[derive(Default)]
pub(crate) struct Subset {
    pub glyphs: BTreeMap<char, Glyph>,
    pub compositions: BTreeSet<Composition>,
    /// Holds every glyph's ink, and is 1 to 255 rows high.
    pub line: Range<i32>,
    pub warnings: Vec<String>,
}

impl Chain {
    pub fn subset(&self, wanted: impl IntoIterator<Item = char>) -> Result<Subset, Error> {
        let (mut glyphs, mut missing) = (BTreeMap::new(), Vec::new());
        let wanted = BTreeSet::from_iter(wanted);
        for &character in &wanted {
            if let Some(glyph) = self.glyph(character)? {
                glyphs.insert(character, glyph);
            } else if is_space(character)
                && let Some(space) = self.glyph(' ')?
            {
                glyphs.insert(' ', space);
            } else if !is_invisible(character) && character != '\t' {
                missing.push(character);
            }
        }
        let compositions = self.compose(&wanted, &mut glyphs);
        missing.retain(|&character| !compositions.iter().any(|pair| pair.accent == character));
        let mut warnings = Vec::from_iter(self.sources().filter_map(Source::warning));
        if !missing.is_empty() {
            warnings.push(format!("no font has {}", listed(missing.into_iter().map(describe))));
            warnings.extend(self.sources().filter_map(Source::why_missing));
        }
        let line = self.fit_line(&glyphs, &mut warnings);
        if line.len() > 255 {
            let cause = format!("a line would be {} pixels high; the limit is 255", line.len());
            return Err(error_in(&*self.first, cause));
        }
        Ok(Subset { glyphs, compositions, line, warnings })
    }

    pub fn has(&self, character: char) -> bool {
        matches!(self.glyph(character), Ok(Some(_)))
    }

    /// Adds the letters that the `wanted` accents make of the others, as far as the font has them.
    fn compose(
        &self,
        wanted: &BTreeSet<char>,
        glyphs: &mut BTreeMap<char, Glyph>,
    ) -> BTreeSet<Composition> {
        let mut compositions = BTreeSet::new();
        // A letter has at most two accents.
        for pair in Composition::all().chain(Composition::all()) {
            if wanted.contains(&pair.accent)
                && glyphs.contains_key(&pair.letter)
                && let Ok(Some(glyph)) = self.glyph(pair.accented)
            {
                glyphs.insert(pair.accented, glyph);
                compositions.insert(pair);
            }
        }
        compositions
    }

    fn glyph(&self, character: char) -> Result<Option<Glyph>, Error> {
        let twins = TWINS.iter().filter(|twins| twins.contains(&character)).flatten();
        for &candidate in [&character].into_iter().chain(twins) {
            for source in self.sources() {
                if hides_its_glyph(candidate) && !is_icon_font(source) {
                    continue;
                }
                let failed =
                    |cause: &str| error_in(source, format!("{} {cause}", describe(candidate)));
                let glyph = source.glyph(candidate).map_err(|cause| failed(&cause))?;
                match glyph.map(|glyph| {
                    if is_accent(candidate) && !is_icon_font(source) {
                        glyph.overlaid()
                    } else {
                        glyph
                    }
                }) {
                    Some(glyph) if glyph.fits_a_record() => return Ok(Some(glyph)),
                    Some(_) => return Err(failed(TOO_LARGE)),
                    None => {}
                }
            }
        }
        Ok(None)
    }

    /// Moves the first font's line as little as the ink needs, and grows it only if that fails.
    fn fit_line(&self, glyphs: &BTreeMap<char, Glyph>, warnings: &mut Vec<String>) -> Range<i32> {
        let own = self.first.line();
        let own_height = own.end - own.start;
        let mut height =
            self.line_height.map_or(own_height, |rows| rows.min(u16::MAX.into()) as i32).max(1);
        let mut top = own.start + (own_height - height) / 2;
        let inked = glyphs.iter().filter(|(_, glyph)| !glyph.ink.is_blank());
        let highest = inked.clone().map(|(&character, glyph)| (glyph.top, character)).min();
        let lowest = inked.map(|(&character, glyph)| (glyph.bottom(), character)).max();
        if let (Some((ink_top, highest)), Some((ink_bottom, lowest))) = (highest, lowest) {
            let needed = ink_bottom - ink_top;
            if needed > height && self.line_height.is_some() {
                let (highest, lowest) = (describe(highest), describe(lowest));
                warnings.push(format!(
                    "a line is {needed} pixels high, not {height}, to reach from the top of \
                     {highest} to the bottom of {lowest}"
                ));
            }
            height = height.max(needed);
            top = top.clamp(ink_bottom - height, ink_top);
        }
        top..top + height
    }
}

impl Subset {
    /// The box drawn for any other character, as wide as a digit so that columns stay in line.
    pub fn missing_glyph(&self) -> Glyph {
        let rows = self.line.len();
        let advance = self.glyphs.get(&'0').map_or(rows / 2, |zero| zero.advance as usize).max(4);
        let (width, height) = (advance - 1, (rows * 3 / 4).max(1));
        let on_edge = |x, y| x == 0 || y == 0 || x == width - 1 || y == height - 1;
        let top = self.line.start + i32::from(rows > height);
        Glyph::new(advance as i32, 0, top, &Raster::from_fn(width, height, on_edge))
    }

    /// For texts that no translation table has turned round. Joined forms show that something has.
    pub fn warn_if_backwards(mut self) -> Self {
        let mut typed = self.glyphs.range(..'\u{fb1d}').map(|(&character, _)| character);
        self.warnings.extend(typed.find(|&character| is_right_to_left(character)).map(|letter| {
            format!(
                "{} is written from right to left, and texts with it will be drawn backwards; \
                 Assets::translations puts the texts of a table in order",
                describe(letter)
            )
        }));
        self
    }

    pub fn width(&self, text: &str) -> usize {
        let glyphs = text.chars().filter_map(|character| self.glyphs.get(&character));
        glyphs.map(|glyph| glyph.advance as usize).sum()
    }

    /// One line of text as the display shows it, widened by any ink that overhangs its ends.
    pub fn draw(&self, text: &str) -> Result<Raster, Error> {
        let missing = self.missing_glyph();
        let (mut lit, mut pen, mut columns) = (BTreeSet::new(), 0, 0..0);
        for character in self.composed(text) {
            let glyph = match self.glyphs.get(&character) {
                Some(glyph) => glyph,
                None if is_invisible(character) || is_accent(character) => continue,
                None if is_space(character) => self.glyphs.get(&' ').unwrap_or(&missing),
                None => &missing,
            };
            let (left, width) = (pen + glyph.left, glyph.ink.width);
            let ink = (0..width * glyph.ink.height).map(|at| (at % width, at / width));
            let ink = ink.filter(|&(x, y)| glyph.ink.is_lit(x, y));
            lit.extend(ink.map(|(x, y)| (left + x as i32, glyph.top + y as i32)));
            pen += glyph.advance;
            columns = columns.start.min(left)..columns.end.max(pen).max(left + width as i32);
            if columns.len() > MAX_DRAWN_WIDTH {
                return Err(Error::new(format!("the text is over {MAX_DRAWN_WIDTH} pixels wide")));
            }
        }
        let is_lit = |x, y| lit.contains(&(columns.start + x as i32, self.line.start + y as i32));
        Ok(Raster::from_fn(columns.len(), self.line.len(), is_lit))
    }

    fn composed(&self, text: &str) -> Vec<char> {
        let mut composed = Vec::new();
        for character in text.chars() {
            let joins = |pair: &&Composition| {
                pair.accent == character && composed.last() == Some(&pair.letter)
            };
            match self.compositions.iter().find(joins) {
                Some(pair) => drop(composed.splice(composed.len() - 1.., [pair.accented])),
                None => composed.push(character),
            }
        }
        composed
    }
}

/// A font with no blank space is one of icons, which may have any code.
fn is_icon_font(source: &dyn Source) -> bool {
    !matches!(source.glyph(' '), Ok(Some(space)) if space.ink.is_blank())
}

/// Hebrew, Arabic and their neighbours, as they are typed or in their joined forms.
pub(crate) fn is_right_to_left(character: char) -> bool {
    character.is_alphabetic()
        && matches!(u32::from(character), 0x590..=0x8ff | 0xfb1d..=0xfdff | 0xfe70..=0xfefc)
}
