//! Where a plot's samples come from, and what it remembers of them.

use core::ops::Range;

use monopage_core::{Context, Integer, Rect, scale};

use super::frame::Frame;
use super::stroke::{STROKES, reach};
use crate::charts::history::{Bookmark, History};
use crate::charts::rows::{Rows, extremes, rank, value_of};

/// What a [`Plot`](crate::Plot) can draw: a [`History`] or an array, of up to 10,000 integers.
pub trait Samples: Sealed {}

pub trait Sealed {
    const SLOTS: usize;
    const NO_ROWS: Self::Rows;
    type Rows: AsRef<[u8]> + AsMut<[u8]>;
    type Sample: Integer;

    /// The older samples and the newer ones.
    fn parts(&self) -> [&[Self::Sample]; 2];

    /// Whether the samples may differ from those of the last call.
    fn has_news(&self, seen: &mut Option<Bookmark>) -> bool;
}

impl<T: Integer, const N: usize> Samples for [T; N] {}
impl<T: Integer, const N: usize> Samples for History<T, N> {}

impl<T: Integer, const N: usize> Sealed for [T; N] {
    const SLOTS: usize = N;
    const NO_ROWS: [u8; N] = [0; N];
    type Rows = [u8; N];
    type Sample = T;

    fn parts(&self) -> [&[T]; 2] {
        [self, &[]]
    }

    fn has_news(&self, _: &mut Option<Bookmark>) -> bool {
        true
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

    fn has_news(&self, seen: &mut Option<Bookmark>) -> bool {
        self.news(seen).is_some()
    }
}

/// What is shown of one trace, besides its rows.
pub struct Shown {
    pub(super) name: &'static str,
    /// The slots that hold samples, counted from the left edge.
    pub(super) filled: Range<usize>,
    /// The first and the last row that it touches.
    pub(super) band: (u8, u8),
    pub(super) at_cursor: Option<i64>,
}

/// A trace, and the row of each of its slots.
pub type Line<'a> = (&'a Shown, &'a [u8]);
pub type Lines<'a> = [Option<Line<'a>>; STROKES.len()];

pub struct Series<S, A: Samples> {
    read: fn(&S) -> &A,
    seen: Option<Bookmark>,
    /// The scale that the rows are on.
    scale: Rows,
    shown: Shown,
    rows: A::Rows,
}

impl<S, A: Samples> Series<S, A> {
    pub(super) const fn new(name: &'static str, read: fn(&S) -> &A) -> Self {
        const { assert!(A::SLOTS > 0 && A::SLOTS <= 10_000, "a trace has 1 to 10,000 samples") };
        let shown = Shown { name, filled: 0..0, band: (u8::MAX, 0), at_cursor: None };
        Self { read, seen: None, scale: Rows::NONE, shown, rows: A::NO_ROWS }
    }

    /// Brings the rows up to date, and repaints the columns in which any changed.
    fn plot(&mut self, parts: [&[A::Sample]; 2], frame: &Frame, cx: &mut Context) {
        let count = parts[0].len() + parts[1].len();
        let start = if frame.x.ends_at_zero() { A::SLOTS - count } else { 0 };
        let old = core::mem::replace(&mut self.shown.filled, start..start + count);
        let mut changed = Changed { slots: A::SLOTS..0, band: (u8::MAX, 0) };
        for (old, new) in [(old.start, start), (old.end, start + count)] {
            if old != new {
                changed.include(old.min(new)..old.max(new));
            }
        }
        let mut slot = start;
        for samples in parts {
            let rows = self.rows.as_mut().get_mut(slot..).unwrap_or_default();
            changed.plot(samples, &self.scale, rows, slot);
            slot += samples.len();
        }
        let (old, new) = (core::mem::replace(&mut self.shown.band, changed.band), changed.band);
        if !changed.slots.is_empty() {
            // A thick stroke takes the row above too.
            let (top, bottom) = (i32::from(new.0.min(old.0)) - 1, i32::from(new.1.max(old.1)));
            let columns = reach(changed.slots, A::SLOTS, frame.area);
            cx.repaint_area(Rect { y: columns.y + top, height: bottom - top + 1, ..columns });
        }
    }

    fn sync(&mut self, state: &S, frame: &Frame, cx: &mut Context) {
        let (samples, rows) = ((self.read)(state), frame.rows_for::<A::Sample>());
        let parts = samples.parts();
        if samples.has_news(&mut self.seen) | (core::mem::replace(&mut self.scale, rows) != rows) {
            self.plot(parts, frame, cx);
        }
        let shown = &mut self.shown;
        let slot = frame.cursor.map(|at| scale(at as u32, frame.last as u32, A::SLOTS as i32 - 1));
        let index = slot.and_then(|slot| (slot as usize).checked_sub(shown.filled.start));
        let sample = index.and_then(|index| parts[0].iter().chain(parts[1]).nth(index));
        let value = sample.map(|sample| sample.widen());
        if core::mem::replace(&mut shown.at_cursor, value) != value {
            cx.repaint_area(Rect { height: frame.legend, ..cx.bounds() });
        }
    }
}

/// The slots from the first whose row changed to the last, and the first and the last row of all.
struct Changed {
    slots: Range<usize>,
    band: (u8, u8),
}

impl Changed {
    fn include(&mut self, slots: Range<usize>) {
        self.slots = self.slots.start.min(slots.start)..self.slots.end.max(slots.end);
    }

    /// Writes the `rows` of `samples`, which begin at the slot `first`.
    fn plot<T: Integer>(&mut self, samples: &[T], scale: &Rows, rows: &mut [u8], first: usize) {
        let (mut band, mut changed) = (self.band, (usize::MAX, 0));
        for (index, (&sample, shown)) in samples.iter().zip(rows).enumerate() {
            let row = scale.of(rank(sample));
            if core::mem::replace(shown, row) != row {
                changed = (changed.0.min(index), index + 1);
            }
            band = (band.0.min(row), band.1.max(row));
        }
        self.band = band;
        if changed.0 < changed.1 {
            self.include(first + changed.0..first + changed.1);
        }
    }
}

/// A plot's traces: none, or some and one more.
pub trait Traces<S> {
    const COUNT: usize;

    fn have_news(&self, state: &S) -> bool;
    fn extremes(&self, state: &S) -> Option<(i64, i64)>;
    fn sync(&mut self, state: &S, frame: &Frame, cx: &mut Context);
    fn lines(&self) -> Lines<'_>;
}

impl<S> Traces<S> for () {
    const COUNT: usize = 0;

    fn have_news(&self, _: &S) -> bool {
        false
    }

    fn extremes(&self, _: &S) -> Option<(i64, i64)> {
        None
    }

    fn sync(&mut self, _: &S, _: &Frame, _: &mut Context) {}

    fn lines(&self) -> Lines<'_> {
        [None; STROKES.len()]
    }
}

impl<S, T: Traces<S>, A: Samples> Traces<S> for (T, Series<S, A>) {
    const COUNT: usize = T::COUNT + 1;

    fn have_news(&self, state: &S) -> bool {
        let mut seen = self.1.seen;
        (self.1.read)(state).has_news(&mut seen) || self.0.have_news(state)
    }

    fn extremes(&self, state: &S) -> Option<(i64, i64)> {
        let parts = (self.1.read)(state).parts().into_iter().filter(|part| !part.is_empty());
        parts.map(extremes).fold(self.0.extremes(state), |ends, (min, max)| {
            let (min, max) = (value_of::<A::Sample>(min), value_of::<A::Sample>(max));
            Some(ends.map_or((min, max), |ends| (ends.0.min(min), ends.1.max(max))))
        })
    }

    fn sync(&mut self, state: &S, frame: &Frame, cx: &mut Context) {
        self.0.sync(state, frame, cx);
        self.1.sync(state, frame, cx);
    }

    fn lines(&self) -> Lines<'_> {
        let mut lines = self.0.lines();
        if let Some(line) = lines.get_mut(T::COUNT) {
            *line = Some((&self.1.shown, self.1.rows.as_ref()));
        }
        lines
    }
}
