//! A copy of what a menu has on screen. It follows the navigator, and tells a face what changed.

mod labels;
mod marquee;
mod rows;
mod slot;

pub use labels::{Labeller, no_label, numbered_label, plain_label};

use heapless::String;
use monopage_core::__private::Motion;
use monopage_core::{Canvas, Context, Focus, Key, TextWriter};

use super::navigator::{Entrance, Navigator};
use super::row::{ByAddress, Fit};
use super::{Change, Face, Layout, Overflow, Position, ValueWriter, View};
use marquee::Marquee;
use rows::Window;
use slot::{Slot, Texts};

/// How the rows are to be shown.
pub struct Style<'a, S> {
    pub face: &'a dyn Face,
    /// The face is an editor's, which shows the selected row alone and leaves the scrolling as it is.
    pub is_editor: bool,
    pub labeller: Labeller<S>,
}

pub struct Shown<const ROWS: usize, const TEXT: usize> {
    /// The face has been asked for its layout.
    has_layout: bool,
    /// The rows are right for as long as their statuses and revisions stay the same.
    is_read: bool,
    marquee: Marquee,
    window: Window,
    view: View<Texts<ROWS, TEXT>>,
}

impl<const ROWS: usize, const TEXT: usize> Shown<ROWS, TEXT> {
    #[inline(always)] // Built in place: a second copy on the stack would cost its size in RAM.
    pub const fn new() -> Self {
        Self {
            has_layout: false,
            is_read: false,
            marquee: Marquee::STILL,
            window: Window::NONE,
            view: View {
                selected: None,
                is_focused: false,
                len: 0,
                depth: 0,
                layout: Layout::none(),
                position: Position::NONE,
                help: None,
                motion: Motion::STILL,
                slots: const {
                    Texts {
                        title: None,
                        written_title: String::new(),
                        rows: [const { Slot::empty() }; ROWS],
                    }
                },
            },
        }
    }

    pub fn view(&self) -> &View {
        &self.view
    }

    /// The size, the theme or the face has changed.
    pub fn forget_layout(&mut self) {
        self.has_layout = false;
    }

    pub fn paint(&self, face: &dyn Face, canvas: &mut Canvas<'_>) {
        self.view.motion.paint(canvas, &|canvas| face.paint(&self.view, canvas));
        for slot in self.view.slots.rows.iter().take(self.view.len.into()) {
            slot.report_cuts(canvas);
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
        self.view.is_focused && {
            self.stop_marquee();
            let marked = self.selected_slot().map(|slot| slot.look.kind);
            navigator.press(key, marked, &self.view.layout, state, cx)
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
        if self.view.is_focused != change.is_offer() {
            let marked = self.view().marked();
            (self.view.is_focused, self.is_read) = (change.is_offer(), false);
            face.inspect(|face| face.repaint(&self.view, Change::Selection(marked), cx));
        }
        if change == Focus::Hide {
            self.view.motion.stop();
            navigator.leave_to(0);
            navigator.report_cut_short_edit(cx);
        }
        self.view.is_focused
    }

    pub const fn stop_marquee(&mut self) {
        self.is_read &= !self.marquee.is_running();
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
        // The title of a top table changes only with the theme.
        if entrance.opener.is_some() || self.view.depth > 0 || !self.has_layout {
            self.read_title(title, entrance, face, state, cx);
        }
    }

    fn read_title<S>(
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
        }
        let title = Some(ByAddress(cx.theme().translate(entrance.label.unwrap_or(title))));
        let texts = &mut self.view.slots;
        if texts.title != title || texts.written_title != written {
            (texts.title, texts.written_title) = (title, written);
            face.repaint(&self.view, Change::Title, cx);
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
        self.is_read &= !navigator.take_news();
        if !self.has_layout {
            self.lay_out(style.face, style.is_editor, cx);
        }
        if self.marquee.is_running() {
            self.is_read &= !self.marquee.advance(cx.now());
        }
        if !self.view.layout.is_list() {
            self.settle(navigator, state, cx);
        }
        let current = self.check_rows(navigator, style.is_editor, state);
        let mut has_changed = current != Some(self.view.selected);
        if has_changed {
            let selected = current.unwrap_or_else(|| self.read_rows(navigator, style, state, cx));
            self.follow_selection(selected, navigator, style.face, cx);
        }
        if self.view.layout.has_position() {
            has_changed |= self.follow_position(navigator, style.face, state, cx);
        }
        if has_changed {
            self.check_marquee(style.face, cx);
        }
        if self.marquee.is_running() {
            cx.wake_within(self.marquee.due_in(cx.now()));
        }
        self.follow_motion(style.is_editor, cx);
    }

    fn lay_out(&mut self, face: &dyn Face, is_editor: bool, cx: &Context) {
        let layout = face.layout(&self.view, cx);
        if is_editor {
            self.view.layout.measure = layout.measure;
        } else {
            self.view.layout = layout.within(ROWS as u8);
        }
        (self.view.position, self.has_layout, self.is_read) = (Position::NONE, true, false);
    }

    fn follow_position<S>(
        &mut self,
        navigator: &mut Navigator<S>,
        face: &dyn Face,
        state: &S,
        cx: &mut Context,
    ) -> bool {
        let old = navigator.locate(&self.view.layout, &mut self.view.position, state);
        old.inspect(|old| face.repaint(&self.view, Change::Position(old), cx)).is_some()
    }

    fn settle<S>(&mut self, navigator: &mut Navigator<S>, state: &S, cx: &mut Context) {
        let moved = navigator.settle(&self.view.layout, state, cx);
        if moved || navigator.edit().is_some() || !self.view.is_focused {
            self.stop_marquee();
        }
    }

    fn selected_slot(&self) -> Option<&Slot<TEXT>> {
        self.view.slots.rows.get(usize::from(self.view.selected?))
    }

    fn follow_selection<S>(
        &mut self,
        selected: Option<u8>,
        navigator: &Navigator<S>,
        face: &dyn Face,
        cx: &mut Context,
    ) {
        let help = navigator.level().item(navigator.place().selected).map(|item| item.help());
        let help = help.filter(|help| !help.is_empty());
        let help = help.map(|help| ByAddress(cx.theme().translate(help)));
        let (marked, depth) = (self.view().marked(), navigator.depth() as u8);
        let view = &mut self.view;
        if selected != view.selected || depth != view.depth || help != view.help {
            (view.selected, view.depth, view.help) = (selected, depth, help);
            face.repaint(&self.view, Change::Selection(marked), cx);
        }
    }

    fn check_marquee(&mut self, face: &dyn Face, cx: &Context) {
        let view = &self.view;
        let slot = view.selected.and_then(|slot| view.slots.rows.get(usize::from(slot)));
        let slot = slot.filter(|slot| view.is_focused && slot.look.mark.1 == 0);
        let overflow = slot.map_or(Overflow::default(), |slot| {
            let Overflow { label, value } = face.overflows(view, &slot.row(), cx);
            let look = &slot.look;
            Overflow {
                label: label | look.is_label_cut,
                value: value | (look.value_fit == Fit::Cut),
            }
        });
        self.marquee.check(cx.now(), overflow);
    }
}
