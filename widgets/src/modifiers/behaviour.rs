use monopage_core::{Canvas, Context, Focus, Ink, Rect, Slot, Widget, scale};

use super::Modifier;
use crate::shapes::share;

/// A power of two, so that the phase needs no division and survives the tick's rollover.
const BLINK_HALF_PERIOD_MS: u32 = 512;

/// See [`Modifiers::visible_if`](super::Modifiers::visible_if).
pub struct Visible<S> {
    pub(super) condition: fn(&S) -> bool,
    pub(super) shown: bool,
}

impl<S> Modifier<S> for Visible<S> {
    fn sync(&mut self, slot: &mut Slot, child: &mut impl Widget<S>, state: &S, cx: &mut Context) {
        if self.shown != (self.condition)(state) {
            self.shown = !self.shown;
            if !self.shown {
                slot.focus(child, Focus::Hide, cx);
            }
            slot.vacate(cx);
        }
    }

    fn is_shown(&self) -> bool {
        self.shown
    }
}

/// See [`Modifiers::afresh`](super::Modifiers::afresh).
#[derive(Debug)]
#[non_exhaustive]
pub struct Afresh;

impl<S> Modifier<S> for Afresh {
    const STARTS_AFRESH: bool = true;
}

/// See [`Modifiers::blink_if`](super::Modifiers::blink_if).
pub struct Blink<S> {
    pub(super) condition: fn(&S) -> bool,
    pub(super) dark: bool,
}

impl<S> Modifier<S> for Blink<S> {
    const USES_SLOT: bool = false;

    fn sync(&mut self, _: &mut Slot, _: &mut impl Widget<S>, state: &S, cx: &mut Context) {
        let blinking = (self.condition)(state);
        if blinking {
            cx.wake_within(BLINK_HALF_PERIOD_MS - cx.now() % BLINK_HALF_PERIOD_MS);
        }
        cx.show(&mut self.dark, blinking && cx.now() & BLINK_HALF_PERIOD_MS != 0);
    }

    fn paint(&self, canvas: &mut Canvas<'_>, child: impl FnOnce(&mut Canvas<'_>)) {
        if !self.dark {
            child(canvas);
        }
    }
}

/// See [`Modifiers::enabled_if`](super::Modifiers::enabled_if).
pub struct Enabled<S> {
    pub(super) condition: fn(&S) -> bool,
    pub(super) enabled: bool,
}

impl<S> Modifier<S> for Enabled<S> {
    fn sync(&mut self, slot: &mut Slot, child: &mut impl Widget<S>, state: &S, cx: &mut Context) {
        if cx.show(&mut self.enabled, (self.condition)(state)) {
            if !self.enabled {
                slot.focus(child, Focus::Hide, cx);
            }
            cx.relayout();
        }
    }

    fn is_enabled(&self) -> bool {
        self.enabled
    }

    fn laid_out(&self, cx: &mut Context) {
        if !self.enabled {
            cx.drop_claims();
        }
    }

    fn paint(&self, canvas: &mut Canvas<'_>, child: impl FnOnce(&mut Canvas<'_>)) {
        child(canvas);
        if !self.enabled {
            strike_through(canvas);
        }
    }
}

/// Draws a stroke for each line of text that the widget has room for.
fn strike_through(canvas: &mut Canvas<'_>) {
    let (height, line) = (canvas.height(), canvas.theme().font().height());
    let lines = share(height, line.max(1) as usize).max(1) as u32;
    for index in 0..lines {
        // On the row of a slider's track, which would otherwise look full.
        let y = scale(2 * index + 1, 2 * lines, height - 1);
        canvas.fill(Rect::new(1, y, canvas.width() - 2, 1), Ink::On);
    }
}
