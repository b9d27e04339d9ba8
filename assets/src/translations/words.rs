//! The texts that the widgets bring, and pass through a theme's translation.

/// A test compares this list with the widgets' source.
pub(super) const WIDGET_WORDS: &[&str] =
    &["Back", "DEL", "No", "OK", "Off", "On", "PIN >", "Sure?", "Wrong PIN", "Yes"];

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;
    use crate::literals::Literals;

    /// What is the same in every language.
    const NOT_TRANSLATED: [&str; 1] = ["OL"];

    #[test]
    fn the_list_has_the_words_in_the_widgets_source_and_no_others() {
        let source = concat!(env!("CARGO_MANIFEST_DIR"), "/../widgets/src");
        let literals = Literals::read(&[source.into()]).unwrap();
        let is_alphabet = |text: &str| text.contains("ABCDEF") || !text.is_ascii();
        let found = literals.shown.iter().map(String::as_str);
        let found = found.filter(|text| !NOT_TRANSLATED.contains(text) && !is_alphabet(text));
        assert_eq!(
            BTreeSet::from_iter(found),
            BTreeSet::from_iter(WIDGET_WORDS.iter().copied()),
            "bring WIDGET_WORDS up to date"
        );
    }
}
