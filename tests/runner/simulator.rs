use monopage::all::Key::{Back, Down, Select, Up};
use monopage::all::*;
use monopage::simulator::Picture;
use proptest::prelude::*;

use crate::parts::Board;
use crate::{IDLE_MS, MENU, Oven, has_alarm, tick, view};

fn simulator() -> Simulator<Oven, impl Widget<Oven>> {
    Simulator::new(Ui::new(view()).idle_after(IDLE_MS), Oven::default())
        .on_tick(tick)
        .awake_while(has_alarm)
        .with_store(MENU)
}

#[test]
fn an_alarm_takes_one_press() {
    let mut test = simulator();
    test.wait(IDLE_MS).change(|oven| oven.alarm = Some("Too hot")).wait(2 * IDLE_MS);
    assert_eq!(test.take_events(), [Event::Idle, Event::Woke]);
    test.assert_shows("Too hot").press(Select).assert_hides("Too hot");
}

#[test]
fn a_power_cut_keeps_what_was_committed_two_seconds_before() {
    let mut test = simulator();
    assert!(!test.press(Select).wait(1_999).after_power_cut(Oven::default()).fan);
    assert!(test.wait(1).after_power_cut(Oven::default()).fan);
}

#[test]
#[should_panic = "nothing is saved without `with_store`"]
fn a_power_cut_needs_a_store() {
    Simulator::new(Ui::new(view()), Oven::default()).after_power_cut(Oven::default());
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 12,
        rng_seed: proptest::test_runner::RngSeed::Fixed(1),
        ..ProptestConfig::default()
    })]

    #[test]
    fn it_does_what_the_firmware_does(actions in prop::collection::vec(0..9_usize, 30)) {
        for mut board in Board::both() {
            let mut test = simulator();
            for &action in &actions {
                let mut pause = 300;
                match action {
                    0..6 => {
                        let key = [Up, Down, Down, Select, Select, Back][action];
                        board.queue(&[key]);
                        test.send(key, Phase::Tapped);
                    }
                    6 => {
                        board.oven.alarm = Some("Too hot");
                        test.change(|oven| oven.alarm = Some("Too hot"));
                    }
                    7 => pause = 2_100,
                    _ => pause = IDLE_MS,
                }
                board.run_for(pause);
                test.wait(pause);
                prop_assert_eq!(&board.oven, test.state());
                prop_assert_eq!(std::mem::take(&mut board.events), test.take_events());
                prop_assert_eq!(board.saved(), test.after_power_cut(Oven::default()));
                let glass = Picture::from_pages(Size::new(128, 64), board.glass.memory.pages());
                prop_assert_eq!(glass, test.picture());
            }
        }
    }
}
