//! The frame's path from state to glass, and the widgets that every screen is made of.

mod characters;
mod containers;
mod drawing;
mod flushing;
mod glass;
mod numbers;
mod shapes;
mod text;

use monopage::prelude::*;
use monopage::{Canvas, Context, LowRam, Measure, Size};
use proptest::test_runner::{Config, RngSeed};

/// A widget alone on a glass of this size. `LowRam` sends damage exactly as it was reported.
fn show<S, W: Widget<S>>(width: u32, height: u32, widget: W, state: S) -> Simulator<S, W, LowRam> {
    Simulator::new(Ui::with_frame(widget, LowRam::new(width, height)), state)
}

fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(7), failure_persistence: None, ..Config::default() }
}

/// Paints whatever the closure does, and all of it again on every update.
struct Painter<F>(F);

impl<S, F: Fn(&mut Canvas<'_>)> Widget<S> for Painter<F> {
    fn sync(&mut self, _: &S, cx: &mut Context) {
        cx.repaint();
    }

    fn measure(&mut self, _: &Theme, _: Size) -> Measure {
        Measure::default().grow(1, 1)
    }

    fn paint(&self, canvas: &mut Canvas<'_>) {
        self.0(canvas);
    }
}
