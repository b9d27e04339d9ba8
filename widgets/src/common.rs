//! What widgets of several kinds are built from.

mod misplaced;
pub mod options;
pub mod reading;
pub mod scroll;
pub mod scroller;
pub mod shapes;
pub mod stopwatch;
