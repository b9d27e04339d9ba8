use monopage_core::Press;

use super::contact::Contact;
use super::key_map::Binding;
use super::scanner::{Scanner, scanner_options};

/// Debounced buttons on a resistor ladder, each of which gives one ADC reading.
///
/// A reading counts as a button's if it is within a third of the way to the next level on that
/// side, so one that lies between two levels presses neither. One button can be down at a time.
///
#[doc = example!("ladder")]
#[derive(Debug)]
pub struct Ladder<const N: usize> {
    at_rest: u16,
    levels: [u16; N],
    contacts: [Contact; N],
    scanner: Scanner,
}

impl<const N: usize> Ladder<N> {
    /// Binds the reading of each button, in any order, to the binding at its index. `at_rest` is the
    /// reading with no button down.
    pub fn new(at_rest: u16, levels: [u16; N], bindings: [Binding; N]) -> Self {
        Self { at_rest, levels, contacts: bindings.map(Contact::new), scanner: Scanner::NEW }
    }

    scanner_options!();

    /// Replaces the bindings. A key that is down still gets its release.
    pub fn set_bindings(&mut self, bindings: [Binding; N]) {
        for (contact, binding) in self.contacts.iter_mut().zip(bindings) {
            contact.binding = binding;
        }
    }

    /// Takes a reading and returns a press, if one is due. Call it every few milliseconds, with the
    /// same reading until it returns `None`.
    pub fn scan(&mut self, reading: u16, now: u32) -> Option<Press> {
        self.scanner.now = now;
        let down = self.levels.iter().position(|&level| self.is_near(reading, level));
        (0..N).find_map(|index| self.scanner.read(&mut self.contacts, index, down == Some(index)))
    }

    fn is_near(&self, reading: u16, level: u16) -> bool {
        let off = 3 * u32::from(reading.abs_diff(level));
        let others = self.levels.iter().chain([&self.at_rest]);
        others
            .filter(|&&other| other != level && (other > level) == (reading > level))
            .all(|&other| off <= other.abs_diff(level).into())
    }
}
