//! The generated statics in widgets.

use generated::texts::{FAN, PADDED_FAN};
use generated::{BUSY, FIXED, FONT_12, TEXTS_AR, TEXTS_DE, TEXTS_EN, TEXTS_HE};
use monopage::Typeface;
use monopage::prelude::*;
use monopage::widgets::AnimatedIcon;

static ENGLISH: Theme = Theme::CRISP.with_language(&TEXTS_EN);
static GERMAN: Theme = Theme::CRISP.with_language(&TEXTS_DE);
static HEBREW: Theme = Theme::CRISP.with_language(&TEXTS_HE);
static ARABIC: Theme = Theme::CRISP.with_language(&TEXTS_AR);

#[test]
fn each_language_translates_and_has_its_glyphs() {
    for (theme, no) in
        [(&ENGLISH, "No"), (&GERMAN, "Nein"), (&HEBREW, "\u{5d0}\u{5dc}"), (&ARABIC, "\u{fefb}")]
    {
        assert_eq!([theme.translate("No"), theme.translate("Not in it")], [no, "Not in it"]);
        for character in generated::TEXTS.iter().flat_map(|key| theme.translate(key).chars()) {
            assert!(theme.font().contains(character) && theme.title_font().contains(character));
        }
    }
    assert_eq!([FAN, PADDED_FAN].map(|text| GERMAN.translate(text)), ["Lüfter", " Lüfter "]);
}

#[test]
fn the_built_in_fonts_have_what_the_converter_counts_on() {
    for font in [&fonts::TEXT_LATIN1, &fonts::BOLD_LATIN1] {
        let counted_on = ('\u{a0}'..='ÿ').chain("←↑→↓\u{3bc}\u{2126}\u{3a9}".chars());
        assert_eq!(
            String::from_iter(counted_on.filter(|&character| !font.contains(character))),
            "\u{ad}"
        );
    }
}

#[test]
fn a_label_stays_fresh_as_an_accent_or_its_letter_changes() {
    for font in [&FIXED as &dyn Typeface, &FONT_12] {
        let label = |text| {
            let label = Label::bound(|text: &&str| text).font(font);
            Simulator::new(Ui::with_frame(label, LowRam::new(64, 24)), text)
        };
        let mut screen = label("");
        for (apart, joined) in [
            ("ae\u{301}b", "aéb"),
            ("ae\u{300}b", "aèb"),
            ("ai\u{300}b", "aìb"),
            ("ai\r\nb", "aib"),
            ("ai\u{301}b", "aíb"),
        ] {
            screen.change(|text| *text = apart);
            assert_eq!(screen.picture(), label(joined).picture(), "{joined}");
        }
    }
}

#[test]
fn an_animation_keeps_the_gifs_time() {
    Simulator::new(Ui::with_frame(AnimatedIcon::new(&BUSY), LowRam::new(2, 1)), ())
        .assert_picture(&["#."])
        .wait(60)
        .assert_picture(&[".#"])
        .wait(150)
        .assert_picture(&[".#"])
        .wait(50)
        .assert_picture(&["#."]);
}
