//! The bench power supply on a Nucleo-F411RE, with keys from buttons and from the serial port.

#![no_std]
#![no_main]

mod controls;

use bench_psu::Psu;
use bench_psu::monopage::all::*;
use embedded_hal_bus::spi::ExclusiveDevice;
use panic_halt as _;
use stm32f4xx_hal::gpio::{Edge, PinState};
use stm32f4xx_hal::hal::pwm::SetDutyCycle;
use stm32f4xx_hal::hal::spi::MODE_0;
use stm32f4xx_hal::pac::{self, SPI1};
use stm32f4xx_hal::prelude::*;

use controls::PRESSES;

const PROFILE: &Profile = &profiles::LCD_12864C042;
const _: () = assert!(
    PROFILE.suits(128, 64) && PROFILE.max_spi_hz() > 0,
    "PROFILE has to be a valid 128x64 panel on SPI: see README.md for other sizes"
);
/// Slow enough for jumper wires.
const SPI_HZ: u32 = 4_000_000;

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut chip = pac::Peripherals::take().unwrap();
    // The 16 MHz internal oscillator, as after reset.
    let rcc = &mut chip.RCC.constrain();
    let (a, b, c) = (chip.GPIOA.split(rcc), chip.GPIOB.split(rcc), chip.GPIOC.split(rcc));
    let mut delay = cortex_m::Peripherals::take().unwrap().SYST.delay(&rcc.clocks);

    let spi_pins = (Some(a.pa5), SPI1::NoMiso, Some(a.pa7));
    let spi = chip.SPI1.spi(spi_pins, MODE_0, SPI_HZ.min(PROFILE.max_spi_hz()).Hz(), rcc);
    let chip_select = b.pb6.into_push_pull_output_in_state(PinState::High);
    let Ok(device) = ExclusiveDevice::new_no_delay(spi, chip_select);
    let mut lcd = Panel::new(bus::Spi::new(device, a.pa9.into_push_pull_output()), PROFILE)
        .with_reset(a.pa8.into_push_pull_output());
    lcd.init(&mut delay).unwrap();

    let (_, (_, channel, ..)) = chip.TIM3.pwm_hz(2.kHz(), rcc);
    let mut backlight = channel.with(c.pc7);
    backlight.enable();

    let mut buttons = [
        c.pc10.into_pull_up_input().erase(),
        c.pc11.into_pull_up_input().erase(),
        c.pc12.into_pull_up_input().erase(),
        b.pb14.into_pull_up_input().erase(),
        c.pc13.into_pull_up_input().erase(),
    ];
    let mut syscfg = chip.SYSCFG.constrain(rcc);
    for pin in &mut buttons {
        pin.make_interrupt_source(&mut syscfg);
        pin.trigger_on_edge(&mut chip.EXTI, Edge::RisingFalling);
        pin.enable_interrupt(&mut chip.EXTI);
    }
    let serial = chip.USART2.rx(a.pa3, 115_200.bps(), rcc).unwrap();
    controls::start(chip.TIM2.counter_ms(rcc), delay.release().counter_us(), buttons, serial);

    let mut psu = Psu::new();
    let mut ui = bench_psu::ui();
    let mut runner = Runner::new(&mut ui).on_tick(Psu::measure).awake_while(Psu::has_alert);
    loop {
        psu.display.apply(&mut lcd);
        let Ok(()) = backlight.set_duty_cycle_percent(psu.display.backlight_duty());

        let now = controls::now_ms();
        let outcome = runner.step(&mut psu, now, || PRESSES.pop(), &mut lcd, Psu::handle);
        // With no log for a bus that keeps failing, the supply just goes on.
        controls::sleep(now, outcome.unwrap_or(0).min(Psu::next_sample_in(now)));
    }
}
