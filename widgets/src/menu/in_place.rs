use monopage_core::{Canvas, Context, Focus, Key, Measure, Size, Theme, Typeface, Widget};

use super::rendering::{Labeller, Shown, Storage, Style, no_label, plain_label};
use super::state::{Navigator, Root, shortcuts};
use super::{Item, Kind, Status, faces};

/// One menu item as a widget, such as a set point on a home screen. It is a row that takes the
/// focus and the width there is.
///
/// Select edits it as in a menu, and a digit starts to type it at once. An item that opens a level,
/// such as a [`Picker`](super::Picker), shows that in its place a row at a time, until a key takes the focus away. A
/// function key ends an edit, since a soft key may change what the item stands for.
///
#[doc = example!("in_place")]
#[must_use]
pub struct InPlace<S: 'static> {
    item: &'static dyn Item<S>,
    face: faces::Single,
    labeller: Labeller<S>,
    status: Status,
    /// Keys could do something with it.
    takes_focus: bool,
    adjusts_at_once: bool,
    /// It had no use for the key that is being handled.
    passed_key: bool,
    navigator: Navigator<S>,
    shown: Shown<Storage<1, 23, 0>>,
}

impl<S> InPlace<S> {
    /// Shows `item`, which may be in a menu's table too. It lives in flash, so it is a `static` or is
    /// written as `const { &Number::new(..) }`.
    // The compiler quotes the bound's line, with its comment, when the item is a temporary.
    pub const fn new<'a>(item: &'a dyn Item<S>) -> Self
    where
        'a: 'static, // Keep the item in a `static`, or write `const { &.. }`.
    {
        let mut navigator = Navigator::new(Root::Single(item));
        navigator.shortcuts.on_digit = Some(shortcuts::type_at_once);
        Self {
            item,
            face: faces::Single { font: None },
            labeller: plain_label,
            status: Status::Hidden,
            takes_focus: false,
            adjusts_at_once: false,
            passed_key: false,
            navigator,
            shown: Shown::new(),
        }
    }

    /// Uses `font` in place of the theme's, for as long as it can show the row whole.
    pub const fn font(mut self, font: &'static dyn Typeface) -> Self {
        self.face.font = Some(font);
        self
    }

    /// Shows only the value.
    pub const fn without_label(mut self) -> Self {
        self.labeller = no_label;
        self
    }

    /// Has Left and Right change a number, a choice or a flag at once, and commit each step.
    pub const fn adjust_sideways(mut self) -> Self {
        self.navigator.shortcuts.on_arrow = Some(shortcuts::adjust);
        self
    }

    /// Has Up, Down and the encoder do so too, and leaves Select to the widgets around it. It suits
    /// a screen with one set point, since no key moves the focus on. An item that is edited in parts,
    /// such as a number by digit, still waits for Select.
    pub const fn adjust_at_once(mut self) -> Self {
        self.adjusts_at_once = true;
        self.adjust_sideways()
    }

    /// Whether the item is being edited, or has opened a level.
    pub const fn is_editing(&self) -> bool {
        self.navigator.edit().is_some() || self.navigator.depth() > 0
    }
}

impl<S> Widget<S> for InPlace<S> {
    fn sync(&mut self, state: &S, cx: &mut Context) {
        #[cfg(feature = "manual")]
        self.sync_hidden(state, cx);
        self.passed_key = false;
        let style = Style {
            entrance: self.navigator.follow(state, cx),
            level: &self.face,
            editor: self.navigator.edited(state).and_then(|item| item.face()),
            labeller: if self.navigator.depth() == 0 { self.labeller } else { plain_label },
            title: None,
        };
        self.shown.follow(&mut self.navigator, &style, state, cx);
        let status = self.item.status(state);
        // With no room there is no row, and the wish for the focus must not depend on the room.
        let shown = self.shown.view().row(0).map(|row| row.kind());
        let is_reading =
            shown.unwrap_or_else(|| self.navigator.kind_of(self.item, state, cx)) == Kind::Reading;
        let takes_focus = status == Status::Enabled && (!is_reading || self.is_editing());
        if (status, takes_focus) != (self.status, self.takes_focus) {
            (self.status, self.takes_focus) = (status, takes_focus);
            cx.relayout();
        }
    }

    fn measure(&mut self, theme: &Theme, _: Size) -> Measure {
        match self.status {
            Status::Hidden => Measure::default(),
            _ => Measure::new(1, self.face.row_height(theme)).grow(1, 0),
        }
    }

    fn layout(&mut self, _: &mut Context) {
        self.shown.forget_layout();
    }

    fn paint(&self, canvas: &mut Canvas<'_>) {
        self.shown.paint(&self.face, canvas);
    }

    fn input(&mut self, key: Key, state: &mut S, cx: &mut Context) -> bool {
        if matches!(key, Key::Function(_)) && self.is_editing() {
            self.navigator.leave_to(0);
        }
        let is_at_once = self.adjusts_at_once
            && self.takes_focus
            && !self.is_editing()
            && self.navigator.kind_of(self.item, state, cx) != Kind::Parts;
        let key = match (key, key.value_step()) {
            _ if !is_at_once => key,
            (Key::Select, _) => return false,
            (_, 1) => Key::Right,
            (_, -1) => Key::Left,
            _ => key,
        };
        // At the end of a level that it opened, a key must not carry the focus away.
        let holds_on = self.is_editing() && self.shown.view().marked().is_some();
        self.passed_key =
            !(self.navigator.press(key, state, cx) || holds_on && key.list_step() != 0);
        !self.passed_key
    }

    fn key_released(&mut self, _: Key, state: &mut S) {
        self.navigator.clear_up(state);
    }

    #[cfg(feature = "manual")]
    fn sync_hidden(&mut self, state: &S, cx: &Context) {
        use super::manual::{Host, Setup};
        let setup = Setup::of(&self.navigator, Host::InPlace(self.face.font));
        Setup { labeller: self.labeller, ..setup }.report(state, cx.theme());
    }

    fn focus(&mut self, change: Focus, cx: &mut Context) -> bool {
        let change = if change.is_offer() && !self.takes_focus { Focus::Leave } else { change };
        if change == Focus::Leave && self.passed_key {
            // Left open, a row of that level would pass for the item's value.
            self.navigator.leave_to(0);
        }
        self.navigator.focus(change, cx);
        Shown::follow_focus(&mut self.shown, Some(&self.face), change, cx);
        change.is_offer()
    }
}

impl<S> core::fmt::Debug for InPlace<S> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("InPlace").field("label", &self.item.label()).finish_non_exhaustive()
    }
}
