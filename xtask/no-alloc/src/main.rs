//! A program that is linked and never run. It has no allocator, so it stops building if the library
//! or a dependency comes to need one, or if an error or an event cannot be logged with defmt.

#![no_std]
#![no_main]

use core::hint::black_box;

use cortex_m::delay::Delay;
use defmt_rtt as _;
use display_interface::{DataFormat, DisplayError, WriteOnlyDataCommand};
use monopage::backends::input::KeyQueue;
use monopage::backends::{Panel, bus, profiles};
use monopage::prelude::*;
use monopage::store::{RamFlash, Store};
use panic_halt as _;

struct State {
    level: u8,
}

static ITEMS: Items<State> = &[&Number::new("Level", field!(State.level), 0..=100).saved("level")];
static KEYS: KeyQueue = KeyQueue::new();

/// A bus that the compiler cannot see through, so that nothing before it is optimised away.
struct Opaque;

impl WriteOnlyDataCommand for Opaque {
    fn send_commands(&mut self, bytes: DataFormat<'_>) -> Result<(), DisplayError> {
        self.send_data(bytes)
    }

    fn send_data(&mut self, bytes: DataFormat<'_>) -> Result<(), DisplayError> {
        black_box(bytes);
        black_box(Ok(()))
    }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut delay = Delay::new(defmt::unwrap!(cortex_m::Peripherals::take()).SYST, 16_000_000);
    let mut lcd = Panel::new(bus::Interface::new(Opaque), &profiles::LCD_12864C042);
    defmt::println!("{}", lcd.init(&mut delay));

    let mut state = State { level: 0 };
    let mut chip = RamFlash::<512, 256>::BLANK;
    let report = |key, problem| defmt::println!("{} {}", key, problem);
    defmt::println!("{}", Store::new(ITEMS).load(&mut chip.storage(), &mut state, report).is_ok());
    defmt::println!("{}", monopage::remote::set(ITEMS, &mut state, "level", black_box("1")));
    let code = QrCode::new("No allocator");
    let mut ui = Ui::new(Column::new((code, Paragraph::new("No allocator"), Menu::new(ITEMS))));
    loop {
        if let Some(key) = black_box(&KEYS).pop() {
            defmt::println!("{} {}", key, ui.input(key, &mut state));
        }
        defmt::println!("{}", ui.update(&state, black_box(0)));
        defmt::println!("{}", ui.flush(&mut lcd));
    }
}
