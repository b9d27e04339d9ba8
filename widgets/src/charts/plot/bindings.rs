//! What a plot takes from the state besides its samples.

use core::ops::RangeInclusive;

/// What a [`Plot`](crate::Plot) takes from the state for its axes.
pub struct Bindings<S> {
    pub(super) range: Option<fn(&S) -> RangeInclusive<i32>>,
    pub(super) x_range: Option<fn(&S) -> RangeInclusive<i32>>,
    pub(super) unit: Option<fn(&S) -> &'static str>,
    pub(super) convert: Option<fn(&S, i32) -> i32>,
}

/// [`Bindings`], or `()` in a plot that has none, and so takes no room or code for them.
pub trait Bound<S> {
    #[doc(hidden)]
    fn get(&self) -> Bindings<S>;
}

impl<S> Bound<S> for () {
    fn get(&self) -> Bindings<S> {
        Bindings { range: None, x_range: None, unit: None, convert: None }
    }
}

impl<S> Bound<S> for Bindings<S> {
    fn get(&self) -> Self {
        Self { ..*self }
    }
}
