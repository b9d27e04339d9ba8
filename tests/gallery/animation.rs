//! The widgets that move by themselves: the scrolling label and the animated icon.

use monopage::bitmap;
use monopage::prelude::*;
use monopage::simulator::explore;
use monopage::widgets::{AnimatedIcon, Animation};

use crate::{show, themed};

fn ticker() -> impl Widget<String> {
    Label::bound(|text: &String| text).scrolling()
}

#[test]
fn a_label_that_fits_stands_still_and_asks_for_no_updates() {
    let mut screen = show(60, 10, ticker(), "Ten digits".into());
    screen.wait(5_000).assert_text(&["Ten digits"]);
    assert_eq!(screen.ui().wake_in(), None);
}

#[test]
fn a_long_label_rests_scrolls_to_its_end_and_starts_again() {
    let mut screen = show(60, 10, ticker(), "abcdefghijklmn".into());
    screen.wait(1_000).assert_text(&["abcdefghij"]);
    screen.wait(1_000).assert_text(&["efghijklmn"]);
    screen.wait(600).assert_text(&["abcdefghij"]);
}

#[test]
fn a_new_text_starts_from_its_beginning_but_a_new_number_does_not() {
    let mut screen = show(60, 10, ticker(), "Pressure 9 hPa".into());
    screen.wait(1_600).change(|text| *text = "Pressure 8 hPa".into()).assert_text(&["sure 8 hPa"]);
    screen.change(|text| *text = "Humidity 80 pc".into()).assert_text(&["Humidity 8"]);
}

#[test]
fn with_motion_a_label_scrolls_by_single_pixels() {
    static MOVING: Theme = Theme::DEFAULT.with_motion(160);
    let mut screen = themed(3, 10, |_| &MOVING, ticker(), "_|".into());
    screen.wait(1_024).assert_region(0, 8, &["###"]).wait(64).assert_region(0, 8, &["##."]);
    assert_eq!(screen.ui().wake_in(), Some(32));
}

#[test]
fn a_scrolling_label_leaves_its_neighbours_their_room_and_is_no_fault() {
    let screen = || show(60, 10, Row::new((ticker(), Label::new("12 V"))), "abcdefghijklmn".into());
    screen().assert_text(&["abcdef12 V"]);
    assert_eq!(explore(1, screen), []);
}

#[test]
fn an_icon_follows_the_clock_while_it_plays_and_then_rests() {
    static WALK: Animation =
        Animation::new(&[bitmap!["#.."], bitmap![".#."], bitmap!["..#"]], &[100, 50]);
    let mut screen = show(3, 1, AnimatedIcon::new(&WALK).playing_if(|&on: &bool| on), false);
    screen.wait(130).assert_picture(&["#.."]).change(|on| *on = true);
    assert_eq!(screen.ui().wake_in(), Some(100));
    screen.wait(100).assert_picture(&[".#."]).wait(2_050).assert_picture(&["..#"]);
    screen.change(|on| *on = false).assert_picture(&["#.."]);
    assert_eq!(screen.ui().wake_in(), None);
}
