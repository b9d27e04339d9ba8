use core::{fmt, ptr};

use super::walk::{Walk, key_id};
use crate::menu::Item;

/// A mistake in a table's keys, which would mix up its settings.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Flaw {
    /// Two items have this key, in either letter case, or have keys with the same hash.
    SameKey(&'static str),
    /// This key is in a table that every row of a list opens, so it would name one value for each
    /// row. Save those through a table that has an item for each.
    KeyInList(&'static str),
}

/// Checks the keys of a table and of all that it opens. The store does so before it loads, and the
/// test kit's `explore` does for every menu that it comes to.
///
/// # Errors
///
/// With the first mistake.
pub fn check<S>(items: &[&dyn Item<S>], state: &S) -> Result<(), Flaw> {
    let (walk, mut outcome) = (Walk::new(items, state), Ok(()));
    walk.entries(|entry| {
        if entry.way.is_repeated {
            outcome = outcome.and(Err(Flaw::KeyInList(entry.key)));
        }
        let id = key_id(entry.key);
        walk.entries(|other| {
            if key_id(other.key) == id && !ptr::addr_eq(other.item, entry.item) {
                outcome = outcome.and(Err(Flaw::SameKey(entry.key)));
            }
        });
    });
    outcome
}

impl Flaw {
    /// The key, and what is wrong with it.
    pub(crate) const fn parts(self) -> (&'static str, &'static str) {
        match self {
            Self::SameKey(key) => (key, "is the key of two items"),
            Self::KeyInList(key) => {
                (key, "is in a table that every row of a list opens; give each row's value an item")
            }
        }
    }
}

impl fmt::Display for Flaw {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (key, complaint) = self.parts();
        write!(f, "`{key}` {complaint}")
    }
}

impl core::error::Error for Flaw {}
