//! Copies a menu into plain data. It only reads the state: no item is selected.

use super::std::collections::VecDeque;
use super::std::string::String;
use super::std::vec::Vec;

use core::{ptr, slice};

use monopage_core::Theme;

use super::about::{listen_to, text};
use super::{About, Chapter, Entry, Level, Look, Row, attempt};
use crate::menu::item::value_writer::fraction;
use crate::menu::rendering::{Labeller, plain_label};
use crate::menu::state::Root;
use crate::menu::{Face, Item, Items, Kind, MAX_DEPTH, Rows, Status, faces};
use crate::settings::{Facts, Setting};

/// It ends a tree whose items make a new table whenever they are asked.
const MOST_LEVELS: usize = 1_000;
const MOST_FACTS: usize = 64;

/// A widget's menu, and the state to read it in.
pub struct Setup<'a, S: 'static> {
    pub root: &'a Root<S>,
    pub title: Option<&'static str>,
    pub face: fn(&S, usize) -> &'static dyn Face,
    pub labeller: Labeller<S>,
    pub look: Look,
    pub theme: &'static Theme,
    pub state: &'a S,
}

/// The table that an item opens.
struct Opened<S: 'static> {
    table: Items<S>,
    /// The levels of lists that come before it.
    lists: usize,
    title: String,
    face: Option<&'static dyn Face>,
}

impl<S> Setup<'_, S> {
    /// Goes breadth first, and through PINs last, so that each table is reached the easiest way.
    pub fn walk(&self) -> Chapter {
        let (top, depth) = match self.root {
            Root::Table(items) => (*items, Some(0)),
            Root::Single(item) => (slice::from_ref(item), Some(0)),
            Root::Inside(item) => (slice::from_ref(item), None),
        };
        let title = self.title.unwrap_or_default();
        let first = Level {
            entries: Vec::new(),
            parent: None,
            is_guarded: false,
            is_repeated: false,
            depth,
            title: title.into(),
            face: self.face_at(0),
        };
        let (mut levels, mut tables) = (Vec::<Level>::new(), Vec::new());
        let (mut free, mut guarded) = (VecDeque::from([(top, first)]), VecDeque::new());
        while let Some((table, mut level)) = free.pop_front().or_else(|| guarded.pop_front()) {
            let known = tables.iter().position(|&known| ptr::eq(known, table));
            let here = known.unwrap_or(levels.len());
            if here == MOST_LEVELS {
                break;
            }
            let opener = level.parent.and_then(|(up, at)| levels.get_mut(up)?.entries.get_mut(at));
            if let Some(opener) = opener {
                opener.opens = Some(here);
            }
            if known.is_some() {
                continue;
            }
            for (index, &item) in table.iter().enumerate() {
                let (entry, opened) = self.read(item, index);
                if let Some(opened) = opened
                    && let Some(below) = self.below(&level, (here, index), &entry, &opened)
                {
                    let queue = if below.is_guarded { &mut guarded } else { &mut free };
                    queue.push_back((opened.table, below));
                }
                level.entries.push(entry);
            }
            levels.push(level);
            tables.push(table);
        }
        Chapter {
            title: depth.map_or("", |_| self.theme.translate(title)),
            is_in_place: matches!(self.root, Root::Single(_)),
            levels,
            theme: self.theme,
            look: self.look,
        }
    }

    /// The level that an `entry` opens, still empty, unless it is deeper than a menu goes.
    fn below(
        &self,
        above: &Level,
        place: (usize, usize),
        entry: &Entry,
        opened: &Opened<S>,
    ) -> Option<Level> {
        let depth = above.depth.map_or(0, |depth| depth + 1) + opened.lists;
        let titles =
            [opened.title.as_str(), above.depth.map_or("", |_| entry.row.label), &above.title];
        (depth < MAX_DEPTH && !opened.table.is_empty()).then(|| Level {
            entries: Vec::new(),
            parent: Some(place),
            is_guarded: above.is_guarded || entry.about.is_locked,
            is_repeated: above.is_repeated || entry.opens_by_row,
            depth: Some(depth),
            title: titles.into_iter().find(|title| !title.is_empty()).unwrap_or_default().into(),
            face: opened.face.unwrap_or_else(|| self.face_at(depth)),
        })
    }

    fn face_at(&self, depth: usize) -> &'static dyn Face {
        attempt(|| (self.face)(self.state, depth)).unwrap_or(&faces::LIST)
    }

    fn read(&self, item: &'static dyn Item<S>, index: usize) -> (Entry, Option<Opened<S>>) {
        let Self { state, theme, .. } = *self;
        let mut row = Row::blank(item.icon());
        let (mut opened, mut saved) = (None, None);
        let mut about = About::hear(theme, &mut || {
            row.status = attempt(|| item.status(state)).unwrap_or(Status::Hidden);
            row.value = text(theme, |out| {
                (out.icon, out.measure) = (row.icon, Some(fraction as _));
                item.write_value(state, index, out);
                (row.kind, row.fraction, row.icon) = (out.kind, out.fraction, out.icon);
            });
            opened = attempt(|| self.open(item, index)).flatten();
            saved = self.read_offer(item);
        });
        row.written_label =
            text(theme, |out| row.label = (self.labeller)(item, Some(index), state, out));
        if let Some((_, setting)) = saved {
            self.read_setting(setting, &mut about);
        }
        about.add_what_shows(&row);

        let name = text(theme, |out| _ = plain_label(item, Some(index), state, out));
        let is_settable = !matches!(row.kind, Kind::Reading | Kind::Level);
        let value = about.whole.clone().unwrap_or_else(|| row.value.clone());
        let untranslated = || text(&Theme::DEFAULT, |out| item.write_value(state, index, out));
        let entry = Entry {
            name: if name.is_empty() { theme.translate(item.label()).into() } else { name },
            help: theme.translate(item.help()).into(),
            key: saved.map(|(key, _)| key),
            default: Some(value).filter(|value| is_settable && !value.is_empty()),
            opens: None,
            opens_by_row: opened.as_ref().is_some_and(|opened| opened.lists > 0),
            id: (ptr::from_ref(item).addr(), item.label()),
            plain: about.whole.clone().unwrap_or_else(untranslated),
            about,
            row,
        };
        (entry, opened)
    }

    /// Notes what the item guards, as one that a user wrote says it here, and returns what it saves.
    fn read_offer(
        &self,
        item: &'static dyn Item<S>,
    ) -> Option<(&'static str, &'static dyn Setting<S>)> {
        let offer = attempt(|| item.offer(self.state));
        listen_to(&|about| match &offer {
            Some(offer) => {
                about.is_masked |= offer.is_masked;
                // A stock lock has told its PIN already, and with its digits.
                if let Some(pin) = offer.pin.filter(|&pin| about.pins.iter().all(|it| it.0 != pin))
                {
                    about.is_lock(0, || pin);
                }
            }
            None => (about.is_locked, about.is_masked) = (true, true),
        });
        offer?.saved.map(|saved| (saved.key.name(), &saved.item))
    }

    /// An item that a user wrote has the facts that it gives the remote.
    fn read_setting(&self, setting: &dyn Setting<S>, about: &mut About) {
        if about.is_masked && about.whole.is_none() {
            about.whole = Some(about.text(|out| setting.get(self.state, out)));
        }
        if about.sort.is_empty() {
            about.has_free_facts = true;
            for index in 0..MOST_FACTS {
                let mut value = heapless::String::<255, u8>::new();
                let mut facts = Facts::new(index, monopage_core::TextWriter::new(&mut value));
                attempt(|| setting.describe(self.state, &mut facts));
                let Some(name) = facts.name() else { break };
                about.add(spelled_out(name), self.theme.translate(&value));
            }
        }
    }

    /// A list has no table, but one item for all its rows, which may open one.
    fn open(&self, mut opener: &'static dyn Item<S>, mut index: usize) -> Option<Opened<S>> {
        let mut has_row = true;
        for lists in 0..MAX_DEPTH {
            match opener.rows(self.state)? {
                #[cfg(feature = "records")]
                Rows::Records(..) => break,
                #[cfg(feature = "records")]
                Rows::Columns(table) => {
                    return Some(Opened {
                        table,
                        lists,
                        title: String::new(),
                        face: opener.face(),
                    });
                }
                Rows::Table(table) => {
                    let title = has_row.then(|| {
                        text(self.theme, |out| opener.write_title(self.state, index, out))
                    });
                    let (title, face) = (title.unwrap_or_default(), opener.face());
                    return Some(Opened { table, lists, title, face });
                }
                Rows::Repeat(row, count) => {
                    (opener, index, has_row) = (row, 0, has_row && count > 0);
                    self.read_offer(row);
                }
            }
        }
        None
    }
}

impl About {
    /// Adds what the row shows of an item that has not told it.
    fn add_what_shows(&mut self, row: &Row) {
        self.is_heading |= row.status == Status::Heading;
        self.may_hide |= row.status == Status::Hidden;
        self.may_disable |= row.status == Status::Disabled;
        if self.sort.is_empty() {
            self.sort = match row.kind {
                Kind::Reading => "Reading",
                Kind::SwitchOff | Kind::SwitchOn | Kind::Options => "Choice",
                Kind::Number => "Number",
                Kind::Level => "Submenu",
                Kind::Plain | Kind::Parts => "",
            };
        }
    }
}

/// The manual's name for a fact that the remote sends.
fn spelled_out(name: &'static str) -> &'static str {
    match name {
        "type" => "Type",
        "min" => "Min",
        "max" => "Max",
        "step" => "Step",
        "unit" => "Unit",
        "option" => "Options",
        other => other,
    }
}
