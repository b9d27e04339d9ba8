//! Four languages in the terminal: `cargo run -p languages`.

use languages::Thermostat;
use monopage::all::*;

fn main() -> std::process::ExitCode {
    Simulator::new(languages::ui(), Thermostat::new())
        .on_tick(Thermostat::tick)
        .tour("wait:2000 down down select wait:500 down down down wait:500 select wait:500")
        .run()
}
