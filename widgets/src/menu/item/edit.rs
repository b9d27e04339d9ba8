mod adjustment;

pub(crate) use adjustment::{Adjustment, Quantity, Request, Take};

use heapless::string::{String, StringView};
use monopage_core::{Context, Key};

use crate::menu::Reaction;

/// The bytes of text that an edit holds.
pub(crate) const TEXT_CAPACITY: usize = 32;

/// The scratch space of the one item that is being edited. Its meaning is up to the item.
///
/// Most items [`begin`](Self::begin) in [`Item::select`](crate::menu::Item::select). In
/// [`Item::edit`](crate::menu::Item::edit) they [`set_value`](Self::set_value) as the key demands, and
/// [`conclude`](Self::conclude).
#[repr(Rust, packed(4))] // As released: a program may rely on its alignment.
pub struct Edit {
    pub(crate) adjustment: Adjustment,
    pub(crate) index: usize,
    cursor: u8,
    /// Other keys than Select have moved the cursor, so Select is not needed for that.
    pub(crate) select_confirms: bool,
    /// The user has typed or changed a text.
    pub(crate) has_typed: bool,
    /// The bytes of that text that are kept in the state.
    pub(crate) drafted: u8,
    /// Why the entry that the last key ended was not taken.
    pub(crate) refusal: Option<Refusal>,
    text: String<TEXT_CAPACITY, u8>,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Refusal {
    TooLow = 1, // So that a new `Edit` is all zeros, and is not copied from flash.
    TooHigh,
    Wrong,
}

impl Edit {
    pub(crate) const fn new(index: usize) -> Self {
        Self {
            adjustment: Adjustment::NONE,
            index,
            cursor: 0,
            select_confirms: false,
            has_typed: false,
            drafted: 0,
            refusal: None,
            text: String::new(),
        }
    }

    /// The index of the row in its level.
    pub const fn index(&self) -> usize {
        self.index
    }

    /// The value so far.
    pub const fn value(&self) -> i64 {
        self.adjustment.value()
    }

    /// Changes the value so far.
    pub const fn set_value(&mut self, value: i64) {
        self.adjustment.set_value(value);
    }

    /// The digit, part or character that keys change. It starts at 0.
    pub const fn cursor(&self) -> u8 {
        self.cursor
    }

    /// Puts the cursor somewhere, for an item that [`move_cursor`](Self::move_cursor) does not suit.
    pub const fn set_cursor(&mut self, cursor: u8) {
        self.cursor = cursor;
    }

    /// The text so far.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The text so far, with room for 32 bytes.
    pub fn text_mut(&mut self) -> &mut StringView<u8> {
        &mut self.text
    }

    /// Starts on `value`. The state changes only when the user confirms.
    pub const fn begin(&mut self, value: i64) -> Reaction {
        self.adjustment = Adjustment::new(value, self.adjustment.is_live());
        Reaction::Edit
    }

    /// Starts on `value`. The state follows every change, and Back restores it. If the edit is cut
    /// short, because its item is hidden for one, the change stays and counts as a commit.
    pub const fn begin_live(&mut self, value: i64) -> Reaction {
        self.adjustment = Adjustment::new(value, true);
        Reaction::Edit
    }

    /// Tells a live edit what the state holds now; call it first for each key. If the application
    /// has changed the value, the edit goes on from there, and Back no longer restores the old one.
    pub fn follow(&mut self, stored: i64) {
        self.adjustment.follow(&adjustment::Held(stored), &());
    }

    /// Moves the cursor over `parts` parts, and returns the key unless that used it up.
    ///
    /// Select goes to the next part, so that an encoder reaches them all. It is returned on the
    /// last part, or on any once Left or Right has been used.
    pub fn move_cursor(&mut self, key: Key, parts: u8) -> Option<Key> {
        let last = parts.saturating_sub(1);
        self.cursor = match key {
            Key::Select if !self.select_confirms && self.cursor < last => self.cursor + 1,
            Key::Right => self.cursor.saturating_add(1).min(last),
            Key::Left => self.cursor.saturating_sub(1),
            _ => return Some(key),
        };
        self.select_confirms = key != Key::Select;
        None
    }

    /// Ends the handling of `key`, after it has had its effect on the value.
    ///
    /// Select confirms, and reports a commit if the value changed. Back cancels. `store` puts a
    /// value in the state: on confirming a change or, if the edit is live, on every change and once
    /// more to undo them.
    pub fn conclude(&mut self, key: Key, cx: &mut Context, store: impl FnOnce(i64)) -> Reaction {
        self.adjustment.conclude(key, cx, store)
    }
}

impl core::fmt::Debug for Edit {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Edit")
            .field("index", &self.index())
            .field("value", &self.value())
            .field("cursor", &self.cursor())
            .field("text", &self.text())
            .finish_non_exhaustive()
    }
}
