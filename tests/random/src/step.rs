//! What happens to a UI: keys, time, the application's work, and trouble on the bus.

use std::fmt;

use monopage::{Key, Rect, script};

use crate::records::Rework;
use crate::state::State;
use crate::texts;

#[derive(Clone, Copy, Debug)]
pub enum Step {
    Tap(Key),
    /// The key goes down, and stays down until the next one does.
    Press(Key),
    /// The key that is down repeats.
    Repeat,
    Wait(u32),
    Change(Change),
    /// A change that no update sees before the next step.
    Unseen(Change),
    /// `Menu::select`, or `Menu::home`.
    Steer(Option<usize>),
    /// The remote sets the saved item with this id, or the next one.
    Remote(usize),
    /// The next step's flush goes wrong.
    Mishap(Mishap),
    /// Lays everything out again. That mends what is stale, so it is a step of its own.
    Compare,
    /// The user waits for each text that scrolls.
    Read,
}

/// What the application does to the state.
#[derive(Clone, Copy, Debug)]
pub enum Change {
    Flip(usize),
    Screen(usize),
    Theme,
    Face,
    Rows(usize),
    /// Sets every number.
    Number(i32),
    /// Adds to every number.
    Nudge(i32),
    Option(u8),
    Reading(i32),
    /// Takes this many readings, from this seed.
    Readings(u8, u8),
    /// Changes every sample, leaves the histories as long as they were, and clears the log.
    Restart,
    /// Writes a text of this many characters, from this seed.
    Write(u8, u8),
    Toast(usize),
    Ask(usize, Option<usize>),
    /// Opens or closes a pop-up menu.
    Choose(usize, bool),
    Lists(Rework),
    /// Hides the whole tree, or shows it again.
    Close(bool),
}

#[derive(Clone, Copy, Debug)]
pub enum Mishap {
    FailAfter(usize),
    FlushWithin(usize),
    CancelAfter(usize),
    Lose(Rect),
}

impl Change {
    pub fn apply(self, state: &mut State) {
        match self {
            Self::Flip(flag) => state.flags[flag] ^= true,
            Self::Screen(screen) => state.screen = screen,
            Self::Theme => state.themes.reverse(),
            Self::Face => state.face ^= 1,
            Self::Rows(rows) => state.rows = rows,
            Self::Number(number) => state.change_values(&|values| values.number = number),
            Self::Nudge(by) => state.change_values(&|values| values.number += by),
            Self::Option(option) => state.change_values(&|values| values.option = option),
            Self::Reading(reading) => measure(state, reading),
            Self::Readings(count, seed) => {
                let mut dice = fastrand::Rng::with_seed(seed.into());
                (0..count).for_each(|_| measure(state, reading(&mut dice)));
            }
            Self::Restart => {
                let (short, long) =
                    (std::mem::take(&mut state.short), std::mem::take(&mut state.long));
                short.iter().for_each(|sample| state.short.push(!sample));
                long.iter().for_each(|sample| state.long.push(!sample));
                state.log.clear();
            }
            Self::Write(length, seed) => {
                let mut dice = fastrand::Rng::with_seed(seed.into());
                let letters = ['a', 'W', '1', ' ', ' ', '\n', '°', 'µ', '中'];
                state.text = (0..length).flat_map(|_| dice.choice(letters)).collect();
                state.log.push(&state.text);
            }
            Self::Toast(text) => match texts::MESSAGES.get(text) {
                Some(text) => state.toast(text),
                None => state.toast.show(&state.text),
            },
            Self::Ask(2, Some(3)) => state.question.show(&state.text),
            Self::Ask(which, text) => state.ask(which, text.map(|text| texts::MESSAGES[text % 3])),
            Self::Close(is_closed) => state.is_closed = is_closed,
            Self::Choose(which, is_open) => state.is_choosing[which] = is_open,
            Self::Lists(rework) => state.lists.iter_mut().for_each(|list| list.rework(rework)),
        }
        state.share();
    }
}

pub fn reading(dice: &mut fastrand::Rng) -> i32 {
    match dice.u8(..16) {
        0 => dice.i32(..),
        1 => [i32::MIN, i32::MAX][dice.usize(..2)],
        2..6 => dice.i32(-2..13),
        _ => dice.i32(-60..160),
    }
}

fn measure(state: &mut State, reading: i32) {
    state.reading = reading;
    state.bars[reading.rem_euclid(7) as usize] = reading;
    state.short.push(reading);
    state.long.push(reading);
}

/// Keys and waits are words of a key script, and the rest is in brackets.
impl fmt::Display for Step {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Tap(key) => write!(out, "{}", script::Step::Tap(key)),
            Self::Press(key) => write!(out, "press:{}", script::Step::Tap(key)),
            Self::Repeat => write!(out, "repeat"),
            Self::Wait(milliseconds) => write!(out, "wait:{milliseconds}"),
            Self::Change(change) => write!(out, "[{change:?}]"),
            Self::Mishap(mishap) => write!(out, "[{mishap:?}]"),
            _ => write!(out, "[{self:?}]"),
        }
    }
}
