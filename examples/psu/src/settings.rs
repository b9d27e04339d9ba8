use monopage::all::*;

use crate::state::{MAX_MILLIVOLTS, Psu, Screen};

/// The menu's table, for a store or a remote. The output has no key, so it is not saved.
pub static SETTINGS: Items<Psu> = &[
    &Toggle::new("Output", field!(Psu.output)),
    &Number::new("Voltage", field!(Psu.set_millivolts), 0..=MAX_MILLIVOLTS)
        .decimals(3)
        .unit("V")
        .by_digit()
        .saved("voltage"),
    &Number::new("Limit", field!(Psu.limit_milliamps), 0..=3_000)
        .step(10)
        .decimals(3)
        .unit("A")
        .saved("limit"),
    &Choice::new("Test load", field!(Psu.load_ohms), LOADS).saved("load"),
    &Submenu::new("Protection", PROTECTION),
    &Submenu::new("Display", DISPLAY),
    &Submenu::new("System", SYSTEM),
];

const LOADS: &[(u16, &str)] =
    &[(2, "2 Ω"), (5, "5 Ω"), (15, "15 Ω"), (47, "47 Ω"), (220, "220 Ω"), (1_000, "1 kΩ")];

static PROTECTION: Items<Psu> = &[
    &Toggle::new("Overvoltage", field!(Psu.trip_enabled)).saved("trip"),
    &Number::new("Trip at", field!(Psu.trip_millivolts), 1_000..=32_000)
        .step(100)
        .decimals(3)
        .unit("V")
        .saved("trip.voltage")
        .visible_if(|psu| psu.trip_enabled),
];

static DISPLAY: Items<Psu> = &[
    &Number::new("Contrast", field!(Psu.display.contrast_offset), -15..=15)
        .live()
        .saved("contrast"),
    &Number::new("Backlight", field!(Psu.display.backlight), 0..=100)
        .step(10)
        .unit("%")
        .live()
        .saved("backlight"),
    &Toggle::new("Inverse", field!(Psu.display.inverse)).saved("inverse"),
    &Toggle::new("Flip", field!(Psu.display.flipped)).saved("flip"),
    &Toggle::new("Auto sleep", field!(Psu.auto_sleep)).saved("auto-sleep"),
];

static SYSTEM: Items<Psu> = &[
    &Value::new("Heat sink", Psu::celsius).unit("°C"),
    &Value::new("Uptime", |psu: &Psu| psu.uptime_seconds).unit("s"),
    &Action::new("Defaults", Psu::restore_defaults).confirm(),
];

pub fn screen() -> impl Widget<Psu> {
    let go_home = |psu: &mut Psu| psu.screen = Screen::Home;
    Menu::new(SETTINGS).title("Settings").on_key(Key::Back, go_home).on_key(Key::Left, go_home)
}
