//! The menu with a remote that is given every command but those of a mirror, and has to answer `ok` to each.
#![no_std]
#![no_main]

#[path = "../port.rs"]
mod port;

use monopage::prelude::*;
use monopage::remote::Remote;
use port::Port;
use scenes::board;
use settings_scenes::{MAIN, Oven, run};

const COMMANDS: &[u8] = b"pin 1234\nlist\nset name \"Oven 2\"\nget name\ndescribe probe\n\
    screen\nkeys down up\nwithheld\nlock\n";

const _: () = assert!(size_of::<Remote<Oven>>() <= 420);

#[unsafe(no_mangle)]
extern "C" fn start() -> ! {
    let mut lcd = board::lcd();
    board::start(&mut lcd);
    let mut port = Port { read: 0, oks: 0 };
    let mut remote = Remote::new(MAIN);
    remote.allow_writing(true);
    let (mut ui, mut oven) = (Ui::new(Menu::new(MAIN)), Oven::default());
    run(&mut ui, &mut oven, |ui, oven, _, now| {
        remote.poll(&mut port, ui, oven, now);
        ui.flush(&mut lcd).is_ok()
    });
    if port.oks == 9 { board::halt() } else { board::fail() }
}
