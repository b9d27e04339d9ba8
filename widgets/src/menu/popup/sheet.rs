//! A small menu in a box that fits its rows, at the bottom of the widget that holds it.

use monopage_core::{
    Align, Canvas, Context, Focus, Ink, Key, Measure, Rect, Size, Slot, Theme, Widget,
};

use crate::menu::faces::{self, LIST};
#[cfg(feature = "records")]
use crate::menu::rendering::Heading;
use crate::menu::rendering::{Shown, Storage, Style, plain_label};
use crate::menu::state::{Entrance, Navigator, Root};
use crate::scroll::Scroll;

/// More rows than this scroll.
const ROWS: usize = 6;

/// From the outside of the frame to the rows.
const BORDER: i32 = 2;

pub struct Sheet<S: 'static> {
    is_open: bool,
    /// The width of the widest row, and how many there are.
    needs: (i32, i32),
    slot: Slot,
    menu: Rows<S>,
}

struct Rows<S: 'static> {
    title: Option<&'static str>,
    /// The title, if that is made at run time.
    #[cfg(feature = "records")]
    heading: Heading,
    navigator: Navigator<S>,
    shown: Shown<Storage<{ ROWS + 1 }, 23>>,
}

impl<S> Sheet<S> {
    pub const fn new(root: Root<S>) -> Self {
        let menu = Rows {
            title: None,
            #[cfg(feature = "records")]
            heading: Heading::new(),
            navigator: Navigator::new(root),
            shown: Shown::new(),
        };
        Self { is_open: false, needs: (0, 0), slot: Slot::EMPTY, menu }
    }

    pub const fn set_title(&mut self, title: Option<&'static str>) {
        self.menu.title = title;
    }

    #[cfg(feature = "records")]
    pub fn set_heading(&mut self, heading: Heading) {
        self.menu.heading = heading;
    }

    #[cfg(feature = "records")]
    pub fn set_root(&mut self, root: Root<S>) {
        self.menu.navigator.set_root(root);
    }

    pub const fn set_back_row(&mut self, has_one: bool) {
        if has_one {
            self.menu.navigator.add_back_row();
        } else {
            self.menu.navigator.remove_back_row();
        }
    }

    pub const fn is_open(&self) -> bool {
        self.is_open
    }

    pub const fn navigator(&self) -> &Navigator<S> {
        &self.menu.navigator
    }

    #[cfg(feature = "manual")]
    pub fn setup(&self) -> crate::menu::manual::Setup<'_, S> {
        use crate::menu::manual::{Host, Setup};
        Setup { title: self.menu.title, ..Setup::of(&self.menu.navigator, Host::Popup) }
    }

    /// Opens it on its first row, or closes it.
    pub fn set_open(&mut self, is_open: bool, cx: &mut Context) {
        if is_open || self.is_open {
            self.slot.focus(&mut self.menu, Focus::Hide, cx);
            self.is_open = is_open;
            self.slot.vacate(cx);
            cx.end_repeats();
        }
    }

    /// Acts on a key, and returns whether that was a pick or a way out.
    pub fn is_ended_by(&mut self, key: Key, state: &mut S, cx: &mut Context) -> bool {
        let navigator = &mut self.menu.navigator;
        let (depth, is_aimed) = (navigator.depth(), navigator.would_select(state, cx));
        if key == Key::Select && depth == 0 && navigator.selected().is_none() {
            return is_aimed;
        }
        let is_pick = key == Key::Select && is_aimed && navigator.selected().is_some();
        let folder = navigator.folder();
        let used = self.slot.input(&mut self.menu, key, state, cx);
        if key.further_encoder().is_some() {
            // So that a binding on the pop-up menu itself gets the step.
            cx.routing().swallowed = !used;
        }
        let navigator = &self.menu.navigator;
        let has_opened = navigator.depth() > depth || navigator.folder() != folder;
        is_pick && navigator.edit().is_none() && !has_opened
            || !used && matches!(key, Key::Back | Key::Left)
    }

    /// The frame, unless the `bounds` are too low for one, and the rows in it.
    fn parts(&self, theme: &Theme, bounds: Rect) -> (Option<Rect>, Rect) {
        let (width, count) = self.needs;
        let title = self.menu.title.map_or(0, |_| faces::title_height(theme));
        let (pitch, room) = (LIST.row_height(theme), bounds.height - 2 * BORDER - title);
        let fitting = (1..=count.clamp(1, ROWS as i32)).rfind(|rows| rows * pitch <= room);
        // One row at a time is not worth a frame.
        let Some(rows) = fitting.filter(|&rows| rows >= count.min(2)) else {
            return (None, bounds);
        };
        let bar = if rows < count { Scroll::BAR_WIDTH } else { 0 };
        let width = width.saturating_add(bar + 2 * BORDER).min(bounds.width);
        let height = title + rows * pitch + 2 * BORDER;
        let x = Align::Center.offset(width, bounds.width);
        let frame = Rect::new(x, bounds.height - height, width, height);
        (Some(frame), frame.inset(BORDER))
    }

    /// The first row that it hides of what is behind it.
    fn edge(&self, theme: &Theme, bounds: Rect) -> i32 {
        self.parts(theme, bounds).0.map_or(0, |frame| frame.y - 1)
    }
}

impl<S> Widget<S> for Sheet<S> {
    fn sync(&mut self, state: &S, cx: &mut Context) {
        if !self.is_open {
            return;
        }
        self.slot.sync(&mut self.menu, state, cx);
        let entrance = self.menu.follow(state, cx);
        let Rows { title, navigator, shown, .. } = &self.menu;
        let needs = shown.needs(navigator, title.zip(Some(&entrance)), state, cx.theme());
        if cx.show(&mut self.needs, needs) {
            cx.relayout();
        }
        cx.cover(self.edge(cx.theme(), cx.bounds()), 0);
    }

    /// The least in which it can be used, for a stack whose other layers are small.
    fn measure(&mut self, theme: &Theme, _: Size) -> Measure {
        if self.is_open {
            Measure::new(self.needs.0.max(1), theme.row_height())
        } else {
            Measure::default()
        }
    }

    fn layout(&mut self, cx: &mut Context) {
        if self.is_open {
            let (_, area) = self.parts(cx.theme(), cx.bounds());
            self.slot.place(&mut self.menu, area, cx);
        }
    }

    fn paint(&self, canvas: &mut Canvas<'_>) {
        if !self.is_open {
            return;
        }
        let (theme, bounds) = (canvas.theme(), canvas.bounds());
        // Beside the frame there would be only parts of words.
        canvas.fill(Rect { y: self.edge(theme, bounds), ..bounds }, Ink::Off);
        if let (Some(frame), _) = self.parts(theme, bounds) {
            canvas.outline(frame);
            canvas.soften(frame);
        }
        self.slot.paint(&self.menu, canvas);
        canvas.uncover();
    }

    fn key_released(&mut self, _: Key, state: &mut S) {
        self.menu.navigator.clear_up(state);
    }

    fn focus(&mut self, change: Focus, cx: &mut Context) -> bool {
        self.is_open && self.slot.focus(&mut self.menu, change, cx)
    }
}

impl<S> Rows<S> {
    fn follow(&mut self, state: &S, cx: &mut Context) -> Entrance<S> {
        Entrance {
            #[cfg(feature = "records")]
            heading: self.heading.clone(),
            ..self.navigator.follow(state, cx)
        }
    }
}

impl<S> Widget<S> for Rows<S> {
    fn sync(&mut self, state: &S, cx: &mut Context) {
        let (entrance, title) = (self.follow(state, cx), self.title);
        let editor = self.navigator.edited(state).and_then(|item| item.face());
        let style = Style { level: &LIST, editor, labeller: plain_label, title, entrance };
        self.shown.follow(&mut self.navigator, &style, state, cx);
    }

    fn measure(&mut self, _: &Theme, _: Size) -> Measure {
        Measure::default()
    }

    fn layout(&mut self, _: &mut Context) {
        self.shown.forget_layout();
    }

    fn paint(&self, canvas: &mut Canvas<'_>) {
        self.shown.paint(&LIST, canvas);
    }

    fn input(&mut self, key: Key, state: &mut S, cx: &mut Context) -> bool {
        self.navigator.press(key, state, cx)
    }

    fn focus(&mut self, change: Focus, cx: &mut Context) -> bool {
        self.navigator.focus(change, cx);
        if change == Focus::Hide {
            self.navigator.start_afresh();
        }
        Shown::follow_focus(&mut self.shown, Some(&LIST), change, cx);
        change.is_offer()
    }
}
