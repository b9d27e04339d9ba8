//! Finds which of the rarer keys a UI uses, by trying them all on each screen that it comes to.

use std::collections::HashSet;

use monopage_core::{Event, Frame, Key, Widget, inspect};

use super::{catch_panic, random_walk, without_digits};
use crate::Simulator;
use crate::screen_text::ScreenText;
use crate::script::Step;

const WALKS: usize = 6;
const MOST_SCREENS: usize = 60;

/// Beyond this many, the common keys would hardly be pressed any more.
pub(crate) const MOST_KEYS: usize = 40;

/// Scripts have no word for it, so it shows what a UI does with a key that means nothing.
const MEANINGLESS: Key = Key::Function(0);

/// What came of a key.
#[derive(Clone, Copy)]
struct Response {
    taken: bool,
    repainted: bool,
}

/// The screens on which every key has been tried in vain.
#[derive(Default)]
pub(crate) struct Scout(HashSet<(String, bool)>);

/// Adds a step to `steps` for each other key that does something.
pub(super) fn add_used_keys<S, R: Widget<S>, F: Frame>(
    build: &impl Fn() -> Simulator<S, R, F>,
    mut steps: Vec<Step>,
    mut random: fastrand::Rng,
) -> Vec<Step> {
    let most_steps = steps.len() + MOST_KEYS;
    let mut scout = Scout::default();
    for _ in 0..WALKS {
        let mut trying = None;
        // A panic is for the real walks to report, and so they need the key that caused it.
        let _ = catch_panic(|| {
            let mut simulator = build();
            for step in random_walk(&steps, &mut random) {
                if steps.len() < most_steps {
                    let unknown = rare_keys().filter(|&key| !steps.contains(&Step::Tap(key)));
                    let used = scout.look(&mut simulator, unknown, |key| trying = key);
                    steps.extend(used.map(Step::Tap));
                }
                simulator.hurry(step);
            }
        });
        steps.extend(trying.map(Step::Tap));
    }
    steps
}

/// The keys that a menu can do without.
pub(crate) fn rare_keys() -> impl Iterator<Item = Key> {
    let keypad = (0..=9).map(Key::Digit).chain([Key::Point, Key::Minus]);
    let encoders = (2..=9).flat_map(|number| [Key::Clockwise(number), Key::Anticlockwise(number)]);
    keypad.chain(encoders).chain((1..=u8::MAX).map(Key::Function))
}

impl Scout {
    /// On a screen that is new, presses `keys` until one does something, and returns that one.
    /// `trying` hears which key is under way, if any, since it may panic.
    pub fn look<S, R: Widget<S>, F: Frame>(
        &mut self,
        simulator: &mut Simulator<S, R, F>,
        mut keys: impl Iterator<Item = Key>,
        mut trying: impl FnMut(Option<Key>),
    ) -> Option<Key> {
        let screen = ScreenText::of(&simulator.ui);
        let screen = (without_digits(&screen.lines().concat()), screen.selections.is_empty());
        if self.0.len() >= MOST_SCREENS || self.0.contains(&screen) {
            return None;
        }
        // The first may only end the idle time.
        respond(simulator, MEANINGLESS);
        simulator.frame();
        let usual = respond(simulator, MEANINGLESS);
        let used = keys.find(|&key| {
            trying(Some(key));
            let Response { taken, repainted } = respond(simulator, key);
            taken && !usual.taken || repainted && !usual.repainted
        });
        trying(None);
        if used.is_none() {
            self.0.insert(screen);
        }
        used
    }
}

fn respond<S, R: Widget<S>, F: Frame>(simulator: &mut Simulator<S, R, F>, key: Key) -> Response {
    let taken = simulator.input(key) != Some(Event::Unhandled(key));
    simulator.settle();
    Response { taken, repainted: !inspect::damage(&simulator.ui).is_empty() }
}
