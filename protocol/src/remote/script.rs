//! Plays a key script in real time, one press for each step of the remote.

use monopage_core::{Key, Phase, Press};

use super::{Job, Progress, Remote};
use crate::script::Step;
use crate::{Error, MirrorOrNot};

/// The line is deaf while a script plays, so one word may not take longer than this.
const LONGEST_STEP_MS: u32 = 60_000;

impl<S, M: MirrorOrNot, const LINE: usize> Remote<S, M, LINE> {
    /// Checks every word first, so that a script with a mistake presses nothing.
    pub(super) fn start_script(&mut self) -> Result<(), Error> {
        self.line.rest().iter_mut().filter(|byte| **byte == b',').for_each(|comma| *comma = b' ');
        let first_word = self.line.start;
        while !self.line.is_used_up() {
            self.take_step()?;
        }
        (self.line.start, self.job) = (first_word, Job::Script);
        Ok(())
    }

    pub(super) fn next_press_in(&self, now: u32) -> u32 {
        u32::from(self.progress.due).saturating_sub(now.wrapping_sub(self.began))
    }

    /// Returns the press that is due. `allowed` tells whether the screen's guard lets the line in.
    #[inline(never)] // As for `start`.
    pub(super) fn play(
        &mut self,
        allowed: Result<(), Error>,
        now: u32,
    ) -> Result<Option<Press>, Error> {
        if self.line.is_used_up() {
            self.finish(Ok(()));
            return Ok(None);
        }
        let (this_word, presses) = (self.line.start, self.progress.position);
        let step = self.take_step()?;
        let press = step.press(self.began, presses.into());
        self.progress.due =
            press.map_or(step.duration(), |press| press.time().wrapping_sub(self.began)) as u16;
        let next_word = core::mem::replace(&mut self.line.start, this_word);
        if self.next_press_in(now) > 0 {
            return Ok(None);
        }
        let Some(press) = press else {
            (self.line.start, self.began, self.progress) = (next_word, now, Progress::NONE);
            return Ok(None);
        };
        self.progress.position += 1;
        // Back only ever leaves, and without it the line could lock itself out.
        let is_back = matches!(step, Step::Tap(Key::Back));
        match self.may_write().and(if is_back { Ok(()) } else { allowed }) {
            Err(error) if presses == 0 => Err(error),
            // A key that is down does nothing more, but has to come up again.
            Err(_) if press.phase() != Phase::Released => Ok(None),
            _ => Ok(Some(press)),
        }
    }

    fn take_step(&mut self) -> Result<Step, Error> {
        let step = Step::parse_bytes(self.line.take_word());
        step.filter(|step| step.duration() <= LONGEST_STEP_MS).ok_or(Error::BadArgument)
    }
}
