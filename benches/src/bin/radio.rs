//! The radio example: a frequency is edited, then come its menu, a picker and the spectrum.

#![no_std]
#![no_main]

extern crate desktop as monopage;
extern crate desktop as std;

#[expect(dead_code, reason = "the scene has its own entry point")]
#[path = "../../../examples/radio.rs"]
mod example;

use monopage::Key::{self, Back, Down, Function, Right, Select, Up};

const MENU: Key = Function(1);
const SCOPE: Key = Function(2);

static KEYS: &[Key] = &[
    Select, Up, Right, Up, Select, Down, MENU, Down, Down, Select, Down, Down, Select, Down,
    Select, Down, Back, SCOPE, Right, Right, Select,
];

scenes::entry!({
    let mut radio = example::simulator();
    let (tick, mut keys) = (radio.tick, KEYS.iter());
    scenes::run(&mut radio.ui, &mut radio.state, 4 * KEYS.len() as u32, |frame, state| {
        tick(state, frame * scenes::FRAME_MS);
        if frame % 4 == 1 { keys.next().copied() } else { None }
    })
});
