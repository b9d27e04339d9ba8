//! The printer example: a print starts from a folder, then come a heater's editor and the plot.

#![no_std]
#![no_main]

extern crate desktop as monopage;
extern crate desktop as std;

#[expect(dead_code, reason = "the scene has its own entry point")]
#[path = "../../../examples/printer.rs"]
mod example;

use monopage::Key::{self, Back, Next, Select};

static KEYS: &[Key] = &[
    Select, Select, Select, Next, Select, Select, Next, Select, Select, Select, Next, Next, Select,
    Back, Back, Next, Next, Select,
];

scenes::entry!({
    let mut printer = example::simulator();
    let (tick, mut keys) = (printer.tick, KEYS.iter());
    scenes::run(&mut printer.ui, &mut printer.state, 8 * KEYS.len() as u32, |frame, state| {
        tick(state, frame * scenes::FRAME_MS);
        if frame % 8 == 1 { keys.next().copied() } else { None }
    })
});
