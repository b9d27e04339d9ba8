use monopage_core::__private::Motion;

use super::row::ByAddress;
use crate::menu::rendering::{Slot, Slots, Storage};
use crate::menu::{Layout, Position, Row};

/// What a menu has on screen, for a [`Face`](crate::menu::Face) to paint.
///
/// Its rows are in slots, counted from 0 in the order of the [`Layout`]. `T` is their storage, which
/// a face need not name.
#[repr(C)] // The small fields first, where short load instructions reach them.
pub struct View<T: ?Sized = dyn Slots> {
    pub(crate) selected: Option<u8>,
    pub(crate) is_focused: bool,
    pub(crate) has_title: bool,
    /// How many slots hold a row.
    pub(crate) len: u8,
    pub(crate) depth: u8,
    /// The [cursor](crate::menu::Edit::cursor) of the edit under way.
    pub(crate) cursor: u8,
    /// That of the face that is on screen.
    pub(crate) layout: Layout,
    pub(crate) position: Position,
    pub(crate) help: Option<ByAddress<str>>,
    pub(crate) motion: Motion,
    pub(crate) slots: T,
}

impl<const ROWS: usize, const TEXT: usize, const TITLES: usize> View<Storage<ROWS, TEXT, TITLES>> {
    #[inline(always)] // Built in place: a second copy on the stack would cost its size in RAM.
    pub(crate) const fn new() -> Self {
        Self {
            selected: None,
            is_focused: false,
            has_title: false,
            len: 0,
            depth: 0,
            cursor: 0,
            layout: Layout::none(),
            position: Position::NONE,
            help: None,
            motion: Motion::STILL,
            slots: Storage::EMPTY,
        }
    }
}

impl View {
    /// The title of the open level, if the menu has titles.
    pub fn title(&self) -> Option<&str> {
        self.slots.title().filter(|_| self.has_title).map(|title| title.row().label())
    }

    /// The row in a slot.
    pub fn row(&self, slot: usize) -> Option<Row<'_>> {
        if slot < self.len.into() { self.moving_row(slot) } else { None }
    }

    /// The row in a slot, or in the one after the last the row that has just scrolled away.
    pub(crate) fn moving_row(&self, slot: usize) -> Option<Row<'_>> {
        self.slots.get(slot).map(Slot::row)
    }

    /// Every row, with its slot.
    pub fn rows(&self) -> impl Iterator<Item = (usize, Row<'_>)> {
        (0..).map_while(|slot| Some((slot, self.row(slot)?)))
    }

    /// The slot of the selected row, if that is on screen.
    pub fn selected(&self) -> Option<usize> {
        self.selected.map(usize::from)
    }

    /// The selected row, if that is on screen.
    pub fn selected_row(&self) -> Option<Row<'_>> {
        self.row(self.selected()?)
    }

    /// The slot to [`highlight`](monopage_core::Canvas::highlight): the selected one, while the menu
    /// has the focus.
    pub fn marked(&self) -> Option<usize> {
        self.selected().filter(|_| self.is_focused)
    }

    /// Whether the selected row is being edited.
    pub fn is_editing(&self) -> bool {
        self.selected_row().is_some_and(|row| !row.mark().is_empty())
    }

    /// The selected item's help text, which may be empty.
    pub fn help(&self) -> &'static str {
        self.help.map_or("", |help| help.0)
    }

    /// How many submenus are open.
    pub const fn depth(&self) -> usize {
        self.depth as usize
    }

    /// How many slots are side by side. It is fewer than a grid asked for if the menu's
    /// [`capacity`](crate::menu::Menu::capacity) is too small.
    pub const fn columns(&self) -> usize {
        self.layout.columns() as usize
    }

    /// Where the rows are in their level, if the layout [asked for it](Layout::with_position).
    pub const fn position(&self) -> &Position {
        &self.position
    }
}

impl core::fmt::Debug for View {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("View")
            .field("title", &self.title())
            .field("selected", &self.selected_row())
            .finish_non_exhaustive()
    }
}
