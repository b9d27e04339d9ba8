//! Wrappers that hide the type of a widget or an item, and note what happens to it.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use monopage::all::Popup;
use monopage::prelude::*;
use monopage::widgets::menu::{
    Edit, Face, InPlace, Item, Reaction, Rows, Status, ValueWriter, WithHelp,
};
use monopage::widgets::settings::Offer;
use monopage::{Bitmap, Canvas, Context, Focus, Measure, Size};

use crate::state::State;

/// Where the user is in a `Menu` or an `InPlace`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Whereabouts {
    pub depth: usize,
    pub selected: Option<usize>,
    pub is_editing: bool,
}

/// A widget that may hold items.
pub trait Part: Widget<State> {
    fn whereabouts(&self) -> Whereabouts {
        Whereabouts::default()
    }

    /// Selects an item from code, or with `None` goes to the top level.
    fn steer(&mut self, _index: Option<usize>) {}
}

impl<const ROWS: usize, const TEXT: usize> Part for Menu<State, ROWS, TEXT> {
    fn whereabouts(&self) -> Whereabouts {
        Whereabouts {
            depth: self.depth(),
            selected: self.selected(),
            is_editing: self.is_editing(),
        }
    }

    fn steer(&mut self, index: Option<usize>) {
        match index {
            Some(index) => self.select(index),
            None => self.home(),
        }
    }
}

impl<const ROWS: usize, const TEXT: usize> Part for WithHelp<State, ROWS, TEXT> {
    fn whereabouts(&self) -> Whereabouts {
        (**self).whereabouts()
    }

    fn steer(&mut self, index: Option<usize>) {
        (**self).steer(index);
    }
}

impl Part for InPlace<State> {
    fn whereabouts(&self) -> Whereabouts {
        Whereabouts { depth: 0, selected: Some(0), is_editing: self.is_editing() }
    }
}

impl Part for Popup<State> {
    /// Only its `Debug` tells.
    fn whereabouts(&self) -> Whereabouts {
        let text = format!("{self:?}").replace("Some(", "");
        let number = |name| text.split(name).nth(1)?.split([',', ')']).next()?.parse().ok();
        Whereabouts {
            depth: number("depth: ").unwrap(),
            selected: number("selected: "),
            is_editing: text.contains("is_editing: true"),
        }
    }
}

impl Part for Boxed {}

/// A widget that has no widgets inside, and what has been seen of it.
pub struct Leaf {
    pub id: usize,
    pub part: RefCell<Box<dyn Part>>,
    pub is_focused: Cell<bool>,
    pub size: Cell<Size>,
    /// It used a key since this was last cleared.
    pub used_key: Cell<bool>,
    /// The id of the leaf that is painting, which all leaves share.
    pub painter: Rc<Cell<usize>>,
}

/// Any widget. It is written as a user's container would be, with the documented methods alone.
pub enum Boxed {
    Plain(Box<dyn Widget<State>>),
    Probed(Rc<Leaf>),
}

impl Boxed {
    fn with<T>(&mut self, call: impl FnOnce(&mut dyn Widget<State>) -> T) -> T {
        match self {
            Self::Plain(widget) => call(widget.as_mut()),
            Self::Probed(leaf) => call(leaf.part.borrow_mut().as_mut()),
        }
    }

    fn note(&self, note: impl FnOnce(&Leaf)) {
        if let Self::Probed(leaf) = self {
            note(leaf);
        }
    }
}

impl Widget<State> for Boxed {
    fn sync(&mut self, state: &State, cx: &mut Context) {
        self.note(|leaf| leaf.size.set(cx.size()));
        self.with(|widget| widget.sync(state, cx));
    }

    fn measure(&mut self, theme: &Theme, room: Size) -> Measure {
        self.with(|widget| widget.measure(theme, room))
    }

    fn layout(&mut self, cx: &mut Context) {
        self.with(|widget| widget.layout(cx));
    }

    fn paint(&self, canvas: &mut Canvas<'_>) {
        match self {
            Self::Plain(widget) => widget.paint(canvas),
            Self::Probed(leaf) => {
                let outside = leaf.painter.replace(leaf.id);
                leaf.part.borrow().paint(canvas);
                leaf.painter.set(outside);
            }
        }
    }

    fn input(&mut self, key: Key, state: &mut State, cx: &mut Context) -> bool {
        let used = self.with(|widget| widget.input(key, state, cx));
        self.note(|leaf| leaf.used_key.set(leaf.used_key.get() | used));
        used
    }

    fn key_released(&mut self, key: Key, state: &mut State) {
        self.with(|widget| widget.key_released(key, state));
    }

    fn sync_hidden(&mut self, state: &State, cx: &Context) {
        self.with(|widget| widget.sync_hidden(state, cx));
    }

    fn start_afresh(&mut self) {
        self.with(|widget| widget.start_afresh());
    }

    fn focus(&mut self, change: Focus, cx: &mut Context) -> bool {
        let is_focused = self.with(|widget| widget.focus(change, cx));
        self.note(|leaf| leaf.is_focused.set(is_focused));
        is_focused
    }
}

/// Any item. With an `id`, it notes what the item is asked in [`State::spied`].
pub struct Spy {
    pub id: Option<usize>,
    pub item: &'static dyn Item<State>,
}

impl Spy {
    fn note_key(&self, state: &State, began: bool) {
        if self.id.is_some() {
            let mut spied = state.spied.borrow_mut();
            (spied.acted, spied.began) = (self.id, spied.began | began);
            spied.record = state.index;
        }
    }
}

impl Item<State> for Spy {
    fn label(&self) -> &'static str {
        self.item.label()
    }

    fn icon(&self) -> Option<&'static Bitmap> {
        self.item.icon()
    }

    fn help(&self) -> &'static str {
        self.item.help()
    }

    fn status(&self, state: &State) -> Status {
        self.item.status(state)
    }

    fn revision(&self, state: &State) -> Option<u32> {
        self.item.revision(state)
    }

    fn write_label(&self, state: &State, index: usize, out: &mut ValueWriter<'_>) {
        self.item.write_label(state, index, out);
    }

    fn write_value(&self, state: &State, index: usize, out: &mut ValueWriter<'_>) {
        self.item.write_value(state, index, out);
        if let Some(id) = self.id.filter(|_| state.index.is_none()) {
            state.spied.borrow_mut().written[id]
                .get_or_insert_with(|| if out.is_cut() { "" } else { out.as_str() }.into());
        }
    }

    fn select(&self, state: &mut State, edit: &mut Edit, cx: &mut Context) -> Reaction {
        self.note_key(state, true);
        self.item.select(state, edit, cx)
    }

    fn edit(&self, key: Key, state: &mut State, edit: &mut Edit, cx: &mut Context) -> Reaction {
        self.note_key(state, false);
        self.item.edit(key, state, edit, cx)
    }

    fn abandon(&self, state: &mut State, edit: &Edit) {
        self.item.abandon(state, edit);
    }

    fn rows(&self, state: &State) -> Option<Rows<'_, State>> {
        self.item.rows(state)
    }

    fn face(&self) -> Option<&dyn Face> {
        self.item.face()
    }

    fn write_title(&self, state: &State, index: usize, out: &mut ValueWriter<'_>) {
        self.item.write_title(state, index, out);
    }

    fn leave(&self, state: &mut State) -> Reaction {
        self.item.leave(state)
    }

    fn offer(&self, state: &State) -> Offer<'_, State> {
        self.item.offer(state)
    }
}

/// A wrapper with none of its own methods.
pub struct Unchanged;

impl monopage::all::ItemWrapper<State> for Unchanged {}
impl monopage::all::WidgetWrapper<State> for Unchanged {}
