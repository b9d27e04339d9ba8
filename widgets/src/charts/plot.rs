mod axis;
pub(crate) mod bindings;
mod curve;
mod foot;
mod frame;
pub(crate) mod grading;
mod legend;
mod samples;
pub(crate) mod series;
mod stroke;

use core::marker::PhantomData;
use core::ops::RangeInclusive;

use monopage_core::{Canvas, Context, Field, Focus, Key, Measure, Size, Theme, Widget};

use bindings::{Bindings, Bound};
use frame::Frame;
use grading::{Grading, Linear, Logarithmic};
pub use samples::Samples;
use series::{Series, Traces};
use stroke::STROKES;

/// Up to four traces on a grid with labelled axes, in the room there is.
///
/// The traces are solid, dashed, thick and dotted, in that order, and a legend names them. Each is
/// spread over the whole width, whatever its length. A column shows the least and the greatest of
/// its samples. The plot keeps a byte for each sample.
///
/// An axis that has no room for two round labels has its ends labelled. A plot that is too low for
/// both the legend and the traces leaves the legend out.
///
#[doc = example!("plot")]
#[must_use]
#[repr(C)] // The small fields first, where short load instructions reach them.
pub struct Plot<S, T, B = (), G = Linear> {
    /// A pointer, so that a plot with a range does not link it.
    autoscale: Option<Autoscale<S, T, B>>,
    cursor: Option<Field<S, usize>>,
    frame: Frame,
    sources: Sources<T, B>,
    grading: PhantomData<G>,
}

/// All that reads the state for the picture.
struct Sources<T, B> {
    traces: T,
    bound: B,
}

type Autoscale<S, T, B> = fn(&Sources<T, B>, &S, &mut Frame, &mut Context);

fn autoscale<S, T: Traces<S>, B: Bound<S>, G: Grading>(
    Sources { traces, bound }: &Sources<T, B>,
    state: &S,
    frame: &mut Frame,
    cx: &mut Context,
) {
    if traces.have_news(state) || bound.get().convert.is_some() {
        frame.cover::<G>(traces.extremes::<G>(bound, state), cx);
    }
}

impl<S, A: Samples> Plot<S, ((), Series<S, A>)> {
    /// A plot of one trace, from any [`Samples`]. Its name may be empty.
    pub const fn new(name: &'static str, samples: fn(&S) -> &A) -> Self {
        Self {
            autoscale: Some(autoscale::<S, _, _, Linear>),
            cursor: None,
            frame: Frame::new(A::SLOTS),
            sources: Sources { traces: ((), Series::new(name, STROKES[0], samples)), bound: () },
            grading: PhantomData,
        }
    }
}

impl<S, T: Traces<S>, B: Bound<S>, G: Grading> Plot<S, T, B, G> {
    /// Adds a trace on the same axes. A fifth does not compile.
    pub fn trace<A: Samples>(
        self,
        name: &'static str,
        samples: fn(&S) -> &A,
    ) -> Plot<S, (T, Series<S, A>), B, G> {
        #[expect(clippy::indexing_slicing, reason = "it is checked as it compiles")]
        let stroke = const {
            assert!(T::COUNT < STROKES.len(), "a plot has at most four traces");
            STROKES[T::COUNT]
        };
        self.remade(|Sources { traces, bound }| Sources {
            traces: (traces, Series::new(name, stroke, samples)),
            bound,
        })
    }

    /// Fixes the values of the bottom and the top row. Samples beyond them are drawn on them. Without
    /// it, the axis goes from a round number below all samples to one above them.
    pub const fn range(mut self, range: RangeInclusive<i32>) -> Self {
        self.frame.y.fix(*range.start(), *range.end());
        self.autoscale = None;
        self
    }

    /// Places the point in the samples: with 3, millivolts read as volts.
    pub const fn decimals(mut self, decimals: u8) -> Self {
        self.frame.y.decimals = decimals;
        self
    }

    /// Names the samples' unit above their axis.
    pub const fn unit(mut self, unit: &'static str) -> Self {
        self.frame.y.unit = unit;
        self
    }

    /// Sets the values of the left and the right edge, which otherwise count the first trace's
    /// samples. A history fills from the left, or from the right if the range ends at 0, for "now".
    pub const fn x_range(mut self, range: RangeInclusive<i32>) -> Self {
        self.frame.x.fix(*range.start(), *range.end());
        self
    }

    /// Places the point in the values of [`x_range`](Self::x_range).
    pub const fn x_decimals(mut self, decimals: u8) -> Self {
        self.frame.x.decimals = decimals;
        self
    }

    /// Names the unit of [`x_range`](Self::x_range) after its last label.
    pub const fn x_unit(mut self, unit: &'static str) -> Self {
        self.frame.x.unit = unit;
        self
    }

    /// Adds a cursor, whose values the legend shows. `position` counts the first trace's samples
    /// from the left edge. The plot then takes the focus, and Left and Right or the encoder move it.
    pub const fn cursor(mut self, position: Field<S, usize>) -> Self {
        self.cursor = Some(position);
        self
    }

    /// Takes the [`range`](Self::range) from the state.
    pub fn range_from(self, range: fn(&S) -> RangeInclusive<i32>) -> Plot<S, T, Bindings<S>, G> {
        let bound = Bindings { range: Some(range), ..self.sources.bound.get() };
        self.range(0..=0).with(bound)
    }

    /// Takes the [`x_range`](Self::x_range) from the state.
    pub fn x_range_from(self, range: fn(&S) -> RangeInclusive<i32>) -> Plot<S, T, Bindings<S>, G> {
        let bound = Bindings { x_range: Some(range), ..self.sources.bound.get() };
        self.with(bound)
    }

    /// Takes the [`unit`](Self::unit) from the state.
    pub fn unit_from(self, unit: fn(&S) -> &'static str) -> Plot<S, T, Bindings<S>, G> {
        let bound = Bindings { unit: Some(unit), ..self.sources.bound.get() };
        self.with(bound)
    }

    /// Shows the samples of all traces converted. The range and the decimals are those of the
    /// converted values. Each update converts every sample.
    ///
    /// ```
    /// # use monopage_widgets::*;
    /// struct Kiln { celsius: History<i16, 101>, minutes: i32, in_fahrenheit: bool }
    /// let plot = Plot::new("Air", |kiln: &Kiln| &kiln.celsius)
    ///     .shown_as(|kiln, celsius| if kiln.in_fahrenheit { celsius * 9 / 5 + 32 } else { celsius })
    ///     .unit_from(|kiln| if kiln.in_fahrenheit { "°F" } else { "°C" })
    ///     .range_from(|kiln| if kiln.in_fahrenheit { 0..=2_500 } else { 0..=1_400 })
    ///     .x_range_from(|kiln| 0..=kiln.minutes);
    /// ```
    pub fn shown_as(self, convert: fn(&S, i32) -> i32) -> Plot<S, T, Bindings<S>, G> {
        let bound = Bindings { convert: Some(convert), ..self.sources.bound.get() };
        self.with(bound)
    }

    /// Makes the upright axis logarithmic, with labels on powers of ten. Samples of 0 or less are
    /// drawn on the bottom row, and an automatic axis leaves them out. A range starts at 1 or more.
    ///
    #[doc = example!("logarithmic")]
    pub fn logarithmic(self) -> Plot<S, T, B, Logarithmic> {
        self.remade(|sources| sources)
    }

    fn with(self, bound: Bindings<S>) -> Plot<S, T, Bindings<S>, G> {
        self.remade(|sources| Sources { traces: sources.traces, bound })
    }

    /// The same plot as another type.
    fn remade<U: Traces<S>, C: Bound<S>, H: Grading>(
        self,
        change: impl FnOnce(Sources<T, B>) -> Sources<U, C>,
    ) -> Plot<S, U, C, H> {
        Plot {
            autoscale: if self.autoscale.is_some() { Some(autoscale::<S, U, C, H>) } else { None },
            cursor: self.cursor,
            frame: self.frame,
            sources: change(self.sources),
            grading: PhantomData,
        }
    }

    /// Catches up with what the axes take from the state.
    fn follow_axes(&mut self, state: &S, cx: &mut Context) {
        let Bindings { range, x_range, unit, .. } = self.sources.bound.get();
        if unit.is_some_and(|unit| cx.show(&mut self.frame.y.unit, unit(state))) {
            cx.relayout();
        }
        if let Some(range) = range {
            self.frame.set_range::<G>(range(state), cx);
        }
        if x_range.is_some_and(|range| self.frame.set_x_range::<G>(range(state), cx)) {
            self.sources.traces.forget_rows();
        }
    }

    fn position(&self, state: &S) -> Option<usize> {
        self.cursor.as_ref().map(|cursor| cursor.get(state).min(self.frame.last))
    }
}

impl<S, T: Traces<S>, B: Bound<S>, G: Grading> Widget<S> for Plot<S, T, B, G> {
    fn sync(&mut self, state: &S, cx: &mut Context) {
        self.follow_axes(state, cx);
        if let Some(autoscale) = self.autoscale {
            autoscale(&self.sources, state, &mut self.frame, cx);
        }
        self.frame.move_cursor(self.position(state), cx);
        self.sources.traces.sync::<G>(&self.sources.bound, state, &self.frame, cx);
    }

    fn measure(&mut self, _: &Theme, _: Size) -> Measure {
        Measure::new(48, 24).grow(1, 1)
    }

    fn layout(&mut self, cx: &mut Context) {
        let curves = self.sources.traces.curves();
        let legend = legend::height(&curves, self.frame.y.unit, self.cursor.is_some(), cx.theme());
        self.frame.resize::<G>(legend, cx);
        cx.paint_in_one_pass();
    }

    #[inline(never)] // Inlined, its stack would be taken while any other widget paints.
    fn paint(&self, canvas: &mut Canvas<'_>) {
        let curves = self.sources.traces.curves();
        legend::paint(&curves, &self.frame, canvas);
        self.frame.paint::<G>(canvas);
        canvas.clipped(self.frame.area, |canvas| {
            for (curve, rows) in curves.iter().flatten() {
                curve.paint(rows, &self.frame.area, canvas);
            }
        });
    }

    fn input(&mut self, key: Key, state: &mut S, cx: &mut Context) -> bool {
        let (Some(cursor), Some(old)) = (&self.cursor, self.position(state)) else { return false };
        let direction = match key {
            _ if !self.frame.focused => return false,
            Key::Left | Key::Previous => -1,
            Key::Right | Key::Next => 1,
            _ => return false,
        };
        let step = cx.accelerate(1, self.frame.last as u32) as isize;
        let new = old.saturating_add_signed(direction * step).min(self.frame.last);
        if new != old {
            cursor.set(state, new);
        }
        // Past either end, the key moves the focus on.
        new != old
    }

    fn focus(&mut self, change: Focus, cx: &mut Context) -> bool {
        cx.show(&mut self.frame.focused, change.is_offer() && self.cursor.is_some());
        self.frame.focused
    }
}
