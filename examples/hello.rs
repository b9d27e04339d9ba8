//! A menu in the terminal: `cargo run --example hello`.

use monopage::all::*;

#[derive(Default)]
struct Lamp {
    on: bool,
    level: u8,
    fade: u16,
}

static MENU: Items<Lamp> = &[
    &Toggle::new("Light", field!(Lamp.on)),
    &Number::new("Level", field!(Lamp.level), 0..=100).unit("%"),
    &Submenu::new("Fading", FADING),
];
static FADING: Items<Lamp> = &[&Number::new("Time", field!(Lamp.fade), 0..=5000).unit("ms")];

fn main() -> std::process::ExitCode {
    let ui = Ui::new(Menu::new(MENU).title("Lamp")).theme(|_| &Theme::CRISP);
    Simulator::new(ui, Lamp::default()).run()
}
