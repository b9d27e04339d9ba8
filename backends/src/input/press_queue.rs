use core::cell::RefCell;

use critical_section::Mutex;
use heapless::{Deque, Vec};
use monopage_core::{Key, Phase, Press};

use super::queue::with;

/// Up to `N` presses on their way from interrupts to the main loop. It works on cores without
/// compare-and-swap: `static PRESSES: PressQueue = PressQueue::new();`.
///
/// It takes a key that goes down only if it can keep room for the release, so no key stays down.
#[derive(Debug)]
pub struct PressQueue<const N: usize = 32>(Mutex<RefCell<Waiting<N>>>);

#[derive(Debug)]
struct Waiting<const N: usize> {
    presses: Deque<Press, N>,
    /// The keys for whose release a place is kept.
    down: Vec<Key, N>,
    lost: u32,
}

impl<const N: usize> PressQueue<N> {
    /// An empty queue.
    pub const fn new() -> Self {
        const { assert!(N >= 2, "the queue needs room for a press and its release") };
        Self(Mutex::new(RefCell::new(Waiting { presses: Deque::new(), down: Vec::new(), lost: 0 })))
    }

    /// Adds a press. A full queue keeps those that it has, and counts this one as lost.
    pub fn push(&self, press: Press) {
        with(&self.0, |waiting| {
            let lost = waiting.admit(press).is_none();
            waiting.lost = waiting.lost.saturating_add(lost.into());
        });
    }

    /// Takes the oldest press.
    pub fn pop(&self) -> Option<Press> {
        with(&self.0, |waiting| waiting.presses.pop_front())
    }

    /// Whether no press is waiting. Ask with interrupts masked, just before going to sleep.
    pub fn is_empty(&self) -> bool {
        with(&self.0, |waiting| waiting.presses.is_empty())
    }

    /// How many presses found the queue full since the last call.
    pub fn take_lost(&self) -> u32 {
        with(&self.0, |waiting| core::mem::take(&mut waiting.lost))
    }
}

impl<const N: usize> Waiting<N> {
    fn admit(&mut self, press: Press) -> Option<()> {
        let goes_down = press.phase() == Phase::Pressed;
        if press.phase() == Phase::Released
            && let Some(index) = self.down.iter().position(|&key| key == press.key())
        {
            self.down.swap_remove(index);
        }
        if self.presses.len() + self.down.len() + usize::from(goes_down) >= N {
            return None;
        }
        if goes_down {
            self.down.push(press.key()).ok()?;
        }
        self.presses.push_back(press).ok()
    }
}

impl<const N: usize> Default for PressQueue<N> {
    fn default() -> Self {
        Self::new()
    }
}
