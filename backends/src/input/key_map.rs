use monopage_core::Key;

/// The keys that one button gives.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub struct Binding {
    pub(super) click: Key,
    pub(super) hold: Hold,
    pub(super) double_click: Option<Key>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Hold {
    Nothing,
    Repeat,
    Key(Key),
}

impl Binding {
    /// Gives `key` once, as the button goes down.
    pub const fn new(key: Key) -> Self {
        Self { click: key, hold: Hold::Nothing, double_click: None }
    }

    /// Gives the key again every 80 ms once the button has been held for 500 ms.
    pub const fn repeat(mut self) -> Self {
        self.hold = Hold::Repeat;
        self
    }

    /// Gives `key` instead after 500 ms, in place of repeating. A click then counts on release.
    pub const fn long_press(mut self, key: Key) -> Self {
        self.hold = Hold::Key(key);
        self
    }

    /// Gives `key` instead for two clicks within 250 ms. A single click then counts that late.
    pub const fn double_click(mut self, key: Key) -> Self {
        self.double_click = Some(key);
        self
    }
}

/// Bindings for common front panels. Each can reach, edit and leave everything in a menu, but for
/// the 4x3 keypad, which goes with an encoder or arrow buttons.
pub mod key_maps {
    use super::{Binding, Key};

    const SELECT_OR_BACK: Binding = Binding::new(Key::Select).long_press(Key::Back);

    /// The push button of an [`Encoder`](crate::input::Encoder): Select, and Back when held.
    pub const ENCODER_PUSH: [Binding; 1] = [SELECT_OR_BACK];

    /// Next, Previous on a double click, and Select when held. Give the menu a Back row.
    pub const ONE_BUTTON: [Binding; 1] =
        [Binding::new(Key::Next).double_click(Key::Previous).long_press(Key::Select)];

    /// Previous, and Back when held; Next, and Select when held.
    pub const TWO_BUTTONS: [Binding; 2] = [
        Binding::new(Key::Previous).long_press(Key::Back),
        Binding::new(Key::Next).long_press(Key::Select),
    ];

    /// Up and Down, which repeat; Select, and Back when held.
    pub const THREE_BUTTONS: [Binding; 3] =
        [Binding::new(Key::Up).repeat(), Binding::new(Key::Down).repeat(), SELECT_OR_BACK];

    /// Up and Down, which repeat; Left; Right; Select, and Back when held.
    pub const FIVE_BUTTONS: [Binding; 5] = [
        Binding::new(Key::Up).repeat(),
        Binding::new(Key::Down).repeat(),
        Binding::new(Key::Left),
        Binding::new(Key::Right),
        SELECT_OR_BACK,
    ];

    /// A telephone's [`Keypad`](crate::input::Keypad): `*` is the point, or Back when held, and `#`
    /// is Select, or the minus sign when held.
    #[cfg(feature = "keypad")]
    pub const KEYPAD_4X3: [[Binding; 3]; 4] = [
        [digit(1), digit(2), digit(3)],
        [digit(4), digit(5), digit(6)],
        [digit(7), digit(8), digit(9)],
        [
            Binding::new(Key::Point).long_press(Key::Back),
            digit(0),
            Binding::new(Key::Select).long_press(Key::Minus),
        ],
    ];

    /// The same digits, with `*` for the point and `#` for the minus sign. `A` and `B` are Up and
    /// Down, which repeat, `C` is Back and `D` is Select.
    #[cfg(feature = "keypad")]
    pub const KEYPAD_4X4: [[Binding; 4]; 4] = [
        [digit(1), digit(2), digit(3), Binding::new(Key::Up).repeat()],
        [digit(4), digit(5), digit(6), Binding::new(Key::Down).repeat()],
        [digit(7), digit(8), digit(9), Binding::new(Key::Back)],
        [Binding::new(Key::Point), digit(0), Binding::new(Key::Minus), Binding::new(Key::Select)],
    ];

    #[cfg(feature = "keypad")]
    const fn digit(digit: u8) -> Binding {
        Binding::new(Key::Digit(digit))
    }
}
