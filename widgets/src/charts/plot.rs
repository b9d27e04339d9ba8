mod axis;
mod curve;
mod foot;
mod frame;
mod legend;
mod samples;
mod series;
mod stroke;

use core::ops::RangeInclusive;

use monopage_core::{Canvas, Context, Field, Focus, Key, Measure, Size, Theme, Widget};

use frame::Frame;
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
/// ```
/// # use monopage_widgets::*;
/// struct Oven { celsius: History<i16, 101> }
/// let plot = Plot::new("Air", |oven: &Oven| &oven.celsius).unit("°C").x_range(-100..=0).x_unit("s");
/// ```
#[must_use]
#[repr(C)] // The small fields first, where short load instructions reach them.
pub struct Plot<S, T> {
    /// A pointer, so that a plot with a range does not link it.
    autoscale: Option<Autoscale<S, T>>,
    cursor: Option<Field<S, usize>>,
    frame: Frame,
    traces: T,
}

type Autoscale<S, T> = fn(&T, &S, &mut Frame, &mut Context);

fn autoscale<S>(traces: &impl Traces<S>, state: &S, frame: &mut Frame, cx: &mut Context) {
    if traces.have_news(state) {
        frame.cover(traces.extremes(state), cx);
    }
}

impl<S, A: Samples> Plot<S, ((), Series<S, A>)> {
    /// A plot of one trace, from a [`History`](crate::History) or an array. Its name may be empty.
    pub const fn new(name: &'static str, samples: fn(&S) -> &A) -> Self {
        let traces = ((), Series::new(name, STROKES[0], samples));
        Self { autoscale: Some(autoscale), cursor: None, frame: Frame::new(A::SLOTS), traces }
    }
}

impl<S, T: Traces<S>> Plot<S, T> {
    /// Adds a trace on the same axes. A fifth does not compile.
    pub fn trace<A: Samples>(
        self,
        name: &'static str,
        samples: fn(&S) -> &A,
    ) -> Plot<S, (T, Series<S, A>)> {
        #[expect(clippy::indexing_slicing, reason = "it is checked as it compiles")]
        let stroke = const {
            assert!(T::COUNT < STROKES.len(), "a plot has at most four traces");
            STROKES[T::COUNT]
        };
        Plot {
            autoscale: if self.autoscale.is_some() { Some(autoscale) } else { None },
            cursor: self.cursor,
            frame: self.frame,
            traces: (self.traces, Series::new(name, stroke, samples)),
        }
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

    fn position(&self, state: &S) -> Option<usize> {
        self.cursor.as_ref().map(|cursor| cursor.get(state).min(self.frame.last))
    }
}

impl<S, T: Traces<S>> Widget<S> for Plot<S, T> {
    fn sync(&mut self, state: &S, cx: &mut Context) {
        if let Some(autoscale) = self.autoscale {
            autoscale(&self.traces, state, &mut self.frame, cx);
        }
        self.frame.move_cursor(self.position(state), cx);
        self.traces.sync(state, &self.frame, cx);
    }

    fn measure(&mut self, _: &Theme, _: Size) -> Measure {
        Measure::new(48, 24).grow(1, 1)
    }

    fn layout(&mut self, cx: &mut Context) {
        let curves = self.traces.curves();
        let legend = legend::height(&curves, self.frame.y.unit, self.cursor.is_some(), cx.theme());
        self.frame.resize(legend, cx);
        cx.paint_in_one_pass();
    }

    fn paint(&self, canvas: &mut Canvas<'_>) {
        let curves = self.traces.curves();
        legend::paint(&curves, &self.frame, canvas);
        self.frame.paint(canvas);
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
