use std::collections::BTreeMap;
use std::fmt;
use std::time::Duration;

use super::board::Wires;
use super::catalog::{self, UnknownPanel};
use super::model::{Model, Noise};
use super::parallel::Port;
use super::pins::{Busy, Delay, Pin};
use super::serial::{I2c, Spi};
use super::transfer::Transfer;
use super::wiring::{Line, Wiring};
use crate::Picture;

/// A model of a display module: controller, glass and connector. Clones are the same module.
#[derive(Clone)]
pub struct Module(pub(super) Wires);

impl Module {
    /// The module of one of [`Rig::names`](super::Rig::names), just powered up: its registers are
    /// reset and its RAM is noise.
    ///
    /// # Errors
    ///
    /// No panel has this name.
    pub fn new(name: &str) -> Result<Self, UnknownPanel> {
        let entry = catalog::find(name)?;
        Ok(Self::of(entry.build.model(), entry.wiring))
    }

    pub(super) fn of(model: Box<dyn Model>, wiring: Wiring) -> Self {
        Self(Wires::new(model, wiring))
    }

    /// Its SPI device.
    pub fn spi(&self) -> Spi {
        Spi::new(self.0.clone())
    }

    /// Its I2C bus.
    pub fn i2c(&self) -> I2c {
        I2c::new(self.0.clone())
    }

    /// Its parallel data lines.
    pub fn port(&self) -> Port {
        Port(self.0.clone())
    }

    /// A pin that reads its BUSY output.
    pub fn busy(&self) -> Busy {
        Busy(self.0.clone())
    }

    /// A pin that drives one of its control inputs.
    pub fn pin(&self, line: Line) -> Pin {
        Pin(self.0.clone(), line)
    }

    /// A delay that moves its clock.
    pub fn delay(&self) -> Delay {
        Delay(self.0.clone())
    }

    /// What the eye sees. Contrast does not change it.
    pub fn glass(&self) -> Picture {
        self.0.board().model.picture()
    }

    /// The controller's settings by name, such as `contrast`, `ratio` and `display on`.
    pub fn registers(&self) -> BTreeMap<&'static str, u8> {
        self.0.board().model.registers()
    }

    /// The time that its delays have spent since power-on.
    pub fn elapsed(&self) -> Duration {
        Duration::from_nanos(self.0.board().now_ns)
    }

    /// The bus traffic since power-on or the last call.
    pub fn take_trace(&self) -> Vec<Transfer> {
        std::mem::take(&mut self.0.board().trace)
    }

    /// Each way in which the datasheet was broken since power-on.
    pub fn violations(&self) -> Vec<String> {
        self.0.board().violations.clone()
    }

    /// Makes the `n`-th transfer from now, counted from 0, fail after `bytes` of it have arrived.
    pub fn fail_transfer(&self, n: usize, bytes: usize) {
        self.0.board().fault = Some((n, bytes));
    }

    /// Has the controller take `bytes` as commands, as interference would: they are not traced and
    /// break no rule.
    pub fn inject(&self, bytes: &[u8]) {
        let board = &mut *self.0.board();
        board.model.inject(bytes, board.now_ns);
    }

    /// Fills the RAM with seeded junk.
    pub fn scramble_ram(&self, seed: u64) {
        self.0.board().model.scramble_ram(&mut Noise(seed));
    }

    /// Puts seeded junk in the settings, as a restart of the microcontroller alone may find them.
    pub fn scramble_registers(&self, seed: u64) {
        self.0.board().model.scramble_registers(&mut Noise(seed));
    }
}

impl fmt::Debug for Module {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut module = f.debug_struct("Module");
        module.field("registers", &self.registers()).field("glass", &self.glass());
        module.finish_non_exhaustive()
    }
}
