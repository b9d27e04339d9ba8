//! Goes through a menu's tables. It only reads the state: no item is selected.

use super::std::collections::VecDeque;
use super::std::string::String;
use super::std::vec::Vec;

use core::{ptr, slice};

use monopage_core::Theme;

use super::read::{Opened, Reader};
use super::{Chapter, Entry, FOUND, Host, Level, Look, attempt};
use crate::menu::rendering::{Labeller, plain_label};
use crate::menu::state::{Navigator, Root};
use crate::menu::{Face, Item, MAX_DEPTH, Rows, faces};

/// It ends a tree whose items make a new table whenever they are asked.
const MOST_LEVELS: usize = 1_000;

/// A widget's menu.
pub struct Setup<'a, S: 'static> {
    pub root: &'a Root<S>,
    pub title: Option<&'static str>,
    pub face: fn(&S, usize) -> &'static dyn Face,
    pub labeller: Labeller<S>,
    pub look: Look,
}

impl<'a, S> Setup<'a, S> {
    /// The menu of a `navigator`, with none of its widget's options.
    pub fn of(navigator: &'a Navigator<S>, host: Host) -> Self {
        let look = Look { host, has_title: false, has_back_row: navigator.has_back_row() };
        let root = navigator.root();
        Self { root, title: None, face: |_, _| &faces::LIST, labeller: plain_label, look }
    }

    /// Adds its chapter, if menus are being looked for.
    pub fn report(&self, state: &S, theme: &'static Theme) {
        if let Some(mut found) = FOUND.take() {
            found.push(self.chapter(state, theme));
            FOUND.set(Some(found));
        }
    }

    fn chapter(&self, state: &S, theme: &'static Theme) -> Chapter {
        let (top, depth) = match self.root {
            Root::Table(items) => (*items, Some(0)),
            Root::Single(item) => (slice::from_ref(item), Some(0)),
            Root::Inside(item) => (slice::from_ref(item), None),
        };
        let look = Look { has_title: self.title.is_some(), ..self.look };
        let face = |depth| attempt(|| (self.face)(state, depth)).unwrap_or(&faces::LIST);
        let mut title = String::from(theme.translate(self.title.unwrap_or_default()));
        let mut walk = Walk { host: look.host, face: &face, levels: Vec::new() };
        let reader = Reader { state, theme, labeller: self.labeller, is_in_record: false };
        walk.add(&reader, top, Level::new(depth, title.clone(), face(0)));

        let mut levels = walk.levels;
        // The item that a menu starts inside is known only by the title of what it opens.
        if depth.is_none() {
            let opener = &levels[0].entries[0];
            let opened = opener.list.as_deref().or(opener.opens.map(|at| &levels[at]));
            let shown = opened.map(|it| &it.title).filter(|title| !title.is_empty());
            title = shown.unwrap_or(&opener.name).clone();
            levels[0].entries[0].name.clone_from(&title);
        }
        Chapter { title, levels, theme, look }
    }
}

/// Adds the chapter of an `item` that is bound to the encoder with this `number`.
#[cfg(feature = "encoders")]
pub fn report_bound<S>(number: u8, item: &'static dyn Item<S>, state: &S, theme: &'static Theme) {
    Setup::of(&Navigator::new(Root::Single(item)), Host::Encoder(number)).report(state, theme);
}

/// The levels so far. Those inside a record are read in a state of another type.
pub struct Walk<'a> {
    pub(super) host: Host,
    pub(super) face: &'a dyn Fn(usize) -> &'static dyn Face,
    pub(super) levels: Vec<Level>,
}

impl Walk<'_> {
    /// Fills the `first` level from the `top` table, and adds it and all that it opens. It goes breadth
    /// first, and through PINs last, so that each table is reached the easiest way.
    pub(super) fn add<S: 'static>(
        &mut self,
        reader: &Reader<'_, S>,
        top: &[&'static dyn Item<S>],
        first: Level,
    ) {
        let mut tables = Vec::new();
        let (mut free, mut guarded) = (VecDeque::from([(None, first)]), VecDeque::new());
        while let Some((rows, mut level)) = free.pop_front().or_else(|| guarded.pop_front())
            && self.levels.len() < MOST_LEVELS
        {
            let table = match rows {
                None => top,
                Some(Rows::Table(table) | Rows::Columns(table)) => table,
                Some(Rows::Records(list, _)) => {
                    attempt(|| list.add_to_manual(self, reader, level));
                    continue;
                }
                Some(Rows::Repeat(..)) => continue,
            };
            let known = tables.iter().find(|&&(known, _)| ptr::eq(known, table)).map(|it| it.1);
            let here = known.unwrap_or(self.levels.len());
            if let Some(opener) = self.opener(&level).filter(|_| !table.is_empty()) {
                opener.opens = Some(here);
            }
            if known.is_some() {
                continue;
            }
            for (index, &item) in table.iter().enumerate() {
                let (entry, opened) = reader.read(item, index);
                if let Some(opened) = opened
                    && let Some(below) = self.below(&level, (here, index), &entry, &opened)
                {
                    let queue = if below.is_guarded { &mut guarded } else { &mut free };
                    queue.push_back((Some(opened.rows), below));
                }
                level.entries.push(entry);
            }
            self.levels.push(level);
            tables.push((table, here));
        }
    }

    pub(super) fn opener(&mut self, level: &Level) -> Option<&mut Entry> {
        let (above, index) = level.parent?;
        self.levels.get_mut(above)?.entries.get_mut(index)
    }

    /// The level that an `entry` opens, still empty, unless it is deeper than a menu goes.
    fn below<S>(
        &self,
        above: &Level,
        place: (usize, usize),
        entry: &Entry,
        opened: &Opened<S>,
    ) -> Option<Level> {
        let depth = above.depth.map_or(0, |depth| depth + 1) + opened.lists;
        let label = above.depth.map_or("", |_| entry.about.theme.translate(entry.row.label));
        let title = [&opened.title, label, &above.title].into_iter().find(|it| !it.is_empty());
        let face = opened.face.unwrap_or_else(|| (self.face)(depth));
        (depth < MAX_DEPTH).then(|| Level {
            parent: Some(place),
            is_guarded: above.is_guarded || entry.about.is_locked,
            is_repeated: above.is_repeated || opened.lists > 0,
            ..Level::new(Some(depth), title.unwrap_or_default().into(), face)
        })
    }
}
