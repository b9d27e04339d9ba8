mod setting;

use monopage_core::{Context, Field, Integer, TextWriter};

use super::decorations;
use super::option_rows::{OptionList, OptionRows};
use crate::menu::{Edit, Item, Kind, Quantity, Reaction, Rows, ValueWriter};

/// One of many options that the application counts and names, such as tones or channels. It stores
/// the option's index, counted from 0.
///
/// Its row shows the stored option, or "?" for an index past the last. It opens a list on that
/// option, and closes on a pick. The number of options costs neither RAM nor time.
///
#[doc = example!("picker")]
#[must_use]
pub struct Picker<S, T> {
    label: &'static str,
    pub(in crate::menu) options: OptionRows<Indexed<S, T>>,
}

pub(in crate::menu) struct Indexed<S, T> {
    pub field: Field<S, T>,
    pub count: fn(&S) -> usize,
    pub write: fn(&S, usize, &mut TextWriter<'_>),
}

impl<S, T: Integer> Picker<S, T> {
    /// Offers `count` options, and `write` names each: `|_, tone, out| out.number(TONES[tone], 1)`.
    /// It is called only with an index below the count. Options whose index the field's type cannot
    /// hold are left out.
    pub const fn new(
        label: &'static str,
        field: Field<S, T>,
        count: fn(&S) -> usize,
        write: fn(&S, usize, &mut TextWriter<'_>),
    ) -> Self {
        Self { label, options: OptionRows(Indexed { field, count, write }) }
    }

    decorations!();
    super::saving!();
}

impl<S, T: Integer> Indexed<S, T> {
    pub fn count(&self, state: &S) -> usize {
        let last = usize::try_from(T::saturate(i64::MAX).widen()).unwrap_or(usize::MAX);
        (self.count)(state).min(last.saturating_add(1))
    }

    pub fn stored(&self, state: &S) -> Option<usize> {
        let index = usize::try_from(self.field.get(state).widen());
        index.ok().filter(|&index| index < self.count(state))
    }
}

impl<S, T: Integer> Item<S> for Picker<S, T> {
    fn label(&self) -> &'static str {
        self.label
    }

    fn write_value(&self, state: &S, _: usize, out: &mut ValueWriter<'_>) {
        tell!(|about| about.is_picker(self.options.count(state), &|index, out| {
            (self.options.write)(state, index, out);
        }));
        out.set_kind(Kind::Options);
        match self.options.stored(state) {
            Some(index) => (self.options.write)(state, index, out),
            None => out.push('?'),
        }
    }

    fn select(&self, state: &mut S, _: &mut Edit, _: &mut Context) -> Reaction {
        Reaction::Open(self.options.stored(state).unwrap_or(0))
    }

    fn rows(&self, state: &S) -> Option<Rows<'_, S>> {
        Some(Rows::Repeat(&self.options, self.options.count(state)))
    }
}

impl<S, T: Integer> Quantity<S> for Indexed<S, T> {
    fn read(&self, state: &S) -> i64 {
        self.field.read(state)
    }

    fn write(&self, state: &mut S, index: i64) {
        self.field.write(state, index);
    }
}

impl<S, T: Integer> OptionList<S> for Indexed<S, T> {
    fn write_name(&self, state: &S, index: usize, out: &mut ValueWriter<'_>) {
        (self.write)(state, index, out);
    }

    fn is_stored(&self, state: &S, index: usize) -> bool {
        self.read(state) == index as i64
    }
}
