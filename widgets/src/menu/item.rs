#[cfg(feature = "records")]
pub mod cells;
pub mod edit;
pub mod kind;
pub mod reaction;
pub mod stepping;
pub mod stock;
pub mod value_writer;

use monopage_core::{Bitmap, Context, Key};

use super::{Edit, Face, Reaction, ValueWriter};

/// A menu table: `static MAIN: Items<App> = &[&Toggle::new(...), ...];`.
pub type Items<S> = &'static [&'static dyn Item<S>];

/// One row of a [`Menu`](super::Menu).
///
/// # For users
///
/// Put the built-in items in an [`Items`] table.
///
/// # For implementers
///
/// An item lives in flash and keeps nothing. Its value is in the state, and while it is being
/// edited the menu lends it an [`Edit`]. Wrap it in [`Decorated`](super::Decorated) for
/// `visible_if`, `icon`, `help` and the other methods that every stock item has. To change one
/// thing about a stock item, write an [`ItemWrapper`](super::ItemWrapper).
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a menu item for the state `{S}`",
    note = "every `field!` and closure in an `Items<{S}>` table must name `{S}`",
    note = "a widget cannot be a row: use a `Toggle` for a `Checkbox`, a `Number` for a `Slider`, a `Choice` for a `RadioGroup`, an `Action` for a `Button`, and a `Value` or a `Heading` for text"
)]
pub trait Item<S>: Sync {
    /// The text on the left. If it is empty, [`write_label`](Self::write_label) supplies one.
    fn label(&self) -> &'static str;

    /// A picture in front of the label.
    fn icon(&self) -> Option<&'static Bitmap> {
        None
    }

    /// A sentence that explains the item.
    fn help(&self) -> &'static str {
        ""
    }

    /// Whether the row is shown and can be used.
    fn status(&self, _state: &S) -> Status {
        Status::Enabled
    }

    /// A number that changes whenever the row's text does, such as the value itself. It spares the
    /// menu from writing the row on every update; `None` is always right.
    fn revision(&self, _state: &S) -> Option<u32> {
        None
    }

    /// Writes the label of the row at `index` of a [`Rows::Repeat`] level.
    fn write_label(&self, _state: &S, _index: usize, _out: &mut ValueWriter<'_>) {}

    /// Writes the text on the right.
    fn write_value(&self, _state: &S, _index: usize, _out: &mut ValueWriter<'_>) {}

    /// Select was pressed on the row. `edit` is blank but for its [`index`](Edit::index).
    fn select(&self, _state: &mut S, _edit: &mut Edit, _cx: &mut Context) -> Reaction {
        Reaction::Done
    }

    /// A key was pressed after the item answered [`Reaction::Edit`]. Call [`Context::commit`] when
    /// a change is final.
    fn edit(&self, _key: Key, _state: &mut S, _edit: &mut Edit, _cx: &mut Context) -> Reaction {
        Reaction::Done
    }

    /// An edit has been cut short, as when its menu was hidden. An item that keeps a part of its edit
    /// in the state clears that here. Only keys can change the state, so it runs with the next one.
    fn abandon(&self, _state: &mut S, _edit: &Edit) {}

    /// The level that [`Reaction::Open`] opens.
    fn rows(&self, _state: &S) -> Option<Rows<'_, S>> {
        None
    }

    /// The face of the level that the item opens, or of its edit, in place of the menu's.
    fn face(&self) -> Option<&dyn Face> {
        None
    }

    /// Writes the title of the level that the row at `index` opened, in place of its label.
    fn write_title(&self, _state: &S, _index: usize, _out: &mut ValueWriter<'_>) {}

    /// A key is about to leave the level that the item opened. [`Reaction::Stay`] keeps it open.
    fn leave(&self, _state: &mut S) -> Reaction {
        Reaction::Leave
    }

    /// What the store and the remote have to know of it. An item that wraps another passes it on.
    #[cfg(feature = "settings")]
    fn offer(&self, _state: &S) -> crate::settings::Offer<'_, S> {
        crate::settings::Offer::NOTHING
    }
}

/// Whether a row is shown and can be used.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Status {
    /// It can be selected and used.
    Enabled,
    /// It can be selected, but is struck through and does nothing.
    Disabled,
    /// It names the rows after it, and the selection skips it.
    Heading,
    /// It is not shown.
    Hidden,
}

impl Status {
    pub(super) const fn is_selectable(self) -> bool {
        matches!(self, Self::Enabled | Self::Disabled)
    }

    /// Whether the row takes a place on screen, in a face that shows headings or in one that does not.
    pub(super) const fn is_shown(self, with_headings: bool) -> bool {
        self.is_selectable() || with_headings && matches!(self, Self::Heading)
    }
}

/// The rows of one level of a menu.
#[non_exhaustive]
pub enum Rows<'a, S> {
    /// One item for each row.
    Table(&'a [&'a dyn Item<S>]),
    /// One item for this many rows, which it tells apart by their index. They are all enabled.
    Repeat(&'a dyn Item<S>, usize),
    /// A table whose items are also the cells of the row that opens it.
    #[cfg(feature = "records")]
    #[doc(hidden)]
    Columns(&'a [&'a dyn Item<S>]),
    /// This many rows of a list of records.
    #[cfg(feature = "records")]
    #[doc(hidden)]
    Records(&'a dyn stock::AnyRecords<S>, usize),
}
