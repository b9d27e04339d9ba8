use embedded_hal::digital::InputPin;
use monopage_core::{Key, Phase, Press};

use super::contact::Contact;
use super::key_map::Binding;
use super::scanner::{Scanner, scanner_options};

/// Debounced buttons on input pins, which read low while pressed.
///
/// A level counts once it has lasted 20 ms. A button that is down at power-up gives nothing until
/// it has been released.
///
#[doc = example!("buttons")]
#[derive(Debug)]
pub struct Buttons<P, const N: usize> {
    pins: [P; N],
    contacts: [Contact; N],
    active_high: bool,
    scanner: Scanner,
}

impl<P: InputPin, const N: usize> Buttons<P, N> {
    /// Binds each pin to the binding at its index; see [`key_maps`](super::key_maps).
    pub fn new(pins: [P; N], bindings: [Binding; N]) -> Self {
        Self {
            pins,
            contacts: bindings.map(Contact::new),
            active_high: false,
            scanner: Scanner::NEW,
        }
    }

    /// For buttons that read high while pressed.
    #[must_use]
    pub fn active_high(mut self) -> Self {
        self.active_high = true;
        self
    }

    scanner_options!(with chords);

    /// Replaces the bindings, as for a left-hand mode. A key that is down still gets its release.
    pub fn set_bindings(&mut self, bindings: [Binding; N]) {
        for (contact, binding) in self.contacts.iter_mut().zip(bindings) {
            contact.binding = binding;
        }
    }

    /// Reads the pins and returns a press, if one is due. Call it until it returns `None`: every few
    /// milliseconds, or on each edge and after [`wake_in`](Self::wake_in).
    ///
    /// # Errors
    ///
    /// A pin's own error.
    pub fn scan(&mut self, now: u32) -> Result<Option<Press>, P::Error> {
        self.find(now, Some)
    }

    /// A [`scan`](Self::scan) that gives bare keys: no times and no releases.
    ///
    /// # Errors
    ///
    /// A pin's own error.
    pub fn poll(&mut self, now: u32) -> Result<Option<Key>, P::Error> {
        self.find(now, |press| (press.phase() != Phase::Released).then_some(press.key()))
    }

    /// The milliseconds from the last scan until another is needed even if no pin changes.
    pub fn wake_in(&self) -> Option<u32> {
        self.scanner.wake_in(&self.contacts)
    }

    /// The pins, to clear their interrupts.
    pub fn pins_mut(&mut self) -> &mut [P; N] {
        &mut self.pins
    }

    /// Gives the pins back.
    pub fn release(self) -> [P; N] {
        self.pins
    }

    fn find<T>(
        &mut self,
        now: u32,
        wanted: impl Fn(Press) -> Option<T>,
    ) -> Result<Option<T>, P::Error> {
        self.scanner.now = now;
        for (index, pin) in self.pins.iter_mut().enumerate() {
            let down = pin.is_high()? == self.active_high;
            if let Some(found) =
                self.scanner.read(&mut self.contacts, index, down).and_then(&wanted)
            {
                return Ok(Some(found));
            }
        }
        Ok(None)
    }
}
