//! Items that the state hides or disables.

use std::cell::Cell;

use crate::*;

#[derive(Default)]
struct Oven {
    hidden: Cell<bool>,
    disabled: bool,
    heat: u8,
}

const fn heat() -> Number<Oven, u8> {
    Number::new("Heat", field!(Oven.heat), 0..=9)
}

fn between(item: impl Item<Oven> + 'static) -> Screen<Oven> {
    let item = monopage::widgets::menu::Decorated::new(item)
        .visible_if(|oven: &Oven| !oven.hidden.get())
        .enabled_if(|oven| !oven.disabled);
    let rows = numbered(2);
    show(vec![rows[0], leak(item), rows[1]].leak(), Oven::default())
}

fn hide(oven: &mut Oven) {
    oven.hidden.set(true);
}

fn disable(oven: &mut Oven) {
    oven.disabled = true;
}

#[test]
fn hiding_the_selected_item_selects_a_neighbour() {
    let mut screen = between(heat());
    screen.keys("down").change(hide).assert_text(&["Row 0", "Row 1"]).assert_selected("Row 1");
    screen.change(|oven| oven.hidden.set(false)).assert_shows("Heat").assert_selected("Row 1");

    let last = leak(heat().visible_if(|oven| !oven.hidden.get()));
    let mut screen = show([numbered(1), &[last]].concat().leak(), Oven::default());
    screen.keys("down").change(hide).assert_selected("Row 0");
}

#[test]
fn the_scrollbar_is_the_same_however_a_hidden_first_item_was_passed() {
    let first = leak(heat().visible_if(|oven| !oven.hidden.get()));
    let mut screen = show([&[first], numbered(7)].concat().leak(), Oven::default());
    screen.change(hide).keys("down down down down down").assert_fresh();
}

#[test]
fn a_disabled_item_is_struck_through_and_does_nothing() {
    let mut screen = between(heat());
    screen.change(disable).assert_region(2, 14, &["#".repeat(124).as_str()]);
    screen.keys("down select").assert_selected("Heat 0").keys("up").assert_selected("Row 0");
}

#[test]
fn an_edit_that_loses_its_item_is_dropped() {
    for take_away in [hide, disable] {
        let mut screen = between(heat());
        screen.keys("down select up").change(take_away).assert_hides("Heat 1").assert_fresh();
        assert_eq!((screen.state().heat, commits(&mut screen)), (0, 0));
        screen.keys("up").assert_selected("Row 0");
    }
}

#[test]
fn a_live_edit_that_loses_its_item_counts_as_committed() {
    for take_away in [hide, disable] {
        let mut screen = between(heat().live());
        screen.keys("down select up").change(take_away).wait(100);
        assert_eq!((screen.state().heat, commits(&mut screen)), (1, 1));
    }
}

#[test]
fn a_submenu_closes_when_its_row_is_taken_away() {
    static INSIDE: Items<Oven> = &[&Submenu::new("Deep", &[&heat()])];
    for take_away in [hide, disable] {
        let mut screen = between(Submenu::new("More", INSIDE));
        screen.keys("down select select select up").change(take_away).assert_shows("Row 0");
        assert_eq!(screen.assert_fresh().state().heat, 0);
    }
}

#[test]
fn a_key_meant_for_an_item_hidden_since_the_last_update_does_nothing() {
    let mut screen = between(heat());
    screen.keys("down").state().hidden.set(true);
    assert_eq!(screen.keys("select").take_events(), []);
}

#[test]
fn an_item_that_shows_only_between_two_updates_does_not_keep_the_selection() {
    let mut screen = between(heat()).on_tick(|oven, _| hide(oven));
    screen.state().hidden.set(false);
    screen.keys("down").assert_selected("Row 1").keys("select");
    assert_eq!(commits(&mut screen), 1);
}

#[test]
fn a_key_that_went_down_on_a_disabled_row_does_not_run_it_once_it_is_enabled() {
    let fire = Action::new("Fire", |(_, shots): &mut (bool, u8)| *shots += 1);
    let mut screen = alone(fire.enabled_if(|&(is_armed, _)| is_armed), (false, 0));
    screen.send(Key::Select, monopage::Phase::Pressed).change(|state| state.0 = true);
    assert_eq!(screen.send(Key::Select, monopage::Phase::Repeated).state().1, 0);
    assert_eq!(screen.keys("select").state().1, 1);
}
