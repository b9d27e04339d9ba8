//! The PCD8544, with its two instruction sets.

use monopage_core::Size;

use super::model::{Model, Noise, Outcome, Ram, Registers};
use crate::Picture;

const COLUMNS: usize = 84;
const PAGES: usize = 6;
const MAX_DRIVE_VOLTS: f32 = 8.5;

pub struct Pcd8544 {
    registers: Registers,
    ram: Ram,
    page: usize,
    column: usize,
}

impl Pcd8544 {
    pub fn new() -> Self {
        let ram = Ram::new(PAGES, COLUMNS);
        let mut chip = Self { registers: Registers::new(), ram, page: 0, column: 0 };
        chip.pin_reset();
        chip
    }

    fn is(&self, register: &str) -> bool {
        self.registers[register] != 0
    }

    fn is_driven(&self) -> bool {
        !self.is("power down")
    }

    fn command(&mut self, byte: u8) -> Outcome {
        let was_showing = self.is_driven() && self.is("display on");
        let bit = |number: u8| byte >> number & 1;
        match (self.is("extended"), byte) {
            (_, 0x00) => {}
            (_, 0x20..=0x27) => self.registers.extend([
                ("power down", bit(2)),
                ("vertical", bit(1)),
                ("extended", bit(0)),
            ]),
            (false, 0x08 | 0x09 | 0x0c | 0x0d) => {
                self.registers.extend([("display on", bit(2)), ("inverse", bit(0))]);
            }
            (false, 0x40..=0x47) => self.page = usize::from(byte & 7),
            (false, 0x80..) => self.column = usize::from(byte & 127),
            (true, 0x04..=0x07) => self.registers.extend([("temperature", byte & 3)]),
            (true, 0x10..=0x17) => self.registers.extend([("bias", byte & 7)]),
            (true, 0x80..) => self.registers.extend([("contrast", byte & 127)]),
            _ => {
                return Err(format!("{byte:02x} is not a command of the instruction set in force"));
            }
        }
        let is_showing = self.is_driven() && self.is("display on");
        if is_showing && !was_showing { self.ram.check_written() } else { Ok(()) }
    }

    fn write(&mut self, byte: u8) -> Outcome {
        self.ram.write(self.page, self.column, byte)?;
        let (column, page) = ((self.column + 1) % COLUMNS, (self.page + 1) % PAGES);
        (self.column, self.page) = match self.is("vertical") {
            true => (if page == 0 { column } else { self.column }, page),
            false => (column, if column == 0 { page } else { self.page }),
        };
        Ok(())
    }
}

impl Model for Pcd8544 {
    fn registers(&self) -> Registers {
        self.registers.clone()
    }

    /// With the display off, the inverse bit lights every dot.
    fn picture(&self) -> Picture {
        Picture::from_fn(Size::new(COLUMNS as u32, PAGES as u32 * 8), |x, y| {
            let is_set = self.ram.is_set(y as usize / 8, x as usize, y as usize % 8);
            self.is_driven() && (self.is("display on") && is_set) != self.is("inverse")
        })
    }

    fn pin_reset(&mut self) {
        let zero =
            ["vertical", "extended", "display on", "inverse", "temperature", "bias", "contrast"];
        self.registers =
            zero.map(|name| (name, 0)).into_iter().chain([("power down", 1)]).collect();
        (self.page, self.column) = (0, 0);
    }

    fn receive(&mut self, is_data: bool, byte: u8, _: u64) -> Outcome {
        if is_data { self.write(byte) } else { self.command(byte) }
    }

    fn inject(&mut self, commands: &[u8], _: u64) {
        commands.iter().for_each(|&byte| drop(self.command(byte)));
    }

    fn scramble_ram(&mut self, noise: &mut Noise) {
        self.ram.scramble(noise);
    }

    fn end_transfer(&mut self, _: u64) -> Outcome {
        let volts = 3.06 + 0.06 * f32::from(self.registers["contrast"]);
        if self.is_driven() && volts > MAX_DRIVE_VOLTS {
            return Err(format!("the glass is driven at {volts:.2} V, above {MAX_DRIVE_VOLTS} V"));
        }
        Ok(())
    }
}
