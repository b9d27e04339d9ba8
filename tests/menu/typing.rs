//! Digit keys in an edit.

use crate::*;

fn volts() -> Number<i16, i16> {
    Number::new("Set", whole(), -500..=3_000).decimals(2).unit("V")
}

#[test]
fn digits_type_a_number() {
    let whole_number = || Number::new("N", whole(), 0..=300_u16);
    for item in [leak(whole_number()), leak(whole_number().live()), leak(whole_number().by_digit())]
    {
        let mut screen = show(vec![item].leak(), 7);
        assert_eq!(*screen.keys("select 2 0 5").assert_selected("N 205").state(), 7);
        assert_eq!((*screen.keys("select").state(), commits(&mut screen)), (205, 1));
    }
    assert_eq!(
        *alone(Number::new("F", whole(), 0.0..=9.0), 0.0).keys("select 2 . 5 select").state(),
        2.5
    );
}

#[test]
fn the_point_the_sign_and_left_do_what_they_say() {
    let typed = |keys| *alone(volts(), 1).keys("select").keys(keys).keys("select").state();
    let cases = ["1 2", "1 . 5", "- . 0 5 9", "1 9 left 2 . . 5", "1 2 up"];
    assert_eq!(cases.map(typed), [1_200, 150, -5, 1_250, 1_201]);
}

#[test]
fn an_entry_out_of_range_is_never_stored() {
    let (max, min) = ("Set Max 30.00 V", "Set Min -5.00 V");
    for (keys, shown) in [("3 1", max), ("- 6", min), ("-", "Set 1.00 V"), (&"9 ".repeat(30), max)]
    {
        for item in [volts(), volts().live()] {
            let mut screen = alone(item, 100);
            screen.keys("select").keys(keys).keys("select").assert_selected(shown);
            assert!(screen.ui().root().is_editing(), "{keys}");
            assert_eq!((*screen.keys("select").state(), commits(&mut screen)), (100, 0));
        }
    }
    assert_eq!(
        *alone(Number::new("N", whole(), 0..=99_u8), 1).keys("select - 5 select select").state(),
        1
    );
}

#[test]
fn back_drops_an_entry() {
    assert_eq!(*alone(volts().live(), 100).keys("select up 5 back").state(), 100);
}

#[test]
fn a_number_by_digit_puts_its_own_point_in() {
    let frequency = Number::new("F", whole(), 136_000..=470_000).decimals(3).by_digit();
    let mut screen = alone(frequency, 433_500);
    assert_eq!(
        *screen.keys("select 1 4 5 5").assert_selected("F 145.5").keys("select").state(),
        145_500
    );
}

#[test]
fn digits_type_a_time_a_date_and_an_address() {
    assert_eq!(
        *alone(Time::new("At", whole()), (1, 2, 3)).keys("select 1 8 0 5 select").state(),
        (18, 5, 3)
    );
    let mut screen = alone(Date::new("On", whole()), (2026, 1, 1));
    assert_eq!(*screen.keys("select 2 0 2 8 2 . 2 9 select").state(), (2028, 2, 29));
    let mut screen = alone(Ipv4::new("IP", whole()), [0; 4]);
    assert_eq!(*screen.keys("select 1 9 2 . 1 6 8 4 . 1 0 select").state(), [192, 168, 4, 10]);
}

#[test]
fn an_impossible_part_is_refused_and_can_be_typed_again() {
    let mut screen = alone(Date::new("On", whole()), (2026, 1, 1));
    screen.keys("select 2 0 2 7 0 2 2 9 select select").assert_selected("On 2027-02-29");
    assert_eq!(*screen.state(), (2026, 1, 1));
    assert_eq!(*screen.keys("2 8 select").state(), (2027, 2, 28));
    assert_eq!(
        *alone(Ipv4::new("IP", whole()), [1; 4]).keys("select 2 5 6 select back").state(),
        [1; 4]
    );
}

#[test]
fn a_typed_pin_is_hidden_and_waits_for_select() {
    let locked = || alone(Submenu::new("Service", numbered(1)).pin(3, |_| 19), ());
    locked()
        .keys("select 0 1 9")
        .assert_selected("Service ***")
        .keys("select")
        .assert_text(&["Row 0"]);
    for wrong in ["0 1 8", "0 0 1 9", &"1 ".repeat(40)] {
        locked().keys("select").keys(wrong).keys("select").assert_selected("Service Wrong PIN");
    }
}

#[test]
fn digits_answer_no_question_and_are_unhandled_outside_an_edit() {
    let mut screen = alone(Action::new("Wipe", |runs: &mut u8| *runs += 1).confirm(), 0);
    assert_eq!(screen.keys("1").take_events(), [Event::Unhandled(Key::Digit(1))]);
    assert_eq!(*screen.keys("select 1 select").state(), 0);
}

#[test]
fn an_entry_stops_growing_once_it_is_out_of_range() {
    alone(volts(), 0)
        .keys("select 3 5 5 5 5")
        .assert_selected("Set 35 V")
        .keys("left select")
        .assert_selected("Set 3.00 V");
}

#[test]
fn a_narrowed_range_does_not_move_the_point() {
    let level =
        Number::new("A", whole(), 0..=20_000).decimals(3).range_from(|_| 0..=8_000).by_digit();
    alone(level, 1).keys("select 1 5 select").assert_selected("A Max 8.000");
}

#[test]
fn a_typed_pin_can_be_corrected_and_typed_again() {
    let mut screen = alone(Submenu::new("Service", numbered(1)).pin(2, |_| 19), ());
    screen.keys("select 1 2 3 4").assert_selected("Service **").keys("select 1 8 left 9 select");
    screen.assert_text(&["Row 0"]);
}
