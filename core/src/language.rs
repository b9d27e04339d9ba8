use crate::Typeface;

/// A translation and the fonts that show it, for [`Theme::with_language`](crate::Theme::with_language).
/// `monopage-assets` makes one of each column of a CSV file, or of a gettext file.
#[derive(Clone, Copy)]
pub struct Language {
    pub(crate) translation: fn(&str) -> &str,
    /// For text and for titles, unless the theme's own will do.
    pub(crate) fonts: Option<[&'static dyn Typeface; 2]>,
}

impl Language {
    /// For generated code.
    #[doc(hidden)]
    pub const fn from_parts(
        translation: fn(&str) -> &str,
        fonts: Option<[&'static dyn Typeface; 2]>,
    ) -> Self {
        Self { translation, fonts }
    }
}

/// For generated code: one language's texts.
#[derive(Debug)]
pub struct Phrases {
    /// Shortest first and then in order, so that most steps of a search compare only lengths.
    pub keys: &'static [&'static str],
    /// Where each key's text starts, and where the last ends. An empty one is not translated.
    pub starts: &'static [u16],
    /// All of them, end to end.
    pub texts: &'static str,
}

impl Phrases {
    /// Takes a step more each time the number of keys doubles.
    pub fn translate<'a>(&self, text: &'a str) -> &'a str {
        self.find(text).filter(|found| !found.is_empty()).unwrap_or(text)
    }

    fn find(&self, text: &str) -> Option<&'static str> {
        let order =
            |key: &&str| key.len().cmp(&text.len()).then_with(|| key.bytes().cmp(text.bytes()));
        let index = self.keys.binary_search_by(order).ok()?;
        let &[start, end] = self.starts.get(index..)?.first_chunk()?;
        self.texts.get(start.into()..end.into())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_text_with_no_translation_stays_as_it_is() {
        let german = Phrases {
            keys: &["No", "OK", "Fan", "Back"],
            starts: &[0, 4, 4, 11, 18],
            texts: "NeinLüfterZurück",
        };
        let texts = ["No", "OK", "Fan", "Back", "", "Fa", "Fans", "Backwards"];
        assert_eq!(
            texts.map(|text| german.translate(text)),
            ["Nein", "OK", "Lüfter", "Zurück", "", "Fa", "Fans", "Backwards"]
        );
    }
}
