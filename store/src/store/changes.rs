//! Which settings have changed.

use monopage_widgets::settings::walk::Walk;

use super::Store;
use super::slot::Mark;
use super::text::Text;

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
}
