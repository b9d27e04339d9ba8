//! The parallel interfaces, edge by edge.

use super::Board;
use crate::models::transfer::{BusFault, Transfer};
use crate::models::wiring::{Line, Wiring};

#[derive(Default)]
pub struct DataLines {
    pub from_host: Option<u8>,
    pub from_chip: Option<u8>,
    strobe_edge_ns: Option<u64>,
    /// A transfer has begun since the chip was selected.
    is_open: bool,
}

impl Board {
    /// Whether the first chip is selected, and whether the second is.
    fn selected(&self) -> [bool; 2] {
        match self.wiring {
            Wiring::TwoChips => {
                [Line::ChipSelect, Line::SecondChipSelect].map(|line| self.is_high(line))
            }
            _ => [!self.is_high(Line::ChipSelect), false],
        }
    }

    fn is_selected(&self) -> bool {
        self.selected().contains(&true)
    }

    pub fn admit_cycle(&mut self, reading: bool) -> Result<(), BusFault> {
        if !self.is_selected() {
            return Ok(());
        }
        if !std::mem::replace(&mut self.data.is_open, true) {
            self.trace_chip();
            if reading { self.open(Transfer::Read(Vec::new())) } else { self.open_by_a0() }
        }
        self.admit()
    }

    /// On a module of two chips, notes a change of the one that is written to.
    fn trace_chip(&mut self) {
        let chip = Transfer::Chip(if self.selected()[0] { 1 } else { 2 });
        let last = self.trace.iter().rfind(|transfer| matches!(transfer, Transfer::Chip(_)));
        if self.wiring == Wiring::TwoChips && last != Some(&chip) {
            self.trace.push(chip);
        }
    }

    pub fn check_strobe_time(&mut self) {
        // The KS0108's shortest, and the ST7565R's at a supply of 2.7 V.
        let shortest = if self.wiring == Wiring::TwoChips { 450 } else { 220 };
        if self.data.strobe_edge_ns.is_some_and(|edge| self.now_ns - edge < shortest) {
            self.violate(&format!("a strobe was high or low for less than {shortest} ns"));
        }
    }

    /// Whether a write strobe is active, and whether a read strobe is.
    pub(super) fn strobes(&self) -> (bool, bool) {
        let (write, read) = (self.is_high(Line::Write), self.is_high(Line::Read));
        match self.wiring {
            _ if !self.is_selected() => (false, false),
            Wiring::I8080 => (!write, !read),
            Wiring::M6800 => (read && !write, read && write),
            Wiring::TwoChips => (read, false),
            _ => (false, false),
        }
    }

    /// Acts on a change of a control line, given the strobes before it.
    pub(super) fn follow_strobes(&mut self, before: (bool, bool)) {
        let (writing, reading) = self.strobes();
        if before != (writing, reading) {
            self.check_strobe_time();
            self.data.strobe_edge_ns = Some(self.now_ns);
        }
        if before.0 && !writing {
            self.latch();
        }
        if before.1 != reading {
            self.data.from_chip = if reading { self.answer() } else { None };
        }
        if !self.is_selected() && std::mem::take(&mut self.data.is_open) {
            // A pin cannot report a fault. The port has, if the transfer was long enough.
            let _ = self.close();
        }
    }

    fn latch(&mut self) {
        let Some(byte) = self.data.from_host else {
            return self.violate("a byte was latched from floating data lines");
        };
        self.record(byte);
        let chips = self.selected();
        self.model.select(chips);
        self.deliver(self.is_high(Line::A0), byte);
    }

    fn answer(&mut self) -> Option<u8> {
        if self.data.from_host.is_some() {
            self.violate("the host and the controller both drove the data lines");
        }
        let (is_data, in_reset) = (self.is_high(Line::A0), !self.is_high(Line::Reset));
        self.model.read(is_data, in_reset)
    }
}
