//! The wires between a [`Panel`](crate::Panel) and its controller.

mod i2c;
#[cfg(feature = "display-interface")]
mod interface;
mod ks0108;
mod parallel;
mod pins;
mod spi;
mod three_wire;

use embedded_hal::digital::OutputPin;

use crate::Error;

pub use i2c::I2c;
pub(crate) use i2c::checked_address;
#[cfg(feature = "display-interface")]
pub use interface::Interface;
pub use ks0108::Ks0108;
pub use parallel::{Parallel, Port, ReadPort};
pub use pins::{InvertedPin, NoPin};
pub use spi::Spi;
pub use three_wire::ThreeWire;

/// What the bytes of a transfer are. It is the level of the A0 (D/C) line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// Commands and their arguments: A0 low.
    Command,
    /// Display RAM: A0 high.
    Data,
}

/// Carries bytes to a controller.
///
/// # For users
///
/// Hand one of this module's types to [`Panel::new`](crate::Panel::new).
///
/// # For implementers
///
/// Other devices may use the wires between two calls, so set every line each time, and return only
/// when the last byte has left. A failed call may have sent any number of its bytes.
pub trait Bus {
    /// The error of the peripheral underneath.
    type Error;

    /// The bytes that a transfer costs on top of its contents.
    const OVERHEAD: usize = 0;

    /// Sends `bytes`, never none, as one transfer.
    fn write(&mut self, kind: Kind, bytes: &[u8]) -> Result<(), Error<Self::Error>>;
}

/// A bus that can also read from the controller.
pub trait ReadBus: Bus {
    /// Fills `bytes` in one transfer: with status for [`Kind::Command`], or else with RAM.
    fn read(&mut self, kind: Kind, bytes: &mut [u8]) -> Result<(), Error<Self::Error>>;
}

/// The async twin of [`Bus`]. A call that is dropped counts as failed.
#[expect(async_fn_in_trait, reason = "embedded executors do not need `Send` futures")]
pub trait AsyncBus {
    /// The error of the peripheral underneath.
    type Error;

    /// See [`Bus::OVERHEAD`].
    const OVERHEAD: usize = 0;

    /// See [`Bus::write`].
    async fn write(&mut self, kind: Kind, bytes: &[u8]) -> Result<(), Error<Self::Error>>;

    /// Ends whatever a dropped `write` left running, and moves no other line until then. A
    /// [`Panel`](crate::Panel) calls it before the next `write`.
    async fn settle(&mut self) -> Result<(), Error<Self::Error>> {
        Ok(())
    }
}

fn set_a0<E>(pin: &mut impl OutputPin, kind: Kind) -> Result<(), Error<E>> {
    pin.set_state((kind == Kind::Data).into()).map_err(Error::pin)
}
