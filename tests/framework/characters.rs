//! Characters that take no room or count as a space, in every kind of font.

use embedded_graphics::mono_font::{MonoFont, MonoTextStyle, ascii, iso_8859_5};
use embedded_graphics::pixelcolor::BinaryColor;
use monopage::prelude::*;
use monopage::{Renderer, Typeface};

use crate::{Painter, show};

type Style = Renderer<MonoTextStyle<'static, BinaryColor>>;

const fn style(font: &'static MonoFont<'static>) -> Style {
    Renderer::new(MonoTextStyle::new(font, BinaryColor::On))
}

static ASCII: Style = style(&ascii::FONT_6X10);
static SPACED: Style = style(&MonoFont { character_spacing: 2, ..ascii::FONT_6X10 });

const SHOWN_AS: [(&str, &str); 7] = [
    ("OK\r\n", "OK"),
    ("\u{feff}\0O\u{1b}\u{7f}K\u{85}\u{2028}", "OK"),
    ("a\u{200b}b\u{200d}\u{ad}c\u{202e}", "abc"),
    ("1\u{fe0f}2\u{e0100}", "12"),
    ("1\u{a0}V", "1 V"),
    ("1\u{202f}0\t0\u{2009}\u{3000}V", "1 0 0  V"),
    ("cafe\u{301}s", "cafes"),
];

#[test]
fn every_font_shows_them_alike_wherever_the_text_starts() {
    for font in [&fonts::SMALL as &dyn Typeface, &fonts::LARGE, &ASCII, &SPACED] {
        for (text, plain) in SHOWN_AS {
            assert_eq!(font.width(text), font.width(plain), "{text:?}");
            for x in [1, -5, -11, -21] {
                let shown = |text| {
                    show(
                        96,
                        24,
                        Painter(move |canvas: &mut monopage::Canvas<'_>| {
                            canvas.text(x, 0, text, font)
                        }),
                        (),
                    )
                    .picture()
                };
                assert_eq!(shown(text), shown(plain), "{text:?} at {x}");
            }
        }
    }
}

#[test]
fn widgets_show_them_alike() {
    let shown = |text: &'static str| {
        let items: Items<()> =
            Box::leak(Box::new([&*Box::leak(Box::new(Heading::new(text))) as _]));
        let widgets = Column::new((
            Label::new(text).align(Align::End),
            Button::new(text, |_: &mut ()| {}),
            Menu::new(items).title(text),
        ));
        show(128, 64, widgets, ()).picture()
    };
    for (text, plain) in SHOWN_AS {
        assert_eq!(shown(text), shown(plain), "{text:?}");
    }
}

#[test]
fn a_label_stays_fresh_as_they_come_and_go() {
    let mut screen = show(64, 16, Label::bound(|text: &&str| text).align(Align::Center), "");
    for text in ["ab\r\n", "a\rb\n", "abcd", "a\u{200b}", "a\u{a0}b", "a\u{301}b", "\n\nab"] {
        screen.change(|shown| *shown = text).assert_fresh();
    }
}

#[test]
fn a_renderer_knows_what_it_lacks() {
    let cyrillic = style(&iso_8859_5::FONT_6X10);
    assert!((' '..='~').chain(['\u{a0}']).all(|character| ASCII.contains(character)));
    assert!("Язык".chars().all(|letter| cyrillic.contains(letter) && !ASCII.contains(letter)));
}

#[test]
fn wrapped_text_shows_them_alike() {
    let paragraph = |text| show(96, 24, Paragraph::new(text), ()).picture();
    let view = |text| show(96, 24, TextView::new(text), ()).picture();
    let dialog = |text| {
        show(
            128,
            64,
            Dialog::message(Field::new(|text| *text, |text, new| *text = new)),
            Some(text),
        )
        .picture()
    };
    // A line feed ends a line here.
    for (text, plain) in SHOWN_AS.map(|(text, plain)| (text.trim_end_matches('\n'), plain)) {
        assert_eq!(paragraph(text), paragraph(plain), "{text:?}");
        assert_eq!(view(text), view(plain), "{text:?}");
        assert_eq!(dialog(text), dialog(plain), "{text:?}");
    }
}
