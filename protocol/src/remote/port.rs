//! Moves bytes between the buffer and the port. While a command is being answered, nothing is read.

use embedded_io::{Read, ReadReady, Write, WriteReady};
use monopage_core::{Event, Frame, Ui, Widget};

use super::{Job, Remote};
use crate::{Error, MirrorOrNot};

/// The reads and writes of one transfer, so that endless noise cannot keep it going.
const MOST_CALLS: usize = 128;

impl<S, M: MirrorOrNot, const LINE: usize> Remote<S, M, LINE> {
    /// Does what can be done without waiting: takes what `port` has received, does the next step of
    /// the command, and sends as much as `port` has room for. Handle the event as you do the UI's,
    /// and call it once for each pass of the main loop.
    ///
    /// A read that fails spoils the line that it falls in, and a write that fails is tried again.
    #[inline(never)] // Inlined into a main loop, its spills would stay on the stack for good.
    pub fn poll<R: Widget<S>, F: Frame>(
        &mut self,
        port: &mut (impl Read + ReadReady + Write + WriteReady),
        ui: &mut Ui<S, R, F>,
        state: &mut S,
        now: u32,
    ) -> Option<Event> {
        self.transfer(port);
        let event = self.update(ui, state, now);
        self.transfer(port);
        event
    }

    /// Waits on `port` until [`update`](Self::update) has something to do. While a script waits,
    /// it never returns, so race it with a timer for [`wake_in`](Self::wake_in).
    ///
    /// It may be dropped at any await if the port's own futures may, as those of buffered UARTs can.
    ///
    /// # Errors
    ///
    /// The port's error. A read that fails spoils the line that it falls in, and the next call tries
    /// a failed write again.
    pub async fn transfer_async<P>(&mut self, port: &mut P) -> Result<(), P::Error>
    where
        P: embedded_io_async::Read + embedded_io_async::Write,
    {
        for _ in 0..MOST_CALLS {
            match self.job {
                Job::Listen => {
                    let mut byte = [0];
                    match port.read(&mut byte).await {
                        // The input has ended, and returning at once would starve other tasks.
                        Ok(0) => core::future::pending().await,
                        Ok(_) => self.receive(byte),
                        Err(error) => {
                            self.line.spoil(Error::Noise);
                            return Err(error);
                        }
                    }
                }
                Job::Script => core::future::pending().await,
                _ if self.has_output() => {
                    let count = port.write(self.line.rest()).await?;
                    self.sent(count);
                }
                _ => break,
            }
        }
        Ok(())
    }

    fn transfer(&mut self, port: &mut (impl Read + ReadReady + Write + WriteReady)) {
        self.is_flooded = false;
        for _ in 0..MOST_CALLS {
            if matches!(self.job, Job::Listen) {
                let mut byte = [0];
                match port
                    .read_ready()
                    .and_then(|ready| if ready { port.read(&mut byte) } else { Ok(0) })
                {
                    Ok(0) => return,
                    Ok(_) => self.receive(byte),
                    Err(_) => self.line.spoil(Error::Noise),
                }
            } else if self.has_output()
                && matches!(port.write_ready(), Ok(true))
                && let Ok(count) = port.write(self.line.rest())
            {
                self.sent(count);
            } else {
                return;
            }
        }
        self.is_flooded = true;
    }

    fn receive(&mut self, [byte]: [u8; 1]) {
        if self.line.receive(byte) {
            self.job = Job::Command;
        }
    }

    fn sent(&mut self, count: usize) {
        self.line.start += count as u16;
        if matches!(self.job, Job::Finish) && self.line.is_used_up() {
            self.line.restart(0);
            self.job = Job::Listen;
        }
    }
}
