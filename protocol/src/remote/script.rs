//! Plays a key script in real time, one press for each step of the remote.

use monopage_core::script::Step;
use monopage_core::{Guard, Key, Phase, Press};

use super::{Job, Server};
use crate::Error;
use crate::line::{Line, split_word};

/// The line is deaf while a script plays, so one word may not take longer than this.
const LONGEST_STEP_MS: u32 = 60_000;

/// How far the first word in the buffer has been played.
#[derive(Clone, Copy)]
pub(super) struct Script {
    began: u32,
    presses: u16,
    /// The milliseconds from the word's beginning to what it does next.
    due: u16,
}

impl Script {
    /// Checks every word first, so that a script with a mistake presses nothing.
    pub fn new(mut words: &mut [u8], now: u32) -> Result<Self, Error> {
        words.iter_mut().filter(|byte| **byte == b',').for_each(|comma| *comma = b' ');
        loop {
            words = first_step(words)?.1;
            if words.is_empty() {
                return Ok(Self::starting(now));
            }
        }
    }

    const fn starting(now: u32) -> Self {
        Self { began: now, presses: 0, due: 0 }
    }

    pub fn wake_in(self, now: u32) -> u32 {
        u32::from(self.due).saturating_sub(now.wrapping_sub(self.began))
    }
}

fn first_step(words: &mut [u8]) -> Result<(Step, &mut [u8]), Error> {
    let (word, rest) = split_word(words);
    let step = Step::parse_bytes(word).filter(|step| step.duration() <= LONGEST_STEP_MS);
    Ok((step.ok_or(Error::BadArgument)?, rest))
}

impl<S> Server<S> {
    /// Returns the press that is due, if the line may make it on a screen with this guard.
    #[inline(never)] // As for `start`.
    pub(super) fn play(
        &mut self,
        mut script: Script,
        line: &mut Line<[u8]>,
        guard: Guard,
        now: u32,
    ) -> Result<Option<Press>, Error> {
        if line.is_used_up() {
            self.finish(line, Ok(()));
            return Ok(None);
        }
        let length = line.rest().len();
        let (step, rest) = first_step(line.rest())?;
        let word_length = length - rest.len();
        let press = step.press(script.began, script.presses.into());
        script.due =
            press.map_or(step.duration(), |press| press.time().wrapping_sub(script.began)) as u16;
        let mut due = None;
        match press {
            _ if script.wake_in(now) > 0 => {}
            None => {
                line.skip(word_length);
                script = Script::starting(now);
            }
            Some(press) => {
                let allowed = self.may_write().and_then(|()| match step {
                    // It only ever leaves, and without it the line could lock itself out.
                    Step::Tap(Key::Back) => Ok(()),
                    _ => self.access.passes(guard),
                });
                match allowed {
                    Err(error) if script.presses == 0 => return Err(error),
                    // A key that is down does nothing more, but has to come up again.
                    Err(_) if press.phase() != Phase::Released => {}
                    _ => due = Some(press),
                }
                script.presses += 1;
            }
        }
        self.job = Job::Script(script);
        Ok(due)
    }
}
