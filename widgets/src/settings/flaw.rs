use core::{fmt, ptr};

use super::walk::Walk;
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
/// test kit's `explore` does for every menu that it comes to. It returns the number of settings.
///
/// # Errors
///
/// With the first mistake.
pub fn check<S>(items: &[&dyn Item<S>], state: &S) -> Result<usize, Flaw> {
    let (mut walk, mut count) = (Walk::new(items), 0);
    while let Some(entry) = walk.next(state) {
        if entry.way.is_repeated() {
            return Err(Flaw::KeyInList(entry.key.name()));
        }
        let mut others = Walk::new(items);
        while let Some(other) = others.next(state) {
            if other.key.id() == entry.key.id() && !ptr::addr_eq(other.setting, entry.setting) {
                return Err(Flaw::SameKey(entry.key.name()));
            }
        }
        count += 1;
    }
    Ok(count)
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
