//! Left and Right that change a value, and digits that select a row.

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
