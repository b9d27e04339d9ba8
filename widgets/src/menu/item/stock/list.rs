use monopage_core::{Bitmap, Context, TextWriter};

use super::{Tree, decorations};
use crate::menu::{Edit, Item, Items, Reaction, Rows, ValueWriter};

type WriteRow<S> = fn(&S, usize, &mut TextWriter<'_>);
type RowIcon<S> = fn(&S, usize) -> &'static Bitmap;

/// A submenu whose rows come from the application, such as files or channels.
///
/// Only the rows on screen are asked for, so their number costs neither RAM nor time. Holding a key
/// speeds up in a long list.
///
#[doc = example!("list")]
#[must_use]
pub struct List<S: 'static> {
    label: &'static str,
    pub(super) count: fn(&S) -> usize,
    pub(super) row: ListRow<S>,
}

pub(super) struct ListRow<S: 'static> {
    label: WriteRow<S>,
    value: Option<WriteRow<S>>,
    icon: Option<RowIcon<S>>,
    names_level: bool,
    on_select: Option<fn(&mut S, usize)>,
    opens: Option<Items<S>>,
}

impl<S> List<S> {
    /// Has `count` rows, and `write` gives the label of each: `|s, row, out| out.push_str(...)`.
    pub const fn new(
        label: &'static str,
        count: fn(&S) -> usize,
        write: fn(&S, usize, &mut TextWriter<'_>),
    ) -> Self {
        Self {
            label,
            count,
            row: ListRow {
                label: write,
                value: None,
                icon: None,
                names_level: false,
                on_select: None,
                opens: None,
            },
        }
    }

    /// Gives each row a text on the right.
    pub const fn values(mut self, write: fn(&S, usize, &mut TextWriter<'_>)) -> Self {
        self.row.value = Some(write);
        self
    }

    /// Gives each row a picture in front of its label.
    pub const fn icons(mut self, icon: fn(&S, usize) -> &'static Bitmap) -> Self {
        self.row.icon = Some(icon);
        self
    }

    /// Runs `run` with a row's index when it is selected. That is a commit, unless the row
    /// [`opens`](Self::opens) more.
    pub const fn on_select(mut self, run: fn(&mut S, usize)) -> Self {
        self.row.on_select = Some(run);
        self
    }

    /// Opens `items` from every row. Have [`on_select`](Self::on_select) note which row they are for.
    /// They close when the list loses a row, since it may have been theirs.
    pub const fn opens(mut self, items: Items<S>) -> Self {
        self.row.opens = Some(items);
        self
    }

    /// Makes a row's label the title of the items that it [`opens`](Self::opens).
    pub const fn rows_as_titles(mut self) -> Self {
        self.row.names_level = true;
        self
    }

    /// Makes it a tree of any depth, whose rows are those of the folder that the application has
    /// open.
    ///
    /// `enter` is called for a row that `is_folder`, and opens it. `leave` opens the folder above
    /// and returns the index of the one that was left there, or returns `None` at the root.
    pub const fn folders(
        self,
        is_folder: fn(&S, usize) -> bool,
        enter: fn(&mut S, usize),
        leave: fn(&mut S) -> Option<usize>,
    ) -> Tree<S> {
        Tree::new(self, is_folder, enter, leave)
    }

    decorations!();
}

impl<S> Item<S> for List<S> {
    fn label(&self) -> &'static str {
        self.label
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
        Some(Rows::Repeat(&self.row, (self.count)(state)))
    }
}

impl<S> Item<S> for ListRow<S> {
    fn label(&self) -> &'static str {
        ""
    }

    fn write_label(&self, state: &S, index: usize, out: &mut ValueWriter<'_>) {
        (self.label)(state, index, out);
    }

    fn write_value(&self, state: &S, index: usize, out: &mut ValueWriter<'_>) {
        if let Some(write) = self.value {
            write(state, index, out);
        }
        out.icon = self.icon.map(|icon| icon(state, index));
    }

    fn write_title(&self, state: &S, index: usize, out: &mut ValueWriter<'_>) {
        if self.names_level {
            self.write_label(state, index, out);
        }
    }

    fn select(&self, state: &mut S, edit: &mut Edit, cx: &mut Context) -> Reaction {
        if let Some(run) = self.on_select {
            run(state, edit.index());
            if self.opens.is_none() {
                cx.commit();
            }
        }
        self.opens.map_or(Reaction::Done, |_| Reaction::Open(0))
    }

    fn rows(&self, _: &S) -> Option<Rows<'_, S>> {
        self.opens.map(Rows::Table)
    }
}
