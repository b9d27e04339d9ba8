use embedded_io::{ErrorKind, ErrorType, Read, ReadReady, Write, WriteReady};
use embedded_io_06 as old;

/// Gives a port of embedded-io 0.6, such as usbd-serial's, the same traits of 0.7. It needs the
/// feature `embedded-io-06`.
#[derive(Debug)]
pub struct Io06<P>(pub P);

/// The remote tells no other kinds apart.
fn kind(error: impl old::Error) -> ErrorKind {
    match error.kind() {
        old::ErrorKind::Unsupported => ErrorKind::Unsupported,
        _ => ErrorKind::Other,
    }
}

impl<P> ErrorType for Io06<P> {
    type Error = ErrorKind;
}

impl<P: old::Read> Read for Io06<P> {
    fn read(&mut self, bytes: &mut [u8]) -> Result<usize, ErrorKind> {
        self.0.read(bytes).map_err(kind)
    }
}

impl<P: old::ReadReady> ReadReady for Io06<P> {
    fn read_ready(&mut self) -> Result<bool, ErrorKind> {
        self.0.read_ready().map_err(kind)
    }
}

impl<P: old::Write> Write for Io06<P> {
    fn write(&mut self, bytes: &[u8]) -> Result<usize, ErrorKind> {
        self.0.write(bytes).map_err(kind)
    }

    fn flush(&mut self) -> Result<(), ErrorKind> {
        self.0.flush().map_err(kind)
    }
}

impl<P: old::WriteReady> WriteReady for Io06<P> {
    fn write_ready(&mut self) -> Result<bool, ErrorKind> {
        self.0.write_ready().map_err(kind)
    }
}
