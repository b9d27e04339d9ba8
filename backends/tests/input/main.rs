//! From pin levels to keys.

mod buttons;
mod encoder;
mod keypad;
mod ladder;
mod press_queue;
mod presses;
mod queue;

/// Clocks to start from: at power-up, and just before the tick rolls over.
const STARTS: [u32; 2] = [0, u32::MAX - 300];
