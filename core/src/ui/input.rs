//! From a press to the widgets, and from them to events.

use core::ops::ControlFlow::{Break, Continue};

use super::{Ui, keys};
use crate::{Event, Frame, Key, Phase, Press, Widget};

impl<S, R: Widget<S>, F: Frame> Ui<S, R, F> {
    /// Hands a press to the widgets, which may change `state`.
    ///
    /// It goes by the press's own time, so the result is the same whether presses are handed over
    /// at once or wait in a queue for a busy main loop.
    #[inline(never)]
    pub fn press(&mut self, press: Press, state: &mut S) -> Option<Event> {
        self.catch_up(state);
        keys::advance_clock(press.time(), &mut self.cx);
        let (key, phase) = (press.key(), press.phase());
        #[cfg(feature = "encoders")]
        if let (Some(step), Phase::Tapped) = (key.further_encoder(), phase) {
            return self.step(step, Some(press.time()), state);
        }
        let event = match phase {
            Phase::Released => {
                self.keys.note_release(key, &mut self.cx);
                None
            }
            _ => match self.keys.note_press(press, &mut self.cx) {
                Break(event) => event,
                Continue(()) => {
                    let event = self.route(key, state);
                    self.keys.note_outcome(event)
                }
            },
        };
        if matches!(phase, Phase::Released | Phase::Tapped) {
            self.root.key_released(key, state);
        }
        event.or_else(|| self.take_commit())
    }

    /// Hands the widgets a key that has no time, as if it was tapped at the time of the next update.
    /// Keys that come from buttons or an encoder belong in [`press`](Self::press).
    #[inline(never)]
    pub fn input(&mut self, key: Key, state: &mut S) -> Option<Event> {
        #[cfg(feature = "encoders")]
        if let Some(step) = key.further_encoder() {
            self.cx.knows_time = false;
            self.catch_up(state);
            let event = self.step(step, None, state);
            self.cx.knows_time = true;
            return event;
        }
        if let Break(event) = self.keys.note_bare_key(key, &mut self.cx) {
            return event;
        }
        self.cx.knows_time = false;
        self.catch_up(state);
        let event = self.route(key, state);
        self.root.key_released(key, state);
        self.cx.knows_time = true;
        event.or_else(|| self.take_commit())
    }

    /// The milliseconds from the last key or [`wake`](Self::wake) to the last update, or 0 while a
    /// key is held. Unlike [`idle_after`](Self::idle_after), it costs the user no key.
    pub fn quiet_for(&self) -> u32 {
        self.keys.quiet_for()
    }

    /// Ends the idle time and starts its timeout again, as a key would. Call it when the screen has
    /// something to say, so that the next key is not spent on waking.
    pub fn wake(&mut self) {
        self.keys.wake();
        self.cx.out_of_sync = true;
    }

    /// Whether the next key would only end the idle time.
    #[doc(hidden)]
    pub fn is_idle(&self) -> bool {
        self.keys.is_idle()
    }

    /// Hands the widgets a step of a further encoder, and keeps the other hand's streak and hold.
    #[cfg(feature = "encoders")]
    fn step(&mut self, step: (u8, bool), time: Option<u32>, state: &mut S) -> Option<Event> {
        use crate::context::Hold;

        let key = if step.1 { Key::Clockwise(step.0) } else { Key::Anticlockwise(step.0) };
        let event = match self.keys.note_step(step, time, &self.cx) {
            Break(event) => event,
            Continue(own_streak) => {
                let (streak, hold) = (self.cx.streak, self.cx.hold);
                (self.cx.streak, self.cx.hold) = (own_streak, Hold::First);
                let event = self.route(key, state);
                self.cx.streak = streak;
                if self.cx.hold != Hold::Ended {
                    self.cx.hold = hold;
                }
                event
            }
        };
        self.root.key_released(key, state);
        event.or_else(|| self.take_commit())
    }

    /// The key before this one may have changed the screen that this one is meant for.
    fn catch_up(&mut self, state: &S) {
        self.sync_if_behind(state);
        self.cx.out_of_sync = true;
    }

    pub(crate) fn sync_if_behind(&mut self, state: &S) {
        if self.cx.out_of_sync {
            self.sync(state);
            self.count_commit();
        }
    }

    fn route(&mut self, key: Key, state: &mut S) -> Option<Event> {
        self.cx.passed_on = Some(key);
        for _ in 0..2 {
            self.cx.routing.swallowed = false;
            if let Some(key) = self.cx.passed_on.take()
                && !self.root.input(key, state, &mut self.cx)
            {
                self.count_commit();
                return Some(Event::Unhandled(key));
            }
        }
        self.cx.routing.keys_used = self.cx.routing.keys_used.wrapping_add(1);
        None
    }

    /// All that widgets commit in one sync, or for one key, is one event.
    fn count_commit(&mut self) {
        self.cx.commits = self.cx.commits.saturating_add(self.cx.committed.into());
        self.cx.committed = false;
    }

    /// A call returns one event, so a commit may have to wait for the next call.
    pub(super) fn take_commit(&mut self) -> Option<Event> {
        if !core::mem::take(&mut self.cx.committed) {
            self.cx.commits = self.cx.commits.checked_sub(1)?;
        }
        if self.cx.commits > 0 {
            self.cx.wake_in = 0;
        }
        Some(Event::Committed)
    }
}
