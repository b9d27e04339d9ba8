//! What a menu table offers to the store and the remote: each setting's value as text, under a key.
//!
//! `.saved("key")` on a stock item is all that most programs need. An item of your own implements
//! [`Setting`] and goes into a [`Decorated`](crate::menu::Decorated), which has `saved`.

mod array;
#[doc(hidden)]
pub mod bytes;
pub(crate) mod count;
pub(crate) mod decimal;
#[cfg(feature = "settings")]
mod flaw;
pub(crate) mod float;
mod key;
pub(crate) mod letters;
#[cfg(all(feature = "settings", feature = "records"))]
#[doc(hidden)]
pub mod list;
#[cfg(feature = "settings")]
mod offer;
#[cfg(feature = "remote")]
#[doc(hidden)]
pub mod part;
#[cfg(all(feature = "store", feature = "records"))]
pub(crate) mod record;
mod setting;
#[cfg(feature = "settings")]
#[doc(hidden)]
pub mod walk;
#[doc(hidden)]
pub mod words;

pub use array::Array;
#[cfg(feature = "settings")]
pub use flaw::{Flaw, check, check_keys};
#[cfg(feature = "store")]
pub use flaw::{MAX_VALUE, each_longest};
pub use key::SettingKey;
#[cfg(feature = "remote")]
pub(crate) use offer::Conditions;
#[cfg(feature = "settings")]
pub use offer::Offer;
pub use setting::{Facts, Origin, Refusal, Setting, Treatment};

/// Writes `value` unless the field holds it, as an edit does. Returns whether it wrote.
pub(crate) fn replace<S, T: PartialEq>(
    field: &monopage_core::Field<S, T>,
    state: &mut S,
    value: T,
) -> bool {
    let differs = field.get(state) != value;
    if differs {
        field.set(state, value);
    }
    differs
}
