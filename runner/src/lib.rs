//! One pass of a monopage main loop.
//!
//! Programs reach this crate as `monopage::runner`. A [`Runner`] takes keys and commands to a `Ui`,
//! the picture to a panel and the settings to a store, in the order that they need.

#![no_std]
#![deny(clippy::indexing_slicing, clippy::unwrap_used, clippy::expect_used, clippy::panic)]

mod error;
mod pass;
mod remote;
mod runner;
mod store;

pub use error::StepError;
#[doc(hidden)]
pub use pass::Pass;
pub use remote::{AsyncRemoteOrNot, RemoteOrNot};
pub use runner::Runner;
pub use store::StoreOrNot;
