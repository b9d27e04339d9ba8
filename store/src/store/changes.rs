//! Which settings have changed, and writing those.

use core::pin::pin;

use embassy_futures::block_on;
use monopage_widgets::settings::walk::{Entry, Walk};

use super::Store;
use super::text::{Text, fingerprint, present};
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

/// Why the settings are compared with their fingerprints.
#[derive(Clone, Copy)]
pub(super) enum Occasion {
    /// To take them as unchanged.
    Start,
    /// To mark those that have changed.
    Commit,
    /// To mark those that had strayed and are back.
    Poll,
}

impl<S, const N: usize> Store<S, N> {
    pub(super) fn is_due(&mut self, state: &S, now: u32) -> bool {
        if self.has_strayed && self.burst.is_none() && self.compare(state, Occasion::Poll) {
            self.burst = Some((now, now));
        }
        self.wake_in(now) == Some(0)
    }

    /// Returns whether there is a reason to write. A write that failed is one only at a commit.
    #[inline(never)]
    pub(super) fn compare(&mut self, state: &S, occasion: Occasion) -> bool {
        let (mut walk, mut has_news) = (Walk::new(self.items, &[]), false);
        self.has_strayed = false;
        for (mark, committed) in self.marks.iter_mut().zip(&mut self.committed) {
            let Some(entry) = walk.next(state) else { break };
            let present = present(entry.setting, state);
            let is_news = match occasion {
                Occasion::Start => {
                    (*mark, *committed, self.burst) = (Mark::Clean, present, None);
                    false
                }
                Occasion::Commit => {
                    core::mem::replace(committed, present) != present || *mark == Mark::Changed
                }
                Occasion::Poll => *mark == Mark::Strayed && *committed == present,
            };
            if is_news {
                (*mark, has_news) = (Mark::Changed, true);
            }
            self.has_strayed |= *mark == Mark::Strayed;
        }
        has_news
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
        if !self.is_loaded {
            self.burst = None;
            return Err(Error::NotLoaded);
        }
        let (mut outcome, mut walk, mut text) = (Ok(()), Walk::new(self.items, &[]), Text::new());
        while let Some(Entry { key, setting, index, .. }) = walk.next(state) {
            if self.marks.get(index) != Some(&Mark::Changed) {
                continue;
            }
            let text = text.read(setting, state);
            let written = if text.len() > MAX_VALUE {
                Err(Error::TooLong(key))
            } else {
                storage.write(key, text.as_bytes()).await.map_err(Error::Storage)
            };
            match written {
                Ok(()) => self.note_written(index, fingerprint(text)),
                Err(_) if outcome.is_ok() => outcome = written,
                Err(_) => {}
            }
        }
        self.burst = None;
        outcome
    }

    fn note_written(&mut self, index: usize, written: u32) {
        if let Some(mark) = self.marks.get_mut(index) {
            let has_strayed = self.committed.get(index) != Some(&written);
            *mark = if has_strayed { Mark::Strayed } else { Mark::Clean };
            self.has_strayed |= has_strayed;
        }
    }
}
