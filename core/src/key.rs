/// What the user pressed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Key {
    /// Moves up, or increases the value being edited.
    Up,
    /// Moves down, or decreases the value being edited.
    Down,
    /// Moves left, or leaves a submenu.
    Left,
    /// Moves right, or enters a submenu.
    Right,
    /// Activates or confirms.
    Select,
    /// Cancels or leaves.
    Back,
    /// An encoder step clockwise: moves on, or increases the value being edited.
    Next,
    /// An encoder step anticlockwise: moves back, or decreases the value being edited.
    Previous,
    /// A key whose meaning the application gives, such as a soft key. They count from 1.
    Function(u8),
    /// A digit of a keypad, from 0 to 9. This and the next two need the `keypad` feature, which links
    /// the code that types numbers.
    #[cfg(feature = "keypad")]
    Digit(u8),
    /// The decimal point of a keypad.
    #[cfg(feature = "keypad")]
    Point,
    /// The minus sign of a keypad.
    #[cfg(feature = "keypad")]
    Minus,
    /// A step clockwise of a further encoder. They count from 2, since the first gives
    /// [`Next`](Self::Next). It needs the `encoders` feature.
    #[cfg(feature = "encoders")]
    Clockwise(u8),
    /// A step anticlockwise of a further encoder. It needs the `encoders` feature.
    #[cfg(feature = "encoders")]
    Anticlockwise(u8),
}

impl Key {
    /// Whether there are keys that have a [`character`](Self::character).
    #[doc(hidden)]
    pub const CAN_TYPE: bool = cfg!(feature = "keypad");

    /// What a key of a keypad types: a digit, `.` or `-`.
    pub const fn character(self) -> Option<char> {
        match self {
            #[cfg(feature = "keypad")]
            Self::Digit(digit @ 0..=9) => Some((b'0' + digit) as char),
            #[cfg(feature = "keypad")]
            Self::Point => Some('.'),
            #[cfg(feature = "keypad")]
            Self::Minus => Some('-'),
            _ => None,
        }
    }

    /// The key that types `character`. Without the `keypad` feature there is none.
    #[doc(hidden)]
    pub const fn from_character(character: char) -> Option<Self> {
        match character {
            #[cfg(feature = "keypad")]
            '0'..='9' => Some(Self::Digit(character as u8 - b'0')),
            #[cfg(feature = "keypad")]
            '.' => Some(Self::Point),
            #[cfg(feature = "keypad")]
            '-' => Some(Self::Minus),
            _ => None,
        }
    }

    /// Whether there are keys that have a [`further_encoder`](Self::further_encoder).
    #[doc(hidden)]
    pub const HAS_FURTHER_ENCODERS: bool = cfg!(feature = "encoders");

    /// The number of the encoder that this is a step of, unless that is the first, and whether the
    /// step is clockwise.
    #[doc(hidden)]
    pub const fn further_encoder(self) -> Option<(u8, bool)> {
        match self {
            #[cfg(feature = "encoders")]
            Self::Clockwise(encoder) => Some((encoder, true)),
            #[cfg(feature = "encoders")]
            Self::Anticlockwise(encoder) => Some((encoder, false)),
            _ => None,
        }
    }

    /// A step of an encoder. Without the `encoders` feature, there is only the first.
    #[doc(hidden)]
    pub const fn of_encoder(encoder: u8, is_clockwise: bool) -> Self {
        match (encoder, is_clockwise) {
            #[cfg(feature = "encoders")]
            (2.., true) => Self::Clockwise(encoder),
            #[cfg(feature = "encoders")]
            (2.., false) => Self::Anticlockwise(encoder),
            (_, true) => Self::Next,
            (_, false) => Self::Previous,
        }
    }

    /// The way this key moves in a vertical list: 1 is down, -1 is up and 0 is neither.
    pub const fn list_step(self) -> i32 {
        match self {
            Self::Down | Self::Next => 1,
            Self::Up | Self::Previous => -1,
            _ => 0,
        }
    }

    /// The way this key changes a value: 1 is more, -1 is less and 0 is neither.
    pub const fn value_step(self) -> i32 {
        match self {
            Self::Up | Self::Next => 1,
            Self::Down | Self::Previous => -1,
            _ => 0,
        }
    }
}

/// Something the application may want to act on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Event {
    /// No widget used this key, as with [`Key::Back`] at the top of a menu.
    Unhandled(Key),
    /// The user finished changing a value in the state, or ran an action. This is the time to save.
    Committed,
    /// No key came for the time given to [`Ui::idle_after`](crate::Ui::idle_after).
    Idle,
    /// The idle time has ended: by a key, which no widget saw, or by an alarm that a `Runner` watches.
    Woke,
}
