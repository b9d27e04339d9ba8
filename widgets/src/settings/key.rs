//! The names that settings go by.

/// Whether a key is 1 to 32 letters, digits, `_`, `-` and `.`, and does not start with a `.`. That
/// makes it one word on a serial line, and a safe file name.
pub(crate) const fn is_valid(key: &str) -> bool {
    let mut rest = key.as_bytes();
    if matches!(rest, [] | [b'.', ..]) || rest.len() > 32 {
        return false;
    }
    while let [byte, after @ ..] = rest {
        if !byte.is_ascii_alphanumeric() && !matches!(byte, b'_' | b'-' | b'.') {
            return false;
        }
        rest = after;
    }
    true
}

#[cfg(test)]
mod tests {
    use super::is_valid;

    #[test]
    fn a_key_is_one_short_word() {
        assert!(["a", "ch1.gain", "Wi-Fi_key", &"k".repeat(32)].into_iter().all(is_valid));
        assert!(
            !["", "..", "a b", "a/b", "ü", "error:", &"k".repeat(33)].into_iter().any(is_valid)
        );
    }
}
