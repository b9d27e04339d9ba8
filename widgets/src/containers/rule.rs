use monopage_core::{Canvas, Ink, Measure, Size, Theme, Widget};

/// A one-pixel line across its container.
///
#[doc = example!("layout")]
#[derive(Clone, Copy, Debug)]
pub struct Rule;

/// A one-pixel line down its container.
///
#[doc = example!("layout")]
#[derive(Clone, Copy, Debug)]
pub struct VerticalRule;

impl<S> Widget<S> for Rule {
    fn is_passive() -> bool {
        true
    }

    fn is_divider() -> bool {
        true
    }

    fn measure(&mut self, _: &Theme, _: Size) -> Measure {
        Measure::new(0, 1).grow(1, 0)
    }

    fn paint(&self, canvas: &mut Canvas<'_>) {
        canvas.fill(canvas.bounds(), Ink::On);
    }
}

impl<S> Widget<S> for VerticalRule {
    fn is_passive() -> bool {
        true
    }

    fn is_divider() -> bool {
        true
    }

    fn measure(&mut self, _: &Theme, _: Size) -> Measure {
        Measure::new(1, 0).grow(0, 1)
    }

    fn paint(&self, canvas: &mut Canvas<'_>) {
        canvas.fill(canvas.bounds(), Ink::On);
    }
}
