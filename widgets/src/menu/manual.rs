//! What the simulator makes an operator's manual from. This is not part of the stable API.
//
// Menus are found, and items described, in calls that every container and wrapper passes on already,
// so one that a user wrote hides nothing, and no lock either. Those calls have no argument to take
// the answer, which is why it goes through a thread-local.
//
// An item says what it is `about`. The `walk` has each item `read` into plain data, and a list's
// `records` too. `secrets` are taken out of that, and only then is a `still` drawn from it.

#![expect(clippy::indexing_slicing, reason = "never in firmware, and it indexes only its own copy")]

extern crate std;

mod about;
mod read;
mod records;
mod secrets;
mod still;
mod walk;

pub use about::About;
pub(crate) use about::listen_to;
pub(crate) use read::Reader;
pub(crate) use still::{Host, Look, draw_menu};
#[cfg(feature = "encoders")]
pub(crate) use walk::report_bound;
pub(crate) use walk::{Setup, Walk};

use std::boxed::Box;
use std::cell::RefCell;
use std::cmp::Reverse;
use std::collections::BTreeSet;
use std::panic::{self, AssertUnwindSafe};
use std::string::{String, ToString};
use std::vec::Vec;

use monopage_core::{Bitmap, Theme};

use super::{Face, Kind, Status};
use secrets::Secrets;

std::thread_local! {
    /// `Some` while menus are being looked for.
    static FOUND: RefCell<Option<Vec<Chapter>>> = const { RefCell::new(None) };
}

/// Every menu of a UI, with nothing in it that is secret.
pub struct Survey {
    /// The menus from the largest down, and then the items that stand by themselves.
    pub chapters: Vec<Chapter>,
    secrets: Secrets,
}

/// The items of one widget.
pub struct Chapter {
    /// Its own title, if it has one.
    pub title: String,
    /// Each table once, the top one first.
    pub levels: Vec<Level>,
    /// The theme that it was read in.
    pub theme: &'static Theme,
    look: Look,
}

/// One table.
pub struct Level {
    /// One for each item, hidden ones too.
    pub entries: Vec<Entry>,
    /// The level and the entry on the shortest way to it, with no PIN if there is such a way.
    pub parent: Option<(usize, usize)>,
    /// There is no way to it without a PIN.
    is_guarded: bool,
    /// A row of a list is on the way, so its values are those of some row.
    is_repeated: bool,
    /// `None` if it has no picture, as the item that a menu starts inside has not.
    pub depth: Option<usize>,
    title: String,
    face: &'static dyn Face,
}

/// One item.
pub struct Entry {
    /// Its label, in the theme's language.
    pub name: String,
    /// Its help text, likewise.
    pub help: String,
    /// What it has told of itself.
    pub about: About,
    /// Its key on the serial line.
    pub key: Option<String>,
    /// Its value in the first survey, if that is one to set and may be told.
    pub default: Option<String>,
    /// The level that it opens.
    pub opens: Option<usize>,
    /// The rows of its records.
    list: Option<Box<Level>>,
    /// The cells of its row. A record's other fields follow them.
    inner: Vec<Self>,
    /// The item's address, and its label, since items of no size share one.
    id: (usize, &'static str),
    /// Its whole value in no language, to tell whether it has changed.
    plain: String,
    row: Row,
}

/// What a face is given of an item.
#[derive(Clone)]
struct Row {
    label: &'static str,
    written_label: String,
    value: String,
    kind: Kind,
    fraction: u8,
    icon: Option<&'static Bitmap>,
    status: Status,
    /// How many values it shows side by side.
    cells: usize,
}

impl Survey {
    /// Finds the menus that `update` syncs, shown or hidden. An `earlier` survey has the defaults.
    pub fn take(update: &mut dyn FnMut(), earlier: Option<Self>) -> Self {
        FOUND.set(Some(Vec::new()));
        update();
        let mut chapters = FOUND.take().unwrap_or_default();
        // The order of a sync follows what is shown. The largest menu is most likely the main one.
        chapters.sort_by_cached_key(|chapter| {
            let is_bound = matches!(chapter.look.host, Host::Encoder(_));
            let size = Reverse(chapter.entries().count());
            (chapter.is_one_item(), is_bound, size, chapter.title.clone())
        });
        let encoders = chapters.iter().filter_map(|chapter| match chapter.look.host {
            Host::Encoder(number) => Some((number, chapter.entries().next()?.id)),
            _ => None,
        });
        let encoders: BTreeSet<_> = encoders.collect();

        let Self { chapters: before, mut secrets } =
            earlier.unwrap_or(Self { chapters: Vec::new(), secrets: Secrets::default() });
        for level in chapters.iter_mut().flat_map(|chapter| &mut chapter.levels) {
            for entry in &mut level.entries {
                let mut old = before.iter().flat_map(Chapter::entries);
                if let Some(old) = old.find(|old| (old.id, &old.key) == (entry.id, &entry.key)) {
                    entry.take_default(old);
                }
                entry.default.take_if(|_| level.is_repeated);
                for (number, _) in encoders.iter().filter(|(_, id)| *id == entry.id) {
                    entry.about.add("Encoder", number.to_string());
                }
            }
        }
        secrets.take_out_of(&mut chapters);
        // What one menu guards, another widget may show on a screen that is reached from behind the PIN.
        drop_contained(&mut chapters, |level| level.is_guarded);
        drop_contained(&mut chapters, |_| true);
        Self { chapters, secrets }
    }
}

/// Drops the chapters whose top items are all in those levels of another that `count`.
fn drop_contained(chapters: &mut Vec<Chapter>, counts: fn(&Level) -> bool) {
    for index in (0..chapters.len()).rev() {
        let chapter = chapters.remove(index);
        let others = || chapters.iter().flat_map(|other| &other.levels).filter(|&it| counts(it));
        let is_elsewhere =
            |entry: &Entry| others().flat_map(|level| &level.entries).any(|it| it.id == entry.id);
        if !chapter.levels.first().is_none_or(|top| top.entries.iter().all(is_elsewhere)) {
            chapters.insert(index, chapter);
        }
    }
}

impl Chapter {
    /// The first name in its paths.
    pub fn name(&self) -> &str {
        match self.look.host {
            _ if !self.title.is_empty() => &self.title,
            Host::Menu { .. } => self.theme.translate("Menu"),
            Host::Popup => self.theme.translate("Pop-up menu"),
            Host::InPlace(_) | Host::Encoder(_) => self.theme.translate("Outside the menu"),
        }
    }

    /// Whether it is an item on a screen or on an encoder, and no menu.
    pub fn is_one_item(&self) -> bool {
        matches!(self.look.host, Host::InPlace(_) | Host::Encoder(_))
    }

    fn entries(&self) -> impl Iterator<Item = &Entry> {
        self.levels.iter().flat_map(|level| &level.entries)
    }
}

impl Level {
    fn new(depth: Option<usize>, title: String, face: &'static dyn Face) -> Self {
        let (entries, parent) = (Vec::new(), None);
        Self { entries, parent, is_guarded: false, is_repeated: false, depth, title, face }
    }
}

impl Entry {
    fn blank(theme: &'static Theme) -> Self {
        let row = Row {
            label: "",
            written_label: String::new(),
            value: String::new(),
            kind: Kind::Plain,
            fraction: 0,
            icon: None,
            status: Status::Enabled,
            cells: 0,
        };
        Self {
            name: String::new(),
            help: String::new(),
            about: About::new(theme),
            key: None,
            default: None,
            opens: None,
            list: None,
            inner: Vec::new(),
            id: (0, ""),
            plain: String::new(),
            row,
        }
    }

    /// A row with only a label.
    fn command(label: &str, theme: &'static Theme) -> Self {
        let mut entry = Self::blank(theme);
        entry.row.written_label = label.into();
        entry
    }

    fn cells(&self) -> &[Self] {
        self.inner.get(..self.row.cells).unwrap_or_default()
    }

    fn take_default(&mut self, old: &Self) {
        // A number that has only changed its unit reads better in the new one.
        let is_same = old.plain == self.plain
            || old.about.number.is_some() && old.about.number == self.about.number;
        if old.default.is_none() || !is_same {
            let theme = self.about.theme;
            self.default = old.default.as_ref().map(|_| theme.translate(&old.plain).into());
        }
    }
}

/// The panel never asks an item that is hidden, or that an empty list would open, so its closures
/// need not hold for the present state.
fn attempt<T>(run: impl FnOnce() -> T) -> Option<T> {
    panic::catch_unwind(AssertUnwindSafe(run)).ok()
}
