//! Menus: the items of a table, the faces that show it, and what it takes to write either.
//
// Keys go to the navigator, which knows where the user is and holds the edit. `Shown` copies the
// rows that are on screen from it, and a face paints that copy.

mod characters;
mod edit;
mod face;
pub mod faces;
mod help;
mod in_place;
mod item;
mod items;
mod layout;
mod navigator;
mod row;
mod shown;
mod value_writer;
mod view;
mod widget;

pub use edit::Edit;
pub(crate) use edit::{Adjustment, Quantity, Request, Take};
pub use face::{Change, Face, Overflow};
pub use help::WithHelp;
pub use in_place::InPlace;
pub use item::{Item, Items, Kind, Reaction, Rows, Status};
pub use items::*;
pub use layout::{Layout, Position};
pub use navigator::MAX_DEPTH;
pub use row::Row;
pub use value_writer::ValueWriter;
pub use view::View;
pub use widget::Menu;
