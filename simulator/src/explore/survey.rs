//! Goes through every level of a UI, and to the end of each list and range, which chance seldom does.

use std::collections::{HashSet, VecDeque};

use monopage_core::{Frame, Key, Widget};

use super::{Fault, Sighting, catch_panic, look, without_digits};
use crate::Simulator;
use crate::screen_text::ScreenText;
use crate::script::Step;

const MOST_SWEEPS: usize = 200;

/// Steps that come this fast are accelerated, so they cross a long list too.
const MOST_STEPS_PER_SWEEP: usize = 120;

/// The rows of a long list are much alike.
const MOST_ROWS_PER_SWEEP: usize = 24;

/// What is behind the last row of a list is visited apart from what is behind the others, though it
/// looks the same. That is so for this many lists on the way.
const MOST_ENDS: usize = 3;

/// The keys that lead to a row, and then open it.
struct Entrance {
    walk: Vec<Step>,
    /// How many of the rows on the way were the last of their level.
    ends: usize,
    /// The rows of the levels on the way, which a toggle or an action leads back to.
    passed: HashSet<String>,
}

#[derive(Default)]
struct Survey {
    queue: VecDeque<Entrance>,
    /// The rows that have been queued, each with its count of ends.
    known: HashSet<(String, usize)>,
    found: Surveyed,
}

#[derive(Default)]
pub(super) struct Surveyed {
    /// The walk to each fault.
    pub sightings: Vec<(Vec<Step>, Sighting)>,
    /// A walk into each level.
    pub levels: Vec<Vec<Step>>,
}

/// Starts on the first screen, and on those that one of `keys` leads to.
pub(super) fn survey<S, R: Widget<S>, F: Frame>(
    build: &impl Fn() -> Simulator<S, R, F>,
    keys: &[Step],
) -> Surveyed {
    let mut survey = Survey::default();
    let mut starts: Vec<_> =
        [vec![]].into_iter().chain(keys.iter().map(|&key| vec![key])).collect();
    starts.dedup();
    let starts =
        starts.into_iter().filter(|walk| !matches!(walk[..], [Step::Tap(Key::Select | Key::Next)]));
    survey.queue.extend(starts.map(|walk| Entrance { walk, ends: 0, passed: HashSet::new() }));
    for _ in 0..MOST_SWEEPS {
        let Some(mut entrance) = survey.queue.pop_front() else { break };
        if let Err(detail) = catch_panic(|| survey.sweep(build(), &mut entrance)) {
            survey.note(&entrance.walk, [(Fault::Panic, detail)]);
        }
    }
    survey.found
}

impl Survey {
    /// Turns the encoder through a level or an edit, and queues the rows that are new. The
    /// entrance's walk grows by each step.
    fn sweep<S, R: Widget<S>, F: Frame>(
        &mut self,
        mut simulator: Simulator<S, R, F>,
        Entrance { walk, ends, passed }: &mut Entrance,
    ) {
        walk.iter().for_each(|&step| simulator.hurry(step));
        let (entered_after, mut rows) = (walk.len(), Vec::new());
        let (mut seen, mut last) = (HashSet::new(), (0, String::new()));
        for steps in entered_after..entered_after + MOST_STEPS_PER_SWEEP {
            let screen = ScreenText::of(&simulator.ui);
            let (name, selected) = (name_of_row(&screen), screen.selected().unwrap_or_default());
            let mark = screen.selections.last().map(|(area, _)| (area.x, area.y));
            if !seen.insert((screen.lines(), mark)) {
                break;
            }
            last = (steps, without_digits(&selected));
            let is_new = rows.len() < MOST_ROWS_PER_SWEEP
                && !passed.contains(&name)
                && self.known.insert((name.clone(), *ends));
            if is_new || steps == entered_after {
                self.note(walk, look(simulator.wait(0), screen));
            }
            rows.extend(is_new.then_some((steps, name)));
            walk.push(Step::Tap(Key::Next));
            simulator.hurry(Step::Tap(Key::Next));
        }
        let screen = ScreenText::of(&simulator.ui);
        self.note(walk, look(simulator.wait(0), screen));

        if !rows.is_empty() {
            self.found.levels.push(walk[..entered_after].to_vec());
        }
        passed.extend(rows.iter().map(|(_, name)| name.clone()));
        let mut open = |steps: usize, ends| {
            let walk = [&walk[..steps], &[Step::Tap(Key::Select)]].concat();
            self.queue.push_back(Entrance { walk, ends, passed: passed.clone() });
        };
        rows.iter().for_each(|&(steps, _)| open(steps, *ends));
        let (steps, selected) = last;
        let ends = (*ends + 1).min(MOST_ENDS);
        if steps > entered_after && self.known.insert((format!("last {selected}"), ends)) {
            open(steps, ends);
        }
    }

    fn note(&mut self, walk: &[Step], faults: impl IntoIterator<Item = (Fault, String)>) {
        let sighting =
            |(fault, detail)| (walk.to_vec(), Sighting { fault, detail, steps: walk.len() });
        self.found.sightings.extend(faults.into_iter().map(sighting));
    }
}

/// The selection's label, or where it has none, all that the screen says.
fn name_of_row(screen: &ScreenText) -> String {
    match screen.selected_glyphs().next() {
        Some(glyph) => without_digits(&screen.texts[glyph.text].words),
        None => without_digits(&screen.lines().concat()),
    }
}
