//! Moves bytes between the buffer and the port. While a command is being answered, nothing is read.

use core::future::{pending, poll_fn};
use core::pin::pin;
use core::task::Poll;

use monopage_core::{Event, Frame, Ui, Widget};

use super::{Job, Remote};
use crate::port::{Port, Received, flushed, read_byte, write_some};
use crate::{Error, MirrorOrNot};

/// The steps of one transfer, so that endless noise cannot keep it going.
const MOST_STEPS: usize = 128;

/// What the port is needed for next.
enum Need {
    Read,
    Write,
    Flush,
    /// Nothing in this step, which had a byte that was waiting.
    NotYet,
    /// Nothing until `update` has done its part.
    Nothing,
}

impl<S, M: MirrorOrNot, const LINE: usize> Remote<S, M, LINE> {
    /// Does what can be done without waiting: takes what `port` has received, does the next step of
    /// the command, and sends as much as `port` has room for. Handle the event as you do the UI's,
    /// and call it once for each pass of the main loop.
    ///
    /// A read that fails spoils the lines that it may belong to, and a write that fails is tried again.
    #[inline(never)] // Inlined into a main loop, its spills would stay on the stack for good.
    pub fn poll<R: Widget<S>, F: Frame>(
        &mut self,
        port: &mut impl Port,
        ui: &mut Ui<S, R, F>,
        state: &mut S,
        now: u32,
    ) -> Option<Event> {
        self.transfer(port);
        let event = self.update(ui, state, now);
        self.transfer(port);
        event
    }

    /// Waits on `port` until [`update`](Self::update) has something to do, and flushes it after
    /// each reply. While a script waits, it never returns, so race it with a timer for
    /// [`wake_in`](Self::wake_in).
    ///
    /// The port's futures have to allow being dropped at any await, as those of buffered UARTs do.
    /// Then so does this one.
    ///
    /// # Errors
    ///
    /// The port's error. A read that fails spoils the lines that it may belong to, and the next call
    /// tries a failed write or flush again.
    pub async fn transfer_async<P>(&mut self, port: &mut P) -> Result<(), P::Error>
    where
        P: embedded_io_async::Read + embedded_io_async::Write,
    {
        for _ in 0..MOST_STEPS {
            match self.need(true) {
                Need::Read => self.read_async(port).await?,
                Need::Write => {
                    let count = write_some(port, self.line.rest()).await?;
                    self.line.start += count as u16;
                }
                Need::Flush => {
                    flushed(port.flush().await)?;
                    self.listen();
                }
                Need::NotYet => {}
                Need::Nothing if self.job == Job::Script => pending().await,
                Need::Nothing => break,
            }
        }
        Ok(())
    }

    /// It waits for a byte only while no whole line does.
    async fn read_async<P: embedded_io_async::Read>(
        &mut self,
        port: &mut P,
    ) -> Result<(), P::Error> {
        let mut read = pin!(read_byte(port));
        poll_fn(|context| {
            let outcome = read.as_mut().poll(context);
            self.take(Received::from_poll(&outcome));
            match outcome {
                Poll::Pending if self.job == Job::Command => Poll::Ready(Ok(())),
                outcome => outcome.map_ok(drop),
            }
        })
        .await
    }

    fn transfer<P: Port>(&mut self, port: &mut P) {
        self.is_flooded = (0..MOST_STEPS).all(|_| match self.need(P::REPORTS_LATE) {
            Need::Read => {
                let received = port.try_receive();
                self.take(received);
                received != Received::Nothing
            }
            Need::Write => {
                let count = port.try_send(self.line.rest());
                self.line.start += count as u16;
                count > 0
            }
            Need::Flush => port.try_flush().then(|| self.listen()).is_some(),
            Need::NotYet => true,
            Need::Nothing => false,
        });
    }

    /// Does the step if it can do without the port.
    fn need(&mut self, reports_late: bool) -> Need {
        match self.job {
            Job::Listen => self.inbox.pop().map_or(Need::Read, |byte| {
                self.collect(byte);
                Need::NotYet
            }),
            Job::Settle if self.inbox.is_full() => {
                if reports_late && !self.is_port_trusted {
                    self.line.doubt = Some(Error::TooFarAhead);
                }
                self.job = Job::Command;
                Need::Nothing
            }
            Job::Settle => Need::Read,
            _ if self.has_output() => Need::Write,
            Job::Finish => Need::Flush,
            _ => Need::Nothing,
        }
    }

    fn take(&mut self, received: Received) {
        self.inbox.note_read(received == Received::Nothing);
        let is_settling = self.job == Job::Settle;
        match received {
            Received::Byte(byte) if is_settling => self.inbox.push(byte),
            Received::Byte(byte) => self.collect(byte),
            Received::Nothing if is_settling => self.job = Job::Command,
            Received::Nothing => {}
            Received::Error => {
                // A port that fails again and again may never be empty, and the verdict is known.
                if is_settling && self.inbox.has_failed() {
                    self.job = Job::Command;
                }
                self.line.spoil(Error::Noise);
                self.inbox.note_error();
            }
        }
    }

    fn collect(&mut self, byte: u8) {
        if self.line.receive(byte) {
            self.inbox.close_up();
            self.job = if self.inbox.is_settled() { Job::Command } else { Job::Settle };
        } else if self.inbox.has_failed() && !self.line.is_used_up() {
            self.line.doubt = Some(Error::Noise);
        }
    }

    fn listen(&mut self) {
        self.line.restart(0);
        self.job = Job::Listen;
    }
}
