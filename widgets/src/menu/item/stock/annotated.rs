use monopage_core::TextWriter;

use super::{ItemWrapper, decorations, through};
use crate::menu::{Face, Item, Reaction, ValueWriter};

/// An item with a help text, a label or a title from the state, a face, or something to do on
/// leaving. Every stock item turns into one on those methods, so they go after its own.
///
#[doc = example!("annotated")]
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
    through!(note, item);

    #[cfg(feature = "settings")]
    fn offer(&self, state: &S) -> crate::settings::Offer<'_, S> {
        self.item.offer(state)
    }
}

impl<S> ItemWrapper<S> for Note<S> {
    fn help(&self, item: &impl Item<S>) -> &'static str {
        if let Self::Help(text) = *self { text } else { item.help() }
    }

    fn revision(&self, item: &impl Item<S>, state: &S) -> Option<u32> {
        if let Self::Label(_) = self { None } else { item.revision(state) }
    }

    fn write_label(&self, item: &impl Item<S>, state: &S, index: usize, out: &mut ValueWriter<'_>) {
        match self {
            Self::Label(write) => write(state, out),
            _ => item.write_label(state, index, out),
        }
    }

    fn face<'a>(&'a self, item: &'a impl Item<S>) -> Option<&'a dyn Face> {
        if let Self::Face(face) = *self { Some(face) } else { item.face() }
    }

    fn write_title(&self, item: &impl Item<S>, state: &S, index: usize, out: &mut ValueWriter<'_>) {
        if let Self::Title(write) = self {
            return write(state, out);
        }
        item.write_title(state, index, out);
        if let (Self::Label(write), "") = (self, out.as_str()) {
            write(state, out);
        }
    }

    fn leave(&self, item: &impl Item<S>, state: &mut S) -> Reaction {
        let reaction = item.leave(state);
        if let (Self::Leave(run), Reaction::Leave) = (self, reaction) {
            run(state);
        }
        reaction
    }
}

/// Gives an item the builders of [`Annotated`], and `wrapped_in`. A trait cannot, since tables need `const fn`.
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

        /// Changes one thing about the item in a way of your own; see
        /// [`ItemWrapper`](crate::menu::ItemWrapper).
        pub const fn wrapped_in<Wrapper: $crate::menu::ItemWrapper<S>>(
            self,
            wrapper: Wrapper,
        ) -> $crate::menu::WrappedItem<S, Self, Wrapper> {
            $crate::menu::WrappedItem::new(self, wrapper)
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
