use heapless::Vec;
use monopage_core::Integer;

/// Positions in a history are 16.16 fixed-point numbers that span two laps.
const MOST_SAMPLES: usize = 10_000;

/// The last `N` samples of a value: the part of the application's state that a
/// [`StripChart`](crate::StripChart) watches. `N` is 1 to 10,000.
#[derive(Clone, Debug)]
pub struct History<T, const N: usize> {
    /// The slot after the newest sample's.
    pub(super) end: usize,
    pub(super) slots: Vec<T, N>,
}

impl<T: Integer, const N: usize> History<T, N> {
    /// A history with no samples.
    pub const fn new() -> Self {
        const { assert!(N > 0 && N <= MOST_SAMPLES, "a history holds 1 to 10,000 samples") };
        Self { end: 0, slots: Vec::new() }
    }

    /// Adds a sample. When the history is full, it replaces the oldest.
    pub fn push(&mut self, sample: T) {
        let slot = if self.end < N { self.end } else { 0 };
        if let (Err(sample), Some(oldest)) = (self.slots.push(sample), self.slots.get_mut(slot)) {
            *oldest = sample;
        }
        self.end = slot + 1;
    }

    /// Removes all samples.
    pub fn clear(&mut self) {
        self.slots.clear();
        self.end = 0;
    }

    /// The newest sample.
    pub fn latest(&self) -> Option<T> {
        self.slots.get(self.end.wrapping_sub(1)).copied()
    }

    /// The samples, oldest first.
    pub fn iter(&self) -> impl Iterator<Item = T> {
        self.oldest_first().copied()
    }
}

impl<T, const N: usize> History<T, N> {
    fn oldest_first(&self) -> impl Iterator<Item = &T> {
        let (newer, older) = self.slots.split_at_checked(self.end).unwrap_or_default();
        older.iter().chain(newer)
    }
}

/// Two histories are equal if they hold the same samples, whatever came before those.
impl<T: PartialEq, const N: usize> PartialEq for History<T, N> {
    fn eq(&self, other: &Self) -> bool {
        self.oldest_first().eq(other.oldest_first())
    }
}

impl<T: Eq, const N: usize> Eq for History<T, N> {}

impl<T: Integer, const N: usize> Default for History<T, N> {
    fn default() -> Self {
        Self::new()
    }
}
