use monopage_core::TextWriter;

use super::{decorations, forward};
use crate::menu::{Face, Item, Reaction, ValueWriter};

/// An item with a help text, a label or a title from the state, a face, or something to do on
/// leaving. Every stock item turns into one on those methods, so they go after its own.
#[must_use]
pub struct Annotated<S, I> {
    pub(in crate::menu) item: I,
    note: Note<S>,
}

pub(super) enum Note<S> {
    Help(&'static str),
    Label(fn(&S, &mut TextWriter<'_>)),
    Title(fn(&S, &mut TextWriter<'_>)),
    Face(&'static dyn Face),
    Leave(fn(&mut S)),
}

impl<S, I> Annotated<S, I> {
    pub(super) const fn new(item: I, note: Note<S>) -> Self {
        Self { item, note }
    }

    decorations!();
    super::saving!();
}

impl<S, I: Item<S>> Item<S> for Annotated<S, I> {
    forward!(item: label icon status write_value select edit abandon rows offer);

    fn help(&self) -> &'static str {
        if let Note::Help(text) = self.note { text } else { self.item.help() }
    }

    fn revision(&self, state: &S) -> Option<u32> {
        if let Note::Label(_) = self.note { None } else { self.item.revision(state) }
    }

    fn write_label(&self, state: &S, index: usize, out: &mut ValueWriter<'_>) {
        match self.note {
            Note::Label(write) => write(state, out),
            _ => self.item.write_label(state, index, out),
        }
    }

    fn face(&self) -> Option<&dyn Face> {
        if let Note::Face(face) = self.note { Some(face) } else { self.item.face() }
    }

    fn write_title(&self, state: &S, index: usize, out: &mut ValueWriter<'_>) {
        if let Note::Title(write) = self.note {
            return write(state, out);
        }
        self.item.write_title(state, index, out);
        if let (Note::Label(write), "") = (&self.note, out.as_str()) {
            write(state, out);
        }
    }

    fn leave(&self, state: &mut S) -> Reaction {
        let reaction = self.item.leave(state);
        if let (Note::Leave(run), Reaction::Leave) = (&self.note, reaction) {
            run(state);
        }
        reaction
    }
}

/// Gives an item the builders of [`Annotated`]. A trait cannot, since tables need `const fn`.
macro_rules! annotations {
    () => {
        $crate::menu::item::stock::annotations! {
            /// Adds a sentence that explains the item; see [`Menu::help_after`](crate::Menu::help_after).
            help(text: &'static str) -> Help;
            /// Writes the label from the state. A level that the item opens takes it as its title.
            label_from(write: fn(&S, &mut monopage_core::TextWriter<'_>)) -> Label;
            /// Writes the title of the level that the item opens from the state.
            title_from(write: fn(&S, &mut monopage_core::TextWriter<'_>)) -> Title;
            /// Shows the level that the item opens, or its edit, in this face.
            face(face: &'static dyn $crate::menu::Face) -> Face;
            /// Runs `run` when a key leaves the level that the item opened. It does not run when the
            /// application closes that level by changing the state, which an update cannot write.
            on_leave(run: fn(&mut S)) -> Leave;
        }
    };
    ($($(#[$docs:meta])* $name:ident($argument:ident: $type:ty) -> $note:ident;)+) => {$(
        $(#[$docs])*
        pub const fn $name(self, $argument: $type) -> $crate::menu::Annotated<S, Self> {
            let note = $crate::menu::item::stock::annotated::Note::$note($argument);
            $crate::menu::Annotated::new(self, note)
        }
    )+};
}

pub(super) use annotations;
