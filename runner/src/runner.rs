use core::fmt;

use monopage_core::{AsyncBackend, Backend, Event, FlushError, Frame, Press, Shadow, Ui, Widget};
#[cfg(feature = "remote")]
use monopage_protocol::{MirrorOrNot, Remote};
#[cfg(feature = "store")]
use monopage_store::{Storage, Store};

use crate::{AsyncRemoteOrNot, Pass, RemoteOrNot, StepError, StoreOrNot};

/// The pause after a failed flush.
const RETRY_MS: u32 = 20;
/// A panel that fails for this long will not come right by itself.
const PATIENCE_MS: u32 = 1_000;

/// The main loop's one call. Each [`step`](Self::step) does these, in order:
///
/// 1. It hands the waiting presses to the [`Ui`], and serves the remote.
/// 2. It calls [`on_tick`](Self::on_tick), and updates the widgets.
/// 3. It sends what changed to the panel.
/// 4. It saves what was committed, once the store's delay is over.
///
/// ```
/// # use monopage_core::{Backend, Press, Ui, Widget};
/// # use monopage_runner::Runner;
/// # fn run<S>(mut ui: Ui<S, impl Widget<S>>, mut state: S, mut lcd: impl Backend) {
/// # let (now_ms, next_press, sleep) = (|| 0, || None::<Press>, |_| ());
/// let mut runner = Runner::new(&mut ui);
/// loop {
///     let outcome = runner.step(&mut state, now_ms(), next_press, &mut lcd, |state, event| {});
///     sleep(outcome.unwrap_or(0));
/// }
/// # }
/// ```
///
/// It borrows its large parts, so they are never copied on the stack. `S`, `R` and `F` are those of
/// the `Ui`. `T` is the store and `L` the remote's line, or `()`, for which no code is linked.
pub struct Runner<'a, S, R, F = Shadow, T = (), L = ()> {
    ui: &'a mut Ui<S, R, F>,
    store: T,
    remote: L,
    on_tick: Option<fn(&mut S, u32)>,
    awake_while: Option<fn(&S) -> bool>,
    /// When the flushes began to fail, or when that was last reported.
    failing_since: Option<u32>,
}

impl<'a, S, R: Widget<S>, F: Frame> Runner<'a, S, R, F> {
    /// A runner with no store and no remote.
    pub const fn new(ui: &'a mut Ui<S, R, F>) -> Self {
        Self { ui, store: (), remote: (), on_tick: None, awake_while: None, failing_since: None }
    }
}

impl<S, R: Widget<S>, F: Frame, T, L> Runner<'_, S, R, F, T, L> {
    /// Calls `tick` with the time in every step, after the keys and before the widgets are updated.
    /// It is the place for work that follows from the settings, or that may raise an alarm.
    #[must_use]
    pub const fn on_tick(mut self, tick: fn(&mut S, u32)) -> Self {
        self.on_tick = Some(tick);
        self
    }

    /// Keeps the UI from its [idle time](Ui::idle_after) for as long as `alarm` holds, so that one
    /// press acknowledges it. If the UI was idle, the handler gets [`Event::Woke`].
    #[must_use]
    pub const fn awake_while(mut self, alarm: fn(&S) -> bool) -> Self {
        self.awake_while = Some(alarm);
        self
    }

    /// Lends the UI, for calls such as [`Ui::quiet_for`].
    pub const fn ui(&self) -> &Ui<S, R, F> {
        self.ui
    }

    /// Lends the UI, for calls such as [`Ui::root_mut`].
    pub const fn ui_mut(&mut self) -> &mut Ui<S, R, F> {
        self.ui
    }
}

impl<S, R: Widget<S>, F: Frame, T: StoreOrNot<S>, L> Runner<'_, S, R, F, T, L> {
    /// Does one pass of the main loop. `now` is any millisecond count that wraps, `presses` gives the
    /// next waiting press, and `handle` gets every event.
    ///
    /// It returns the milliseconds from `now` that the core may sleep, unless a key or a byte comes or
    /// the state changes. That is `u32::MAX` if nothing is due. After a press or an event it is 0, so
    /// that what the loop makes of the state, such as a contrast, is on the glass before the sleep.
    ///
    /// # Errors
    ///
    /// A failed save, or a panel of the wrong size. A failed flush is tried again every 20 ms, and is
    /// reported once for each second that it goes on failing. After an error, step again without sleeping.
    pub fn step<B: Backend>(
        &mut self,
        state: &mut S,
        now: u32,
        presses: impl FnMut() -> Option<Press>,
        panel: &mut B,
        handle: impl FnMut(&mut S, Event),
    ) -> Result<u32, StepError<B::Error, T::Error>>
    where
        L: RemoteOrNot<S>,
    {
        let serve = |remote: &mut L, ui: &mut _, state: &mut _| remote.serve(ui, state, now);
        let has_acted = self.update(state, now, presses, serve, handle);
        let flushed = self.remote.flush(self.ui, panel);
        let saved = self.store.poll(state, now);
        let due = if has_acted { Some(0) } else { self.remote.wake_in(now) };
        self.conclude(flushed, saved, due, now)
    }

    /// The async twin of [`step`](Self::step). If it is dropped, the next one does the rest.
    ///
    /// It does not touch a remote's port: await `transfer_async` between the steps.
    ///
    /// # Errors
    ///
    /// As for [`step`](Self::step).
    pub async fn step_async<B: AsyncBackend>(
        &mut self,
        state: &mut S,
        now: u32,
        presses: impl FnMut() -> Option<Press>,
        panel: &mut B,
        handle: impl FnMut(&mut S, Event),
    ) -> Result<u32, StepError<B::Error, T::Error>>
    where
        L: AsyncRemoteOrNot<S>,
    {
        let serve = |remote: &mut L, ui: &mut _, state: &mut _| remote.serve(ui, state, now);
        let has_acted = self.update(state, now, presses, serve, handle);
        let flushed = self.remote.flush(self.ui, panel).await;
        let saved = self.store.poll_async(state, now).await;
        let due = if has_acted { Some(0) } else { self.remote.wake_in(now) };
        self.conclude(flushed, saved, due, now)
    }

    /// Returns whether there was a press or an event.
    fn update(
        &mut self,
        state: &mut S,
        now: u32,
        presses: impl FnMut() -> Option<Press>,
        serve: impl FnOnce(&mut L, &mut Ui<S, R, F>, &mut S) -> Option<Event>,
        handle: impl FnMut(&mut S, Event),
    ) -> bool {
        let Self { ui, store, remote, on_tick, awake_while, .. } = self;
        let mut pass =
            Pass { ui, state, store, handle, awake_while: *awake_while, now, has_acted: false };
        pass.run(
            presses,
            |ui, state| serve(remote, ui, state),
            |_, state| on_tick.map_or((), |tick| tick(state, now)),
        );
        pass.has_acted
    }

    /// Picks the error to report, or the time to sleep. Something else is `due` within that time.
    fn conclude<E>(
        &mut self,
        flushed: Result<(), FlushError<E>>,
        saved: Result<bool, T::Error>,
        due: Option<u32>,
        now: u32,
    ) -> Result<u32, StepError<E, T::Error>> {
        let since = self.failing_since.unwrap_or(now);
        self.failing_since = flushed.is_err().then_some(since);
        // The store tells of a failure only once, and the panel will again in the next step.
        saved.map_err(StepError::Store)?;
        let longest = match flushed {
            Ok(()) => u32::MAX,
            Err(FlushError::Backend(_)) if now.wrapping_sub(since) < PATIENCE_MS => RETRY_MS,
            Err(error) => {
                self.failing_since = Some(now);
                return Err(StepError::Panel(error));
            }
        };
        let within = |time: Option<u32>| time.unwrap_or(u32::MAX);
        Ok(longest
            .min(within(due))
            .min(within(self.ui.wake_in()))
            .min(within(self.store.wake_in(now))))
    }
}

#[cfg(feature = "store")]
impl<'a, S, R, F, L> Runner<'a, S, R, F, (), L> {
    /// Saves the settings after each [`Event::Committed`] and [`Event::Idle`], with what the handler
    /// has made of them. [Load](Store::load) them first.
    #[must_use]
    pub fn with_store<M: Storage, const N: usize, const RECORDS: usize>(
        self,
        store: &'a mut Store<S, N, RECORDS>,
        storage: &'a mut M,
    ) -> Runner<'a, S, R, F, (&'a mut Store<S, N, RECORDS>, &'a mut M), L> {
        let Self { ui, store: (), remote, on_tick, awake_while, failing_since } = self;
        Runner { ui, store: (store, storage), remote, on_tick, awake_while, failing_since }
    }
}

#[cfg(feature = "store")]
impl<S, R, F, M, L, const N: usize, const RECORDS: usize>
    Runner<'_, S, R, F, (&mut Store<S, N, RECORDS>, &mut M), L>
{
    /// Lends the store and its storage, for calls such as [`Store::save`] or [`Store::reset`].
    pub const fn store_mut(&mut self) -> (&mut Store<S, N, RECORDS>, &mut M) {
        (self.store.0, self.store.1)
    }
}

#[cfg(feature = "remote")]
impl<'a, S, R, F, T> Runner<'a, S, R, F, T> {
    /// Serves `remote` on `port`, and keeps its mirror up to date if it has one.
    ///
    /// [`step`](Self::step) needs a [`Port`](monopage_protocol::port::Port), and
    /// [`step_async`](Self::step_async) one with embedded-io-async's `Read` and `Write`.
    #[must_use]
    #[expect(
        clippy::type_complexity,
        reason = "an alias would be one more name for users to learn"
    )]
    pub fn with_remote<M: MirrorOrNot, P, const LINE: usize>(
        self,
        remote: &'a mut Remote<S, M, LINE>,
        port: P,
    ) -> Runner<'a, S, R, F, T, (&'a mut Remote<S, M, LINE>, P)> {
        let Self { ui, store, remote: (), on_tick, awake_while, failing_since } = self;
        Runner { ui, store, remote: (remote, port), on_tick, awake_while, failing_since }
    }
}

#[cfg(feature = "remote")]
impl<S, R, F, T, M: MirrorOrNot, P, const LINE: usize>
    Runner<'_, S, R, F, T, (&mut Remote<S, M, LINE>, P)>
{
    /// Lends the remote and its port, for calls such as [`Remote::allow_writing`].
    pub const fn remote_mut(&mut self) -> (&mut Remote<S, M, LINE>, &mut P) {
        (self.remote.0, &mut self.remote.1)
    }

    /// Moves bytes on an async port until the remote needs another step. Race it with the keys and
    /// the timer, in place of a sleep.
    ///
    /// # Errors
    ///
    /// The port's, as for [`Remote::transfer_async`]. The next call goes on.
    pub fn transfer_async(&mut self) -> impl Future<Output = Result<(), P::Error>>
    where
        P: embedded_io_async::Read + embedded_io_async::Write,
    {
        self.remote.0.transfer_async(&mut self.remote.1)
    }
}

impl<S, R, F, T, L> fmt::Debug for Runner<'_, S, R, F, T, L> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Runner").field("failing_since", &self.failing_since).finish_non_exhaustive()
    }
}
