//! Which settings have changed, and writing those.

use core::pin::pin;

use embassy_futures::block_on;
use monopage_widgets::settings::walk::Walk;

use super::Store;
use super::text::{Text, fingerprint};
use crate::{Error, MAX_VALUE, Storage};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Mark {
    Clean,
    /// A commit changed it, and it has not been written since.
    Changed,
    /// It had changed again when it was written, as in a live edit. If that is cancelled, which is
    /// no commit, it has to be written once more.
    Strayed,
}

impl<S, const N: usize> Store<S, N> {
    /// Takes the settings in `state` as unchanged.
    pub(super) fn start_from(&mut self, state: &S) {
        self.note_changes(state);
        (self.marks, self.burst) = ([Mark::Clean; N], None);
    }

    /// Returns whether any setting waits to be written.
    pub(super) fn note_changes(&mut self, state: &S) -> bool {
        self.compare(state, |mark, committed, present| {
            if core::mem::replace(committed, present) != present {
                *mark = Mark::Changed;
            }
        })
    }

    pub(super) fn is_due(&mut self, state: &S, now: u32) -> bool {
        if self.burst.is_none() && self.marks.contains(&Mark::Strayed) {
            let mut is_back = false;
            self.compare(state, |mark, committed, present| {
                if *mark == Mark::Strayed && *committed == present {
                    (*mark, is_back) = (Mark::Changed, true);
                }
            });
            self.burst = is_back.then_some((now, now));
        }
        self.wake_in(now) == Some(0)
    }

    /// Shows `judge` each setting's mark, with its committed and its present fingerprint. Returns
    /// whether any is marked as changed afterwards.
    fn compare(&mut self, state: &S, mut judge: impl FnMut(&mut Mark, &mut u32, u32)) -> bool {
        let (mut slots, mut text) = (self.marks.iter_mut().zip(&mut self.committed), Text::EMPTY);
        Walk::new(self.items, state).entries(|entry| {
            if let Some((mark, committed)) = slots.next() {
                judge(mark, committed, fingerprint(text.read(entry.setting, state)));
            }
        });
        self.marks.contains(&Mark::Changed)
    }

    #[inline(never)] // As for `load`.
    pub(super) fn write_blocking<T: Storage>(
        &mut self,
        storage: &mut T,
        state: &S,
    ) -> Result<(), Error<T::Error>> {
        block_on(pin!(self.write(storage, state)))
    }

    pub(super) async fn write<T: Storage>(
        &mut self,
        storage: &mut T,
        state: &S,
    ) -> Result<(), Error<T::Error>> {
        let (mut outcome, mut text) = (Ok(()), Text::EMPTY);
        for (index, (mark, &committed)) in self.marks.iter_mut().zip(&self.committed).enumerate() {
            if *mark == Mark::Changed
                && self.is_loaded
                && let Some(entry) = Walk::new(self.items, state).nth(index)
            {
                let text = text.read(entry.setting, state);
                let written = if text.len() > MAX_VALUE {
                    Err(Error::TooLong(entry.key))
                } else {
                    storage.write(entry.key, text.as_bytes()).await.map_err(Error::Storage)
                };
                if written.is_ok() {
                    *mark =
                        if fingerprint(text) == committed { Mark::Clean } else { Mark::Strayed };
                }
                outcome = outcome.and(written);
            }
        }
        self.burst = None;
        if self.is_loaded { outcome } else { Err(Error::NotLoaded) }
    }
}
