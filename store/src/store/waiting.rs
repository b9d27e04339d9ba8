//! The steps as async functions.

#[path = "steps/mod.rs"]
mod steps;

use maybe_async::must_be_async as for_storage;

use crate::Storage as Calls;
pub use steps::*;
