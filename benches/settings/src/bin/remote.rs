//! The menu with a remote that is given every command but those of a mirror, and has to answer `ok` to each.
#![no_std]
#![no_main]

use core::convert::Infallible;
use core::hint::black_box;

use embedded_io::{ErrorType, Read, ReadReady, Write, WriteReady};
use monopage::prelude::*;
use monopage::remote::Remote;
use scenes::board;
use settings_scenes::{MAIN, Oven, run};

const COMMANDS: &[u8] = b"pin 1234\nlist\nset name \"Oven 2\"\nget name\ndescribe probe\n\
    screen\nkeys down up\nwithheld\nlock\n";

const _: () = assert!(size_of::<Remote<Oven>>() <= 420);

/// A UART that always has room.
struct Port {
    read: u8,
    oks: u8,
}

impl ErrorType for Port {
    type Error = Infallible;
}

impl ReadReady for Port {
    fn read_ready(&mut self) -> Result<bool, Infallible> {
        Ok(usize::from(self.read) < COMMANDS.len())
    }
}

impl Read for Port {
    fn read(&mut self, bytes: &mut [u8]) -> Result<usize, Infallible> {
        if let (Some(place), Some(&byte)) =
            (bytes.first_mut(), COMMANDS.get(usize::from(self.read)))
        {
            (*place, self.read) = (black_box(byte), self.read + 1);
        }
        Ok(1)
    }
}

impl WriteReady for Port {
    fn write_ready(&mut self) -> Result<bool, Infallible> {
        Ok(black_box(true))
    }
}

impl Write for Port {
    fn write(&mut self, bytes: &[u8]) -> Result<usize, Infallible> {
        self.oks += u8::from(matches!(black_box(bytes), b"ok\r\n"));
        Ok(bytes.len())
    }

    fn flush(&mut self) -> Result<(), Infallible> {
        Ok(())
    }
}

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
