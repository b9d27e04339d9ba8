//! The serial line of the scenes with a remote. It brings the scene's `COMMANDS`.

use core::convert::Infallible;
use core::hint::black_box;

use embedded_io::{ErrorType, Read, ReadReady, Write, WriteReady};

use crate::COMMANDS;

/// A UART that always has room.
pub struct Port {
    pub read: u8,
    pub oks: u8,
}

impl ErrorType for Port {
    type Error = Infallible;
}

impl ReadReady for Port {
    fn read_ready(&mut self) -> Result<bool, Infallible> {
        Ok(usize::from(self.read) < COMMANDS.len())
    }
}

impl Read for Port {
    fn read(&mut self, bytes: &mut [u8]) -> Result<usize, Infallible> {
        if let (Some(place), Some(&byte)) =
            (bytes.first_mut(), COMMANDS.get(usize::from(self.read)))
        {
            (*place, self.read) = (black_box(byte), self.read + 1);
        }
        Ok(1)
    }
}

impl WriteReady for Port {
    fn write_ready(&mut self) -> Result<bool, Infallible> {
        Ok(black_box(true))
    }
}

impl Write for Port {
    fn write(&mut self, bytes: &[u8]) -> Result<usize, Infallible> {
        self.oks += u8::from(matches!(black_box(bytes), b"ok\r\n"));
        Ok(bytes.len())
    }

    fn flush(&mut self) -> Result<(), Infallible> {
        Ok(())
    }
}
