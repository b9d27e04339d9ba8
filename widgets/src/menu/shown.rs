//! A copy of what a menu has on screen. It follows the navigator, and tells a face what changed.

mod marquee;
mod slot;

pub use slot::{Labeller, no_label, numbered_label, plain_label};

use heapless::String;
use monopage_core::{Canvas, Context, Focus, Key, TextWriter};

use super::navigator::{Entrance, Navigator};
use super::row::Fit;
use super::view::Scene;
use super::{Change, Face, Layout, Part, Position, Status, ValueWriter, View};
use marquee::Marquee;
use slot::{Slot, Source};

/// The rows of the level that the slots were read from.
struct Window {
    first: usize,
    end: usize,
    /// A bit for each of them that has a slot. More than it has bits for are read on every update.
    shown: u32,
}

/// How the rows are to be shown.
pub struct Style<'a, S> {
    pub face: &'a dyn Face,
    /// The face is an editor's, which shows the selected row alone and leaves the scrolling as it is.
    pub is_editor: bool,
    pub labeller: Labeller<S>,
}

pub struct Shown<const ROWS: usize, const TEXT: usize> {
    scene: Scene,
    /// The face has yet to be asked for its layout.
    needs_layout: bool,
    /// The rows have to be read again, whatever their revisions.
    must_read: bool,
    marquee: Marquee,
    window: Window,
    /// The title, unless one is written at run time. `None` in a menu that has none.
    title: Option<&'static str>,
    written_title: String<TEXT, u8>,
    slots: [Slot<TEXT>; ROWS],
}

impl<const ROWS: usize, const TEXT: usize> Shown<ROWS, TEXT> {
    pub const NOTHING: Self = Self {
        scene: Scene {
            selected: None,
            is_focused: false,
            is_editing: false,
            depth: 0,
            layout: Layout::NONE,
            position: Position::NONE,
            help: "",
        },
        needs_layout: true,
        must_read: true,
        marquee: Marquee::STILL,
        window: Window { first: 0, end: 0, shown: 0 },
        title: None,
        written_title: String::new(),
        slots: [const { Slot::EMPTY }; ROWS],
    };

    pub fn view(&self) -> View<'_> {
        let title =
            if self.written_title.is_empty() { self.title } else { Some(&*self.written_title) };
        View { scene: &self.scene, title, slots: &self.slots }
    }

    /// The size, the theme or the face has changed.
    pub fn forget_layout(&mut self) {
        self.needs_layout = true;
    }

    pub fn paint(&self, face: &dyn Face, canvas: &mut Canvas<'_>) {
        face.paint(&self.view(), canvas);
        for row in self.slots.iter().map(Slot::row) {
            if row.look.is_label_cut {
                canvas.report_cut(row.label());
            } else if row.look.value_fit == Fit::Cut {
                canvas.report_cut(row.value());
            }
        }
    }

    /// Hands a key to the navigator, with what the user sees of the selection.
    pub fn press<S>(
        &mut self,
        navigator: &mut Navigator<S>,
        key: Key,
        state: &mut S,
        cx: &mut Context,
    ) -> bool {
        self.scene.is_focused && {
            self.stop_marquee();
            let marked = self.view().selected_row().map(|row| row.kind());
            navigator.press(key, marked, &self.scene.layout, state, cx)
        }
    }

    /// Gives or takes the focus. A menu that is hidden goes back to its top level, which also locks
    /// what a PIN had opened.
    pub fn focus<S>(
        &mut self,
        navigator: &mut Navigator<S>,
        face: Option<&dyn Face>,
        change: Focus,
        cx: &mut Context,
    ) -> bool {
        if self.scene.is_focused != change.is_offer() {
            let marked = self.view().marked();
            (self.scene.is_focused, self.must_read) = (change.is_offer(), true);
            face.inspect(|face| face.repaint(&self.view(), Change::Selection(marked), cx));
        }
        if change == Focus::Hide {
            navigator.leave_to(0);
            navigator.report_cut_short_edit(cx);
        }
        self.scene.is_focused
    }

    pub const fn stop_marquee(&mut self) {
        self.must_read |= self.marquee.is_running();
        self.marquee = Marquee::STILL;
    }

    /// Takes on the title of the level that `entrance` leads to, in a menu whose own is `title`.
    pub fn follow_title<S>(
        &mut self,
        title: &'static str,
        entrance: &Entrance<S>,
        face: &dyn Face,
        state: &S,
        cx: &mut Context,
    ) {
        let mut written = String::<TEXT, u8>::new();
        if let Some((opener, index)) = entrance.opener {
            let mut out = ValueWriter::new(TextWriter::new(&mut written), cx.theme(), None);
            opener.write_title(state, index, &mut out);
        } else if self.scene.depth == 0 && !self.needs_layout {
            return;
        }
        let title = Some(cx.theme().translate(entrance.label.unwrap_or(title)));
        if self.title != title || self.written_title != written {
            (self.title, self.written_title) = (title, written);
            face.repaint(&self.view(), Change::Title, cx);
        }
    }

    /// Brings the rows up to date, and has the face report what that changes.
    pub fn follow<S>(
        &mut self,
        navigator: &mut Navigator<S>,
        style: &Style<'_, S>,
        state: &S,
        cx: &mut Context,
    ) {
        self.must_read |= navigator.take_news();
        if core::mem::take(&mut self.needs_layout) {
            if !style.is_editor {
                self.scene.layout = style.face.layout(&self.view(), cx).within(ROWS as u8);
            }
            (self.scene.position, self.must_read) = (Position::NONE, true);
        }
        if self.marquee.is_running() {
            self.must_read |= self.marquee.advance(cx.now());
        }
        if !self.scene.layout.is_list() {
            self.settle(navigator, state, cx);
        }
        let current = if self.must_read { None } else { self.check_rows(navigator, style, state) };
        let mut has_changed = current != Some(self.scene.selected);
        if has_changed {
            let selected = current.unwrap_or_else(|| self.read_rows(navigator, style, state, cx));
            self.follow_selection(selected, navigator, style.face, cx);
        }
        if self.scene.layout.has_position()
            && let Some(old) = navigator.locate(&self.scene.layout, &mut self.scene.position, state)
        {
            style.face.repaint(&self.view(), Change::Position(&old), cx);
            has_changed = true;
        }
        if has_changed {
            self.check_marquee(style.face, cx);
        }
        if self.marquee.is_running() {
            cx.wake_within(self.marquee.due_in(cx.now()));
        }
    }

    fn settle<S>(&mut self, navigator: &mut Navigator<S>, state: &S, cx: &mut Context) {
        let moved = navigator.settle(&self.scene.layout, state, cx);
        if moved || navigator.edit().is_some() || !self.scene.is_focused {
            self.stop_marquee();
        }
    }

    /// The slot of the selection, if every slot is up to date. Most updates do only this.
    fn check_rows<S>(
        &self,
        navigator: &Navigator<S>,
        style: &Style<'_, S>,
        state: &S,
    ) -> Option<Option<u8>> {
        let (level, place, layout) = (navigator.level(), navigator.place(), &self.scene.layout);
        let Window { first, end, mut shown } = self.window;
        if first != if style.is_editor { place.selected } else { place.top } {
            return None;
        }
        let (mut slot, mut selected) = (0, None);
        for row in first..end {
            let item = level.item(row)?;
            let status = item.status(state);
            if shown & 1 == 1 {
                let known = self.slots.as_slice().get(usize::from(slot))?;
                if status != known.look.status || item.revision(state)? != known.revision {
                    return None;
                }
                if row == place.selected && status != Status::Heading {
                    selected = Some(slot);
                }
                slot += 1;
            } else if layout.shows(status) {
                return None;
            }
            shown >>= 1;
        }
        (selected.is_some() || place.is_browsing).then_some(selected)
    }

    /// Returns the slot of the selection.
    fn read_rows<S>(
        &mut self,
        navigator: &mut Navigator<S>,
        style: &Style<'_, S>,
        state: &S,
        cx: &mut Context,
    ) -> Option<u8> {
        self.settle(navigator, state, cx);
        let (place, mut selected) = (navigator.place(), None);
        let (first, room) = if style.is_editor {
            (place.selected, 1)
        } else {
            (place.top, self.scene.layout.room())
        };
        self.window = Window { first, end: first, shown: 0 };
        // One item's revision cannot stand for many rows.
        self.must_read = navigator.level().is_repeated();
        for index in 0..ROWS as u8 {
            let mut slot = Slot::EMPTY;
            if index < room && self.read_next(&mut slot, navigator, style.labeller, state, cx) {
                selected = Some(index);
            }
            let Some(known) = self.slots.as_mut_slice().get_mut(usize::from(index)) else { break };
            if slot.look.status == Status::Hidden && known.look.status == Status::Hidden {
                break;
            }
            core::mem::swap(known, &mut slot);
            if !slot.shows_same(known) {
                let old = Some(slot.row()).filter(|old| old.status() != Status::Hidden);
                style.face.repaint(&self.view(), Change::Row(index.into(), old), cx);
            }
        }
        self.must_read |= self.window.end - first > u32::BITS as usize;
        selected
    }

    /// Fills an empty slot from the next row that is shown, and returns whether that is selected.
    fn read_next<S>(
        &mut self,
        slot: &mut Slot<TEXT>,
        navigator: &Navigator<S>,
        labeller: Labeller<S>,
        state: &S,
        cx: &Context,
    ) -> bool {
        let level = navigator.level();
        while let Some(item) = level.item(self.window.end) {
            let (row, status) = (self.window.end, level.status_of(item, state));
            self.window.end += 1;
            if !self.scene.layout.shows(status) {
                continue;
            }
            self.window.shown |= 1_u32.wrapping_shl((row - self.window.first) as u32);
            let is_selected = row == navigator.place().selected && status != Status::Heading;
            let (edit, marquee) = if is_selected {
                (navigator.edit(), &self.marquee)
            } else {
                (None, &Marquee::STILL)
            };
            let source = Source { item, index: level.index(row), edit, marquee, labeller };
            slot.look.status = status;
            slot.read(&source, state, cx.theme());
            match item.revision(state) {
                Some(revision) => slot.revision = revision,
                None => self.must_read = true,
            }
            return is_selected;
        }
        false
    }

    fn follow_selection<S>(
        &mut self,
        selected: Option<u8>,
        navigator: &Navigator<S>,
        face: &dyn Face,
        cx: &mut Context,
    ) {
        let item = navigator.level().item(navigator.place().selected);
        let help = cx.theme().translate(item.map_or("", |item| item.help()));
        let (is_editing, depth) = (navigator.edit().is_some(), navigator.depth() as u8);
        let (marked, scene) = (self.view().marked(), &mut self.scene);
        if (selected, is_editing, depth, help)
            != (scene.selected, scene.is_editing, scene.depth, scene.help)
        {
            (scene.selected, scene.is_editing, scene.depth, scene.help) =
                (selected, is_editing, depth, help);
            face.repaint(&self.view(), Change::Selection(marked), cx);
        }
    }

    fn check_marquee(&mut self, face: &dyn Face, cx: &Context) {
        let mut marquee = core::mem::replace(&mut self.marquee, Marquee::STILL);
        let view = self.view();
        let row = view.marked().filter(|_| !view.is_editing()).and_then(|slot| view.row(slot));
        marquee.check(cx.now(), &|part| {
            row.is_some_and(|row| {
                let is_cut = match part {
                    Part::Label => row.look.is_label_cut,
                    Part::Value => row.look.value_fit == Fit::Cut,
                };
                is_cut || face.overflows(&view, row, part, cx)
            })
        });
        self.marquee = marquee;
    }
}
