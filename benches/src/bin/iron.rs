//! The soldering iron example: its tip warms up while the target and two settings are changed.

#![no_std]
#![no_main]

use core::hint::black_box;

use monopage::Key::{self, Back, Next, Previous, Select};
use monopage::backends::{Controller, Panel, Profile, bus};
use scenes::board::{self, Frame, Unwired, Wires};
use soldering_iron::Iron;

static KEYS: &[Key] = &[
    Next, Next, Previous, Select, Select, Next, Select, Next, Next, Next, Next, Select, Next, Next,
    Select, Next, Select, Back, Next,
];

/// The board's controller, with the iron's glass.
static GLASS: Profile = Profile::new(Controller::St7565r, 96, 16);

scenes::entry!({
    let mut ui = soldering_iron::ui();
    let mut iron = Iron::default();
    iron.supply_watts = 65;
    let mut lcd = Panel::new(bus::Spi::new(Wires, Wires), &GLASS).with_reset(Unwired);
    board::start(&mut lcd);
    for step in 0..=4 * KEYS.len() as u32 {
        let step = black_box(step);
        iron.celsius = 24 + 4 * step as u16;
        if let Some(&key) = KEYS.get(step as usize / 4).filter(|_| step % 4 == 1) {
            ui.input(black_box(key), &mut iron);
        }
        ui.update(black_box(&iron), step * scenes::FRAME_MS);
        if ui.flush(&mut lcd).is_err() {
            board::fail();
        }
        board::end_frame(if step == 0 { Frame::First } else { Frame::Update });
    }
    board::halt()
});
