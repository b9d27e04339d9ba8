//! What an edit writes, undoes and reports while the application has a say too.

use crate::*;

#[derive(Default)]
struct Heater {
    celsius: u16,
    limit: u16,
    is_hidden: bool,
    message: Option<&'static str>,
}

const LIMITED: Field<Heater, u16> = Field::new(
    |heater| heater.celsius,
    |heater, celsius| heater.celsius = celsius.min(heater.limit),
);

static LIVE: Number<Heater, u16> = Number::new("Heat", LIMITED, 0..=999).live();
static BY_DIGIT: &dyn Item<Heater> = &Number::new("Heat", LIMITED, 0..=9).live().by_digit();

/// Runs `check` on each widget that makes live edits, with its edit open.
fn each_live_editor(celsius: u16, limit: u16, check: impl Fn(Play<'_>)) {
    fn run(widget: impl Widget<Heater>, heater: Heater, check: &dyn Fn(Play<'_>)) {
        let widget = widget.visible_if(|heater: &Heater| !heater.is_hidden);
        let layers = Stack::new((widget, Dialog::message(field!(Heater.message))));
        let mut screen = Simulator::new(Ui::new(layers), heater);
        screen.keys("select");
        check(&mut |script| {
            match script {
                "cut out" => screen.change(|heater| heater.celsius = 0),
                "raise the limit" => screen.change(|heater| heater.limit = 999),
                "hide" => screen.change(|heater| heater.is_hidden = true),
                "warn" => screen.change(|heater| heater.message = Some("Hot")),
                keys => screen.keys(keys),
            };
            (screen.assert_fresh().state().celsius, commits(&mut screen))
        });
    }
    let heater = || Heater { celsius, limit, ..Heater::default() };
    run(Menu::new(vec![&LIVE as &dyn Item<_>].leak()), heater(), &check);
    run(InPlace::new(&LIVE), heater(), &check);
    run(Slider::new("Heat", LIMITED, 0..=999), heater(), &check);
    if celsius < 9 {
        run(InPlace::new(BY_DIGIT), heater(), &check);
    }
}

/// What the state holds, and how many commits came.
type Outcome = (u16, usize);

/// Plays keys, or does one of the application's deeds by its name.
type Play<'a> = &'a mut dyn FnMut(&str) -> Outcome;

#[test]
fn a_step_starts_from_what_the_setter_made_of_the_last() {
    each_live_editor(5, 5, |play| assert_eq!(play("up up up down"), (4, 0)));
    each_live_editor(5, 5, |play| {
        play("up up up");
        play("raise the limit");
        assert_eq!(play("up"), (6, 0));
    });
}

#[test]
fn a_live_row_shows_what_the_state_holds() {
    let heater = Heater { celsius: 25, limit: 25, ..Heater::default() };
    let mut screen = Simulator::new(Ui::new(InPlace::new(&LIVE)), heater);
    screen.keys("select up up up").assert_selected("Heat 25");
    screen.keys("down").assert_selected("Heat 24");
}

#[test]
fn cancelling_leaves_the_application_s_change_alone() {
    each_live_editor(7, 999, |play| {
        play("up");
        play("cut out");
        assert_eq!(play("back"), (0, 1), "the step was not undone, so it is reported");
    });
    each_live_editor(7, 999, |play| {
        play("cut out");
        assert_eq!(play("back"), (0, 0));
    });
}

#[test]
fn cancelling_undoes_the_steps_since_the_application_s_change() {
    each_live_editor(7, 999, |play| {
        play("cut out");
        assert_eq!([play("up up"), play("back")], [(2, 0), (0, 0)]);
    });
}

#[test]
fn an_edit_that_is_hidden_is_reported_once() {
    each_live_editor(7, 999, |play| {
        assert_eq!([play("up"), play("hide"), play("wait:500")], [(8, 0), (8, 1), (8, 0)]);
    });
}

#[test]
fn a_slider_that_hides_itself_with_a_step_reports_it() {
    let slider = Slider::new("", whole(), 0..=9).visible_if(|level: &u8| *level < 6);
    let mut screen = Simulator::new(Ui::new(slider), 5);
    assert_eq!((*screen.keys("select up").state(), commits(&mut screen)), (6, 1));
}

#[test]
fn an_edit_goes_on_after_a_message() {
    each_live_editor(7, 999, |play| {
        assert_eq!([play("up"), play("warn"), play("select back")], [(8, 0), (8, 0), (7, 0)]);
    });
}

#[test]
fn a_live_choice_leaves_the_application_s_change_alone() {
    let choice = Choice::new("Mode", whole(), &[(0, "Off"), (1, "Low"), (2, "High")]).live();
    let mut screen = alone(choice, 1);
    assert_eq!(*screen.keys("select next").change(|mode| *mode = 0).keys("back").state(), 0);
}

#[test]
fn a_setter_that_takes_effect_later_is_still_undone() {
    let requested =
        Field::new(|&(applied, _)| applied, |state: &mut (u8, u8), value| state.1 = value);
    let mut screen = alone(Number::new("Fan", requested, 0..=9).live(), (5, 5))
        .on_tick(|state, _| state.0 = state.1);
    assert_eq!(screen.keys("select up up").assert_selected("Fan 7").keys("back").state(), &(5, 5));
}

#[test]
fn no_step_takes_a_float_that_is_no_number_to_the_top() {
    for key in ["up", "down"] {
        let mut screen = alone(Number::new("Amps", whole(), 0.0..=5.0).live(), f32::NAN);
        assert_eq!(*screen.keys("select").keys(key).state(), 0.0);
    }
}

#[test]
fn a_confirmed_edit_that_changed_nothing_writes_nothing() {
    let mut screen = alone(Number::new("Heat", whole(), 0..=999), 200);
    assert_eq!(*screen.keys("select up down").change(|n| *n = 0).keys("select").state(), 0);

    let name = |text: &str| heapless::String::<8>::try_from(text).unwrap();
    let mut screen = alone(TextEntry::new("Name", whole()), name("A"));
    screen.keys("select").change(|text| *text = name("B")).keys("select select");
    assert_eq!((screen.state().as_str(), screen.ui().root().is_editing()), ("B", false));
}

#[test]
fn setting_the_hour_leaves_a_running_clock_its_minutes() {
    let mut screen = alone(Time::new("At", whole()), (9, 41, 58));
    screen.keys("select up").change(|time| *time = (9, 42, 3)).keys("left select");
    assert_eq!(*screen.state(), (10, 42, 3));
}

#[test]
fn a_held_key_stops_at_the_level_or_the_edit_that_it_opened() {
    static ITEMS: Items<u8> = &[&Submenu::new("A", &[&Submenu::new("B", &[&Heading::new("C")])])];
    show(ITEMS, 0).keys("hold:right:2000").assert_selected("B >");
    let mut screen = alone(Number::new("N", whole(), 0..=9), 0_u8);
    assert!(screen.keys("hold:select:620").ui().root().is_editing());
    assert!(screen.keys("back hold:select:700").ui().root().is_editing());
}

#[test]
fn a_held_key_stops_when_the_state_takes_its_item_away() {
    #[derive(Default)]
    struct Oven {
        celsius: u8,
        is_fan_on: bool,
    }
    // The first step disables the row and ends the edit. A repeat would go up to the door.
    static ITEMS: Items<Oven> = &[
        &Heading::new("Oven"),
        &Action::new("Door", |_| {}),
        &Number::new("Heat", field!(Oven.celsius), 0..=99).live().enabled_if(|o| o.celsius == 0),
        &Toggle::new("Fan", field!(Oven.is_fan_on)),
    ];
    let mut screen = show(ITEMS, Oven::default());
    screen.keys("down select hold:up:2000").assert_selected("Heat 1");
    assert_eq!(screen.state().celsius, 1);
}

#[test]
fn a_held_key_stops_when_the_state_moves_the_selection() {
    type Pair = (u8, u8);
    static ITEMS: Items<Pair> = &[
        &Number::new("A", field!(Pair.0), 0..=9).visible_if(|&(a, _)| a == 0),
        &Number::new("B", field!(Pair.1), 0..=9),
    ];
    let mut screen = Simulator::new(Ui::new(Menu::new(ITEMS).adjust_sideways()), (0, 0));
    assert_eq!(screen.keys("hold:right:2000").state(), &(1, 0));
    assert_eq!(screen.keys("hold:right:2000").state(), &(1, 9));
}

#[test]
fn a_live_edit_calls_its_setter_only_for_a_change() {
    let counted = Field::new(
        |&(value, _)| value,
        |state: &mut (u8, u8), value| *state = (value, state.1 + 1),
    );
    let mut screen = alone(Number::new("Fan", counted, 0..=9).live(), (8, 0));
    assert_eq!(screen.keys("select up up up select").state(), &(9, 1));
}

#[test]
fn a_step_back_reaches_a_setter_that_has_not_taken_effect_yet() {
    let requested =
        Field::new(|&(applied, _)| applied, |state: &mut (u8, u8), value| state.1 = value);
    let mut screen = alone(Number::new("Fan", requested, 0..=9).live(), (9, 9));
    assert_eq!(screen.keys("select down").state(), &(9, 8));
    assert_eq!(screen.keys("up").state(), &(9, 9));
}

#[test]
fn steps_go_on_from_where_a_setter_that_overshoots_has_gone() {
    // It takes every value on to the next multiple of 5, in the way that the value went.
    let coarse = Field::new(
        |&value| value,
        |held: &mut u8, value: u8| {
            *held = if value > *held { value.next_multiple_of(5) } else { value / 5 * 5 };
        },
    );
    let mut screen = alone(Number::new("Fan", coarse, 0..=50).live(), 20);
    assert_eq!(*screen.keys("select up up").state(), 30);
    assert_eq!(*screen.keys("down down down").state(), 15);
    assert_eq!((*screen.keys("up select").state(), commits(&mut screen)), (20, 0));
}

#[test]
fn back_keeps_a_change_by_the_application_that_is_too_small_to_show() {
    let minutes = Number::new("Left", whole(), 0..=6_000_u16).shown_as(|_, s| s / 60).live();
    let mut screen = alone(minutes, 659);
    assert_eq!(*screen.keys("select").change(|seconds| *seconds = 601).keys("back").state(), 601);
    assert_eq!(commits(&mut screen), 0);
    screen.keys("select up up").change(|seconds| *seconds += 7);
    assert_eq!((*screen.keys("back").state(), commits(&mut screen)), (727, 1));
}
