//! Where a plot's samples come from, and what it remembers of them.

use monopage_core::{Context, Integer, Rect, scale};

use super::frame::Frame;
use super::stroke::STROKES;
use crate::History;

/// What a [`Plot`](crate::Plot) can draw: a [`History`] or an array, of up to 10,000 integers.
pub trait Samples: Sealed {}

pub trait Sealed {
    const SLOTS: usize;
    const NO_ROWS: Self::Rows;
    type Rows: AsRef<[u8]> + AsMut<[u8]>;

    fn count(&self) -> usize;

    /// The oldest first.
    fn values(&self) -> impl Iterator<Item = i64>;
}

impl<T: Integer, const N: usize> Samples for [T; N] {}
impl<T: Integer, const N: usize> Samples for History<T, N> {}

impl<T: Integer, const N: usize> Sealed for [T; N] {
    const SLOTS: usize = N;
    const NO_ROWS: [u8; N] = [0; N];
    type Rows = [u8; N];

    fn count(&self) -> usize {
        N
    }

    fn values(&self) -> impl Iterator<Item = i64> {
        self.iter().map(|sample| sample.widen())
    }
}

impl<T: Integer, const N: usize> Sealed for History<T, N> {
    const SLOTS: usize = N;
    const NO_ROWS: [u8; N] = [0; N];
    type Rows = [u8; N];

    fn count(&self) -> usize {
        self.slots.len()
    }

    fn values(&self) -> impl Iterator<Item = i64> {
        self.iter().map(Integer::widen)
    }
}

/// What is shown of one trace, besides its rows.
pub struct Shown {
    pub(super) name: &'static str,
    /// The slots that hold samples, counted from the left edge.
    pub(super) filled: core::ops::Range<usize>,
    /// The first and the last row that it touches.
    pub(super) band: (u8, u8),
    pub(super) at_cursor: Option<i64>,
}

/// A trace, and the row of each of its slots.
pub type Line<'a> = (&'a Shown, &'a [u8]);
pub type Lines<'a> = [Option<Line<'a>>; STROKES.len()];

pub struct Series<S, A: Samples> {
    read: fn(&S) -> &A,
    shown: Shown,
    rows: A::Rows,
}

impl<S, A: Samples> Series<S, A> {
    pub(super) const fn new(name: &'static str, read: fn(&S) -> &A) -> Self {
        const { assert!(A::SLOTS > 0 && A::SLOTS <= 10_000, "a trace has 1 to 10,000 samples") };
        let shown = Shown { name, filled: 0..0, band: (u8::MAX, 0), at_cursor: None };
        Self { read, shown, rows: A::NO_ROWS }
    }

    fn sync(&mut self, state: &S, frame: &Frame, cx: &mut Context) {
        let (samples, shown) = ((self.read)(state), &mut self.shown);
        let start = if frame.x.ends_at_zero() { A::SLOTS - samples.count() } else { 0 };
        let filled = start..start + samples.count();
        let mut changed = core::mem::replace(&mut shown.filled, filled.clone()) != filled;
        let (mut top, mut bottom) = (u8::MAX, 0);
        for (value, old) in
            samples.values().zip(self.rows.as_mut().get_mut(filled).unwrap_or_default())
        {
            let row = frame.row_of(value);
            changed |= core::mem::replace(old, row) != row;
            (top, bottom) = (top.min(row), bottom.max(row));
        }
        let (old_top, old_bottom) = core::mem::replace(&mut shown.band, (top, bottom));
        if changed {
            // A thick stroke takes the row above too.
            let (top, bottom) =
                (i32::from(top.min(old_top)) - 1, i32::from(bottom.max(old_bottom)));
            cx.repaint_area(Rect { y: frame.area.y + top, height: bottom - top + 1, ..frame.area });
        }
        let slot = frame.cursor.map(|at| scale(at as u32, frame.last as u32, A::SLOTS as i32 - 1));
        let value = slot.and_then(|slot| samples.values().nth((slot as usize).checked_sub(start)?));
        if core::mem::replace(&mut shown.at_cursor, value) != value {
            cx.repaint_area(Rect { height: frame.legend, ..cx.bounds() });
        }
    }
}

/// A plot's traces: none, or some and one more.
pub trait Traces<S> {
    const COUNT: usize;

    fn extremes(&self, state: &S) -> Option<(i64, i64)>;
    fn sync(&mut self, state: &S, frame: &Frame, cx: &mut Context);
    fn lines(&self) -> Lines<'_>;
}

impl<S> Traces<S> for () {
    const COUNT: usize = 0;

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

    fn extremes(&self, state: &S) -> Option<(i64, i64)> {
        (self.1.read)(state).values().fold(self.0.extremes(state), |ends, value| {
            Some(ends.map_or((value, value), |(min, max)| (min.min(value), max.max(value))))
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
