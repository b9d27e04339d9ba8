use monopage_core::Context;

use super::list::ListRow;
use super::{List, decorations};
use crate::menu::{Edit, Item, Reaction, Rows, ValueWriter};

/// Folders of any depth, which the application keeps; see [`List::folders`].
///
#[doc = example!("tree")]
#[must_use]
pub struct Tree<S: 'static> {
    entry: Entry<S>,
    leave: fn(&mut S) -> Option<usize>,
}

/// The rows of the open folder.
struct Entry<S: 'static> {
    list: List<S>,
    is_folder: fn(&S, usize) -> bool,
    enter: fn(&mut S, usize),
}

impl<S> Tree<S> {
    pub(super) const fn new(
        list: List<S>,
        is_folder: fn(&S, usize) -> bool,
        enter: fn(&mut S, usize),
        leave: fn(&mut S) -> Option<usize>,
    ) -> Self {
        Self { entry: Entry { list, is_folder, enter }, leave }
    }

    decorations!();
}

impl<S> Item<S> for Tree<S> {
    fn label(&self) -> &'static str {
        Item::label(&self.entry.list)
    }

    fn revision(&self, _: &S) -> Option<u32> {
        Some(0)
    }

    fn write_value(&self, _: &S, _: usize, out: &mut ValueWriter<'_>) {
        tell!(|about| about.is("List"));
        out.push_arrow();
    }

    fn select(&self, _: &mut S, _: &mut Edit, _: &mut Context) -> Reaction {
        Reaction::Open(0)
    }

    fn rows(&self, state: &S) -> Option<Rows<'_, S>> {
        Some(Rows::Repeat(&self.entry, (self.entry.list.count)(state)))
    }

    fn leave(&self, state: &mut S) -> Reaction {
        (self.leave)(state).map_or(Reaction::Leave, Reaction::Stay)
    }
}

impl<S> Entry<S> {
    fn row(&self) -> &ListRow<S> {
        &self.list.row
    }
}

impl<S> Item<S> for Entry<S> {
    fn label(&self) -> &'static str {
        ""
    }

    fn write_label(&self, state: &S, index: usize, out: &mut ValueWriter<'_>) {
        self.row().write_label(state, index, out);
    }

    fn write_value(&self, state: &S, index: usize, out: &mut ValueWriter<'_>) {
        self.row().write_value(state, index, out);
        if (self.is_folder)(state, index) {
            out.push_arrow();
        }
    }

    fn select(&self, state: &mut S, edit: &mut Edit, cx: &mut Context) -> Reaction {
        if !(self.is_folder)(state, edit.index()) {
            return self.row().select(state, edit, cx);
        }
        (self.enter)(state, edit.index());
        Reaction::Stay(0)
    }

    fn rows(&self, state: &S) -> Option<Rows<'_, S>> {
        self.row().rows(state)
    }

    fn write_title(&self, state: &S, index: usize, out: &mut ValueWriter<'_>) {
        self.row().write_title(state, index, out);
    }
}
