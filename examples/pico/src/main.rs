//! The bench power supply on a Raspberry Pi Pico: blocking SPI, and keys from interrupts.

#![no_std]
#![no_main]

mod controls;

use bench_psu::Psu;
use bench_psu::monopage::all::*;
use embedded_hal::pwm::SetDutyCycle;
use embedded_hal::spi::MODE_0;
use embedded_hal_bus::spi::ExclusiveDevice;
use panic_halt as _;
use rp2040_hal::clocks::init_clocks_and_plls;
use rp2040_hal::fugit::RateExtU32;
use rp2040_hal::gpio::{PinState, Pins};
use rp2040_hal::{Clock, Sio, Spi, Timer, Watchdog, pac, pwm};

use controls::{PRESSES, now_ms};

const PROFILE: &Profile = &profiles::LCD_12864C042;
const _: () = assert!(
    PROFILE.suits(128, 64) && PROFILE.max_spi_hz() > 0,
    "PROFILE has to be a valid 128x64 panel on SPI: see README.md for other sizes"
);
/// Slow enough for jumper wires.
const SPI_HZ: u32 = 4_000_000;
const CRYSTAL_HZ: u32 = 12_000_000;

/// The boot ROM runs this first, to set up the Pico's flash chip.
#[unsafe(link_section = ".boot2")]
#[used]
static BOOT2: [u8; 256] = rp2040_boot2::BOOT_LOADER_W25Q080;

#[rp2040_hal::entry]
fn main() -> ! {
    let mut chip = pac::Peripherals::take().unwrap();
    let resets = &mut chip.RESETS;
    let clocks = init_clocks_and_plls(
        CRYSTAL_HZ,
        chip.XOSC,
        chip.CLOCKS,
        chip.PLL_SYS,
        chip.PLL_USB,
        resets,
        &mut Watchdog::new(chip.WATCHDOG),
    )
    .unwrap();
    let mut timer = Timer::new(chip.TIMER, resets, &clocks);
    let pins = Pins::new(chip.IO_BANK0, chip.PADS_BANK0, Sio::new(chip.SIO).gpio_bank0, resets);

    let spi_pins = (pins.gpio19.into_function(), pins.gpio18.into_function());
    let spi = Spi::<_, _, _, 8>::new(chip.SPI0, spi_pins).init(
        resets,
        clocks.peripheral_clock.freq(),
        SPI_HZ.min(PROFILE.max_spi_hz()).Hz(),
        MODE_0,
    );
    let chip_select = pins.gpio17.into_push_pull_output_in_state(PinState::High);
    let Ok(device) = ExclusiveDevice::new_no_delay(spi, chip_select);
    let mut lcd = Panel::new(bus::Spi::new(device, pins.gpio20.into_push_pull_output()), PROFILE)
        .with_reset(pins.gpio21.into_push_pull_output());
    lcd.init(&mut timer).unwrap();

    let mut slice = pwm::Slices::new(chip.PWM, resets).pwm3;
    slice.enable();
    let mut backlight = slice.channel_a;
    backlight.output_to(pins.gpio22);

    controls::start(
        timer,
        [
            pins.gpio10.into_pull_up_input().into_dyn_pin(),
            pins.gpio11.into_pull_up_input().into_dyn_pin(),
        ],
        [
            pins.gpio12.into_pull_up_input().into_dyn_pin(),
            pins.gpio13.into_pull_up_input().into_dyn_pin(),
            pins.gpio14.into_pull_up_input().into_dyn_pin(),
        ],
    );

    let mut psu = Psu::new();
    let mut ui = bench_psu::ui();
    let mut runner = Runner::new(&mut ui).on_tick(Psu::measure).awake_while(Psu::has_alert);
    loop {
        psu.display.apply(&mut lcd);
        let Ok(()) = backlight.set_duty_cycle_percent(psu.display.backlight_duty());

        let now = now_ms(&timer);
        let outcome = runner.step(&mut psu, now, || PRESSES.pop(), &mut lcd, Psu::handle);
        // With no log for a bus that keeps failing, the supply just goes on.
        controls::sleep(now, outcome.unwrap_or(0).min(Psu::next_sample_in(now)));
    }
}
