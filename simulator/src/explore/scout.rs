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
const MOST_KEYS: usize = 40;

/// Scripts have no word for it, so it shows what a UI does with a key that means nothing.
const MEANINGLESS: Key = Key::Function(0);

/// What came of a key.
#[derive(Clone, Copy)]
struct Response {
    taken: bool,
    repainted: bool,
}

/// Adds a step to `steps` for each other key that does something.
pub(super) fn add_used_keys<S, R: Widget<S>, F: Frame>(
    build: &impl Fn() -> Simulator<S, R, F>,
    mut steps: Vec<Step>,
    mut random: fastrand::Rng,
) -> Vec<Step> {
    let most_steps = steps.len() + MOST_KEYS;
    let mut tried_on = HashSet::new();
    for _ in 0..WALKS {
        let mut trying = None;
        // A panic is for the real walks to report, and so they need the key that caused it.
        let _ = catch_panic(|| {
            let mut simulator = build();
            for step in random_walk(&steps, &mut random) {
                let screen = ScreenText::of(&simulator.ui);
                let screen =
                    (without_digits(&screen.lines().concat()), screen.selections.is_empty());
                if tried_on.len() < MOST_SCREENS
                    && steps.len() < most_steps
                    && !tried_on.contains(&screen)
                {
                    try_keys(&mut simulator, &steps, &mut trying);
                    match trying.take() {
                        Some(used) => steps.push(Step::Tap(used)),
                        None => _ = tried_on.insert(screen),
                    }
                }
                simulator.hurry(step);
            }
        });
        steps.extend(trying.map(Step::Tap));
    }
    steps
}

/// Presses the keys that are not among `known` until one does something, and leaves it in `trying`.
fn try_keys<S, R: Widget<S>, F: Frame>(
    simulator: &mut Simulator<S, R, F>,
    known: &[Step],
    trying: &mut Option<Key>,
) {
    // The first may only end the idle time.
    respond(simulator, MEANINGLESS);
    simulator.frame();
    let usual = respond(simulator, MEANINGLESS);
    let keys = (0..=9).map(Key::Digit).chain([Key::Point, Key::Minus]);
    for key in keys.chain((1..=u8::MAX).map(Key::Function)) {
        if !known.contains(&Step::Tap(key)) {
            *trying = Some(key);
            let Response { taken, repainted } = respond(simulator, key);
            if taken && !usual.taken || repainted && !usual.repainted {
                return;
            }
        }
    }
    *trying = None;
}

fn respond<S, R: Widget<S>, F: Frame>(simulator: &mut Simulator<S, R, F>, key: Key) -> Response {
    let taken = simulator.input(key) != Some(Event::Unhandled(key));
    simulator.settle();
    Response { taken, repainted: !inspect::damage(&simulator.ui).is_empty() }
}
