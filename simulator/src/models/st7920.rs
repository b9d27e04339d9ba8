//! The ST7920 in serial mode, on 128x64 glass. Its text is modelled only as far as it spoils the
//! picture. The sources do not say what ends an address or a word that was left half sent; here any
//! other instruction does.

use monopage_core::Size;

use super::model::{Model, Noise, Outcome, Ram, Registers};
use crate::Picture;

const BYTE_NS: u64 = 72_000;
const CLEAR_NS: u64 = 1_600_000;

pub struct St7920 {
    registers: Registers,
    /// The 32 rows that are scanned. Words 8 to 15 of each are the lower half of the glass.
    ram: Ram,
    /// The row and the byte in it that data goes to, unless it goes to the text.
    address: Option<(usize, usize)>,
    /// The first of an address's two commands.
    vertical: Option<u8>,
    /// Since the last sync byte: whether data follows, and the high nibble of the next byte.
    frame: Option<(bool, Option<u8>)>,
    busy_until_ns: u64,
}

impl St7920 {
    pub fn new() -> Self {
        let (registers, ram) = (Registers::new(), Ram::new(32, 32));
        let mut chip =
            Self { registers, ram, address: None, vertical: None, frame: None, busy_until_ns: 0 };
        chip.pin_reset();
        chip
    }

    fn is(&self, register: &str) -> bool {
        self.registers[register] != 0
    }

    fn set(&mut self, register: &'static str, value: u8) {
        self.registers.insert(register, value);
    }

    fn is_showing(&self) -> bool {
        self.is("display on") && self.is("graphics")
    }

    fn command(&mut self, byte: u8) -> Outcome {
        let (vertical, was_showing) = (self.vertical.take(), self.is_showing());
        self.set("standby", 0);
        self.address = None;
        match (self.is("extended"), byte) {
            (_, 0x20..=0x3f) => self.set_function(byte),
            (false, 0x01) => self.registers.extend([("text", 0), ("counts up", 1)]),
            (false, 0x04..=0x07) => self.set("counts up", byte >> 1 & 1),
            (false, 0x08..=0x0f) => {
                self.registers.extend([("display on", byte >> 2 & 1), ("cursor", byte & 3)]);
            }
            // Home, shifts and addresses of the text.
            (false, 0x02..) => {}
            (true, 0x01) => self.set("standby", 1),
            (true, 0x02 | 0x03) => self.set("scroll address", byte & 1),
            (true, 0x40..=0x7f) if self.is("scroll address") => self.set("scroll", byte & 63),
            (true, 0x80..) => match vertical {
                None => self.vertical = Some(byte & 63),
                Some(row) => self.address = Some((row.into(), usize::from(byte & 15) * 2)),
            },
            _ => return Err(format!("{byte:02x} is not a command that the model knows")),
        }
        if self.is_showing() && !was_showing { self.ram.check_written() } else { Ok(()) }
    }

    /// Only one of its bits can change at a time. The last exists only in the extended set.
    fn set_function(&mut self, byte: u8) {
        let bits =
            [("8 bits", byte >> 4 & 1), ("extended", byte >> 2 & 1), ("graphics", byte >> 1 & 1)];
        let mut bits = bits.into_iter().take(if self.is("extended") { 3 } else { 2 });
        if let Some((name, value)) = bits.find(|(name, value)| self.registers[name] != *value) {
            self.set(name, value);
        }
    }

    fn write(&mut self, byte: u8) -> Outcome {
        let Some((row, column)) = self.address else {
            self.set("text", 1);
            return Err("data was written with no address in the picture".into());
        };
        let step = if column % 2 == 0 || self.is("counts up") { 1 } else { 29 };
        self.address = Some((row, (column + step) % 32));
        self.ram.write(row, column, byte)
    }
}

impl Model for St7920 {
    fn registers(&self) -> Registers {
        self.registers.clone()
    }

    fn picture(&self) -> Picture {
        let (on, graphics) = (self.is("display on") && !self.is("standby"), self.is("graphics"));
        let (has_text, scroll) = (self.is("text") || self.is("cursor"), self.registers["scroll"]);
        Picture::from_fn(Size::new(128, 64), |x, y| {
            let (x, y) = (x as usize, y as usize);
            let row = (y + usize::from(scroll)) % 32;
            let drawn = graphics && self.ram.is_set(row, y / 32 * 16 + x / 8, 7 - x % 8);
            on && drawn != (has_text && x < 8 && y < 16)
        })
    }

    fn pin_reset(&mut self) {
        let zero = ["display on", "cursor", "text", "extended", "graphics", "standby", "scroll"];
        self.registers = zero.map(|name| (name, 0)).into();
        self.registers.extend([("scroll address", 0), ("8 bits", 1), ("counts up", 1)]);
        (self.address, self.vertical) = (None, None);
    }

    fn receive(&mut self, is_data: bool, byte: u8, now_ns: u64) -> Outcome {
        if now_ns < self.busy_until_ns {
            return Err("a byte arrived while the controller was busy, and was lost".into());
        }
        let clears = !is_data && byte == 0x01 && !self.is("extended");
        self.busy_until_ns = now_ns + if clears { CLEAR_NS } else { BYTE_NS };
        if is_data { self.write(byte) } else { self.command(byte) }
    }

    fn receive_raw(&mut self, byte: u8, now_ns: u64) -> Outcome {
        match (byte, self.frame) {
            (0xf8 | 0xfa, _) => self.frame = Some((byte == 0xfa, None)),
            (_, Some((is_data, None))) if byte & 15 == 0 => {
                self.frame = Some((is_data, Some(byte)))
            }
            (_, Some((is_data, Some(high)))) if byte & 15 == 0 => {
                self.frame = Some((is_data, None));
                return self.receive(is_data, high | byte >> 4, now_ns);
            }
            _ => return Err(format!("{byte:02x} is neither a sync byte nor a nibble after one")),
        }
        Ok(())
    }

    fn inject(&mut self, commands: &[u8], _: u64) {
        commands.iter().for_each(|&byte| drop(self.command(byte)));
    }

    fn scramble_ram(&mut self, noise: &mut Noise) {
        self.ram.scramble(noise);
        self.set("text", 1);
    }

    fn begin_transfer(&mut self) {
        self.frame = None;
    }
}
