use monopage_core::__private::Part;
use monopage_core::{Canvas, Context, Ink, Measure, Rect, Size, Slot, Theme, Widget};

use super::{Modifier, Padding};

/// See [`Modifiers::border`](super::Modifiers::border).
#[derive(Debug)]
#[non_exhaustive]
pub struct Border;

impl<S> Modifier<S> for Border {
    fn measure(&self, child: &mut dyn Part<S>, theme: &Theme, room: Size) -> Measure {
        Padding::from(1).measure(child, theme, room)
    }

    fn area(&self, _: &mut dyn Part<S>, cx: &Context) -> Rect {
        cx.bounds().inset(1)
    }

    fn paint(&self, canvas: &mut Canvas<'_>, child: impl FnOnce(&mut Canvas<'_>)) {
        canvas.fill(canvas.bounds(), Ink::On);
        canvas.fill(canvas.bounds().inset(1), Ink::Off);
        canvas.soften(canvas.bounds());
        child(canvas);
    }
}

/// See [`Modifiers::inverted`](super::Modifiers::inverted).
#[derive(Debug)]
#[non_exhaustive]
pub struct Inverted;

impl<S> Modifier<S> for Inverted {
    const USES_SLOT: bool = false;

    fn paint(&self, canvas: &mut Canvas<'_>, child: impl FnOnce(&mut Canvas<'_>)) {
        canvas.fill(canvas.bounds(), Ink::Off);
        child(canvas);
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
    const USES_SLOT: bool = false;

    fn sync(&mut self, _: &mut Slot, _: &mut impl Widget<S>, state: &S, cx: &mut Context) {
        cx.show(&mut self.inverted, (self.condition)(state));
    }

    fn paint(&self, canvas: &mut Canvas<'_>, child: impl FnOnce(&mut Canvas<'_>)) {
        if self.inverted { Modifier::<S>::paint(&Inverted, canvas, child) } else { child(canvas) }
    }
}
