//! A default menu of 24 mixed items in a proportional font, with submenus and a dialog.
#![no_std]
#![no_main]

use monopage::prelude::*;
use monopage::widgets::icons::small as icon;

mod assets {
    include!(concat!(env!("OUT_DIR"), "/assets.rs"));
}

#[derive(Default)]
struct Setup {
    flags: [bool; 9],
    numbers: [i16; 11],
    choices: [u8; 3],
    date: (u16, u8, u8),
    question: Option<&'static str>,
}

static THEME: Theme = Theme::DEFAULT.with_font(&assets::HELVETICA);

const MODES: &[(u8, &str)] = &[(0, "Auto"), (1, "Manual"), (2, "Timer")];
const UNITS: &[(u8, &str)] = &[(0, "Metric"), (1, "Imperial")];
const PROBES: &[(u8, &str)] =
    &[(0, "Internal"), (1, "Pt100"), (2, "Pt1000"), (3, "Type K"), (4, "NTC 10k")];

static MAIN: Items<Setup> = &[
    &Toggle::new("Record", field!(Setup.flags[0])).icon(&icon::PLAY),
    &Number::new("Interval", field!(Setup.numbers[0]), 0..=3600).unit("s").icon(&icon::CLOCK),
    &Choice::new("Mode", field!(Setup.choices[0]), MODES).icon(&icon::GEAR),
    &Submenu::new("Alarm", ALARM).icon(&icon::BELL),
    &Number::new("Backlight", field!(Setup.numbers[1]), 0..=100).unit("%").icon(&icon::SUN),
    &Toggle::new("Key click", field!(Setup.flags[1])).icon(&icon::SPEAKER),
    &Date::new("Date", field!(Setup.date)).icon(&icon::CLOCK),
    &Choice::new("Probe", field!(Setup.choices[1]), PROBES).icon(&icon::THERMOMETER),
    &Number::new("Offset", field!(Setup.numbers[2]), -99..=99)
        .decimals(1)
        .unit("K")
        .icon(&icon::THERMOMETER),
    &Toggle::new("Night mode", field!(Setup.flags[2])).icon(&icon::MOON),
    &Submenu::new("Network", NETWORK).icon(&icon::WIRELESS),
    &Number::new("Fan speed", field!(Setup.numbers[3]), 0..=100).unit("%").icon(&icon::FAN),
    &Toggle::new("Key lock", field!(Setup.flags[3])).icon(&icon::LOCK),
    &Choice::new("Units", field!(Setup.choices[2]), UNITS).icon(&icon::GEAR),
    &Number::new("Volume", field!(Setup.numbers[4]), 0..=10).icon(&icon::SPEAKER),
    &Toggle::new("Auto power off", field!(Setup.flags[4])).icon(&icon::POWER),
    &Number::new("Sleep after", field!(Setup.numbers[5]), 0..=120).unit("min").icon(&icon::MOON),
    &Number::new("Humidity", field!(Setup.numbers[6]), 0..=100).unit("%").icon(&icon::DROP),
    &Toggle::new("Log to card", field!(Setup.flags[5])).icon(&icon::CARD),
    &Number::new("Contrast", field!(Setup.numbers[7]), 0..=63).icon(&icon::SUN),
    &Toggle::new("Overwrite", field!(Setup.flags[6])).icon(&icon::CARD),
    &Value::new("Supply", |_: &Setup| 3297).decimals(3).unit("V").icon(&icon::POWER),
    &Value::new("Build", |_: &Setup| 1042).icon(&icon::INFO),
    &Action::new("Erase records", |s: &mut Setup| s.question = Some("Erase all records?"))
        .icon(&icon::WARNING),
];

static ALARM: Items<Setup> = &[
    &Toggle::new("Armed", field!(Setup.flags[7])),
    &Number::new("Above", field!(Setup.numbers[8]), -400..=1250).decimals(1).unit("C"),
    &Number::new("Below", field!(Setup.numbers[9]), -400..=1250).decimals(1).unit("C"),
];

static NETWORK: Items<Setup> = &[
    &Toggle::new("DHCP", field!(Setup.flags[8])),
    &Number::new("Channel", field!(Setup.numbers[10]), 1..=13),
];

/// Up, down, select and back: edits, two submenus, a date, a pop-up, the dialog, and most of the way home.
const KEYS: &[u8] =
    b"sdsuuuusdsusdsdsuuusdbdsddsddsususdsdsddsdddsdsuusbdddddddddddddsdsuuuuuuuuuuuuuuuuuuuu";

#[unsafe(no_mangle)]
extern "C" fn start() -> ! {
    let mut setup = Setup {
        numbers: [8, 80, -5, 45, 7, 30, 55, 32, 298, 50, 6],
        date: (2026, 3, 14),
        ..Setup::default()
    };
    let root = Stack::new((
        Menu::new(MAIN).title("Settings"),
        Dialog::confirm(field!(Setup.question), |s| s.flags[0] = false),
    ));
    let mut ui = scenes::ui!(root).theme(|_| &THEME);
    scenes::run(&mut ui, &mut setup, KEYS.len() as u32, |frame, _| {
        Some(match KEYS.get(frame.checked_sub(1)? as usize)? {
            b'u' => Key::Up,
            b'd' => Key::Down,
            b's' => Key::Select,
            _ => Key::Back,
        })
    })
}
