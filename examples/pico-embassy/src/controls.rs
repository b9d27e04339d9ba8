//! The tasks that turn the encoder and the buttons into presses.

use core::convert::Infallible;

use bench_psu::monopage::all::*;
use embassy_futures::select::{select, select_array};
use embassy_rp::Peri;
use embassy_rp::gpio::{Input, Pin, Pull};
use embassy_sync::blocking_mutex::raw::ThreadModeRawMutex;
use embassy_sync::channel::Channel;
use embassy_time::{Duration, Instant, Timer};
use embedded_hal::digital::{ErrorType, InputPin};

/// The encoder's push button, Back and Output.
const BINDINGS: [Binding; 3] = [
    Binding::new(Key::Select).long_press(Key::Back),
    Binding::new(Key::Back),
    Binding::new(Key::Right),
];

/// A task waits while this is full, so no press is lost once it has been read.
pub static PRESSES: Channel<ThreadModeRawMutex, Press, 32> = Channel::new();

#[embassy_executor::task]
pub async fn read_buttons(contacts: [Contact; 3]) {
    let mut buttons = Buttons::new(contacts, BINDINGS);
    loop {
        while let Ok(Some(press)) = buttons.scan(Instant::now().as_millis() as u32) {
            PRESSES.send(press).await;
        }
        let due = buttons.wake_in().map(|wait| Instant::now() + Duration::from_millis(wait.into()));
        let changed = select_array(buttons.pins_mut().each_mut().map(Contact::changed));
        select(changed, Timer::at(due.unwrap_or(Instant::MAX))).await;
    }
}

#[embassy_executor::task]
pub async fn read_encoder(mut a: Contact, mut b: Contact) {
    let mut encoder = Encoder::new(Edges::Four);
    loop {
        for press in encoder.scan(a.read(), b.read(), Instant::now().as_millis() as u32) {
            PRESSES.send(press).await;
        }
        select(a.changed(), b.changed()).await;
    }
}

/// A switch to ground that remembers the level last read. Waiting for an edge instead would miss
/// one that came between the reading and the wait.
pub struct Contact {
    input: Input<'static>,
    was_high: bool,
}

impl Contact {
    pub fn new(pin: Peri<'static, impl Pin>) -> Self {
        Self { input: Input::new(pin, Pull::Up), was_high: true }
    }

    fn read(&mut self) -> bool {
        self.was_high = Input::is_high(&self.input);
        self.was_high
    }

    async fn changed(&mut self) {
        if self.was_high {
            self.input.wait_for_low().await
        } else {
            self.input.wait_for_high().await
        }
    }
}

impl ErrorType for Contact {
    type Error = Infallible;
}

impl InputPin for Contact {
    fn is_high(&mut self) -> Result<bool, Infallible> {
        Ok(self.read())
    }

    fn is_low(&mut self) -> Result<bool, Infallible> {
        Ok(!self.read())
    }
}
