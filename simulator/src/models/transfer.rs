use std::fmt;

use embedded_hal::{i2c, spi};

/// One transfer on a bus. It prints as a line of `--trace`, such as `C b0 10 00`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Transfer {
    /// `C`: bytes written with A0 low.
    Commands(Vec<u8>),
    /// `D`: bytes written with A0 high.
    Data(Vec<u8>),
    /// `I`: an I2C write, starting with its 7-bit address.
    I2c(Vec<u8>),
    /// `R`: bytes read on a parallel bus.
    Read(Vec<u8>),
    /// `S`: bytes on an SPI bus with no A0 line, as they are on the wire.
    Serial(Vec<u8>),
    /// `CS1`, `CS2`: the chip of a KS0108 module that the following transfers go to. It has no
    /// bytes.
    Chip(u8),
}

impl Transfer {
    /// The bytes on the wire, an I2C address included.
    pub fn bytes(&self) -> &[u8] {
        use Transfer::{Chip, Commands, Data, I2c, Read, Serial};
        match self {
            Commands(bytes) | Data(bytes) | I2c(bytes) | Read(bytes) | Serial(bytes) => bytes,
            Chip(_) => &[],
        }
    }

    pub(crate) fn bus_bytes(&self) -> usize {
        self.bytes().len()
    }

    pub(super) fn push(&mut self, byte: u8) {
        use Transfer::{Commands, Data, I2c, Read, Serial};
        if let Commands(bytes) | Data(bytes) | I2c(bytes) | Read(bytes) | Serial(bytes) = self {
            bytes.push(byte);
        }
    }
}

impl fmt::Display for Transfer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Commands(_) => "C",
            Self::Data(_) => "D",
            Self::I2c(_) => "I",
            Self::Read(_) => "R",
            Self::Serial(_) => "S",
            Self::Chip(number) => return write!(f, "CS{number}"),
        })?;
        self.bytes().iter().try_for_each(|byte| write!(f, " {byte:02x}"))
    }
}

/// The error of a modelled bus.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum BusFault {
    /// A test asked for this transfer to fail.
    Injected,
    /// Nothing acknowledged the I2C address.
    NoAcknowledge,
}

impl fmt::Display for BusFault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Injected => "the transfer was made to fail",
            Self::NoAcknowledge => "nothing acknowledged the I2C address",
        })
    }
}

impl std::error::Error for BusFault {}

impl spi::Error for BusFault {
    fn kind(&self) -> spi::ErrorKind {
        spi::ErrorKind::Other
    }
}

impl i2c::Error for BusFault {
    fn kind(&self) -> i2c::ErrorKind {
        match self {
            Self::Injected => i2c::ErrorKind::Other,
            Self::NoAcknowledge => i2c::ErrorKind::NoAcknowledge(i2c::NoAcknowledgeSource::Address),
        }
    }
}
