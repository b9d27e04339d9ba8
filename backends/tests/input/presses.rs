//! The phases of a press, chords, and bindings that change.

use std::convert::Infallible;

use embedded_hal::digital::{ErrorType, InputPin};
use monopage_backends::input::{Binding, Buttons, Edges, Encoder, key_maps};
use monopage_core::Key::{self, *};
use monopage_core::Phase::{self, *};
use monopage_core::{Chord, Press};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

struct Pin {
    down: bool,
}

impl ErrorType for Pin {
    type Error = Infallible;
}

impl InputPin for Pin {
    fn is_high(&mut self) -> Result<bool, Infallible> {
        Ok(!self.down)
    }

    fn is_low(&mut self) -> Result<bool, Infallible> {
        Ok(self.down)
    }
}

static CHORDS: [Chord; 2] = [Chord::new([Up, Down], Back), Chord::new([Previous, Next], Left)];
const REPEATING: [Binding; 2] = [Binding::new(Up).repeat(), Binding::new(Down).repeat()];

/// Two buttons that have been up for 100 ms, on firmware that sleeps whenever it may.
struct Panel {
    buttons: Buttons<Pin, 2>,
    now: u32,
    presses: Vec<(Key, Phase, u32)>,
}

impl Panel {
    fn new(bindings: [Binding; 2], chords: &'static [Chord]) -> Self {
        let buttons = Buttons::new([(); 2].map(|()| Pin { down: false }), bindings).chords(chords);
        let mut panel = Self { buttons, now: 0, presses: vec![] };
        panel.hold([false; 2], 100);
        panel
    }

    fn hold(&mut self, down: [bool; 2], milliseconds: u32) -> &mut Self {
        *self.buttons.pins_mut() = down.map(|down| Pin { down });
        let end = self.now + milliseconds;
        while self.now < end {
            while let Ok(Some(press)) = self.buttons.scan(self.now) {
                self.presses.push((press.key(), press.phase(), press.time()));
            }
            self.now = end.min(self.now + self.buttons.wake_in().unwrap_or(milliseconds).max(1));
        }
        self
    }

    fn let_go(&mut self) -> Vec<(Key, Phase, u32)> {
        std::mem::take(&mut self.hold([false; 2], 1_000).presses)
    }
}

const FIRST: [bool; 2] = [true, false];
const SECOND: [bool; 2] = [false, true];
const BOTH: [bool; 2] = [true; 2];

#[test]
fn the_times_for_a_chord_and_a_double_click_can_be_set() {
    let mut panel = Panel::new(REPEATING, &CHORDS);
    panel.buttons = panel.buttons.chord_within(200);
    assert_eq!(panel.hold(FIRST, 190).hold(BOTH, 100).let_go()[0], (Back, Pressed, 310));
    assert_eq!(panel.hold(FIRST, 210).hold(BOTH, 100).let_go()[0].0, Up);

    let mut panel = Panel::new([Binding::new(Up).double_click(Back); 2], &[]);
    panel.buttons = panel.buttons.double_click_within(500);
    assert_eq!(panel.hold(FIRST, 50).hold([false; 2], 490).hold(FIRST, 50).let_go()[0].0, Back);
}

#[test]
fn a_button_goes_down_repeats_and_comes_up() {
    assert_eq!(
        Panel::new(REPEATING, &[]).hold(FIRST, 650).let_go(),
        [(Up, Pressed, 120), (Up, Repeated, 620), (Up, Repeated, 700), (Up, Released, 770)]
    );
}

#[test]
fn a_click_that_counts_on_release_is_a_tap_and_a_long_press_lasts() {
    let mut panel = Panel::new(key_maps::TWO_BUTTONS, &[]);
    assert_eq!(panel.hold(SECOND, 100).let_go(), [(Next, Tapped, 220)]);
    assert_eq!(
        panel.hold(SECOND, 900).let_go(),
        [(Select, Pressed, 1_720), (Select, Released, 2_120)]
    );
}

#[test]
fn a_chord_gives_neither_single_key_however_long_it_is_held() {
    for (bindings, key) in [(REPEATING, Back), (key_maps::TWO_BUTTONS, Left)] {
        for (lead, lag) in [(FIRST, FIRST), (FIRST, SECOND), (SECOND, BOTH), (BOTH, FIRST)] {
            let mut panel = Panel::new(bindings, &CHORDS);
            let presses = panel.hold(lead, 60).hold(BOTH, 2_000).hold(lag, 2_000).let_go();
            let phases: Vec<_> = presses.iter().map(|press| (press.0, press.1)).collect();
            assert_eq!(phases, [(key, Pressed), (key, Released)]);
        }
    }
}

#[test]
fn half_of_a_chord_still_clicks_and_repeats_on_time() {
    let mut panel = Panel::new(REPEATING, &CHORDS);
    assert_eq!(
        panel.hold(FIRST, 550).let_go(),
        [(Up, Pressed, 200), (Up, Repeated, 620), (Up, Released, 670)]
    );
    assert_eq!(panel.hold(SECOND, 40).let_go(), [(Down, Tapped, 1_710)]);
}

#[test]
fn a_second_button_that_comes_late_is_no_chord() {
    let presses = Panel::new(REPEATING, &CHORDS).hold(FIRST, 200).hold(BOTH, 200).let_go();
    assert!(presses.iter().map(|press| press.0).eq([Up, Down, Up, Down]));
}

#[test]
fn a_key_that_is_down_outlives_a_change_of_bindings() {
    let mut panel = Panel::new(REPEATING, &[]);
    panel.hold(FIRST, 100).buttons.set_bindings([REPEATING[1], REPEATING[0]]);
    assert!(panel.hold(FIRST, 500).let_go().iter().map(|press| press.0).eq([Up; 3]));
    assert!(panel.hold(FIRST, 100).let_go().iter().map(|press| press.0).eq([Down; 2]));
}

#[test]
fn an_encoder_taps_and_can_be_reversed_while_it_runs() {
    let mut encoder = Encoder::new(Edges::Four);
    let detent = |encoder: &mut Encoder| -> Vec<Press> {
        let levels = [(true, true), (false, true), (false, false), (true, false), (true, true)];
        levels.into_iter().flat_map(|(a, b)| encoder.scan(a, b, 7)).collect()
    };
    assert_eq!(detent(&mut encoder), [Press::new(Next, Tapped, 7)]);
    encoder.set_reversed(true);
    assert_eq!(detent(&mut encoder), [Press::new(Previous, Tapped, 7)]);
}

proptest! {
    #![proptest_config(Config { rng_seed: RngSeed::Fixed(3), failure_persistence: None, ..Config::default() })]

    #[test]
    fn every_key_that_goes_down_comes_up_once(
        spells in prop::collection::vec((any::<[bool; 2]>(), 1..700_u32, 0..12_usize), 1..20),
    ) {
        let double = REPEATING.map(|binding| binding.double_click(Right));
        let mut panel = Panel::new(REPEATING, &CHORDS);
        for (down, time, map) in spells {
            if let Some(&bindings) = [REPEATING, key_maps::TWO_BUTTONS, double].get(map) {
                panel.buttons.set_bindings(bindings);
            }
            panel.hold(down, time);
        }
        let mut down = vec![];
        for (key, phase, _) in panel.let_go() {
            let at = down.iter().position(|&other| other == key);
            match phase {
                Pressed => down.push(key),
                Repeated => prop_assert!(at.is_some()),
                Released => _ = down.remove(at.unwrap()),
                _ => {}
            }
        }
        prop_assert_eq!(down, []);
    }
}
