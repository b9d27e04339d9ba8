//! Items written outside the crate.

use monopage::Context;
use monopage::widgets::menu::{Edit, Reaction, Rows, ValueWriter};

use crate::*;

/// Doubles and halves, live.
struct Gain;

impl Item<u32> for Gain {
    fn label(&self) -> &'static str {
        "Gain"
    }

    fn write_value(&self, gain: &u32, _: usize, out: &mut ValueWriter<'_>) {
        write!(out, "x{gain}");
    }

    fn select(&self, gain: &mut u32, edit: &mut Edit, _: &mut Context) -> Reaction {
        edit.begin_live((*gain).into())
    }

    fn edit(&self, key: Key, gain: &mut u32, edit: &mut Edit, cx: &mut Context) -> Reaction {
        edit.follow((*gain).into());
        match key.value_step() {
            1 => edit.set_value(edit.value() * 2),
            -1 => edit.set_value(edit.value() / 2),
            _ => {}
        }
        edit.conclude(key, cx, |value| *gain = value as u32)
    }
}

#[test]
fn a_custom_item_edits_cancels_and_commits_like_any_other() {
    let mut screen = alone(Gain, 4);
    screen.keys("select up up").assert_selected("Gain x16").keys("back").assert_selected("Gain x4");
    assert_eq!(commits(&mut screen), 0);
    assert_eq!((*screen.keys("select down select").state(), commits(&mut screen)), (2, 1));
}

#[test]
fn a_custom_item_that_follows_the_state_leaves_the_application_s_change_alone() {
    let mut screen = alone(Gain, 4);
    screen.keys("select up").change(|gain| *gain = 1).keys("up").assert_selected("Gain x2");
    assert_eq!((*screen.keys("back").state(), commits(&mut screen)), (1, 1));
}

#[derive(Default)]
struct Meter {
    amps: bool,
    ranges: [u8; 2],
}

/// Opens the table of the mode that the meter is in.
struct Setup;

impl Item<Meter> for Setup {
    fn label(&self) -> &'static str {
        "Setup"
    }

    fn rows(&self, meter: &Meter) -> Option<Rows<'_, Meter>> {
        static VOLTS: Items<Meter> = &[&Number::new("Volts", field!(Meter.ranges[0]), 0..=200)];
        static AMPS: Items<Meter> = &[&Number::new("Amps", field!(Meter.ranges[1]), 0..=5)];
        Some(Rows::Table(if meter.amps { AMPS } else { VOLTS }))
    }
}

#[test]
fn an_edit_does_not_pass_to_the_item_of_another_table() {
    let meter = Meter { amps: false, ranges: [100, 1] };
    let mut screen = Simulator::new(Ui::new(Menu::inside(&Setup)), meter);
    screen.keys("select up").change(|meter| meter.amps = true).assert_selected("Amps 1");
    assert_eq!(screen.keys("select select").state().ranges, [100, 1]);
}

#[test]
fn confirming_a_custom_live_item_does_not_store_again() {
    struct Counted;

    impl Item<(i64, u8)> for Counted {
        fn label(&self) -> &'static str {
            "Counted"
        }

        fn select(&self, state: &mut (i64, u8), edit: &mut Edit, _: &mut Context) -> Reaction {
            edit.begin_live(state.0)
        }

        fn edit(&self, key: Key, s: &mut (i64, u8), edit: &mut Edit, cx: &mut Context) -> Reaction {
            if key == Key::Up {
                edit.set_value(edit.value() + 1);
            }
            edit.conclude(key, cx, |value| *s = (value, s.1 + 1))
        }
    }

    let mut screen = alone(Counted, (0, 0));
    assert_eq!((*screen.keys("select up select").state(), commits(&mut screen)), ((1, 1), 1));
}

#[test]
fn a_table_that_grows_shows_its_new_rows() {
    struct Found;

    impl Item<usize> for Found {
        fn label(&self) -> &'static str {
            "Sensors"
        }

        fn rows(&self, count: &usize) -> Option<Rows<'_, usize>> {
            static ALL: Items<usize> = &[&Action::new("In", |_| {}), &Action::new("Out", |_| {})];
            Some(Rows::Table(&ALL[..*count]))
        }
    }

    let mut screen = Simulator::new(Ui::new(Menu::inside(&Found)), 1);
    screen.assert_selected("In").change(|count| *count = 2).assert_shows("Out");
}

/// Select applies its value, Back drops what has not been applied, and neither ends the edit.
struct Trim;

impl Item<i64> for Trim {
    fn label(&self) -> &'static str {
        "Trim"
    }

    fn select(&self, state: &mut i64, edit: &mut Edit, _: &mut Context) -> Reaction {
        edit.begin(*state)
    }

    fn edit(&self, key: Key, state: &mut i64, edit: &mut Edit, cx: &mut Context) -> Reaction {
        edit.set_value(edit.value() + i64::from(key.value_step()));
        edit.conclude(key, cx, |value| *state = value);
        Reaction::Edit
    }
}

#[test]
fn an_edit_that_goes_on_after_concluding_starts_from_what_it_stored() {
    let mut screen = alone(Trim, 5);
    assert_eq!((*screen.keys("select up select select").state(), commits(&mut screen)), (6, 1));
    assert_eq!((*screen.keys("up back select").state(), commits(&mut screen)), (6, 0));
    assert_eq!((*screen.keys("down select").state(), commits(&mut screen)), (5, 1));
}

/// It stores each step by itself, and concludes only the keys that end the edit.
struct Jog;

impl Item<i64> for Jog {
    fn label(&self) -> &'static str {
        "Jog"
    }

    fn select(&self, state: &mut i64, edit: &mut Edit, _: &mut Context) -> Reaction {
        edit.begin_live(*state)
    }

    fn edit(&self, key: Key, state: &mut i64, edit: &mut Edit, cx: &mut Context) -> Reaction {
        if key.value_step() == 0 {
            return edit.conclude(key, cx, |value| *state = value);
        }
        *state += i64::from(key.value_step());
        edit.set_value(*state);
        Reaction::Edit
    }
}

#[test]
fn a_live_value_that_was_set_and_not_concluded_is_reported_when_the_edit_is_cut_short() {
    let mut screen = alone(Jog, 5);
    assert_eq!(commits(screen.keys("select up").steer(Menu::home)), 1);
    assert_eq!(commits(screen.keys("select up down").steer(Menu::home)), 0);
}
