//! The items that come with the crate.

mod action;
mod annotated;
mod choice;
#[cfg(feature = "records")]
mod columns;
mod decorated;
mod digits;
mod heading;
mod keyboard;
mod list;
mod locked;
pub(crate) mod number;
mod numeric;
mod option_rows;
mod parts;
mod picker;
#[cfg(feature = "records")]
mod records;
mod saved;
mod submenu;
mod text_entry;
mod toggle;
mod tree;
mod value;
mod wrapped;

pub use action::{Action, Confirmed};
pub use annotated::Annotated;
pub use choice::Choice;
#[cfg(feature = "records")]
pub use columns::Columns;
pub use decorated::Decorated;
pub use digits::Digits;
pub use heading::Heading;
pub use keyboard::Keyboard;
pub use list::List;
pub use locked::Locked;
pub use number::Number;
pub use numeric::Numeric;
pub use parts::{Date, Ipv4, Time};
pub use picker::Picker;
#[cfg(feature = "manual")]
pub(crate) use records::RecordRows;
#[cfg(feature = "records")]
pub(crate) use records::{AnyRecords, Command};
#[cfg(feature = "records")]
pub use records::{ListField, RecordList, Records};
#[cfg(feature = "settings")]
pub use saved::Saved;
pub use submenu::Submenu;
pub use text_entry::{ASCII, TextEntry};
pub use toggle::Toggle;
pub use tree::Tree;
pub use value::Value;
pub use wrapped::{ItemWrapper, WrappedItem};

use annotated::annotations;
use decorated::decorations;
pub(crate) use saved::saving;
use wrapped::through;

/// The index `step` away from `index`, going round within `0..count`.
fn cycle(index: i64, step: i32, count: i64) -> i64 {
    match index + i64::from(step) {
        ..0 => (count - 1).max(0),
        next if next >= count => 0,
        next => next,
    }
}
