mod assertions;
mod glass;
mod keys;
#[cfg(all(feature = "store", not(target_family = "wasm")))]
mod serve;
mod snapshot;
mod store;

pub(crate) use glass::{Glass, panel_of_size};

use std::fmt;

use monopage_core::{Chord, Event, Frame, Rect, Shadow, Ui, Widget, inspect};
use monopage_runner::Pass;

use crate::Picture;
use crate::models::Rig;
use crate::screen_text::ScreenText;
use crate::script::{Step, steps};
use store::{Keeper, NoStore};

/// The longest that [`Simulator::on_tick`] goes without a call, unless the wait is very long.
pub(crate) const FRAME_MS: u32 = 50;
const MAX_FRAMES_PER_WAIT: u32 = 20_000;

/// A UI with its state, a glass and a clock.
///
/// [`run`](Self::run) makes it a program. In a test, the clock is fake, each action is followed by
/// an update and a flush, and actions and assertions chain. Keys, hooks, events and saves go through
/// the code of the firmware's [`Runner`](monopage_runner::Runner). The checks paint widgets too, so a
/// widget sees more paint calls here than in firmware.
pub struct Simulator<S, R, F = Shadow> {
    pub(crate) ui: Ui<S, R, F>,
    pub(crate) world: World<S>,
}

type TickHook<S> = Box<dyn FnMut(&mut S, u32)>;
type EventHook<S> = Box<dyn FnMut(&mut S, Event)>;
type PanelHook<S> = Box<dyn FnMut(&S, &mut Rig)>;

/// Everything around the UI.
pub(crate) struct World<S> {
    state: S,
    pub glass: Glass,
    pub now: u32,
    pub tour: Vec<Step>,
    pub chords: &'static [Chord],
    pub has_keypad: bool,
    pub events: Vec<Event>,
    dirty: Vec<Rect>,
    bus_bytes: usize,
    /// The pages of a glass that was sent the reported damage and not a column more.
    strict: Vec<u8>,
    on_tick: TickHook<S>,
    on_quiet: TickHook<S>,
    on_event: EventHook<S>,
    on_panel: PanelHook<S>,
    awake_while: Option<fn(&S) -> bool>,
    store: Box<dyn Keeper<S>>,
    /// There is a hook, but no built-in panel of the UI's size to call it with.
    hook_needs_panel: bool,
}

impl<S, R: Widget<S>, F: Frame> Simulator<S, R, F> {
    /// Shows the first frame at time 0, on an in-memory glass of the UI's size.
    pub fn new(ui: Ui<S, R, F>, state: S) -> Self {
        let world = World {
            state,
            glass: Glass::memory(ui.size()),
            now: 0,
            tour: steps("down wait:500 down wait:500 up wait:500"),
            chords: &[],
            has_keypad: false,
            events: vec![],
            dirty: vec![],
            bus_bytes: 0,
            strict: vec![],
            on_tick: Box::new(|_, _| {}),
            on_quiet: Box::new(|_, _| {}),
            on_event: Box::new(|_, _| {}),
            on_panel: Box::new(|_, _| {}),
            awake_while: None,
            store: Box::new(NoStore),
            hook_needs_panel: false,
        };
        let mut simulator = Self { ui, world };
        simulator.frame();
        // All of the first frame is painted, so the two start out the same.
        if let Glass::Memory(memory) = &simulator.world.glass {
            simulator.world.strict = memory.pages().to_vec();
        }
        simulator
    }

    /// Calls `tick` with the time before every update, to stand in for the instrument's own work.
    #[must_use]
    pub fn on_tick(mut self, tick: impl FnMut(&mut S, u32) + 'static) -> Self {
        self.world.on_tick = Box::new(tick);
        self.frame();
        self
    }

    /// Calls `check` with [`Ui::quiet_for`] before every update, for an instrument that dims or
    /// sleeps when no key comes.
    #[must_use]
    pub fn on_quiet(mut self, check: impl FnMut(&mut S, u32) + 'static) -> Self {
        self.world.on_quiet = Box::new(check);
        self
    }

    /// Calls `handle` with every event, as the firmware's main loop would.
    #[must_use]
    pub fn on_event(mut self, handle: impl FnMut(&mut S, Event) + 'static) -> Self {
        self.world.on_event = Box::new(handle);
        self
    }

    /// Keeps the UI from its idle time for as long as `alarm` holds, as
    /// [`Runner::awake_while`](monopage_runner::Runner::awake_while) does in firmware.
    #[must_use]
    pub fn awake_while(mut self, alarm: fn(&S) -> bool) -> Self {
        self.world.awake_while = Some(alarm);
        self
    }

    /// Calls `adjust` before every flush to a panel, to set its contrast or put it to sleep.
    ///
    /// If no built-in panel has the UI's size, give one to [`panel`](Self::panel). Otherwise
    /// [`run`](Self::run) fails, and a test panics at its first action.
    #[must_use]
    pub fn on_panel(mut self, adjust: impl FnMut(&S, &mut Rig) + 'static) -> Self {
        self.world.on_panel = Box::new(adjust);
        self.world.hook_needs_panel = !glass::has_panel_of_size(self.ui.size());
        self
    }

    /// Sets the key script that [`run`](Self::run) plays when there is no terminal.
    ///
    /// # Panics
    ///
    /// If the script has an unknown word.
    #[must_use]
    #[track_caller]
    pub fn tour(mut self, script: &str) -> Self {
        self.world.tour = steps(script);
        self
    }

    /// Shows the UI through a real driver and a controller model from here on. The last
    /// flush is then the power-on and the first frame.
    ///
    /// # Panics
    ///
    /// If the panel's size is not the UI's.
    #[must_use]
    pub fn panel(mut self, rig: Rig) -> Self {
        self.world.glass = Glass::panel(rig);
        self.frame();
        self
    }

    /// Changes the state, as the rest of the firmware would.
    pub fn change(&mut self, change: impl FnOnce(&mut S)) -> &mut Self {
        change(&mut self.world.state);
        self.wait(0)
    }

    /// Calls methods of the widgets, as firmware does through [`Ui::root_mut`].
    pub fn steer(&mut self, steer: impl FnOnce(&mut R)) -> &mut Self {
        steer(self.ui.root_mut());
        self.wait(0)
    }

    /// The application's state.
    pub fn state(&self) -> &S {
        &self.world.state
    }

    /// The UI.
    pub fn ui(&self) -> &Ui<S, R, F> {
        &self.ui
    }

    /// The events since the last call.
    pub fn take_events(&mut self) -> Vec<Event> {
        std::mem::take(&mut self.world.events)
    }

    /// What the glass shows.
    pub fn picture(&self) -> Picture {
        self.world.glass.picture()
    }

    /// The visible text, line by line, with one space for each gap.
    pub fn text(&self) -> Vec<String> {
        ScreenText::of(&self.ui).lines()
    }

    /// The text of the selected row or the focused control.
    pub fn selected(&self) -> Option<String> {
        ScreenText::of(&self.ui).selected()
    }

    /// The bus bytes of the last flush, addressing included.
    pub fn bus_bytes(&self) -> usize {
        self.world.bus_bytes
    }

    /// The page-aligned rectangles that the last flush painted.
    pub fn dirty(&self) -> &[Rect] {
        &self.world.dirty
    }

    pub(crate) fn frame(&mut self) {
        self.update();
        self.flush();
    }

    pub(crate) fn check_panel_for_hook(&mut self) -> Result<(), String> {
        if self.world.hook_needs_panel && self.world.glass.rig().is_none() {
            return Err(format!(
                "`on_panel` needs a panel, and no built-in one is {}; give `panel` a \
                 `Rig::with_profile`",
                self.ui.size()
            ));
        }
        Ok(())
    }

    pub(crate) fn frame_at_new_size(&mut self) {
        self.update();
        self.world.strict = inspect::pixels(&self.ui);
        self.flush();
    }

    /// Drops the events and the bus traffic, which would pile up in a program that runs for days.
    pub(crate) fn forget(&mut self) {
        self.world.events.clear();
        self.world.glass.take_flushes();
    }

    /// Ends a program, which saves what waits to be saved.
    pub(crate) fn exit(mut self) -> Result<(), String> {
        self.world.store.finish(&self.world.state, self.world.now)
    }

    fn pass(&mut self, mut milliseconds: u32) {
        let shortest = 1 + milliseconds / MAX_FRAMES_PER_WAIT;
        loop {
            let step =
                self.ui.wake_in().unwrap_or(FRAME_MS).min(FRAME_MS).max(shortest).min(milliseconds);
            self.world.now = self.world.now.wrapping_add(step);
            self.update();
            milliseconds -= step;
            if milliseconds == 0 {
                return;
            }
        }
    }

    fn update(&mut self) {
        self.update_with(|_, _| None);
    }

    /// The runner's pass, less the flush. The presses were handed over as they came.
    fn update_with(&mut self, serve: impl FnOnce(&mut Ui<S, R, F>, &mut S) -> Option<Event>) {
        let (mut pass, tick) = self.begin_pass();
        pass.run(|| None, serve, tick);
        pass.store.poll(pass.state, pass.now).unwrap_or_else(|error| panic!("{error}"));
    }

    pub(crate) fn tick(&mut self) {
        let (pass, tick) = self.begin_pass();
        tick(pass.ui, pass.state);
    }

    pub(crate) fn settle(&mut self) {
        self.begin_pass().0.settle();
    }

    fn report(&mut self, event: Option<Event>) {
        if let Some(event) = event {
            self.begin_pass().0.report(event);
        }
    }

    /// A pass at the present time, and the hooks that stand in for the instrument's own work.
    #[expect(clippy::type_complexity, reason = "closures have no names")]
    fn begin_pass(
        &mut self,
    ) -> (
        Pass<'_, S, R, F, dyn Keeper<S>, impl FnMut(&mut S, Event)>,
        impl FnOnce(&Ui<S, R, F>, &mut S),
    ) {
        let (now, awake_while) = (self.world.now, self.world.awake_while);
        let World { state, store, events, on_event, on_quiet, on_tick, .. } = &mut self.world;
        let handle = |state: &mut S, event| {
            events.push(event);
            on_event(state, event);
        };
        let tick = move |ui: &Ui<S, R, F>, state: &mut S| {
            on_quiet(state, ui.quiet_for());
            on_tick(state, now);
        };
        let (ui, store) = (&mut self.ui, store.as_mut());
        (Pass { ui, state, store, handle, awake_while, now, has_acted: false }, tick)
    }

    fn flush(&mut self) {
        let world = &mut self.world;
        world.dirty = inspect::damage(&self.ui);
        if !world.strict.is_empty() {
            inspect::paint_damage(&self.ui, &mut world.strict);
        }
        if let Some(rig) = world.glass.rig() {
            (world.on_panel)(&world.state, rig);
        }
        world.bus_bytes = world.glass.flush(&mut self.ui);
    }
}

impl<S, R, F> fmt::Debug for Simulator<S, R, F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (now, picture) = (&self.world.now, &self.world.glass.picture());
        f.debug_struct("Simulator").field("now", now).field("picture", picture).finish()
    }
}
