//! The remote does one small step for each call, so no command and no reader can hold up the main
//! loop: `transfer` moves bytes, `command` starts a job, and `script` and `reply` carry it on.

mod command;
mod picture;
mod reply;
mod script;
mod transfer;

use monopage_core::__private::guard;
use monopage_core::{AsyncBackend, Backend, Event, FlushError, Frame, Ui, Widget};
use monopage_widgets::menu::Items;

use crate::inbox::Inbox;
use crate::line::Line;
use crate::{Access, Error, Mirror, MirrorOrNot, Watched};

/// PINs are forgotten after this long without a command.
const UNLOCKED_MS: u32 = 5 * 60 * 1_000;

/// Answers commands on a serial line from a menu table, a UI and its state.
///
/// Give it to a `Runner`. A loop of your own calls [`poll`](Self::poll) over a blocking port. Over an
/// async one, it awaits [`transfer_async`](Self::transfer_async) beside the keys and calls
/// [`update`](Self::update).
///
/// A command has up to `LINE` bytes. `M` is [`Mirror`] after [`with_mirror`](Self::with_mirror).
#[repr(C)] // With the buffers last, a Cortex-M0 reaches the other fields in one instruction.
pub struct Remote<S: 'static, M = (), const LINE: usize = 100> {
    job: Job,
    is_writable: bool,
    is_port_trusted: bool,
    /// The port may hold more than the last poll took from it.
    is_flooded: bool,
    progress: Progress,
    /// When the last command began, or the word of its script that is being played.
    began: u32,
    items: Items<S>,
    access: Access,
    line: Line<LINE>,
    inbox: Inbox,
    mirror: M,
}

/// What the remote is doing. From `List` on, the buffer holds a piece of the reply.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Job {
    /// The buffer collects a line.
    Listen,
    /// It holds a whole line, and the port may yet report an error in that.
    Settle,
    /// It holds a line that is ready to be run.
    Command,
    /// It holds the rest of a script.
    Script,
    List,
    Withheld,
    Value,
    Facts,
    Screen,
    /// The picture's size, and then its changes.
    Size,
    Changes,
    /// The reply's last line, and the flush after it.
    Finish,
}

/// How far the job has come.
#[derive(Clone, Copy)]
struct Progress {
    /// The index in the table of the setting that the command named.
    setting: u16,
    /// Which line of the reply, block of the picture or press of a script's word comes next.
    position: u16,
    /// The bytes of that line that earlier pieces held.
    sent: u16,
    /// The milliseconds from that word's beginning to what it does next.
    due: u16,
}

impl Progress {
    const NONE: Self = Self { setting: 0, position: 0, sent: 0, due: 0 };
}

impl<S> Remote<S> {
    /// A read-only remote for the settings in `items`, which should be the table that the menu shows.
    pub const fn new(items: Items<S>) -> Self {
        Self::idle(items, false, false)
    }
}

impl<S, const LINE: usize> Remote<S, (), LINE> {
    /// Adds the commands `mirror` and `changes`, which send only the parts of the picture that have
    /// changed. Call it at the start, and flush through [`watch`](Remote::watch).
    #[must_use]
    pub const fn with_mirror(self) -> Remote<S, Mirror, LINE> {
        Remote::idle(self.items, self.is_writable, self.is_port_trusted)
    }
}

impl<S, const LINE: usize> Remote<S, Mirror, LINE> {
    /// Wraps the backend for a flush, as in `ui.flush(&mut remote.watch(&mut lcd))`. That is how the
    /// mirror hears of changes.
    pub fn watch<'a, B>(&'a mut self, backend: &'a mut B) -> Watched<'a, B> {
        Watched { backend, mirror: &mut self.mirror }
    }
}

impl<S, M: MirrorOrNot, const LINE: usize> Remote<S, M, LINE> {
    const fn idle(items: Items<S>, is_writable: bool, is_port_trusted: bool) -> Self {
        const {
            let fits = matches!(LINE, reply::SHORTEST_BUFFER..=4_096) && LINE.is_multiple_of(4);
            assert!(fits, "a remote's line has 72 to 4,096 bytes, in fours");
        }
        Self {
            job: Job::Listen,
            is_writable,
            is_port_trusted,
            is_flooded: false,
            progress: Progress::NONE,
            began: 0,
            items,
            access: Access::new(),
            line: Line::new(),
            inbox: Inbox::new(),
            mirror: M::NEW,
        }
    }

    /// Takes commands of up to `BYTES`, a multiple of 4 from 72 to 4,096, in place of 100. Call it at the start.
    #[must_use]
    pub const fn with_line<const BYTES: usize>(self) -> Remote<S, M, BYTES> {
        Remote::idle(self.items, self.is_writable, self.is_port_trusted)
    }

    /// Declares that an async port never holds an error back, as is so on USB. Any number of
    /// commands may then be sent at once.
    pub const fn trust_port(&mut self) {
        self.is_port_trusted = true;
    }

    /// Allows or forbids `set`, `restore` and `keys`, at any time.
    pub const fn allow_writing(&mut self, allowed: bool) {
        self.is_writable = allowed;
    }

    /// Does the next step of the command under way, without touching the port. Handle the event as
    /// you do the UI's, and call it once for each pass of the main loop.
    pub fn update<R: Widget<S>, F: Frame>(
        &mut self,
        ui: &mut Ui<S, R, F>,
        state: &mut S,
        now: u32,
    ) -> Option<Event> {
        if now.wrapping_sub(self.began) > UNLOCKED_MS {
            self.access.lock();
        }
        if matches!(self.job, Job::Listen | Job::Settle | Job::Finish) || self.has_output() {
            return None;
        }
        let shows_screen = matches!(self.job, Job::Screen | Job::Size | Job::Changes);
        let allowed = if shows_screen || self.job == Job::Script {
            self.access.passes(guard(ui, state))
        } else {
            Ok(())
        };
        let outcome = match self.job {
            Job::Command => self.start(state, now),
            Job::Script => self.play(allowed, now).map(|press| ui.press(press?, state)),
            _ => allowed.and_then(|()| self.write_piece(ui, state)).map(|()| None),
        };
        outcome.unwrap_or_else(|error| {
            // They would become the start of the next value.
            self.inbox.take_parts();
            self.finish(Err(error));
            None
        })
    }

    /// Flushes `ui`, through [`watch`](Remote::watch) if there is a mirror.
    #[doc(hidden)]
    pub fn flush<B: Backend>(
        &mut self,
        ui: &mut Ui<S, impl Widget<S>, impl Frame>,
        backend: &mut B,
    ) -> Result<(), FlushError<B::Error>> {
        M::flush(&mut self.mirror, ui, backend)
    }

    #[doc(hidden)]
    pub fn flush_async<B: AsyncBackend>(
        &mut self,
        ui: &mut Ui<S, impl Widget<S>, impl Frame>,
        backend: &mut B,
    ) -> impl Future<Output = Result<(), FlushError<B::Error>>> {
        M::flush_async(&mut self.mirror, ui, backend)
    }

    /// The milliseconds from `now` until the remote has more to do. With `None`, firmware may sleep
    /// until the port receives a byte. While the port is full, it asks to be polled each millisecond.
    pub fn wake_in(&self, now: u32) -> Option<u32> {
        match self.job {
            Job::Listen => (self.is_flooded || self.inbox.has_waiting()).then_some(0),
            Job::Finish => Some(1),
            Job::Script => Some(self.next_press_in(now)),
            _ => Some(self.has_output().into()),
        }
    }

    fn has_output(&self) -> bool {
        self.job >= Job::List && !self.line.is_used_up()
    }

    fn may_write(&self) -> Result<(), Error> {
        if self.is_writable { Ok(()) } else { Err(Error::ReadOnly) }
    }
}

impl<S, M, const LINE: usize> core::fmt::Debug for Remote<S, M, LINE> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Remote").field("is_writable", &self.is_writable).finish_non_exhaustive()
    }
}
