//! Makes a `monopage::Language` of each language in a table.

use std::collections::BTreeSet;

use super::table::Texts;
use super::{Translations, check, direction};
use crate::assets::Static;
use crate::error::{describe, listed, quote};
use crate::font::{Subset, is_invisible, is_right_to_left, is_space};
use crate::literals::Literals;
use crate::{Error, Font};

/// What every built-in text font has besides ASCII. The widgets make units of them at run time.
const UNIT_SIGNS: &str = "°±\u{b5}\u{3bc}\u{2126}\u{3a9}";

/// What `TEXT` has besides, and `TEXT_LATIN1` with it.
const ARROWS: &str = "←↑→↓";

const LATIN1_FONTS: &str = "Some([&monopage::fonts::TEXT_LATIN1, &monopage::fonts::BOLD_LATIN1])";

/// A longer line is likely to wrap on the usual glass of 128 columns.
const WIDEST_LINE: usize = 120;

/// The program's texts in the order in which they are searched, each with what is drawn for it.
type Shown<'a> = [(&'a str, String)];

impl Translations {
    /// The statics, each with what follows `name` in its own name.
    pub(crate) fn statics(
        &self,
        name: &str,
        literals: &Literals,
    ) -> Result<Vec<(String, Static)>, Error> {
        let names: Vec<_> = self.table.languages().map(|(language, _)| language).collect();
        if let Some(unknown) = self
            .fonts
            .iter()
            .flat_map(|(language, _)| language)
            .find(|language| !names.contains(&language.as_str()))
        {
            return Err(Error::new(format!(
                "there is a font for {unknown}, but the languages are {}",
                names.join(", ")
            )));
        }
        let keys = self.keys(literals);
        let list = Static {
            summary: "The texts that are translated".into(),
            type_name: format!("[&str; {}]", keys.len()),
            value: format!(
                "[{}]",
                keys.iter().map(|key| literal(key)).collect::<Vec<_>>().join(", ")
            ),
            warnings: self.warnings(literals),
            may_be_unused: true,
        };
        let mut statics = vec![(String::new(), list)];
        for (language, texts) in self.table.languages() {
            let shown: Vec<_> = keys.iter().map(|&key| (key, shown(key, texts))).collect();
            let (fonts, warnings) = match self.font_of(language) {
                Some(font) => {
                    let subset = subset(font, &shown, literals)?;
                    let warnings = Vec::from_iter(wrapping_warning(&subset, &shown));
                    statics.push((format!("_{language}_FONT"), Static::font(subset)?));
                    (format!("Some([&{name}_{language}_FONT; 2])"), warnings)
                }
                None => built_in_fonts(&shown),
            };
            let generated = Static {
                summary: format!("The language {language}"),
                type_name: "monopage::Language".into(),
                value: format!(
                    "monopage::Language::from_parts(\n    {},\n    {fonts},\n)",
                    translation(name, language, &shown)?
                ),
                warnings,
                may_be_unused: true,
            };
            statics.push((format!("_{language}"), generated));
        }
        Ok(statics)
    }

    pub(crate) fn warnings(&self, literals: &Literals) -> Vec<String> {
        check::warnings(&self.table, literals)
    }

    /// A line for each translation, as it is stored.
    pub(crate) fn listing(&self) -> String {
        let languages =
            self.table.languages().filter_map(|(language, texts)| Some((language, texts?)));
        let lines = languages.flat_map(|(language, texts)| {
            texts.iter().map(move |(key, text)| {
                format!("{language}: {key:?} = {:?}\n", direction::visual(text))
            })
        });
        lines.collect()
    }

    /// The table's keys, and the program's texts that differ from one only in the spaces around them.
    fn keys<'a>(&'a self, literals: &'a Literals) -> Vec<&'a str> {
        let padded = literals.all.iter().filter(|text| self.table.keys.contains(text.trim()));
        let by_length = self.table.keys.iter().chain(padded).map(|key| (key.len(), key.as_str()));
        BTreeSet::from_iter(by_length).into_iter().map(|(_, key)| key).collect()
    }

    fn font_of(&self, language: &str) -> Option<&Font> {
        let given_for =
            |wanted| self.fonts.iter().find(|(language, _)| language.as_deref() == wanted);
        given_for(Some(language)).or(given_for(None)).map(|(_, font)| font)
    }
}

fn shown(key: &str, texts: Option<&Texts>) -> String {
    let bare = key.trim();
    let text = texts.and_then(|texts| texts.get(bare)).map_or(bare, String::as_str);
    key.replacen(bare, &direction::visual(text), 1)
}

/// The source of a function that looks a text up.
fn translation(keys: &str, language: &str, shown: &Shown<'_>) -> Result<String, Error> {
    let (mut texts, mut starts) = (String::new(), vec![0]);
    for (key, text) in shown {
        texts += if key == text { "" } else { text };
        starts.push(u16::try_from(texts.len()).map_err(|_| {
            Error::new(format!("the texts of {language} pass the limit of 64 KiB"))
        })?);
    }
    if texts.is_empty() {
        return Ok("|text| text".into());
    }
    Ok(format!(
        "|text| {{\n        static PHRASES_: monopage::__private::Phrases = monopage::__private::Phrases {{\n            \
         keys: &{keys},\n            starts: &{starts:?},\n            texts: {},\n        }};\n        PHRASES_.translate(text)\n    }}",
        literal(&texts)
    ))
}

/// Escaped, so that nothing in a file becomes code.
fn literal(text: &str) -> String {
    format!("\"{}\"", text.escape_default())
}

fn characters<'a>(shown: &'a Shown<'_>) -> impl Iterator<Item = char> + 'a {
    shown.iter().flat_map(|(_, text)| text.chars())
}

fn built_in_fonts(shown: &Shown<'_>) -> (String, Vec<String>) {
    let is_in_all =
        |c: char| c.is_ascii() || UNIT_SIGNS.contains(c) || is_space(c) || is_invisible(c);
    let others = BTreeSet::from_iter(characters(shown).filter(|&character| !is_in_all(character)));
    let (latin1, missing): (Vec<_>, Vec<_>) =
        others.into_iter().partition(|&c| c <= 'ÿ' || ARROWS.contains(c));
    let warning = (!missing.is_empty()).then(|| {
        format!(
            "no built-in font has {}; give the language a font with Translations::font_for",
            listed(missing.into_iter().map(describe))
        )
    });
    (if latin1.is_empty() { "None" } else { LATIN1_FONTS }.into(), warning.into_iter().collect())
}

/// Besides its own texts, a language shows numbers and the texts that are in no table.
fn subset(font: &Font, shown: &Shown<'_>, literals: &Literals) -> Result<Subset, Error> {
    let keys = BTreeSet::from_iter(shown.iter().map(|(key, _)| *key));
    let others = literals.all.iter().filter(|text| !keys.contains(text.as_str()));
    let others = others.flat_map(|text| text.chars()).chain(literals.lone.iter().copied());
    let mut optional = BTreeSet::from_iter(others.chain(UNIT_SIGNS.chars()));
    optional.retain(|&character| !character.is_control() && font.has(character));
    font.subset(characters(shown).chain(' '..='~').chain(optional))
}

/// The end of a sentence would be on the first line.
fn wrapping_warning(subset: &Subset, shown: &Shown<'_>) -> Option<String> {
    let may_wrap = |line: &str| line.contains(is_right_to_left) && subset.width(line) > WIDEST_LINE;
    let keys: Vec<_> = shown
        .iter()
        .filter(|(_, text)| text.lines().any(may_wrap))
        .map(|(key, _)| quote(key))
        .collect();
    (!keys.is_empty()).then(|| {
        format!(
            "right-to-left text that wraps has its lines in the wrong order; break these into lines of at most {WIDEST_LINE} pixels: {}",
            listed(keys)
        )
    })
}
