//! The ST7565R and the controllers that descend from it: their RAM, their scan and the commands
//! that they have in common.

mod lcd;
mod oled;
mod part;
mod scan;
mod uc1609;

pub use part::Part;

use super::glass::Bonds;
use super::model::{Model, Noise, Outcome, Ram, Registers};
use crate::Picture;

pub struct Paged {
    part: Part,
    registers: Registers,
    bonds: Bonds,
    ram: Ram,
    page: usize,
    column: usize,
    /// The last column was written, and the counter could not move on.
    at_end: bool,
    /// The column at which read-modify-write began.
    modifying_from: Option<usize>,
    /// A command that still waits for an argument.
    partial: Vec<u8>,
    /// What the next RAM read returns: the byte that was last on the inner bus.
    bus_holder: u8,
}

impl Paged {
    pub fn new(part: Part, bonds: Bonds) -> Self {
        let mut chip = Self {
            part,
            registers: Registers::new(),
            bonds,
            ram: Ram::new(part.lines() / 8 + usize::from(part.is_st7565()), part.columns()),
            page: 0,
            column: 0,
            at_end: false,
            modifying_from: None,
            partial: Vec::new(),
            bus_holder: 0,
        };
        chip.pin_reset();
        chip
    }

    fn get(&self, register: &str) -> u8 {
        self.registers.get(register).copied().unwrap_or(0)
    }

    fn is(&self, register: &str) -> bool {
        self.get(register) != 0
    }

    fn set(&mut self, register: &'static str, value: u8) {
        self.registers.insert(register, value);
    }

    fn command(&mut self, byte: u8) -> Outcome {
        self.partial.push(byte);
        let arguments = match self.part {
            Part::Uc1609 => uc1609::arguments(self.partial[0]),
            part if part.is_st7565() => lcd::arguments(part, self.partial[0]),
            part => oled::arguments(part, self.partial[0]),
        };
        if self.partial.len() <= arguments {
            return Ok(());
        }
        let command = std::mem::take(&mut self.partial);
        match command[0] {
            0x00..=0x0f => self.move_to(self.column & 0xf0 | usize::from(byte)),
            0x10..=0x1f => self.move_to(self.column & 0x0f | usize::from(byte & 15) << 4),
            0x40..=0x7f if self.part != Part::Sh1107 => self.set("start line", byte & 63),
            0xa4 | 0xa5 => self.set("all dots", byte & 1),
            0xa6 | 0xa7 => self.set("inverse", byte & 1),
            0xae => self.set("display on", 0),
            0xaf => return self.switch_on(),
            0xb0..=0xbf => self.page = usize::from(byte & 15),
            _ if self.part == Part::Uc1609 => return self.uc1609_command(&command),
            0xa0 | 0xa1 => self.set("segments", byte & 1),
            0xc0..=0xcf => self.set("commons", byte >> 3 & 1),
            0xe0 if !self.part.is_solomon() => self.modifying_from = Some(self.column),
            0xee if !self.part.is_solomon() => {
                let column = self.modifying_from.take().unwrap_or(self.column);
                self.move_to(column);
            }
            _ if self.part.is_st7565() => return self.lcd_command(&command),
            _ => return self.oled_command(&command),
        }
        Ok(())
    }

    fn move_to(&mut self, column: usize) {
        (self.column, self.at_end) = (column, false);
    }

    fn undefined(&self, command: &[u8]) -> Outcome {
        Err(format!("{command:02x?} is not a command of the {:?}", self.part))
    }

    /// Where in the RAM a column address leads.
    fn stored_at(&self, column: usize) -> usize {
        let turned = self.part.turns_as_it_stores() && self.is("segments");
        let from_end = (self.part.columns() - 1).checked_sub(column);
        from_end.filter(|_| turned).unwrap_or(column)
    }

    fn write(&mut self, byte: u8) -> Outcome {
        if let Some(opcode) = self.partial.first() {
            return Err(format!("data arrived while {opcode:02x} waited for an argument"));
        }
        let byte = if self.part.is_st7565() && self.page == 8 { byte & 1 } else { byte };
        self.ram.write(self.page, self.stored_at(self.column), byte)?;
        self.bus_holder = byte;
        if self.at_end {
            return Err("data ran past the last column".into());
        }
        self.advance();
        match self.part {
            Part::Uc1609 => self.check_uc1609_write(),
            part if part.is_st7565() => Ok(()),
            _ => self.check_oled_write(),
        }
    }

    fn advance(&mut self) {
        self.at_end |= self.column + 1 >= self.part.columns();
        if !self.is_stuck_at_end() {
            self.column = (self.column + 1) % self.part.columns();
        }
    }

    /// On some chips the column goes round after the last, and on the others it stops.
    fn is_stuck_at_end(&self) -> bool {
        self.at_end && !self.part.is_solomon() && self.part != Part::St7567
    }
}

impl Model for Paged {
    fn registers(&self) -> Registers {
        self.registers.clone()
    }

    fn picture(&self) -> Picture {
        self.glass()
    }

    fn pin_reset(&mut self) {
        let common = ["display on", "all dots", "inverse", "segments", "commons", "start line"];
        self.registers = common.into_iter().map(|name| (name, 0)).collect();
        self.registers.extend(match self.part {
            Part::Uc1609 => uc1609::AFTER_RESET.iter().copied(),
            part if part.is_st7565() => lcd::AFTER_RESET.iter().copied(),
            part => oled::after_reset(part).iter().copied(),
        });
        (self.page, self.column, self.at_end, self.modifying_from) = (0, 0, false, None);
        self.partial.clear();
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

    /// That firmware may have stopped in the middle of a command.
    fn scramble_registers(&mut self, noise: &mut Noise) {
        (0..1_000).for_each(|_| drop(self.command(noise.byte())));
        self.partial = if noise.byte() & 1 == 1 { vec![0x81] } else { Vec::new() };
    }

    fn end_transfer(&mut self, _: u64) -> Outcome {
        match self.partial.first() {
            Some(opcode) => Err(format!("a transfer ended between {opcode:02x} and its argument")),
            None if self.part.is_st7565() => self.check_drive_voltage(),
            None => Ok(()),
        }
    }

    fn answers(&self, address: u8, _: u64) -> bool {
        match self.part {
            Part::St7567 => address == 0x3f,
            Part::St7565r | Part::Uc1701 | Part::Uc1609 => false,
            _ => address == 0x3c,
        }
    }

    fn read(&mut self, is_data: bool, in_reset: bool) -> Option<u8> {
        Some(if is_data { self.read_ram() } else { self.status(in_reset) })
    }
}
