mod sheet;

pub(super) use sheet::Sheet;

use monopage_core::{Canvas, Context, Field, Focus, Key, Measure, Size, Theme, Widget};

use super::Items;
use super::state::Root;

/// A small menu over the bottom of a screen, as a layer of a [`Stack`](crate::Stack).
///
/// It is open while its field is `true`, and takes the focus and every key. It fits its rows, opens
/// on the first, and closes by clearing the field: on Back, and once Select has run an item or ended
/// its edit.
///
#[doc = example!("popup")]
#[must_use]
pub struct Popup<S: 'static> {
    field: Field<S, bool>,
    sheet: Sheet<S>,
}

impl<S> Popup<S> {
    /// Offers `items` while `field` is `true`.
    pub const fn new(field: Field<S, bool>, items: Items<S>) -> Self {
        Self { field, sheet: Sheet::new(Root::Table(items)) }
    }

    /// Adds a title line. Inside a submenu it shows the submenu's label.
    pub const fn title(mut self, title: &'static str) -> Self {
        self.sheet.set_title(Some(title));
        self
    }

    /// Puts a row above the items that acts as [`Key::Back`], for panels without that key.
    pub const fn back_row(mut self) -> Self {
        self.sheet.set_back_row(true);
        self
    }
}

impl<S> Widget<S> for Popup<S> {
    fn sync(&mut self, state: &S, cx: &mut Context) {
        #[cfg(feature = "manual")]
        self.sync_hidden(state, cx);
        if self.field.get(state) != self.sheet.is_open() {
            self.sheet.set_open(!self.sheet.is_open(), cx);
        }
        self.sheet.sync(state, cx);
    }

    fn measure(&mut self, theme: &Theme, room: Size) -> Measure {
        self.sheet.measure(theme, room)
    }

    fn layout(&mut self, cx: &mut Context) {
        if self.sheet.is_open() {
            cx.claim_focus();
        }
        self.sheet.layout(cx);
    }

    fn paint(&self, canvas: &mut Canvas<'_>) {
        self.sheet.paint(canvas);
    }

    fn input(&mut self, key: Key, state: &mut S, cx: &mut Context) -> bool {
        let is_open = self.sheet.is_open();
        // A key meant for a menu that the state has since closed does nothing.
        if is_open && self.field.get(state) && self.sheet.is_ended_by(key, state, cx) {
            // An action may have gone on to another menu that shares the field's place in the state.
            if self.field.get(state) {
                self.field.set(state, false);
            }
            self.sheet.set_open(false, cx);
        }
        is_open
    }

    fn key_released(&mut self, key: Key, state: &mut S) {
        self.sheet.key_released(key, state);
    }

    #[cfg(feature = "manual")]
    fn sync_hidden(&mut self, state: &S, cx: &Context) {
        self.sheet.setup().report(state, cx.theme());
    }

    fn focus(&mut self, change: Focus, cx: &mut Context) -> bool {
        self.sheet.focus(change, cx)
    }
}

impl<S> core::fmt::Debug for Popup<S> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        let navigator = self.sheet.navigator();
        f.debug_struct("Popup")
            .field("is_open", &self.sheet.is_open())
            .field("depth", &navigator.depth())
            .field("selected", &navigator.selected())
            .field("is_editing", &navigator.edit().is_some())
            .finish_non_exhaustive()
    }
}
