use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;

use super::{Bus, Kind, Port, set_a0};
use crate::Error;
use crate::chip::ks0108::{COLUMN_HIGH, COLUMN_LOW, IDLE};

const COLUMNS_PER_CHIP: usize = 64;
const SET_COLUMN: u8 = 0x40;
/// Each half of a pulse on E, which the chip wants 450 ns long.
const HALF_CYCLE_NS: u32 = 500;
/// Three cycles of the slowest clock that the chip allows, 50 kHz.
const LONGEST_BUSY_US: u32 = 60;

/// The parallel bus of a module with two KS0108s, for [`profiles::KS0108`](crate::profiles::KS0108).
/// It makes the two halves of the glass look like one.
///
/// It only writes, so tie R/W low. The chip selects are active high; wrap them in
/// [`InvertedPin`](super::InvertedPin) for a module on which they are active low.
///
#[doc = example!("ks0108")]
#[derive(Debug)]
pub struct Ks0108<P, CS1, CS2, RS, E, D> {
    port: P,
    left: CS1,
    right: CS2,
    rs: RS,
    e: E,
    delay: D,
    busy_us: u32,
    /// Where the next byte of the picture goes, counted across both chips.
    column: usize,
}

impl<P: Port, CS1: OutputPin, CS2: OutputPin, RS: OutputPin, E: OutputPin, D: DelayNs>
    Ks0108<P, CS1, CS2, RS, E, D>
{
    /// A bus from the data lines, the selects of the left and the right half, the pin marked RS or
    /// D/I, and E.
    pub const fn new(port: P, left: CS1, right: CS2, rs: RS, e: E, delay: D) -> Self {
        Self { port, left, right, rs, e, delay, busy_us: LONGEST_BUSY_US, column: 0 }
    }

    /// Sets the wait after each byte, which has to be three cycles of the module's clock. It is
    /// 60 µs, which suits the slowest; 12 µs suits the usual 250 kHz.
    #[must_use]
    pub const fn with_busy_us(mut self, busy_us: u32) -> Self {
        self.busy_us = busy_us;
        self
    }

    /// Gives everything back, in the constructor's order.
    pub fn release(self) -> (P, CS1, CS2, RS, E, D) {
        (self.port, self.left, self.right, self.rs, self.e, self.delay)
    }

    fn select(&mut self, chip: Option<usize>) -> Result<(), Error<P::Error>> {
        self.left.set_state((chip == Some(0)).into()).map_err(Error::pin)?;
        self.right.set_state((chip == Some(1)).into()).map_err(Error::pin)
    }

    /// Writes to one chip, and deselects it whatever happens.
    fn send(&mut self, chip: usize, kind: Kind, bytes: &[u8]) -> Result<(), Error<P::Error>> {
        self.select(None)?;
        self.e.set_low().map_err(Error::pin)?;
        set_a0(&mut self.rs, kind)?;
        self.select(Some(chip))?;
        let outcome = bytes.iter().try_for_each(|&byte| self.strobe(byte));
        outcome.and(self.select(None))
    }

    fn strobe(&mut self, byte: u8) -> Result<(), Error<P::Error>> {
        self.port.write(byte).map_err(Error::Bus)?;
        self.delay.delay_ns(HALF_CYCLE_NS);
        self.e.set_high().map_err(Error::pin)?;
        self.delay.delay_ns(HALF_CYCLE_NS);
        self.e.set_low().map_err(Error::pin)?;
        self.delay.delay_us(self.busy_us);
        Ok(())
    }

    fn command(&mut self, byte: u8) -> Result<(), Error<P::Error>> {
        let nibble = usize::from(byte & 15);
        match byte & 0xf0 {
            COLUMN_HIGH => self.column = self.column & 15 | nibble << 4,
            COLUMN_LOW => self.column = self.column & !15 | nibble,
            IDLE => {}
            _ => (0..2).try_for_each(|chip| self.send(chip, Kind::Command, &[byte]))?,
        }
        Ok(())
    }
}

impl<P: Port, CS1: OutputPin, CS2: OutputPin, RS: OutputPin, E: OutputPin, D: DelayNs> Bus
    for Ks0108<P, CS1, CS2, RS, E, D>
{
    type Error = P::Error;

    fn write(&mut self, kind: Kind, mut bytes: &[u8]) -> Result<(), Error<P::Error>> {
        if kind == Kind::Command {
            return bytes.iter().try_for_each(|&byte| self.command(byte));
        }
        while !bytes.is_empty() {
            let (chip, column) = (self.column / COLUMNS_PER_CHIP, self.column % COLUMNS_PER_CHIP);
            if chip > 1 {
                return Err(Error::Geometry);
            }
            let (now, later) = bytes.split_at(bytes.len().min(COLUMNS_PER_CHIP - column));
            self.send(chip, Kind::Command, &[SET_COLUMN | column as u8])?;
            self.send(chip, Kind::Data, now)?;
            (self.column, bytes) = (self.column + now.len(), later);
        }
        Ok(())
    }
}
