//! Panel drivers, buses and key input for monopage.
//!
//! A [`Panel`] is a [`bus`] plus one of the [`profiles`]. [`Memory`] takes its place in tests, and
//! [`GraphicsTarget`] puts the picture on any other display driver. [`Turned`] turns the picture
//! of any of them by a quarter.

#![no_std]
#![deny(clippy::indexing_slicing, clippy::unwrap_used, clippy::expect_used, clippy::panic)]

/// An example of the manual, which `cargo xtask docs` has copied. It is tested there.
#[cfg(not(doctest))]
macro_rules! example {
    ($name:literal) => {
        include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/doc/", $name, ".md"))
    };
}

#[cfg(doctest)]
macro_rules! example {
    ($name:literal) => {
        ""
    };
}

mod blocks;
pub mod bus;
mod chip;
mod error;
mod graphics;
pub mod input;
mod memory;
mod panel;
mod profile;
pub mod profiles;
mod reversible;
pub mod rscg12864b;
pub mod st7565;
mod st7920;
mod test_pattern;
mod turned;

pub use chip::Chip;
pub use error::Error;
pub use graphics::GraphicsTarget;
pub use memory::Memory;
pub use panel::Panel;
pub use profile::{Bias, Booster, Controller, Power, Profile};
pub use reversible::Reversible;
pub use st7920::St7920;
pub use test_pattern::TestPattern;
pub use turned::{Rotation, Turned};
