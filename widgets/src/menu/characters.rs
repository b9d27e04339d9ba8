//! A text's characters as pieces of it. `str::chars` puts a decoder into every loop, which most of
//! them have no use for.

#[derive(Clone)]
pub struct Characters<'a>(pub &'a str);

impl<'a> Characters<'a> {
    /// The text after its first `count` characters.
    #[inline(never)]
    pub fn after(self, mut count: usize) -> &'a str {
        let (mut rest, mut bytes) = (self.0, 1);
        while count > 0 && bytes <= rest.len() {
            match rest.get(bytes..) {
                Some(after) => (rest, bytes, count) = (after, 1, count - 1),
                None => bytes += 1,
            }
        }
        rest
    }

    /// Its first `count` characters, and the rest.
    #[inline(never)]
    pub fn split_at(self, count: usize) -> (&'a str, &'a str) {
        let (text, rest) = (self.0, self.after(count));
        (text.get(..text.len() - rest.len()).unwrap_or_default(), rest)
    }
}

impl<'a> Iterator for Characters<'a> {
    type Item = &'a str;

    fn next(&mut self) -> Option<&'a str> {
        self.nth(0)
    }

    #[inline(never)]
    fn nth(&mut self, skipped: usize) -> Option<&'a str> {
        let first;
        (first, self.0) = Self(self.clone().after(skipped)).split_at(1);
        Some(first).filter(|first| !first.is_empty())
    }

    #[inline(never)]
    fn count(self) -> usize {
        (0..self.0.len()).filter(|&byte| self.0.is_char_boundary(byte)).count()
    }
}

#[cfg(test)]
mod tests {
    use super::Characters;

    #[test]
    fn characters_of_every_length_are_counted_and_cut_whole() {
        let text = || Characters("aä€😀");
        assert!(text().eq(["a", "ä", "€", "😀"]));
        assert_eq!((text().count(), text().nth(2), text().nth(4)), (4, Some("€"), None));
        assert_eq!([text().split_at(2), text().split_at(9)], [("aä", "€😀"), ("aä€😀", "")]);
    }
}
