//! The menu with neither feature.
#![no_std]
#![no_main]

use monopage::prelude::*;
use scenes::board;
use settings_scenes::{MAIN, Oven, run};

#[unsafe(no_mangle)]
extern "C" fn start() -> ! {
    let mut lcd = board::lcd();
    board::start(&mut lcd);
    let (mut ui, mut oven) = (Ui::new(Menu::new(MAIN)), Oven::default());
    run(&mut ui, &mut oven, |ui, _, _, _| ui.flush(&mut lcd).is_ok());
    board::halt()
}
