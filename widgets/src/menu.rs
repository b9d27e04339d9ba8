//! Menus: the items of a table, the faces that show it, and what it takes to write either.
//
// An `item` turns the application's state into a row, and keys into changes. `state` knows where the
// user is and takes the keys. `rendering` copies the rows that are on screen, for a face to paint.

/// Describes an item to the operator's manual: `tell!(|about| about.is("Action"))`. It goes first in
/// `write_value`. In firmware it is nothing.
macro_rules! tell {
    (|$about:ident| $telling:expr) => {
        #[cfg(feature = "manual")]
        $crate::menu::manual::listen_to(&|$about| {
            $telling;
        });
    };
}

mod characters;
mod help;
mod in_place;
pub(crate) mod item;
#[cfg(feature = "manual")]
#[doc(hidden)]
pub mod manual;
mod popup;
#[cfg_attr(not(feature = "records"), path = "menu/without_records.rs")]
mod records;
pub(crate) mod rendering;
mod state;
mod widget;

pub use help::WithHelp;
pub use in_place::InPlace;
pub use item::edit::Edit;
pub(crate) use item::edit::{Adjustment, Quantity, Request, Take};
pub(crate) use item::kind::Form;
pub use item::kind::Kind;
pub use item::reaction::Reaction;
#[cfg(feature = "encoders")]
pub(crate) use item::stepping::stepped_kind;
pub(crate) use item::stepping::{kind_of, lone_step};
pub use item::stock::*;
pub use item::value_writer::ValueWriter;
pub use item::{Item, Items, Rows, Status};
pub use popup::Popup;
pub use rendering::face::row::Row;
pub use rendering::face::view::View;
pub use rendering::face::{Change, Face, Overflow, stock as faces};
pub use state::MAX_DEPTH;
pub use state::layout::{Layout, Position};
pub use widget::Menu;
