//! What a model of a controller does, whichever wires lead to it.

use std::any::Any;
use std::collections::BTreeMap;

use crate::Picture;

/// A controller's settings by name.
pub type Registers = BTreeMap<&'static str, u8>;

/// The error is the way in which the datasheet was broken.
pub type Outcome = Result<(), String>;

pub const SHOWS_NOISE: &str = "the display was switched on while visible RAM held power-up noise";

/// Seeded junk for RAM and registers.
pub struct Noise(pub u64);

impl Noise {
    pub fn byte(&mut self) -> u8 {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (self.0 >> 56) as u8
    }
}

/// A byte of RAM.
#[derive(Clone, Copy)]
pub struct Cell {
    pub byte: u8,
    /// Nothing was written here since power-up.
    pub is_noise: bool,
}

/// A controller's RAM, in rows of bytes.
pub struct Ram(pub Vec<Vec<Cell>>);

impl Ram {
    /// As it is after power-up.
    pub fn new(rows: usize, columns: usize) -> Self {
        let mut noise = Noise(1);
        let mut cell = |_| Cell { byte: noise.byte(), is_noise: true };
        Self((0..rows).map(|_| (0..columns).map(&mut cell).collect()).collect())
    }

    pub fn write(&mut self, row: usize, column: usize, byte: u8) -> Outcome {
        let cell = self.0.get_mut(row).and_then(|cells| cells.get_mut(column));
        let outside = || format!("data was written outside the RAM: page {row}, column {column}");
        *cell.ok_or_else(outside)? = Cell { byte, is_noise: false };
        Ok(())
    }

    pub fn is_set(&self, row: usize, column: usize, bit: usize) -> bool {
        self.0[row][column].byte >> bit & 1 == 1
    }

    /// For a display that is being switched on, and shows all of this RAM.
    pub fn check_written(&self) -> Outcome {
        let has_noise = self.0.iter().flatten().any(|cell| cell.is_noise);
        if has_noise { Err(SHOWS_NOISE.into()) } else { Ok(()) }
    }

    pub fn scramble(&mut self, noise: &mut Noise) {
        self.0.iter_mut().flatten().for_each(|cell| cell.byte = noise.byte());
    }
}

pub trait Model: Any {
    fn registers(&self) -> Registers;

    fn picture(&self) -> Picture;

    fn pin_reset(&mut self);

    /// Takes a byte that the bus marked as data or as a command.
    fn receive(&mut self, is_data: bool, byte: u8, now_ns: u64) -> Outcome;

    /// Takes a byte of a protocol of its own.
    fn receive_raw(&mut self, _byte: u8, _now_ns: u64) -> Outcome {
        Err("the module has no protocol of its own".into())
    }

    /// Takes commands from interference, which keeps to no timing.
    fn inject(&mut self, commands: &[u8], now_ns: u64);

    fn scramble_ram(&mut self, noise: &mut Noise);

    /// Leaves the chip as other firmware might have.
    fn scramble_registers(&mut self, noise: &mut Noise) {
        self.inject(&(0..1_000).map(|_| noise.byte()).collect::<Vec<_>>(), 0);
    }

    fn begin_transfer(&mut self) {}

    /// Checks what must hold between transfers.
    fn end_transfer(&mut self, _now_ns: u64) -> Outcome {
        Ok(())
    }

    /// Whether it acknowledges this I2C address.
    fn answers(&self, _address: u8, _now_ns: u64) -> bool {
        false
    }

    /// The level of its BUSY output.
    fn signals_busy(&self, _now_ns: u64) -> bool {
        false
    }

    /// What it puts on the data lines in a read cycle.
    fn read(&mut self, _is_data: bool, _in_reset: bool) -> Option<u8> {
        None
    }

    /// On a module of two chips, says which of them the next byte is for.
    fn select(&mut self, _chips: [bool; 2]) {}
}
