//! Copies one item into plain data.

use super::std::string::String;

use core::ptr;

use monopage_core::{TextWriter, Theme};

use super::about::{listen_to, text};
use super::{About, Entry, Row, attempt};
use crate::menu::item::value_writer::fraction;
use crate::menu::rendering::{Labeller, plain_label};
use crate::menu::{Face, Item, Kind, MAX_DEPTH, Rows, Status};
use crate::settings::{Facts, Setting};

const MOST_FACTS: usize = 64;

/// The state in which items are read, and how they are labelled.
pub struct Reader<'a, S> {
    pub(super) state: &'a S,
    pub(super) theme: &'static Theme,
    pub(super) labeller: Labeller<S>,
    pub(super) is_in_record: bool,
}

/// The table or the records that an item opens.
pub struct Opened<S: 'static> {
    pub rows: Rows<'static, S>,
    /// The levels of lists that come before it.
    pub lists: usize,
    pub title: String,
    pub face: Option<&'static dyn Face>,
}

impl<S: 'static> Reader<'_, S> {
    pub(super) fn read(
        &self,
        item: &'static dyn Item<S>,
        index: usize,
    ) -> (Entry, Option<Opened<S>>) {
        let Self { state, theme, .. } = *self;
        let mut entry = Entry::blank(theme);
        let Entry { row, about, inner, .. } = &mut entry;
        let (mut opened, mut saved, mut cells) = (None, None, None);
        row.icon = item.icon();
        about.hear(&mut || {
            row.status = attempt(|| item.status(state)).unwrap_or(Status::Hidden);
            opened = attempt(|| self.open(item, index)).flatten();
            // Cells are read one by one, since each tells of itself and may be a secret.
            if let Some(Opened { rows: Rows::Columns(items), lists: 0, .. }) = opened {
                (cells, row.kind) = (Some(items), Kind::Level);
            } else {
                row.value = text(theme, |out| {
                    (out.icon, out.measure) = (row.icon, Some(fraction as _));
                    item.write_value(state, index, out);
                    (row.kind, row.fraction, row.icon) = (out.kind, out.fraction, out.icon);
                });
            }
            saved = self.read_offer(item);
        });
        if let Some(items) = cells.filter(|_| !about.is_locked && !about.is_masked) {
            inner.extend(items.iter().enumerate().map(|(index, &cell)| self.read(cell, index).0));
            (about.sort, row.cells) = ("Row of values", items.len());
        }
        row.written_label =
            text(theme, |out| row.label = (self.labeller)(item, Some(index), state, out));
        if let Some((_, setting)) = saved {
            self.read_setting(setting, about);
        }
        about.add_what_shows(row);
        if opened.as_ref().is_some_and(|opened| opened.lists > 0) {
            about.of_rows.push("Each row opens the items below.");
        }

        let name = text(theme, |out| _ = plain_label(item, Some(index), state, out));
        let is_settable = !matches!(row.kind, Kind::Reading | Kind::Level);
        let value = about.whole.clone().unwrap_or_else(|| row.value.clone());
        if cells.is_none() {
            let untranslated = || text(&Theme::DEFAULT, |out| item.write_value(state, index, out));
            entry.plain = about.whole.clone().unwrap_or_else(untranslated);
        }
        entry.name = if name.is_empty() { theme.translate(item.label()).into() } else { name };
        entry.help = theme.translate(item.help()).into();
        entry.key = saved.map(|(key, _)| key.into());
        entry.default = Some(value).filter(|value| is_settable && !value.is_empty());
        entry.id = (ptr::from_ref(item).addr(), item.label());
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
                let mut facts = Facts::new(index, TextWriter::new(&mut value));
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
            let rows = opener.rows(self.state)?;
            let Rows::Repeat(row, count) = rows else {
                let title = has_row
                    .then(|| text(self.theme, |out| opener.write_title(self.state, index, out)));
                let (title, face) = (title.unwrap_or_default(), opener.face());
                return Some(Opened { rows, lists, title, face });
            };
            (opener, index, has_row) = (row, 0, has_row && count > 0);
            self.read_offer(row);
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
