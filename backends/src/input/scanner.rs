//! What buttons on pins, in a matrix and on a ladder share.

use monopage_core::Press;

use super::chords::Chords;
use super::contact::{Contact, Timing};

#[derive(Debug)]
pub(super) struct Scanner {
    pub timing: Timing,
    pub chords: Option<Chords>,
    /// The time of the last poll.
    pub now: u32,
}

impl Scanner {
    pub const NEW: Self = Self {
        timing: Timing {
            debounce: 20,
            hold: Press::HOLD_MS,
            repeat: Press::REPEAT_MS,
            double_click: 250,
            chord: 80,
        },
        chords: None,
        now: 0,
    };

    /// Takes the level of the contact at `index`, and returns its press if one is due.
    pub fn read(&self, contacts: &mut [Contact], index: usize, down: bool) -> Option<Press> {
        let contact = contacts.get_mut(index)?;
        let change = contact.debounce(down, self.now, self.timing)?;
        match self.chords {
            None => contact.advance(change, self.now),
            Some(Chords { table, advance }) => advance(table, contacts, index, change, self.now),
        }
    }

    pub fn wake_in(&self, contacts: &[Contact]) -> Option<u32> {
        contacts.iter().filter_map(|contact| contact.wake_in(self.now, self.timing)).min()
    }
}

/// The options of a device that has a `scanner`.
macro_rules! scanner_options {
    () => {
        /// Sets how long a level has to last, in place of 20 ms.
        #[must_use]
        pub fn debounce(mut self, milliseconds: u16) -> Self {
            self.scanner.timing.debounce = milliseconds;
            self
        }

        /// Sets how long a press lasts before it is a long press or starts to repeat, in place of
        /// 500 ms.
        #[must_use]
        pub fn hold_after(mut self, milliseconds: u16) -> Self {
            self.scanner.timing.hold = milliseconds;
            self
        }

        /// Sets the time between repeats, in place of 80 ms. Above 150 ms, numbers no longer speed up.
        #[must_use]
        pub fn repeat_every(mut self, milliseconds: u16) -> Self {
            self.scanner.timing.repeat = milliseconds.max(1);
            self
        }

        /// Sets how long after a click a second one makes a double click, in place of 250 ms.
        #[must_use]
        pub fn double_click_within(mut self, milliseconds: u16) -> Self {
            self.scanner.timing.double_click = milliseconds;
            self
        }
    };
    (with chords) => {
        scanner_options!();

        /// Gives a chord's key, and neither button's own, when its two buttons go down within 80 ms.
        /// Such a button gives its own key that much later.
        #[must_use]
        pub fn chords(mut self, chords: &'static [monopage_core::Chord]) -> Self {
            self.scanner.chords = Some(super::chords::Chords::new(chords));
            self
        }

        /// Sets the time within which the buttons of a chord have to go down, in place of 80 ms.
        #[must_use]
        pub fn chord_within(mut self, milliseconds: u16) -> Self {
            self.scanner.timing.chord = milliseconds;
            self
        }
    };
}

pub(super) use scanner_options;
