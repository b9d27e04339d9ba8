//! What the controller should hold, and which parts it may lack. No I/O happens here, so the
//! blocking and async drivers share it.

use monopage_core::{Rect, Span};

use crate::chip::address::Skip;
use crate::{Chip, Error, Profile};

/// Places in [`State::settings`], in the order they are sent. One that a controller has no use for
/// holds its idle command.
pub mod slot {
    pub const NOP: usize = 0;
    pub const SEGMENTS: usize = 1;
    pub const COMMONS: usize = 2;
    pub const START_LINE: usize = 3;
    pub const INVERSE: usize = 4;
    pub const BIAS: usize = 5;
    pub const RATIO: usize = 6;
    /// The argument; its opcode is in the slot before.
    pub const CONTRAST: usize = 8;
    /// The argument of an ST7565's booster or another's last row; its opcode is in the slot before.
    pub const DRIVE: usize = 10;
    /// The first byte that wakes or puts to sleep.
    pub const MODE_FIRST: usize = 11;
    pub const POWER: usize = 12;
    /// The second.
    pub const MODE_LAST: usize = 13;
    pub const COUNT: usize = 14;
}

/// Bits of [`State::pending`]. Below these there is one for each slot.
pub mod due {
    /// The profile's setup commands.
    pub const SETUP: u32 = 1 << super::slot::COUNT;
    pub const MODE: u32 = 1 << super::slot::MODE_FIRST | 1 << super::slot::MODE_LAST;
    /// The setup and every slot.
    pub const SETTINGS: u32 = (SETUP << 1) - 1;
    /// The picture in `State::area`.
    pub const AREA: u32 = SETUP << 1;
    pub const INIT: u32 = AREA << 1;
}

#[derive(Debug)]
pub struct State {
    /// Each setting as the command bytes that make it.
    pub settings: [u8; slot::COUNT],
    /// The part of the picture last asked for again: column, row, width and height.
    pub area: [u8; 4],
    /// The RAM column at the glass's left edge, which moves with the segments' direction.
    first_column: u8,
    /// The chip's, in a byte that would be padding and is quicker to reach.
    pub skip: Skip,
    pub pending: u32,
    pub profile: &'static Profile,
}

impl State {
    pub const fn new(profile: &'static Profile) -> Self {
        let (chip, idle) = (&profile.chip, profile.chip.idle);
        let (bias, ratio, drive, power) = if profile.is_st7565() {
            let booster = [0xf8, profile.booster as u8];
            (profile.bias as u8, 0x20 | profile.ratio, booster, profile.power as u8)
        } else if chip.last_row != idle {
            (idle, idle, [chip.last_row, profile.height.wrapping_sub(1)], idle)
        } else {
            (idle, idle, [idle; 2], idle)
        };
        let segments = either(chip.segments, profile.reverse_segments);
        let commons = either(chip.commons, profile.reverse_commons);
        let (segments, commons) = match commons_slot(chip) {
            slot::COMMONS => (segments, commons),
            _ => (segments ^ commons ^ chip.commons[0], idle),
        };
        let [[wake_first, wake_last], _] = chip.sleep;
        let settings = [
            idle,
            segments,
            commons,
            chip.start_line.wrapping_add(profile.start_line),
            if inverse_slot(chip) == slot::INVERSE { chip.inverse[0] } else { idle },
            bias,
            ratio,
            chip.contrast[0],
            chip.contrast[1].wrapping_add(profile.contrast()),
            drive[0],
            drive[1],
            wake_first,
            power,
            wake_last,
        ];
        Self {
            settings,
            area: [0; 4],
            first_column: profile.column,
            skip: chip.skip,
            pending: due::INIT,
            profile,
        }
    }

    /// The command bytes of the slots in `mask`.
    pub fn gather<'a>(&self, mut mask: u32, buffer: &'a mut [u8; slot::COUNT]) -> &'a [u8] {
        let mut length = 0;
        for &byte in &self.settings {
            if let (1, Some(place)) = (mask & 1, buffer.get_mut(length)) {
                *place = byte;
                length += 1;
            }
            mask >>= 1;
        }
        buffer.get(..length).unwrap_or(buffer)
    }

    /// The commands that address `span`.
    pub fn address<'a>(&self, span: &Span<'_>, buffer: &'a mut [u8; 4]) -> &'a [u8] {
        let column = span.column.wrapping_add(self.first_column);
        *buffer = self.profile.chip.address.of(span.page, column);
        self.skip.apply(buffer, span.same_page)
    }

    /// What is due, once `init` is not.
    pub fn ready<E>(&self) -> Result<u32, Error<E>> {
        if self.pending & due::INIT == 0 { Ok(self.pending) } else { Err(Error::NotInitialized) }
    }

    /// Masks for the power command: the booster, then the regulator too, then all of it.
    pub fn power_steps(&self) -> &'static [u8] {
        const STEPS: &[u8; 3] = &[0xfc, 0xfe, 0xff];
        if self.profile.power_step_ms == 0 { &STEPS[2..] } else { STEPS }
    }

    /// With the settings sent, the part of the picture that is to follow.
    pub fn take_area(&mut self) -> Option<Rect> {
        let [x, y, width, height] = self.area;
        let area = Rect::new(x.into(), y.into(), width.into(), height.into());
        (core::mem::take(&mut self.pending) & due::AREA != 0).then_some(area)
    }

    pub fn resend_picture(&mut self) {
        self.area = [0, 0, self.profile.width, self.profile.height];
        self.pending |= due::AREA;
    }

    pub fn make_due(&mut self, settings: u32) {
        self.pending |= settings | if self.profile.chip.ends_with_sleep { due::MODE } else { 0 };
    }

    /// Changes a setting, and returns whether it differed.
    pub fn set(&mut self, slot: usize, byte: u8) -> bool {
        let changed =
            self.settings.get_mut(slot).is_some_and(|old| core::mem::replace(old, byte) != byte);
        if changed {
            self.make_due(command_at(slot));
        }
        changed
    }

    /// Changes only the bits in which the commands for off and on differ, because another setting
    /// may share the byte.
    fn switch(&mut self, slot: usize, commands: [u8; 2], on: bool) -> bool {
        let old = self.settings.get(slot).copied().unwrap_or_default();
        self.set(slot, merge(old, either(commands, on), commands[0] ^ commands[1]))
    }

    pub const fn contrast(&self) -> u8 {
        self.settings[slot::CONTRAST].wrapping_sub(self.profile.chip.contrast[1])
    }

    pub fn max_contrast(&self) -> u8 {
        self.profile.max_contrast_at(self.settings[slot::RATIO] & 7)
    }

    pub fn set_contrast(&mut self, contrast: u8) {
        let contrast = contrast.min(self.max_contrast());
        self.set(slot::CONTRAST, self.profile.chip.contrast[1].wrapping_add(contrast));
    }

    pub fn set_inverse(&mut self, inverse: bool) {
        let chip = &self.profile.chip;
        self.switch(inverse_slot(chip), chip.inverse, inverse);
    }

    pub fn set_reversed_segments(&mut self, reversed: bool) {
        // The offset moves with the direction, and some chips turn only what is written later.
        if self.switch(slot::SEGMENTS, self.profile.chip.segments, reversed) {
            let Profile { reverse_segments, column, flipped_column, .. } = *self.profile;
            self.first_column = if reversed == reverse_segments { column } else { flipped_column };
            self.resend_picture();
        }
    }

    pub fn set_flipped(&mut self, flipped: bool) {
        let Profile { reverse_segments, reverse_commons, start_line, ref chip, .. } = *self.profile;
        // Scanning backwards meets the glass's first row from the other side.
        let backwards = flipped && chip.commons[0] != chip.commons[1];
        let start_line = if backwards { start_line.wrapping_neg() } else { start_line };
        self.set_reversed_segments(reverse_segments != flipped);
        self.switch(commons_slot(chip), chip.commons, reverse_commons != flipped);
        self.set(slot::START_LINE, chip.start_line.wrapping_add(start_line & 63));
    }

    pub fn set_asleep(&mut self, asleep: bool) {
        let Chip { sleep, inverse, .. } = self.profile.chip;
        let [first, last] = either(sleep, asleep);
        let is_shared = inverse_slot(&self.profile.chip) == slot::MODE_LAST;
        let kept = if is_shared { inverse[0] ^ inverse[1] } else { 0 };
        self.set_mode(first, merge(last, self.settings[slot::MODE_LAST], kept));
    }

    pub fn set_mode(&mut self, first: u8, last: u8) {
        if self.set(slot::MODE_FIRST, first) | self.set(slot::MODE_LAST, last) {
            self.pending |= due::MODE;
        }
    }
}

const fn either<T: Copy>([off, on]: [T; 2], is_on: bool) -> T {
    if is_on { on } else { off }
}

/// `byte` with these `bits` taken from `other`.
const fn merge(byte: u8, other: u8, bits: u8) -> u8 {
    byte & !bits | other & bits
}

const fn commons_slot(chip: &Chip) -> usize {
    if chip.commons[0] == chip.segments[0] { slot::SEGMENTS } else { slot::COMMONS }
}

const fn inverse_slot(chip: &Chip) -> usize {
    if chip.inverse[0] == chip.sleep[0][1] { slot::MODE_LAST } else { slot::INVERSE }
}

/// The slots of the command that ends in `slot`.
pub const fn command_at(slot: usize) -> u32 {
    if matches!(slot, slot::CONTRAST | slot::DRIVE) { 3 << (slot - 1) } else { 1 << slot }
}
