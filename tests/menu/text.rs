//! Text entry, and labels too long for their row.

use heapless::String;

use crate::*;

fn entry<const N: usize>(text: &str, alphabet: &'static str) -> Screen<String<N>> {
    alone(TextEntry::new("Name", whole()).alphabet(alphabet), text.try_into().unwrap())
}

#[test]
fn the_wheel_replaces_and_appends() {
    let mut screen = entry::<8>("AB", "ABC");
    screen.keys("select next select select").assert_selected("Name BBOK");
    screen.keys("next next next select");
    assert_eq!(screen.state(), "AB");
    screen.keys("select").assert_selected("Name BBC");
    assert_eq!(commits(&mut screen), 1);
}

#[test]
fn del_removes_under_the_cursor_or_before_the_end() {
    assert_eq!(entry::<8>("ABC", "ABC").keys("select down down select up select").state(), "BC");
    let mut screen = entry::<8>("ABC", "ABC");
    screen.keys("select right right right down select select select select up select");
    assert_eq!(screen.state(), "");
}

#[test]
fn back_and_an_unchanged_text_commit_nothing() {
    let mut screen = entry::<8>("A?", "ABC");
    screen.keys("select up right back select select select select").assert_selected("Name A?");
    assert_eq!(screen.take_events(), []);
}

#[test]
fn a_character_that_does_not_fit_is_left_out_whole() {
    let mut screen = entry::<3>("", "äö");
    assert_eq!(screen.keys("select up select up up select select").state(), "ä");
}

#[test]
fn the_end_of_a_long_text_can_be_seen_and_edited() {
    let mut screen = entry::<32>("abcdefghijklmnopqrstuvwxyz012345", "56");
    screen.assert_selected("Name abcdefgh..").keys("select").keys(&"right ".repeat(31));
    screen.keys("up").assert_selected("Name yz012346").keys("select select");
    assert!(screen.state().ends_with("346"));
}

#[test]
fn a_unit_is_as_wide_as_its_characters() {
    let label_ends = |unit| {
        let item = Value::new("ABCDEFGHIJKLMNOPQRSTUVWXYZ", |_: &()| 25).unit(unit);
        alone(item, ()).text()[0].find(' ')
    };
    assert_eq!(label_ends("°C"), label_ends("oC"));
}

const LONG: &str = "The quick brown fox jumps over a lazy do";

/// The texts of the selected row, step by step, until it is back at its start.
fn scrolling<S>(screen: &mut Screen<S>) -> Vec<std::string::String> {
    let mut seen = vec![screen.selected().unwrap()];
    while seen.len() < 2 || seen.last() != seen.first() {
        assert!(seen.len() < 100, "it never comes round: {seen:#?}");
        let due = screen.ui().wake_in().expect("a marquee asks for time");
        seen.push(screen.wait(due).assert_fresh().selected().unwrap());
    }
    seen
}

#[test]
fn a_long_label_scrolls_to_its_end_and_never_touches_the_value() {
    let seen = scrolling(&mut alone(Number::new(LONG, whole(), 0..=999), 123));
    assert!(seen.iter().all(|text| text.ends_with(" 123")), "{seen:#?}");
    assert!(seen[seen.len() - 2].ends_with("lazy do 123"), "{seen:#?}");
}

#[test]
fn a_run_time_label_longer_than_the_row_s_buffer_scrolls_to_its_end() {
    let list = List::new("Files", |_: &()| 1, |_, _, out| out.push_str(LONG));
    let seen = scrolling(alone(list.values(|_, _, out| out.push_str("12 kB")), ()).keys("select"));
    assert!(seen[seen.len() - 2].ends_with("lazy do 12 kB"), "{seen:#?}");
}

#[test]
fn a_label_resting_at_its_end_is_not_moved_by_a_value_that_grows() {
    let mut screen = alone(Value::new("The quick brown fox!", |n: &u16| *n), 1);
    screen.wait(1_000).assert_selected("he quick brown fox! 1");
    screen.wait(500).change(|n| *n = 1_000).assert_fresh().wait(500).assert_shows("The quick");
}

#[test]
fn a_label_stands_still_unless_it_is_selected_and_not_being_edited() {
    static ITEMS: Items<u8> = &[&Number::new(LONG, whole(), 0..=9), &Action::new("Short", |_| {})];
    for key in ["select", "down"] {
        let mut screen = show(ITEMS, 0);
        screen.wait(2_000).assert_hides("The").keys(key).assert_shows("The quick");
        assert_eq!(screen.ui().wake_in(), None);
        screen.wait(5_000).assert_dirty(&[]);
    }
}

#[test]
fn a_long_value_leaves_its_label_room_and_scrolls_to_its_end() {
    for value in ["abcdefghijklmnopqrstuvwxyz", "abcdefghijklmnopqrsz", "1°°°°°°°°°°°°z"]
    {
        let item = Value::format("SSID", |text: &&str, out| out.push_str(text));
        let seen = scrolling(&mut alone(item, value));
        assert!(seen.iter().all(|text| text.starts_with("SSID ")), "{seen:#?}");
        assert!(seen[seen.len() - 2].ends_with('z'), "{seen:#?}");
    }
}

#[test]
fn a_long_label_and_a_long_value_that_are_both_written_take_turns() {
    let list = List::new("Files", |_: &()| 1, |_, _, out| out.push_str(LONG));
    let list = list.values(|_, _, out| out.push_str("abcdefghijklmnopqrstuvwxyz01 kB"));
    let mut screen = alone(list, ());
    let (label, value) = (scrolling(screen.keys("select")), scrolling(&mut screen));
    assert!(label.iter().any(|text| text.contains("lazy do")), "{label:#?}");
    assert!(value.iter().any(|text| text.starts_with("The") && text.ends_with("kB")), "{value:#?}");
}
