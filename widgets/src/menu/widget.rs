use monopage_core::{Canvas, Context, Focus, Key, Measure, Size, Theme, Widget};

use super::records::Lists;
use super::rendering::{Labeller, Shown, Storage, Style, numbered_label, plain_label};
use super::state::{Navigator, Root, shortcuts};
use super::{Face, Item, WithHelp, faces};

/// A table of [`Item`]s with submenus and editors, shown as a list or in another [`Face`].
///
/// The items stay in flash. The menu keeps only what is on screen: up to `ROWS` rows, each with
/// `TEXT` bytes for its value and for a label that is made at run time.
///
#[doc = example!("small_menu")]
#[must_use]
#[repr(C)] // The storage last, so that menus of every capacity share the code for the rest.
pub struct Menu<S: 'static, const ROWS: usize = 8, const TEXT: usize = 23> {
    /// The face of the open level, once there has been an update.
    face: Option<&'static dyn Face>,
    options: Options<S>,
    navigator: Navigator<S>,
    lists: Lists<S>,
    pub(super) shown: Shown<Storage<ROWS, TEXT>>,
}

struct Options<S> {
    title: Option<&'static str>,
    face: fn(&S, usize) -> &'static dyn Face,
    editor: Option<&'static dyn Face>,
    labeller: Labeller<S>,
}

impl<S> Menu<S> {
    /// A menu of `items`, which are an [`Items`](super::Items) table.
    #[inline(always)] // Built in place: a second copy on the stack would cost its size in RAM.
    pub const fn new<'a>(items: &'a [&'a dyn Item<S>]) -> Self
    where
        'a: 'static, // Keep the table in a `static`, or write `const { &[..] }`.
    {
        Self::of(Root::Table(items))
    }

    /// A menu that starts inside `item`, such as a [`List`](super::List) or a
    /// [`Submenu`](super::Submenu). It asks for no PIN.
    pub const fn inside<'a>(item: &'a dyn Item<S>) -> Self
    where
        'a: 'static, // Keep the item in a `static`, or write `const { &.. }`.
    {
        Self::of(Root::Inside(item))
    }

    /// Makes room for `ROWS` rows in place of 8, for a tall panel, and for `TEXT` bytes of
    /// run-time text in each in place of 23, for wide panels and for scripts other than Latin.
    /// `ROWS` can be up to 128, and `TEXT` up to 255.
    pub fn capacity<const ROWS: usize, const TEXT: usize>(self) -> Menu<S, ROWS, TEXT> {
        const { assert!(ROWS <= 128, "a menu shows at most 128 rows") };
        Menu {
            face: None,
            options: self.options,
            navigator: self.navigator,
            lists: self.lists,
            shown: Shown::new(),
        }
    }

    #[inline(always)]
    const fn of(root: Root<S>) -> Self {
        let options =
            Options { title: None, face: |_, _| &faces::LIST, editor: None, labeller: plain_label };
        Self {
            face: None,
            options,
            navigator: Navigator::hosting(root),
            lists: Lists::new(),
            shown: Shown::new(),
        }
    }
}

impl<S, const ROWS: usize, const TEXT: usize> Menu<S, ROWS, TEXT> {
    /// Adds a title line. Inside a submenu it shows the submenu's label.
    pub const fn title(mut self, title: &'static str) -> Self {
        self.options.title = Some(title);
        self
    }

    /// Chooses each level's face from the state and its depth, which is 0 at the top:
    /// `|_, depth| if depth == 0 { &faces::GRID } else { &faces::LIST }`. An item's own face comes
    /// first.
    pub const fn face(mut self, choose: fn(&S, usize) -> &'static dyn Face) -> Self {
        self.options.face = choose;
        self
    }

    /// Shows every edit in this face, such as [`faces::EDITOR`], and not in its row. An item's own
    /// face comes first.
    pub const fn editor(mut self, face: &'static dyn Face) -> Self {
        self.options.editor = Some(face);
        self
    }

    /// Makes it a list without the scrollbar that shows when the rows do not all fit.
    pub const fn without_scrollbar(self) -> Self {
        self.face(|_, _| &const { faces::LIST.without_scrollbar() })
    }

    /// Moves from the last row on to the first, and back.
    pub const fn wrap_around(mut self) -> Self {
        self.navigator.wrap_around();
        self
    }

    /// Starts every level with a row that acts as [`Key::Back`], for panels without that key.
    pub const fn back_row(mut self) -> Self {
        self.navigator.add_back_row();
        self
    }

    /// Has Left and Right change the selected number, choice or flag at once, and commit each step.
    /// On other rows they still leave and open levels.
    pub const fn adjust_sideways(mut self) -> Self {
        self.navigator.shortcuts.on_arrow = Some(shortcuts::adjust);
        self
    }

    /// Puts each item's number in its table in front of its label, and has digit keys select it.
    /// Digits that come within a second of each other make one number.
    pub const fn numbered(mut self) -> Self {
        self.navigator.shortcuts.on_digit = Some(shortcuts::jump);
        self.options.labeller = numbered_label;
        self
    }

    /// Shows the selected item's help text once no key has come for this long.
    pub const fn help_after(self, milliseconds: u32) -> WithHelp<S, ROWS, TEXT> {
        WithHelp::new(self).help_after(milliseconds)
    }

    /// Shows the selected item's help text when `key` is pressed.
    pub const fn help_on(self, key: Key) -> WithHelp<S, ROWS, TEXT> {
        WithHelp::new(self).help_on(key)
    }

    /// The index of the selected item in the open level, hidden items counted, or `None` on the
    /// Back row.
    pub const fn selected(&self) -> Option<usize> {
        self.navigator.seen_index()
    }

    /// How many submenus are open.
    pub const fn depth(&self) -> usize {
        self.navigator.seen_depth()
    }

    /// Whether an item is being edited.
    pub const fn is_editing(&self) -> bool {
        self.navigator.edit().is_some()
    }

    /// Selects the item at `index` in the open level, or its nearest neighbour if that cannot be.
    /// An open edit ends, as if its item had gone.
    pub const fn select(&mut self, index: usize) {
        self.lists.interrupt(&mut self.navigator);
        self.navigator.select(index);
    }

    /// Leaves all submenus. An open edit ends, as if its item had gone.
    pub fn home(&mut self) {
        self.lists.interrupt(&mut self.navigator);
        self.navigator.leave_to(0);
    }
}

impl<S> Options<S> {
    /// Has the `navigator` catch up with the state, and returns how to show where it then is.
    #[inline(never)]
    fn style(
        &self,
        navigator: &mut Navigator<S>,
        state: &S,
        cx: &mut Context,
    ) -> Style<'static, S> {
        let entrance = navigator.follow(state, cx);
        let own = entrance.opener.and_then(|(opener, _)| opener.face());
        Style {
            level: own.unwrap_or_else(|| (self.face)(state, navigator.seen_depth())),
            editor: navigator.edited(state).and_then(|item| item.face().or(self.editor)),
            labeller: self.labeller,
            title: self.title,
            entrance,
        }
    }
}

impl<S, const ROWS: usize, const TEXT: usize> Menu<S, ROWS, TEXT> {
    fn sync_level(&mut self, state: &S, cx: &mut Context) {
        let style = self.options.style(&mut self.navigator, state, cx);
        if !self.face.replace(style.level).is_some_and(|old| core::ptr::eq(old, style.level)) {
            self.shown.forget_layout();
            cx.repaint();
        }
        self.shown.follow(&mut self.navigator, &style, state, cx);
    }

    #[cfg(feature = "records")]
    fn sync_with_lists(&mut self, state: &S, cx: &mut Context) {
        use super::rendering::{Heading, Screen, Slot};
        self.lists.follow(&mut self.navigator, state, cx);
        if self.navigator.is_nested() {
            let Options { title, face, editor, .. } = self.options;
            let mut screen = Screen {
                shown: &mut self.shown,
                scratch: &mut Slot::<heapless::String<TEXT, u8>>::empty(),
                face: &mut self.face,
                choose_face: &|depth| face(state, depth),
                editor,
                title,
                heading: Heading::new(),
            };
            screen.show(&mut self.navigator, state, cx);
        } else {
            self.sync_level(state, cx);
            if self.navigator.settle_column(state) {
                self.sync_level(state, cx);
            }
        }
        self.lists.sync(&mut self.navigator, state, cx);
    }
}

impl<S, const ROWS: usize, const TEXT: usize> Widget<S> for Menu<S, ROWS, TEXT> {
    fn sync(&mut self, state: &S, cx: &mut Context) {
        #[cfg(feature = "manual")]
        self.sync_hidden(state, cx);
        #[cfg(feature = "records")]
        self.sync_with_lists(state, cx);
        #[cfg(not(feature = "records"))]
        self.sync_level(state, cx);
    }

    fn measure(&mut self, theme: &Theme, _: Size) -> Measure {
        let title = self.options.title.map_or(0, |_| faces::title_height(theme));
        Measure::new(1, title + theme.row_height()).grow(1, 1)
    }

    fn layout(&mut self, cx: &mut Context) {
        self.shown.forget_layout();
        self.lists.layout(cx);
    }

    fn paint(&self, canvas: &mut Canvas<'_>) {
        if let Some(face) = self.face {
            self.shown.paint(face, canvas);
        }
        self.lists.paint(canvas);
    }

    fn input(&mut self, key: Key, state: &mut S, cx: &mut Context) -> bool {
        self.lists.press(&mut self.navigator, key, state, cx)
    }

    fn key_released(&mut self, _: Key, state: &mut S) {
        self.navigator.clear_up(state);
        self.lists.key_released(&mut self.navigator, state);
    }

    #[cfg(feature = "manual")]
    fn sync_hidden(&mut self, state: &S, cx: &Context) {
        use super::manual::{Host, Setup, draw_menu};
        let Self { navigator, options: Options { title, face, labeller, .. }, .. } = self;
        let is_numbered = navigator.shortcuts.on_digit.is_some();
        let host = Host::Menu { draw: draw_menu::<ROWS, TEXT>, is_numbered };
        Setup { title: *title, face: *face, labeller: *labeller, ..Setup::of(navigator, host) }
            .report(state, cx.theme());
    }

    fn start_afresh(&mut self) {
        self.lists.interrupt(&mut self.navigator);
        self.navigator.start_afresh();
    }

    fn focus(&mut self, change: Focus, cx: &mut Context) -> bool {
        if change.is_offer() && cx.height() >= cx.theme().row_height() {
            // It scrolls by itself, so a column that cuts it short need not.
            cx.routing().in_view[1] = Some(true);
        }
        self.navigator.focus(change, cx);
        let is_offer = change.is_offer();
        let change = self.lists.focus(&mut self.navigator, change, cx);
        Shown::follow_focus(&mut self.shown, self.face, change, cx);
        is_offer
    }
}

impl<S, const ROWS: usize, const TEXT: usize> core::fmt::Debug for Menu<S, ROWS, TEXT> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Menu")
            .field("depth", &self.depth())
            .field("selected", &self.selected())
            .finish_non_exhaustive()
    }
}
