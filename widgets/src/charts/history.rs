use core::ops::Range;

use heapless::Vec;
use monopage_core::Integer;

/// Positions in a history are 16.16 fixed-point numbers that span two laps.
const MOST_SAMPLES: usize = 10_000;

/// The last `N` samples of a value: the part of the application's state that a
/// [`StripChart`](crate::StripChart) watches. `N` is 1 to 10,000.
///
/// ```
/// # use monopage_widgets::*;
/// let mut history = History::<u8, 2>::new();
/// [1, 2, 3].into_iter().for_each(|sample| history.push(sample));
/// assert!(history.iter().eq([2, 3]));
/// ```
#[derive(Clone, Debug)]
pub struct History<T, const N: usize> {
    /// The slot after the newest sample's.
    pub(super) end: usize,
    pub(super) slots: Vec<T, N>,
    /// Of every sample since it was empty.
    digest: u32,
}

/// How far a history had come when a chart last looked, so that it need not look at it all again.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Bookmark {
    end: usize,
    digest: u32,
}

const EMPTY_DIGEST: u32 = 0x6a09_e667;

/// Each step can be undone, so runs that differ in one sample never have the same digest. Those that
/// differ in more do once in 2^32, which matters only when a history is replaced by another.
fn digest<T: Integer>(before: u32, sample: T) -> u32 {
    (before ^ sample.widen() as u32).wrapping_mul(0x9e37_79b1).rotate_left(15).wrapping_add(1)
}

impl<T: Integer, const N: usize> History<T, N> {
    /// A history with no samples.
    pub const fn new() -> Self {
        const { assert!(N > 0 && N <= MOST_SAMPLES, "a history holds 1 to 10,000 samples") };
        Self { end: 0, slots: Vec::new(), digest: EMPTY_DIGEST }
    }

    /// Adds a sample. When the history is full, it replaces the oldest.
    pub fn push(&mut self, sample: T) {
        let slot = if self.end < N { self.end } else { 0 };
        if let (Err(sample), Some(oldest)) = (self.slots.push(sample), self.slots.get_mut(slot)) {
            *oldest = sample;
        }
        (self.end, self.digest) = (slot + 1, digest(self.digest, sample));
    }

    /// Removes all samples.
    pub fn clear(&mut self) {
        self.slots.clear();
        (self.end, self.digest) = (0, EMPTY_DIGEST);
    }

    /// The newest sample.
    pub fn latest(&self) -> Option<T> {
        self.slots.get(self.end.wrapping_sub(1)).copied()
    }

    /// The samples, oldest first.
    pub fn iter(&self) -> impl Iterator<Item = T> {
        self.oldest_first().copied()
    }

    /// Moves `seen` up to date, and returns the slots that may have been written since, if any.
    pub(super) fn news(&self, seen: &mut Option<Bookmark>) -> Option<Range<usize>> {
        let now = Bookmark { end: self.end, digest: self.digest };
        let Some(then) = seen.replace(now) else { return Some(0..self.slots.len()) };
        if then == now {
            return None;
        }
        let added = if then.end < N { then.end } else { 0 }..self.end;
        let samples = self.slots.get(added.clone()).unwrap_or_default();
        let only_added = samples.iter().copied().fold(then.digest, digest) == self.digest;
        Some(if only_added { added } else { 0..self.slots.len() })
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_news_are_the_added_slots_or_else_all() {
        let (mut history, mut seen) = (History::<u8, 4>::new(), None);
        let mut news = |change: &dyn Fn(&mut History<u8, 4>)| {
            change(&mut history);
            history.news(&mut seen)
        };
        let push =
            |count| move |history: &mut History<u8, 4>| (0..count).for_each(|_| history.push(0));
        assert_eq!(news(&push(1)), Some(0..1));
        assert_eq!(news(&push(0)), None);
        assert_eq!(news(&push(3)), Some(1..4));
        assert_eq!(news(&push(1)), Some(0..1));
        assert_eq!(news(&push(4)), Some(0..4));
        assert_eq!(news(&push(5)), Some(0..4));
        assert_eq!(news(&History::clear), Some(0..0));
        assert_eq!(news(&push(2)), Some(0..2));
    }
}
