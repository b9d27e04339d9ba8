//! One button's way from a bouncing level to presses, whatever it is wired to.

use monopage_core::{Key, Phase, Press};

use super::key_map::{Binding, Hold};

/// In milliseconds.
#[derive(Clone, Copy, Debug)]
pub(super) struct Timing {
    pub debounce: u16,
    pub hold: u16,
    pub repeat: u16,
    pub double_click: u16,
    /// How long a button that is part of a chord waits for the other one.
    pub chord: u16,
}

#[derive(Debug)]
pub(super) struct Contact {
    pub binding: Binding,
    /// The level last read, and since when. `None` before the first poll.
    level: Option<bool>,
    level_since: u32,
    /// The debounced level.
    down: bool,
    pub stage: Stage,
    stage_since: u32,
    /// The key that went down and is owed its release, even if the binding has changed since.
    pub given: Option<Key>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Stage {
    /// Nothing more happens until the level changes.
    Quiet,
    /// Down, and it may yet turn out to be half of a chord.
    AwaitingChord,
    /// Down, and it may yet turn out to be a click or a hold.
    Undecided,
    /// Down, and its key has been given and will repeat.
    Held,
    Repeating,
    /// Released after a click that a second one may double.
    Clicked,
}

/// What a poll found.
pub(super) enum Change {
    WentDown,
    CameUp,
    TimedOut,
}

impl Contact {
    /// It starts as down, so that a button held at power-up has to be released first.
    pub const fn new(binding: Binding) -> Self {
        let stage = Stage::Quiet;
        Self {
            binding,
            level: None,
            level_since: 0,
            down: true,
            stage,
            stage_since: 0,
            given: None,
        }
    }

    /// Whether it is down for sure, and not only taken to be since power-up.
    pub fn is_down(&self) -> bool {
        self.down && self.level == Some(true)
    }

    /// Whether it is up for sure.
    pub fn is_at_rest(&self) -> bool {
        !self.down && self.level == Some(false)
    }

    pub fn debounce(&mut self, level: bool, now: u32, timing: Timing) -> Option<Change> {
        if self.level != Some(level) {
            (self.level, self.level_since) = (Some(level), now);
        }
        let change = if self.settles_in(now, timing) == Some(0) {
            self.down = level;
            if level { Change::WentDown } else { Change::CameUp }
        } else if self.due_in(now, timing) == Some(0) {
            Change::TimedOut
        } else {
            return None;
        };
        // The wait for a chord is part of the time that makes a hold.
        if self.stage != Stage::AwaitingChord || !self.down {
            self.stage_since = now;
        }
        Some(change)
    }

    /// Goes on to the next stage, and returns the press that this gives.
    pub fn advance(&mut self, change: Change, now: u32) -> Option<Press> {
        let Binding { click, hold, double_click } = self.binding;
        let (stage, press) = match (change, self.stage) {
            (Change::WentDown, Stage::Clicked) => {
                (Stage::Quiet, Some((double_click.unwrap_or(click), Phase::Pressed)))
            }
            (Change::WentDown, _) | (Change::TimedOut, Stage::AwaitingChord) => match hold {
                _ if double_click.is_some() => (Stage::Undecided, None),
                Hold::Key(_) => (Stage::Undecided, None),
                Hold::Repeat => (Stage::Held, Some((click, Phase::Pressed))),
                Hold::Nothing => (Stage::Quiet, Some((click, Phase::Pressed))),
            },
            (Change::CameUp, Stage::Undecided | Stage::AwaitingChord) => match double_click {
                Some(_) => (Stage::Clicked, None),
                None => (Stage::Quiet, Some((click, Phase::Tapped))),
            },
            (Change::CameUp, _) => {
                (Stage::Quiet, self.given.take().map(|key| (key, Phase::Released)))
            }
            (Change::TimedOut, Stage::Undecided) => match hold {
                Hold::Key(key) => (Stage::Quiet, Some((key, Phase::Pressed))),
                Hold::Repeat => (Stage::Repeating, Some((click, Phase::Pressed))),
                Hold::Nothing => (Stage::Quiet, Some((click, Phase::Pressed))),
            },
            (Change::TimedOut, Stage::Clicked) => (Stage::Quiet, Some((click, Phase::Tapped))),
            (Change::TimedOut, _) => {
                (Stage::Repeating, self.given.map(|key| (key, Phase::Repeated)))
            }
        };
        self.stage = stage;
        let (key, phase) = press?;
        if phase == Phase::Pressed {
            self.given = Some(key);
        }
        Some(Press::new(key, phase, now))
    }

    pub fn wake_in(&self, now: u32, timing: Timing) -> Option<u32> {
        self.settles_in(now, timing).or_else(|| self.due_in(now, timing))
    }

    fn settles_in(&self, now: u32, timing: Timing) -> Option<u32> {
        (self.level != Some(self.down))
            .then(|| u32::from(timing.debounce).saturating_sub(now.wrapping_sub(self.level_since)))
    }

    /// Timers wait for a changing level, so that a late poll does not turn a click into a hold.
    fn due_in(&self, now: u32, timing: Timing) -> Option<u32> {
        let wait = match self.stage {
            _ if self.level != Some(self.down) => return None,
            Stage::Quiet => return None,
            Stage::AwaitingChord => timing.chord,
            Stage::Undecided | Stage::Held => timing.hold,
            Stage::Repeating => timing.repeat,
            Stage::Clicked => timing.double_click,
        };
        Some(u32::from(wait).saturating_sub(now.wrapping_sub(self.stage_since)))
    }
}
