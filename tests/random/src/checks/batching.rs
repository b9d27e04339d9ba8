//! Input, part 6: the same presses at the same times give the same state, events and picture,
//! whether an update follows each or only the last.

use monopage::{Event, Press};

use super::{Checked, ensure};
use crate::firmware::Firmware;
use crate::generate::Case;
use crate::step::Step;

pub fn check(case: &Case, steps: &mut usize) -> Checked {
    let mut both = [(); 2].map(|()| Firmware::start(case, 0));
    // The time that has passed since the last press. A batch ends at that press's time.
    let (mut waited, mut is_due) = (0, false);
    for (index, &step) in case.steps.iter().chain([&Step::Compare]).enumerate() {
        *steps = case.steps.len().min(index + 1);
        match step {
            Step::Wait(milliseconds) => waited += milliseconds,
            Step::Tap(_) | Step::Press(_) | Step::Repeat => {
                waited += if matches!(step, Step::Repeat) { Press::REPEAT_MS.into() } else { 0 };
                let presses = both.each_mut().map(|firmware| firmware.presses(step));
                for &(key, phase) in &presses[0] {
                    let waited = std::mem::take(&mut waited);
                    for firmware in &mut both {
                        firmware.now += waited;
                        firmware.press(key, phase);
                    }
                    both[0].update();
                    is_due = true;
                }
            }
            Step::Change(_) | Step::Steer(_) | Step::Compare => {
                if std::mem::take(&mut is_due) {
                    both[1].update();
                    compare(&mut both)?;
                }
                let waited = std::mem::take(&mut waited);
                for firmware in &mut both {
                    firmware.now += waited;
                    match step {
                        Step::Change(change) => change.apply(&mut firmware.state),
                        Step::Steer(index) => firmware.steer(index),
                        _ => {}
                    }
                    firmware.update();
                }
            }
            _ => {}
        }
    }
    Ok(())
}

fn compare(both: &mut [Firmware; 2]) -> Checked {
    // A commit may be reported a call later.
    let [a, b] = both.each_mut().map(|firmware| {
        let events = std::mem::take(&mut firmware.events).into_iter();
        events.partition::<Vec<_>, _>(|&event| event == Event::Committed)
    });
    ensure!(a == b, "6: batching changes the events", "{a:?}\n{b:?}");
    let [a, b] = both.each_ref().map(|Firmware { state, .. }| {
        (
            state.with_records().iter().map(|it| (&it.values, &it.places)).collect::<Vec<_>>(),
            state.is_choosing,
            state.flags,
            state.screen,
            state.rows,
            state.questions,
            state.is_key_held,
        )
    });
    ensure!(a == b, "6: batching changes the state", "");
    let [a, b] = both.each_ref().map(|firmware| firmware.ui.pixels());
    ensure!(
        a == b,
        "6: batching changes the picture",
        "{:?}{:?}",
        both[0].picture(&a),
        both[0].picture(&b)
    );
    Ok(())
}
