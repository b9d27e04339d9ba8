use super::{Layout, Position, Row};

/// What a menu has on screen, for a [`Face`](super::Face) to paint.
///
/// Its rows are in slots, counted from 0 in the order of the [`Layout`].
#[derive(Clone, Copy)]
pub struct View<'a> {
    pub(super) scene: &'a Scene,
    pub(super) title: Option<&'a str>,
    pub(super) slots: &'a dyn Slots,
}

/// What is on screen besides the texts of the rows and the title.
pub(super) struct Scene {
    pub selected: Option<u8>,
    pub is_focused: bool,
    pub is_editing: bool,
    pub depth: u8,
    pub layout: Layout,
    pub position: Position,
    pub help: &'static str,
}

/// The rows of a menu of any capacity.
pub(super) trait Slots {
    fn get(&self, slot: usize) -> Option<Row<'_>>;
}

impl<'a> View<'a> {
    /// The title of the open level, if the menu has titles.
    pub const fn title(&self) -> Option<&'a str> {
        self.title
    }

    /// The row in a slot.
    pub fn row(&self, slot: usize) -> Option<Row<'a>> {
        self.slots.get(slot).filter(|row| row.status() != super::Status::Hidden)
    }

    /// Every row, with its slot.
    pub fn rows(&self) -> impl Iterator<Item = (usize, Row<'a>)> + use<'a> {
        let view = *self;
        (0..).map_while(move |slot| Some((slot, view.row(slot)?)))
    }

    /// The slot of the selected row, if that is on screen.
    pub fn selected(&self) -> Option<usize> {
        self.scene.selected.map(usize::from)
    }

    /// The selected row, if that is on screen.
    pub fn selected_row(&self) -> Option<Row<'a>> {
        self.row(self.selected()?)
    }

    /// The slot to [`highlight`](monopage_core::Canvas::highlight): the selected one, while the menu
    /// has the focus.
    pub fn marked(&self) -> Option<usize> {
        self.selected().filter(|_| self.scene.is_focused)
    }

    /// Whether the selected row is being edited.
    pub const fn is_editing(&self) -> bool {
        self.scene.is_editing
    }

    /// The selected item's help text, which may be empty.
    pub const fn help(&self) -> &'static str {
        self.scene.help
    }

    /// How many submenus are open.
    pub const fn depth(&self) -> usize {
        self.scene.depth as usize
    }

    /// How many slots are side by side. It is fewer than a grid asked for if the menu's
    /// [`capacity`](super::Menu::capacity) is too small.
    pub const fn columns(&self) -> usize {
        self.scene.layout.columns() as usize
    }

    /// Where the rows are in their level, if the layout [asked for it](Layout::with_position).
    pub const fn position(&self) -> &'a Position {
        &self.scene.position
    }
}

impl core::fmt::Debug for View<'_> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("View")
            .field("title", &self.title)
            .field("selected", &self.selected_row())
            .finish_non_exhaustive()
    }
}
