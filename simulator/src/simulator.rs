mod assertions;
mod glass;
#[cfg(feature = "settings")]
mod serve;
mod snapshot;
#[cfg(feature = "settings")]
mod store_file;

pub(crate) use glass::Glass;

use std::fmt;

use monopage_core::{Event, Frame, Key, Rect, Shadow, Ui, Widget, inspect};

use crate::Picture;
use crate::models::Rig;
use crate::screen_text::ScreenText;
use crate::script::{self, Step};

/// Slow enough for no press to be accelerated.
const PRESS_GAP_MS: u32 = 200;
const DETENT_GAP_MS: u32 = 20;

/// The longest that [`Simulator::on_tick`] goes without a call, unless the wait is very long.
pub(crate) const FRAME_MS: u32 = 50;
const MAX_FRAMES_PER_WAIT: u32 = 20_000;

/// An event may change the state, which takes another update, but that must come to an end.
const MAX_UPDATES_PER_FRAME: usize = 8;

/// A UI with its state, a glass and a clock.
///
/// [`run`](Self::run) makes it a program. In a test, the clock is fake, each action is followed by
/// an update and a flush, and actions and assertions chain. The checks paint widgets too, so a
/// widget sees more paint calls here than in firmware.
pub struct Simulator<S, R, F = Shadow> {
    pub(crate) ui: Ui<S, R, F>,
    pub(crate) world: World<S>,
}

type TickHook<S> = Box<dyn FnMut(&mut S, u32)>;
type EventHook<S> = Box<dyn FnMut(&mut S, Event)>;
type ExitHook<S> = Box<dyn FnOnce(&S, u32) -> Result<(), String>>;
type PanelHook<S> = Box<dyn FnMut(&S, &mut Rig)>;

/// Everything around the UI.
pub(crate) struct World<S> {
    state: S,
    pub glass: Glass,
    pub now: u32,
    pub tour: Vec<Step>,
    events: Vec<Event>,
    dirty: Vec<Rect>,
    bus_bytes: usize,
    /// The pages of a glass that was sent the reported damage and not a column more.
    strict: Vec<u8>,
    on_tick: TickHook<S>,
    on_event: EventHook<S>,
    on_panel: PanelHook<S>,
    on_exit: ExitHook<S>,
}

impl<S, R: Widget<S>, F: Frame> Simulator<S, R, F> {
    /// Shows the first frame at time 0, on an in-memory glass of the UI's size.
    pub fn new(ui: Ui<S, R, F>, state: S) -> Self {
        let world = World {
            state,
            glass: Glass::memory(ui.size()),
            now: 0,
            tour: steps("down wait:500 down wait:500 up wait:500"),
            events: vec![],
            dirty: vec![],
            bus_bytes: 0,
            strict: vec![],
            on_tick: Box::new(|_, _| {}),
            on_event: Box::new(|_, _| {}),
            on_panel: Box::new(|_, _| {}),
            on_exit: Box::new(|_, _| Ok(())),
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

    /// Calls `handle` with every event, as the firmware's main loop would.
    #[must_use]
    pub fn on_event(mut self, handle: impl FnMut(&mut S, Event) + 'static) -> Self {
        self.world.on_event = Box::new(handle);
        self
    }

    /// Calls `adjust` before every flush to a panel, to set its contrast or put it to sleep.
    #[must_use]
    pub fn on_panel(mut self, adjust: impl FnMut(&S, &mut Rig) + 'static) -> Self {
        self.world.on_panel = Box::new(adjust);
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

    /// Presses a key at an easy pace: 200 ms pass first.
    pub fn press(&mut self, key: Key) -> &mut Self {
        self.wait(PRESS_GAP_MS).step(Step::Press(key))
    }

    /// Spins the encoder, clockwise if `detents` is positive, fast enough to be accelerated.
    pub fn turn(&mut self, detents: i32) -> &mut Self {
        self.wait(PRESS_GAP_MS);
        for _ in 0..detents.unsigned_abs() {
            self.wait(DETENT_GAP_MS).step(Step::Press(if detents > 0 {
                Key::Next
            } else {
                Key::Previous
            }));
        }
        self
    }

    /// Lets time pass, with an update whenever the UI asks for one and one flush at the end.
    pub fn wait(&mut self, milliseconds: u32) -> &mut Self {
        self.step(Step::Wait(milliseconds))
    }

    /// Plays a script as `--keys` does, such as `"down select wait:500 back"`. Only `wait:` takes
    /// time, so a long run of one key is accelerated.
    ///
    /// # Panics
    ///
    /// If the script has an unknown word.
    #[track_caller]
    pub fn keys(&mut self, script: &str) -> &mut Self {
        steps(script).into_iter().fold(self, Self::step)
    }

    /// Changes the state, as the rest of the firmware would.
    pub fn change(&mut self, change: impl FnOnce(&mut S)) -> &mut Self {
        change(&mut self.world.state);
        self.frame();
        self
    }

    /// Calls methods of the widgets, as firmware does through [`Ui::root_mut`].
    pub fn steer(&mut self, steer: impl FnOnce(&mut R)) -> &mut Self {
        steer(self.ui.root_mut());
        self.frame();
        self
    }

    /// Turns the encoder until the menu item or control with this label is selected. It does not
    /// enter submenus, and an open editor would take the turns.
    ///
    /// # Panics
    ///
    /// If the selection never gets there within 1,000 steps each way.
    #[track_caller]
    pub fn go_to(&mut self, label: &str) -> &mut Self {
        let mut seen = Vec::new();
        for key in [Key::Next, Key::Previous] {
            for _ in 0..1_000 {
                let screen = ScreenText::of(&self.ui);
                if screen.is_selected(label) {
                    return self;
                }
                seen.extend(screen.selected().filter(|row| !seen.contains(row)));
                let known = self.world.events.len();
                self.press(key);
                if self.world.events[known..].contains(&Event::Unhandled(key)) {
                    self.world.events.truncate(known);
                    break;
                }
            }
        }
        panic!(
            "nothing labelled {label:?} could be selected; the selection went through {seen:#?}"
        );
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

    pub(crate) fn step(&mut self, step: Step) -> &mut Self {
        match step {
            Step::Press(key) => {
                self.input(key);
                self.update();
            }
            Step::Wait(milliseconds) => self.pass(milliseconds),
        }
        self.flush();
        self
    }

    fn input(&mut self, key: Key) {
        let event = self.ui.input(key, &mut self.world.state);
        self.report(event);
    }

    pub(crate) fn frame(&mut self) {
        self.step(Step::Wait(0));
    }

    pub(crate) fn frame_at_new_size(&mut self) {
        self.update();
        self.world.strict = inspect::render(&self.ui, |_| {});
        self.flush();
    }

    /// Drops the events and the bus traffic, which would pile up in a program that runs for days.
    pub(crate) fn forget(&mut self) {
        self.world.events.clear();
        self.world.glass.take_flushes();
    }

    /// Ends a program, which saves what waits to be saved.
    pub(crate) fn exit(self) -> Result<(), String> {
        (self.world.on_exit)(&self.world.state, self.world.now)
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
        (self.world.on_tick)(&mut self.world.state, self.world.now);
        self.settle();
    }

    fn settle(&mut self) {
        for _ in 0..MAX_UPDATES_PER_FRAME {
            let Some(event) = self.ui.update(&self.world.state, self.world.now) else { return };
            self.report(Some(event));
        }
    }

    fn report(&mut self, event: Option<Event>) {
        if let Some(event) = event {
            self.world.events.push(event);
            (self.world.on_event)(&mut self.world.state, event);
        }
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

#[track_caller]
fn steps(script: &str) -> Vec<Step> {
    match script::parse(script) {
        Ok(steps) => steps,
        Err(complaint) => panic!("{complaint}"),
    }
}
