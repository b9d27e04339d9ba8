//! Goes through a table and all that it opens. The store and the remote are built on it, and it is
//! not part of the stable API.

use core::ptr;

use heapless::Vec;

use super::Setting;
use super::bytes::is_same_word;
use crate::menu::{Item, Rows, Status};

/// More levels than a menu opens. It ends a tree whose rows open themselves.
const MOST_LEVELS: usize = 16;

/// What lies between the top of the table and an item. A greater one is a greater obstacle.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub struct Way(u8);

impl Way {
    const DISABLED: u8 = 1;
    const LOCKED: u8 = 2;
    const REPEATED: u8 = 4;

    /// The item or a submenu on the way is hidden or disabled.
    pub const fn is_disabled(self) -> bool {
        self.0 & Self::DISABLED != 0
    }

    /// A submenu on the way wants a PIN that is not known.
    pub const fn is_locked(self) -> bool {
        self.0 & Self::LOCKED != 0
    }

    /// Every row of a list opens the item, so it stands for more than one value.
    pub const fn is_repeated(self) -> bool {
        self.0 & Self::REPEATED != 0
    }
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

/// A place in a table. It does not hold on to the state, which may change between two steps.
#[repr(C)] // With the levels last, a Cortex-M0 reaches each other field in one instruction.
pub struct Walk<'a, 'p, S> {
    pins: &'p [u32],
    /// An item that comes next and has no table, since it stands for all rows of a list.
    repeated: Option<&'a dyn Item<S>>,
    entries: usize,
    level: Level<'a, S>,
    above: Vec<Level<'a, S>, { MOST_LEVELS - 1 }>,
}

struct Level<'a, S> {
    items: &'a [&'a dyn Item<S>],
    next: u16,
    way: Way,
}

impl<'a, 'p, S> Walk<'a, 'p, S> {
    /// Starts at the top of `items`. The `pins` are those that are known.
    pub const fn new(items: &'a [&'a dyn Item<S>], pins: &'p [u32]) -> Self {
        let level = Level { items, next: 0, way: Way(0) };
        Self { pins, repeated: None, entries: 0, level, above: Vec::new() }
    }

    /// The next setting in the order of the menu. One in a table that two submenus open comes twice.
    #[inline(never)]
    pub fn next(&mut self, state: &S) -> Option<Entry<'a, S>> {
        loop {
            let (item, way) = self.next_item(state)?;
            if let Some((key, setting)) = item.offer(state).saved {
                self.entries += 1;
                return Some(Entry { key, setting, item, index: self.entries - 1, way });
            }
        }
    }

    /// The entry with this index.
    pub fn nth(&mut self, state: &S, index: usize) -> Option<Entry<'a, S>> {
        for _ in 0..index {
            self.next(state);
        }
        self.next(state)
    }

    /// The index of the entry with this key in either case, by the way with the fewest obstacles.
    pub fn position(&mut self, state: &S, key: &[u8]) -> Option<usize> {
        let (mut found, mut easiest) = (None, Way(u8::MAX));
        while let Some(entry) = self.next(state) {
            if entry.way < easiest && is_same_word(entry.key.as_bytes(), key) {
                (found, easiest) = (Some(entry.index), entry.way);
            }
        }
        found
    }

    /// Whether `pin` opens a submenu that no other PIN hides.
    pub fn is_opened_by(&mut self, state: &S, pin: u32) -> bool {
        while let Some((item, way)) = self.next_item(state) {
            if !way.is_locked() && item.offer(state).pin == Some(pin) {
                return true;
            }
        }
        false
    }

    fn next_item(&mut self, state: &S) -> Option<(&'a dyn Item<S>, Way)> {
        let item = loop {
            if let Some(item) = self.repeated.take() {
                break item;
            }
            if let Some(&item) = self.level.items.get(usize::from(self.level.next))
                && let Some(next) = self.level.next.checked_add(1)
            {
                self.level.next = next;
                break item;
            }
            self.level = self.above.pop()?;
        };
        let mut way = self.level.way;
        if item.status(state) != Status::Enabled {
            way.0 |= Way::DISABLED;
        }
        if let Some(rows) = item.rows(state) {
            self.enter(rows, item.offer(state).pin, way);
        }
        Some((item, way))
    }

    #[expect(clippy::manual_contains, reason = "`contains` is unrolled for long slices")]
    fn enter(&mut self, rows: Rows<'a, S>, pin: Option<u32>, mut way: Way) {
        if pin.is_some_and(|pin| !self.pins.iter().any(|&known| known == pin)) {
            way.0 |= Way::LOCKED;
        }
        if self.above.push(Level { ..self.level }).is_err() {
            return;
        }
        let items = match rows {
            Rows::Table(items) if !self.above.iter().any(|open| ptr::eq(open.items, items)) => {
                items
            }
            // The table opens itself.
            Rows::Table(_) => &[],
            Rows::Repeat(item, _) => {
                (self.repeated, way.0) = (Some(item), way.0 | Way::REPEATED);
                &[]
            }
        };
        self.level = Level { items, next: 0, way };
    }
}
