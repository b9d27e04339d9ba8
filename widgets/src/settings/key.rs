//! The names that settings go by.

use super::bytes::{HASH_START, hash_step};

/// What a setting is stored under.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SettingKey {
    name: &'static str,
    id: u32,
    #[cfg(feature = "records")]
    number: Option<u8>,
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
        Self {
            name,
            id,
            #[cfg(feature = "records")]
            number: None,
        }
    }

    /// As the table spells it. It is safe as a file name. The records of a list have the list's.
    pub const fn name(&self) -> &'static str {
        self.name
    }

    /// The 32-bit FNV-1a hash of the name in lower case, to which a record's number adds. A table
    /// that loads has none twice.
    pub const fn id(&self) -> u32 {
        self.id
    }

    /// What tells the key of a record from the others of its list, which all have the list's name.
    /// Any other key has none.
    pub const fn number(&self) -> Option<u8> {
        #[cfg(feature = "records")]
        return self.number;
        #[cfg(not(feature = "records"))]
        None
    }
}

#[cfg(feature = "records")]
impl SettingKey {
    /// What each number adds to the id, and its inverse modulo 2^32.
    const STRIDE: [u32; 2] = [0x9e37_79b1, 0x0e8b_2f51];

    /// The key of the record with this `number`, in the list that has this one.
    #[doc(hidden)]
    #[must_use]
    pub const fn numbered(&self, number: u8) -> Self {
        let id = self.id.wrapping_add(Self::STRIDE[0].wrapping_mul(number as u32 + 1));
        Self { name: self.name, id, number: Some(number) }
    }

    /// The number for which [`numbered`](Self::numbered) gives this `id`.
    #[doc(hidden)]
    pub fn number_of(&self, id: u32) -> Option<u8> {
        u8::try_from(id.wrapping_sub(self.id).wrapping_mul(Self::STRIDE[1]).wrapping_sub(1)).ok()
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
