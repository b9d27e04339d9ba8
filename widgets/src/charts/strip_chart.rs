use core::ops::{Range, RangeInclusive};

use monopage_core::{Canvas, Context, Ink, Integer, Measure, Size, Theme, Widget};

use super::history::{Bookmark, History};
use super::rows::{Rows, extremes, rank};
use super::trace::Trace;
use crate::reading::Limits;

type Autoscale<C, T> = fn(&mut C, &[T], Range<usize>, &mut Context) -> bool;

/// The trace of a [`History`], spread over the room there is, with a dotted line at zero.
///
/// A column shows the least and the greatest of its samples, so a spike survives however long the
/// history is. The chart keeps a byte for each sample, and works out only those that are new.
///
#[doc = example!("strip_chart")]
#[must_use]
pub struct StripChart<S, T, const N: usize> {
    history: fn(&S) -> &History<T, N>,
    limits: Option<Limits<T>>,
    /// A pointer, so that a chart with a range does not link it.
    autoscale: Option<Autoscale<Self, T>>,
    marks_zero: bool,
    zero: Option<u8>,
    seen: Option<Bookmark>,
    scale: Rows,
    trace: Trace,
    /// The row of the sample in each slot of the history.
    rows: [u8; N],
}

impl<S, T: Integer, const N: usize> StripChart<S, T, N> {
    /// A chart that scrolls to the left, scaled from its least to its greatest sample.
    pub const fn new(history: fn(&S) -> &History<T, N>) -> Self {
        let (scale, trace) = (Rows::NONE, Trace::EMPTY);
        Self {
            history,
            limits: None,
            autoscale: Some(Self::autoscale),
            marks_zero: true,
            zero: None,
            seen: None,
            scale,
            trace,
            rows: [0; N],
        }
    }

    /// Fixes the values of the bottom and the top row. Samples beyond them are drawn on them.
    pub const fn range(mut self, range: RangeInclusive<T>) -> Self {
        (self.limits, self.autoscale) = (Some(Limits::new(range)), None);
        self
    }

    /// Writes over the old trace from left to right, as a patient monitor does. Unless it changes
    /// the scale, a sample then costs a few columns in place of the whole trace.
    pub const fn sweep(mut self) -> Self {
        self.trace.sweep = true;
        self
    }

    /// Leaves out the dotted line at zero.
    pub const fn without_zero_line(mut self) -> Self {
        self.marks_zero = false;
        self
    }

    /// Fits the scale to the samples, and returns whether that changed it.
    fn autoscale(&mut self, samples: &[T], news: Range<usize>, cx: &mut Context) -> bool {
        // An end moves only if a new sample is past it, or replaces one that was on its row.
        let (min, max) = self.scale.ends();
        let edges = [self.scale.of(min), self.scale.of(max)];
        let (new, old) = (samples.get(news.clone()), self.rows.get(news.clone()));
        let may_move = news.len() == samples.len()
            || new.into_iter().flatten().any(|&sample| !(min..=max).contains(&rank(sample)))
            || old.into_iter().flatten().any(|row| edges.contains(row));
        let ends = if may_move { extremes(samples) } else { (min, max) };
        if ends != (min, max) {
            self.rescale(ends, cx);
        }
        ends != (min, max)
    }

    fn rescale(&mut self, ends: (u32, u32), cx: &mut Context) {
        self.scale = Rows::new(ends, cx.height());
        let zero = self.scale.within(rank(T::saturate(0))).filter(|_| self.marks_zero);
        cx.show(&mut self.zero, zero);
    }
}

/// Brings `rows` up to date, and returns the slots from the first that changed to the last.
fn plot<T: Integer>(
    samples: &[T],
    slots: Range<usize>,
    scale: Rows,
    rows: &mut [u8],
    trace: &mut Trace,
) -> Range<usize> {
    let (mut first, mut end) = (usize::MAX, 0);
    for slot in slots {
        let (Some(&sample), Some(shown)) = (samples.get(slot), rows.get_mut(slot)) else { break };
        let row = scale.of(rank(sample));
        if row != *shown {
            trace.replace(core::mem::replace(shown, row), row);
            (first, end) = (first.min(slot), slot + 1);
        }
    }
    first..end
}

impl<S, T: Integer, const N: usize> Widget<S> for StripChart<S, T, N> {
    fn is_passive() -> bool {
        true
    }

    fn sync(&mut self, state: &S, cx: &mut Context) {
        let history = (self.history)(state);
        let Some(mut news) = history.news(&mut self.seen) else { return };
        if self.autoscale.is_some_and(|scale| scale(self, &history.slots, news.clone(), cx)) {
            news = 0..history.slots.len();
        }
        let rows = self.rows.get_mut(..history.slots.len()).unwrap_or_default();
        let changed = plot(&history.slots, news, self.scale, rows, &mut self.trace);
        self.trace.advance(rows, history.end, changed, cx);
    }

    fn measure(&mut self, _: &Theme, _: Size) -> Measure {
        Measure::new(32, 16).grow(1, 1)
    }

    fn layout(&mut self, cx: &mut Context) {
        let ranks = |(min, max)| (rank(T::saturate(min)), rank(T::saturate(max)));
        self.rescale(self.limits.map_or(self.scale.ends(), |limits| ranks(limits.ends())), cx);
        self.trace.fit(N, cx.width());
        self.seen = None;
        if !self.trace.sweep {
            cx.paint_in_one_pass();
        }
    }

    fn paint(&self, canvas: &mut Canvas<'_>) {
        if let Some(y) = self.zero {
            canvas.brush(Ink::On).dot_every_fourth(0, y.into());
        }
        self.trace.paint(&self.rows, canvas);
    }
}
