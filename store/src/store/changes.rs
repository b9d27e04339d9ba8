//! Which settings have changed, and writing those.

use embassy_futures::block_on;
use monopage_widgets::settings::walk::{Entry, Walk};

use super::text::Text;
use super::{Scratch, Store};
use crate::{Error, MAX_VALUE, Storage};

/// What the store knows of one setting.
#[derive(Clone, Copy)]
pub(super) struct Slot {
    /// The fingerprint of its value as of the load or the last commit. Comparing with the storage
    /// instead would overwrite values that only other firmware understands.
    committed: u32,
    mark: Mark,
}

impl Slot {
    pub const BLANK: Self = Self { committed: 0, mark: Mark::Clean };
}

#[derive(Clone, Copy)]
enum Mark {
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
            self.burst = Some((now, self.delay));
        }
        self.wake_in(now) == Some(0)
    }

    /// Returns whether there is a reason to write. A write that failed is one only at a commit.
    pub(super) fn compare(&mut self, state: &S, occasion: Occasion) -> bool {
        let (mut walk, mut has_news) = (Walk::new(self.items), false);
        self.has_strayed = false;
        for Slot { mark, committed } in &mut self.slots {
            let Some(entry) = walk.next(state) else { break };
            let present = Text::new().read(entry.setting, state);
            let is_news = match occasion {
                Occasion::Start => {
                    (*mark, *committed, self.burst) = (Mark::Clean, present, None);
                    false
                }
                Occasion::Commit => {
                    core::mem::replace(committed, present) != present
                        || matches!(mark, Mark::Changed)
                }
                Occasion::Poll => matches!(mark, Mark::Strayed) && *committed == present,
            };
            if is_news {
                (*mark, has_news) = (Mark::Changed, true);
            }
            self.has_strayed |= matches!(mark, Mark::Strayed);
        }
        has_news
    }

    #[inline(never)] // As for `load`.
    pub(super) fn write_blocking<T: Storage>(
        &mut self,
        storage: &mut T,
        state: &S,
    ) -> Result<(), Error<T::Error>> {
        block_on(self.write(storage, state, &mut Scratch::new()))
    }

    pub(super) async fn write<T: Storage>(
        &mut self,
        storage: &mut T,
        state: &S,
        Scratch { walk, text }: &mut Scratch<S>,
    ) -> Result<(), Error<T::Error>> {
        if !self.is_loaded {
            self.burst = None;
            return Err(Error::NotLoaded);
        }
        let mut outcome = Ok(());
        *walk = Walk::new(self.items);
        for Slot { mark, committed } in &mut self.slots {
            let Some(Entry { key, setting, .. }) = walk.next(state) else { break };
            if !matches!(mark, Mark::Changed) {
                continue;
            }
            let present = text.read(setting, state);
            let written = if text.as_bytes().len() > MAX_VALUE {
                Err(Error::TooLong(key.name()))
            } else {
                storage.write(key, text.as_bytes()).await.map_err(Error::Storage)
            };
            match written {
                Ok(()) if present == *committed => *mark = Mark::Clean,
                Ok(()) => (*mark, self.has_strayed) = (Mark::Strayed, true),
                Err(_) => outcome = written,
            }
        }
        self.burst = None;
        outcome
    }
}
