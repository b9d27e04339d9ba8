//! One menu of eight settings and one main loop, for the scenes `unsaved`, `store` and `remote`. What
//! the last two take beyond the first is the cost of their feature.

#![no_std]

use core::hint::black_box;

use heapless::String;
use monopage::prelude::*;
use monopage::{Phase, Press};
use scenes::board::{self, Frame};

pub struct Oven {
    pub target: i16,
    limits: [i16; 2],
    flags: [bool; 3],
    probe: u8,
    name: String<16>,
    #[cfg(feature = "records")]
    pub program: Program,
}

/// What the scene `records` adds: steps of a temperature and minutes, and a timer.
#[cfg(feature = "records")]
#[derive(Default)]
pub struct Program {
    pub steps: heapless::Vec<(i16, i16), 8>,
    pub timer: [i16; 2],
    pub is_choosing: bool,
}

impl Default for Oven {
    /// It has a name from the start, so that every scene draws one and not only that which sets it.
    fn default() -> Self {
        let name = "Oven 1".try_into().unwrap_or_default();
        Self {
            target: 0,
            limits: [0; 2],
            flags: [false; 3],
            probe: 0,
            name,
            #[cfg(feature = "records")]
            program: Program::default(),
        }
    }
}

pub static MAIN: Items<Oven> = &[
    &Number::new("Target", field!(Oven.target), 0..=3_000).decimals(1).unit("C").saved("target"),
    &Choice::new("Probe", field!(Oven.probe), &[(0, "Pt100"), (1, "Type K")]).saved("probe"),
    &Toggle::new("Beep", field!(Oven.flags[0])).saved("beep"),
    &Toggle::new("Fan", field!(Oven.flags[1])).saved("fan"),
    &TextEntry::new("Name", field!(Oven.name)).saved("name"),
    &Submenu::new("Alarm", ALARM).pin(4, |_| 1234),
];

static ALARM: Items<Oven> = &[
    &Toggle::new("Armed", field!(Oven.flags[2])).saved("alarm"),
    &Number::new("Above", field!(Oven.limits[0]), 0..=3_000)
        .saved("high")
        .visible_if(|s| s.flags[2]),
    &Number::new("Below", field!(Oven.limits[1]), 0..=3_000)
        .saved("low")
        .visible_if(|s| s.flags[2]),
];

pub const FRAMES: u32 = 400;

/// Edits the target twice, with a pause after each, and calls `serve` in each frame with the event
/// of its key and the time. `serve` flushes.
#[inline(always)]
pub fn run<R: Widget<Oven>>(
    ui: &mut Ui<Oven, R>,
    oven: &mut Oven,
    mut serve: impl FnMut(&mut Ui<Oven, R>, &mut Oven, Option<Event>, u32) -> bool,
) {
    for frame in 0..FRAMES {
        let frame = black_box(frame);
        let key = match frame {
            1 | 3 | 101 | 103 => Some(Key::Select),
            2 | 102 => Some(Key::Up),
            _ => None,
        };
        let event = key.and_then(|key| {
            ui.press(
                Press::new(black_box(key), black_box(Phase::Tapped), frame * scenes::FRAME_MS),
                oven,
            )
        });
        ui.update(oven, frame * scenes::FRAME_MS);
        if !serve(ui, oven, event, frame * scenes::FRAME_MS) {
            board::fail();
        }
        board::end_frame(if frame == 0 { Frame::First } else { Frame::Update });
    }
}
