//! The SSD1306, SSD1309, SH1106 and SH1107. Only page addressing is modelled; data in any other
//! mode, or during a scroll, is a violation.

use super::{Paged, Part};
use crate::models::model::Outcome;

const PAGE_ADDRESSING: u8 = 2;

pub fn after_reset(part: Part) -> &'static [(&'static str, u8)] {
    match part {
        Part::Sh1106 => &[("contrast", 0x80), ("last row", 63), ("interleave", 1), ("pump", 1)],
        Part::Sh1107 => &[("contrast", 0x80), ("last row", 127), ("addressing", PAGE_ADDRESSING)],
        _ => &[
            ("contrast", 0x7f),
            ("last row", 63),
            ("interleave", 1),
            ("addressing", PAGE_ADDRESSING),
        ],
    }
}

pub fn arguments(part: Part, opcode: u8) -> usize {
    match (part, opcode) {
        (_, 0x81 | 0xa8 | 0xd3 | 0xd5 | 0xd9 | 0xda | 0xdb) => 1,
        (Part::Sh1106, 0xad) | (Part::Sh1107, 0xad | 0xdc) => 1,
        (Part::Ssd1306, 0x23 | 0x8d | 0xad | 0xd6) => 1,
        (Part::Sh1106 | Part::Sh1107, _) => 0,
        (_, 0x20) => 1,
        (_, 0x21 | 0x22 | 0xa3) => 2,
        (_, 0x29 | 0x2a) => 5,
        (_, 0x26 | 0x27) => 6,
        _ => 0,
    }
}

impl Paged {
    pub(super) fn oled_command(&mut self, command: &[u8]) -> Outcome {
        let (solomon, sh1107) = (self.part.is_solomon(), self.part == Part::Sh1107);
        let last_line = self.part.lines() as u8 - 1;
        match *command {
            [0x81, contrast] => self.set("contrast", contrast),
            [0xa8, row] if row & 63 >= 15 || !solomon => self.set("last row", row & last_line),
            [0xd3, rows] => self.set("row offset", rows & last_line),
            [0xd5, clock] => self.set("clock", clock),
            [0xd9, periods] => self.set("precharge", periods),
            [0xda, wiring] if !sh1107 => self.set("interleave", wiring >> 4 & 1),
            [0xdb, level] => self.set("deselect level", level),
            [0x8d, pump] => self.set("pump", pump >> 2 & 1),
            [0xad, current] if solomon && self.bonds.lacks_reference => {
                self.set("internal reference", current >> 4 & 1);
            }
            // With a resistor on the module, either reference works.
            [0xad, _] if solomon => {}
            [0xad, _] if self.is("display on") => {
                return Err("the converter was switched while the display was on".into());
            }
            // An SH1107's module makes its own voltage.
            [0xad, _] if sh1107 => {}
            [0xad, pump] => self.set("pump", pump & 1),
            [0x23, fade] => self.set("fade", fade >> 5 & 1),
            [0xd6, zoom] => self.set("zoom", zoom & 1),
            [0xdc, line] => self.set("start line", line & last_line),
            [opcode @ (0x20 | 0x21)] if sh1107 => {
                self.set("addressing", if opcode == 0x20 { PAGE_ADDRESSING } else { 1 });
            }
            [0x20, mode] => self.set("addressing", mode & 3),
            [opcode @ (0x2e | 0x2f)] if solomon => self.set("scrolling", opcode & 1),
            [opcode @ 0x30..=0x33] if self.part == Part::Sh1106 => {
                self.set("pump voltage", opcode & 3)
            }
            // Windows and scroll shapes matter only in the modes that are not modelled.
            [0x21 | 0x22 | 0xa3 | 0x26 | 0x27 | 0x29 | 0x2a, _, ..] | [0xe3] => {}
            _ => return self.undefined(command),
        }
        Ok(())
    }

    pub(super) fn check_oled_write(&self) -> Outcome {
        if self.part != Part::Sh1106 && self.get("addressing") != PAGE_ADDRESSING {
            Err("data was written outside page addressing mode".into())
        } else if self.is("scrolling") {
            Err("data was written during a scroll".into())
        } else {
            Ok(())
        }
    }

    /// The SSD1309's and SH1107's modules make their own voltage. A fade is taken to have run out.
    pub(super) fn is_oled_driven(&self) -> bool {
        (matches!(self.part, Part::Ssd1309 | Part::Sh1107) || self.is("pump")) && !self.is("fade")
    }
}
