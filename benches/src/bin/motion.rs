//! A menu in `Theme::CRISP` with motion: every frame of gliding, scrolling, turning and sliding.

#![no_std]
#![no_main]

use monopage::Key::{self, Back, Down, Next, Select, Up};
use monopage::prelude::*;
use monopage::widgets::icons::large as icon;
use monopage::widgets::menu::faces;
use scenes::board::Frame;

#[derive(Default)]
struct Source {
    flags: [bool; 2],
    numbers: [u16; 3],
    wave: u8,
}

static SMOOTH: Theme = Theme::CRISP.with_motion(160);

static LAUNCHER: Items<Source> = &[
    &Submenu::new("Output", OUTPUT).icon(&icon::POWER),
    &Submenu::new("Waves", OUTPUT).icon(&icon::WAVE),
    &Submenu::new("Alarms", OUTPUT).icon(&icon::BELL),
    &Submenu::new("Display", OUTPUT).icon(&icon::SUN),
    &Submenu::new("Network", OUTPUT).icon(&icon::WIRELESS),
    &Submenu::new("System", OUTPUT).icon(&icon::GEAR),
];

static OUTPUT: Items<Source> = &[
    &Toggle::new("Output", field!(Source.flags[0])),
    &Number::new("Voltage", field!(Source.numbers[0]), 0..=3_000).decimals(2).unit("V"),
    &Choice::new("Waveform", field!(Source.wave), &[(0, "Sine"), (1, "Square")]),
    &Number::new("Frequency", field!(Source.numbers[1]), 0..=9_999).unit("Hz"),
    &Toggle::new("Key click", field!(Source.flags[1])),
    &Number::new("Backlight", field!(Source.numbers[2]), 0..=100).unit("%"),
    &Value::new("Heat sink", |_: &Source| 41).unit("°C"),
];

const KEYS: &[Key] =
    &[Next, Next, Next, Select, Down, Down, Down, Down, Down, Down, Up, Up, Up, Up, Up, Back];

/// A movement takes this many frames, and the next key comes as it ends.
const FRAMES: u32 = 160 / scenes::FRAME_MS;

scenes::entry!({
    let menu = Menu::new(LAUNCHER).title("Source");
    let menu = menu.face(|_, depth| if depth == 0 { &faces::CAROUSEL } else { &faces::LIST });
    let mut source = Source { numbers: [1_240, 1_000, 80], ..Source::default() };
    scenes::play(&mut Ui::new(menu).theme(|_| &SMOOTH), &mut source, |step, _| {
        let Some(step) = step.checked_sub(1) else { return Some((Frame::First, None)) };
        let key = *KEYS.get((step / FRAMES) as usize)?;
        Some((Frame::Update, step.is_multiple_of(FRAMES).then_some(key)))
    })
});
