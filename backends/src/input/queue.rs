use core::cell::RefCell;

use critical_section::Mutex;
use heapless::Deque;
use monopage_core::Key;

/// A [`PressQueue`](super::PressQueue) for bare keys, which have no times and no releases.
#[derive(Debug)]
pub struct KeyQueue<const N: usize = 16>(Mutex<RefCell<Waiting<N>>>);

#[derive(Debug)]
struct Waiting<const N: usize> {
    keys: Deque<Key, N>,
    lost: u32,
}

impl<const N: usize> KeyQueue<N> {
    /// An empty queue.
    pub const fn new() -> Self {
        Self(Mutex::new(RefCell::new(Waiting { keys: Deque::new(), lost: 0 })))
    }

    /// Adds a key. A full queue keeps the keys it has, and counts this one as lost.
    pub fn push(&self, key: Key) {
        with(&self.0, |waiting| {
            waiting.lost = waiting.lost.saturating_add(waiting.keys.push_back(key).is_err().into());
        });
    }

    /// Takes the oldest key.
    pub fn pop(&self) -> Option<Key> {
        with(&self.0, |waiting| waiting.keys.pop_front())
    }

    /// Whether no key is waiting. Ask with interrupts masked, just before going to sleep.
    pub fn is_empty(&self) -> bool {
        with(&self.0, |waiting| waiting.keys.is_empty())
    }

    /// How many keys found the queue full since the last call.
    pub fn take_lost(&self) -> u32 {
        with(&self.0, |waiting| core::mem::take(&mut waiting.lost))
    }
}

/// Runs `access` with interrupts masked.
pub(super) fn with<W, T: Default>(
    shared: &Mutex<RefCell<W>>,
    access: impl FnOnce(&mut W) -> T,
) -> T {
    critical_section::with(|section| {
        shared.borrow(section).try_borrow_mut().map(|mut it| access(&mut it)).unwrap_or_default()
    })
}

impl<const N: usize> Default for KeyQueue<N> {
    fn default() -> Self {
        Self::new()
    }
}
