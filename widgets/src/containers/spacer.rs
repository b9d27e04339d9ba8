use monopage_core::{Canvas, Measure, Size, Theme, Widget};

/// Empty space that takes what its row or column has to spare.
///
#[doc = example!("layout")]
#[derive(Clone, Copy, Debug)]
pub struct Spacer;

impl<S> Widget<S> for Spacer {
    fn is_passive() -> bool {
        true
    }

    fn is_divider() -> bool {
        true
    }

    fn measure(&mut self, _: &Theme, _: Size) -> Measure {
        Measure::default().grow(1, 1)
    }

    fn paint(&self, _: &mut Canvas<'_>) {}
}
