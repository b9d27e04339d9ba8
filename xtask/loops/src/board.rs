//! A board that the compiler cannot see through, so that nothing is optimised away.

use core::hint::black_box;

use embassy_futures::yield_now;
use embedded_io_async::{ErrorKind, ErrorType, Read, Write};
use monopage::all::*;
use monopage::remote::port::{Port, Received};
use monopage::{AsyncBackend, Span};

pub fn now() -> u32 {
    black_box(0)
}

pub fn next_press() -> Option<Press> {
    black_box(None)
}

pub fn sleep(milliseconds: u32) {
    black_box(milliseconds);
}

pub fn log<T>(error: T) {
    black_box(error);
}

/// The panel and the port.
pub struct Opaque;

impl Backend for Opaque {
    type Error = u8;

    fn size(&self) -> Size {
        black_box(Size::new(128, 64))
    }

    fn write(&mut self, span: Span<'_>) -> Result<(), u8> {
        black_box(span);
        black_box(Ok(()))
    }
}

impl AsyncBackend for Opaque {
    type Error = u8;

    fn size(&self) -> Size {
        Backend::size(self)
    }

    async fn write(&mut self, span: Span<'_>) -> Result<(), u8> {
        yield_now().await;
        Backend::write(self, span)
    }
}

impl Port for Opaque {
    fn try_receive(&mut self) -> Received {
        black_box(Received::Nothing)
    }

    fn try_send(&mut self, bytes: &[u8]) -> usize {
        black_box(bytes).len()
    }
}

impl ErrorType for Opaque {
    type Error = ErrorKind;
}

impl Read for Opaque {
    async fn read(&mut self, bytes: &mut [u8]) -> Result<usize, ErrorKind> {
        yield_now().await;
        black_box(Ok(black_box(bytes).len()))
    }
}

impl Write for Opaque {
    async fn write(&mut self, bytes: &[u8]) -> Result<usize, ErrorKind> {
        yield_now().await;
        black_box(Ok(self.try_send(bytes)))
    }

    async fn flush(&mut self) -> Result<(), ErrorKind> {
        black_box(Ok(()))
    }
}
