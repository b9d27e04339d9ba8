use core::ops::RangeInclusive;

use heapless::String;

/// What the user has chosen.
#[derive(Clone, Debug, PartialEq)]
pub struct Settings {
    /// In tenths of a degree.
    pub target: i16,
    /// Which way the plant works.
    pub mode: Mode,
    /// Whether keys beep.
    pub beep: bool,
    /// Where the thermostat is.
    pub room: String<12>,
}

/// Which way the plant works.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Mode {
    /// It runs below the target.
    Heat,
    /// It runs above the target.
    Cool,
}

impl Settings {
    /// The targets that the plant can hold.
    pub const TARGETS: RangeInclusive<i16> = 50..=300;
}

impl Default for Settings {
    fn default() -> Self {
        let room = String::try_from("Hall").unwrap_or_default();
        Self { target: 200, mode: Mode::Heat, beep: true, room }
    }
}
