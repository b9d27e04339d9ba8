//! Direct commands to a controller of the ST7565 family, and reads from it.

use super::Panel;
use super::state::{State, command_at, due, slot};
use crate::bus::{AsyncBus, Bus, Kind, ReadBus};
use crate::st7565::{Command, Indicator, Status};
use crate::{Controller, Error};

impl State {
    fn check<E>(&self, command: Command<'_>) -> Result<(), Error<E>> {
        self.ready()?;
        let profile = self.profile;
        match command {
            _ if !profile.is_st7565() => Err(Error::Unsupported),
            Command::Indicator(_) if profile.controller() == Some(Controller::St7567) => {
                Err(Error::Unsupported)
            }
            Command::Booster(booster) if !profile.has(booster) => Err(Error::Unsupported),
            Command::Contrast(level) if level > self.max_contrast() => Err(Error::OutOfRange),
            Command::StartLine(64..)
            | Command::Page(9..)
            | Command::Column(132..)
            | Command::Ratio(8..) => Err(Error::OutOfRange),
            _ => Ok(()),
        }
    }

    /// Makes a setting due, changed or not.
    fn force(&mut self, slot: usize, byte: u8) {
        self.set(slot, byte);
        self.pending |= command_at(slot);
    }

    /// Whether the display is on, and whether all dots are.
    fn mode(&self) -> (bool, bool) {
        let (first, last) = (self.settings[slot::MODE_FIRST], self.settings[slot::MODE_LAST]);
        (last == 0xaf, first == 0xa5 || last == 0xa5)
    }

    /// Display off with all dots on is power save, entered in that order.
    fn force_mode(&mut self, display_on: bool, all_dots: bool) {
        let dots = 0xa4 | u8::from(all_dots);
        let (first, last) = if display_on { (dots, 0xaf) } else { (0xae, dots) };
        self.set_mode(first, last);
        self.pending |= due::MODE;
    }

    /// Notes what `command` changes for good.
    fn keep(&mut self, command: Command<'_>) {
        let (display_on, all_dots) = self.mode();
        match command {
            Command::DisplayOn(on) => self.force_mode(on, all_dots),
            Command::AllDots(on) => self.force_mode(display_on, on),
            Command::StartLine(line) => self.force(slot::START_LINE, 0x40 | line),
            Command::ReverseSegments(reversed) => {
                self.set_reversed_segments(reversed);
                self.pending |= command_at(slot::SEGMENTS);
            }
            Command::ReverseCommons(on) => self.force(slot::COMMONS, 0xc0 | u8::from(on) << 3),
            Command::Inverse(on) => self.force(slot::INVERSE, 0xa6 | u8::from(on)),
            Command::Bias(bias) => self.force(slot::BIAS, bias as u8),
            Command::Power(power) => self.force(slot::POWER, power as u8),
            Command::Contrast(level) => self.force(slot::CONTRAST, level),
            Command::Booster(booster) => self.force(slot::DRIVE, booster as u8),
            Command::Ratio(ratio) => {
                self.force(slot::RATIO, 0x20 | ratio);
                self.set_contrast(self.settings[slot::CONTRAST]);
            }
            _ => {}
        }
    }

    fn sent(&mut self, command: Command<'_>) {
        if command == Command::Reset {
            self.pending |= due::SETTINGS;
        }
    }
}

/// The transfer of a command that is not a setting. A setting's is empty.
fn one_off<'a>(command: Command<'a>, buffer: &'a mut [u8; 3]) -> (Kind, &'a [u8]) {
    let (bytes, used) = match command {
        Command::Write(bytes) => return (Kind::Data, bytes),
        Command::Page(page) => ([0xb0 | page; 3], 0..1),
        Command::Column(column) => ([0x10 | column >> 4, column & 15, 0], 0..2),
        Command::Indicator(Indicator::Off) => ([0xac, 0, 0], 0..2),
        Command::Indicator(mode) => ([0xad, mode as u8, 0], 0..2),
        Command::ReadModifyWrite => ([0xe0; 3], 0..1),
        Command::End => ([0xee; 3], 0..1),
        Command::Reset => ([0xe2; 3], 0..1),
        Command::Nop => ([0xe3; 3], 0..1),
        _ => ([0; 3], 0..0),
    };
    *buffer = bytes;
    (Kind::Command, buffer.get(used).unwrap_or_default())
}

impl<B: Bus, R> Panel<B, R> {
    /// Sends a controller of the ST7565 family a command now, along with any setting that waits for a flush.
    ///
    /// # Errors
    ///
    /// A command or value that the controller does not have changes nothing. After the bus's own
    /// error, a setting goes out with the next flush.
    pub fn command(&mut self, command: Command<'_>) -> Result<(), Error<B::Error>> {
        self.state.check(command)?;
        self.state.keep(command);
        self.catch_up()?;
        if let (kind, bytes @ [_, ..]) = one_off(command, &mut [0; 3]) {
            self.guarded(|panel| panel.bus.write(kind, bytes))?;
        }
        self.state.sent(command);
        Ok(())
    }
}

impl<B: AsyncBus, R> Panel<B, R> {
    /// The async twin of [`command`](Self::command).
    ///
    /// # Errors
    ///
    /// As for [`command`](Self::command).
    pub async fn command_async(&mut self, command: Command<'_>) -> Result<(), Error<B::Error>> {
        self.state.check(command)?;
        self.state.keep(command);
        self.catch_up_async().await?;
        let mut buffer = [0; 3];
        let (kind, bytes) = one_off(command, &mut buffer);
        self.transfer(kind, bytes).await?;
        self.state.sent(command);
        Ok(())
    }
}

impl<B: ReadBus, R> Panel<B, R> {
    /// Reads an ST7565's status. It works before `init` too.
    ///
    /// # Errors
    ///
    /// The bus's error, or [`Error::Unsupported`] for a controller of another family.
    pub fn read_status(&mut self) -> Result<Status, Error<B::Error>> {
        if !self.state.profile.is_st7565() {
            return Err(Error::Unsupported);
        }
        let mut status = [0];
        self.bus.read(Kind::Command, &mut status)?;
        Ok(Status(status[0]))
    }

    /// Reads an ST7565's RAM, after the dummy read that a [`Command::Column`] or
    /// [`Command::Write`] calls for. Set the column again between two calls.
    ///
    /// # Errors
    ///
    /// As for [`command`](Self::command).
    pub fn read_ram(&mut self, bytes: &mut [u8]) -> Result<(), Error<B::Error>> {
        self.state.check(Command::Nop)?;
        self.bus.read(Kind::Data, &mut [0])?;
        self.bus.read(Kind::Data, bytes)
    }
}
