//! Finds the keys that need a button. The page runs this on spare copies of the program, a step at
//! a time, so that a panic loses nothing that was found.

use monopage_core::{Frame, Key, Widget};

use super::port::{say, unsay};
use crate::Simulator;
use crate::explore::scout::{MOST_KEYS, Scout, rare_keys};
use crate::explore::{common_steps, random_walk};
use crate::screen_text::ScreenText;
use crate::script::{self, Step};

const ARROWS: [Key; 4] = [Key::Up, Key::Down, Key::Left, Key::Right];

#[derive(Default)]
pub(super) struct UsedKeys {
    scout: Scout,
    known: Vec<Step>,
    walk: std::vec::IntoIter<Step>,
}

impl UsedKeys {
    /// Takes the number of a walk, and the keys that those before it found. The first one begins
    /// with the tour.
    pub fn plan(&mut self, request: &str, tour: &[Step]) {
        let (number, known) = request.split_once(' ').unwrap_or_default();
        let number = number.parse().unwrap_or(0);
        self.known = script::parse(known).unwrap_or_default();
        let steps = [common_steps(), self.known.clone()].concat();
        let walk = random_walk(&steps, &mut fastrand::Rng::with_seed(number));
        self.walk = [if number == 0 { tour } else { &[] }, &walk].concat().into_iter();
    }

    pub fn take_step<S, R: Widget<S>, F: Frame>(&mut self, simulator: &mut Simulator<S, R, F>) {
        let Some(step) = self.walk.next().filter(|_| self.known.len() < MOST_KEYS) else {
            return say("done", "");
        };
        // Every number takes digits, so they do not tell that there is a keypad.
        let keys = ARROWS.into_iter().chain(rare_keys().filter(|key| key.character().is_none()));
        let unknown = keys.filter(|&key| !self.known.contains(&Step::Tap(key)));
        // A key that panics does something too.
        let used = self.scout.look(simulator, unknown, |trying| {
            unsay();
            trying.inspect(|&key| say("key", Step::Tap(key)));
        });
        used.inspect(|&key| say("key", Step::Tap(key)));
        self.known.extend(used.map(Step::Tap));
        ScreenText::of(&simulator.ui).soft_keys.inspect(|count| say("soft-keys", count));
        simulator.hurry(step);
    }
}
