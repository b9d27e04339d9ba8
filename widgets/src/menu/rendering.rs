//! A copy of what a menu has on screen. It follows the navigator, and tells a face what changed.

pub mod face;
mod labels;
mod marquee;
mod needs;
mod reading;
#[cfg(feature = "records")]
mod screen;
mod slot;
mod window;

pub use labels::{Labeller, no_label, numbered_label, plain_label};
#[cfg(feature = "records")]
pub use screen::{Heading, Screen};
pub use slot::{Slot, Slots, Storage};

use heapless::String;
use monopage_core::{Canvas, Context, Focus};

use crate::menu::state::{Entrance, Navigator};
use crate::menu::{Change, Face, Form, Layout, Overflow, Position, View, faces};
use face::row::ByAddress;
use marquee::{Marquee, Part};
use window::Window;

/// How the open level is to be shown.
pub struct Style<'a, S: 'static> {
    pub level: &'a dyn Face,
    /// The face that shows the selected row alone while it is edited.
    pub editor: Option<&'static dyn Face>,
    pub labeller: Labeller<S>,
    /// The menu's own title, if it has titles.
    pub title: Option<&'static str>,
    pub entrance: Entrance<S>,
}

/// `T` is its storage. Nearly all of it is compiled once, for storage of any size.
#[repr(C)] // The small fields first, where short load instructions reach them.
pub struct Shown<T: ?Sized = dyn Slots> {
    /// The faces have been asked for their layouts.
    has_layout: bool,
    /// The rows are right for as long as their statuses and revisions stay the same.
    is_read: bool,
    /// The marquee knows which texts are too long.
    is_measured: bool,
    /// Whether the title is one of them, which is kept for as long as the title is.
    title_overflows: Option<bool>,
    capacity: u8,
    marquee: Marquee,
    window: Window,
    editor: Option<ByAddress<dyn Face>>,
    view: View<T>,
}

impl<const ROWS: usize, const TEXT: usize, const TITLES: usize> Shown<Storage<ROWS, TEXT, TITLES>> {
    #[inline(always)] // Built in place: a second copy on the stack would cost its size in RAM.
    pub const fn new() -> Self {
        Self {
            has_layout: false,
            is_read: false,
            is_measured: false,
            title_overflows: None,
            capacity: ROWS as u8,
            marquee: Marquee::STILL,
            window: Window::NONE,
            editor: None,
            view: View::new(),
        }
    }

    pub fn view(&self) -> &View {
        &self.view
    }

    /// The size, the theme or the level's face has changed.
    pub fn forget_layout(&mut self) {
        self.has_layout = false;
    }

    /// Paints it with the `level`'s face, unless an editor's is open.
    pub fn paint(&self, level: &dyn Face, canvas: &mut Canvas<'_>) {
        Shown::paint_with(self, level, canvas);
        self.view.slots.report_cuts(self.view.len.into(), canvas);
    }

    /// Brings the rows up to date, and has the face report what that changes.
    pub fn follow<S>(
        &mut self,
        navigator: &mut Navigator<S>,
        style: &Style<'_, S>,
        state: &S,
        cx: &mut Context,
    ) {
        let mut scratch = Slot::<String<TEXT, u8>>::empty();
        Shown::follow_with(self, navigator, style, &mut scratch, state, cx);
    }
}

impl Shown {
    fn paint_with(&self, level: &dyn Face, canvas: &mut Canvas<'_>) {
        let face = self.editor.map_or(level, |editor| editor.0);
        self.view.motion.paint(canvas, &|canvas: &mut Canvas<'_>| face.paint(&self.view, canvas));
    }

    /// Shows whether the menu has the focus, in the `level`'s face if there is one yet.
    pub fn follow_focus(&mut self, level: Option<&dyn Face>, change: Focus, cx: &mut Context) {
        if self.view.is_focused != change.is_offer() {
            let (face, marked) = (self.editor.map(|editor| editor.0).or(level), self.view.marked());
            (self.view.is_focused, self.is_read) = (change.is_offer(), false);
            face.inspect(|&face| self.report(face, Change::Selection(marked), cx));
        }
        if change == Focus::Hide {
            self.view.motion.stop();
        }
    }

    #[inline(never)]
    fn follow_with<S>(
        &mut self,
        navigator: &mut Navigator<S>,
        style: &Style<'_, S>,
        scratch: &mut Slot,
        state: &S,
        cx: &mut Context,
    ) {
        self.is_read &= !navigator.take_news();
        if navigator.take_touch() {
            self.stop_marquee();
        }
        let (editor, face) = (style.editor.map(ByAddress), style.editor.unwrap_or(style.level));
        if self.editor != editor {
            (self.editor, self.has_layout) = (editor, false);
            cx.repaint();
        }
        if self.marquee.is_running() && self.marquee.advance(cx.now()) {
            (self.is_read, self.is_measured) = (false, false);
        }
        if !self.has_layout {
            self.lay_out(navigator, style, cx);
        }
        // Only a list that is on screen scrolls by no other rows than those that it shows.
        if editor.is_some() || !navigator.layout.is_list() {
            self.settle(navigator, state, cx);
        }
        let current = self.check_rows(navigator, state);
        if current != Some(self.view.selected) {
            let selected = current.unwrap_or_else(|| {
                self.read_rows(navigator, (face, style.labeller), scratch, state, cx)
            });
            self.follow_selection(selected, navigator, face, cx);
        }
        // The title of a top table changes only together with its rows.
        if let Some(title) =
            style.title.filter(|_| current.is_none() || style.entrance.has_live_title())
        {
            let scrolled = self.marquee.scrolled(Part::Title);
            scratch.read_title((title, &style.entrance), scrolled, cx.theme(), state);
            self.follow_title(scratch, face, cx);
        }
        let view = &mut self.view;
        if view.layout.locate.is_some()
            && let Some(old) = navigator.locate(&mut view.position, view.layout.track, state)
        {
            self.report(face, Change::Position(&old), cx);
        }
        if !core::mem::replace(&mut self.is_measured, true) {
            self.check_marquee(face, cx);
        }
        if self.marquee.is_running() {
            cx.wake_within(self.marquee.due_in(cx.now()));
        }
        self.follow_motion(cx);
    }

    #[inline(never)] // Its stack is free again while the rows are read.
    fn lay_out<S>(&mut self, navigator: &mut Navigator<S>, style: &Style<'_, S>, cx: &Context) {
        self.view.has_title = style.title.is_some();
        (self.is_measured, self.title_overflows) = (false, None);
        navigator.layout = self.layout_of(style.level, cx);
        self.view.layout = style.editor.map_or(navigator.layout, |face| self.layout_of(face, cx));
        (self.view.position, self.has_layout, self.is_read) = (Position::NONE, true, false);
    }

    fn layout_of(&self, face: &dyn Face, cx: &Context) -> Layout {
        face.layout(&self.view, cx).within(self.capacity)
    }

    fn settle<S>(&mut self, navigator: &mut Navigator<S>, state: &S, cx: &mut Context) {
        if navigator.settle(state, cx) || !self.view.is_focused {
            self.stop_marquee();
        }
    }

    fn stop_marquee(&mut self) {
        if self.marquee.is_running() {
            (self.marquee, self.is_read, self.is_measured) = (Marquee::STILL, false, false);
        }
    }

    fn report(&mut self, face: &dyn Face, change: Change<'_>, cx: &mut Context) {
        self.is_measured = false;
        face.repaint(&self.view, change, cx);
    }

    fn follow_title(&mut self, title: &Slot, face: &dyn Face, cx: &mut Context) {
        if let Some(known) = self.view.slots.title_mut().filter(|known| !known.shows_same(title)) {
            known.copy_from(title);
            self.title_overflows = None;
            self.report(face, Change::Title, cx);
        }
    }

    fn follow_selection<S>(
        &mut self,
        selected: Option<u8>,
        navigator: &Navigator<S>,
        face: &dyn Face,
        cx: &mut Context,
    ) {
        let help = navigator.level().item(navigator.place().selected).map(|item| item.help());
        let help = navigator.cell_help().or(help).filter(|help| !help.is_empty());
        let help = help.map(|help| ByAddress(cx.theme().translate(help)));
        let (depth, cursor) =
            (navigator.depth() as u8, navigator.edit().map_or(0, |edit| edit.cursor()));
        let (marked, view) = (self.view.marked(), &mut self.view);
        if (selected, depth, cursor, help) != (view.selected, view.depth, view.cursor, view.help) {
            (view.selected, view.depth, view.cursor, view.help) = (selected, depth, cursor, help);
            self.report(face, Change::Selection(marked), cx);
        }
    }

    #[inline(never)] // Its stack is free again while the rows are read.
    fn check_marquee(&mut self, face: &dyn Face, cx: &Context) {
        let view = &self.view;
        let Overflow { mut label, mut value } = Overflow::default();
        if let Some(row) = view.selected_row().filter(|_| view.is_focused) {
            Overflow { label, value } = face.overflows(view, &row, cx);
            label |= row.details.is_label_cut;
            value |= row.details.form == Form::Cut;
            if !row.mark().is_empty() {
                // A label beside the value makes way for it, and a mark on a part has to stay in view.
                label &= self.editor.is_some();
                value &= row.mark().len() == row.value().len();
            }
        }
        let title = view.slots.title().filter(|_| view.is_focused && view.layout.top > 0);
        let title = title.is_some_and(|title| {
            *self.title_overflows.get_or_insert_with(|| {
                title.details.is_label_cut || faces::is_too_long_for_title(title.row().label(), cx)
            })
        });
        self.marquee.check(cx.now(), |part| match part {
            Part::Label => label,
            Part::Value => value,
            Part::Title => title,
        });
    }
}
