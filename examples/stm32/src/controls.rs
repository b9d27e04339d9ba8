//! The buttons and the serial port, read in interrupts, and the sleep that they end.

use core::cell::RefCell;

use bench_psu::monopage::all::*;
use cortex_m_rt::exception;
use critical_section::Mutex;
use stm32f4xx_hal::gpio::{AnyPin, Input};
use stm32f4xx_hal::pac::{Interrupt, NVIC, TIM2, USART2, interrupt};
use stm32f4xx_hal::prelude::*;
use stm32f4xx_hal::serial::Rx;
use stm32f4xx_hal::timer::{CounterMs, SysCounterUs, SysEvent};

/// What SysTick's 24 bits can count at 16 MHz.
const LONGEST_SLEEP_MS: u32 = 1_000;

pub static PRESSES: PressQueue = PressQueue::new();
static CONTROLS: Mutex<RefCell<Option<Controls>>> = Mutex::new(RefCell::new(None));

struct Controls {
    /// Counts milliseconds in 32 bits, so the time needs no tick interrupt.
    clock: CounterMs<TIM2>,
    alarm: SysCounterUs,
    buttons: Buttons<AnyPin<Input>, 5>,
    serial: Rx<USART2>,
}

/// From here on, presses arrive in [`PRESSES`]. The pins are Up, Down, Left, Right and Select, and must
/// be set to interrupt on lines 10 to 15.
pub fn start(
    mut clock: CounterMs<TIM2>,
    mut alarm: SysCounterUs,
    pins: [AnyPin<Input>; 5],
    mut serial: Rx<USART2>,
) {
    clock.start(u32::MAX.millis()).unwrap();
    alarm.listen(SysEvent::Update);
    serial.listen();
    let buttons = Buttons::new(pins, key_maps::FIVE_BUTTONS);
    let controls = Controls { clock, alarm, buttons, serial };
    critical_section::with(|section| CONTROLS.replace(section, Some(controls)));
    // SAFETY: no critical section here relies on these being masked in the NVIC.
    unsafe {
        NVIC::unmask(Interrupt::EXTI15_10);
        NVIC::unmask(Interrupt::USART2);
    }
}

/// Milliseconds since [`start`]. They wrap, as the UI expects.
pub fn now_ms() -> u32 {
    with_controls(|controls| controls.clock.now().ticks()).unwrap_or(0)
}

/// Sleeps until `milliseconds` after the time `since`, or until the controls need attention.
pub fn sleep(since: u32, milliseconds: u32) {
    // Interrupts are masked from the look at the queue to the `wfi`. One that comes in between
    // stays pending, and that ends the `wfi` at once.
    with_controls(|controls| {
        let now = controls.scan();
        let left = milliseconds.saturating_sub(now.wrapping_sub(since));
        let left = controls.buttons.wake_in().unwrap_or(LONGEST_SLEEP_MS).min(left);
        if left > 0 && PRESSES.is_empty() && controls.alarm.start(left.millis()).is_ok() {
            cortex_m::asm::wfi();
            controls.alarm.cancel().ok();
        }
    });
}

fn with_controls<T>(action: impl FnOnce(&mut Controls) -> T) -> Option<T> {
    critical_section::with(|section| CONTROLS.borrow_ref_mut(section).as_mut().map(action))
}

impl Controls {
    /// Queues the buttons' presses that are due, and returns the time.
    fn scan(&mut self) -> u32 {
        // Cleared before the pins are read, so that an edge after the reading interrupts again.
        self.buttons.pins_mut().iter_mut().for_each(AnyPin::clear_interrupt_pending_bit);
        let now = self.clock.now().ticks();
        while let Ok(Some(press)) = self.buttons.scan(now) {
            PRESSES.push(press);
        }
        now
    }
}

fn typed_key(byte: u8) -> Option<Key> {
    Some(match byte {
        b'w' => Key::Up,
        b's' => Key::Down,
        b'a' => Key::Left,
        b'd' => Key::Right,
        b'\r' | b' ' => Key::Select,
        // Terminals differ in what Backspace sends.
        b'q' | 0x08 | 0x7f => Key::Back,
        b'+' => Key::Next,
        b'-' => Key::Previous,
        _ => return None,
    })
}

#[interrupt]
fn USART2() {
    // Reading clears an overrun or a framing error too.
    let byte = with_controls(|controls| controls.serial.read().ok()).flatten();
    if let Some(key) = byte.and_then(typed_key) {
        PRESSES.push(Press::new(key, Phase::Tapped, now_ms()));
    }
}

#[interrupt]
fn EXTI15_10() {
    with_controls(Controls::scan);
}

#[exception]
fn SysTick() {
    with_controls(Controls::scan);
}
