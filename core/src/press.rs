use crate::Key;

/// What a key did, and when. Input devices make them, and [`Ui::press`](crate::Ui::press) takes
/// them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Press {
    key: Key,
    phase: Phase,
    time: u32,
}

/// The part of a key's travel that a [`Press`] reports.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Phase {
    /// The key went down, and its release will follow.
    Pressed,
    /// It is still down, and acts again.
    Repeated,
    /// It came up.
    Released,
    /// It went down and came up at once, as an encoder's step does.
    Tapped,
}

impl Press {
    /// How long a button is held, by default, before it repeats or counts as a long press.
    pub const HOLD_MS: u16 = 500;

    /// The time between the repeats of a button, by default.
    pub const REPEAT_MS: u16 = 80;

    /// A press at `time`, on the millisecond clock that [`Ui::update`](crate::Ui::update) is given.
    pub const fn new(key: Key, phase: Phase, time: u32) -> Self {
        Self { key, phase, time }
    }

    /// The key.
    pub const fn key(&self) -> Key {
        self.key
    }

    /// What the key did.
    pub const fn phase(&self) -> Phase {
        self.phase
    }

    /// When it did so, in milliseconds.
    pub const fn time(&self) -> u32 {
        self.time
    }
}

/// Two buttons that give a key of their own when they are pressed together.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Chord {
    pair: [Key; 2],
    gives: Key,
}

impl Chord {
    /// The buttons whose clicks give the keys of `pair`, in either order, together give `gives`.
    pub const fn new(pair: [Key; 2], gives: Key) -> Self {
        Self { pair, gives }
    }

    /// The keys of the two buttons.
    pub const fn pair(&self) -> [Key; 2] {
        self.pair
    }

    /// The key that the buttons of `a` and `b` give together, if they are one of `chords`.
    pub fn find(chords: &[Self], a: Key, b: Key) -> Option<Key> {
        chords.iter().find(|chord| chord.pair == [a, b] || chord.pair == [b, a]).map(|c| c.gives)
    }
}
