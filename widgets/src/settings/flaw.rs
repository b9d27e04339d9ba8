use core::{fmt, ptr};

#[cfg(feature = "store")]
use super::walk::Entry;
use super::walk::Walk;
use crate::menu::Item;

/// The most bytes that the store takes of one value.
#[cfg(feature = "store")]
#[doc(hidden)]
pub const MAX_VALUE: usize = 250;

/// A mistake in a table, which would mix up its settings or lose one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Flaw {
    /// Two items have this key, in either letter case, or have keys with the same hash.
    SameKey(&'static str),
    /// This key is in a table that every row of a list opens, so it would name one value for each
    /// row. Save those as `Records`, or through a table that has an item for each.
    KeyInList(&'static str),
    /// The value of this key can be longer than the 250 bytes that the store takes. For a list, that
    /// is a record. It is a mistake only with the `store` feature.
    TooLong(&'static str),
    /// This list can have more than the 249 records that the store takes. It too is a mistake only
    /// with that feature.
    #[cfg(feature = "records")]
    ListTooLong(&'static str),
}

/// Checks the settings of a table and of all that it opens, and returns their number. The test kit's
/// `explore` does so for every menu that it comes to, and the store checks the keys before it loads.
///
/// # Errors
///
/// With the first mistake.
pub fn check<S>(items: &[&dyn Item<S>], state: &S) -> Result<usize, Flaw> {
    #[cfg_attr(not(feature = "store"), expect(unused_mut))]
    let mut outcome = check_keys(items, state);
    #[cfg(feature = "store")]
    each_longest(items, state, |key, longest| {
        if longest > MAX_VALUE {
            outcome = outcome.and(Err(Flaw::TooLong(key)));
        }
    });
    outcome
}

/// Tells each key, and each of a list's, once with the most bytes that the store has to keep for it. For an item that
/// cannot tell, that is what it has now.
#[cfg(feature = "store")]
#[doc(hidden)]
pub fn each_longest<S>(
    items: &[&dyn Item<S>],
    state: &S,
    mut tell: impl FnMut(&'static str, usize),
) {
    let (mut walk, mut index) = (Walk::new(items), 0);
    while let Some(entry) = walk.next(state) {
        let mut earlier = Walk::new(items);
        if (0..index).all(|_| earlier.next(state).is_some_and(|other| other.key != entry.key)) {
            tell_longest(&entry, state, &mut tell);
        }
        index += 1;
    }
}

#[cfg(feature = "store")]
fn tell_longest<S>(entry: &Entry<'_, S>, state: &S, tell: &mut impl FnMut(&'static str, usize)) {
    #[cfg(feature = "records")]
    if let Some(list) = entry.list {
        // Changed records are stored beside the old ones, under numbers of one byte.
        let (most, record) = (*list.lengths(state).end(), list.longest_record(state));
        (0..most.saturating_mul(2).min(u8::MAX.into()))
            .for_each(|_| tell(entry.key.name(), record));
        return tell(entry.key.name(), most.saturating_add(1));
    }
    let present = super::bytes::measure(&|out| entry.setting.get_stored(state, out));
    tell(entry.key.name(), entry.setting.longest().max(present));
}

/// Whether a key could be taken for a part of the `list`, in the store or on the line.
#[cfg(feature = "records")]
fn is_within(list: &super::SettingKey, other: &super::SettingKey) -> bool {
    use super::words::is_same_word;

    let parts = other.name().as_bytes().split_at_checked(list.name().len());
    let rest = parts.filter(|(start, _)| is_same_word(start, list.name().as_bytes()));
    list.number_of(other.id()).is_some()
        || rest.is_some_and(|(_, rest)| {
            is_same_word(rest, b".count") || matches!(rest, [b'.', b'0'..=b'9', ..])
        })
}

/// The part of [`check`] without which nothing can be loaded.
#[doc(hidden)]
pub fn check_keys<S>(items: &[&dyn Item<S>], state: &S) -> Result<usize, Flaw> {
    let (mut walk, mut count) = (Walk::new(items), 0);
    while let Some(entry) = walk.next(state) {
        if entry.way.is_repeated() {
            return Err(Flaw::KeyInList(entry.key.name()));
        }
        #[cfg(feature = "records")]
        if let Some(list) = entry.list {
            list.check_keys(state)?;
            #[cfg(feature = "store")]
            if *list.lengths(state).end() > super::list::MOST_RECORDS {
                return Err(Flaw::ListTooLong(entry.key.name()));
            }
        }
        let mut others = Walk::new(items);
        while let Some(other) = others.next(state) {
            #[cfg(feature = "records")]
            if entry.list.is_some() && is_within(entry.key, other.key) {
                return Err(Flaw::SameKey(other.key.name()));
            }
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
            Self::TooLong(key) => (key, "can be longer than the 250 bytes that the store takes"),
            #[cfg(feature = "records")]
            Self::ListTooLong(key) => {
                (key, "can have more than the 249 records that the store takes")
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
