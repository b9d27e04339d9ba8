//! Opens and closes the serial port without disturbing the board.
//!
//! On an ESP board, RTS without DTR resets the chip, and DTR without RTS holds its boot pin low. A
//! USB port on the chip itself may send nothing without DTR. So both lines have the same level,
//! and DTR is the first to come and the last to go.

use std::fmt;
use std::io::{self, Read, Write};
use std::time::Duration;

use serialport::{ClearBuffer, Parity, SerialPort, SerialPortBuilder};

use crate::Result;

pub struct Settings {
    pub name: String,
    pub baud: u32,
    pub parity: Parity,
    pub dtr_rts: bool,
}

impl Settings {
    fn builder(&self) -> SerialPortBuilder {
        serialport::new(&self.name, self.baud).parity(self.parity).preserve_dtr_on_open()
    }
}

impl fmt::Display for Settings {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} at {} baud", self.name, self.baud)?;
        match self.parity {
            Parity::None => Ok(()),
            Parity::Even => f.write_str(" with even parity"),
            Parity::Odd => f.write_str(" with odd parity"),
        }
    }
}

pub struct Port(Box<dyn SerialPort>);

impl Port {
    /// A read waits for `timeout` at most.
    pub fn open(settings: &Settings, timeout: Duration) -> Result<Self> {
        let port = settings.builder().timeout(timeout).open();
        let mut port = Self(port.map_err(|error| format!("cannot open {settings}: {error}"))?);
        port.set_lines(settings.dtr_rts);
        // What is left over is skipped later anyway, if more slowly.
        let _ = port.0.clear(ClearBuffer::Input);
        Ok(port)
    }

    fn set_lines(&mut self, level: bool) {
        for line in order(level) {
            // A pseudo-terminal has no such lines.
            let _ = match line {
                Line::Dtr => self.0.write_data_terminal_ready(level),
                Line::Rts => self.0.write_request_to_send(level),
            };
        }
    }
}

/// Left to itself, the system may drop DTR first.
impl Drop for Port {
    fn drop(&mut self) {
        self.set_lines(false);
    }
}

impl Read for Port {
    fn read(&mut self, bytes: &mut [u8]) -> io::Result<usize> {
        self.0.read(bytes)
    }
}

impl Write for Port {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.flush()
    }
}

enum Line {
    Dtr,
    Rts,
}

/// The order in which the lines go to `level`.
const fn order(level: bool) -> [Line; 2] {
    if level { [Line::Dtr, Line::Rts] } else { [Line::Rts, Line::Dtr] }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_esp_board_is_never_reset() {
        // Unix opens a port with both lines on, and Windows with both off.
        for (opened, wanted) in [(true, true), (true, false), (false, true), (false, false)] {
            let (mut dtr, mut rts) = (opened, opened);
            for level in [wanted, false] {
                for line in order(level) {
                    match line {
                        Line::Dtr => dtr = level,
                        Line::Rts => rts = level,
                    }
                    assert!(dtr || !rts, "a reset on the way to {level}");
                }
                assert_eq!((dtr, rts), (level, level));
            }
        }
    }

    #[test]
    fn the_port_gets_the_parity() {
        let settings =
            Settings { name: "COM3".into(), baud: 9_600, parity: Parity::Odd, dtr_rts: true };
        assert_eq!(settings.builder(), serialport::new("COM3", 9_600).parity(Parity::Odd));
    }
}
