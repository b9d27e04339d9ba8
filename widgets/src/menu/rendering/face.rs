pub mod row;
pub mod stock;
pub mod view;

use monopage_core::{Canvas, Context};

use crate::menu::{Layout, Position, Row, View};

/// The look of a menu's level, or of an edit that takes the whole menu.
///
/// # For users
///
/// Hand one of the [`faces`](crate::menu::faces) to [`Menu::face`](crate::menu::Menu::face), or to the `face`
/// method of an item.
///
/// # For implementers
///
/// A face lives in flash and keeps nothing. The menu reads the rows that its [`Layout`] has room
/// for, notices when they change, and hands them over as a [`View`].
pub trait Face: Sync {
    /// How the rows are arranged in the size of `cx`. Of the view, rely only on whether it has a
    /// title.
    fn layout(&self, view: &View, cx: &Context) -> Layout;

    /// Draws the view.
    fn paint(&self, view: &View, canvas: &mut Canvas<'_>);

    /// Reports what a change makes necessary to paint again. All of it is always right, and with a
    /// shadow it sends no more bytes; less takes less time.
    fn repaint(&self, _view: &View, _change: Change<'_>, cx: &mut Context) {
        cx.repaint();
    }

    /// The texts of the selected `row` whose ends are out of sight. The menu then scrolls them.
    fn overflows(&self, _view: &View, _row: &Row<'_>, _cx: &Context) -> Overflow {
        Overflow::default()
    }
}

/// What has changed in a [`View`]; see [`Face::repaint`].
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Change<'a> {
    /// The title.
    Title,
    /// The row in a slot is about to change from the first of these to the second.
    Row(usize, Option<&'a Row<'a>>, Option<&'a Row<'a>>),
    /// The selection, the focus, the depth, the help text or an edit's cursor. This slot was marked.
    Selection(Option<usize>),
    /// The position, which was this one.
    Position(&'a Position),
}

/// Which of a row's texts are too long to be seen whole; see [`Face::overflows`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Overflow {
    /// Its [`label`](Row::label).
    pub label: bool,
    /// Its [`value`](Row::value).
    pub value: bool,
}
