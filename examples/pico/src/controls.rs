//! The encoder and the buttons, read in interrupts, and the sleep that they end.

use core::cell::RefCell;

use bench_psu::monopage::all::*;
use critical_section::Mutex;
use embedded_hal::digital::InputPin;
use rp2040_hal::Timer;
use rp2040_hal::fugit::ExtU32;
use rp2040_hal::gpio::Interrupt::{EdgeHigh, EdgeLow};
use rp2040_hal::gpio::{DynPinId, FunctionSioInput, Pin, PullUp};
use rp2040_hal::pac::{Interrupt, NVIC, interrupt};
use rp2040_hal::timer::{Alarm, Alarm0};

type Input = Pin<DynPinId, FunctionSioInput, PullUp>;

/// The encoder's push button, Back and Output.
const BINDINGS: [Binding; 3] = [
    Binding::new(Key::Select).long_press(Key::Back),
    Binding::new(Key::Back),
    Binding::new(Key::Right),
];

/// Well within the 71 minutes that the alarm can count.
const LONGEST_SLEEP_MS: u32 = 600_000;

pub static PRESSES: PressQueue = PressQueue::new();
static CONTROLS: Mutex<RefCell<Option<Controls>>> = Mutex::new(RefCell::new(None));

struct Controls {
    timer: Timer,
    alarm: Alarm0,
    encoder: Encoder,
    encoder_pins: [Input; 2],
    buttons: Buttons<Input, 3>,
}

/// Milliseconds since power-up. They wrap, as the UI expects.
pub fn now_ms(timer: &Timer) -> u32 {
    timer.get_counter().duration_since_epoch().to_millis() as u32
}

/// From here on, presses arrive in [`PRESSES`].
pub fn start(mut timer: Timer, encoder_pins: [Input; 2], button_pins: [Input; 3]) {
    for pin in encoder_pins.iter().chain(&button_pins) {
        pin.set_interrupt_enabled(EdgeLow, true);
        pin.set_interrupt_enabled(EdgeHigh, true);
    }
    let mut alarm = timer.alarm_0().unwrap();
    alarm.enable_interrupt();
    let (encoder, buttons) = (Encoder::new(Edges::Four), Buttons::new(button_pins, BINDINGS));
    let mut controls = Controls { timer, alarm, encoder, encoder_pins, buttons };
    controls.scan();
    critical_section::with(|section| CONTROLS.replace(section, Some(controls)));
    // SAFETY: no critical section here relies on these being masked in the NVIC.
    unsafe {
        NVIC::unmask(Interrupt::IO_IRQ_BANK0);
        NVIC::unmask(Interrupt::TIMER_IRQ_0);
    }
}

/// Sleeps until `milliseconds` after the time `since`, or until the controls need attention.
pub fn sleep(since: u32, milliseconds: u32) {
    // Interrupts are masked from the look at the queue to the `wfi`. One that comes in between
    // stays pending, and that ends the `wfi` at once.
    with_controls(|controls| {
        let now = controls.scan();
        let left = milliseconds.saturating_sub(now.wrapping_sub(since));
        let left = controls.buttons.wake_in().unwrap_or(LONGEST_SLEEP_MS).min(left);
        if left > 0 && PRESSES.is_empty() && controls.alarm.schedule(left.millis()).is_ok() {
            cortex_m::asm::wfi();
        }
    });
}

fn with_controls(action: impl FnOnce(&mut Controls)) {
    critical_section::with(|section| CONTROLS.borrow_ref_mut(section).as_mut().map(action));
}

impl Controls {
    /// Queues the presses that are due, and returns the time.
    fn scan(&mut self) -> u32 {
        // Cleared before the pins are read, so that an edge after the reading interrupts again.
        for pin in self.encoder_pins.iter_mut().chain(self.buttons.pins_mut()) {
            pin.clear_interrupt(EdgeLow);
            pin.clear_interrupt(EdgeHigh);
        }
        let now = now_ms(&self.timer);
        let [Ok(a), Ok(b)] = self.encoder_pins.each_mut().map(InputPin::is_high);
        self.encoder.scan(a, b, now).for_each(|press| PRESSES.push(press));
        while let Ok(Some(press)) = self.buttons.scan(now) {
            PRESSES.push(press);
        }
        now
    }
}

#[interrupt]
fn IO_IRQ_BANK0() {
    with_controls(|controls| _ = controls.scan());
}

#[interrupt]
fn TIMER_IRQ_0() {
    with_controls(|controls| {
        controls.alarm.clear_interrupt();
        controls.scan();
    });
}
