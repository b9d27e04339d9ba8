//! Serves a monopage menu's settings, keys and screen on a serial line.
//!
//! Programs reach this crate as `monopage::remote`, with the `remote` feature. A [`Remote`] answers
//! lines of text. With a command parser of your own, call [`get`] and [`set`].

#![no_std]
#![deny(clippy::indexing_slicing, clippy::unwrap_used, clippy::expect_used, clippy::panic)]

mod access;
mod error;
mod inbox;
mod line;
mod mirror;
pub mod port;
#[doc(hidden)]
pub mod quoting;
mod remote;
#[doc(hidden)]
pub mod script;

pub use access::{Access, get, set};
pub use error::Error;
pub use mirror::{Mirror, MirrorOrNot, Watched};
pub use remote::Remote;
