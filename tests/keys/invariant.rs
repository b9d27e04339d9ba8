//! The six parts of the input invariant, on random trees whose state changes under them.

use monopage::prelude::*;
use monopage::script::Step;
use monopage::{LowRam, Phase};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed};

use crate::tree::{Leaf, Log, State, Tree, tree};

#[derive(Clone, Copy, Debug)]
enum Action {
    Tap(Key),
    /// The key goes down and stays down until the next one does.
    Hold(Key),
    Repeat,
    Wait(u32),
    Change(Change),
}

/// What the application does.
#[derive(Clone, Copy, Debug)]
enum Change {
    Screen(usize),
    Flip(usize),
    Text(usize, Option<&'static str>),
    Level(usize, u8),
}

impl Change {
    fn apply(self, state: &mut State) {
        match self {
            Self::Screen(screen) => state.screen = screen,
            Self::Flip(index) => state.flags[index] ^= true,
            Self::Text(index, text) => state.texts[index] = text,
            Self::Level(index, level) => state.levels[index] = level,
        }
    }
}

fn actions() -> impl Strategy<Value = Vec<Action>> {
    use Key::*;
    let key = || select(vec![Up, Up, Down, Left, Right, Select, Select, Back, Next, Previous]);
    let change = prop_oneof![
        (0..3_usize).prop_map(Change::Screen),
        (0..2_usize).prop_map(Change::Flip),
        (0..2_usize, select(vec![None, Some("Hot")])).prop_map(|(at, text)| Change::Text(at, text)),
        (0..2_usize, 0..8_u8).prop_map(|(index, level)| Change::Level(index, level)),
    ];
    let action = prop_oneof![
        8 => key().prop_map(Action::Tap),
        3 => key().prop_map(Action::Hold),
        5 => Just(Action::Repeat),
        1 => (0..2_000_u32).prop_map(Action::Wait),
        4 => change.clone().prop_map(Action::Change),
    ];
    // Chance alone would seldom get far into an edit.
    let steps = prop::collection::vec(select(vec![Up, Up, Up, Down]), 1..5);
    let edit = (steps, prop::option::of(change), key()).prop_map(|(steps, change, last)| {
        let keys = [Select].into_iter().chain(steps).map(Action::Tap);
        let last = if last == Select { Select } else { Back };
        keys.chain(change.map(Action::Change)).chain([Action::Tap(last)]).collect()
    });
    let run = prop_oneof![8 => action.prop_map(|action| vec![action]), 1 => edit];
    prop::collection::vec(run, 1..40).prop_map(|runs| runs.concat())
}

fn start(tree: &Tree, log: &Log) -> Simulator<State, impl Widget<State> + use<>, LowRam> {
    let root = tree.build(log).visible_if(|state: &State| !state.closed);
    let state = State { levels: [5, 6], ..State::default() };
    Simulator::new(Ui::with_frame(root, LowRam::new(96, 48)), state)
}

/// A UI under test, and what the checks remember of it.
struct Run<'a, R> {
    tree: &'a Tree,
    log: Log,
    screen: Simulator<State, R, LowRam>,
    held: Option<Held>,
    /// The state as the application knows it: from its own changes and the last commit.
    reported: State,
    /// The levels that the application changed after the user last did.
    overruled: [bool; 2],
}

struct Held {
    key: Key,
    /// The leaf that used the key as it went down, unless the focus has left it since.
    on: Option<usize>,
    /// It changed the state as it went down, and did not only open a level or an edit.
    acted: bool,
}

impl<R: Widget<State>> Run<'_, R> {
    fn focused(&self) -> Vec<usize> {
        let log = self.log.borrow();
        (0..log.len()).filter(|&index| log[index].focused).collect()
    }

    fn act(&mut self, action: Action) {
        let (before, focused) = (self.screen.state().clone(), self.focused());
        self.log.borrow_mut().iter_mut().for_each(|seen| seen.used = false);
        if let Action::Tap(_) | Action::Hold(_) = action
            && let Some(held) = self.held.take()
        {
            self.screen.send(held.key, Phase::Released);
        }
        let key = match (action, &self.held) {
            (Action::Tap(key), _) => Some((key, Phase::Tapped)),
            (Action::Hold(key), _) => Some((key, Phase::Pressed)),
            (Action::Repeat, held) => held.as_ref().map(|held| (held.key, Phase::Repeated)),
            (Action::Wait(time), _) => {
                self.screen.wait(time);
                None
            }
            (Action::Change(change), _) => {
                self.screen.change(|state| change.apply(state));
                if let Change::Level(index, level) = change
                    && level != before.levels[index]
                {
                    (self.reported.levels[index], self.overruled[index]) = (level, true);
                }
                None
            }
        };
        if let Some((key, phase)) = key {
            self.screen.send(key, phase);
            self.check_key(key, phase, &before, &focused);
        }
        if focused != self.focused()
            && let Some(held) = &mut self.held
        {
            held.on = None;
        }
        if self.screen.take_events().contains(&Event::Committed) {
            self.reported = self.screen.state().clone();
        }
    }

    fn check_key(&mut self, key: Key, phase: Phase, before: &State, focused: &[usize]) {
        let (log, after) = (self.log.borrow(), self.screen.state());
        let user = log.iter().position(|seen| seen.used);
        if let Some(user) = user {
            let is_shortcut = log[user].leaf == Leaf::Tabs
                && !focused.iter().any(|&index| matches!(log[index].leaf, Leaf::Dialog(_)));
            assert!(focused == [user] || is_shortcut, "1: {user} acted, {focused:?} was marked");
        }
        match (phase, &self.held) {
            (Phase::Pressed, _) => self.held = Some(Held { key, on: user, acted: after != before }),
            (Phase::Repeated, Some(held)) if after != before => {
                assert_eq!(user, held.on, "2: a repeat acted on something else");
                assert!(held.acted || key != Key::Select, "2: a repeat acted inside a level");
            }
            _ => {}
        }
        for index in 0..2 {
            let (old, new) = (before.levels[index], after.levels[index]);
            if key == Key::Back {
                assert!(
                    !self.overruled[index] || old == new,
                    "4: Back undid the application's change"
                );
            } else {
                assert!(old.abs_diff(new) <= 1, "3: a step went from {old} to {new}");
            }
            if index == 0 && key == Key::Left && user.is_some_and(|at| log[at].leaf == Leaf::Slider)
            {
                assert_eq!(new, old.saturating_sub(1), "3: a step did not start from the state");
            }
            self.overruled[index] &= old == new;
        }
    }

    fn check_screen(&self) {
        let (log, state, focused) = (self.log.borrow(), self.screen.state(), self.focused());
        let in_play = self.tree.in_play(state);
        let leaves = || (0..log.len()).filter(|&index| in_play[index]);
        let is_open = |leaf| matches!(leaf, Leaf::Dialog(index) if state.texts[index].is_some());
        let is_control = |leaf| !matches!(leaf, Leaf::Label | Leaf::Toast | Leaf::Dialog(_));
        // A dialog that has closed is not told that it lost the focus.
        let focused: Vec<_> = focused
            .into_iter()
            .filter(|&index| is_control(log[index].leaf) || is_open(log[index].leaf))
            .collect();
        match leaves().rfind(|&index| is_open(log[index].leaf)) {
            Some(topmost) => assert_eq!(focused, [topmost], "1: the topmost dialog has the focus"),
            None => {
                let any = leaves().any(|index| is_control(log[index].leaf));
                assert_eq!(focused.len(), any.into(), "1: {focused:?} have the focus");
            }
        }
        for index in focused {
            let size = log[index].size;
            assert!(in_play[index] && size.width >= 9 && size.height >= 8, "1: {index} has {size}");
            if log[index].leaf == Leaf::Menu
                && let Some(shown) = self.screen.selected()
                && let Some(digit) = shown.chars().find_map(|character| character.to_digit(10))
            {
                assert_eq!(digit, state.levels[1].into(), "3: the row shows what is not stored");
            }
        }
    }
}

fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(12), failure_persistence: None, ..Config::default() }
}

proptest! {
    #![proptest_config(seeded(256))]

    #[test]
    fn keys_act_on_what_is_marked_and_every_change_is_shown_and_reported(
        tree in tree(),
        actions in actions(),
    ) {
        let log = Log::default();
        let screen = start(&tree, &log);
        let reported = screen.state().clone();
        let mut run = Run { tree: &tree, log, screen, held: None, reported, overruled: [false; 2] };
        run.check_screen();
        for action in actions {
            run.act(action);
            run.check_screen();
        }
        run.screen.assert_fresh().change(|state| state.closed = true);
        if !run.screen.take_events().contains(&Event::Committed) {
            let written = |state: &State| (state.levels, state.checked, state.runs);
            assert_eq!(written(run.screen.state()), written(&run.reported), "5: no commit came");
        }
    }

    #[test]
    fn batching_changes_nothing(tree in tree(), actions in actions()) {
        let [mut each, mut batched] = [(); 2].map(|()| start(&tree, &Log::default()));
        for batch in actions.split_inclusive(|action| matches!(action, Action::Change(_))) {
            let steps = batch.iter().filter_map(|action| match *action {
                Action::Tap(key) => Some(Step::Tap(key)),
                Action::Hold(key) => Some(Step::Hold(key, 700)),
                Action::Wait(time) => Some(Step::Wait(time)),
                _ => None,
            });
            // The last press is at the time of the update, as it is when an update follows each.
            let script = steps.map(|step| format!("{step} ")).collect::<String>() + "f1";
            each.keys(&script);
            batched.queue(&script);
            let [a, b] = [&mut each, &mut batched].map(|screen| {
                let (commits, others): (Vec<_>, Vec<_>) =
                    screen.take_events().into_iter().partition(|&event| event == Event::Committed);
                let outcome = (screen.state().clone(), commits.len(), others, screen.picture());
                if let Some(Action::Change(change)) = batch.last() {
                    screen.change(|state| change.apply(state));
                }
                outcome
            });
            prop_assert_eq!(a, b);
        }
    }
}
