use core::convert::Infallible;

use monopage_core::{Canvas, Context, Measure, Size, Theme, Widget};

/// Your own drawing of a value, in the room there is. It is repainted when the value changes.
///
/// The [`Canvas`] is an embedded-graphics `DrawTarget`, and has faster shapes, bitmaps and text of
/// its own. To watch several values, watch a tuple of them; for a fixed drawing, watch `()`.
///
#[doc = example!("drawing")]
#[must_use]
pub struct Drawing<S, T> {
    watch: fn(&S) -> T,
    draw: fn(&T, &mut Canvas<'_>) -> Result<(), Infallible>,
    shown: Option<T>,
}

impl<S, T: PartialEq> Drawing<S, T> {
    /// Keeps the value that `watch` reads, for `draw`. One frame may call `draw` several times, so
    /// what it draws must follow from the value and the canvas alone.
    pub const fn new(
        watch: fn(&S) -> T,
        draw: fn(&T, &mut Canvas<'_>) -> Result<(), Infallible>,
    ) -> Self {
        Self { watch, draw, shown: None }
    }
}

impl<S, T: PartialEq> Widget<S> for Drawing<S, T> {
    fn is_passive() -> bool {
        true
    }

    fn sync(&mut self, state: &S, cx: &mut Context) {
        cx.show(&mut self.shown, Some((self.watch)(state)));
    }

    fn measure(&mut self, _: &Theme, _: Size) -> Measure {
        Measure::new(16, 16).grow(1, 1)
    }

    fn layout(&mut self, cx: &mut Context) {
        cx.paint_in_one_pass();
    }

    fn paint(&self, canvas: &mut Canvas<'_>) {
        if let Some(value) = &self.shown {
            let Ok(()) = (self.draw)(value, canvas);
        }
    }
}
