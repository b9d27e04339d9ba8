//! Left and Right that change a value, and digits that select a row.

use monopage::Phase;

use crate::*;

#[derive(Debug, Default, PartialEq)]
struct Radio {
    volume: u8,
    is_on: bool,
    band: u8,
    tone: u8,
    frequency: u16,
}

static ITEMS: Items<Radio> = &[
    &Number::new("Volume", field!(Radio.volume), 0..=2),
    &Toggle::new("Beep", field!(Radio.is_on)),
    &Choice::new("Band", field!(Radio.band), &[(0, "2 m"), (1, "70 cm")]),
    &Picker::new("Tone", field!(Radio.tone), |_| 2, |_, tone, out| out.number(tone, 0)),
    &Number::new("Frequency", field!(Radio.frequency), 0..=999).by_digit(),
];

#[test]
fn left_and_right_change_a_value_and_commit_each_change() {
    let mut screen = Simulator::new(Ui::new(Menu::new(ITEMS).adjust_sideways()), Radio::default());
    screen.keys("right right right left down left right right down right down right right");
    assert_eq!(*screen.state(), Radio { volume: 1, is_on: true, band: 1, tone: 1, frequency: 0 });
    assert_eq!(screen.assert_fresh().take_events(), [Event::Committed; 6]);
    assert_eq!(screen.keys("down left").take_events(), [Event::Unhandled(Key::Left)]);
}

#[test]
fn right_only_turns_a_flag_on_and_left_only_off() {
    let mut screen = Simulator::new(Ui::new(Menu::new(ITEMS).adjust_sideways()), Radio::default());
    screen.keys("down");
    let flags =
        ["left", "right", "right", "left", "left"].map(|key| screen.keys(key).state().is_on);
    assert_eq!(flags, [false, true, true, false, false]);
}

#[test]
fn digits_select_a_row_by_its_number() {
    let mut screen = Simulator::new(Ui::new(Menu::new(numbered(30)).numbered()), ());
    screen.keys("2").assert_selected("2 Row 1").keys("5").assert_selected("25 Row 24");
    screen.keys("1").assert_selected("1 Row 0").keys("wait:1001 2").assert_selected("2 Row 1");
    screen
        .keys("down 1 0")
        .assert_selected("10 Row 9")
        .keys("wait:2000 0 7")
        .assert_selected("7 Row 6");
    screen.keys("wait:2000 3 0").assert_selected("30 Row 29");
    screen.keys("wait:2000 3 1").assert_selected("1 Row 0");
}

#[test]
fn a_hidden_row_keeps_its_number_and_digits_still_type_in_an_edit() {
    static GAPS: Items<u8> = &[
        &Action::new("Hidden", |_| {}).visible_if(|_| false),
        &Action::new("Run", |_| {}),
        &Number::new("Level", whole(), 0..=9),
    ];
    let mut screen = Simulator::new(Ui::new(Menu::new(GAPS).numbered()), 0);
    screen.keys("3 1").assert_selected("3 Level 0").keys("select 2 select");
    screen.assert_text(&["2 Run", "3 Level 2"]);
}

#[test]
fn any_other_key_ends_a_row_s_number() {
    let inside = numbered::<()>(20);
    let menu = Menu::new(vec![leak(Submenu::new("More", inside))].leak()).numbered();
    let mut screen = Simulator::new(Ui::new(menu), ());
    screen.keys("1 right 2").assert_selected("2 Row 1");
    screen.keys("wait:2000 1 f1 3").assert_selected("3 Row 2");
}

/// A value, and the most that its setter takes. That also rounds down to a multiple of 5.
type Rounded = (u8, u8);
const ROUNDED: Field<Rounded, u8> = Field::new(|s| s.0, |s, value| s.0 = (value / 5 * 5).min(s.1));

fn sideways<S>(item: &'static dyn Item<S>, state: S) -> Screen<S> {
    Simulator::new(Ui::new(Menu::new(vec![item].leak()).adjust_sideways()), state)
}

#[test]
fn steps_that_a_setter_swallows_add_up_to_one_commit() {
    let options: Vec<_> = (0..20).map(|value| (value, "x")).collect();
    let options = &*options.leak();
    for item in [
        leak(Number::new("Gain", ROUNDED, 0..=99)),
        leak(Number::new("Gain", ROUNDED, 0..=99).live()),
        leak(Choice::new("Gain", ROUNDED, options)),
        leak(Choice::new("Gain", ROUNDED, options).live()),
        leak(Picker::new("Gain", ROUNDED, |_| 20, |_, index, out| out.number(index, 0))),
    ] {
        let mut screen = sideways(item, (0, 99));
        assert_eq!(
            (screen.keys("right right right right").state().0, commits(&mut screen)),
            (0, 0)
        );
        assert_eq!((screen.keys("right wait:5000").state().0, commits(&mut screen)), (5, 1));
        assert_eq!(screen.keys(&"right wait:3000 ".repeat(5)).state().0, 10);
        assert_eq!(screen.keys("left").state().0, 5);
    }
}

#[test]
fn steps_against_a_limit_do_not_leap_on_once_it_has_gone() {
    const LIMITED: Field<Rounded, u8> = Field::new(|s| s.0, |s, value| s.0 = value.min(s.1));
    let mut screen = sideways(leak(Number::new("Gain", LIMITED, 0..=99)), (10, 10));
    screen.keys(&"right ".repeat(8)).change(|s| s.1 = 99);
    assert_eq!(screen.keys("right").state().0, 11);
}

#[test]
fn a_step_that_takes_effect_only_later_is_still_reported() {
    const REQUESTED: Field<(u8, u8), u8> = Field::new(|s| s.0, |s, value| s.1 = value);
    let mut screen = sideways(leak(Number::new("Gain", REQUESTED, 0..=99)), (10, 10));
    assert_eq!((screen.keys("right wait:1000").state().1, commits(&mut screen)), (11, 1));
    assert_eq!(screen.ui().wake_in(), None);
}

#[test]
fn a_held_key_that_has_turned_a_page_does_not_change_the_value_there() {
    let menu = Menu::new(ITEMS).face(|_, _| &faces::PAGES).adjust_sideways().back_row();
    let mut screen = Simulator::new(Ui::new(menu), Radio::default());
    assert_eq!(*screen.keys("up hold:right:1000").state(), Radio::default());
}

#[test]
fn a_step_that_takes_effect_only_later_is_reported_when_the_next_one_wraps_around() {
    const REQUESTED: Field<(u8, u8), u8> = Field::new(|s| s.0, |s, value| s.1 = value);
    let mut screen =
        sideways(leak(Choice::new("Band", REQUESTED, &[(0, "AM"), (1, "FM")])), (0, 0));
    assert_eq!((screen.keys("right right wait:2000").state().1, commits(&mut screen)), (1, 1));
    assert_eq!(commits(screen.keys("right wait:2000")), 1);
    screen.change(|s| s.1 = 0);
    assert_eq!((screen.keys("right wait:2000").state().1, commits(&mut screen)), (1, 1));
}

#[test]
fn a_held_key_does_not_act_on_a_row_that_the_application_selects() {
    let mut screen = Simulator::new(Ui::new(Menu::new(ITEMS).adjust_sideways()), Radio::default());
    screen.send(Key::Right, Phase::Pressed).steer(|menu| menu.select(0));
    screen.send(Key::Right, Phase::Repeated).steer(|menu| menu.select(1));
    screen.send(Key::Right, Phase::Repeated);
    assert_eq!(*screen.state(), Radio { volume: 2, ..Radio::default() });
}

#[test]
fn left_that_is_held_until_its_row_is_disabled_does_not_leave_the_level() {
    static INSIDE: Items<u8> = &[&Number::new("Fan", whole(), 0..=9).enabled_if(|&fan| fan > 0)];
    let mut screen = sideways(leak(Submenu::new("Cooling", INSIDE)), 3);
    screen.keys("select hold:left:2000").assert_selected("Fan 0");
    screen.keys("left").assert_selected("Cooling >");
}
