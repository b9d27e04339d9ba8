//! A step of a 64x128 menu, turned on the 128x64 panel.

#![no_std]
#![no_main]

use core::hint::black_box;

use monopage::backends::{Rotation, Turned};
use monopage::prelude::*;
use monopage::widgets::menu::Item;
use scenes::board::{self, Frame};

struct Settings {
    number: u8,
    flag: bool,
}

const NUMBER: &dyn Item<Settings> = &Number::new("Item 1", field!(Settings.number), 0..=100);
const TOGGLE: &dyn Item<Settings> =
    &Toggle::new("Item 2", field!(Settings.flag)).names("[X]", "[ ]");
static ITEMS: Items<Settings> =
    &[NUMBER, TOGGLE, NUMBER, TOGGLE, NUMBER, TOGGLE, NUMBER, TOGGLE, NUMBER, TOGGLE];

scenes::entry!({
    let mut settings = Settings { number: 45, flag: true };
    let menu = Menu::new(ITEMS).title("Settings").without_scrollbar();
    let mut ui = Ui::with_frame(menu, LowRam::new(64, 128));
    let mut lcd = Turned::new(board::lcd(), Rotation::Clockwise);
    board::start(lcd.backend_mut());
    let mut step = 0;
    while let Some((frame @ (Frame::First | Frame::Update), key)) = scenes::menu::script(step) {
        if let Some(key) = key {
            ui.input(black_box(key), &mut settings);
        }
        ui.update(&settings, step * scenes::FRAME_MS);
        if ui.flush(&mut lcd).is_err() {
            board::fail();
        }
        board::end_frame(frame);
        step = black_box(step + 1);
    }
    board::halt()
});
