use monopage_core::{Bitmap, Canvas, Context, Measure, Size, Theme, Widget};

use crate::shapes::paint_centred;

/// A bitmap, fixed or chosen by the state, centred in its bounds.
///
#[doc = example!("icon")]
#[must_use]
pub struct Icon<S> {
    choose: Option<fn(&S) -> &'static Bitmap>,
    shown: &'static Bitmap,
}

impl<S> Icon<S> {
    /// Always shows `bitmap`.
    pub const fn new(bitmap: &'static Bitmap) -> Self {
        Self { choose: None, shown: bitmap }
    }

    /// Shows the bitmap that `choose` picks.
    pub const fn bound(choose: fn(&S) -> &'static Bitmap) -> Self {
        Self { choose: Some(choose), shown: const { &Bitmap::new(0, 0, &[]) } }
    }
}

impl<S> Widget<S> for Icon<S> {
    fn is_passive() -> bool {
        true
    }

    fn sync(&mut self, state: &S, cx: &mut Context) {
        let chosen = self.choose.map_or(self.shown, |choose| choose(state));
        if !core::ptr::eq(chosen, self.shown) {
            if (chosen.width(), chosen.height()) != (self.shown.width(), self.shown.height()) {
                cx.relayout();
            }
            self.shown = chosen;
            cx.repaint();
        }
    }

    fn measure(&mut self, _: &Theme, _: Size) -> Measure {
        Measure::new(self.shown.width(), self.shown.height())
    }

    fn paint(&self, canvas: &mut Canvas<'_>) {
        paint_centred(self.shown, canvas);
    }
}
