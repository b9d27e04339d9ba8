//! The user's hands: keys, holds, scripts and waiting.

use monopage_core::{Chord, Event, Frame, Key, Phase, Press, Widget};

use super::Simulator;
use crate::screen_text::ScreenText;
use crate::script::{Step, steps};

/// Slow enough for no press to be accelerated.
const PRESS_GAP_MS: u32 = 200;
const DETENT_GAP_MS: u32 = 20;

type Watch<'a, T> = &'a mut dyn FnMut(&T, Phase, Option<Event>);

impl<S, R: Widget<S>, F: Frame> Simulator<S, R, F> {
    /// Sets the chords that the firmware's buttons have, for scripts such as `up+down`.
    #[must_use]
    pub fn chords(mut self, chords: &'static [Chord]) -> Self {
        self.world.chords = chords;
        self
    }

    /// Starts the terminal and the window with the digits as a keypad's, and not as soft keys.
    #[must_use]
    pub fn keypad(mut self) -> Self {
        self.world.has_keypad = true;
        self
    }

    /// Presses a key at an easy pace: 200 ms pass first.
    pub fn press(&mut self, key: Key) -> &mut Self {
        self.wait(PRESS_GAP_MS).step(Step::Tap(key))
    }

    /// Spins the encoder, clockwise if `detents` is positive, fast enough to be accelerated.
    pub fn turn(&mut self, detents: i32) -> &mut Self {
        self.wait(PRESS_GAP_MS);
        for _ in 0..detents.unsigned_abs() {
            self.wait(DETENT_GAP_MS).step(Step::Tap(if detents > 0 {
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

    /// Plays a script as `--keys` does, such as `"down select wait:500 back"`. Only `wait:` and
    /// `hold:` take time, so a long run of one key is accelerated.
    ///
    /// # Panics
    ///
    /// If the script has an unknown word.
    #[track_caller]
    pub fn keys(&mut self, script: &str) -> &mut Self {
        steps(script).into_iter().fold(self, Self::step)
    }

    /// Plays a script as if the main loop were busy: the presses wait in a queue with their times,
    /// and are then handed over with no update between them.
    ///
    /// # Panics
    ///
    /// If the script has an unknown word.
    #[track_caller]
    pub fn queue(&mut self, script: &str) -> &mut Self {
        for step in steps(script) {
            step.presses(self.world.now, self.world.chords)
                .for_each(|press| _ = self.hand_over(press));
            self.world.now = self.world.now.wrapping_add(step.duration());
        }
        self.wait(0)
    }

    /// Has a key go down, repeat or come up now, to look at the UI while the key is held.
    pub fn send(&mut self, key: Key, phase: Phase) -> &mut Self {
        self.hand_over(Press::new(key, phase, self.world.now));
        self.wait(0)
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

    #[track_caller]
    pub(crate) fn step(&mut self, step: Step) -> &mut Self {
        self.watch_step(step, &mut |_, _, _| {});
        self
    }

    /// A step in which `watch` sees what comes of each press of a held key.
    #[track_caller]
    pub(crate) fn watch_step(&mut self, step: Step, watch: Watch<'_, Self>) {
        if let Err(complaint) = self.check_panel_for_hook() {
            panic!("{complaint}");
        }
        self.play(step, watch);
        self.flush();
    }

    /// A step that leaves its flush to a later one.
    pub(crate) fn hurry(&mut self, step: Step) {
        self.play(step, &mut |_, _, _| {});
    }

    fn play(&mut self, step: Step, watch: Watch<'_, Self>) {
        if let Step::Tap(key) = step {
            self.input(key);
            self.update();
        } else {
            let end = self.world.now.wrapping_add(step.duration());
            for press in step.presses(self.world.now, self.world.chords) {
                self.pass(press.time().wrapping_sub(self.world.now));
                let event = self.hand_over(press);
                self.update();
                watch(self, press.phase(), event);
            }
            self.pass(end.wrapping_sub(self.world.now));
        }
    }

    /// Returns the event, which it has reported too.
    pub(crate) fn input(&mut self, key: Key) -> Option<Event> {
        let event = self.ui.input(key, &mut self.world.state);
        self.report(event);
        event
    }

    pub(crate) fn hand_over(&mut self, press: Press) -> Option<Event> {
        self.begin_pass().0.press(press)
    }
}
