//! Terminal front end, controller models and test kit for monopage.
//!
//! Programs reach this crate as `monopage::simulator`, with the `simulator` feature. A
//! [`Simulator`] runs a UI in the terminal, or on fake time in a test, and [`explore`] looks for
//! faults in it.
//!
//! ```
//! use monopage_core::{Key, Ui};
//! use monopage_simulator::Simulator;
//! use monopage_widgets::{Modifiers, Readout};
//!
//! let counter = Readout::new(|count: &u8| *count).on_key(Key::Up, |count: &mut u8| *count += 1);
//! Simulator::new(Ui::new(counter), 0).keys("up up").assert_text(&["2"]).assert_fresh();
//! ```

// A page uses a part of what the front ends share, and the other targets see to it that all is used.
#![cfg_attr(target_family = "wasm", allow(dead_code))]

mod explore;
#[cfg(not(target_family = "wasm"))]
mod front_end;
mod keyboard;
pub mod models;
mod picture;
mod screen_text;
mod script;
mod simulator;
#[cfg(target_family = "wasm")]
mod web;

pub use explore::{Fault, Finding, explore};
#[cfg(not(target_family = "wasm"))]
#[doc(hidden)]
pub use front_end::__private;
pub use picture::Picture;
pub use simulator::Simulator;

/// What the project's test of random UIs shares with [`explore`]. It is not part of the stable API.
#[doc(hidden)]
pub mod __checks {
    pub use crate::explore::{catch_panic, leave_out_runs};
    pub use crate::screen_text::ScreenText;
}
