use core::ops::RangeInclusive;

use monopage_core::{Integer, scale};

/// The values at the two ends of a scale. With an empty range, every value is at the start.
#[derive(Clone, Copy)]
pub(crate) struct Limits<T>(
    /// `None` is 0 to 100: a `const fn` cannot make those of any type.
    Option<(T, T)>,
);

impl<T: Integer> Limits<T> {
    pub const PERCENT: Self = Self(None);

    pub const fn new(range: RangeInclusive<T>) -> Self {
        Self(Some((*range.start(), *range.end())))
    }

    pub fn ends(&self) -> (i64, i64) {
        self.0.map_or((0, 100), |(min, max)| (min.widen(), max.widen().max(min.widen())))
    }

    /// How far the end is above the start.
    pub fn span(&self) -> u32 {
        let (min, max) = self.ends();
        (max - min) as u32
    }

    /// How far `value` is above the start, from 0 to the span.
    pub fn offset(&self, value: T) -> u32 {
        let (min, max) = self.ends();
        (value.widen().min(max) - min).max(0) as u32
    }

    /// How many of `steps` are full at `value`.
    pub fn full_steps(&self, value: T, steps: i32) -> i32 {
        scale(self.offset(value), self.span(), steps)
    }

    /// How many of `steps` are begun at `value`, so that only the start shows as none.
    pub fn begun_steps(&self, value: T, steps: i32) -> i32 {
        match self.offset(value) {
            0 => 0,
            offset => steps.max(0) - scale(self.span() - offset, self.span(), steps),
        }
    }
}

/// A value in the state that a widget shows on a scale.
pub(crate) struct Reading<S, T> {
    value: fn(&S) -> T,
    pub limits: Limits<T>,
    shown: Option<T>,
}

impl<S, T: Integer> Reading<S, T> {
    pub const fn new(value: fn(&S) -> T) -> Self {
        Self { value, limits: Limits::PERCENT, shown: None }
    }

    /// The value, if it is not the one that the last call saw.
    pub fn changed(&mut self, state: &S) -> Option<T> {
        let value = Some((self.value)(state));
        if core::mem::replace(&mut self.shown, value) == value { None } else { value }
    }

    /// Makes the next call see a change, as after a layout.
    pub const fn forget(&mut self) {
        self.shown = None;
    }
}
