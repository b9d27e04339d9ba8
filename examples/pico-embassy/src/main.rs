//! The bench power supply on a Raspberry Pi Pico with Embassy: the picture goes out by DMA while
//! other tasks read the controls. Its settings are saved in flash, and served on UART0.

#![no_std]
#![no_main]
#![forbid(unsafe_code)]

mod controls;

use core::ops::Range;

use bench_psu::monopage::all::*;
use bench_psu::{Psu, SETTINGS};
use defmt_rtt as _;
use embassy_executor::Spawner;
use embassy_futures::select::{Either3, select3};
use embassy_rp::gpio::{Level, Output};
use embassy_rp::peripherals::{DMA_CH0, UART0};
use embassy_rp::pwm::{self, Pwm, SetDutyCycle};
use embassy_rp::spi::{self, Spi};
use embassy_rp::uart::{self, BufferedUart};
use embassy_rp::{bind_interrupts, dma, flash};
use embassy_time::{Delay, Duration, Instant, Timer};
use embedded_hal_bus::spi::ExclusiveDevice;
use panic_halt as _;

use controls::{Contact, PRESSES};

const PROFILE: &Profile = &profiles::LCD_12864C042;
const _: () = assert!(
    PROFILE.suits(128, 64) && PROFILE.max_spi_hz() > 0,
    "PROFILE has to be a valid 128x64 panel on SPI: see README.md for other sizes"
);
/// Slow enough for jumper wires.
const SPI_HZ: u32 = 4_000_000;
const FLASH_BYTES: usize = 2 << 20;
/// The last two sectors, which `memory.x` keeps free.
const SETTINGS_RANGE: Range<u32> = FLASH_BYTES as u32 - 8_192..FLASH_BYTES as u32;

bind_interrupts!(struct Irqs {
    DMA_IRQ_0 => dma::InterruptHandler<DMA_CH0>;
    UART0_IRQ => uart::BufferedInterruptHandler<UART0>;
});

#[embassy_executor::main]
async fn main(spawner: Spawner) {
    let chip = embassy_rp::init(Default::default());

    let mut config = spi::Config::default();
    config.frequency = SPI_HZ.min(PROFILE.max_spi_hz());
    let spi = Spi::new_txonly(chip.SPI0, chip.PIN_18, chip.PIN_19, chip.DMA_CH0, Irqs, config);
    let Ok(device) = ExclusiveDevice::new(spi, Output::new(chip.PIN_17, Level::High), Delay);
    let mut lcd = Panel::new(bus::Spi::new(device, Output::new(chip.PIN_20, Level::Low)), PROFILE)
        .with_reset(Output::new(chip.PIN_21, Level::Low));
    defmt::unwrap!(lcd.init_async(&mut Delay).await);
    let mut backlight = Pwm::new_output_a(chip.PWM_SLICE3, chip.PIN_22, pwm::Config::default());

    let buttons = [Contact::new(chip.PIN_12), Contact::new(chip.PIN_13), Contact::new(chip.PIN_14)];
    spawner.spawn(controls::read_buttons(buttons).unwrap());
    let (a, b) = (Contact::new(chip.PIN_10), Contact::new(chip.PIN_11));
    spawner.spawn(controls::read_encoder(a, b).unwrap());

    let (mut to_send, mut received, line) = ([0; 128], [0; 128], uart::Config::default());
    let uart = BufferedUart::new(
        chip.UART0,
        chip.PIN_0,
        chip.PIN_1,
        Irqs,
        &mut to_send,
        &mut received,
        line,
    );
    let mut remote = Remote::new(SETTINGS).with_mirror();
    remote.allow_writing(true);

    let driver = flash::Flash::<_, _, FLASH_BYTES>::new_blocking(chip.FLASH);
    let (mut flash, mut store) = (Flash::new(driver, SETTINGS_RANGE), Store::new(SETTINGS));
    let mut psu = Psu::new();
    let report = |key, problem| defmt::info!("{} keeps its default: {}", key, problem);
    if let Err(error) = store.load(&mut flash, &mut psu, report) {
        defmt::warn!("not every setting was loaded: {}", error);
    }

    let mut ui = bench_psu::ui();
    let mut runner = Runner::new(&mut ui)
        .on_tick(Psu::measure)
        .awake_while(Psu::has_alert)
        .with_store(&mut store, &mut flash)
        .with_remote(&mut remote, uart);
    loop {
        psu.display.apply(&mut lcd);
        backlight.set_duty_cycle_percent(psu.display.backlight_duty()).ok();

        let started = Instant::now();
        let (now, presses) = (started.as_millis() as u32, || PRESSES.try_receive().ok());
        let outcome = runner.step_async(&mut psu, now, presses, &mut lcd, handle).await;
        let sleep = outcome.map_err(|error| defmt::warn!("{}", error)).unwrap_or(0);

        let end = started + Duration::from_millis(sleep.min(Psu::next_sample_in(now)).into());
        let woken = select3(runner.transfer_async(), PRESSES.ready_to_receive(), Timer::at(end));
        if let Either3::First(Err(error)) = woken.await {
            defmt::warn!("the UART failed: {}", error);
        }
    }
}

fn handle(psu: &mut Psu, event: Event) {
    defmt::info!("{}", event);
    psu.handle(event);
}
