//! Models of display controllers, their glass and their buses, behind the embedded-hal traits.
//!
//! A [`Rig`] is a real driver wired to a model and ready to flush to. A [`Module`] is the model
//! alone, for wiring up by hand. The models follow the datasheets and share nothing with the
//! drivers, so a wrong byte shows as a wrong picture or as a violation.

// Each group uses none of those below it.
mod glass;
mod model;
mod transfer;
mod wiring;

mod ks0108;
mod paged;
mod pcd8544;
mod rscg;
mod st7920;
mod unmodelled;

mod board;
mod catalog;

mod parallel;
mod pins;
mod serial;

mod module;

mod driver;
mod tailored;

mod rig;

pub use catalog::UnknownPanel;
pub use module::Module;
pub use parallel::Port;
pub use pins::{Busy, Delay, Pin};
pub use rig::Rig;
pub use serial::{I2c, Spi};
pub use transfer::{BusFault, Transfer};
pub use wiring::Line;
