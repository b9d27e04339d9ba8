//! The texts of all languages, as the readers collect them.

use std::collections::{BTreeMap, BTreeSet};

use unicode_normalization::UnicodeNormalization;

use crate::error::quote;

const MAX_LANGUAGES: usize = 256;
const MAX_KEYS: usize = 16_384;
const MAX_TEXT_BYTES: usize = 4096;

/// The translations of one language, by the text that the program has.
pub(super) type Texts = BTreeMap<String, String>;

#[derive(Clone, Default)]
pub(super) struct Table {
    pub keys: BTreeSet<String>,
    /// The name of the language that the keys are in.
    pub source: String,
    translations: BTreeMap<String, Texts>,
    pub warnings: Vec<String>,
}

impl Table {
    /// The keys' own language comes first, and has no translations.
    pub fn languages(&self) -> impl Iterator<Item = (&str, Option<&Texts>)> {
        let others = self.translations.iter().map(|(name, texts)| (name.as_str(), Some(texts)));
        let source =
            Some(self.source.as_str()).filter(|&name| !self.translations.contains_key(name));
        source.map(|name| (name, None)).into_iter().chain(others)
    }

    /// The first file decides.
    pub fn name_source(&mut self, name: &str) {
        if self.source.is_empty() {
            self.source =
                Some(identifier(name)).filter(|name| !name.is_empty()).unwrap_or("SOURCE".into());
        }
    }

    /// Returns the name as the generated code has it.
    pub fn add_language(&mut self, name: &str) -> Result<String, String> {
        let language = identifier(name);
        if language.is_empty()
            || language.len() > 40
            || name.contains(|c: char| c.is_alphabetic() && !c.is_ascii())
        {
            return Err(format!(
                "{} cannot name a language; use a code such as `de` or `pt-BR`",
                quote(name)
            ));
        }
        self.translations.entry(language.clone()).or_default();
        if self.translations.len() > MAX_LANGUAGES {
            return Err(format!("there are more than the limit of {MAX_LANGUAGES} languages"));
        }
        Ok(language)
    }

    pub fn add_key(&mut self, key: &str) -> Result<(), String> {
        check_length(key)?;
        self.keys.insert(key.into());
        if self.keys.len() > MAX_KEYS {
            return Err(format!("there are more than the limit of {MAX_KEYS} texts"));
        }
        Ok(())
    }

    pub fn add_text(&mut self, language: &str, key: &str, text: &str) -> Result<(), String> {
        check_length(text)?;
        // Some systems save each accent apart from its letter.
        let text: String = text.nfc().collect();
        let texts = self.translations.entry(language.into()).or_default();
        match texts.insert(key.into(), text.clone()) {
            Some(earlier) if earlier != text => Err(format!(
                "{} is both {} and {} in {language}; a text has one translation wherever it stands",
                quote(key),
                quote(&earlier),
                quote(&text)
            )),
            _ => Ok(()),
        }
    }
}

fn check_length(text: &str) -> Result<(), String> {
    if text.len() > MAX_TEXT_BYTES {
        return Err(format!("{} is longer than the limit of {MAX_TEXT_BYTES} bytes", quote(text)));
    }
    Ok(())
}

/// `pt-BR` becomes `PT_BR`.
pub(super) fn identifier(name: &str) -> String {
    let words = name.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty());
    words.collect::<Vec<_>>().join("_").to_ascii_uppercase()
}
