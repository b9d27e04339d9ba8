//! When keys came, for acceleration, held keys and the idle timeout.

use core::ops::ControlFlow;

use crate::context::{Hold, NEVER};
use crate::{Context, Event, Key, Phase, Press};

/// Presses of one key that come this close together are a held key or a spun encoder.
pub(super) const STREAK_GAP_MS: u32 = 150;

/// A time up to this far behind the clock was read just before the clock moved on. One that seems
/// further behind comes after weeks of sleep.
const MOST_LAG_MS: u32 = 1 << 16;

/// Breaks with the event, if any, of a key that no widget is to see: it ends the idle time, or
/// repeats on something that has gone.
type Verdict = ControlFlow<Option<Event>>;

pub(crate) struct KeyTiming {
    activity: Activity,
    /// The latest key came with its time.
    timed: bool,
    /// The encoder has ended the idle time, and has not rested since.
    is_waking: bool,
    /// The latest key that went down. Only it may repeat.
    latest: Option<Key>,
    latest_at: u32,
    /// The time without a key, which stops at its maximum.
    quiet: u32,
    pub idle_after: u32,
    #[cfg(feature = "encoders")]
    spins: super::spins::Spins,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Activity {
    /// A bare key came since the last update. Only an update knows the time, since firmware may
    /// have slept until that key.
    Pressed,
    /// The same for the application's call to wake.
    Woken,
    /// The latest key is still down. A widget has `used` it, or none has.
    Held {
        used: bool,
    },
    Quiet,
    Idle,
}

impl KeyTiming {
    pub const NEW: Self = Self {
        activity: Activity::Woken,
        timed: false,
        is_waking: false,
        latest: None,
        latest_at: 0,
        quiet: 0,
        idle_after: NEVER,
        #[cfg(feature = "encoders")]
        spins: super::spins::Spins::NONE,
    };

    /// Notes a key whose time is not known.
    pub fn note_bare_key(&mut self, key: Key, cx: &mut Context) -> Verdict {
        // No update ends a flick of timed steps, so it may be long past.
        self.is_waking &= !self.timed;
        if self.is_idle() {
            // The next update has to see that it was idle, even if the idle time has grown.
            self.quiet = NEVER;
        }
        self.note_key(key, cx)
    }

    fn note_key(&mut self, key: Key, cx: &mut Context) -> Verdict {
        cx.streak = if self.latest == Some(key) { cx.streak.saturating_add(1) } else { 0 };
        (self.latest, self.timed, cx.hold) = (Some(key), false, Hold::First);
        let wakes = core::mem::replace(&mut self.activity, Activity::Pressed) == Activity::Idle;
        self.is_waking = (wakes || self.is_waking) && matches!(key, Key::Next | Key::Previous);
        if wakes || self.is_waking {
            cx.end_repeats();
            return ControlFlow::Break(wakes.then_some(Event::Woke));
        }
        ControlFlow::Continue(())
    }

    /// Notes a key that went down or repeats.
    pub fn note_press(&mut self, press: Press, cx: &mut Context) -> Verdict {
        self.quiet = 0;
        if press.phase() != Phase::Repeated {
            return self.note_down(press, cx);
        }
        if !self.is_held(press.key()) || cx.hold == Hold::Ended {
            return ControlFlow::Break(None);
        }
        let activity = self.activity;
        let verdict = self.note_down(press, cx);
        (self.activity, cx.hold) = (activity, Hold::Repeating);
        verdict
    }

    fn note_down(&mut self, press: Press, cx: &mut Context) -> Verdict {
        self.note_gap(press.time().wrapping_sub(self.latest_at), cx);
        let verdict = self.note_key(press.key(), cx);
        self.activity = if press.phase() == Phase::Tapped {
            Activity::Quiet
        } else {
            Activity::Held { used: false }
        };
        (self.timed, self.latest_at) = (true, press.time());
        verdict
    }

    /// Notes a step of a further encoder, which leaves the latest key as it is, held or not. Goes on
    /// with that encoder's own streak.
    #[cfg(feature = "encoders")]
    pub fn note_step(
        &mut self,
        step: (u8, bool),
        time: Option<u32>,
        cx: &Context,
    ) -> ControlFlow<Option<Event>, u8> {
        let wakes = self.activity == Activity::Idle;
        self.wake();
        if time.is_some() {
            (self.quiet, self.timed) = (0, true);
            if self.activity == Activity::Woken {
                self.activity = Activity::Quiet;
            }
        }
        match self.spins.note(step, time, wakes, cx) {
            spin if spin.is_waking => ControlFlow::Break(wakes.then_some(Event::Woke)),
            spin => ControlFlow::Continue(spin.streak),
        }
    }

    /// A long `gap` after the latest key ends its streak.
    fn note_gap(&mut self, gap: u32, cx: &mut Context) {
        if gap > STREAK_GAP_MS {
            (cx.streak, self.is_waking) = (0, false);
        }
    }

    /// Notes what came of a key. One that a widget has used is not the application's when it runs
    /// on past the end of a list.
    pub fn note_outcome(&mut self, event: Option<Event>) -> Option<Event> {
        match &mut self.activity {
            Activity::Held { used: true } => return None,
            Activity::Held { used } => *used = event.is_none(),
            _ => {}
        }
        event
    }

    pub fn note_release(&mut self, key: Key, cx: &mut Context) {
        self.quiet = 0;
        if self.is_held(key) {
            self.activity = Activity::Quiet;
            // A click just after a long hold is meant as one step.
            if cx.hold != Hold::First {
                cx.streak = 0;
            }
        }
    }

    fn is_held(&self, key: Key) -> bool {
        matches!(self.activity, Activity::Held { .. }) && self.latest == Some(key)
    }

    /// Starts the idle timeout again.
    pub fn wake(&mut self) {
        if matches!(self.activity, Activity::Quiet | Activity::Idle) {
            self.activity = Activity::Woken;
        }
    }

    pub fn is_idle(&self) -> bool {
        self.activity == Activity::Idle
    }

    pub fn quiet_for(&self) -> u32 {
        match self.activity {
            Activity::Quiet | Activity::Idle => self.quiet,
            _ => 0,
        }
    }

    /// Sets the clock for an update. A press from an interrupt may have put it a little ahead.
    pub fn set_clock(&mut self, now: u32, cx: &mut Context) {
        let before = cx.now;
        if self.timed {
            advance_clock(now, cx)
        } else {
            cx.now = now
        }
        if before.wrapping_sub(cx.now) >= MOST_LAG_MS {
            self.quiet = self.quiet.saturating_add(cx.now.wrapping_sub(before));
        }
    }

    /// Follows an update, and returns whether the idle time begins, which it does only if `may_idle`.
    pub fn tick(&mut self, may_idle: bool, cx: &mut Context) -> bool {
        #[cfg(feature = "encoders")]
        self.spins.tick(cx);
        let may_have_streak = self.activity == Activity::Pressed || cx.streak > 0 || self.is_waking;
        if may_have_streak && !self.timed {
            self.guess_streak(cx);
        }
        match self.activity {
            Activity::Held { .. } | Activity::Idle => return false,
            Activity::Quiet => {}
            _ => (self.activity, self.quiet) = (Activity::Quiet, 0),
        }
        if self.idle_after != NEVER {
            let left = self.idle_after.saturating_sub(self.quiet);
            if left == 0 && may_idle {
                self.activity = Activity::Idle;
                return true;
            }
            cx.wake_within(left);
        }
        false
    }

    /// Bare keys are taken to have come at the time of the update after them.
    fn guess_streak(&mut self, cx: &mut Context) {
        let (mut gap, was_waking) = (cx.now.wrapping_sub(self.latest_at), self.is_waking);
        self.note_gap(gap, cx);
        if self.activity == Activity::Pressed {
            (self.latest_at, gap) = (cx.now, 0);
            // The step that ended the idle time came after a long gap too.
            self.is_waking |= was_waking && self.quiet >= self.idle_after;
        }
        if cx.streak > 0 || self.is_waking {
            // Without this update, the first press after a sleep would still belong to the streak.
            cx.wake_within(STREAK_GAP_MS + 1 - gap);
        }
    }
}

/// Moves the clock to `time`, but never back, which widgets would take for 49 days going by.
pub(super) fn advance_clock(time: u32, cx: &mut Context) {
    if cx.now.wrapping_sub(time) >= MOST_LAG_MS {
        cx.now = time;
    }
}
