use crate::menu::Overflow;

/// A character at a time suits glass that takes 200 ms to respond, and spares the bus.
const STEP_MS: u32 = 250;
const REST_MS: u32 = 1_000;

/// One of a row's texts.
#[derive(Clone, Copy, PartialEq)]
pub enum Part {
    Label,
    Value,
}

/// The scrolling of the selected row's texts where they are too long: the label, then the value.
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
                self.swap();
            }
        }
        is_due
    }

    /// Starts or stops, for the texts that overflow now.
    pub fn check(&mut self, now: u32, overflow: Overflow) {
        if !self.is_running() {
            self.since = now;
        }
        let Overflow { label, value } = overflow;
        let (this, other) = if self.part == Part::Label { (label, value) } else { (value, label) };
        if self.scrolled > 0 {
            // A text that has shown its end has its rest, even if something covers it again.
            self.overflows &= this;
        } else {
            self.overflows = this | other;
            if other && !this {
                self.swap();
            }
        }
    }

    fn swap(&mut self) {
        self.part = if self.part == Part::Label { Part::Value } else { Part::Label };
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
            marquee.check(now, Overflow { label: scrolled[0] < 2, value: scrolled[1] < 2 });
            now = now.wrapping_add(marquee.due_in(now));
            assert!(marquee.advance(now));
            scrolled
        });
        assert_eq!(seen, [[0, 0], [1, 0], [2, 0], [0, 0], [0, 1], [0, 2], [0, 0], [1, 0]]);
    }
}
