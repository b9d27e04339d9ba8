//! Where the UC1609 differs from the ST7565R. Only the commands that public drivers use are known.

use super::Paged;
use crate::models::model::Outcome;

pub const AFTER_RESET: &[(&str, u8)] =
    &[("contrast", 0x49), ("last row", 63), ("power", 6), ("bias", 3), ("addressing", 1)];

pub fn arguments(opcode: u8) -> usize {
    usize::from(matches!(opcode, 0x81 | 0xf1))
}

impl Paged {
    pub(super) fn uc1609_command(&mut self, command: &[u8]) -> Outcome {
        match *command {
            [opcode @ 0x28..=0x2f] => self.set("power", opcode & 7),
            [0x81, contrast] => self.set("contrast", contrast),
            [opcode @ 0x88..=0x8f] => self.set("addressing", opcode & 7),
            [opcode @ 0xa0..=0xa3] => self.set("frame rate", opcode & 3),
            [opcode @ 0xc0..=0xc7] => {
                self.registers
                    .extend([("segments", opcode >> 1 & 1), ("commons", opcode >> 2 & 1)]);
            }
            [opcode @ 0xe8..=0xeb] => self.set("bias", opcode & 3),
            [0xf1, row] => self.set("last row", row & 63),
            _ => return self.undefined(command),
        }
        Ok(())
    }

    pub(super) fn check_uc1609_write(&self) -> Outcome {
        if self.get("addressing") & 2 != 0 {
            return Err("data was written while the page advanced before the column".into());
        }
        Ok(())
    }

    /// The module has no outside supply, so it needs the charge pump.
    pub(super) fn is_uc1609_driven(&self) -> bool {
        self.get("power") & 4 != 0
    }
}
