//! Compares a table with the program's source.

use std::collections::BTreeSet;

use super::table::{Table, Texts};
use super::words::{RECORD_WORDS, WIDGET_WORDS};
use crate::error::{listed, quote};
use crate::font::is_right_to_left;
use crate::literals::Literals;

/// What a spreadsheet leaves in a cell whose formula failed.
const FAILED_FORMULAS: [&str; 5] = ["#N/A", "#NAME?", "#REF!", "#VALUE!", "#ERROR!"];

pub(super) fn warnings(table: &Table, literals: &Literals) -> Vec<String> {
    let mut warnings = table.warnings.clone();
    let mut warn = |what: String, texts: Vec<&str>| {
        if !texts.is_empty() {
            warnings.push(format!("{what}: {}", listed(texts.into_iter().map(quote))));
        }
    };
    let is_absent = |text: &&str| !table.keys.contains(*text);
    let shown = BTreeSet::from_iter(literals.shown.iter().map(|text| text.trim()));
    let (backwards, absent) =
        shown.into_iter().filter(is_absent).partition(|text| text.contains(is_right_to_left));
    warn("the table lacks these texts of the program".into(), absent);
    warn(
        "these right-to-left texts are not in the table, and will be drawn backwards".into(),
        backwards,
    );
    // One of the words of records tells that the program may have some.
    let has_records =
        !RECORD_WORDS.iter().all(|word| is_absent(word) || literals.all.contains(*word));
    let words = || WIDGET_WORDS.iter().chain(RECORD_WORDS.iter().filter(|_| has_records)).copied();
    warn("the table lacks these words of the widgets".into(), words().filter(is_absent).collect());

    let keys = || table.keys.iter().map(String::as_str);
    // With no source to look at, every text would seem unused.
    if !literals.all.is_empty() {
        let used = BTreeSet::from_iter(literals.all.iter().map(|text| text.trim()).chain(words()));
        warn("the program does not use".into(), keys().filter(|key| !used.contains(key)).collect());
    }
    for (language, texts) in table.languages() {
        let Some(texts) = texts else { continue };
        warn(
            format!("{language} has no translation of"),
            keys().filter(|&key| !texts.contains_key(key)).collect(),
        );
        warn(format!("{language} seems to have been lost in saving for"), lost(texts));
    }
    warnings
}

/// A code page has question marks in place of the characters that it lacks.
fn lost(texts: &Texts) -> Vec<&str> {
    let is_lost = |key: &str, text: &str| {
        text.contains("??") && !key.contains("??") || FAILED_FORMULAS.contains(&text)
    };
    texts.iter().filter(|(key, text)| is_lost(key, text)).map(|(key, _)| key.as_str()).collect()
}
