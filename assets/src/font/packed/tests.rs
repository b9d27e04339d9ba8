//! Packed fonts, painted by the code that runs on the device.

use std::collections::BTreeMap;
use std::convert::Infallible;

use embedded_graphics::mock_display::MockDisplay;
use embedded_graphics::mono_font::{
    MonoFont, MonoTextStyle, ascii, iso_8859_1 as latin, iso_8859_7 as greek, mapping,
};
use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_graphics::text::{Baseline, Text};
use monopage_core::__private::{Accents, Charset};
use monopage_core::{Backend, Canvas, Measure, Rect, Span, Theme, Typeface, Ui, Widget, fonts};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use u8g2_fonts::{U8g2TextStyle, fonts as u8g2};

use super::*;
use crate::Font;
use crate::font::accents::is_accent;
use crate::font::inkless::{is_invisible, is_space};
use crate::raster::Raster;

struct Painter<F>(F);

impl<F: Fn(&mut Canvas<'_>)> Widget<()> for Painter<F> {
    fn measure(&mut self, _: &Theme, _: Size) -> Measure {
        Measure::new(128, 64)
    }

    fn paint(&self, canvas: &mut Canvas<'_>) {
        self.0(canvas);
    }
}

struct Glass([[u8; 128]; 8]);

impl Backend for Glass {
    type Error = Infallible;

    fn size(&self) -> Size {
        Size::new(128, 64)
    }

    fn write(&mut self, span: Span<'_>) -> Result<(), Infallible> {
        let page = &mut self.0[usize::from(span.page)];
        page[span.column.into()..][..span.bytes.len()].copy_from_slice(span.bytes);
        Ok(())
    }
}

/// The top left corner of the screen after `paint`.
fn painted(width: usize, height: usize, paint: impl Fn(&mut Canvas<'_>)) -> Raster {
    let (mut ui, mut glass) = (Ui::new(Painter(paint)), Glass([[0; 128]; 8]));
    ui.update(&(), 0);
    ui.flush(&mut glass).unwrap();
    Raster::from_fn(width, height, |x, y| glass.0[y / 8][x] >> (y % 8) & 1 == 1)
}

fn in_flash(subset: &Subset) -> Box<dyn Typeface> {
    let Packed { height, run_start, run_len, scattered, compositions, layout } =
        Packed::new(subset).unwrap();
    let charset = if compositions.is_empty() {
        Charset::new(run_start, run_len, scattered.leak())
    } else {
        let accents = Accents::new(scattered.leak(), compositions.leak());
        Charset::accented(run_start, run_len, Box::leak(Box::new(accents)))
    };
    match layout {
        Layout::Cells(Cells { advance, blank, large, cells, lower }) => {
            Box::new(monopage_core::FixedFont::from_parts(
                [height, advance, blank, large.into()],
                charset,
                cells.leak(),
                lower.leak(),
            ))
        }
        Layout::Trimmed(Trimmed { overhang, glyphs, shapes, ink }) => {
            let (glyphs, shapes, ink) = (glyphs.leak(), shapes.leak(), ink.leak());
            Box::new(monopage_core::Font::from_parts(
                [height, overhang],
                charset,
                glyphs,
                shapes,
                ink,
            ))
        }
    }
}

fn mono(font: &'static MonoFont<'static>) -> Font {
    Font::from_renderer(MonoTextStyle::new(font, BinaryColor::On))
}

fn chinese() -> Font {
    Font::from_renderer(U8g2TextStyle::new(u8g2::u8g2_font_wqy12_t_gb2312, BinaryColor::On))
}

#[test]
fn built_in_fonts_match_embedded_graphics() {
    for (font, latin, greek) in [
        (&fonts::SMALL as &dyn Typeface, &latin::FONT_5X8, &greek::FONT_5X8),
        (&fonts::NORMAL, &latin::FONT_6X10, &greek::FONT_6X10),
        (&fonts::LARGE, &latin::FONT_10X20, &greek::FONT_10X20),
    ] {
        let own = (' '..='~').chain(['°', '±', '\u{b5}']).map(|same| (same, same, latin));
        let borrowed = [('\u{3bc}', '\u{3bc}'), ('\u{3a9}', '\u{3a9}'), ('\u{2126}', '\u{3a9}')];
        for (character, model, source) in own.chain(borrowed.map(|(a, b)| (a, b, greek))) {
            let mut display = MockDisplay::new();
            let style = MonoTextStyle::new(source, BinaryColor::On);
            Text::with_baseline(&model.to_string(), Point::zero(), style, Baseline::Top)
                .draw(&mut display)
                .unwrap();
            let is_lit = |x, y| display.get_pixel(Point::new(x as i32, y as i32)).is_some();
            let text = character.to_string();
            let shown = painted(12, 24, |canvas| canvas.text(0, 0, &text, font));
            assert_eq!(shown, Raster::from_fn(12, 24, is_lit), "{character}");
            let cell = Size::new(font.width(&text) as u32, font.height() as u32);
            assert_eq!(cell, source.character_size);
        }
    }
}

#[test]
fn the_longest_run_needs_no_table_and_equal_glyphs_share_ink() {
    let subset = mono(&greek::FONT_10X20)
        .fallback(chinese())
        .subset("!ABxyz\u{3a9}\u{2126}语".chars())
        .unwrap();
    let font = Packed::new(&subset).unwrap();
    assert_eq!((font.run_start, font.run_len), (b'x', 3));
    assert_eq!(font.scattered, ['!', 'A', 'B', '\u{3a9}', '\u{2126}', '语']);
    let Layout::Trimmed(tables) = &font.layout else { panic!("the glyphs differ in width") };
    assert_eq!(tables.glyphs[7], tables.glyphs[8]);
    let bytes = 40 + 6 * 4 + 10 * 4 + tables.shapes.len() * 5 + tables.ink.len();
    assert_eq!(font.summary(), format!("Glyphs: 9. Line: 20 pixels. Flash: {bytes} bytes"));
}

#[test]
fn characters_of_every_encoded_length_are_found_in_both_layouts() {
    let text = "\0a\u{7f}\u{80}\u{7ff}\u{800}\u{ffff}\u{10000}\u{10ffff}";
    for (rows, type_name) in [(16, "monopage::FixedFont"), (33, "monopage::Font")] {
        let dot = |row| Glyph::new(4, 0, row, &Raster::from_fn(1, 1, |_, _| true));
        let glyphs = text.chars().chain(['0']).zip((0..).map(dot)).collect();
        let subset = Subset { glyphs, line: 0..rows, ..Subset::default() };
        assert_eq!(Packed::new(&subset).unwrap().type_name(), type_name);
        let font = in_flash(&subset);
        assert_eq!(font.width(text), 36);
        let shown = painted(36, 9, |canvas| canvas.text(0, 0, text, &*font));
        assert_eq!(shown, Raster::from_fn(36, 9, |x, y| x == 4 * y));
    }
}

#[test]
fn a_replacement_glyph_counts_as_missing() {
    let subset = mono(&ascii::FONT_6X10).subset("a?ä\n".chars()).unwrap();
    assert_eq!(String::from_iter(subset.glyphs.keys()), "?a");
    assert_eq!(subset.warnings, ["no font has 'ä' (U+00E4)"]);

    const DIGITS: MonoFont<'_> = MonoFont {
        glyph_mapping: &mapping::StrGlyphMapping::new("................0123456789", 16),
        ..ascii::FONT_6X10
    };
    let subset = mono(&DIGITS).subset(" 019?A".chars()).unwrap();
    assert_eq!(String::from_iter(subset.glyphs.keys()), "019");
}

#[test]
fn fallbacks_stand_on_the_same_baseline() {
    let font = mono(&ascii::FONT_5X8).fallback(mono(&greek::FONT_10X20)).fallback(chinese());
    let subset = font.subset("HΓЯ语".chars()).unwrap();
    assert_eq!(['H', 'Γ', 'Я'].map(|capital| subset.glyphs[&capital].bottom()), [0; 3]);
    assert_eq!(['H', 'Γ', '语'].map(|character| subset.glyphs[&character].advance), [5, 10, 12]);
    assert_eq!(subset.line, subset.glyphs[&'Γ'].top..subset.glyphs[&'语'].bottom());
    assert!(subset.warnings.is_empty());
}

#[test]
fn a_line_height_is_kept_unless_it_would_cut_ink() {
    let fitted = |height| mono(&ascii::FONT_6X10).line_height(height).subset(['H', 'g']).unwrap();
    assert_eq!((fitted(14).line, fitted(9).line), (-10..4, -7..2));
    assert!(fitted(9).warnings.is_empty());
    assert_eq!(fitted(8).line, -7..2);
    assert!(fitted(8).warnings[0].starts_with("a line is 9 pixels high, not 8"));
}

#[test]
fn a_font_without_characters_is_all_boxes() {
    let font = in_flash(&mono(&ascii::FONT_5X8).subset([]).unwrap());
    let shown = painted(4, 8, |canvas| canvas.text(0, 0, " ", &*font));
    assert_eq!(shown.to_string(), "....\n###.\n#.#.\n#.#.\n#.#.\n#.#.\n###.\n....\n");
}

#[test]
fn each_of_seven_thousand_glyphs_is_found() {
    let characters = || ('\u{4e00}'..).step_by(3).take(7000);
    let glyph = |at| Glyph::new(at % 251, 0, -1, &Raster::from_fn(1, 1, |_, _| true));
    let glyphs = characters().zip((0..).map(glyph)).collect();
    let font = in_flash(&Subset { glyphs, line: -8..0, ..Subset::default() });
    for (character, at) in characters().zip(0..) {
        assert_eq!(font.width(&character.to_string()), at % 251);
    }
    assert!(!font.contains('\u{4e01}'));
}

#[test]
fn the_tallest_cells_are_drawn_whole_at_every_height() {
    let ink = Raster::from_fn(10, 32, |x, y| (x * 7 + y * 3) % 5 < 3);
    let glyphs = BTreeMap::from([('0', Glyph::new(10, 0, -32, &ink))]);
    let subset = Subset { glyphs, line: -32..0, ..Subset::default() };
    assert!(matches!(Packed::new(&subset).unwrap().layout, Layout::Cells(_)));
    let font = in_flash(&subset);
    for (left, top) in [0, 3].into_iter().flat_map(|left| (0..16).map(move |top| (left, top))) {
        let shown = painted(10, 48, |canvas| canvas.text(-(left as i32), top as i32, "0", &*font));
        assert_eq!(
            shown,
            Raster::from_fn(10, 48, |x, y| y >= top && ink.is_lit(x + left, y - top))
        );
    }
}

#[test]
fn the_device_and_the_converter_agree_on_what_has_no_ink() {
    let font = in_flash(&mono(&ascii::FONT_6X10).subset([' ']).unwrap());
    for character in '\0'..=char::MAX {
        let (width, has) =
            (font.width(character.encode_utf8(&mut [0; 4])), font.contains(character));
        assert_eq!(width == 0, is_invisible(character) || is_accent(character), "{character:?}");
        assert_eq!(has, is_space(character), "{character:?}");
    }
}

#[test]
fn a_letter_and_its_accents_are_drawn_as_the_accented_letter() {
    let proportional = U8g2TextStyle::new(u8g2::u8g2_font_helvR10_tf, BinaryColor::On);
    let vietnamese = U8g2TextStyle::new(u8g2::u8g2_font_unifont_t_vietnamese2, BinaryColor::On);
    for (source, apart, joined) in [
        (mono(&latin::FONT_6X10), "E\u{301}te\u{301} i\u{308}!", "Été ï!"),
        (Font::from_renderer(proportional), "i\u{302}le A\u{30a}", "île Å"),
        (Font::from_renderer(vietnamese), "Vie\u{323}\u{302}t", "Việt"),
    ] {
        let subset = source.subset(apart.chars()).unwrap();
        assert_eq!(subset.warnings, [""; 0]);
        assert_eq!(subset.draw(apart).unwrap(), subset.draw(joined).unwrap());
        let font = in_flash(&subset);
        assert!(apart.chars().chain(joined.chars()).all(|character| font.contains(character)));
        assert_eq!(font.width(apart), font.width(joined));
        for x in [0, -9] {
            let shown = |text| painted(64, 24, |canvas| canvas.text(x, 3, text, &*font));
            assert_eq!(shown(apart), shown(joined), "{joined}");
        }
    }
}

#[test]
fn a_font_of_letters_keeps_no_picture_of_what_is_invisible() {
    let subset = mono(&latin::FONT_6X10).subset("a\u{ad}\r\u{200b}\u{2009}".chars()).unwrap();
    assert_eq!((String::from_iter(subset.glyphs.keys()), subset.warnings), (" a".into(), vec![]));

    let icons = U8g2TextStyle::new(u8g2::u8g2_font_open_iconic_all_1x_t, BinaryColor::On);
    let font = in_flash(&Font::from_renderer(icons).subset(['\u{85}', '\u{ad}']).unwrap());
    assert_eq!(font.width("\u{85}\u{ad}"), 16);
}

fn any_glyph() -> impl Strategy<Value = Glyph> {
    (0..9, -4..5, -12..0, 0..7usize, 0..18usize, any::<u128>()).prop_map(
        |(advance, left, top, width, height, bits)| {
            let pixels = Raster::from_fn(width, height, |x, y| bits >> (y * width + x) & 1 == 1);
            Glyph::new(advance, left, top, &pixels)
        },
    )
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), cases: 64, ..Default::default() })]

    /// Column by column, so that too small an overhang loses pixels.
    #[test]
    fn the_device_draws_what_was_converted(
        glyphs in prop::collection::btree_map(prop::char::range('a', 'l'), any_glyph(), 0..10),
        text in "[a-l]{1,6}",
    ) {
        let mut glyphs: BTreeMap<_, _> = glyphs;
        glyphs.insert(' ', Glyph { advance: 4, ..Glyph::default() });
        let subset = Subset { glyphs, line: -12..17, ..Subset::default() };
        let (font, text) = (in_flash(&subset), format!(" {text}"));
        let expected = subset.draw(&text).unwrap();
        let shown = painted(expected.width, expected.height, |canvas| {
            for x in 0..128 {
                canvas.clipped(Rect::new(x, 0, 1, 64), |canvas| canvas.text(0, 0, &text, &*font));
            }
        });
        prop_assert_eq!(shown, expected);
    }
}
