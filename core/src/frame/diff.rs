//! Compares painted pages with the shadow, four columns at a time.

use core::cell::Cell;
use core::slice;

use super::MAX_WIDTH;

/// Columns of one page. It is kept in a word, since a list of them shares the shadow's array.
#[derive(Clone, Copy)]
pub(super) struct Run(pub u32);

impl Run {
    pub const fn new(page: u32, start: u32, end: u32) -> Self {
        Self(end << 23 | page << 16 | start)
    }

    pub const fn page(self) -> usize {
        (self.0 >> 16 & 15) as usize
    }

    pub const fn start(self) -> usize {
        self.0 as u16 as usize
    }

    pub const fn end(self) -> usize {
        (self.0 >> 23) as usize
    }

    /// The same columns a page further down.
    pub const fn below(self) -> Self {
        Self(self.0 + (1 << 16))
    }

    /// What is left after its first `columns`.
    pub const fn after(self, columns: usize) -> Self {
        Self(self.0 + columns as u32)
    }
}

/// Lists the runs that changed. The list may lie over the tile, which it cannot overtake: a word is
/// compared before it is needed, and starts at most one run.
///
/// A place on the screen is the low bits of a [`Run`] that starts there, so two pages are further
/// apart than any gap that is bridged.
pub(super) struct Diff<'a> {
    /// The part of the list that is still free.
    free: slice::Iter<'a, Cell<u32>>,
    /// The entry of the run under way, which lacks its end.
    entry: Option<&'a Cell<u32>>,
    /// Gaps of up to this many columns do not end a run.
    bridge: u32,
    /// The place of the first column being compared.
    origin: u32,
    /// The place at which the run under way ends.
    end: u32,
}

/// Far from every place on the screen.
const NOWHERE: u32 = 1 << 31;

impl<'a> Diff<'a> {
    /// Starts at `column` of `page`.
    pub fn new(list: &'a [Cell<u32>], page: u32, column: u32, bridge: usize) -> Self {
        Self {
            free: list.iter(),
            entry: None,
            bridge: bridge.min(MAX_WIDTH as usize) as u32,
            origin: Run::new(page, column, 0).0,
            end: NOWHERE,
        }
    }

    /// Copies `new` over `old`, lists what that changed, and moves down a page. It stops with
    /// `false` before a run that the list has no room for.
    pub fn page(&mut self, old: &mut [u32], new: &[Cell<u32>]) -> bool {
        for (index, (old, new)) in old.iter_mut().zip(new).enumerate() {
            let new = new.get();
            if *old != new {
                let (place, difference) =
                    (self.origin + index as u32 * 4, u32::from_le(*old ^ new));
                // Inside a long run, which is where most changed words are, there are no ends to find.
                if self.end == place && difference << 24 != 0 && difference >> 24 != 0 {
                    self.end += 4;
                } else if !self.note(place, difference) {
                    return false;
                }
                *old = new;
            }
        }
        self.origin = Run(self.origin).below().0;
        true
    }

    /// Ends the last run, and returns how many more the list has room for.
    pub fn finish(&mut self) -> usize {
        self.end_run();
        self.free.len()
    }

    /// Takes in the four columns from `place` on, of which some differ.
    #[inline(never)]
    fn note(&mut self, place: u32, mut difference: u32) -> bool {
        let (mut first, mut low) = (place, difference);
        while low << 24 == 0 {
            (first, low) = (first + 1, low >> 8);
        }
        if first.wrapping_sub(self.end) > self.bridge {
            let Some(entry) = self.free.next() else { return false };
            self.end_run();
            entry.set(first);
            self.entry = Some(entry);
        }
        self.end = place + 4;
        while difference >> 24 == 0 {
            (self.end, difference) = (self.end - 1, difference << 8);
        }
        true
    }

    fn end_run(&self) {
        if let Some(entry) = self.entry {
            entry.set(entry.get() + Run::new(0, 0, self.end).0);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Diffs 12 columns at column 244 of page 15 against dark ones.
    fn diff<const N: usize>(new: [u8; 12]) -> ([(usize, usize); N], bool, [u8; 12]) {
        let (mut list, mut old) = ([0; N], [0; 3]);
        let mut diff = Diff::new(Cell::from_mut(&mut list[..]).as_slice_of_cells(), 15, 244, 2);
        let complete = diff.page(&mut old, &bytemuck::cast::<_, [u32; 3]>(new).map(Cell::new));
        assert_eq!(diff.finish(), 0);
        assert!(list.iter().all(|&run| Run(run).page() == 15));
        (list.map(|run| (Run(run).start(), Run(run).end())), complete, bytemuck::cast(old))
    }

    #[test]
    fn a_gap_of_two_is_bridged_and_one_of_three_is_not() {
        let new = [0, 0, 1, 0, 0, 1, 0, 0, 0, 1, 0, 1];
        assert_eq!(diff(new), ([(246, 250), (253, 256)], true, new));
    }

    #[test]
    fn what_a_full_list_lacks_is_not_copied() {
        let new = [1, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0];
        assert_eq!(diff(new), ([(244, 245)], false, [1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]));
    }
}
