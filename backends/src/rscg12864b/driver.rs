use embedded_hal::digital::InputPin;
use embedded_hal::i2c::{self, ErrorKind, NoAcknowledgeSource};

use super::Command;
use super::command::Buffer;
use crate::Error;
use crate::bus::{NoPin, checked_address};

const POLL_US: u32 = 100;
const POLLS_PER_MS: u32 = 1_000 / POLL_US;

/// Sends an RSCG12864B its commands, blocking or async. The module resets itself at power-up, so
/// there is no `init`, and its RST pin stays open.
///
#[doc = example!("rscg12864b")]
#[derive(Debug)]
pub struct Driver<I, D, B = NoPin> {
    i2c: I,
    delay: D,
    busy: B,
    address: u8,
    terminator: u8,
    timeout_ms: u16,
}

impl<I, D> Driver<I, D> {
    /// A driver that uses the general call address 0, ends text with 0 and waits up to a second.
    pub const fn new(i2c: I, delay: D) -> Self {
        Self { i2c, delay, busy: NoPin, address: 0, terminator: 0, timeout_ms: 1_000 }
    }

    /// Waits for the BUSY pin to go low before each command. Without it, the driver relies on a
    /// busy module not acknowledging its address, which the datasheet allows but does not promise.
    #[must_use]
    pub fn with_busy<B: InputPin>(self, busy: B) -> Driver<I, D, B> {
        let Self { i2c, delay, address, terminator, timeout_ms, .. } = self;
        Driver { i2c, delay, busy, address, terminator, timeout_ms }
    }
}

impl<I, D, B: InputPin> Driver<I, D, B> {
    /// Sets the 7-bit address. The module's own is probably 4 to 7, as its A1 and A0 pins say.
    #[must_use]
    pub const fn with_address(mut self, address: u8) -> Self {
        self.address = address;
        self
    }

    /// Sets the byte that ends text. The datasheet says `0x0d`; public drivers all send 0.
    #[must_use]
    pub const fn with_terminator(mut self, terminator: u8) -> Self {
        self.terminator = terminator;
        self
    }

    /// Sets how long one command may spend in delays while the module is busy.
    #[must_use]
    pub const fn with_timeout_ms(mut self, timeout_ms: u16) -> Self {
        self.timeout_ms = timeout_ms;
        self
    }

    /// Gives the bus, the delay and the BUSY pin back.
    pub fn release(self) -> (I, D, B) {
        (self.i2c, self.delay, self.busy)
    }

    /// Sends one command as one transfer, once the module is ready.
    ///
    /// # Errors
    ///
    /// [`Error::OutOfRange`] or [`Error::Text`] with nothing sent; [`Error::Busy`] after the
    /// timeout; or the bus's own error, which for a missing acknowledge also takes the timeout.
    pub fn command(&mut self, command: Command<'_>) -> Result<(), Error<I::Error>>
    where
        I: i2c::I2c,
        D: embedded_hal::delay::DelayNs,
    {
        let mut buffer: Buffer = [0; size_of::<Buffer>()];
        let bytes = command.encode(self.terminator, &mut buffer)?;
        let (address, mut polls) = (checked_address(self.address)?, self.polls());
        loop {
            let attempt =
                self.ready().and_then(|()| self.i2c.write(address, bytes).map_err(Error::Bus));
            if !should_retry(&attempt, &command, &mut polls) {
                return attempt;
            }
            self.delay.delay_us(POLL_US);
        }
    }

    /// The async twin of [`command`](Self::command).
    ///
    /// # Errors
    ///
    /// As for [`command`](Self::command).
    pub async fn command_async(&mut self, command: Command<'_>) -> Result<(), Error<I::Error>>
    where
        I: embedded_hal_async::i2c::I2c,
        D: embedded_hal_async::delay::DelayNs,
    {
        let mut buffer: Buffer = [0; size_of::<Buffer>()];
        let bytes = command.encode(self.terminator, &mut buffer)?;
        let (address, mut polls) = (checked_address(self.address)?, self.polls());
        loop {
            let attempt = match self.ready() {
                Ok(()) => self.i2c.write(address, bytes).await.map_err(Error::Bus),
                not_ready => not_ready,
            };
            if !should_retry(&attempt, &command, &mut polls) {
                return attempt;
            }
            self.delay.delay_us(POLL_US).await;
        }
    }

    fn polls(&self) -> u32 {
        u32::from(self.timeout_ms) * POLLS_PER_MS
    }

    fn ready<E>(&mut self) -> Result<(), Error<E>> {
        if self.busy.is_high().map_err(Error::pin)? { Err(Error::Busy) } else { Ok(()) }
    }
}

/// Whether `attempt` met a busy module and there is time left, of which it takes one poll.
fn should_retry<E: i2c::Error>(
    attempt: &Result<(), Error<E>>,
    command: &Command<'_>,
    polls: &mut u32,
) -> bool {
    let was_busy = match attempt {
        Err(Error::Busy) => true,
        Err(Error::Bus(error)) => match error.kind() {
            ErrorKind::NoAcknowledge(NoAcknowledgeSource::Address) => true,
            // A part of the command may have been carried out.
            ErrorKind::NoAcknowledge(_) => command.is_repeatable(),
            _ => false,
        },
        _ => false,
    };
    was_busy && core::mem::replace(polls, polls.saturating_sub(1)) > 0
}
