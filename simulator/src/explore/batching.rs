//! Checks that keys do the same whether or not an update comes between them.

use monopage_core::{Frame, Phase, Press, Widget};

use crate::script::Step;
use crate::{Picture, Simulator};

/// The picture and the events after some number of steps. A commit may be reported a call later, so
/// the events are sorted.
type Outcome = (usize, Picture, Vec<String>);

/// The steps after which batching first shows, and how.
pub(super) fn first_difference<S, R: Widget<S>, F: Frame>(
    build: &impl Fn() -> Simulator<S, R, F>,
    walk: &[Step],
) -> Option<(usize, String)> {
    let (each, batched) = (play(build(), walk, false), play(build(), walk, true));
    let ((steps, picture, events), other) = each.iter().zip(&batched).find(|(a, b)| a != b)?;
    // A UI that shows noise differs from any other run.
    if play(build(), walk, false) != each {
        return None;
    }
    let of_events = || format!("the events are {:?}, and not {events:?}", other.2);
    Some((*steps, picture.difference(&other.1).unwrap_or_else(of_events)))
}

/// A batch is the taps between two steps that take time.
fn play<S, R: Widget<S>, F: Frame>(
    mut simulator: Simulator<S, R, F>,
    walk: &[Step],
    batched: bool,
) -> Vec<Outcome> {
    let mut outcomes = Vec::new();
    for (index, &step) in walk.iter().enumerate() {
        let Step::Tap(key) = step else {
            simulator.step(step);
            continue;
        };
        simulator.hand_over(Press::new(key, Phase::Tapped, simulator.world.now));
        // The application does its own work in both runs.
        simulator.tick();
        if !batched {
            simulator.settle();
        }
        if !matches!(walk.get(index + 1), Some(Step::Tap(_))) {
            let picture = simulator.wait(0).picture();
            let mut events: Vec<_> =
                simulator.take_events().iter().map(|event| format!("{event:?}")).collect();
            events.sort();
            outcomes.push((index + 1, picture, events));
        }
    }
    outcomes
}
