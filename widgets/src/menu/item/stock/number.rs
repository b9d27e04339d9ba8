mod any;
mod conversion;
#[cfg(feature = "manual")]
mod manual;
mod options;
mod rules;
mod series;
pub(crate) mod setting;
pub(crate) mod tuning;
mod typing;

pub(super) use any::AnyNumber;
pub(in crate::menu) use rules::Rules;
pub(in crate::menu) use tuning::Tuning;
pub(super) use typing::{is_shown as shows_entry, typed};

use core::ops::RangeInclusive;

use monopage_core::{Context, Field, Key};

use super::{Digits, Numeric, decorations};
use crate::menu::{Adjustment, Edit, Item, Quantity, Reaction, Take, ValueWriter};

/// A number that Up and Down, or the encoder, step through a range. Holding on speeds it up.
///
/// Digit keys type it, with Left to take one back. An entry that is out of range is dropped, the row
/// shows the limit, and the edit goes on. A stored value outside the range is shown as it is, and the first step brings
/// it inside.
///
/// `X` lists the options that it was given, so that a program links no others. A `static` of one
/// needs no name for that: `static SET: &dyn Item<App> = &Number::new(..).wrap_around();`.
///
#[doc = example!("number")]
#[must_use]
#[repr(C)] // With its basics first, numbers that differ only in their options share code.
pub struct Number<S, T, X = ()> {
    basics: Basics<S, T>,
    options: X,
}

/// What every number has.
#[repr(C)] // The small fields first, where short load instructions reach them.
struct Basics<S, T> {
    has_step: bool,
    decimals: u8,
    min: T,
    max: T,
    /// Only read if `has_step`: a `const fn` cannot make a 1 of any type.
    step: T,
    label: &'static str,
    field: Field<S, T>,
    unit: &'static str,
    live: Option<Take<S>>,
}

impl<S, T: Numeric> Number<S, T> {
    /// Edits `field` within `range`, in steps of the last shown digit.
    pub const fn new(label: &'static str, field: Field<S, T>, range: RangeInclusive<T>) -> Self {
        let (min, max, decimals) = (*range.start(), *range.end(), T::DECIMALS);
        let (unit, step, has_step, live) = ("", min, false, None);
        let basics = Basics { label, field, unit, min, max, step, has_step, decimals, live };
        Self { basics, options: () }
    }
}

impl<S, T: Numeric, X: Tuning<S, T>> Number<S, T, X> {
    /// Sets the size of a step.
    pub const fn step(mut self, step: T) -> Self {
        (self.basics.step, self.basics.has_step) = (step, true);
        self
    }

    /// Places an integer's point: with 3, millivolts read as volts. For an `f32` it sets how many
    /// decimals are shown and edited, in place of 2.
    pub const fn decimals(mut self, decimals: u8) -> Self {
        self.basics.decimals = decimals;
        self
    }

    /// Adds a space and `unit` after the number.
    pub const fn unit(mut self, unit: &'static str) -> Self {
        self.basics.unit = unit;
        self
    }

    /// Writes each change to the state at once, not on confirming. Back restores the old value,
    /// unless the application has changed it since.
    pub const fn live(mut self) -> Self {
        self.basics.live = Some(Adjustment::take_live);
        self
    }

    /// Edits it digit by digit, as on a bench supply, in place of stepping.
    pub const fn by_digit(self) -> Digits<S, T, X> {
        Digits { number: self, start: u8::MAX }
    }

    decorations!();
    super::saving!();

    /// The least and the greatest value that may be stored now.
    pub(in crate::menu) fn range(&self, state: &S) -> (T, T) {
        self.options.narrow(state, (self.basics.min, self.basics.max))
    }

    /// How it is shown and stepped now.
    #[inline(never)]
    pub(in crate::menu) fn rules(&self, state: &S) -> Rules {
        let Basics { unit, step, has_step, decimals, .. } = self.basics;
        let (min, max) = self.range(state);
        let (mut min, mut max) = (self.shown_value(state, min), self.shown_value(state, max));
        if X::CONVERTS && min > max {
            (min, max) = (max, min);
        }
        let step = if has_step { step.to_fixed(decimals) } else { 1 };
        let mut rules = Rules::new([min, max, step], decimals, unit, T::HAS_64_BITS || X::IS_WIDE);
        self.options.tune(state, &mut rules);
        rules
    }

    pub(super) fn as_any(&self) -> &dyn AnyNumber<S> {
        self
    }

    /// The greatest size of a shown value, however the state narrows the range.
    pub(super) fn largest(&self, state: &S) -> u64 {
        let size = |end| self.shown_value(state, end).unsigned_abs();
        size(self.basics.min).max(size(self.basics.max))
    }

    fn shown_value(&self, state: &S, value: T) -> i64 {
        self.options.convert(state, value).unwrap_or_else(|| value.to_fixed(self.basics.decimals))
    }
}

impl<S, T: Numeric, X: Tuning<S, T>> AnyNumber<S> for Number<S, T, X> {
    fn present_rules(&self, state: &S) -> Rules {
        self.rules(state)
    }

    fn live(&self) -> Option<Take<S>> {
        self.basics.live
    }
}

impl<S, T: Numeric, X: Tuning<S, T>> Quantity<S> for Number<S, T, X> {
    fn read(&self, state: &S) -> i64 {
        self.basics.field.get(state).to_exact()
    }

    fn write(&self, state: &mut S, exact: i64) {
        self.basics.field.set(state, T::from_exact(exact));
    }

    fn shown(&self, state: &S, exact: i64) -> i64 {
        self.shown_value(state, T::from_exact(exact))
    }

    fn exact(&self, state: &S, shown: i64, direction: i32) -> i64 {
        let (min, max) = self.range(state);
        if X::CONVERTS {
            let range = [min.to_fixed(0), max.to_fixed(0)];
            return conversion::invert(&|exact| self.shown(state, exact), range, shown, direction);
        }
        T::from_fixed(shown, self.basics.decimals).limit(min, max).to_exact()
    }
}

impl<S, T: Numeric, X: Tuning<S, T>> Item<S> for Number<S, T, X> {
    fn label(&self) -> &'static str {
        self.basics.label
    }

    fn revision(&self, state: &S) -> Option<u32> {
        (!X::READS_STATE && !T::HAS_64_BITS).then(|| self.read(state) as u32)
    }

    fn write_value(&self, state: &S, _: usize, out: &mut ValueWriter<'_>) {
        tell!(|about| self.tell(state, about));
        let is_written = X::WRITES && !out.edit().is_some_and(shows_entry) && {
            let value = T::from_exact(self.as_any().pending(state, out.edit()));
            self.options.write(state, value, out)
        };
        self.as_any().describe(state, is_written, out);
    }

    fn select(&self, state: &mut S, edit: &mut Edit, _: &mut Context) -> Reaction {
        edit.adjustment.begin(self.as_any(), state, self.basics.live.is_some());
        Reaction::Edit
    }

    fn edit(&self, key: Key, state: &mut S, edit: &mut Edit, cx: &mut Context) -> Reaction {
        self.as_any().take_key(key, state, edit, cx)
    }
}
