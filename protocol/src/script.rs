//! Key scripts, such as `down select 1 2 hold:up:1000 left+right wait:500`, as the simulator and a
//! serial line take them. This is not part of the stable API.
//!
//! ```
//! use monopage_protocol::script::{Step, words};
//! use monopage_core::Key;
//!
//! let steps = words("Down, hold:f1:900").map(Step::parse);
//! assert!(steps.eq([Step::Tap(Key::Down), Step::Hold(Key::Function(1), 900)].map(Some)));
//! ```

use core::fmt;

use monopage_core::{Chord, Key, Phase, Press};
use monopage_widgets::settings::words::{number, position, take};

/// The names of [`NAMED_KEYS`].
const NAMES: &str = "up down left right select back next previous point minus";

const NAMED_KEYS: [Option<Key>; 10] = [
    Some(Key::Up),
    Some(Key::Down),
    Some(Key::Left),
    Some(Key::Right),
    Some(Key::Select),
    Some(Key::Back),
    Some(Key::Next),
    Some(Key::Previous),
    Key::from_character('.'),
    Key::from_character('-'),
];

/// Splits a script at spaces and commas.
pub fn words(script: &str) -> impl Iterator<Item = &str> + Clone {
    script.split(|c: char| c.is_whitespace() || c == ',').filter(|word| !word.is_empty())
}

/// What one word of a script does. It displays as that word.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Step {
    /// `select`, `7`, `f1` or `next2`: the key goes down and comes up, and no time passes.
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
        Self::parse_bytes(word.as_bytes())
    }

    /// [`parse`](Self::parse), for a word that may not be UTF-8.
    pub fn parse_bytes(word: &[u8]) -> Option<Self> {
        let mut rest = word;
        let (mut keys, held) = match position("wait hold", take(&mut rest, b':')) {
            Some(0) => return number(rest).map(Self::Wait),
            Some(_) => (take(&mut rest, b':'), Some(number(rest)?)),
            None => (word, None),
        };
        if let Some(key) = key(keys) {
            return Some(held.map_or(Self::Tap(key), |held| Self::Hold(key, held)));
        }
        let (a, b) = (key(take(&mut keys, b'+'))?, key(keys)?);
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
        let chord =
            if let Self::Chord([a, b], _) = self { Chord::find(chords, a, b) } else { None };
        // A chord's key goes down and up as the first of two buttons would.
        let step = chord.map_or(self, |key| Self::Chord([key; 2], self.duration()));
        let indices = (0..).step_by(1 + usize::from(chord.is_some()));
        indices.map_while(move |index| step.press(start, index))
    }

    /// One of its [`presses`](Self::presses), where there are no chords.
    pub fn press(self, start: u32, index: u32) -> Option<Press> {
        let (hold, repeat) = (u32::from(Press::HOLD_MS), u32::from(Press::REPEAT_MS));
        let (key, buttons, end) = match self {
            Self::Tap(key) => return (index == 0).then(|| Press::new(key, Phase::Tapped, start)),
            Self::Hold(key, end) => (key, 1, end),
            Self::Chord([a, b], end) => (if index.is_multiple_of(2) { a } else { b }, 2, end),
            Self::Wait(_) => return None,
        };
        let (phase, after) = match index.checked_sub(buttons) {
            None => (Phase::Pressed, 0),
            Some(since) => {
                let repeating = if buttons == 1 { end.saturating_sub(hold) } else { 0 };
                let since = since.wrapping_mul(repeat);
                match since.checked_sub(repeating) {
                    None => (Phase::Repeated, hold + since),
                    Some(late) if late < buttons * repeat => (Phase::Released, end),
                    Some(_) => return None,
                }
            }
        };
        Some(Press::new(key, phase, start.wrapping_add(after)))
    }
}

impl fmt::Display for Step {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Tap(Key::Function(number)) => write!(f, "f{number}"),
            Self::Tap(key) => {
                if let Some((encoder, is_clockwise)) = key.further_encoder() {
                    return write!(f, "{}{encoder}", Self::Tap(Key::of_encoder(1, is_clockwise)));
                }
                match NAMES.split(' ').zip(NAMED_KEYS).find(|named| named.1 == Some(key)) {
                    Some((name, _)) => f.write_str(name),
                    None => write!(f, "{}", key.character().unwrap_or('?')),
                }
            }
            Self::Hold(key, time) => write!(f, "hold:{}:{time}", Self::Tap(key)),
            Self::Chord([a, b], 0) => write!(f, "{}+{}", Self::Tap(a), Self::Tap(b)),
            Self::Chord(pair, time) => write!(f, "hold:{}:{time}", Self::Chord(pair, 0)),
            Self::Wait(time) => write!(f, "wait:{time}"),
        }
    }
}

fn key(name: &[u8]) -> Option<Key> {
    match name {
        &[character] => Key::from_character(character.into()),
        [b'f' | b'F', digits @ ..] => {
            u8::try_from(number(digits)?).ok().filter(|&number| number > 0).map(Key::Function)
        }
        [.., b'0'..=b'9'] if Key::HAS_FURTHER_ENCODERS => encoder_step(name),
        _ => *NAMED_KEYS.get(position(NAMES, name)?)?,
    }
}

/// `next2` or `previous2`.
fn encoder_step(name: &[u8]) -> Option<Key> {
    let (way, digits) = name.split_at_checked(name.iter().position(u8::is_ascii_digit)?)?;
    let encoder = u8::try_from(number(digits)?).ok().filter(|&encoder| encoder > 0)?;
    Some(Key::of_encoder(encoder, position("next previous", way)? == 0))
}

#[cfg(test)]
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
    fn an_encoder_has_its_number_after_its_way() {
        let keys = [("next2", Key::Clockwise(2)), ("previous255", Key::Anticlockwise(255))];
        for (word, key) in keys {
            assert_eq!(Step::parse(&word.to_uppercase()), Some(Step::Tap(key)));
            assert_eq!(Step::Tap(key).to_string(), word);
        }
        assert_eq!(Step::parse("next1"), Some(Step::Tap(Key::Next)));
        assert_eq!(
            Step::parse("next2+1"),
            Some(Step::Chord([Key::Clockwise(2), Key::Digit(1)], 0))
        );
        let bad = "next0 next256 up2 next2x next-2 2next2";
        assert_eq!(words(bad).find(|word| Step::parse(word).is_some()), None);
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
        for (word, presses) in [("hold:up:0", 2), ("hold:up:500", 2), ("hold:up:501", 3)] {
            assert_eq!(played(word, &[]).len(), presses, "{word}");
        }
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
