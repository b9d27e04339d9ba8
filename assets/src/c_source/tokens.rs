//! C source as words, marks, strings and comments.

#[derive(Clone, Copy)]
pub(crate) struct Token<'a> {
    pub text: &'a str,
    pub line: usize,
}

impl Token<'_> {
    pub fn is_comment(&self) -> bool {
        self.text.starts_with("//") || self.text.starts_with("/*")
    }
}

pub(super) fn of(mut rest: &str) -> impl Iterator<Item = Token<'_>> {
    let mut line = 1;
    std::iter::from_fn(move || {
        let start = rest.trim_start();
        let (text, after) = start.split_at(length(start)?);
        line += rest[..rest.len() - start.len()].matches('\n').count();
        let token = Token { text, line };
        (rest, line) = (after, line + text.matches('\n').count());
        Some(token)
    })
}

/// Of the first token.
fn length(text: &str) -> Option<usize> {
    let first = text.chars().next()?;
    Some(if let Some(comment) = text.strip_prefix("/*") {
        comment.find("*/").map_or(text.len(), |end| end + 4)
    } else if text.starts_with("//") {
        text.find('\n').unwrap_or(text.len())
    } else if matches!(first, '"' | '\'') {
        let mut is_escaped = false;
        let end = text[1..].find(|character| {
            let ends = character == '\n' || character == first && !is_escaped;
            is_escaped = character == '\\' && !is_escaped;
            ends
        });
        end.map_or(text.len(), |end| end + 2)
    } else {
        // Editors make an XBM's name from the file's, so it may hold dashes, dots and any letter.
        let ends_word = |mark: char| mark.is_whitespace() || "#{}[](),;=/*\"".contains(mark);
        text.find(ends_word).unwrap_or(text.len()).max(first.len_utf8())
    })
}

/// A C integer or character literal, or one of Arduino's such as `B0101`.
pub(crate) fn integer(token: &str) -> Option<i32> {
    if let [b'\'', character, b'\''] = token.as_bytes() {
        return Some((*character).into());
    }
    let token = token.to_ascii_lowercase();
    let token = token.trim_end_matches(['u', 'l']);
    let (digits, radix) = match token.as_bytes() {
        [b'0', b'x', ..] => (&token[2..], 16),
        [b'0', b'b', ..] => (&token[2..], 2),
        [b'b', ..] => (&token[1..], 2),
        [b'0', ..] => (token, 8),
        _ => (token, 10),
    };
    i32::from_str_radix(digits, radix).ok()
}
