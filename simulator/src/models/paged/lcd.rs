//! The ST7565R, and where the ST7567 and the UC1701 are known to differ from it.

use super::{Paged, Part};
use crate::models::model::Outcome;

pub const AFTER_RESET: &[(&str, u8)] = &[
    ("bias", 0),
    ("power", 0),
    ("ratio", 4),
    ("contrast", 32),
    ("booster", 0),
    ("indicator", 0),
    ("test mode", 0),
];

const MAX_DRIVE_VOLTS: f32 = 12.0;

pub fn arguments(part: Part, opcode: u8) -> usize {
    match opcode {
        0x81 | 0xf8 => 1,
        0xac | 0xad if part != Part::St7567 => 1,
        _ => 0,
    }
}

impl Paged {
    pub(super) fn lcd_command(&mut self, command: &[u8]) -> Outcome {
        match *command {
            [opcode @ 0x20..=0x27] => self.set("ratio", opcode & 7),
            [opcode @ 0x28..=0x2f] => self.set("power", opcode & 7),
            [0x81, volume] => self.set("contrast", volume & 63),
            [opcode @ (0xa2 | 0xa3)] => self.set("bias", opcode & 1),
            [0xac, _] => self.set("indicator", 0),
            [0xad, mode] => self.set("indicator", mode & 3),
            [0xe2] => self.soft_reset(),
            [0xe3] => self.set("test mode", 0),
            [0xf8, level] if self.part != Part::St7565r => self.set("booster", level & 1),
            [0xf8, level] if level & 3 != 2 => self.set("booster", level & 3),
            [opcode @ 0xf0..=0xff] => {
                self.set("test mode", 1);
                return Err(format!("{opcode:02x} is a factory test command"));
            }
            _ => return self.undefined(command),
        }
        Ok(())
    }

    /// Unlike the pin, it leaves the display mode, the segment direction, bias and power alone.
    fn soft_reset(&mut self) {
        self.registers.extend([("start line", 0), ("commons", 0), ("ratio", 4), ("contrast", 32)]);
        self.registers.extend([("indicator", 0), ("test mode", 0)]);
        (self.page, self.modifying_from) = (0, None);
        self.move_to(0);
    }

    /// Busy, segments normal, display off and resetting, from bit 7 down.
    pub(super) fn status(&self, in_reset: bool) -> u8 {
        let bits = [in_reset, !self.is("segments"), !self.is("display on"), in_reset];
        bits.into_iter().fold(0, |status, bit| status << 1 | u8::from(bit)) << 4
    }

    /// A read returns what the one before it fetched, which is why the first is a dummy.
    pub(super) fn read_ram(&mut self) -> u8 {
        let cell = self.ram.0.get(self.page).and_then(|page| page.get(self.column));
        let fetched = cell.map_or(0xff, |cell| cell.byte);
        if self.modifying_from.is_none() {
            self.advance();
        }
        std::mem::replace(&mut self.bus_holder, fetched)
    }

    /// These modules have no outside supply, so they need booster, regulator and follower.
    pub(super) fn is_lcd_driven(&self) -> bool {
        self.get("power") == 7 && !self.is("test mode")
    }

    pub(super) fn check_drive_voltage(&self) -> Outcome {
        let gain = 3.0 + 0.5 * f32::from(self.get("ratio"));
        let volts = gain * 2.1 * (1.0 - f32::from(63 - self.get("contrast")) / 162.0);
        if self.is_lcd_driven() && volts > MAX_DRIVE_VOLTS {
            return Err(format!("the glass is driven at {volts:.2} V, above {MAX_DRIVE_VOLTS} V"));
        }
        Ok(())
    }
}
