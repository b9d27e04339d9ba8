//! Where a plot's samples come from.

use heapless::LenType;
use monopage_core::Integer;

use crate::charts::history::{Bookmark, History};

/// What a [`Plot`](crate::Plot) can draw: a [`History`], an array or a [`heapless::Vec`], of up to 10,000
/// integers. A `Vec` is spread as if it were full.
#[diagnostic::on_unimplemented(
    message = "a plot cannot draw `{Self}`",
    note = "it needs the length in the type: keep integers of up to 32 bits in a `History`, an array or a `monopage::heapless::Vec`"
)]
pub trait Samples: Sealed {}

pub trait Sealed {
    const SLOTS: usize;
    const NO_ROWS: Self::Rows;
    type Rows: AsRef<[u8]> + AsMut<[u8]>;
    type Sample: Integer;

    /// The older samples and the newer ones.
    fn parts(&self) -> [&[Self::Sample]; 2];

    /// If anything has changed since the last call, how many of the newest samples may be new.
    fn count_new(&self, seen: &mut Option<Bookmark>) -> Option<usize>;
}

impl<T: Integer, const N: usize> Samples for [T; N] {}
impl<T: Integer, const N: usize> Samples for History<T, N> {}
impl<T: Integer, const N: usize, L: LenType> Samples for heapless::Vec<T, N, L> {}

impl<T: Integer, const N: usize> Sealed for [T; N] {
    const SLOTS: usize = N;
    const NO_ROWS: [u8; N] = [0; N];
    type Rows = [u8; N];
    type Sample = T;

    fn parts(&self) -> [&[T]; 2] {
        [self, &[]]
    }

    fn count_new(&self, _: &mut Option<Bookmark>) -> Option<usize> {
        Some(N)
    }
}

impl<T: Integer, const N: usize> Sealed for History<T, N> {
    const SLOTS: usize = N;
    const NO_ROWS: [u8; N] = [0; N];
    type Rows = [u8; N];
    type Sample = T;

    fn parts(&self) -> [&[T]; 2] {
        let (newer, older) = self.slots.split_at_checked(self.end).unwrap_or_default();
        [older, newer]
    }

    fn count_new(&self, seen: &mut Option<Bookmark>) -> Option<usize> {
        self.news(seen).map(|slots| slots.len())
    }
}

impl<T: Integer, const N: usize, L: LenType> Sealed for heapless::Vec<T, N, L> {
    const SLOTS: usize = N;
    const NO_ROWS: [u8; N] = [0; N];
    type Rows = [u8; N];
    type Sample = T;

    fn parts(&self) -> [&[T]; 2] {
        [self, &[]]
    }

    fn count_new(&self, _: &mut Option<Bookmark>) -> Option<usize> {
        Some(N)
    }
}
