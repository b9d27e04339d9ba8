//! Which settings have changed, and writing those.

use embassy_futures::block_on;
use monopage_widgets::settings::walk::{Entry, Walk};

#[cfg(feature = "records")]
use super::lists;
use super::slot::Mark;
use super::text::Text;
use super::{Scratch, Store};
use crate::{Error, MAX_VALUE, Storage};

/// Why the settings are compared with their fingerprints.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Occasion {
    /// To take them as unchanged.
    Start,
    /// To mark those that have changed.
    Commit,
    /// To see whether one that is watched is back at an earlier value.
    Poll,
}

impl<S, const N: usize, const RECORDS: usize> Store<S, N, RECORDS> {
    pub(super) fn is_due(&mut self, state: &S, now: u32) -> bool {
        if self.watched > 0 && self.burst.is_none() && self.compare(state, Occasion::Poll) {
            self.burst = Some((now, self.delay));
        }
        self.wake_in(now) == Some(0)
    }

    /// Returns whether there is a reason to write. A write that failed is one only at a commit.
    pub(super) fn compare(&mut self, state: &S, occasion: Occasion) -> bool {
        let (mut walk, mut has_news) = (Walk::new(self.items), false);
        if occasion == Occasion::Start {
            (self.burst, self.watched) = (None, 0);
        }
        let is_poll = occasion == Occasion::Poll;
        for (index, slot) in self.slots.iter_mut().enumerate() {
            if is_poll && index == self.watched {
                break;
            }
            let Some(entry) = walk.next(state) else { break };
            if slot.mark == Mark::Unused || is_poll && slot.mark != Mark::Watched {
                continue;
            }
            let present = Text::new().read(entry.setting, state);
            match occasion {
                Occasion::Start => (slot.known, slot.mark) = (present, Mark::Clean),
                Occasion::Commit => {
                    self.earlier.note(index, slot, present);
                    has_news |= slot.mark == Mark::Changed;
                    if entry.is_list() && slot.mark == Mark::Watched {
                        slot.mark = Mark::Clean;
                    }
                }
                Occasion::Poll => has_news |= self.earlier.is_back(index, slot, present),
            }
        }
        has_news
    }

    #[inline(never)] // As for `load`.
    pub(super) fn write_blocking<T: Storage>(
        &mut self,
        storage: &mut T,
        state: &S,
    ) -> Result<bool, Error<T::Error>> {
        block_on(self.write(storage, state, &mut Scratch::new()))
    }

    /// Returns whether there was anything to write.
    pub(super) async fn write<T: Storage>(
        &mut self,
        storage: &mut T,
        state: &S,
        Scratch { walk, text, end }: &mut Scratch<S>,
    ) -> Result<bool, Error<T::Error>> {
        if !self.is_loaded {
            self.burst = None;
            return Err(Error::NotLoaded);
        }
        let mut outcome = Ok(false);
        *walk = Walk::new(self.items);
        #[cfg(feature = "records")]
        let mut records = &mut self.records[..];
        for (index, slot) in self.slots.iter_mut().enumerate() {
            let Some(entry @ Entry { key, setting, .. }) = walk.next(state) else { break };
            #[cfg(feature = "records")]
            let list = entry
                .list
                .filter(|_| slot.mark != Mark::Unused)
                .map(|list| (list, lists::share_of(list, state, &mut records)));
            if matches!(slot.mark, Mark::Clean | Mark::Unused) {
                continue;
            }
            let present = text.read(setting, state);
            if slot.mark == Mark::Watched && !self.earlier.is_back(index, slot, present) {
                continue;
            }
            // A list is too long to compare in every poll, unless it holds more than was committed.
            let is_final = entry.is_list() && slot.known == present;
            self.earlier.note(index, slot, present);
            let written = 'write: {
                #[cfg(feature = "records")]
                if let Some((list, known)) = list {
                    let known = (known, self.has_foreign_fields);
                    break 'write lists::write(storage, (key, list), known, state, end).await;
                }
                if text.as_bytes().len() > MAX_VALUE {
                    break 'write Err(Error::TooLong(key.name()));
                }
                storage.write_after(key, text.as_bytes(), end).await.map_err(Error::Storage)
            };
            match written {
                Ok(()) if is_final => (slot.mark, outcome) = (Mark::Clean, outcome.and(Ok(true))),
                Ok(()) => {
                    (slot.mark, self.watched) = (Mark::Watched, self.watched.max(index + 1));
                    outcome = outcome.and(Ok(true));
                }
                Err(error) => outcome = Err(error),
            }
        }
        self.burst = None;
        outcome
    }
}
