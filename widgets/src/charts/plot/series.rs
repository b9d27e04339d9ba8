//! The part of a plot that knows the types of its samples, and turns them into rows.

use monopage_core::{Context, Integer, Rect, scale};

use super::bindings::Bound;
use super::curve::{Curve, Curves};
use super::frame::Frame;
use super::grading::Grading;
use super::samples::Samples;
use super::stroke::Stroke;
use crate::charts::history::Bookmark;
use crate::charts::rows::{Rows, extremes, rank, value_of};

/// One trace of a [`Plot`](crate::Plot).
#[repr(C)] // The rows last, so that short load instructions reach the rest.
pub struct Series<S, A: Samples> {
    curve: Curve,
    read: fn(&S) -> &A,
    seen: Option<Bookmark>,
    /// The scale that the rows are on.
    scale: Rows,
    rows: A::Rows,
}

impl<S, A: Samples> Series<S, A> {
    pub(super) const fn new(name: &'static str, stroke: Stroke, read: fn(&S) -> &A) -> Self {
        const { assert!(A::SLOTS > 0 && A::SLOTS <= 10_000, "a trace has 1 to 10,000 samples") };
        let curve = Curve::new(name, stroke);
        Self { curve, read, seen: None, scale: Rows::NONE, rows: A::NO_ROWS }
    }

    /// Works out the rows of the `new` samples. Those of the others at most move to the left.
    fn plot(
        &mut self,
        (parts, new): ([&[A::Sample]; 2], usize),
        rank: impl Fn(A::Sample) -> u32,
        frame: &Frame,
        cx: &mut Context,
    ) {
        let (rows, count) = (self.rows.as_mut(), parts[0].len() + parts[1].len());
        let mut slot = if frame.x.ends_at_zero() { A::SLOTS - count } else { 0 };
        let kept = count.saturating_sub(new).min(self.curve.filled.len());
        let mut change = self.curve.refill(slot..slot + count, kept, rows);
        let first_new = slot + kept;
        for part in parts {
            let first = slot.max(first_new);
            if let (Some(new), Some(rows)) = (part.get(first - slot..), rows.get_mut(first..)) {
                change.write(rows, first, new.iter().map(|&sample| self.scale.of(rank(sample))));
            }
            slot += part.len();
        }
        self.curve.report(&change, A::SLOTS, &frame.area, cx);
    }

    fn sync<G: Grading>(
        &mut self,
        bound: &impl Bound<S>,
        state: &S,
        frame: &Frame,
        cx: &mut Context,
    ) {
        let (samples, is_plain) = ((self.read)(state), is_plain::<S, G>(bound));
        let rows = if is_plain { frame.rows_for::<A::Sample>() } else { frame.rows_for::<i32>() };
        let (parts, mut new) = (samples.parts(), samples.count_new(&mut self.seen));
        // Nothing tells when a conversion changes.
        if self.scale != rows || bound.get().convert.is_some() {
            (self.scale, new) = (rows, Some(A::SLOTS));
        }
        match new {
            Some(new) if is_plain => self.plot((parts, new), rank, frame, cx),
            Some(new) => {
                let rank = |sample| rank(G::place(shown(sample, bound, state)));
                self.plot((parts, new), rank, frame, cx);
            }
            None => {}
        }
        let curve = &mut self.curve;
        let slot = frame.cursor.map(|at| scale(at as u32, frame.last as u32, A::SLOTS as i32 - 1));
        let index = slot.and_then(|slot| (slot as usize).checked_sub(curve.filled.start));
        let sample = index.and_then(|index| parts[0].iter().chain(parts[1]).nth(index));
        let value = sample.map(|&sample| shown(sample, bound, state));
        if core::mem::replace(&mut curve.at_cursor, value) != value {
            cx.repaint_area(Rect { height: frame.legend, ..cx.bounds() });
        }
    }
}

/// Whether the samples are drawn as they are, which is done in their own type.
fn is_plain<S, G: Grading>(bound: &impl Bound<S>) -> bool {
    G::IS_LINEAR && bound.get().convert.is_none()
}

/// The value that a sample is shown as.
fn shown<S>(sample: impl Integer, bound: &impl Bound<S>, state: &S) -> i64 {
    match bound.get().convert {
        Some(convert) => convert(state, i32::saturate(sample.widen())).into(),
        None => sample.widen(),
    }
}

fn join(ends: Option<(i64, i64)>, (min, max): (i64, i64)) -> Option<(i64, i64)> {
    Some(ends.map_or((min, max), |ends| (ends.0.min(min), ends.1.max(max))))
}

/// A plot's traces: none, or some and one more.
pub trait Traces<S> {
    #[doc(hidden)]
    const COUNT: usize;

    #[doc(hidden)]
    fn have_news(&self, state: &S) -> bool;
    #[doc(hidden)]
    fn extremes<G: Grading>(&self, bound: &impl Bound<S>, state: &S) -> Option<(i64, i64)>;
    #[doc(hidden)]
    fn sync<G: Grading>(
        &mut self,
        bound: &impl Bound<S>,
        state: &S,
        frame: &Frame,
        cx: &mut Context,
    );
    /// Has the next sync work out the rows of all samples.
    #[doc(hidden)]
    fn forget_rows(&mut self);
    #[doc(hidden)]
    fn curves(&self) -> Curves<'_>;
}

impl<S> Traces<S> for () {
    const COUNT: usize = 0;

    fn have_news(&self, _: &S) -> bool {
        false
    }

    fn extremes<G>(&self, _: &impl Bound<S>, _: &S) -> Option<(i64, i64)> {
        None
    }

    fn sync<G>(&mut self, _: &impl Bound<S>, _: &S, _: &Frame, _: &mut Context) {}

    fn forget_rows(&mut self) {}

    fn curves(&self) -> Curves<'_> {
        Curves::default()
    }
}

impl<S, T: Traces<S>, A: Samples> Traces<S> for (T, Series<S, A>) {
    const COUNT: usize = T::COUNT + 1;

    fn have_news(&self, state: &S) -> bool {
        let mut seen = self.1.seen;
        (self.1.read)(state).count_new(&mut seen).is_some() || self.0.have_news(state)
    }

    fn extremes<G: Grading>(&self, bound: &impl Bound<S>, state: &S) -> Option<(i64, i64)> {
        let parts = (self.1.read)(state).parts().into_iter().filter(|part| !part.is_empty());
        let others = self.0.extremes::<G>(bound, state);
        if is_plain::<S, G>(bound) {
            return parts.map(extremes).fold(others, |ends, (min, max)| {
                join(ends, (value_of::<A::Sample>(min), value_of::<A::Sample>(max)))
            });
        }
        let values = parts.flatten().map(|&sample| shown(sample, bound, state));
        let values = values.filter(|&value| G::IS_LINEAR || value > 0);
        values.fold(others, |ends, value| join(ends, (value, value)))
    }

    fn sync<G: Grading>(
        &mut self,
        bound: &impl Bound<S>,
        state: &S,
        frame: &Frame,
        cx: &mut Context,
    ) {
        self.0.sync::<G>(bound, state, frame, cx);
        self.1.sync::<G>(bound, state, frame, cx);
    }

    fn forget_rows(&mut self) {
        self.0.forget_rows();
        self.1.scale = Rows::NONE;
    }

    fn curves(&self) -> Curves<'_> {
        let mut curves = self.0.curves();
        if let Some(curve) = curves.get_mut(T::COUNT) {
            *curve = Some((&self.1.curve, self.1.rows.as_ref()));
        }
        curves
    }
}
