//! An instrument's keys from a computer's keyboard, which tells of no releases and no chords.

use monopage_core::{Frame, Key, Phase, Press, Widget};

use crate::Simulator;
use crate::script::Step;

pub(super) enum Typed {
    Key(Key),
    Character(char),
}

#[derive(Default)]
pub(super) struct Keyboard {
    /// The digits are a keypad's, and not soft keys.
    keypad: bool,
    /// The next key or chord stays down.
    holds_next: bool,
    /// The keys so far of a chord that is being typed.
    chord: Option<Vec<Key>>,
    down: Vec<Key>,
    /// When the key that is down last acted, and the time from then to its next repeat.
    repeat: Option<(u32, u16)>,
}

impl Keyboard {
    pub fn new(keypad: bool) -> Self {
        Self { keypad, ..Self::default() }
    }

    /// Plays what was typed, or else a held key's repeat or only the passing of time.
    pub fn play<S, R: Widget<S>, F: Frame>(
        &mut self,
        typed: Option<Typed>,
        simulator: &mut Simulator<S, R, F>,
    ) {
        let now = simulator.world.now;
        let step = match typed {
            Some(Typed::Character('h' | 'H')) if !self.down.is_empty() => {
                self.release(simulator);
                None
            }
            Some(typed) => self.read(typed),
            None => None,
        };
        match step {
            Some(step) if std::mem::take(&mut self.holds_next) => self.hold(step, simulator),
            Some(Step::Tap(key)) if self.down.contains(&key) => self.release(simulator),
            Some(step) => {
                simulator.step(step);
                return;
            }
            None => {
                if let (Some((since, wait)), Some(&key)) = (self.repeat, self.down.first())
                    && now.wrapping_sub(since) >= wait.into()
                {
                    self.repeat = Some((now, Press::REPEAT_MS));
                    simulator.hand_over(Press::new(key, Phase::Repeated, now));
                }
            }
        }
        simulator.frame();
    }

    /// What the keys do now.
    pub fn help(&self) -> [String; 2] {
        let keys = if self.keypad {
            "Arrows move   Enter select   Esc back   _ + [ ] encoders   0-9 . - keypad"
        } else {
            "Arrows move   Enter select   Esc back   - + [ ] encoders   1-9 soft keys"
        };
        let names = |keys: &[Key]| {
            keys.iter().map(|&key| Step::Tap(key).to_string()).collect::<Vec<_>>().join("+")
        };
        let modes = match &self.chord {
            Some(keys) if keys.is_empty() => "Press the two keys of a chord   c cancel".into(),
            Some(keys) => format!("Press the key that goes with {}   c cancel", names(keys)),
            None if self.holds_next => "Press the key to hold   c chord   h cancel".into(),
            None if !self.down.is_empty() => format!("Holding {}   h let go", names(&self.down)),
            None => {
                let other = if self.keypad { "soft keys" } else { "keypad" };
                format!("Tab {other}   h hold   c chord   d dirty rectangles")
            }
        };
        [keys.into(), modes + "   q quit"]
    }

    /// The step that this completes, if any.
    fn read(&mut self, typed: Typed) -> Option<Step> {
        let key = self.key(typed)?;
        let Some(keys) = &mut self.chord else { return Some(Step::Tap(key)) };
        if !keys.contains(&key) {
            keys.push(key);
        }
        let pair = keys[..].try_into().ok()?;
        self.chord = None;
        Some(Step::Chord(pair, 0))
    }

    /// The key that this stands for, unless it changes a mode.
    pub fn key(&mut self, typed: Typed) -> Option<Key> {
        let character = match typed {
            Typed::Key(key) => return Some(key),
            Typed::Character(character) => character,
        };
        match character.to_ascii_lowercase() {
            '\t' => self.keypad = !self.keypad,
            'h' => self.holds_next = !self.holds_next,
            'c' => self.chord = self.chord.is_none().then(Vec::new),
            ' ' => return Some(Key::Select),
            '+' | '=' => return Some(Key::Next),
            '-' if self.keypad => return Some(Key::Minus),
            '-' | '_' => return Some(Key::Previous),
            ']' => return Some(Key::Clockwise(2)),
            '[' => return Some(Key::Anticlockwise(2)),
            '.' | ',' => return Some(Key::Point),
            digit @ '1'..='9' if !self.keypad => return Some(Key::Function(digit as u8 - b'0')),
            digit @ '0'..='9' => return Some(Key::Digit(digit as u8 - b'0')),
            _ => {}
        }
        None
    }

    fn hold<S, R: Widget<S>, F: Frame>(&mut self, step: Step, simulator: &mut Simulator<S, R, F>) {
        let now = simulator.world.now;
        let presses = step.presses(now, simulator.world.chords);
        for press in presses.filter(|press| press.phase() != Phase::Released) {
            self.down.push(press.key());
            simulator.hand_over(Press::new(press.key(), Phase::Pressed, now));
        }
        self.repeat = matches!(step, Step::Tap(_)).then_some((now, Press::HOLD_MS));
    }

    fn release<S, R: Widget<S>, F: Frame>(&mut self, simulator: &mut Simulator<S, R, F>) {
        for key in self.down.drain(..) {
            simulator.hand_over(Press::new(key, Phase::Released, simulator.world.now));
        }
    }
}

#[cfg(test)]
mod tests {
    use monopage_core::{Chord, Event, Ui};
    use monopage_widgets::Spacer;

    use super::*;

    static CHORDS: [Chord; 1] = [Chord::new([Key::Previous, Key::Next], Key::Back)];

    /// The keys that reach the UI, when 200 ms pass before each character.
    fn keys_of(text: &str) -> String {
        let mut simulator = Simulator::new(Ui::new(Spacer), ()).chords(&CHORDS);
        let mut keyboard = Keyboard::default();
        for character in text.chars() {
            simulator.world.now += 200;
            keyboard.play(Some(Typed::Character(character)), &mut simulator);
        }
        let keys = simulator.take_events().into_iter().map(|event| match event {
            Event::Unhandled(key) => Step::Tap(key),
            other => panic!("{other:?}"),
        });
        crate::script::to_text(&keys.collect::<Vec<_>>())
    }

    #[test]
    fn tab_turns_the_soft_keys_into_a_keypad() {
        assert_eq!(keys_of("10-\t10.-_\t1"), "f1 0 previous 1 0 point minus previous f1");
    }

    #[test]
    fn the_brackets_turn_the_second_encoder() {
        assert_eq!(keys_of("][\t]"), "next2 previous2 next2");
    }

    #[test]
    fn a_held_key_repeats_until_it_is_let_go() {
        assert_eq!(keys_of("h1~~~~h~~~~"), "f1 f1 f1");
        assert_eq!(keys_of("h1~1~~~~hh2"), "f1 f2");
    }

    #[test]
    fn two_keys_after_c_are_a_chord() {
        assert_eq!(keys_of("c++-c12c1c3"), "back f1 f2 f3");
        assert_eq!(keys_of("hc-+~~~~h"), "back");
    }
}
