//! The methods that give a number an option.

use core::ops::RangeInclusive;

use monopage_core::{TextWriter, WideInteger};

use super::tuning::{Format, Named, RangeFrom, Rule, ShownAs, StepFrom, Tuning, UnitFrom};
use super::{Number, Rules, series};
use crate::menu::Numeric;

/// A number with one more option.
type With<S, T, X, New> = Number<S, T, (X, New)>;

impl<S, T: Numeric, X: Tuning<S, T>> Number<S, T, X> {
    /// Narrows the range by the state: `|s| 5..=s.supply_watts`. It never goes beyond the one that
    /// the number was made with.
    pub const fn range_from(
        self,
        range: fn(&S) -> RangeInclusive<T>,
    ) -> With<S, T, X, RangeFrom<S, T>> {
        self.with(RangeFrom(range))
    }

    /// Takes the size of a step from the state.
    pub const fn step_from(self, step: fn(&S) -> T) -> With<S, T, X, StepFrom<S, T>> {
        self.with(StepFrom(step))
    }

    /// Takes the unit from the state.
    pub const fn unit_from(self, unit: fn(&S) -> &'static str) -> With<S, T, X, UnitFrom<S>> {
        self.with(UnitFrom(unit))
    }

    /// Shows an integer converted, such as a duty of 0 to 255 as a percentage. The conversion must
    /// only rise or only fall, and needs no inverse.
    ///
    /// The range is of stored values. Steps, decimals and what is typed are of shown ones. A value
    /// that the user does not change stays exactly as it is.
    pub const fn shown_as<V: WideInteger>(
        self,
        convert: fn(&S, T) -> V,
    ) -> With<S, T, X, ShownAs<S, T, V>>
    where
        T: WideInteger,
    {
        self.with(ShownAs(convert))
    }

    /// Writes the stored value with `write`, in place of its digits and unit.
    pub const fn format(
        self,
        write: fn(&S, T, &mut TextWriter<'_>),
    ) -> With<S, T, X, Format<S, T>> {
        self.with(Format(write))
    }

    /// Shows `name` for one stored value, such as "Off" for 0. It can be given several.
    pub const fn named(self, value: T, name: &'static str) -> With<S, T, X, Named<T>> {
        self.with(Named(value, name))
    }

    /// Leaves out the space before the unit.
    pub const fn tight_unit(self) -> With<S, T, X, Rule> {
        self.with(Rule(|rules| rules.is_unit_tight = true))
    }

    /// Puts an SI prefix on the unit, and rounds nothing: 1,500 Hz reads "1.5 kHz". An edit
    /// also shows the zeros that its steps can change.
    /// [`decimals`](Self::decimals), up to 12, still tells what an integer counts.
    pub const fn si(self) -> With<S, T, X, Rule> {
        self.with(Rule(|rules| rules.prefixed = Some(series::with_prefix)))
    }

    /// Has a step past one end of the range go to the other.
    pub const fn wrap_around(self) -> With<S, T, X, Rule> {
        self.with(Rule(|rules| rules.limit = Rules::wrap_around))
    }

    /// Steps to the next multiple of the step: from 23 in steps of 5 to 25, not to 28.
    pub const fn snap(self) -> With<S, T, X, Rule> {
        self.with(Rule(|rules| rules.advance = series::snap))
    }

    /// Steps through 1, 2, 5, 10, 20, 50 and so on.
    pub const fn one_two_five(self) -> With<S, T, X, Rule> {
        self.with(Rule(|rules| (rules.advance, rules.is_linear) = (series::one_two_five, false)))
    }

    /// Takes one step for each press however fast they come, as a jog should.
    pub const fn without_acceleration(self) -> With<S, T, X, Rule> {
        self.with(Rule(|rules| rules.stride = Rules::even_stride))
    }

    const fn with<New: Copy>(self, option: New) -> With<S, T, X, New> {
        Number { basics: self.basics, options: (self.options, option) }
    }
}
