mod setting;

use monopage_core::{Context, Field, Key};

use super::option_rows::{OptionList, OptionRows};
use super::{cycle, decorations};
use crate::menu::{
    Adjustment, Edit, Item, Kind, Quantity, Reaction, Request, Rows, Take, ValueWriter,
};
use crate::options::Options;

/// With more options than this, stepping through them blind is worse than seeing a list.
const MOST_INLINE: usize = 4;

/// One of several named values. Up to four are stepped through in the row, and more open a list.
///
/// A stored value that is not among the options shows as "?".
///
#[doc = example!("choice")]
#[must_use]
pub struct Choice<S, T: 'static> {
    label: &'static str,
    options: OptionRows<Options<S, T>>,
    popup: bool,
    live: Option<Take<S>>,
}

impl<S, T> Choice<S, T> {
    /// Offers each value under its name.
    pub const fn new(
        label: &'static str,
        field: Field<S, T>,
        options: &'static [(T, &'static str)],
    ) -> Self {
        Self {
            label,
            options: OptionRows(Options { field, named: options }),
            popup: options.len() > MOST_INLINE,
            live: None,
        }
    }

    /// Opens a list, however few the options are.
    pub const fn popup(mut self) -> Self {
        (self.popup, self.live) = (true, None);
        self
    }

    /// Steps through the options in the row, however many they are, and writes each to the state
    /// at once. Back restores the old one. A stored value that is not among the options is only
    /// replaced on confirming, since it could not be restored.
    pub const fn live(mut self) -> Self {
        self.popup = false;
        self.live = Some(Adjustment::take_live);
        self
    }

    decorations!();
    super::saving!();
}

impl<S, T: Clone + PartialEq> Options<S, T> {
    /// The index of the stored value, or the count of options.
    #[inline(never)]
    fn stored(&self, state: &S) -> usize {
        self.chosen(state).unwrap_or(self.named.len())
    }
}

impl<S, T: Clone + PartialEq> Quantity<S> for Options<S, T> {
    fn read(&self, state: &S) -> i64 {
        self.stored(state) as i64
    }

    fn write(&self, state: &mut S, index: i64) {
        if let Some((value, _)) = self.named.get(index as usize) {
            self.field.set(state, value.clone());
        }
    }
}

impl<S, T: Clone + PartialEq + Sync> OptionList<S> for Options<S, T> {
    fn write_name(&self, _: &S, index: usize, out: &mut ValueWriter<'_>) {
        out.push_translated(self.named.get(index).map_or("?", |(_, name)| name));
    }

    fn is_stored(&self, state: &S, index: usize) -> bool {
        self.named.get(index).is_some_and(|(option, _)| *option == self.field.get(state))
    }
}

impl<S, T: Clone + PartialEq + Sync> Item<S> for Choice<S, T> {
    fn label(&self) -> &'static str {
        self.label
    }

    fn revision(&self, state: &S) -> Option<u32> {
        Some(self.options.stored(state) as u32)
    }

    #[inline(never)]
    fn write_value(&self, state: &S, _: usize, out: &mut ValueWriter<'_>) {
        tell!(|about| about.is_choice(self.options.names()));
        let index = match out.edit() {
            Some(edit) if !edit.adjustment.is_live() => edit.value() as usize,
            _ => self.options.stored(state),
        };
        out.set_kind(Kind::Options);
        self.options.write_name(state, index, out);
    }

    #[inline(never)]
    fn select(&self, state: &mut S, edit: &mut Edit, _: &mut Context) -> Reaction {
        let stored = self.options.stored(state);
        if self.popup {
            return Reaction::Open(stored);
        }
        let is_live = self.live.is_some() && stored < self.options.named.len();
        edit.adjustment.begin(&*self.options, state, is_live);
        Reaction::Edit
    }

    #[inline(never)]
    fn edit(&self, key: Key, state: &mut S, edit: &mut Edit, cx: &mut Context) -> Reaction {
        let count = self.options.named.len() as i64;
        let step = key.list_step() + i32::from(key == Key::Right) - i32::from(key == Key::Left);
        let next = |index| cycle(index, step, count);
        let request = Request { key, direction: step, next: (step != 0).then_some(&next) };
        let take = self.live.filter(|_| edit.adjustment.is_live()).unwrap_or(Adjustment::take);
        take(&mut edit.adjustment, &request, &*self.options, state, cx)
    }

    fn rows(&self, _: &S) -> Option<Rows<'_, S>> {
        self.popup.then_some(Rows::Repeat(&self.options, self.options.named.len()))
    }
}
