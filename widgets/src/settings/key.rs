//! The names that settings go by.

use super::bytes::{HASH_START, hash_step};

/// What a setting is stored under.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SettingKey {
    name: &'static str,
    id: u32,
}

impl SettingKey {
    /// The key that `.saved(name)` gives an item.
    ///
    /// # Panics
    ///
    /// Unless `name` is 1 to 32 letters, digits, `_`, `-` and `.`, and starts with no `.`. In a
    /// `static` table, that is an error at compile time.
    pub const fn new(name: &'static str) -> Self {
        assert!(is_valid(name), "a key is 1 to 32 letters, digits, `_`, `-` and `.`");
        let (mut id, mut rest) = (HASH_START, name.as_bytes());
        while let [byte, after @ ..] = rest {
            (id, rest) = (hash_step(id, byte.to_ascii_lowercase()), after);
        }
        Self { name, id }
    }

    /// As the table spells it. It is safe as a file name.
    pub const fn name(&self) -> &'static str {
        self.name
    }

    /// The 32-bit FNV-1a hash of the name in lower case. A table that loads has none twice.
    pub const fn id(&self) -> u32 {
        self.id
    }
}

/// Whether a key is 1 to 32 letters, digits, `_`, `-` and `.`, and does not start with a `.`. That
/// makes it one word on a serial line, and a safe file name.
const fn is_valid(key: &str) -> bool {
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
