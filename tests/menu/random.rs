//! Random keys on random menus while the state changes under them.

mod menus;

use monopage::{LowRam, Shadow};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use crate::*;
use menus::{Plan, SLOTS, State, build, letter, plans};

static THEMES: [Theme; 5] = [
    Theme::CRISP.with_motion(160),
    Theme::CRISP_COMPACT,
    Theme::DEFAULT,
    Theme::DEFAULT.with_selection(Selection::Cursor),
    Theme::COMPACT,
];

#[derive(Clone, Debug)]
enum Step {
    Press(Key),
    Turn(i32),
    Wait(u32),
    Hide(usize),
    /// Hides or shows an item for just one key, unseen by any update.
    Flicker(usize, Key),
    Disable(usize),
    Measure(i32),
    Overwrite(i16),
    SelectFromCode(usize),
    Theme(usize),
    Face(usize),
    Interrupt(u8),
}

fn step() -> impl Strategy<Value = Step> {
    use Key::*;
    let key = || {
        prop::sample::select(
            &[Up, Down, Down, Next, Next, Previous, Left, Right, Select, Select, Select, Back][..],
        )
    };
    prop_oneof![
        30 => key().prop_map(Step::Press),
        1 => (-14..14).prop_map(Step::Turn),
        3 => (0..1_800_u32).prop_map(Step::Wait),
        5 => (0..SLOTS).prop_map(Step::Hide),
        3 => (0..SLOTS, key()).prop_map(|(slot, key)| Step::Flicker(slot, key)),
        2 => (0..SLOTS).prop_map(Step::Disable),
        4 => prop_oneof![-2..13, 69_990..70_010].prop_map(Step::Measure),
        1 => (-50..=1_200_i16).prop_map(Step::Overwrite),
        1 => (0..SLOTS + 2).prop_map(Step::SelectFromCode),
        1 => (0..THEMES.len()).prop_map(Step::Theme),
        1 => (0..5_usize).prop_map(Step::Face),
        1 => (0..10_u8).prop_map(|digit| Step::Press(Digit(digit))),
        1 => (0..3_u8).prop_map(Step::Interrupt),
    ]
}

type Root = Stack<(Screens<State, (Menu<State>,)>, Toast<State>, Dialog<State>)>;

fn root(plans: &[Plan], [title, wrap, back_row, no_scrollbar, editor]: [bool; 5]) -> Root {
    let mut menu = Menu::new(build(plans, 0)).face(|s, depth| all_faces()[s.face](s, depth));
    menu = if editor { menu.editor(&faces::EDITOR) } else { menu };
    menu = if title { menu.title("TOP") } else { menu };
    menu = if wrap { menu.wrap_around() } else { menu };
    menu = if back_row { menu.back_row() } else { menu };
    menu = if no_scrollbar { menu.without_scrollbar() } else { menu };
    Stack::new((
        Screens::new(|s: &State| s.away.into(), (menu,)),
        Toast::new(|s: &State| s.notice).duration(1),
        Dialog::message(field!(State.message)),
    ))
}

fn flip(state: &State, slot: usize) {
    state.slots[slot].hidden.update(|hidden| !hidden);
}

/// Presses a key, and checks that what acted is what was highlighted.
fn press<F: Frame>(screen: &mut Simulator<State, Root, F>, key: Key, flicker: Option<usize>) {
    // A toast may cover the row.
    let highlighted = screen.wait(1).selected().unwrap_or_default();
    let state = screen.state();
    let slot = (0..SLOTS).find(|&slot| highlighted.starts_with(letter(slot)));
    assert!(slot.is_none_or(|slot| !state.slots[slot].hidden.get()), "{highlighted} is hidden");
    let usable = slot.filter(|&slot| !state.slots[slot].disabled).map(letter);
    state.acted.set(None);
    state.chosen.set(None);
    state.flickers.set(flicker.inspect(|&slot| flip(state, slot)));

    let state = screen.keys(&monopage::script::Step::Tap(key).to_string()).state();
    if flicker.is_none() && (state.acted.get().is_some() || key == Key::Select) {
        assert_eq!(state.acted.get(), usable, "{key:?} on {highlighted:?}");
    }
    if let Some(row) = state.chosen.get() {
        assert_eq!(highlighted, format!("#{row}"));
    }
}

fn play<F: Frame>(root: Root, frame: F, face: usize, steps: &[(Step, bool)]) {
    let ui = Ui::with_frame(root, frame).theme(|s: &State| &THEMES[s.theme]);
    let mut screen = Simulator::new(ui, State { face, ..State::default() }).on_tick(|s, _| {
        s.flickers.take().inspect(|&slot| flip(s, slot));
    });
    screen.change(|s| s.slots.iter_mut().for_each(|slot| slot.reading = 9));
    for (step, compare) in steps {
        match *step {
            Step::Press(key) => press(&mut screen, key, None),
            Step::Flicker(slot, key) => press(&mut screen, key, Some(slot)),
            Step::Turn(detents) => _ = screen.turn(detents),
            Step::Wait(milliseconds) => _ = screen.wait(milliseconds),
            Step::Hide(slot) => _ = screen.change(|s| flip(s, slot)),
            Step::Disable(slot) => _ = screen.change(|s| s.slots[slot].disabled ^= true),
            Step::Measure(reading) => {
                screen.change(|s| s.slots.iter_mut().for_each(|slot| slot.reading = reading));
            }
            Step::Overwrite(number) => {
                screen.change(|s| s.slots.iter_mut().for_each(|slot| slot.number = number));
            }
            Step::SelectFromCode(index) => {
                screen.steer(|root| root.children_mut().0.children_mut().0.select(index));
            }
            Step::Theme(theme) => _ = screen.change(|s| s.theme = theme),
            Step::Face(face) => _ = screen.change(|s| s.face = face),
            Step::Interrupt(0) => _ = screen.change(|s| s.message = Some("ALARM")),
            Step::Interrupt(1) => _ = screen.change(|s| s.notice.show("NOTE")),
            Step::Interrupt(_) => _ = screen.change(|s| s.away = true).change(|s| s.away = false),
        }
        assert!(screen.state().slots.iter().all(menus::Slot::is_in_range));
        // Comparing reads every row again, which would mend a fault that takes two steps to show.
        if *compare {
            screen.wait(0).assert_dirty(&[]).assert_fresh();
        }
    }
    screen.assert_fresh();
}

proptest! {
    #![proptest_config(Config {
        cases: 320,
        rng_seed: RngSeed::Fixed(3),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn the_highlighted_row_acts_values_stay_in_range_and_the_glass_is_fresh(
        plans in plans(),
        options in any::<[bool; 5]>(),
        face in 0..5_usize,
        (low_ram, height) in (any::<bool>(), prop::sample::select(&[32_u32, 64][..])),
        steps in prop::collection::vec((step(), any::<bool>()), 0..80),
    ) {
        if low_ram {
            play(root(&plans, options), LowRam::new(128, height), face, &steps);
        } else {
            play::<Shadow>(root(&plans, options), Shadow::new(128, height), face, &steps);
        }
    }
}
