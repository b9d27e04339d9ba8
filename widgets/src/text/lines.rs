use monopage_core::Typeface;

use super::breaks;

/// The lines of a text wrapped to `width`: at spaces, at `\n`, between Chinese or Japanese
/// characters, and anywhere in a word that is longer than a line.
///
/// Unlike embedded-text, it can start at any line, so a view need not wrap all that is above it.
pub struct Lines<'a> {
    pub rest: &'a str,
    pub font: &'static dyn Typeface,
    pub width: i32,
}

impl Lines<'_> {
    #[inline(never)]
    fn between(&self, start: usize, end: usize) -> &str {
        self.rest.get(start..end).unwrap_or_default()
    }

    /// Where the first line ends, and where the second starts.
    fn first_break(&self) -> (usize, usize) {
        let (mut end, mut used, mut start) = (0, 0_i32, 0);
        while start < self.rest.len() {
            let next = start + breaks::first_piece(self.between(start, self.rest.len()));
            let piece = self.between(start, next).as_bytes();
            let word_end = start + piece.trim_ascii_end().len();
            if word_end > start {
                used = used.saturating_add(self.font.width(self.between(end, word_end)));
                if used > self.width {
                    if end > 0 {
                        return (end, start);
                    }
                    return self.break_in_word(word_end).map_or((word_end, next), |at| (at, at));
                }
                end = word_end;
            }
            start = next;
            if piece.ends_with(b"\n") {
                break;
            }
        }
        (end, start)
    }

    /// The first line has one character, however wide, so that the text always ends.
    fn break_in_word(&self, word_end: usize) -> Option<usize> {
        let (mut used, mut not_before_punctuation) = (0_i32, None);
        for (start, character) in self.between(0, word_end).char_indices() {
            let width = self.font.width(self.between(start, start + character.len_utf8()));
            used = used.saturating_add(width);
            if start > 0 && !breaks::closes(character) {
                not_before_punctuation = Some(start);
            }
            if start > 0 && used > self.width {
                return not_before_punctuation.or(Some(start));
            }
        }
        None
    }
}

impl<'a> Iterator for Lines<'a> {
    type Item = &'a str;

    fn next(&mut self) -> Option<&'a str> {
        let (end, next) = self.first_break();
        let line = self.rest.get(..end).filter(|_| next > 0)?;
        self.rest = self.rest.get(next..)?;
        Some(line)
    }
}
