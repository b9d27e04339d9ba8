//! Key scripts, such as `down select 1 2 hold:up:1000 left+right wait:500`, as the simulator and a
//! serial line take them.
//!
//! ```
//! use monopage_core::script::{Step, words};
//! use monopage_core::Key;
//!
//! let steps = words("Down, hold:f1:900").map(Step::parse);
//! assert!(steps.eq([Step::Tap(Key::Down), Step::Hold(Key::Function(1), 900)].map(Some)));
//! ```

use core::fmt;

use crate::{Chord, Key, Phase, Press};

const NAMED_KEYS: &[(&str, Key)] = &[
    ("up", Key::Up),
    ("down", Key::Down),
    ("left", Key::Left),
    ("right", Key::Right),
    ("select", Key::Select),
    ("back", Key::Back),
    ("next", Key::Next),
    ("previous", Key::Previous),
    #[cfg(feature = "keypad")]
    ("point", Key::Point),
    #[cfg(feature = "keypad")]
    ("minus", Key::Minus),
];

/// Splits a script at spaces and commas.
pub fn words(script: &str) -> impl Iterator<Item = &str> + Clone {
    script.split(|c: char| c.is_whitespace() || c == ',').filter(|word| !word.is_empty())
}

/// What one word of a script does. It displays as that word.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Step {
    /// `select`, `7` or `f1`: the key goes down and comes up, and no time passes.
    Tap(Key),
    /// `hold:up:1000`: the key goes down, repeats as a repeating button does, and comes up after
    /// that many milliseconds.
    Hold(Key, u32),
    /// `up+down` or `hold:up+down:1000`: two buttons are down together for that many milliseconds.
    Chord([Key; 2], u32),
    /// `wait:500`: that many milliseconds pass.
    Wait(u32),
}

impl Step {
    /// Reads one word, in either case.
    pub fn parse(word: &str) -> Option<Self> {
        let word = word.as_bytes();
        if let Some(time) = after(word, "wait:") {
            return number(time).map(Self::Wait);
        }
        let (keys, held) = match after(word, "hold:") {
            Some(rest) => {
                split(rest, b':').and_then(|(keys, ms)| Some((keys, Some(number(ms)?))))?
            }
            None => (word, None),
        };
        if let Some(key) = key(keys) {
            return Some(held.map_or(Self::Tap(key), |held| Self::Hold(key, held)));
        }
        let (a, b) = split(keys, b'+')?;
        let (a, b) = (key(a)?, key(b)?);
        (a != b).then_some(Self::Chord([a, b], held.unwrap_or(0)))
    }

    /// The milliseconds that it takes.
    pub const fn duration(self) -> u32 {
        match self {
            Self::Tap(_) => 0,
            Self::Hold(_, time) | Self::Chord(_, time) | Self::Wait(time) => time,
        }
    }

    /// Its presses in order, if it begins at the time `start`. Two buttons that are not one of
    /// `chords` each give their own key, as real ones do.
    pub fn presses(self, start: u32, chords: &[Chord]) -> impl Iterator<Item = Press> + use<> {
        let (first, second) = match self {
            Self::Tap(key) | Self::Hold(key, _) => (Some(key), None),
            Self::Chord([a, b], _) => match Chord::find(chords, a, b) {
                Some(key) => (Some(key), None),
                None => (Some(a), Some(b)),
            },
            Self::Wait(_) => (None, None),
        };
        let (end, is_tap) = (self.duration(), matches!(self, Self::Tap(_)));
        let mut repeat = if matches!(self, Self::Hold(..)) { Press::HOLD_MS.into() } else { end };
        let mut down = [first, second];
        let mut up = if is_tap { [None; 2] } else { down };
        core::iter::from_fn(move || {
            let (key, phase, after) = if let Some(key) = down.iter_mut().find_map(Option::take) {
                (key, if is_tap { Phase::Tapped } else { Phase::Pressed }, 0)
            } else if repeat < end {
                let next = repeat.saturating_add(Press::REPEAT_MS.into());
                (first?, Phase::Repeated, core::mem::replace(&mut repeat, next))
            } else {
                (up.iter_mut().find_map(Option::take)?, Phase::Released, end)
            };
            Some(Press::new(key, phase, start.wrapping_add(after)))
        })
    }
}

impl fmt::Display for Step {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Tap(Key::Function(number)) => write!(f, "f{number}"),
            #[cfg(feature = "keypad")]
            Self::Tap(Key::Digit(digit)) => write!(f, "{digit}"),
            Self::Tap(key) => f.write_str(
                NAMED_KEYS.iter().find(|named| named.1 == key).map_or("?", |named| named.0),
            ),
            Self::Hold(key, time) => write!(f, "hold:{}:{time}", Self::Tap(key)),
            Self::Chord([a, b], 0) => write!(f, "{}+{}", Self::Tap(a), Self::Tap(b)),
            Self::Chord(pair, time) => write!(f, "hold:{}:{time}", Self::Chord(pair, 0)),
            Self::Wait(time) => write!(f, "wait:{time}"),
        }
    }
}

fn key(name: &[u8]) -> Option<Key> {
    match name {
        #[cfg(feature = "keypad")]
        [digit @ b'0'..=b'9'] => Some(Key::Digit(digit - b'0')),
        #[cfg(feature = "keypad")]
        b"." => Some(Key::Point),
        #[cfg(feature = "keypad")]
        b"-" => Some(Key::Minus),
        [b'f' | b'F', digits @ ..] => {
            u8::try_from(number(digits)?).ok().filter(|&number| number > 0).map(Key::Function)
        }
        _ => NAMED_KEYS.iter().find(|named| after(name, named.0) == Some(&[])).map(|named| named.1),
    }
}

fn after<'a>(word: &'a [u8], prefix: &str) -> Option<&'a [u8]> {
    let (start, rest) = word.split_at_checked(prefix.len())?;
    start.eq_ignore_ascii_case(prefix.as_bytes()).then_some(rest)
}

fn split(word: &[u8], separator: u8) -> Option<(&[u8], &[u8])> {
    let index = word.iter().position(|&byte| byte == separator)?;
    Some((word.get(..index)?, word.get(index + 1..)?))
}

fn number(text: &[u8]) -> Option<u32> {
    let digits = after(text, "+").unwrap_or(text);
    digits.first()?;
    digits.iter().try_fold(0_u32, |number, &digit| {
        number.checked_mul(10)?.checked_add(char::from(digit).to_digit(10)?)
    })
}

#[cfg(all(test, feature = "keypad"))]
mod tests {
    extern crate std;

    use std::string::ToString;
    use std::vec::Vec;

    use super::*;

    fn played(word: &str, chords: &[Chord]) -> Vec<(Key, Phase, u32)> {
        let presses = Step::parse(word).into_iter().flat_map(|step| step.presses(1_000, chords));
        presses.map(|press| (press.key(), press.phase(), press.time())).collect()
    }

    #[test]
    fn a_step_displays_as_the_word_that_it_was_read_from() {
        for word in words("up 0 9 point minus f255 wait:0 hold:7:0 up+f1 hold:1+2:4294967295") {
            assert_eq!(Step::parse(word).map(|step| step.to_string()).as_deref(), Some(word));
        }
        assert_eq!(Step::parse("HOLD:.+-:5"), Some(Step::Chord([Key::Point, Key::Minus], 5)));
    }

    #[test]
    fn a_malformed_word_is_refused() {
        let bad = "10 f0 f256 f wait: wait:4294967296 hold:up hold:up:x hold::5 up+ up+up 1+2+3 ü";
        assert_eq!(words(bad).find(|word| Step::parse(word).is_some()), None);
    }

    #[test]
    fn a_hold_repeats_until_its_release() {
        let phases = [Phase::Pressed, Phase::Repeated, Phase::Repeated, Phase::Released];
        let expected = phases.into_iter().zip([1_000, 1_500, 1_580, 1_660]);
        assert!(
            expected.map(|(phase, time)| (Key::Up, phase, time)).eq(played("hold:up:660", &[]))
        );
        assert_eq!(played("up", &[]), [(Key::Up, Phase::Tapped, 1_000)]);
        assert_eq!(played("wait:900", &[]), []);
    }

    #[test]
    fn two_buttons_give_their_chord_or_else_their_own_keys() {
        let chords = [Chord::new([Key::Up, Key::Down], Key::Back)];
        assert_eq!(
            played("hold:down+up:900", &chords),
            [(Key::Back, Phase::Pressed, 1_000), (Key::Back, Phase::Released, 1_900)]
        );
        let keys = played("up+left", &chords).into_iter().map(|press| press.0);
        assert!(keys.eq([Key::Up, Key::Left, Key::Up, Key::Left]));
    }
}
