//! Goes through a table and all that it opens. The store and the remote are built on it, and it is
//! not part of the stable API.

use core::ptr;

use heapless::Vec;

use super::{Setting, SettingKey};
use crate::menu::{Item, Rows};

/// More levels than a menu opens. It ends a tree whose rows open themselves.
const MOST_LEVELS: usize = 12;

/// What lies between the top of the table and an item. A greater one is a greater obstacle.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub struct Way(usize);

impl Way {
    /// Greater than any way in a table.
    pub const WORST: Self = Self(usize::MAX);

    const HIDDEN: usize = 1;
    const DISABLED: usize = 2;
    const LOCKED: usize = 4;
    const REPEATED: usize = 8;

    /// Nothing on the way is hidden, disabled or locked.
    pub const fn is_free(self) -> bool {
        self.0 & !Self::REPEATED == 0
    }

    /// The item or a submenu on the way is hidden.
    pub const fn is_hidden(self) -> bool {
        self.0 & Self::HIDDEN != 0
    }

    /// The item or a submenu on the way is disabled.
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
    pub key: &'a SettingKey,
    /// Its value.
    pub setting: &'a dyn Setting<S>,
    /// Its item.
    #[cfg(feature = "remote")]
    pub item: &'a dyn Item<S>,
    /// Its value is never sent.
    #[cfg(feature = "remote")]
    pub is_masked: bool,
    /// Its value is always quoted.
    #[cfg(feature = "remote")]
    pub is_text: bool,
    /// Its records, if it is a list.
    #[cfg(feature = "records")]
    pub list: Option<&'a dyn super::list::SavedList<S>>,
    /// The field of one of them that it stands for.
    #[cfg(all(feature = "records", feature = "remote"))]
    pub field: Option<super::part::Field>,
    /// What lies before it.
    pub way: Way,
}

impl<S> Entry<'_, S> {
    /// Whether it is a list of records.
    pub const fn is_list(&self) -> bool {
        #[cfg(feature = "records")]
        return self.list.is_some();
        #[cfg(not(feature = "records"))]
        false
    }
}

/// A place in a table. It does not hold on to the state, which may change between two steps.
pub struct Walk<'a, 'p, S> {
    /// The PINs that are known.
    #[cfg(feature = "remote")]
    pub pins: &'p [u32],
    /// A PIN to try. It is taken once it fits a submenu that no other PIN hides.
    #[cfg(feature = "remote")]
    pub trial: Option<u32>,
    /// It finds out whether hidden items are disabled too. Otherwise their `enabled_if` is not asked.
    #[cfg(feature = "remote")]
    pub asks_hidden: bool,
    lifetime: core::marker::PhantomData<&'p ()>,
    level: Level<'a, S>,
    above: Vec<Level<'a, S>, { MOST_LEVELS - 1 }>,
}

struct Level<'a, S> {
    items: &'a [&'a dyn Item<S>],
    next: usize,
    way: Way,
}

impl<'a, 'p, S> Walk<'a, 'p, S> {
    /// Starts at the top of `items`.
    pub const fn new(items: &'a [&'a dyn Item<S>]) -> Self {
        Self {
            #[cfg(feature = "remote")]
            pins: &[],
            #[cfg(feature = "remote")]
            trial: None,
            #[cfg(feature = "remote")]
            asks_hidden: false,
            lifetime: core::marker::PhantomData,
            level: Level { items, next: 0, way: Way(0) },
            above: Vec::new(),
        }
    }

    /// The next setting in the order of the menu. One in a table that two submenus open comes twice.
    pub fn next(&mut self, state: &S) -> Option<Entry<'a, S>> {
        loop {
            let Some(&(mut item)) = self.level.items.get(self.level.next) else {
                self.level = self.above.pop()?;
                continue;
            };
            self.level.next += 1;
            let mut way = self.level.way;
            // A list has no table, but one item for all its rows, which may open a list in turn.
            for _ in 0..MOST_LEVELS {
                let offer = item.offer(state);
                #[cfg(feature = "remote")]
                (way.0 |= self.obstacles(item.status(state), &offer, way, state));
                let rows = item.rows(state);
                match rows {
                    Some(Rows::Table(items)) => self.enter(items, way),
                    #[cfg(feature = "records")]
                    Some(Rows::Columns(items)) => self.enter(items, way),
                    _ => {}
                }
                if let Some(saved) = offer.saved {
                    return Some(Entry {
                        key: &saved.key,
                        setting: &saved.item,
                        way,
                        #[cfg(feature = "records")]
                        list: offer.list,
                        #[cfg(all(feature = "records", feature = "remote"))]
                        field: None,
                        #[cfg(feature = "remote")]
                        item,
                        #[cfg(feature = "remote")]
                        is_masked: offer.is_masked,
                        #[cfg(feature = "remote")]
                        is_text: offer.is_text,
                    });
                }
                let Some(Rows::Repeat(row, _)) = rows else { break };
                (item, way.0) = (row, way.0 | Way::REPEATED);
            }
        }
    }

    /// The rest of the settings, in a state that does not change.
    #[cfg(feature = "records")]
    pub fn entries(&mut self, state: &S) -> impl Iterator<Item = Entry<'a, S>> {
        core::iter::from_fn(|| self.next(state))
    }

    /// A walk with the same PINs through the `fields` of a record that `way` leads to.
    #[cfg(all(feature = "records", feature = "remote"))]
    pub(crate) fn inside<'b, V>(&self, fields: &'b [&'b dyn Item<V>], way: Way) -> Walk<'b, 'p, V> {
        let (pins, trial, asks_hidden) = (self.pins, self.trial, self.asks_hidden);
        Walk {
            pins,
            trial,
            asks_hidden,
            level: Level { items: fields, next: 0, way },
            ..Walk::new(fields)
        }
    }

    /// A table that opens itself is not entered again.
    fn enter(&mut self, items: &'a [&'a dyn Item<S>], way: Way) {
        if self.above.push(Level { ..self.level }).is_ok() {
            let is_open = self.above.iter().any(|open| ptr::eq(open.items, items));
            self.level = Level { items: if is_open { &[] } else { items }, next: 0, way };
        }
    }

    #[cfg(feature = "remote")]
    #[expect(clippy::manual_contains, reason = "`contains` is unrolled for long slices")]
    fn obstacles(
        &mut self,
        status: crate::menu::Status,
        offer: &super::Offer<'_, S>,
        way: Way,
        state: &S,
    ) -> usize {
        let pin = offer.pin;
        if pin == self.trial && !way.is_locked() {
            self.trial = None;
        }
        let is_locked = pin.is_some_and(|pin| !self.pins.iter().any(|&known| known == pin));
        usize::from(is_locked) * Way::LOCKED
            + match status {
                crate::menu::Status::Enabled => 0,
                crate::menu::Status::Hidden if !(self.asks_hidden && offer.is_disabled(state)) => {
                    Way::HIDDEN
                }
                _ => Way::DISABLED,
            }
    }
}
