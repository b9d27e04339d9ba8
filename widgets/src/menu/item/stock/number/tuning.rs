//! The options of a number as types, which it keeps as nested pairs.

use core::ops::RangeInclusive;

use monopage_core::{TextWriter, WideInteger};

use super::Rules;
use crate::menu::{Numeric, ValueWriter};

/// One option of a [`Number`](crate::menu::Number), or several.
pub trait Tuning<S, T>: Copy + Sync {
    /// The row may change while the stored value does not.
    #[doc(hidden)]
    const READS_STATE: bool = false;
    #[doc(hidden)]
    const CONVERTS: bool = false;
    /// The conversion gives 64 bits.
    #[doc(hidden)]
    const IS_WIDE: bool = false;
    #[doc(hidden)]
    const WRITES: bool = false;
    /// The range, the step or the unit follows the state.
    #[cfg(feature = "manual")]
    #[doc(hidden)]
    const VARIES: bool = false;

    #[doc(hidden)]
    fn narrow(&self, _state: &S, range: (T, T)) -> (T, T) {
        range
    }

    #[doc(hidden)]
    fn convert(&self, _state: &S, _value: T) -> Option<i64> {
        None
    }

    #[doc(hidden)]
    fn tune(&self, _state: &S, _rules: &mut Rules) {}

    /// Writes `value` in place of its digits and unit, and returns whether it did.
    #[doc(hidden)]
    fn write(&self, _state: &S, _value: T, _out: &mut ValueWriter<'_>) -> bool {
        false
    }

    /// A word for `value`, which comes before anything that [`write`](Self::write) would.
    #[doc(hidden)]
    fn name(&self, _value: T) -> Option<&'static str> {
        None
    }

    /// [`write`](Self::write) with no regard to names.
    #[cfg(feature = "manual")]
    #[doc(hidden)]
    fn write_format(&self, _state: &S, _value: T, _out: &mut ValueWriter<'_>) -> bool {
        false
    }

    #[cfg(feature = "manual")]
    #[doc(hidden)]
    fn each_name(&self, _visit: &mut dyn FnMut(T, &'static str)) {}
}

impl<S, T> Tuning<S, T> for () {}

impl<S, T: Copy, A: Tuning<S, T>, B: Tuning<S, T>> Tuning<S, T> for (A, B) {
    const READS_STATE: bool = A::READS_STATE || B::READS_STATE;
    const CONVERTS: bool = A::CONVERTS || B::CONVERTS;
    const IS_WIDE: bool = A::IS_WIDE || B::IS_WIDE;
    const WRITES: bool = A::WRITES || B::WRITES;
    #[cfg(feature = "manual")]
    const VARIES: bool = A::VARIES || B::VARIES;

    fn narrow(&self, state: &S, range: (T, T)) -> (T, T) {
        self.1.narrow(state, self.0.narrow(state, range))
    }

    fn convert(&self, state: &S, value: T) -> Option<i64> {
        self.1.convert(state, value).or_else(|| self.0.convert(state, value))
    }

    fn tune(&self, state: &S, rules: &mut Rules) {
        self.0.tune(state, rules);
        self.1.tune(state, rules);
    }

    fn write(&self, state: &S, value: T, out: &mut ValueWriter<'_>) -> bool {
        self.name(value).map(|name| out.push_translated(name)).is_some()
            || self.1.write(state, value, out)
            || self.0.write(state, value, out)
    }

    fn name(&self, value: T) -> Option<&'static str> {
        self.1.name(value).or_else(|| self.0.name(value))
    }

    #[cfg(feature = "manual")]
    fn write_format(&self, state: &S, value: T, out: &mut ValueWriter<'_>) -> bool {
        self.1.write_format(state, value, out) || self.0.write_format(state, value, out)
    }

    #[cfg(feature = "manual")]
    fn each_name(&self, visit: &mut dyn FnMut(T, &'static str)) {
        self.0.each_name(visit);
        self.1.each_name(visit);
    }
}

/// An option of a number that needs neither the state nor the value, such as `si`.
pub struct Rule(pub(super) fn(&mut Rules));

impl<S, T> Tuning<S, T> for Rule {
    fn tune(&self, _: &S, rules: &mut Rules) {
        (self.0)(rules);
    }
}

/// See [`Number::range_from`](crate::menu::Number::range_from).
pub struct RangeFrom<S, T>(pub(super) fn(&S) -> RangeInclusive<T>);

impl<S, T: Numeric> Tuning<S, T> for RangeFrom<S, T> {
    const READS_STATE: bool = true;
    #[cfg(feature = "manual")]
    const VARIES: bool = true;

    fn narrow(&self, state: &S, (min, max): (T, T)) -> (T, T) {
        let (start, end) = (self.0)(state).into_inner();
        // An end that is no number is at the start, which is the safe side.
        let start = if start > min { start.limit(min, max) } else { min };
        (start, if end > start { end.limit(start, max) } else { start })
    }
}

/// See [`Number::step_from`](crate::menu::Number::step_from).
pub struct StepFrom<S, T>(pub(super) fn(&S) -> T);

impl<S, T: Numeric> Tuning<S, T> for StepFrom<S, T> {
    #[cfg(feature = "manual")]
    const VARIES: bool = true;

    fn tune(&self, state: &S, rules: &mut Rules) {
        rules.step = (self.0)(state).to_fixed(rules.decimals);
    }
}

/// See [`Number::unit_from`](crate::menu::Number::unit_from).
pub struct UnitFrom<S>(pub(super) fn(&S) -> &'static str);

impl<S, T> Tuning<S, T> for UnitFrom<S> {
    const READS_STATE: bool = true;
    #[cfg(feature = "manual")]
    const VARIES: bool = true;

    fn tune(&self, state: &S, rules: &mut Rules) {
        rules.unit = (self.0)(state);
    }
}

/// See [`Number::shown_as`](crate::menu::Number::shown_as).
pub struct ShownAs<S, T, V>(pub(super) fn(&S, T) -> V);

impl<S, T, V: WideInteger> Tuning<S, T> for ShownAs<S, T, V> {
    const READS_STATE: bool = true;
    const CONVERTS: bool = true;
    const IS_WIDE: bool = V::IS_WIDE;

    fn convert(&self, state: &S, value: T) -> Option<i64> {
        let shown = (self.0)(state, value).to_i64();
        Some(if shown < 0 && !V::IS_SIGNED { i64::MAX } else { shown })
    }
}

/// See [`Number::format`](crate::menu::Number::format).
pub struct Format<S, T>(pub(super) fn(&S, T, &mut TextWriter<'_>));

impl<S, T> Tuning<S, T> for Format<S, T> {
    const READS_STATE: bool = true;
    const WRITES: bool = true;

    fn write(&self, state: &S, value: T, out: &mut ValueWriter<'_>) -> bool {
        (self.0)(state, value, out);
        true
    }

    #[cfg(feature = "manual")]
    fn write_format(&self, state: &S, value: T, out: &mut ValueWriter<'_>) -> bool {
        self.write(state, value, out)
    }
}

/// See [`Number::named`](crate::menu::Number::named).
pub struct Named<T>(pub(super) T, pub(super) &'static str);

impl<S, T: Numeric> Tuning<S, T> for Named<T> {
    const WRITES: bool = true;

    fn name(&self, value: T) -> Option<&'static str> {
        (value == self.0).then_some(self.1)
    }

    #[cfg(feature = "manual")]
    fn each_name(&self, visit: &mut dyn FnMut(T, &'static str)) {
        visit(self.0, self.1);
    }
}

/// A `const fn` can move only what is `Copy` out of a number, and deriving that would ask it of `S`.
macro_rules! copy {
    ($([$($generics:tt)*] $type:ty;)*) => {$(
        impl<$($generics)*> Clone for $type {
            fn clone(&self) -> Self {
                *self
            }
        }

        impl<$($generics)*> Copy for $type {}
    )*};
}

copy! {
    [] Rule;
    [S, T] RangeFrom<S, T>;
    [S, T] StepFrom<S, T>;
    [S] UnitFrom<S>;
    [S, T, V] ShownAs<S, T, V>;
    [S, T] Format<S, T>;
    [T: Copy] Named<T>;
    [S, T: Copy] super::Basics<S, T>;
}
