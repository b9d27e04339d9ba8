//! The remote does one small step for each call, so no command and no reader can hold up the main
//! loop: `port` moves bytes, `command` starts a job, and `script` and `reply` carry it on.

mod command;
mod picture;
mod port;
mod reply;
mod script;

use monopage_core::{Event, Frame, Ui, Widget};
use monopage_widgets::menu::Items;

use crate::line::Line;
use crate::watched::Changes;
use crate::{Access, Error, Watched};
use reply::{Body, Reply};
use script::Script;

/// PINs are forgotten after this long without a command.
const UNLOCKED_MS: u32 = 5 * 60 * 1_000;

/// Answers commands on a serial line from a menu table, a UI and its state.
///
/// Over a blocking port, call [`poll`](Self::poll) in the main loop. Over an async one, await
/// [`transfer_async`](Self::transfer_async) beside the keys and call [`update`](Self::update).
/// A command has up to `LINE` bytes.
#[repr(C)] // As for `Server`.
pub struct Remote<S: 'static, const LINE: usize = 100> {
    server: Server<S>,
    line: Line<[u8; LINE]>,
}

/// All but the buffer, so that its code does not depend on the buffer's size.
#[repr(C)] // With the bytes first, a Cortex-M0 reaches each field in one instruction.
struct Server<S: 'static> {
    is_writable: bool,
    /// The port may hold more than the last poll took from it.
    is_flooded: bool,
    /// Without a [`Watched`] backend, every block has to count as changed.
    is_watched: bool,
    job: Job,
    access: Access,
    items: Items<S>,
    last_command: u32,
    changes: Changes,
}

#[derive(Clone, Copy)]
enum Job {
    /// The buffer collects a line.
    Listen,
    /// It holds a whole line.
    Command,
    /// It holds the rest of a script.
    Script(Script),
    /// It holds a piece of the reply.
    Reply(Reply),
    /// It holds the last line of the reply.
    Finish,
}

impl<S> Remote<S> {
    /// A read-only remote for the settings in `items`, which should be the table that the menu shows.
    #[inline(always)] // Or it is built on the stack and then copied.
    pub const fn new(items: Items<S>) -> Self {
        let server = Server {
            job: Job::Listen,
            is_writable: false,
            is_flooded: false,
            is_watched: false,
            items,
            last_command: 0,
            access: Access::new(),
            changes: Changes::ALL,
        };
        Self { server, line: Line::new() }
    }
}

impl<S, const LINE: usize> Remote<S, LINE> {
    /// Takes commands of up to `BYTES`, which is 72 or more, in place of 100. Call it at the start.
    #[must_use]
    pub const fn with_line<const BYTES: usize>(self) -> Remote<S, BYTES> {
        const { assert!(BYTES >= picture::LONGEST_PIECE, "a remote's line has at least 72 bytes") };
        Remote { server: self.server, line: Line::new() }
    }

    /// Allows or forbids `set` and `keys`, at any time.
    pub const fn allow_writing(&mut self, allowed: bool) {
        self.server.is_writable = allowed;
    }

    /// Wraps the backend for a flush, as in `ui.flush(&mut remote.watch(&mut lcd))`, so that a mirror
    /// is sent only what has changed. Without it, a mirror is sent the whole picture each time.
    pub fn watch<'a, B>(&'a mut self, backend: &'a mut B) -> Watched<'a, B> {
        self.server.is_watched = true;
        Watched { backend, changes: &mut self.server.changes }
    }

    /// Does the next step of the command under way, without touching the port. Handle the event as
    /// you do the UI's, and call it once for each pass of the main loop.
    pub fn update<R: Widget<S>, F: Frame>(
        &mut self,
        ui: &mut Ui<S, R, F>,
        state: &mut S,
        now: u32,
    ) -> Option<Event> {
        let (server, line): (_, &mut Line<[u8]>) = (&mut self.server, &mut self.line);
        if now.wrapping_sub(server.last_command) > UNLOCKED_MS {
            server.access.lock();
        }
        let needs_guard = match server.job {
            Job::Reply(reply) => reply.shows_screen() && line.is_used_up(),
            job => matches!(job, Job::Script(_)),
        };
        // The guard is as of the last sync, and a key may have come since.
        if needs_guard && let Some(event) = ui.update(state, now) {
            return Some(event);
        }
        let outcome = match server.job {
            Job::Command => server.start(line, state, now),
            Job::Script(script) => {
                server.play(script, line, ui.guard(), now).map(|press| ui.press(press?, state))
            }
            Job::Reply(reply) if line.is_used_up() => {
                server.write_piece(reply, line, ui, state).map(|()| None)
            }
            _ => return None,
        };
        outcome.unwrap_or_else(|error| {
            server.finish(line, Err(error));
            None
        })
    }

    /// The milliseconds from `now` until the remote has more to do. With `None`, firmware may sleep
    /// until the port receives a byte. While the port is full, it asks to be polled each millisecond.
    pub fn wake_in(&self, now: u32) -> Option<u32> {
        let line: &Line<[u8]> = &self.line;
        match self.server.job {
            Job::Listen => self.server.is_flooded.then_some(0),
            Job::Command => Some(0),
            Job::Script(script) => Some(script.wake_in(now)),
            Job::Reply(_) | Job::Finish => Some((!line.is_used_up()).into()),
        }
    }
}

impl<S> Server<S> {
    fn reply(&mut self, line: &mut Line<[u8]>, body: Body) {
        line.clear();
        self.job = Job::Reply(Reply::new(body));
    }

    fn may_write(&self) -> Result<(), Error> {
        if self.is_writable { Ok(()) } else { Err(Error::ReadOnly) }
    }
}

impl<S, const LINE: usize> core::fmt::Debug for Remote<S, LINE> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        let is_writable = &self.server.is_writable;
        f.debug_struct("Remote").field("is_writable", is_writable).finish_non_exhaustive()
    }
}
