//! Goes through a table and all that it opens. The store and the remote are built on it, and it is
//! not part of the stable API.

use core::ptr;

use super::Setting;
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

    /// Visits every item, in the order of the menu.
    pub fn items(&self, visit: &mut dyn FnMut(&'a dyn Item<S>, Way)) {
        let way = Way { is_disabled: false, is_locked: false, is_repeated: false };
        self.descend(&Level { items: self.items, above: None, depth: 0 }, way, visit);
    }

    /// Visits every setting. One in a table that two submenus open comes twice.
    pub fn entries(&self, visit: &mut dyn FnMut(Entry<'a, S>)) {
        let mut index = 0;
        self.items(&mut |item, way| {
            if let Some((key, setting)) = item.offer(self.state).saved {
                visit(Entry { key, setting, item, index, way });
                index += 1;
            }
        });
    }

    /// The entry with this index.
    pub fn nth(&self, index: usize) -> Option<Entry<'a, S>> {
        let mut found = None;
        self.entries(&mut |entry| {
            if entry.index == index {
                found = Some(entry);
            }
        });
        found
    }

    /// The entry with this key in either case, by the way with the fewest obstacles.
    pub fn find(&self, key: &str) -> Option<Entry<'a, S>> {
        let (mut found, mut fewest) = (None, u8::MAX);
        self.entries(&mut |entry| {
            let obstacles = 2 * u8::from(entry.way.is_locked) + u8::from(entry.way.is_disabled);
            if obstacles < fewest && entry.key.eq_ignore_ascii_case(key) {
                (found, fewest) = (Some(entry), obstacles);
            }
        });
        found
    }

    /// Whether `pin` opens a submenu that no other PIN hides.
    pub fn is_opened_by(&self, pin: u32) -> bool {
        let mut opens = false;
        self.items(&mut |item, way| {
            opens |= !way.is_locked && item.offer(self.state).pin == Some(pin)
        });
        opens
    }

    fn descend(
        &self,
        level: &Level<'_, 'a, S>,
        way: Way,
        visit: &mut dyn FnMut(&'a dyn Item<S>, Way),
    ) {
        let mut above = core::iter::successors(level.above, |level| level.above);
        if level.depth == MOST_LEVELS || above.any(|above| ptr::eq(above.items, level.items)) {
            return;
        }
        for &item in level.items {
            let mut way = way;
            way.is_disabled |= item.status(self.state) != Status::Enabled;
            visit(item, way);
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
            self.descend(&Level { items, above: Some(level), depth: level.depth + 1 }, way, visit);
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
