//! What `Runner::step` and [`Remote::poll`](crate::Remote::poll) ask of a port, and adapters for the
//! kinds that drivers offer. The manual's page "Serial ports" has the code for each common one.

#[cfg(feature = "embedded-io-06")]
mod io06;

use core::pin::pin;
use core::task::{Context, Poll, Waker};

use embedded_io::{Read, ReadReady, Write, WriteReady};

#[cfg(feature = "embedded-io-06")]
pub use io06::Io06;

/// A read of no bytes is an empty USB packet, but this many in a row are the end of the input.
const MOST_EMPTY_READS: usize = 32;
/// As above, for an async port. Nothing would poll that again soon, so it gets many more.
const MOST_EMPTY_ASYNC_READS: usize = 1_024;
/// embassy-stm32 refuses a write that is longer than its buffer.
const LONGEST_ASYNC_WRITE: usize = 16;

/// A serial port whose methods never wait.
///
/// Everything with embedded-io 0.7's `Read`, `Write`, `ReadReady` and `WriteReady` is one, and is
/// never flushed.
pub trait Port {
    /// Set it if the driver may hold an error back for as long as it has bytes to give. A command
    /// that would change something is then refused while 256 bytes or more are waiting behind it.
    const REPORTS_LATE: bool = false;

    /// The next byte, or an error that the driver has met.
    fn try_receive(&mut self) -> Received;

    /// Takes as many of `bytes` as there is room for, and returns their number.
    fn try_send(&mut self, bytes: &[u8]) -> usize;

    /// Sends off what it has taken. It is called after each reply, until it returns `true`.
    fn try_flush(&mut self) -> bool {
        true
    }
}

/// What a [`Port`] has to give.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Received {
    /// The next byte.
    Byte(u8),
    /// Bytes were lost or damaged.
    Error,
    /// There is no byte, and no error that has yet to be told.
    Nothing,
}

impl Received {
    pub(crate) const fn from_poll<E>(read: &Poll<Result<u8, E>>) -> Self {
        match read {
            Poll::Ready(Ok(byte)) => Self::Byte(*byte),
            Poll::Ready(Err(_)) => Self::Error,
            Poll::Pending => Self::Nothing,
        }
    }
}

impl<P: Read + ReadReady + Write + WriteReady> Port for P {
    fn try_receive(&mut self) -> Received {
        for _ in 0..MOST_EMPTY_READS {
            let mut byte = [0];
            match self.read_ready().map(|is_ready| is_ready.then(|| self.read(&mut byte))) {
                Ok(None) => break,
                Ok(Some(Ok(0))) => {}
                Ok(Some(Ok(_))) => return Received::Byte(byte[0]),
                Ok(Some(Err(_))) | Err(_) => return Received::Error,
            }
        }
        Received::Nothing
    }

    fn try_send(&mut self, bytes: &[u8]) -> usize {
        if matches!(self.write_ready(), Ok(true)) { self.write(bytes).unwrap_or(0) } else { 0 }
    }
}

/// A port that sends only on `flush`. It is flushed when it is full and after each reply, and the
/// main loop waits for as long as that takes.
#[derive(Debug)]
pub struct Flushed<P>(pub P);

impl<P: Read + ReadReady + Write + WriteReady> Port for Flushed<P> {
    fn try_receive(&mut self) -> Received {
        self.0.try_receive()
    }

    fn try_send(&mut self, bytes: &[u8]) -> usize {
        let count = self.0.try_send(bytes);
        if count == 0 {
            self.try_flush();
        }
        count
    }

    fn try_flush(&mut self) -> bool {
        flushed(self.0.flush()).is_ok()
    }
}

/// An async port in a main loop that is not async, such as the `BufferedUart` of embassy-rp or
/// embassy-stm32. Each call polls one of its futures once and drops it, which they have to allow.
#[derive(Debug)]
pub struct Polled<P>(pub P);

impl<P: embedded_io_async::Read + embedded_io_async::Write> Port for Polled<P> {
    const REPORTS_LATE: bool = true;

    fn try_receive(&mut self) -> Received {
        Received::from_poll(&poll_once(read_byte(&mut self.0)))
    }

    fn try_send(&mut self, bytes: &[u8]) -> usize {
        match poll_once(write_some(&mut self.0, bytes)) {
            Poll::Ready(Ok(count)) => count,
            _ => 0,
        }
    }

    fn try_flush(&mut self) -> bool {
        matches!(poll_once(self.0.flush()).map(flushed), Poll::Ready(Ok(())))
    }
}

fn poll_once<F: Future>(future: F) -> Poll<F::Output> {
    pin!(future).poll(&mut Context::from_waker(Waker::noop()))
}

/// At the end of the input it stays pending, since returning at once would starve other tasks.
pub(crate) async fn read_byte<P: embedded_io_async::Read>(port: &mut P) -> Result<u8, P::Error> {
    for _ in 0..MOST_EMPTY_ASYNC_READS {
        let mut byte = [0];
        if port.read(&mut byte).await? > 0 {
            return Ok(byte[0]);
        }
    }
    core::future::pending().await
}

pub(crate) async fn write_some<P: embedded_io_async::Write>(
    port: &mut P,
    bytes: &[u8],
) -> Result<usize, P::Error> {
    port.write(bytes.get(..LONGEST_ASYNC_WRITE).unwrap_or(bytes)).await
}

/// A port that has no flush needs none.
pub(crate) fn flushed<E: embedded_io::Error>(outcome: Result<(), E>) -> Result<(), E> {
    match outcome {
        Err(error) if error.kind() == embedded_io::ErrorKind::Unsupported => Ok(()),
        outcome => outcome,
    }
}
