//! A theme for each language. `texts.csv` has the translations.

use monopage::all::*;

use crate::assets::{LARGE_ZH, TEXTS_DE, TEXTS_EN, TEXTS_RU, TEXTS_ZH};

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Language {
    #[default]
    English,
    German,
    Russian,
    Chinese,
    LargeChinese,
}

/// Each in its own script, so that a reader finds theirs whichever is set.
pub const NAMES: &[(Language, &str)] = &[
    (Language::English, "English"),
    (Language::German, "Deutsch"),
    (Language::Russian, "Русский"),
    (Language::Chinese, "中文"),
    (Language::LargeChinese, "中文大字"),
];

static ENGLISH: Theme = Theme::DEFAULT.with_language(&TEXTS_EN);
static GERMAN: Theme = Theme::DEFAULT.with_language(&TEXTS_DE);
static RUSSIAN: Theme = Theme::DEFAULT.with_language(&TEXTS_RU);
/// Chinese glyphs fill their rows, and would run into the edges of an inverted one.
static CHINESE: Theme = Theme::DEFAULT.with_language(&TEXTS_ZH).with_selection(Selection::Cursor);
static LARGE_CHINESE: Theme = CHINESE.with_language(&LARGE_ZH).with_spacing(1);

impl Language {
    pub fn theme(self) -> &'static Theme {
        match self {
            Self::English => &ENGLISH,
            Self::German => &GERMAN,
            Self::Russian => &RUSSIAN,
            Self::Chinese => &CHINESE,
            Self::LargeChinese => &LARGE_CHINESE,
        }
    }
}
