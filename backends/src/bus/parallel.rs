use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;

use super::{Bus, Kind, ReadBus, set_a0};
use crate::Error;

/// Each half of a strobe. Two make the ST7565R's 640 ns cycle at its lowest supply voltage.
const HALF_CYCLE_NS: u32 = 360;

/// The data lines D0 to D7 of a [`Parallel`] bus. An array of eight output pins, D0 first, is one;
/// a type that writes a whole GPIO port at once is faster.
pub trait Port {
    /// What the pins report.
    type Error;

    /// Drives the lines with `byte`.
    fn write(&mut self, byte: u8) -> Result<(), Self::Error>;
}

/// Data lines that can also be inputs. embedded-hal has no trait for turning a pin round, so this
/// one is for the application to implement.
pub trait ReadPort: Port {
    /// Stops driving the lines until the next `write`.
    fn float(&mut self) -> Result<(), Self::Error>;

    /// The levels on the lines.
    fn read(&mut self) -> Result<u8, Self::Error>;
}

impl<P: OutputPin> Port for [P; 8] {
    type Error = P::Error;

    fn write(&mut self, byte: u8) -> Result<(), P::Error> {
        let mut lines = self.iter_mut().enumerate();
        lines.try_for_each(|(bit, pin)| pin.set_state((byte >> bit & 1 == 1).into()))
    }
}

/// An 8-bit parallel bus, worked pin by pin. Pass [`NoPin`](super::NoPin) for a line that is tied
/// to a rail.
///
#[doc = example!("parallel")]
#[derive(Debug)]
pub struct Parallel<P, CS, A0, WR, RD, D> {
    port: P,
    cs: CS,
    a0: A0,
    /// /WR, or R/W on a 6800 bus.
    wr: WR,
    /// /RD, or E on a 6800 bus.
    rd: RD,
    delay: D,
    is_6800: bool,
}

impl<P: Port, CS: OutputPin, A0: OutputPin, WR: OutputPin, RD: OutputPin, D: DelayNs>
    Parallel<P, CS, A0, WR, RD, D>
{
    /// A bus with a strobe each for writing and reading, for a module with C86 low.
    pub const fn i8080(port: P, cs: CS, a0: A0, wr: WR, rd: RD, delay: D) -> Self {
        Self { port, cs, a0, wr, rd, delay, is_6800: false }
    }

    /// A bus with a direction line and one strobe, for a module with C86 high.
    pub const fn m6800(port: P, cs: CS, a0: A0, rw: WR, e: RD, delay: D) -> Self {
        Self { port, cs, a0, wr: rw, rd: e, delay, is_6800: true }
    }

    /// Gives everything back, in the constructor's order.
    pub fn release(self) -> (P, CS, A0, WR, RD, D) {
        (self.port, self.cs, self.a0, self.wr, self.rd, self.delay)
    }

    /// Runs `cycles` with the chip selected, and deselects it whatever they return.
    fn selected(
        &mut self,
        kind: Kind,
        reading: bool,
        cycles: impl FnOnce(&mut Self) -> Result<(), Error<P::Error>>,
    ) -> Result<(), Error<P::Error>> {
        self.cs.set_high().map_err(Error::pin)?;
        self.rd.set_state((!self.is_6800).into()).map_err(Error::pin)?;
        self.wr.set_state((!self.is_6800 || reading).into()).map_err(Error::pin)?;
        set_a0(&mut self.a0, kind)?;
        self.cs.set_low().map_err(Error::pin)?;
        let outcome = cycles(self);
        outcome.and(self.cs.set_high().map_err(Error::pin))
    }

    fn strobe(&mut self, reading: bool, active: bool) -> Result<(), Error<P::Error>> {
        if self.is_6800 || reading {
            self.rd.set_state((active == self.is_6800).into()).map_err(Error::pin)?;
        } else {
            self.wr.set_state((!active).into()).map_err(Error::pin)?;
        }
        self.delay.delay_ns(HALF_CYCLE_NS);
        Ok(())
    }
}

impl<P: Port, CS: OutputPin, A0: OutputPin, WR: OutputPin, RD: OutputPin, D: DelayNs> Bus
    for Parallel<P, CS, A0, WR, RD, D>
{
    type Error = P::Error;

    fn write(&mut self, kind: Kind, bytes: &[u8]) -> Result<(), Error<P::Error>> {
        self.selected(kind, false, |bus| {
            bytes.iter().try_for_each(|&byte| {
                bus.port.write(byte).map_err(Error::Bus)?;
                bus.strobe(false, true)?;
                bus.strobe(false, false)
            })
        })
    }
}

impl<P: ReadPort, CS: OutputPin, A0: OutputPin, WR: OutputPin, RD: OutputPin, D: DelayNs> ReadBus
    for Parallel<P, CS, A0, WR, RD, D>
{
    fn read(&mut self, kind: Kind, bytes: &mut [u8]) -> Result<(), Error<P::Error>> {
        self.port.float().map_err(Error::Bus)?;
        self.selected(kind, true, |bus| {
            bytes.iter_mut().try_for_each(|byte| {
                bus.strobe(true, true)?;
                let level = bus.port.read();
                bus.strobe(true, false)?;
                *byte = level.map_err(Error::Bus)?;
                Ok(())
            })
        })
    }
}
