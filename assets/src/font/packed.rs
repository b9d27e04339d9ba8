//! The flash formats: the arguments of `from_parts` of `monopage::Font` and `FixedFont`.

mod cells;
#[cfg(test)]
mod tests;
mod trimmed;

use std::ops::Range;

use super::accents::Composition;
use super::glyph::Glyph;
use super::subset::Subset;
use crate::Error;
use crate::assets::byte_string;
use cells::Cells;
use trimmed::Trimmed;

pub(crate) struct Packed {
    height: u8,
    /// The longest run of ASCII characters, which is found by subtraction and needs no table.
    run_start: u8,
    run_len: u8,
    scattered: Vec<char>,
    compositions: Vec<u32>,
    /// The box, the run, then the scattered characters.
    layout: Layout,
}

enum Layout {
    Cells(Cells),
    Trimmed(Trimmed),
}

impl Layout {
    /// Cells are faster to draw, and worth up to half as much again in flash.
    fn new(glyphs: &[&Glyph], line: &Range<i32>) -> Result<Self, Error> {
        let trimmed = Trimmed::new(glyphs, line)?;
        let cells =
            Cells::new(glyphs, line).filter(|cells| cells.flash() <= trimmed.flash() * 3 / 2);
        Ok(cells.map_or(Self::Trimmed(trimmed), Self::Cells))
    }
}

impl Packed {
    pub fn new(subset: &Subset) -> Result<Self, Error> {
        let characters = || subset.glyphs.keys().copied();
        let ascii: Vec<char> = characters().filter(char::is_ascii).collect();
        let runs = ascii.chunk_by(|&before, &after| before as u32 + 1 == after as u32);
        let run = runs.rev().max_by_key(|run| run.len()).unwrap_or_default();
        let scattered: Vec<char> = characters().filter(|other| !run.contains(other)).collect();

        let missing = subset.missing_glyph();
        let listed = run.iter().chain(&scattered).map(|character| &subset.glyphs[character]);
        let glyphs: Vec<_> = [&missing].into_iter().chain(listed).collect();
        Ok(Self {
            height: subset.line.len() as u8,
            run_start: run.first().map_or(0, |&first| first as u8),
            run_len: run.len() as u8,
            scattered,
            compositions: subset.compositions.iter().map(Composition::packed).collect(),
            layout: Layout::new(&glyphs, &subset.line)?,
        })
    }

    pub fn summary(&self) -> String {
        let bytes = match &self.layout {
            Layout::Cells(font) => font.flash(),
            Layout::Trimmed(font) => font.flash(),
        };
        let accents = match size_of_val(&*self.compositions) {
            0 => 0,
            pairs => 20 + pairs,
        };
        format!(
            "Glyphs: {}. Line: {} pixels. Flash: {} bytes",
            usize::from(self.run_len) + self.scattered.len(),
            self.height,
            bytes + accents + size_of_val(&*self.scattered)
        )
    }

    pub fn type_name(&self) -> &'static str {
        match self.layout {
            Layout::Cells(_) => "monopage::FixedFont",
            Layout::Trimmed(_) => "monopage::Font",
        }
    }

    pub fn expression(&self) -> String {
        let (metrics, tables) = match &self.layout {
            Layout::Cells(Cells { advance, blank, large, cells, lower }) => (
                vec![self.height, *advance, *blank, u8::from(*large)],
                format!("&{cells:?},\n    &{lower:?}"),
            ),
            Layout::Trimmed(Trimmed { overhang, glyphs, shapes, ink }) => (
                vec![self.height, *overhang],
                format!("&{glyphs:?},\n    &{shapes:?},\n    {}", byte_string(ink)),
            ),
        };
        // Escaped, since the compiler refuses some invisible characters even in a literal.
        let literal = |character: &char| format!("'{}'", character.escape_default());
        let scattered = self.scattered.iter().map(literal).collect::<Vec<_>>().join(", ");
        let run = format!("{}, {}", self.run_start, self.run_len);
        let charset = match &self.compositions[..] {
            [] => format!("new({run}, &[{scattered}])"),
            pairs => format!(
                "accented({run}, &monopage::__private::Accents::new(&[{scattered}], &{pairs:?}))"
            ),
        };
        format!(
            "{}::from_parts(\n    {metrics:?},\n    monopage::__private::Charset::{charset},\n    {tables},\n)",
            self.type_name()
        )
    }
}
