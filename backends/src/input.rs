//! From pins to [`Press`](monopage_core::Press)es: debounced buttons, a matrix keypad, a resistor
//! ladder, a rotary encoder, and a queue for interrupts to write to.

mod buttons;
mod chords;
mod contact;
mod encoder;
mod key_map;
mod keypad;
mod ladder;
mod press_queue;
mod queue;
mod scanner;

pub use buttons::Buttons;
pub use encoder::{Edges, Encoder};
pub use key_map::{Binding, key_maps};
pub use keypad::Keypad;
pub use ladder::Ladder;
pub use press_queue::PressQueue;
pub use queue::KeyQueue;
