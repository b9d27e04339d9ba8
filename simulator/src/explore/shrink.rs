use super::{STEPS, Sighting};
use crate::script::Step;

/// Up to this length, every run of steps is tried and not only those that tile the walk.
const SHORT: usize = 24;
const SHORT_ENOUGH_TO_REPLACE: usize = 10;

/// The shortest walk that it can find to the same fault, and how the fault shows there.
pub(super) fn shrink(
    replay: &dyn Fn(&[Step]) -> Vec<Sighting>,
    walk: &[Step],
    mut sighting: Sighting,
) -> (Vec<Step>, Sighting) {
    let mut walk = walk[..sighting.steps].to_vec();
    let mut fails = |walk: &[Step]| {
        let again =
            replay(walk).into_iter().find(|again| sighting.is_like(again.fault, &again.detail));
        sighting = again?;
        Some(sighting.steps)
    };
    loop {
        walk = leave_out_runs(walk, &mut fails);
        match replace_a_run(&walk, &mut fails) {
            Some(shorter) => walk = shorter,
            None => return (walk, sighting),
        }
    }
}

/// Takes runs of steps out of a walk, the long ones first, for as long as it `fails`. That tells
/// after how many steps a walk shows the fault, if it does.
pub fn leave_out_runs<T: Clone>(
    mut walk: Vec<T>,
    fails: &mut dyn FnMut(&[T]) -> Option<usize>,
) -> Vec<T> {
    let mut length = walk.len();
    while length > 0 {
        let steps = walk.len();
        let mut starts = (0..=steps - length).step_by(if steps > SHORT { length } else { 1 });
        length = match starts.find_map(|start| splice(&walk, start, length, &[], fails)) {
            Some(shorter) => {
                walk = shorter;
                if walk.len() > SHORT { length.min(walk.len()) } else { walk.len() }
            }
            None if steps > SHORT => length / 2,
            None => length - 1,
        };
    }
    walk
}

/// Finds short cuts, such as one Up round the end of a menu in place of several Downs.
fn replace_a_run(
    walk: &[Step],
    fails: &mut dyn FnMut(&[Step]) -> Option<usize>,
) -> Option<Vec<Step>> {
    let steps = Some(walk.len()).filter(|&steps| steps <= SHORT_ENOUGH_TO_REPLACE)?;
    let mut runs =
        (2..=steps).rev().flat_map(|length| (0..=steps - length).map(move |start| (start, length)));
    runs.find_map(|(start, length)| {
        STEPS.iter().find_map(|&(step, _)| splice(walk, start, length, &[step], fails))
    })
}

/// The walk with `new` in place of a run, if the fault still shows.
fn splice<T: Clone>(
    walk: &[T],
    start: usize,
    length: usize,
    new: &[T],
    fails: &mut dyn FnMut(&[T]) -> Option<usize>,
) -> Option<Vec<T>> {
    let mut walk = [&walk[..start], new, &walk[start + length..]].concat();
    walk.truncate(fails(&walk)?);
    Some(walk)
}
