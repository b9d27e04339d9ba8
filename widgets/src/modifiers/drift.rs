use monopage_core::__private::Part;
use monopage_core::{Context, Measure, Rect, Size, Slot, Theme, Widget};

use super::{Modifier, Padding};

/// See [`Modifiers::drifting`](super::Modifiers::drifting).
#[derive(Debug)]
pub struct Drift {
    x: Sweep,
    y: Sweep,
    period_ms: u32,
    moved_at: Option<u32>,
}

/// An offset that goes to and fro.
#[derive(Debug)]
struct Sweep {
    offset: u8,
    reach: u8,
    is_returning: bool,
}

impl Sweep {
    /// Moves by a pixel and returns `true`, or at an end turns round.
    fn advance(&mut self) -> bool {
        let at_end = self.offset == if self.is_returning { 0 } else { self.reach };
        match (at_end, self.is_returning) {
            (true, _) => self.is_returning = !self.is_returning,
            (false, true) => self.offset -= 1,
            (false, false) => self.offset += 1,
        }
        !at_end
    }
}

impl Drift {
    pub(super) const fn new((x, y): (u8, u8), period_ms: u32) -> Self {
        const fn sweep(reach: u8) -> Sweep {
            Sweep { offset: 0, reach, is_returning: false }
        }
        Self { x: sweep(x), y: sweep(y), period_ms, moved_at: None }
    }

    /// Goes along each row of offsets in turn, and comes back the way it went.
    fn step(&mut self) {
        for _ in 0..2 {
            if self.x.advance() || self.y.advance() {
                return;
            }
        }
    }

    fn padding(&self) -> Padding {
        let Self { x, y, .. } = self;
        (x.offset, y.offset, x.reach - x.offset, y.reach - y.offset).into()
    }
}

impl<S> Modifier<S> for Drift {
    fn sync(&mut self, _: &mut Slot, _: &mut impl Widget<S>, _: &S, cx: &mut Context) {
        if !cx.knows_time() {
            return;
        }
        let mut waited = cx.now().wrapping_sub(*self.moved_at.get_or_insert(cx.now()));
        let period_ms = self.period_ms.max(1);
        if waited >= period_ms {
            (self.moved_at, waited) = (Some(cx.now()), 0);
            self.step();
            cx.relayout();
        }
        cx.wake_within(period_ms - waited);
    }

    fn measure(&self, child: &mut dyn Part<S>, theme: &Theme, room: Size) -> Measure {
        self.padding().measure(child, theme, room)
    }

    fn area(&self, child: &mut dyn Part<S>, cx: &Context) -> Rect {
        self.padding().area(child, cx)
    }
}

#[cfg(test)]
mod tests {
    use super::Drift;

    fn path<const STEPS: usize>(reach: (u8, u8)) -> [(u8, u8); STEPS] {
        let mut drift = Drift::new(reach, 1);
        core::array::from_fn(|_| {
            drift.step();
            (drift.x.offset, drift.y.offset)
        })
    }

    #[test]
    fn it_visits_every_offset_a_pixel_at_a_time() {
        let there = [(1, 0), (2, 0), (2, 1), (1, 1), (0, 1)];
        let back = [(1, 1), (2, 1), (2, 0), (1, 0), (0, 0)];
        assert_eq!(path::<10>((2, 1)), [there, back].as_flattened());
        assert_eq!(path((0, 1)), [(0, 1), (0, 0), (0, 1)]);
        assert_eq!(path((1, 0)), [(1, 0), (0, 0), (1, 0)]);
        assert_eq!(path((0, 0)), [(0, 0); 2]);
    }
}
