use core::marker::PhantomData;

use super::decorations;
use crate::menu::{Item, Status};

/// A name for the rows after it. The selection skips it.
///
#[doc = example!("value")]
#[must_use]
pub struct Heading<S> {
    label: &'static str,
    state: PhantomData<fn(&S)>,
}

impl<S> Heading<S> {
    /// Shows `label`, followed by a line.
    pub const fn new(label: &'static str) -> Self {
        Self { label, state: PhantomData }
    }

    decorations!();
}

impl<S> Item<S> for Heading<S> {
    fn label(&self) -> &'static str {
        self.label
    }

    fn status(&self, _: &S) -> Status {
        tell!(|about| about.is_heading = true);
        Status::Heading
    }

    fn revision(&self, _: &S) -> Option<u32> {
        Some(0)
    }
}
