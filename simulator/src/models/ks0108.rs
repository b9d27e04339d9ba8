//! Two KS0108s side by side, on the slowest clock that they allow.

use monopage_core::Size;

use super::model::{Model, Noise, Outcome, Ram, Registers};
use crate::Picture;

/// Three cycles of 50 kHz.
const BUSY_NS: u64 = 60_000;

pub struct Ks0108 {
    halves: [Half; 2],
    selected: [bool; 2],
}

struct Half {
    ram: Ram,
    is_on: bool,
    start_line: u8,
    page: usize,
    column: usize,
    busy_until_ns: u64,
}

impl Half {
    fn new() -> Self {
        let ram = Ram::new(8, 64);
        Self { ram, is_on: false, start_line: 0, page: 0, column: 0, busy_until_ns: 0 }
    }

    fn command(&mut self, byte: u8) -> Outcome {
        match byte {
            0x3e => self.is_on = false,
            0x3f if std::mem::replace(&mut self.is_on, true) => {}
            0x3f => return self.ram.check_written(),
            0x40..=0x7f => self.column = usize::from(byte & 63),
            0xb8..=0xbf => self.page = usize::from(byte & 7),
            0xc0.. => self.start_line = byte & 63,
            _ => return Err(format!("{byte:02x} is not a command of the KS0108")),
        }
        Ok(())
    }

    fn receive(&mut self, is_data: bool, byte: u8, now_ns: u64) -> Outcome {
        if now_ns < self.busy_until_ns {
            return Err("a byte arrived while the controller was busy, and was lost".into());
        }
        self.busy_until_ns = now_ns + BUSY_NS;
        if !is_data {
            return self.command(byte);
        }
        let column = self.column;
        self.column = (column + 1) % 64;
        self.ram.write(self.page, column, byte)
    }
}

impl Ks0108 {
    pub fn new() -> Self {
        Self { halves: [Half::new(), Half::new()], selected: [false; 2] }
    }
}

impl Model for Ks0108 {
    fn registers(&self) -> Registers {
        let [left, right] = &self.halves;
        Registers::from([
            ("display on", left.is_on.into()),
            ("start line", left.start_line),
            ("right display on", right.is_on.into()),
            ("right start line", right.start_line),
        ])
    }

    fn picture(&self) -> Picture {
        Picture::from_fn(Size::new(128, 64), |x, y| {
            let half = &self.halves[x as usize / 64];
            let line = (y as usize + usize::from(half.start_line)) % 64;
            half.is_on && half.ram.is_set(line / 8, x as usize % 64, line % 8)
        })
    }

    fn pin_reset(&mut self) {
        self.halves.iter_mut().for_each(|half| (half.is_on, half.start_line) = (false, 0));
    }

    fn receive(&mut self, is_data: bool, byte: u8, now_ns: u64) -> Outcome {
        let mut selected = self.halves.iter_mut().zip(self.selected).filter(|(_, is)| *is);
        selected.try_for_each(|(half, _)| half.receive(is_data, byte, now_ns))
    }

    fn inject(&mut self, commands: &[u8], _: u64) {
        for half in &mut self.halves {
            commands.iter().for_each(|&byte| drop(half.command(byte)));
        }
    }

    fn scramble_ram(&mut self, noise: &mut Noise) {
        self.halves.iter_mut().for_each(|half| half.ram.scramble(noise));
    }

    fn select(&mut self, chips: [bool; 2]) {
        self.selected = chips;
    }
}
