//! One firmware with each of six main loops. It is linked and measured, and never run.

#![no_std]
#![no_main]

mod board;
mod by_hand;
mod by_runner;

use core::hint::black_box;

use embassy_futures::block_on;
use monopage::all::*;
use monopage::remote::Mirror;
use panic_halt as _;

#[derive(Default)]
struct Lamp {
    on: bool,
    level: u8,
    time: u32,
}

static MENU: Items<Lamp> = &[
    &Toggle::new("Light", field!(Lamp.on)).saved("on"),
    &Number::new("Level", field!(Lamp.level), 0..=100).saved("level"),
];

impl Lamp {
    #[inline(never)]
    fn tick(&mut self, now: u32) {
        self.time = black_box(now);
    }

    #[inline(never)]
    fn handle(&mut self, event: Event) {
        black_box((self, event));
    }
}

struct Settings<'a> {
    store: &'a mut Store<Lamp>,
    flash: &'a mut Flash<RamFlash<512, 256>>,
    remote: &'a mut Remote<Lamp, Mirror>,
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut ui = Ui::build(|| Ui::new(Menu::new(MENU)).idle_after(60_000));
    let (ui, lamp) = (&mut ui, &mut Lamp::default());
    // Any HAL links `memcpy`, so it counts against neither loop.
    board::log(*black_box(&[0_u8; 99]));
    let has_runner = cfg!(feature = "runner");
    if !cfg!(feature = "settings") {
        if has_runner { by_runner::plain(ui, lamp) } else { by_hand::plain(ui, lamp) }
    }
    let settings = Settings {
        store: &mut Store::new(MENU),
        flash: &mut Flash::new(RamFlash::BLANK, 0..512),
        remote: &mut Remote::new(MENU).with_mirror(),
    };
    settings.remote.allow_writing(true);
    board::log(settings.store.load(settings.flash, lamp, |_, _| {}));
    match (cfg!(feature = "async"), has_runner) {
        (false, false) => by_hand::blocking(ui, lamp, settings),
        (false, true) => by_runner::blocking(ui, lamp, settings),
        (true, false) => block_on(by_hand::asynchronous(ui, lamp, settings)),
        (true, true) => block_on(by_runner::asynchronous(ui, lamp, settings)),
    }
}
