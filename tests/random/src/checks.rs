//! Plays a case, and checks the invariants of docs/architecture.md after each step.

mod batching;
mod encoders;
mod focus;
mod keys;
mod pixels;
mod reading;
mod records;
mod values;

use monopage::simulator::__checks::{ScreenText, catch_panic};
use monopage::{Event, Key, Phase, Press};

use crate::display::Display;
use crate::firmware::Firmware;
use crate::generate::Case;
use crate::model::Model;
use crate::plan::Node;
use crate::state::SLOTS;
use crate::step::{Change, Mishap, Step};

/// A broken invariant.
pub struct Fault {
    /// What is wrong, with nothing in it that differs from case to case.
    pub kind: String,
    pub detail: String,
    /// How many steps it takes.
    pub steps: usize,
}

pub type Checked<T = ()> = Result<T, Fault>;

/// Fails with a kind, which may name the kind of a node too, and a detail.
macro_rules! ensure {
    ($holds:expr, ($kind:literal, $node:expr), $($detail:tt)+) => {
        if !$holds {
            let kind = format!("{} ({})", $kind, $node).replace(" ()", "");
            return Err($crate::checks::Fault { kind, detail: format!($($detail)+), steps: usize::MAX });
        }
    };
    ($holds:expr, $kind:literal, $($detail:tt)+) => {
        ensure!($holds, ($kind, ""), $($detail)+)
    };
}

pub(crate) use ensure;

/// The first fault of a case.
pub fn check(case: &Case) -> Checked {
    case.root.forget_build();
    case.setting.forget_build();
    let (mut steps, mut outcome) = (0, Ok(()));
    if let Err(panic) = catch_panic(|| outcome = check_all(case, &mut steps)) {
        let (place, message) = panic.split_once('\n').unwrap_or((&panic, ""));
        outcome = Err(Fault { kind: place.into(), detail: message.into(), steps: usize::MAX });
    }
    outcome.map_err(|fault| Fault { steps: fault.steps.min(steps), ..fault })
}

fn check_all(case: &Case, steps: &mut usize) -> Checked {
    if case.setting.one_in(5, "clock_wraps") {
        let wraps_in: u32 = case.setting.pick("clock_wraps", &[50, 400, 1_000, 2_500, 6_000]);
        // Blinking goes by the clock's low bits, which are the same in both runs.
        let (usual, _) = play(case, (1 << 20) - wraps_in, steps)?;
        let (wrapped, firmware) = play(case, wraps_in.wrapping_neg(), steps)?;
        for (index, (usual, wrapped)) in usual.iter().zip(&wrapped).enumerate() {
            *steps = index + 1;
            let show = |pages| firmware.picture(pages);
            ensure!(
                usual == wrapped,
                "clock: its wrap changes the picture",
                "{:?}{:?}",
                show(usual),
                show(wrapped)
            );
        }
    } else {
        play(case, 0, steps)?;
    }
    batching::check(case, steps)
}

/// Returns the picture after each step.
fn play(case: &Case, now: u32, steps: &mut usize) -> Checked<(Vec<Vec<u8>>, Firmware)> {
    *steps = 0;
    let mut run = Run::start(case, now);
    let mut pictures = vec![];
    let mut play = || {
        run.look()?;
        for &step in &case.steps {
            *steps += 1;
            run.take(step)?;
            pictures.push(run.screen.pages.clone());
        }
        run.end()
    };
    match play() {
        Ok(()) => Ok((pictures, run.firmware)),
        Err(fault) if fault.kind.starts_with("pixels") => Err(fault),
        Err(fault) => {
            let picture = run.firmware.picture(&run.firmware.ui.pixels());
            Err(Fault { detail: format!("{}{picture:?}", fault.detail), ..fault })
        }
    }
}

/// A UI under test, and what the checks remember of it.
struct Run<'a> {
    case: &'a Case,
    firmware: Firmware,
    display: Display,
    model: Model<'a>,
    /// What the user saw after the last step.
    screen: ScreenText,
    /// The state has changed since then.
    is_behind: bool,
    mishap: Option<Mishap>,
    hands: keys::Hands,
    ledger: values::Ledger,
    /// A toast was raised, and no time has passed.
    is_toast_new: bool,
}

impl<'a> Run<'a> {
    fn start(case: &'a Case, now: u32) -> Self {
        let mut firmware = Firmware::start(case, now);
        // The store refuses a key in a table that a list repeats, and a list's key among the fields of another.
        let saves = |node: &Node| node.all().iter().any(|node| node.took("saved"));
        let repeats_key = case.root.all().iter().any(|node| match node.kind {
            "List" => saves(node),
            "Records" => node.all()[1..].iter().any(|item| item.kind == "Records" && saves(item)),
            _ => false,
        });
        if saves(&case.root) && !repeats_key && case.setting.one_in(3, "Store") {
            firmware.add_settings();
        }
        Self {
            case,
            display: Display::new(&case.setting),
            model: Model::new(&case.root, &firmware.parts.leaves),
            screen: ScreenText::default(),
            is_behind: false,
            mishap: None,
            hands: keys::Hands::default(),
            ledger: values::Ledger::new(&firmware.state),
            is_toast_new: false,
            firmware,
        }
    }

    fn take(&mut self, step: Step) -> Checked {
        match step {
            Step::Tap(key) if key.further_encoder().is_some() => self.turn(key)?,
            Step::Tap(_) | Step::Press(_) | Step::Repeat => {
                if matches!(step, Step::Repeat) {
                    self.take(Step::Wait(Press::REPEAT_MS.into()))?;
                }
                let presses = self.firmware.presses(step);
                self.is_toast_new = false;
                return presses.into_iter().try_for_each(|(key, phase)| self.press(key, phase));
            }
            Step::Wait(milliseconds) => self.wait(milliseconds)?,
            Step::Change(change) => {
                self.as_application(|firmware| change.apply(&mut firmware.state));
                self.is_toast_new = matches!(change, Change::Toast(..3));
            }
            Step::Unseen(change) => {
                self.as_application(|firmware| change.apply(&mut firmware.state));
                self.is_behind = true;
                return Ok(());
            }
            Step::Steer(index) => self.as_application(|firmware| firmware.steer(index)),
            Step::Remote(id) => {
                let items = (0..SLOTS).filter_map(|next| self.model.node((id + next) % SLOTS));
                if let Some(item) = items.into_iter().find(|item| item.took("saved")) {
                    let list = self.model.list_of(item.id);
                    self.as_application(|firmware| firmware.set_by_remote(item, list));
                }
            }
            Step::Mishap(mishap) => {
                self.mishap = Some(mishap);
                return Ok(());
            }
            Step::Compare => self.compare()?,
            Step::Read => self.read_to_the_end()?,
        }
        self.look()
    }

    fn press(&mut self, key: Key, phase: Phase) -> Checked {
        let mut before = self.before_key();
        if phase == Phase::Tapped && self.case.setting.one_in(8, "bare_keys") {
            self.firmware.input(key);
        } else {
            self.firmware.press(key, phase);
        }
        if let Some(Mishap::FlushWithin(_)) = self.mishap {
            // As in a loop that flushes more often than it updates.
            self.firmware.ui.flush(&mut self.display, self.mishap);
        }
        let is_woken = self.firmware.events.contains(&Event::Woke);
        self.firmware.update();
        self.check_lists(key, &mut before)?;
        let outcome = self.check_key(key, phase, is_woken, &before)?;
        if phase == Phase::Tapped && !is_woken {
            self.check_drafts(&outcome)?;
        }
        self.check_writes(key, &before, &outcome)?;
        self.look()?;
        self.check_uncovered(&before, &outcome)
    }

    /// Updates and flushes, and checks all that has to hold between two steps.
    fn look(&mut self) -> Checked {
        self.firmware.update();
        self.is_behind = false;
        self.model.leaves.iter_mut().for_each(|known| known.follow(None));
        self.screen = self.firmware.read();
        self.flush()?;
        self.check_focus()?;
        self.check_shown_values()?;
        self.check_reports()?;
        self.check_reading()?;
        self.firmware.events.clear();
        Ok(())
    }

    fn end(&mut self) -> Checked {
        self.take(Step::Compare)?;
        self.take(Step::Change(Change::Close(true)))?;
        let Firmware { settings, state, .. } = &mut self.firmware;
        settings
            .as_mut()
            .map_or(Ok(()), |settings| settings.check_power_cycle(&self.case.root, state))
    }
}
