//! Reads the fonts in `fonts/`.
//!
//! A sheet starts with a line that describes it, and the lines `ascent N`, `descent N` and `gap N`:
//! the rows above and below the baseline, and the dark columns after each glyph. Blocks of glyphs
//! follow, with an empty line before each. A block is a line of characters over their pictures,
//! which are drawn with `#` and `.` and stand side by side with spaces between them.

use std::collections::BTreeMap;

use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use embedded_graphics::text::Baseline;
use embedded_graphics::text::renderer::{TextMetrics, TextRenderer};

pub struct Sheet {
    ascent: i32,
    descent: i32,
    gap: i32,
    glyphs: BTreeMap<char, Vec<String>>,
}

impl Sheet {
    pub fn open(name: &str) -> Result<Self, String> {
        let path = format!("fonts/{name}.txt");
        println!("cargo::rerun-if-changed={path}");
        let source = std::fs::read_to_string(&path).map_err(|cause| cause.to_string());
        let sheet = source.and_then(|source| Self::parse(&source.replace("\r\n", "\n")));
        sheet.map_err(|cause| format!("{path}: {cause}"))
    }

    pub fn characters(&self) -> impl Iterator<Item = char> {
        self.glyphs.keys().copied()
    }

    fn parse(source: &str) -> Result<Self, String> {
        let mut blocks = source.split("\n\n");
        let head = blocks.next().unwrap_or_default();
        let metric = |name: &str| {
            let value = head.lines().find_map(|line| line.strip_prefix(name)?.trim().parse().ok());
            value.ok_or(format!("there is no line `{name} N`"))
        };
        let (ascent, descent, gap) = (metric("ascent")?, metric("descent")?, metric("gap")?);
        let mut sheet = Self { ascent, descent, gap, glyphs: BTreeMap::new() };
        for block in blocks {
            let mut lines = block.lines().map(str::split_whitespace);
            let names = lines.next().into_iter().flatten();
            let mut lines: Vec<_> = lines.collect();
            for name in names {
                sheet.add(
                    name,
                    lines.iter_mut().flat_map(Iterator::next).map(String::from).collect(),
                )?;
            }
        }
        Ok(sheet)
    }

    fn add(&mut self, name: &str, rows: Vec<String>) -> Result<(), String> {
        let character = match name {
            "space" => ' ',
            "figure-space" => '\u{2007}',
            _ => name.parse().map_err(|_| format!("`{name}` is not one character"))?,
        };
        let is_drawn =
            |row: &String| row.len() == rows[0].len() && row.trim_matches(['#', '.']).is_empty();
        if rows.len() != self.line_height() as usize || !rows.iter().all(is_drawn) {
            return Err(format!(
                "`{name}` is not {} equal rows of `#` and `.`",
                self.line_height()
            ));
        }
        self.glyphs
            .insert(character, rows)
            .map_or(Ok(()), |_| Err(format!("`{name}` is drawn twice")))
    }

    fn advance(&self, rows: &[String]) -> Point {
        Point::new(rows[0].len() as i32 + self.gap, 0)
    }

    fn pictures(&self, text: &str) -> impl Iterator<Item = &Vec<String>> {
        text.chars().filter_map(|character| self.glyphs.get(&character))
    }
}

/// As much of a text style as the converter uses.
impl TextRenderer for Sheet {
    type Color = BinaryColor;

    fn draw_string<D: DrawTarget<Color = BinaryColor>>(
        &self,
        text: &str,
        mut pen: Point,
        baseline: Baseline,
        target: &mut D,
    ) -> Result<Point, D::Error> {
        let top = if baseline == Baseline::Top { 0 } else { 1 - self.ascent };
        for rows in self.pictures(text) {
            for (y, row) in (top..).zip(rows) {
                let lit = row.match_indices('#').map(|(x, _)| pen + Point::new(x as i32, y));
                target.draw_iter(lit.map(|point| Pixel(point, BinaryColor::On)))?;
            }
            pen += self.advance(rows);
        }
        Ok(pen)
    }

    fn draw_whitespace<D: DrawTarget>(
        &self,
        width: u32,
        pen: Point,
        _: Baseline,
        _: &mut D,
    ) -> Result<Point, D::Error> {
        Ok(pen + Size::new(width, 0))
    }

    fn measure_string(&self, text: &str, pen: Point, _: Baseline) -> TextMetrics {
        let next_position = self.pictures(text).fold(pen, |pen, rows| pen + self.advance(rows));
        let size = Size::new(next_position.x.abs_diff(pen.x), self.line_height());
        TextMetrics { bounding_box: Rectangle::new(pen, size), next_position }
    }

    fn line_height(&self) -> u32 {
        (self.ascent + self.descent) as u32
    }
}
