//! The menu with a store in two pages of 4 KiB. It ends by loading what it saved, and a reset.
#![no_std]
#![no_main]

use embedded_storage::nor_flash::{ErrorType, NorFlash, NorFlashErrorKind, ReadNorFlash};
use monopage::prelude::*;
use monopage::store::{Flash, Problem, Store};
use scenes::board;
use settings_scenes::{MAIN, Oven, run};

const BYTES: u32 = 8_192;

/// A flash chip, which the emulator has as RAM that is neither statics nor stack.
struct Chip;

impl Chip {
    fn cell(offset: u32) -> *mut u8 {
        (0x2000_8000 + offset % BYTES) as *mut u8
    }
}

impl ErrorType for Chip {
    type Error = NorFlashErrorKind;
}

// SAFETY, for the three accesses: the emulator maps every cell, and no Rust object lives there.
impl ReadNorFlash for Chip {
    const READ_SIZE: usize = 1;

    fn read(&mut self, offset: u32, bytes: &mut [u8]) -> Result<(), Self::Error> {
        (offset..)
            .zip(bytes)
            .for_each(|(at, byte)| *byte = !unsafe { Self::cell(at).read_volatile() });
        core::hint::black_box(Ok(()))
    }

    fn capacity(&self) -> usize {
        BYTES as usize
    }
}

/// Bits are kept inverted, since the emulator's RAM starts at zero and flash starts erased.
impl NorFlash for Chip {
    const WRITE_SIZE: usize = 4;
    const ERASE_SIZE: usize = 4_096;

    fn erase(&mut self, from: u32, to: u32) -> Result<(), Self::Error> {
        (from..to).for_each(|at| unsafe { Self::cell(at).write_volatile(0) });
        core::hint::black_box(Ok(()))
    }

    fn write(&mut self, offset: u32, bytes: &[u8]) -> Result<(), Self::Error> {
        (offset..)
            .zip(bytes)
            .for_each(|(at, byte)| unsafe { Self::cell(at).write_volatile(!byte) });
        core::hint::black_box(Ok(()))
    }
}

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
