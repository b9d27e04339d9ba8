use monopage_core::{Canvas, Context, Ink, Measure, Rect, Size, Slot, Theme, Widget};

use super::{Modifier, Padding};

/// See [`Modifiers::border`](super::Modifiers::border).
#[derive(Debug)]
#[non_exhaustive]
pub struct Border;

impl<S> Modifier<S> for Border {
    fn measure(&self, child: &mut dyn Widget<S>, theme: &Theme, room: Size) -> Measure {
        Padding::from(1).measure(child, theme, room)
    }

    fn area(&self, _: &mut dyn Widget<S>, cx: &Context) -> Rect {
        cx.bounds().inset(1)
    }

    fn paint(&self, slot: &Slot, child: &impl Widget<S>, canvas: &mut Canvas<'_>) {
        canvas.fill(canvas.bounds(), Ink::On);
        canvas.fill(canvas.bounds().inset(1), Ink::Off);
        canvas.soften(canvas.bounds());
        slot.paint(child, canvas);
    }
}

/// See [`Modifiers::inverted`](super::Modifiers::inverted).
#[derive(Debug)]
#[non_exhaustive]
pub struct Inverted;

impl<S> Modifier<S> for Inverted {
    fn paint(&self, slot: &Slot, child: &impl Widget<S>, canvas: &mut Canvas<'_>) {
        canvas.fill(canvas.bounds(), Ink::Off);
        slot.paint(child, canvas);
        canvas.fill(canvas.bounds(), Ink::Invert);
        canvas.soften(canvas.bounds());
    }
}

/// See [`Modifiers::inverted_if`](super::Modifiers::inverted_if).
pub struct InvertedIf<S> {
    pub(super) condition: fn(&S) -> bool,
    pub(super) inverted: bool,
}

impl<S> Modifier<S> for InvertedIf<S> {
    fn sync(&mut self, _: &mut Slot, _: &mut dyn Widget<S>, state: &S, cx: &mut Context) {
        cx.show(&mut self.inverted, (self.condition)(state));
    }

    fn paint(&self, slot: &Slot, child: &impl Widget<S>, canvas: &mut Canvas<'_>) {
        if self.inverted { Inverted.paint(slot, child, canvas) } else { slot.paint(child, canvas) }
    }
}
