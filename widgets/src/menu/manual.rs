//! What the simulator makes an operator's manual from. This is not part of the stable API.
//
// Menus are found, and items described, in calls that every container and wrapper passes on already,
// so one that a user wrote hides nothing, and no lock either. Those calls have no argument to take
// the answer, which is why it goes through a thread-local.
//
// An item says what it is `about`. The `walk` copies a menu into plain data, `secrets` are taken out
// of that, and only then is a `still` drawn from it.

extern crate std;

mod about;
mod secrets;
mod still;
mod walk;

pub use about::About;
pub(crate) use about::listen_to;
pub(super) use still::{Look, draw_in_place, draw_menu};
pub(super) use walk::Setup;

use std::cell::RefCell;
use std::cmp::Reverse;
use std::panic::{self, AssertUnwindSafe};
use std::string::String;
use std::vec::Vec;

use monopage_core::{Bitmap, Size, Theme};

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

/// A [`Menu`](super::Menu) or an [`InPlace`](super::InPlace).
pub struct Chapter {
    /// The first name in its paths, if it has one.
    pub title: &'static str,
    /// It is one item on a screen, and no menu.
    pub is_in_place: bool,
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
    pub is_guarded: bool,
    /// A row of a list is on the way, so its values are those of some row.
    is_repeated: bool,
    /// `None` for the item that a menu starts inside, which is never on screen.
    depth: Option<usize>,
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
    pub key: Option<&'static str>,
    /// Its value in the first survey, if that is one to set and may be told.
    pub default: Option<String>,
    /// The level that it opens.
    pub opens: Option<usize>,
    /// It opens a list, each row of which opens that level.
    pub opens_by_row: bool,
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
}

impl Survey {
    /// Finds the menus that `update` syncs, shown or hidden. An `earlier` survey has the defaults.
    pub fn take(update: &mut dyn FnMut(), earlier: Option<Self>) -> Self {
        FOUND.set(Some(Vec::new()));
        update();
        let mut chapters = FOUND.take().unwrap_or_default();
        // The order of a sync follows what is shown. The largest menu is most likely the main one.
        chapters.sort_by_key(|chapter| (chapter.is_in_place, Reverse(chapter.entries().count())));

        let Self { chapters: before, mut secrets } =
            earlier.unwrap_or(Self { chapters: Vec::new(), secrets: Secrets::default() });
        chapters.iter().flat_map(Chapter::entries).for_each(|entry| secrets.learn(&entry.about));
        for Chapter { levels, theme, .. } in &mut chapters {
            for level in levels {
                secrets.scrub(&mut level.title);
                for entry in &mut level.entries {
                    let mut old = before.iter().flat_map(Chapter::entries);
                    if let Some(old) = old.find(|old| old.id == entry.id) {
                        entry.take_default(old, theme);
                    }
                    entry.default.take_if(|_| level.is_repeated);
                    secrets.conceal(entry);
                }
            }
        }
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
    /// The size and the pages of a screen with this entry of a `level` selected, if it can be seen.
    pub fn picture(&self, level: &Level, entry: usize, size: Size) -> Option<(Size, Vec<u8>)> {
        still::draw(self, level, entry, size)
    }

    fn entries(&self) -> impl Iterator<Item = &Entry> {
        self.levels.iter().flat_map(|level| &level.entries)
    }
}

impl Entry {
    fn take_default(&mut self, old: &Self, theme: &Theme) {
        if old.default.is_none() || old.plain != self.plain {
            self.default = old.default.as_ref().map(|_| theme.translate(&old.plain).into());
        }
    }
}

/// Adds the chapter that `walk` makes, if menus are being looked for.
pub(super) fn report(walk: &dyn Fn() -> Chapter) {
    if let Some(mut found) = FOUND.take() {
        found.push(walk());
        FOUND.set(Some(found));
    }
}

/// The panel never asks an item that is hidden, or that an empty list would open, so its closures
/// need not hold for the present state.
fn attempt<T>(run: impl FnOnce() -> T) -> Option<T> {
    panic::catch_unwind(AssertUnwindSafe(run)).ok()
}
