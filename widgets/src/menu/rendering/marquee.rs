/// A character at a time suits glass that takes 200 ms to respond, and spares the bus.
const STEP_MS: u32 = 250;
const REST_MS: u32 = 1_000;

/// A text that can scroll.
#[derive(Clone, Copy, PartialEq)]
pub enum Part {
    Label,
    Value,
    Title,
}

/// The scrolling of texts that are too long: the selected row's label, its value, and then the title.
pub struct Marquee {
    part: Part,
    /// The end of that part is out of sight.
    overflows: bool,
    /// Its characters that have scrolled away.
    scrolled: u8,
    since: u32,
}

impl Marquee {
    pub const STILL: Self = Self { part: Part::Label, overflows: false, scrolled: 0, since: 0 };

    pub const fn is_running(&self) -> bool {
        self.overflows || self.scrolled != 0
    }

    pub fn scrolled(&self, part: Part) -> u8 {
        if part == self.part { self.scrolled } else { 0 }
    }

    /// The milliseconds until it moves.
    pub fn due_in(&self, now: u32) -> u32 {
        let wait = if self.overflows && self.scrolled > 0 { STEP_MS } else { REST_MS };
        wait.saturating_sub(now.wrapping_sub(self.since))
    }

    /// Moves on or back to the start if it is time, and returns whether it was.
    pub fn advance(&mut self, now: u32) -> bool {
        let is_due = self.due_in(now) == 0;
        if is_due {
            self.scrolled = if self.overflows { self.scrolled.wrapping_add(1) } else { 0 };
            self.since = now;
            if self.scrolled == 0 {
                self.part = self.part.next();
            }
        }
        is_due
    }

    /// Starts or stops, for the parts that overflow now.
    pub fn check(&mut self, now: u32, overflows: impl Fn(Part) -> bool) {
        if !self.is_running() {
            self.since = now;
        }
        if self.scrolled > 0 {
            // A text that has shown its end has its rest, even if something covers it again.
            self.overflows &= overflows(self.part);
            return;
        }
        for _ in 0..3 {
            self.overflows = overflows(self.part);
            if self.overflows {
                break;
            }
            self.part = self.part.next();
        }
    }
}

impl Part {
    const fn next(self) -> Self {
        match self {
            Self::Label => Self::Value,
            Self::Value => Self::Title,
            Self::Title => Self::Label,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_long_label_and_a_long_value_take_turns() {
        let (mut marquee, mut now) = (Marquee::STILL, u32::MAX - 1_500);
        let seen = [(); 8].map(|()| {
            let scrolled = [Part::Label, Part::Value].map(|part| marquee.scrolled(part));
            marquee.check(now, |part| scrolled.get(part as usize).is_some_and(|&far| far < 2));
            now = now.wrapping_add(marquee.due_in(now));
            assert!(marquee.advance(now));
            scrolled
        });
        assert_eq!(seen, [[0, 0], [1, 0], [2, 0], [0, 0], [0, 1], [0, 2], [0, 0], [1, 0]]);
    }
}
