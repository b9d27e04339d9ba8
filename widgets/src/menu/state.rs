//! Where the user is in a menu, and the edit under way. It takes keys and draws nothing.

#[cfg(feature = "records")]
mod cells;
#[cfg(feature = "remote")]
mod guard;
mod keys;
pub mod layout;
mod level;
#[cfg(feature = "records")]
mod nesting;
pub mod shortcuts;
mod trail;

pub use level::Level;
pub use trail::MAX_DEPTH;

use monopage_core::{Context, Focus};

use crate::menu::{Edit, Item, Items};
use layout::{Layout, Outline, Place, Position};
use shortcuts::Shortcuts;
use trail::Trail;

/// Where a menu's top level comes from.
pub enum Root<S: 'static> {
    Table(Items<S>),
    /// The level that an item opens.
    Inside(&'static dyn Item<S>),
    /// One item by itself.
    Single(&'static dyn Item<S>),
}

/// How the open level was reached.
pub struct Entrance<S: 'static> {
    /// The item that opened it, and its index in the level above.
    pub opener: Option<(&'static dyn Item<S>, usize)>,
    /// The label of the nearest open submenu that has one.
    pub label: Option<&'static str>,
    /// The title of the record that it is the top level of.
    #[cfg(feature = "records")]
    pub heading: super::rendering::Heading,
}

impl<S> Entrance<S> {
    const fn through(opener: Option<(&'static dyn Item<S>, usize)>) -> Self {
        Self {
            opener,
            label: None,
            #[cfg(feature = "records")]
            heading: super::rendering::Heading::new(),
        }
    }

    /// Whether the level's title may change while its rows do not.
    pub fn has_live_title(&self) -> bool {
        #[cfg(feature = "records")]
        if !self.heading.is_empty() {
            return true;
        }
        self.opener.is_some()
    }
}

#[repr(C)] // The small fields first, where short load instructions reach them.
pub struct Navigator<S: 'static> {
    is_editing: bool,
    has_focus: bool,
    /// The latest key went down on the selected row, and was not held on its way there.
    is_key_aimed: bool,
    /// A key has come, or the application has moved the selection, since the last sync.
    is_touched: bool,
    /// Something other than the selection has changed since the rows were last read.
    has_news: bool,
    place: Place,
    /// The item of the latest edit, until that item has ended it.
    started: Option<&'static dyn Item<S>>,
    level: Level<S>,
    /// How the open level's face arranges it.
    pub layout: Layout,
    root: Root<S>,
    pub shortcuts: Shortcuts<S>,
    trail: Trail,
    edit: Edit,
    #[cfg(feature = "records")]
    pub nesting: nesting::Nesting,
}

impl<S> Navigator<S> {
    #[inline(always)] // Built in place: a second copy on the stack would cost its size in RAM.
    pub const fn new(root: Root<S>) -> Self {
        Self {
            is_editing: false,
            has_focus: false,
            is_key_aimed: false,
            is_touched: false,
            has_news: true,
            place: Place::at(0),
            level: Level::EMPTY,
            layout: Layout::none(),
            root,
            shortcuts: Shortcuts::NONE,
            started: None,
            trail: Trail::EMPTY,
            edit: const { Edit::new(0) },
            #[cfg(feature = "records")]
            nesting: nesting::Nesting::NONE,
        }
    }

    pub const fn add_back_row(&mut self) {
        let selected = self.selected();
        self.level.add_back_row();
        if let Some(index) = selected {
            self.select(index);
        }
    }

    pub const fn remove_back_row(&mut self) {
        self.level.shape.first_item = 0;
    }

    pub const fn wrap_around(&mut self) {
        self.level.shape.wraps = true;
    }

    pub const fn level(&self) -> &Level<S> {
        &self.level
    }

    #[cfg(feature = "manual")]
    pub const fn root(&self) -> &Root<S> {
        &self.root
    }

    pub const fn place(&self) -> &Place {
        &self.place
    }

    /// The index of the selected item, or `None` on the Back row.
    pub const fn selected(&self) -> Option<usize> {
        self.level.index(self.place.selected)
    }

    pub const fn depth(&self) -> usize {
        self.trail.depth()
    }

    /// A number that changes when the user goes into a folder or out of one.
    pub const fn folder(&self) -> u8 {
        self.trail.folder
    }

    pub const fn edit(&self) -> Option<&Edit> {
        if self.is_editing { Some(&self.edit) } else { None }
    }

    /// The item that is being edited, unless the state has taken it away.
    pub fn edited(&self, state: &S) -> Option<&'static dyn Item<S>> {
        self.edit().and_then(|_| self.level.enabled(self.place.selected, state))
    }

    /// Whether the rows may have changed in a way that their revisions do not tell, since the last
    /// call.
    pub fn take_news(&mut self) -> bool {
        core::mem::take(&mut self.has_news)
    }

    /// Whether a key has come, or the application has moved the selection, since the last call.
    pub fn take_touch(&mut self) -> bool {
        core::mem::take(&mut self.is_touched)
    }

    /// Gives or takes the focus. A menu that is hidden goes back to its top level, which also locks
    /// what a PIN had opened.
    pub fn focus(&mut self, change: Focus, cx: &mut Context) {
        self.has_focus = change.is_offer();
        self.is_key_aimed &= self.has_focus;
        if change == Focus::Hide {
            self.leave_to(0);
            self.edit.adjustment.report(cx);
        }
    }

    /// Selects an item of the open level, and ends any edit.
    pub const fn select(&mut self, index: usize) {
        let row = self.level.row(index);
        self.is_key_aimed &= row == self.place.selected;
        self.place.select(row);
        self.is_touched = true;
        self.interrupt();
    }

    /// Goes to the first item of the top level.
    pub fn start_afresh(&mut self) {
        self.leave_to(0);
        self.place = Place::at(self.level.row(0));
    }

    /// Goes up to the level at `depth`, and ends any edit.
    #[inline(never)]
    pub fn leave_to(&mut self, depth: usize) {
        if let Some(place) = self.trail.pop_to(depth) {
            (self.place, self.is_touched) = (place, true);
        }
        self.interrupt();
    }

    /// Catches up with the state, which may have closed submenus or given the level other rows.
    pub fn follow(&mut self, state: &S, cx: &mut Context) -> Entrance<S> {
        #[cfg(feature = "remote")]
        self.report_guard(state, cx);
        // The rows of a top table never change.
        if !self.has_news && self.depth() == 0 && !matches!(self.root, Root::Inside(_)) {
            return Entrance::through(None);
        }
        self.find_level(state, cx).0
    }

    /// Ends an edit whose item has gone, and moves to a place that can be shown. Returns whether the
    /// selection moved.
    pub fn settle(&mut self, state: &S, cx: &mut Context) -> bool {
        let (selected, was_editing) = (self.place.selected, self.is_editing);
        self.is_editing = self.edited(state).is_some();
        self.arrange(state, Layout::settle);
        let moved = self.place.selected != selected;
        if moved || self.is_editing != was_editing {
            self.shortcuts.end_run();
            cx.end_repeats();
        }
        if let Some(left) = self.shortcuts.wait_for_step(cx.now()) {
            self.has_news = true;
            cx.wake_within(left);
        } else if !self.is_editing {
            self.edit.adjustment.report(cx);
        }
        moved
    }

    /// Where the view is in the open level, with a thumb for this `track`, if its face has asked.
    pub fn locate(&mut self, position: &mut Position, track: u8, state: &S) -> Option<Position> {
        let locate = self.layout.locate?;
        self.arrange(state, |layout, outline, place| {
            locate(layout, outline, place, track, position)
        })
    }

    const fn interrupt(&mut self) {
        (self.is_editing, self.has_news) = (false, true);
        self.shortcuts.end_run();
    }

    fn arrange<T>(
        &mut self,
        state: &S,
        run: impl FnOnce(&Layout, &Outline<'_>, &mut Place) -> T,
    ) -> T {
        let outline = Outline { shape: &self.level.shape, rows: &(&self.level, state) };
        run(&self.layout, &outline, &mut self.place)
    }

    /// Takes on the level that is open now. The flag tells that it replaces what the user saw.
    fn find_level(&mut self, state: &S, cx: &mut Context) -> (Entrance<S>, bool) {
        // An item may open another table, or fewer rows, whenever the state changes.
        let (depth, table, len) = (self.depth(), self.level.table(), self.level.len());
        let entrance = self.descend(state);
        let is_replaced = self.depth() != depth
            || !core::ptr::addr_eq(self.level.table(), table)
            || self.level.len() < len;
        if is_replaced {
            self.interrupt();
            cx.end_repeats();
        }
        self.has_news |= self.level.len() != len;
        (entrance, is_replaced)
    }

    /// Goes from the top level down the trail, and leaves the levels that the state has closed.
    fn descend(&mut self, state: &S) -> Entrance<S> {
        self.level.show_top(&self.root, state);
        let opener = if let Root::Inside(item) = self.root { Some((item, 0)) } else { None };
        let (mut entrance, mut depth) = (Entrance::through(opener), self.base());
        while let Some(stop) = self.trail.stop(depth).filter(|_| !self.level.is_of_records()) {
            let level = &mut self.level;
            // When a list loses rows, nothing tells whether the one that was opened is among them.
            let is_intact = core::mem::replace(&mut stop.len, level.len()) <= level.len();
            let item = level.enabled(stop.selected, state).filter(|_| is_intact);
            let Some((item, rows)) = item.and_then(|item| Some((item, item.rows(state)?))) else {
                self.leave_to(depth);
                break;
            };
            entrance.opener = Some((item, level.index(stop.selected).unwrap_or(0)));
            if !item.label().is_empty() {
                entrance.label = Some(item.label());
            }
            level.show(rows);
            depth += 1;
        }
        #[cfg(feature = "records")]
        (self.nesting.reach = depth);
        entrance
    }
}
