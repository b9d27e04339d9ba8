mod acting;
mod batching;
mod overprint;
mod panics;
pub(crate) mod scout;
mod shrink;
mod survey;

pub use panics::catch_panic;
pub use shrink::leave_out_runs;

use std::fmt;

use monopage_core::{Frame, Key, Widget, inspect};

use crate::Simulator;
use crate::screen_text::ScreenText;
use crate::script::{self, Step};
use shrink::shrink;

const WALKS: usize = 16;
const STEPS_PER_WALK: usize = 120;
const MOST_FINDINGS: usize = 12;

/// Long enough for the usual idle timeouts. It is slow, so only some walks have one.
const LONG_WAIT: Step = Step::Wait(120_000);

/// Long enough for a few repeats.
const HOLD_MS: u32 = 800;

/// What a walk picks from. The keys that lead deeper are there more often.
const STEPS: [(Step, usize); 13] = [
    (Step::Tap(Key::Select), 8),
    (Step::Tap(Key::Down), 8),
    (Step::Tap(Key::Up), 3),
    (Step::Tap(Key::Back), 2),
    (Step::Tap(Key::Right), 2),
    (Step::Tap(Key::Left), 1),
    (Step::Tap(Key::Next), 4),
    (Step::Tap(Key::Previous), 2),
    (Step::Wait(1_000), 1),
    (Step::Tap(Key::Function(1)), 1),
    (Step::Tap(Key::Function(2)), 1),
    (Step::Tap(Key::Function(3)), 1),
    (Step::Tap(Key::Function(4)), 1),
];

/// A kind of fault that [`explore`] finds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Fault {
    /// The UI, or the application's code behind it, panicked.
    Panic,
    /// The glass is not what a fresh render gives.
    StalePixels,
    /// A text is clipped by its bounds or cut by its buffer. One that scrolls on purpose is not.
    TextDoesNotFit,
    /// A character is drawn as a box.
    MissingGlyph,
    /// Two items of a menu are saved under one key, or a key is in a table that a list repeats.
    BadKey,
    /// Two things are marked as selected at once.
    TwoSelections,
    /// The widget that has the focus is off the glass.
    UnseenFocus,
    /// Keys give another picture, or other events, when no update comes between them.
    NeedsUpdates,
    /// Two texts are printed over each other.
    TextsOverlap,
    /// A key commits a change to a covered text, and no pixel shows it.
    CoveredChange,
    /// A held key moves the selection, and its repeats change what it came to.
    HeldKeyRunsOn,
}

/// A fault, and the keys that show it.
#[derive(Clone, PartialEq, Eq)]
pub struct Finding {
    fault: Fault,
    detail: String,
    keys: String,
}

impl Finding {
    /// Its kind.
    pub fn fault(&self) -> Fault {
        self.fault
    }

    /// The text, the character, the panic's message or the pictures.
    pub fn detail(&self) -> &str {
        &self.detail
    }

    /// A script for [`Simulator::keys`] or `--keys`, shrunk until no run of keys can be left
    /// out or replaced by a single key.
    pub fn keys(&self) -> &str {
        &self.keys
    }
}

impl fmt::Display for Finding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?} after the keys \"{}\": {}", self.fault, self.keys, self.detail)
    }
}

impl fmt::Debug for Finding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

/// Goes through the levels of fresh copies of a UI, presses about 2,000 random keys on them, and
/// returns the first dozen faults.
/// Function keys, digits and the like are among them if it finds that the UI uses them.
/// The same `seed` gives the same keys, though a later release may press others.
#[must_use = "assert that there are no findings"]
pub fn explore<S, R: Widget<S>, F: Frame>(
    seed: u64,
    build: impl Fn() -> Simulator<S, R, F>,
) -> Vec<Finding> {
    let mut random = fastrand::Rng::with_seed(seed);
    let mut findings: Vec<Finding> = Vec::new();
    let choices = scout::add_used_keys(&build, common_steps(), fastrand::Rng::with_seed(!seed));
    let mut note = |walk: &[Step], sighting: Sighting| {
        let known = findings.iter().any(|known| sighting.is_like(known.fault, &known.detail));
        if !known && findings.len() < MOST_FINDINGS {
            let fault = sighting.fault;
            let (walk, Sighting { detail, .. }) =
                shrink(&|walk| replay_for(&build, walk, fault), walk, sighting);
            findings.push(Finding { fault, detail, keys: script::to_text(&walk) });
        }
    };
    let survey::Surveyed { sightings, levels } = survey::survey(&build, &choices);
    sightings.into_iter().for_each(|(walk, sighting)| note(&walk, sighting));
    for index in 0..WALKS {
        let mut walk = random_walk(&choices, &mut random);
        if index % 4 == 1 {
            hold_some_keys(&mut walk);
        }
        if index % 4 == 3 {
            walk.insert(random.usize(..walk.len()), LONG_WAIT);
        }
        let level = random.choice(&levels).filter(|_| index >= WALKS / 2);
        let start = level.map_or(&[][..], Vec::as_slice);
        let walk = [start, &walk].concat();
        let sightings = replay(&build, &walk, start.len());
        for sighting in sightings.into_iter().chain(replay_batched(&build, &walk)) {
            note(&walk, sighting);
        }
    }
    findings
}

fn hold_some_keys(walk: &mut [Step]) {
    for step in walk.iter_mut().step_by(8) {
        if let Step::Tap(key) = *step {
            *step = Step::Hold(key, HOLD_MS);
        }
    }
}

pub(crate) fn common_steps() -> Vec<Step> {
    STEPS.iter().flat_map(|&(step, weight)| [step].repeat(weight)).collect()
}

pub(crate) fn random_walk(steps: &[Step], random: &mut fastrand::Rng) -> Vec<Step> {
    let mut walk = Vec::new();
    while walk.len() < STEPS_PER_WALK {
        // Runs of one key reach the ends of lists and ranges.
        let run = if random.u8(..8) == 0 { random.usize(2..12) } else { 1 };
        walk.extend([steps[random.usize(..steps.len())]].repeat(run));
    }
    walk
}

fn without_digits(text: &str) -> String {
    text.replace(|character: char| character.is_ascii_digit(), "")
}

/// A fault as it showed after some number of steps.
struct Sighting {
    fault: Fault,
    detail: String,
    steps: usize,
}

impl Sighting {
    /// Whether it is the same fault, with other numbers in it or scrolled further.
    fn is_like(&self, fault: Fault, detail: &str) -> bool {
        let words = |text: &str| without_digits(text.trim_start_matches('"'));
        self.fault == fault
            && match fault {
                Fault::StalePixels
                | Fault::TwoSelections
                | Fault::NeedsUpdates
                | Fault::TextsOverlap
                | Fault::CoveredChange => true,
                Fault::MissingGlyph | Fault::BadKey => self.detail == detail,
                _ => words(detail).ends_with(&words(&self.detail)),
            }
    }
}

/// Plays a walk to see whether it ends in `fault`. Shrinking does so hundreds of times.
fn replay_for<S, R: Widget<S>, F: Frame>(
    build: &impl Fn() -> Simulator<S, R, F>,
    walk: &[Step],
    fault: Fault,
) -> Vec<Sighting> {
    let unchecked = walk.len().saturating_sub(1);
    match fault {
        Fault::NeedsUpdates => replay_batched(build, walk).into_iter().collect(),
        Fault::Panic | Fault::StalePixels => replay(build, walk, 0),
        _ => replay(build, walk, unchecked),
    }
}

fn replay_batched<S, R: Widget<S>, F: Frame>(
    build: &impl Fn() -> Simulator<S, R, F>,
    walk: &[Step],
) -> Option<Sighting> {
    let mut difference = None;
    match catch_panic(|| difference = batching::first_difference(build, walk)) {
        Ok(()) => {
            difference.map(|(steps, detail)| Sighting { fault: Fault::NeedsUpdates, detail, steps })
        }
        Err(detail) => Some(Sighting { fault: Fault::Panic, detail, steps: walk.len() }),
    }
}

/// Plays a walk, and looks for faults once it has taken `unchecked` steps.
fn replay<S, R: Widget<S>, F: Frame>(
    build: &impl Fn() -> Simulator<S, R, F>,
    walk: &[Step],
    unchecked: usize,
) -> Vec<Sighting> {
    let (mut sightings, mut steps) = (Vec::new(), 0);
    let outcome = catch_panic(|| {
        let mut simulator = build();
        for &step in &walk[..unchecked] {
            steps += 1;
            simulator.hurry(step);
        }
        if unchecked > 0 {
            simulator.wait(0);
        }
        let mut of_key = None;
        loop {
            let screen = ScreenText::of(&simulator.ui);
            let before = acting::Before::of(&screen);
            let faults = look(&mut simulator, screen).into_iter().chain(of_key);
            sightings.extend(faults.map(|(fault, detail)| Sighting { fault, detail, steps }));
            let Some(&step) = walk.get(steps) else { break };
            steps += 1;
            of_key = before.step(&mut simulator, step);
        }
    });
    sightings.extend(outcome.err().map(|detail| Sighting { fault: Fault::Panic, detail, steps }));
    sightings
}

/// What is wrong with the `screen` that has just been flushed.
fn look<S, R: Widget<S>, F: Frame>(
    simulator: &mut Simulator<S, R, F>,
    screen: ScreenText,
) -> Vec<(Fault, String)> {
    let overlap = overprint::find(&simulator.ui, &screen).map(|texts| (Fault::TextsOverlap, texts));
    let stale = simulator.stale_pixels().map(|pictures| (Fault::StalePixels, pictures));
    let unseen = inspect::focus_is_unseen(&mut simulator.ui)
        .then(|| (Fault::UnseenFocus, "the focused widget has no room".to_owned()));
    let bad_key = inspect::complaint(&simulator.ui)
        .map(|(key, complaint)| (Fault::BadKey, format!("`{key}` {complaint}")));
    screen
        .faults
        .into_iter()
        .chain([overlap, stale, unseen, bad_key].into_iter().flatten())
        .collect()
}
