//! The page's buttons as pins of the firmware's own `Buttons`, which makes the repeats and chords.

use std::convert::Infallible;

use embedded_hal::digital::{ErrorType, InputPin};
use monopage_backends::input::{Binding, Buttons};
use monopage_core::{Chord, Key, Press};

const FINGERS: usize = 10;

/// The key that it holds down. As a pin, it is then low.
#[derive(Clone, Copy)]
struct Finger(Option<Key>);

impl ErrorType for Finger {
    type Error = Infallible;
}

impl InputPin for Finger {
    fn is_high(&mut self) -> Result<bool, Infallible> {
        Ok(self.0.is_none())
    }

    fn is_low(&mut self) -> Result<bool, Infallible> {
        Ok(self.0.is_some())
    }
}

pub(super) struct Hands {
    buttons: Buttons<Finger, FINGERS>,
    bindings: [Binding; FINGERS],
}

impl Hands {
    pub fn new(chords: &'static [Chord]) -> Self {
        let bindings = [Binding::new(Key::Select); FINGERS];
        let buttons = Buttons::new([Finger(None); FINGERS], bindings).debounce(0).chords(chords);
        let mut hands = Self { buttons, bindings };
        // A button has to be seen up before it counts.
        hands.scan(0);
        hands
    }

    /// Every key repeats, as in a script's `hold:`.
    pub fn push(&mut self, key: Key) {
        if let Some(free) = self.finger_on(None) {
            self.buttons.pins_mut()[free] = Finger(Some(key));
            self.bindings[free] = Binding::new(key).repeat();
            self.buttons.set_bindings(self.bindings);
        }
    }

    pub fn lift(&mut self, key: Key) {
        if let Some(finger) = self.finger_on(Some(key)) {
            self.buttons.pins_mut()[finger] = Finger(None);
        }
    }

    /// The next press that is due. Take all of them after each change.
    pub fn scan(&mut self, now: u32) -> Option<Press> {
        let Ok(press) = self.buttons.scan(now);
        press
    }

    pub fn wake_in(&self) -> Option<u32> {
        self.buttons.wake_in()
    }

    fn finger_on(&mut self, key: Option<Key>) -> Option<usize> {
        self.buttons.pins_mut().iter().position(|finger| finger.0 == key)
    }
}
