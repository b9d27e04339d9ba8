//! SPI and I2C. Their async forms pause before a transfer, in the middle of it and after it.

use embedded_hal::{i2c, spi};

use super::board::Wires;
use super::pins::pause;
use super::transfer::{BusFault, Transfer};
use super::wiring::{Line, Wiring};

/// A module's SPI device, blocking or async.
#[derive(Debug)]
pub struct Spi {
    wires: Wires,
    /// On 3-wire SPI, the bits of the word under way, behind a leading 1.
    word: u16,
}

impl Spi {
    pub(super) fn new(wires: Wires) -> Self {
        Self { wires, word: 1 }
    }

    fn start(&mut self, operations: &[spi::Operation<'_, u8>]) -> Vec<u8> {
        let (mut board, mut bytes) = (self.wires.board(), Vec::new());
        self.word = 1;
        match board.wiring {
            Wiring::ThreeWire | Wiring::RawSpi => board.open(Transfer::Serial(Vec::new())),
            _ => board.open_by_a0(),
        }
        for operation in operations {
            match operation {
                spi::Operation::Write(written) => bytes.extend_from_slice(written),
                spi::Operation::DelayNs(ns) => board.now_ns += u64::from(*ns),
                _ => board.violate("nothing can be read over SPI"),
            }
        }
        bytes
    }

    fn shift(&mut self, bytes: &[u8]) -> Result<(), BusFault> {
        let mut board = self.wires.board();
        for &byte in bytes {
            board.admit()?;
            board.record(byte);
            match board.wiring {
                Wiring::RawSpi => board.deliver_raw(byte),
                Wiring::ThreeWire => {
                    for bit in (0..8).rev() {
                        self.word = self.word << 1 | u16::from(byte >> bit & 1);
                        if self.word >> 9 == 1 {
                            let word = std::mem::replace(&mut self.word, 1);
                            board.deliver(word & 0x100 != 0, word as u8);
                        }
                    }
                }
                _ => {
                    let is_data = board.is_high(Line::A0);
                    board.deliver(is_data, byte);
                }
            }
        }
        Ok(())
    }
}

impl spi::ErrorType for Spi {
    type Error = BusFault;
}

impl spi::SpiDevice for Spi {
    fn transaction(&mut self, operations: &mut [spi::Operation<'_, u8>]) -> Result<(), BusFault> {
        let bytes = self.start(operations);
        self.shift(&bytes)?;
        self.wires.board().close()
    }
}

impl embedded_hal_async::spi::SpiDevice for Spi {
    async fn transaction(
        &mut self,
        operations: &mut [spi::Operation<'_, u8>],
    ) -> Result<(), BusFault> {
        // A pulse on chip select alone is no transfer.
        if operations.is_empty() {
            return Ok(());
        }
        pause().await;
        in_halves(&self.start(operations), |half| self.shift(half)).await?;
        self.wires.board().close()
    }
}

/// The I2C bus that a module is on, blocking or async. An OLED answers at `0x3c`, an ST7567 at
/// `0x3f`, and the RSCG12864B at 0 and 7 while it is not busy.
#[derive(Debug)]
pub struct I2c {
    wires: Wires,
    /// The control byte in force, if the next byte is not one.
    control: Option<u8>,
}

impl I2c {
    pub(super) fn new(wires: Wires) -> Self {
        Self { wires, control: None }
    }

    fn start(&mut self, address: u8, writes: &[i2c::Operation<'_>]) -> Result<Vec<u8>, BusFault> {
        let (mut board, mut bytes) = (self.wires.board(), Vec::new());
        self.control = None;
        board.open(Transfer::I2c(Vec::new()));
        board.admit()?;
        board.record(address);
        if !board.model.answers(address, board.now_ns) {
            return Err(BusFault::NoAcknowledge);
        }
        for operation in writes {
            match operation {
                i2c::Operation::Write(written) => bytes.extend_from_slice(written),
                i2c::Operation::Read(_) => board.violate("nothing can be read over I2C"),
            }
        }
        Ok(bytes)
    }

    fn shift(&mut self, bytes: &[u8]) -> Result<(), BusFault> {
        let mut board = self.wires.board();
        for &byte in bytes {
            board.admit()?;
            board.record(byte);
            if board.wiring == Wiring::RawI2c {
                board.deliver_raw(byte);
                continue;
            }
            self.control = match self.control {
                None if byte & 0x3f != 0 => {
                    board.report(Err(format!("{byte:02x} is not an I2C control byte")));
                    Some(byte)
                }
                None => Some(byte),
                Some(control) => {
                    board.deliver(control & 0x40 != 0, byte);
                    // With bit 7 set, a control byte covers one byte only.
                    (control & 0x80 == 0).then_some(control)
                }
            };
        }
        Ok(())
    }
}

impl i2c::ErrorType for I2c {
    type Error = BusFault;
}

impl i2c::I2c for I2c {
    fn transaction(
        &mut self,
        address: u8,
        operations: &mut [i2c::Operation<'_>],
    ) -> Result<(), BusFault> {
        let bytes = self.start(address, operations)?;
        self.shift(&bytes)?;
        self.wires.board().close()
    }
}

impl embedded_hal_async::i2c::I2c for I2c {
    async fn transaction(
        &mut self,
        address: u8,
        operations: &mut [i2c::Operation<'_>],
    ) -> Result<(), BusFault> {
        pause().await;
        in_halves(&self.start(address, operations)?, |half| self.shift(half)).await?;
        self.wires.board().close()
    }
}

async fn in_halves(
    bytes: &[u8],
    mut shift: impl FnMut(&[u8]) -> Result<(), BusFault>,
) -> Result<(), BusFault> {
    for half in bytes.chunks(bytes.len().div_ceil(2).max(1)) {
        shift(half)?;
        pause().await;
    }
    Ok(())
}
