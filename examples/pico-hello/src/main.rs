//! A menu on a Raspberry Pi Pico, with three buttons and with its settings saved in flash.

#![no_std]
#![no_main]

use embassy_rp::gpio::{Input, Level, Output, Pull};
use embassy_rp::{flash, spi::Spi};
use embassy_time::{Delay, Instant, Timer};
use embedded_hal_bus::spi::ExclusiveDevice;
use monopage::all::*;
use panic_halt as _;

#[derive(Default)]
struct Lamp {
    on: bool,
    level: u8,
    fade: u16,
}

static MENU: Items<Lamp> = &[
    &Toggle::new("Light", field!(Lamp.on)).saved("on"),
    &Number::new("Level", field!(Lamp.level), 0..=100).unit("%").saved("level"),
    &Submenu::new("Fading", FADING),
];
static FADING: Items<Lamp> =
    &[&Number::new("Time", field!(Lamp.fade), 0..=5000).unit("ms").saved("fade")];

fn ui() -> Ui<Lamp, impl Widget<Lamp>> {
    Ui::build(|| Ui::new(Menu::new(MENU).title("Lamp")).theme(|_| &Theme::CRISP))
}

#[embassy_executor::main]
async fn main(_spawner: embassy_executor::Spawner) {
    let chip = embassy_rp::init(Default::default());
    let mut led = Output::new(chip.PIN_25, Level::Low);

    let spi = Spi::new_blocking_txonly(chip.SPI0, chip.PIN_18, chip.PIN_19, Default::default());
    let Ok(device) = ExclusiveDevice::new(spi, Output::new(chip.PIN_17, Level::High), Delay);
    let bus = bus::Spi::new(device, Output::new(chip.PIN_20, Level::Low));
    let reset = Output::new(chip.PIN_21, Level::Low);
    let mut lcd = Panel::new(bus, &profiles::LCD_12864C042).with_reset(reset);
    lcd.init(&mut Delay).unwrap();

    let up = Input::new(chip.PIN_10, Pull::Up);
    let down = Input::new(chip.PIN_11, Pull::Up);
    let select = Input::new(chip.PIN_12, Pull::Up);
    let mut buttons = Buttons::new([up, down, select], key_maps::THREE_BUTTONS);

    // The last 8 KiB of the Pico's 2 MiB, which `memory.x` keeps free.
    let driver = flash::Flash::<_, _, 0x20_0000>::new_blocking(chip.FLASH);
    let mut flash = Flash::new(driver, 0x1f_e000..0x20_0000);
    let (mut store, mut state) = (Store::new(MENU), Lamp::default());
    // What cannot be loaded keeps its default.
    store.load(&mut flash, &mut state, |_key, _problem| {}).ok();

    let mut ui = ui();
    let mut runner = Runner::new(&mut ui).with_store(&mut store, &mut flash);
    loop {
        let now = Instant::now().as_millis() as u32;
        let presses = || buttons.scan(now).ok()?;
        let outcome = runner.step(&mut state, now, presses, &mut lcd, |_state, _event| {});
        // With no log to write to, the board's LED tells of a failed save or panel.
        if outcome.is_err() {
            led.set_high();
        }
        // The buttons are read every 5 ms.
        Timer::after_millis(outcome.unwrap_or(0).min(5).into()).await;
    }
}
