//! A soldering iron on 96x16: `cargo run --example iron -- --store iron.bin`. Its UI is in
//! `soldering-iron/`, since a table of languages needs a build script.
//!
//! Its two buttons are Previous and Next. Holding them gives F1, which boosts, and Select.

use std::process::ExitCode;

use monopage::all::*;
use soldering_iron::{CHORDS, Iron, SAVED};

pub(crate) fn simulator() -> Simulator<Iron, impl Widget<Iron>, impl Frame> {
    let mut iron = Iron::default();
    (iron.celsius, iron.supply_watts) = (24, 65);
    let mut measured = 0;
    Simulator::new(soldering_iron::ui(), iron)
        .chords(&CHORDS)
        .on_tick(move |iron, now| {
            // A made-up tip that closes an eighth of the gap to its goal in a tenth of a second.
            while measured < now / 100 {
                let gap = i32::from(iron.goal().max(24)) - i32::from(iron.celsius);
                iron.celsius = iron.celsius.saturating_add_signed((gap / 8 + gap.signum()) as i16);
                measured += 1;
            }
        })
        .on_quiet(Iron::note_quiet)
        .on_panel(|iron, panel| panel.set_flipped(iron.settings.left_handed))
}

fn main() -> ExitCode {
    let tour = "wait:3000 next hold:f1:2000 select next wait:5000 previous+next";
    simulator().tour(tour).run_with_settings(SAVED)
}
