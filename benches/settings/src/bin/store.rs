//! The menu with a store in two pages of 4 KiB. It ends by loading what it saved, and a reset.
#![no_std]
#![no_main]

#[path = "../chip.rs"]
mod chip;

use chip::{BYTES, Chip};
use monopage::prelude::*;
use monopage::store::{Flash, Problem, Store};
use scenes::board;
use settings_scenes::{MAIN, Oven, run};

fn ignore(_: &str, _: Problem) {}

#[unsafe(no_mangle)]
extern "C" fn start() -> ! {
    let mut lcd = board::lcd();
    let (mut flash, mut oven) = (Flash::new(Chip, 0..BYTES), Oven::default());
    let mut store = Store::new(MAIN);
    let mut is_fine = store.load(&mut flash, &mut oven, ignore).is_ok();
    board::start(&mut lcd);
    let mut ui = Ui::new(Menu::new(MAIN));
    run(&mut ui, &mut oven, |ui, oven, event, now| {
        if event == Some(Event::Committed) {
            store.commit(oven, now);
        }
        store.poll(&mut flash, oven, now).is_ok() && ui.flush(&mut lcd).is_ok()
    });
    oven.target = 0;
    is_fine &= store.load(&mut flash, &mut oven, ignore).is_ok() && oven.target == 2;
    is_fine &= store.reset(&mut flash, &oven).is_ok();
    if is_fine { board::halt() } else { board::fail() }
}
