//! A needle and four seven-segment digits, both moving on every frame.
#![no_std]
#![no_main]

use monopage::prelude::*;
use scenes::{noise, sine};

#[derive(Default)]
struct Motor {
    rpm: u16,
    seed: u32,
}

fn view() -> impl Widget<Motor> {
    Column::new((
        Gauge::new(|s: &Motor| s.rpm).range(0..=8_000),
        Row::new((SevenSegment::new(|s: &Motor| s.rpm), Label::new("rpm")))
            .spacing(3)
            .height(19)
            .padding((0, 0, 20, 0)),
    ))
    .spacing(2)
}

#[unsafe(no_mangle)]
extern "C" fn start() -> ! {
    let mut ui = scenes::ui!(view());
    scenes::run(&mut ui, &mut Motor::default(), 100, |frame, s| {
        s.rpm = (4000 + 28 * sine(frame * 3) + (noise(&mut s.seed) >> 2)) as u16;
        None
    })
}
