use monopage_core::{Align, Canvas, Context, Ink, Measure, Rect, Size, Theme, Widget};

/// A power of two, so that the phase needs no division and survives the tick's rollover.
const STEP_MS: u32 = 128;

/// The corners of the dots, clockwise, in eighths of the spinner's side.
const DOTS: [(u8, u8); 8] = [(3, 0), (5, 1), (6, 3), (5, 5), (3, 6), (1, 5), (0, 3), (1, 1)];

/// How many of the dots are dark.
const GAP: u8 = 3;

/// A ring that turns while the application is busy, and is blank and asks for no updates
/// otherwise: 8 by 8 pixels, or the multiple of that which fits the size it is given.
///
#[doc = example!("spinner")]
#[must_use]
pub struct Spinner<S> {
    is_busy: fn(&S) -> bool,
    phase: Option<u8>,
}

impl<S> Spinner<S> {
    /// Turns while `is_busy` holds.
    pub const fn new(is_busy: fn(&S) -> bool) -> Self {
        Self { is_busy, phase: None }
    }
}

impl<S> Widget<S> for Spinner<S> {
    fn is_passive() -> bool {
        true
    }

    fn sync(&mut self, state: &S, cx: &mut Context) {
        let busy = (self.is_busy)(state);
        if busy {
            cx.wake_within(STEP_MS - cx.now() % STEP_MS);
        }
        cx.show(&mut self.phase, busy.then_some((cx.now() / STEP_MS % 8) as u8));
    }

    fn measure(&mut self, _: &Theme, _: Size) -> Measure {
        Measure::new(8, 8)
    }

    fn paint(&self, canvas: &mut Canvas<'_>) {
        let Some(phase) = self.phase else { return };
        let unit = (canvas.width().min(canvas.height()) >> 3).max(1);
        let left = Align::Center.offset(8 * unit, canvas.width());
        let top = Align::Center.offset(8 * unit, canvas.height());
        let dot = 2 * unit - (unit >> 1);
        for (index, (x, y)) in (0_u8..).zip(DOTS) {
            if index.wrapping_sub(phase) % 8 >= GAP {
                let (x, y) = (left + i32::from(x) * unit, top + i32::from(y) * unit);
                canvas.fill(Rect::new(x, y, dot, dot), Ink::On);
            }
        }
    }
}
