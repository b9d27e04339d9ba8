//! The texts that the widgets bring, and pass through a theme's translation.

/// A test compares this list with the widgets' source.
pub(super) const WIDGET_WORDS: &[&str] =
    &["Back", "DEL", "Max", "Min", "No", "OK", "Off", "On", "PIN >", "Sure?", "Wrong PIN", "Yes"];

/// Those that only a list of records shows, so that a table need not have them.
pub(super) const RECORD_WORDS: &[&str] =
    &["Add", "Delete", "Duplicate", "Edit", "Empty", "Insert", "Move"];

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;
    use std::path::{Path, PathBuf};

    use super::*;
    use crate::literals::Literals;

    /// What is the same in every language.
    const NOT_TRANSLATED: [&str; 1] = ["OL"];

    /// Without the files whose text goes to a serial line or the operator's manual, and to no screen.
    fn sources(path: &Path) -> Vec<PathBuf> {
        let unseen = ["settings", "setting.rs", "shape/text.rs", "manual", "manual.rs"];
        if unseen.iter().any(|end| path.ends_with(end)) {
            return Vec::new();
        }
        match path.read_dir() {
            Ok(entries) => entries.flat_map(|entry| sources(&entry.unwrap().path())).collect(),
            Err(_) => vec![path.into()],
        }
    }

    #[test]
    fn the_list_has_the_words_in_the_widgets_source_and_no_others() {
        let source = concat!(env!("CARGO_MANIFEST_DIR"), "/../widgets/src");
        let literals = Literals::read(&sources(source.as_ref())).unwrap();
        let is_alphabet = |text: &str| text.contains("ABCDEF") || !text.is_ascii();
        let found = literals.shown.iter().map(String::as_str);
        let found = found.filter(|text| !NOT_TRANSLATED.contains(text) && !is_alphabet(text));
        assert_eq!(
            BTreeSet::from_iter(found),
            BTreeSet::from_iter(WIDGET_WORDS.iter().chain(RECORD_WORDS).copied()),
            "bring WIDGET_WORDS up to date"
        );
    }
}
