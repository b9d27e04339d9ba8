//! The Glyph Bitmap Distribution Format, versions 2.1 and 2.2.

mod lines;

use std::collections::BTreeMap;
use std::iter::Peekable;
use std::ops::Range;

use super::contents::{Contents, Stored, stated_encoding};
use crate::Error;
use crate::error::quote;
use crate::input::Input;
use lines::Line;

/// The lines before the first glyph, properties included, by keyword.
type Header<'a> = BTreeMap<&'a str, Line<'a>>;

pub(crate) fn is_bdf(input: &Input) -> bool {
    let opening = input.opening();
    opening.starts_with("STARTFONT") || opening.starts_with("COMMENT")
}

pub(super) fn parse(input: &Input) -> Result<Contents, Error> {
    let text = input.text();
    let mut lines = lines::of(&text).peekable();
    if lines.next_if(|line| line.keyword == "STARTFONT").is_none() {
        let number = lines.peek().map_or(1, |line| line.number);
        return Err(input.error_at(
            number,
            "not a BDF font, which begins with STARTFONT, nor a PCF or Adafruit GFX font",
        ));
    }
    let mut header = Header::new();
    while let Some(line) =
        lines.next_if(|line| !matches!(line.keyword, "STARTCHAR" | "ENCODING" | "ENDFONT"))
    {
        header.insert(line.keyword, line);
    }
    let mut font = Contents {
        line: line_rows(&header).map_err(|cause| input.error(cause))?,
        encoding: stated_encoding(|keyword| Some(header.get(keyword)?.value)),
        ..Contents::default()
    };
    while let Some(glyph) = next_glyph(&mut lines) {
        add_glyph(&glyph, header.get("DWIDTH"), &mut font);
    }
    // Fonts that were cut down in an editor rarely keep CHARS right, but they do keep their end mark.
    if lines.peek().is_none()
        && let Some(Ok([stated])) = header.get("CHARS").map(Line::numbers)
        && usize::try_from(stated).is_ok_and(|stated| stated > font.glyphs.len())
    {
        font.loss
            .get_or_insert(format!("the file ends after {} of {stated} glyphs", font.glyphs.len()));
    }
    Ok(font)
}

fn line_rows(header: &Header<'_>) -> Result<Range<i32>, String> {
    if let (Some(ascent), Some(descent)) = (header.get("FONT_ASCENT"), header.get("FONT_DESCENT")) {
        let ([ascent], [descent]) = (ascent.pixels()?, descent.pixels()?);
        return Ok(-ascent..descent);
    }
    // With no box either, the line grows to fit the ink.
    let [_, height, _, bottom] = header.get("FONTBOUNDINGBOX").map_or(Ok([0; 4]), Line::pixels)?;
    Ok(-bottom - height..-bottom)
}

/// The lines up to ENDCHAR or the start of another glyph, so that damage stays in its own.
fn next_glyph<'a>(lines: &mut Peekable<impl Iterator<Item = Line<'a>>>) -> Option<Vec<Line<'a>>> {
    let mut glyph = vec![lines.next_if(|line| line.keyword != "ENDFONT")?];
    while glyph.last()?.keyword != "ENDCHAR"
        && let Some(line) = lines.next_if(|line| !matches!(line.keyword, "STARTCHAR" | "ENDFONT"))
    {
        glyph.push(line);
    }
    Some(glyph)
}

fn add_glyph(lines: &[Line<'_>], common_advance: Option<&Line<'_>>, font: &mut Contents) {
    let find = |keyword| lines.iter().find(|line| line.keyword == keyword);
    let number = find("ENCODING").ok_or_else(|| lines[0].error("this glyph has no ENCODING"));
    match number.and_then(Line::numbers) {
        // A glyph numbered -1 has only its name.
        Ok([..0]) => {}
        Ok([number]) => drop(font.numbers.entry(number as u32).or_insert(font.glyphs.len())),
        Err(cause) => drop(font.loss.get_or_insert(cause)),
    }
    let name = find("STARTCHAR").map_or("", |line| line.value);
    font.glyphs.push((name.into(), parse_glyph(lines, common_advance, &mut font.rows)));
}

fn parse_glyph(
    lines: &[Line<'_>],
    common_advance: Option<&Line<'_>>,
    bytes: &mut Vec<u8>,
) -> Result<Stored, String> {
    let last = &lines[lines.len() - 1];
    let bitmap = lines.iter().position(|line| line.keyword == "BITMAP").unwrap_or(lines.len() - 1);
    let find = |keyword| lines[..bitmap].iter().find(|line| line.keyword == keyword);
    let lacks = |keyword| lines[bitmap].error(format_args!("this glyph has no {keyword}"));
    let [advance] = find("DWIDTH").or(common_advance).ok_or_else(|| lacks("DWIDTH"))?.pixels()?;
    let bounds = find("BBX").ok_or_else(|| lacks("BBX"))?;
    let [columns, rows, left, bottom] = bounds.pixels()?;
    let (Ok(width), Ok(height)) = (usize::try_from(columns), usize::try_from(rows)) else {
        return Err(bounds.error("BBX has a negative size"));
    };

    let (start, mut found) = (bytes.len(), 0);
    for line in lines[bitmap + 1..].iter().filter(|line| line.keyword != "ENDCHAR") {
        parse_row(line, width, bytes)?;
        found += 1;
    }
    // Editors disagree on whether a glyph without pixels has rows.
    if found != height && width * height > 0 {
        return Err(last.error(format_args!("BBX gives {height} rows, but BITMAP has {found}")));
    }
    Ok(Stored {
        advance,
        left,
        top: -bottom - rows,
        width,
        height,
        start,
        stride: width.next_multiple_of(8),
    })
}

fn parse_row(line: &Line<'_>, columns: usize, bytes: &mut Vec<u8>) -> Result<(), String> {
    let row = line.keyword;
    if !line.value.is_empty() || !row.bytes().all(|digit| digit.is_ascii_hexdigit()) {
        return Err(line.unexpected("a row of hex digits or ENDCHAR"));
    }
    if row.len() * 4 < columns {
        return Err(line.error(format_args!("{} is too short for {columns} pixels", quote(row))));
    }
    let mut digits = row.chars().filter_map(|digit| digit.to_digit(16));
    let mut next = || digits.next().unwrap_or(0) as u8;
    bytes.extend((0..columns.div_ceil(8)).map(|_| next() << 4 | next()));
    Ok(())
}
