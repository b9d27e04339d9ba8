//! The font headers of Adafruit GFX: an array of bits, an array of glyphs and a `GFXfont`.

use super::contents::{Contents, Stored};
use crate::Error;
use crate::c_source::{CSource, Definition, Token};
use crate::error::{listed, quote};
use crate::input::Input;

/// What marks the fonts in C that cannot be read, and what to do about each.
const OTHER_FONTS: [(&str, &str); 3] = [
    (
        "U8G2_FONT_SECTION",
        "a u8g2 font; use its BDF file, or the u8g2-fonts crate with Font::from_renderer",
    ),
    ("U8X8_FONT_SECTION", "a u8x8 font; use its BDF file"),
    ("lv_font_fmt_txt", "an LVGL font; use the TTF file that it was made from"),
];

/// Whether this is C source with a font, even one that cannot be read.
pub(crate) fn is_font_source(text: &str) -> bool {
    text.contains("GFXglyph") || OTHER_FONTS.iter().any(|(mark, _)| text.contains(mark))
}

pub(super) fn parse(input: &Input) -> Result<Contents, Error> {
    let text = input.text();
    if let Some((_, advice)) = OTHER_FONTS.iter().find(|(mark, _)| text.contains(mark)) {
        return Err(input.error(format_args!("the file is {advice}")));
    }
    read(&CSource::parse(&text)).map_err(|cause| input.error(cause))
}

fn read(source: &CSource<'_>) -> Result<Contents, String> {
    let fonts: Vec<_> = source
        .definitions
        .iter()
        .filter(|found| found.has_word("GFXfont") && !found.has_word("*"))
        .collect();
    let font = match fonts[..] {
        [font] => font,
        [] => return Err("the file defines no GFXfont".into()),
        _ => {
            return Err(format!(
                "keep one font to a file; this has {}",
                listed(fonts.iter().map(|font| quote(font.name)))
            ));
        }
    };
    let array = |field: &[Token<'_>]| {
        let name = field.last().map_or("", |token| token.text);
        let array = source.definitions.iter().find(|array| array.name == name);
        array.ok_or_else(|| format!("line {}: the file does not define {}", font.line, quote(name)))
    };
    let fields: Vec<_> = font.fields()?.collect();
    let [bits, glyphs, first, last, line_height] = fields[..] else {
        return Err(format!("line {}: a GFXfont has 5 fields, not {}", font.line, fields.len()));
    };
    let (first, last) = (source.number(first, 0..=0xffff)?, source.number(last, 0..=0xffff)?);
    let bits = array(bits)?.fields()?.map(|byte| Ok(source.number(byte, 0..=0xff)? as u8));
    let rows = bits.collect::<Result<_, String>>()?;

    let glyphs = stored(source, array(glyphs)?, (last + 1 - first).max(0) as usize)?;
    let top =
        glyphs.iter().filter(|glyph| glyph.height > 0).map(|glyph| glyph.top).min().unwrap_or(0);
    Ok(Contents {
        line: top..top + source.number(line_height, 0..=0xff)?,
        numbers: (first as u32..).zip(0..glyphs.len()).collect(),
        glyphs: glyphs.into_iter().map(|glyph| (String::new(), Ok(glyph))).collect(),
        rows,
        ..Contents::default()
    })
}

/// The first `count`. More may follow under an `#if`.
fn stored(
    source: &CSource<'_>,
    array: &Definition<'_>,
    count: usize,
) -> Result<Vec<Stored>, String> {
    let numbers = array.fields()?.map(|field| source.number(field, -0x80..=0xff_ffff));
    let numbers = numbers.collect::<Result<Vec<_>, _>>()?;
    let (glyphs, []) = numbers.as_chunks() else {
        return Err(format!("line {}: each GFXglyph has 6 fields", array.line));
    };
    let glyphs = glyphs.iter().take(count).map(|&[start, width, height, advance, left, top]| {
        let [start, width, height] = [start, width, height].map(|number| number as u32 as usize);
        // Its baseline is the last row of the capitals.
        Stored { advance, left, top: top - 1, width, height, start, stride: width }
    });
    Ok(glyphs.collect())
}
