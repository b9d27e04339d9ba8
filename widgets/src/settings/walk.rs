//! Goes through a table and all that it opens. The store and the remote are built on it, and it is
//! not part of the stable API.

use core::ptr;

use super::Setting;
pub use super::key::is_same_word;
use crate::menu::{Item, Rows, Status};

/// More levels than a menu opens. It ends a tree whose rows open themselves.
const MOST_LEVELS: u8 = 16;

/// What lies between the top of the table and an item.
#[derive(Clone, Copy)]
pub struct Way {
    /// It or a submenu on the way is hidden or disabled.
    pub is_disabled: bool,
    /// A submenu on the way wants a PIN that is not known.
    pub is_locked: bool,
    /// Every row of a list opens it, so it stands for more than one value.
    pub is_repeated: bool,
}

/// A setting in a table.
pub struct Entry<'a, S> {
    /// Its key.
    pub key: &'static str,
    /// Its value.
    pub setting: &'a dyn Setting<S>,
    /// Its item.
    pub item: &'a dyn Item<S>,
    /// How many entries come before it.
    pub index: usize,
    /// What lies before it.
    pub way: Way,
}

/// A table, with the state that decides its conditions and the PINs that are known.
pub struct Walk<'a, 's, S> {
    /// The top level.
    pub items: &'a [&'a dyn Item<S>],
    /// The state.
    pub state: &'s S,
    /// The PINs that open submenus.
    pub pins: &'s [u32],
}

/// A closure behind a pointer. `dyn FnMut` would link its code a second time, for `FnOnce`.
trait Visit<T> {
    fn visit(&mut self, visited: T);
}

impl<T, F: FnMut(T)> Visit<T> for F {
    fn visit(&mut self, visited: T) {
        self(visited);
    }
}

type Stop<'a, S> = (&'a dyn Item<S>, Way);

/// The tables above the one being walked.
struct Level<'l, 'a, S> {
    items: &'l [&'a dyn Item<S>],
    above: Option<&'l Self>,
    depth: u8,
}

impl<'a, 's, S> Walk<'a, 's, S> {
    /// A walk that knows no PIN.
    pub const fn new(items: &'a [&'a dyn Item<S>], state: &'s S) -> Self {
        Self { items, state, pins: &[] }
    }

    /// Visits every setting, in the order of the menu. One in a table that two submenus open comes
    /// twice.
    pub fn entries(&self, mut visit: impl FnMut(Entry<'a, S>)) {
        self.visit_entries(&mut visit);
    }

    /// The entry with this index.
    pub fn nth(&self, index: usize) -> Option<Entry<'a, S>> {
        let mut found = None;
        self.entries(|entry| {
            if entry.index == index {
                found = Some(entry);
            }
        });
        found
    }

    /// The entry with this key in either case, by the way with the fewest obstacles.
    pub fn find(&self, key: &str) -> Option<Entry<'a, S>> {
        let (mut found, mut fewest) = (None, u8::MAX);
        self.entries(|entry| {
            let obstacles = 2 * u8::from(entry.way.is_locked) + u8::from(entry.way.is_disabled);
            if obstacles < fewest && is_same_word(entry.key, key) {
                (found, fewest) = (Some(entry), obstacles);
            }
        });
        found
    }

    /// Whether `pin` opens a submenu that no other PIN hides.
    pub fn is_opened_by(&self, pin: u32) -> bool {
        let mut opens = false;
        self.visit_items(&mut |(item, way): Stop<'a, S>| {
            opens |= !way.is_locked && item.offer(self.state).pin == Some(pin)
        });
        opens
    }

    fn visit_entries(&self, visitor: &mut dyn Visit<Entry<'a, S>>) {
        let mut index = 0;
        self.visit_items(&mut |(item, way): Stop<'a, S>| {
            if let Some((key, setting)) = item.offer(self.state).saved {
                visitor.visit(Entry { key, setting, item, index, way });
                index += 1;
            }
        });
    }

    fn visit_items(&self, visitor: &mut dyn Visit<Stop<'a, S>>) {
        let way = Way { is_disabled: false, is_locked: false, is_repeated: false };
        self.descend(&Level { items: self.items, above: None, depth: 0 }, way, visitor);
    }

    fn descend(&self, level: &Level<'_, 'a, S>, way: Way, visitor: &mut dyn Visit<Stop<'a, S>>) {
        let mut above = core::iter::successors(level.above, |level| level.above);
        if level.depth == MOST_LEVELS || above.any(|above| ptr::eq(above.items, level.items)) {
            return;
        }
        for &item in level.items {
            let mut way = way;
            way.is_disabled |= item.status(self.state) != Status::Enabled;
            visitor.visit((item, way));
            let row;
            let items = match item.rows(self.state) {
                None => continue,
                Some(Rows::Table(items)) => items,
                Some(Rows::Repeat(repeated, _)) => {
                    (row, way.is_repeated) = ([repeated], true);
                    &row
                }
            };
            way.is_locked |=
                item.offer(self.state).pin.is_some_and(|pin| !self.pins.contains(&pin));
            self.descend(
                &Level { items, above: Some(level), depth: level.depth + 1 },
                way,
                visitor,
            );
        }
    }
}

/// The 32-bit FNV-1a hash of some bytes.
pub fn hash(bytes: impl Iterator<Item = u8>) -> u32 {
    bytes.fold(0x811c_9dc5, |hash, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193))
}

/// The number that stands for a key in flash.
pub fn key_id(key: &str) -> u32 {
    hash(key.bytes().map(|byte| byte.to_ascii_lowercase()))
}
