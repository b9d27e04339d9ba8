//! Each option of a number.

use crate::*;

#[derive(Default)]
struct Iron {
    celsius: u16,
    hottest: u16,
    step: u16,
    fahrenheit: bool,
}

fn tip() -> Number<Iron, u16> {
    Number::new("Tip", field!(Iron.celsius), 0..=450)
}

fn iron() -> Iron {
    Iron { celsius: 200, hottest: 220, step: 10, fahrenheit: false }
}

fn in_chosen_unit(iron: &Iron, celsius: u16) -> u16 {
    if iron.fahrenheit { celsius * 9 / 5 + 32 } else { celsius }
}

/// The value after each key of an edit.
fn steps<S: 'static>(item: impl Item<S> + 'static, state: S, keys: &str) -> Vec<String> {
    let mut screen = alone(item, state);
    screen.keys("select");
    let value = |row: String| row.split_once(' ').unwrap().1.to_owned();
    keys.split(' ').map(|key| value(screen.keys(key).assert_fresh().selected().unwrap())).collect()
}

#[test]
fn range_step_unit_and_label_follow_the_state() {
    let item = tip()
        .range_from(|iron| 190..=iron.hottest)
        .step_from(|iron| iron.step)
        .unit_from(|iron| if iron.fahrenheit { "F" } else { "C" })
        .label_from(|iron, out| write!(out, "Max{}", iron.hottest));
    let mut screen = alone(item, iron());
    screen.keys("select up up up").assert_selected("Max220 220 C");
    screen.change(|iron| (iron.hottest, iron.step, iron.fahrenheit) = (9_999, 500, true));
    screen
        .keys("up")
        .assert_selected("Max9999 450 F")
        .keys("down")
        .assert_selected("Max9999 190 F");
}

#[test]
fn a_range_that_narrows_during_an_edit_holds() {
    let mut screen = alone(tip().step(10).range_from(|iron| 0..=iron.hottest), iron());
    screen.keys("select up up").change(|iron| iron.hottest = 205).keys("select");
    assert_eq!(screen.state().celsius, 205);
}

#[test]
fn a_conversion_leaves_the_stored_value_exact() {
    let duty =
        || Number::new("Duty", whole(), 0..=255_u8).shown_as(|_, duty| u16::from(duty) * 100 / 255);
    for stored in [128, 129] {
        let mut screen = alone(duty().live(), stored);
        screen.keys(&"select up back select up down select ".repeat(3)).assert_selected("Duty 50");
        assert_eq!((*screen.state(), commits(&mut screen)), (stored, 0));
    }
    assert_eq!(steps(duty(), 252, "up up up down"), ["99", "100", "100", "99"]);
    assert_eq!(*alone(duty(), 9).keys("select").turn(-9).keys("select").state(), 0);
}

#[test]
fn a_conversion_shows_only_values_that_can_be_stored() {
    let state = || Iron { fahrenheit: true, ..iron() };
    let item = || tip().shown_as(in_chosen_unit).named(0, "Off");
    assert_eq!(steps(item(), state(), "up up up down down"), ["393", "395", "397", "395", "393"]);
    let mut screen = alone(item(), state());
    assert_eq!(screen.keys("select 2 1 2 select").state().celsius, 100);
    screen.keys("select 3 3 select select down").assert_selected("Tip Off");
    screen.keys("back").change(|iron| iron.fahrenheit = false).assert_selected("Tip 1");
}

#[test]
fn values_can_be_named_and_formatted() {
    let sleep = Number::new("Sleep", whole(), 0..=180_u8)
        .step(90)
        .named(0, "Off")
        .format(|_, seconds, out| write!(out, "{}:{:02}", seconds / 60, seconds % 60))
        .named(180, "Never");
    assert_eq!(steps(sleep, 0, "down up up 4"), ["Off", "1:30", "Never", "4"]);
    alone(Number::new("Fan", whole(), 0..=99).unit("%").tight_unit(), 7).assert_selected("Fan 7%");
}

#[test]
fn steps_wrap_snap_and_go_by_one_two_five() {
    let angle = || Number::new("N", whole(), 0..=359).step(10);
    assert_eq!(steps(angle().wrap_around(), 350, "up down"), ["0", "359"]);
    assert_eq!(steps(angle().snap(), 23, "up down down"), ["30", "20", "10"]);
    assert_eq!(steps(angle().one_two_five(), 70, "up up up down"), ["100", "200", "359", "200"]);
}

#[test]
fn a_jog_of_30_detents_is_30_steps() {
    let axis = || Number::new("X", whole(), 0..=9_999).live();
    assert_eq!(*alone(axis().without_acceleration(), 0).keys("select").turn(30).state(), 30);
    assert!(*alone(axis(), 0).keys("select").turn(30).state() > 100);
}

fn frequency() -> Number<u64, u64> {
    Number::new("F", whole(), 1..=60_000_000_000_000).decimals(6).unit("Hz")
}

#[test]
fn prefixes_round_nothing() {
    let cases = [(1, "1 µHz"), (20_000, "20 mHz"), (1_501_000_000, "1.501 kHz"), (0, "0 Hz")];
    for (microhertz, text) in cases {
        alone(frequency().si(), microhertz).assert_selected(&format!("F {text}"));
    }
    alone(Number::new("V", whole(), -9..=9).decimals(3).si(), -1_050).assert_selected("V -1.05");
}

#[test]
fn one_field_goes_from_a_microhertz_to_60_megahertz() {
    let mut screen = alone(frequency().by_digit(), 1);
    screen.keys("select up").assert_selected("F 10000000.000001 Hz").turn(9).keys("left select");
    assert_eq!(*screen.state(), 60_000_000_000_000);
    assert_eq!(*screen.keys("select . 0 0 0 0 0 1 select").state(), 1);
    let mut screen = alone(frequency().step(1_000_000), 1);
    assert_eq!(*screen.keys("select").turn(140).keys("select").state(), 60_000_000_000_000);
}

#[test]
fn the_widest_ranges_do_not_overflow() {
    let all = || Number::new("N", whole(), i64::MIN..=i64::MAX).step(i64::MIN);
    assert_eq!(*alone(all(), 5).keys("select up up select").state(), i64::MAX);
    assert_eq!(*alone(all().snap().live(), 5).keys("select").turn(-40).state(), i64::MIN);
    assert_eq!(
        *alone(all().by_digit(), 0).keys("select left").turn(12).keys("select").state(),
        i64::MAX
    );
    let mut screen = alone(Number::new("N", whole(), 0..=u64::MAX).live(), u64::MAX);
    assert_eq!(*screen.keys("select down back").state(), u64::MAX);
    alone(Value::new("N", |n: &u64| *n), 1 << 32).change(|n| *n = 0).assert_selected("N 0");
}

#[test]
fn an_edit_by_digit_can_start_on_any_digit() {
    assert_eq!(steps(frequency().by_digit().start_at(6), 0, "up"), ["00000001.000000 Hz"]);
    assert_eq!(steps(frequency().by_digit().start_at(99), 0, "up"), ["10000000.000000 Hz"]);
}
