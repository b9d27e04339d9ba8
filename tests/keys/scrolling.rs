//! Rows and columns that are longer than their room.

use crate::*;

const NAMES: [&str; 10] = ["b0", "b1", "b2", "b3", "b4", "b5", "b6", "b7", "b8", "b9"];

fn boxes() -> Column<[Checkbox<App>; 10]> {
    Column::new(NAMES.map(|name| Checkbox::new(name, field!(App.flag))))
}

#[test]
fn a_column_scrolls_as_little_as_shows_the_focus() {
    let mut screen = show_on(64, 30, boxes());
    screen.keys("down down").assert_text(&NAMES[..3]);
    screen.keys("down down down down down").assert_selected("b7").assert_text(&NAMES[5..8]);
    screen.keys("up up").assert_text(&NAMES[5..8]).keys("up").assert_text(&NAMES[4..7]);
    screen.keys("hold:down:2000").assert_text(&NAMES[7..]).assert_fresh();
}

#[test]
fn a_row_scrolls_too() {
    let mut screen =
        show_on(42, 14, Row::new(NAMES.map(|name| Button::new(name, |_: &mut App| {}))));
    screen.keys("right right right").assert_selected("b3").assert_text(&["b2 b3"]).assert_fresh();
}

#[test]
fn a_heading_comes_back_with_the_first_control() {
    let column = Column::new((Label::new("Title"), Rule, check("a"), check("b"), check("c")));
    let mut screen = show_on(64, 31, column);
    let before = screen.picture();
    assert_eq!(screen.keys("down down").assert_hides("Title").keys("up up").picture(), before);
}

#[test]
fn what_scrolls_by_itself_leaves_the_title_above_it_in_place() {
    let mut screen = show_on(64, 30, Column::new((Label::new("Title"), boxes())));
    screen.keys("hold:down:2000").assert_text(&["Title", "b8", "b9"]);

    let radio = RadioGroup::new(field!(App.screen), &[(0, "x"), (1, "y"), (2, "z")]);
    let mut screen = show_on(64, 30, Column::new((Label::new("Title"), radio)));
    screen.keys("down down").assert_text(&["Title", "y", "z"]);
}

#[test]
fn nested_columns_scroll_to_a_focus_that_enters_from_either_end() {
    let mut screen =
        show_on(64, 30, Column::new((boxes(), Column::new((boxes(), button!("End"))))));
    for name in NAMES.iter().chain(&NAMES) {
        screen.assert_selected(name).assert_fresh().keys("next");
    }
    screen.assert_selected("End");
    for name in NAMES.iter().chain(&NAMES).rev() {
        screen.keys("previous").assert_selected(name);
    }
}

#[test]
fn a_growing_child_that_was_left_no_room_gets_some_with_the_focus() {
    let mut screen = show_on(128, 30, Column::new((Menu::new(LIVE), boxes())));
    screen.assert_selected("Level 300").keys("down").assert_text(&NAMES[..3]);
    screen.keys("up").assert_selected("Level 300").assert_fresh();
}

#[test]
fn it_scrolls_back_when_there_is_room_again() {
    let banner = Label::new("Banner").height(25).visible_if(|app: &App| app.hidden);
    let mut screen = show_on(64, 30, Column::new((Label::new("Title"), banner, boxes())));
    let before = screen.picture();
    screen.change(|app| app.hidden = true).assert_selected("b0").assert_hides("Title");
    assert_eq!(screen.change(|app| app.hidden = false).picture(), before);
}

#[test]
fn a_control_that_is_only_squeezed_starts_no_scrolling() {
    let column = Column::new((Label::new("Title").height(20), button!("Go")));
    show_on(64, 32, column).assert_text(&["Title", "Go"]).assert_selected("Go");
}

#[test]
fn a_dialog_below_the_end_is_scrolled_to() {
    let page = Stack::new((Label::new("Page"), Dialog::message(field!(App.message))));
    let mut screen = show(Column::new((boxes(), page)));
    let before = screen.picture();
    screen.change(|app| app.message = Some("Hot")).assert_selected("OK").assert_shows("Hot");
    assert_eq!(screen.keys("select").picture(), before);
}

fn check(name: &'static str) -> Checkbox<App> {
    Checkbox::new(name, field!(App.flag))
}

#[test]
fn a_footer_comes_in_with_the_last_control() {
    let column = Column::new((check("a"), check("b"), check("c"), Label::new("End")));
    let mut screen = show_on(64, 30, column);
    screen.keys("down down").assert_text(&["b", "c", "End"]).assert_selected("c");
    assert_eq!(screen.keys("down").take_events(), [Event::Unhandled(Key::Down)]);

    let row = Row::new((button!("A"), button!("B"), button!("C"), Label::new("End")));
    show_on(48, 14, row).keys("right right").assert_shows("C End").assert_selected("C");
}

#[test]
fn a_footer_after_the_only_control_takes_a_key_and_so_does_the_heading() {
    let column = Column::new((Label::new("Title"), check("a"), Label::new("End")));
    let mut screen = show_on(64, 20, column);
    screen.keys("down").assert_text(&["a", "End"]).assert_selected("a");
    screen.keys("up").assert_text(&["Title", "a"]).assert_selected("a").assert_fresh();
}

#[test]
fn every_text_before_between_and_after_controls_is_shown_on_the_way() {
    let [a, b, c, d, e, f, g, h, i, j] = NAMES.map(Label::new);
    let column = Column::new((a, b, c, check("x"), d, e, f, g, check("y"), h, i, j));
    let mut screen = show_on(64, 20, column);
    screen.keys("hold:up:2000");
    for key in ["down", "up"] {
        let mut seen = screen.text();
        while screen.take_events().is_empty() || seen.len() <= 2 {
            seen.extend(screen.keys(key).assert_fresh().text());
            let controls = ["x", "y"].map(|name| screen.text().iter().any(|line| line == name));
            assert!(screen.selected().is_none() || controls.contains(&true));
            assert!(seen.len() < 60, "it never comes to an end");
        }
        seen.sort();
        seen.dedup();
        assert_eq!(seen, [&NAMES[..], &["x", "y"]].concat());
    }
}

#[test]
fn a_control_that_has_scrolled_off_takes_no_key_until_it_is_back() {
    let note = Label::new("Note").visible_if(|app: &App| !app.hidden);
    let mut screen = show_on(64, 20, Column::new((check("a"), Label::new("One"), note)));
    screen.keys("down select").assert_text(&["One", "Note"]);
    assert_eq!((screen.selected(), screen.state().flag), (None, false));
    assert!(screen.keys("up select").assert_selected("a").state().flag);
    screen.keys("down").change(|app| app.hidden = true).assert_selected("a").assert_fresh();
}

#[test]
fn a_footer_below_a_list_that_scrolls_by_itself_can_be_read() {
    let mut screen = show_on(64, 30, Column::new((boxes(), Label::new("End"))));
    screen.keys("hold:down:3000").assert_shows("End").keys("up").assert_selected("b9");
}

#[test]
fn a_text_that_fits_once_it_is_scrolled_to_lets_the_layout_come_to_rest() {
    let column = Column::new((Label::new("Title").height(16), TextView::new("Level at 9")));
    let mut screen = show_on(96, 16, column);
    assert_eq!(screen.assert_shows("Level at 9").assert_fresh().ui().wake_in(), None);
}

#[test]
fn the_layout_comes_to_rest_when_two_columns_have_to_scroll_to_such_a_text() {
    let inner = Column::new((Label::new("Part").height(16), TextView::new("Level at 9")));
    let mut screen = show_on(96, 16, Column::new((Label::new("Title").height(16), inner)));
    assert_eq!(screen.assert_shows("Level at 9").assert_fresh().ui().wake_in(), None);
}

#[test]
fn a_last_control_that_is_only_squeezed_starts_no_scrolling_when_it_is_reached() {
    let column = Column::new((button!("A").height(20), button!("B")));
    show_on(64, 31, column).keys("down").assert_text(&["A", "B"]).assert_selected("B");
}

#[test]
fn a_disabled_control_that_is_only_squeezed_takes_no_key() {
    let disabled = button!("B").enabled_if(|_: &App| false);
    let mut screen = show_on(64, 31, Column::new((Label::new("Title"), check("a"), disabled)));
    assert_eq!(screen.keys("down").take_events(), [Event::Unhandled(Key::Down)]);
    screen.assert_shows("Title");
}

#[test]
fn a_gap_or_a_rule_is_nothing_to_read() {
    let rule = Rule.padding((0, 2));
    let column = Column::new((button!("A"), Spacer.height(8), button!("B"), rule, button!("C")));
    let mut screen = show_on(96, 16, column);
    screen.keys("down").assert_selected("B").keys("down").assert_selected("C");
    screen.keys("up").assert_selected("B").keys("up").assert_selected("A");

    let mut screen = show_on(64, 20, Column::new((check("a"), check("b"), Spacer.height(8))));
    assert_eq!(screen.keys("down down").take_events(), [Event::Unhandled(Key::Down)]);
    screen.assert_text(&["a", "b"]);
}

#[test]
fn texts_that_are_scrolled_out_do_not_take_turns_at_wanting_the_focus() {
    let column = Column::new((TextView::new("Level at 9").height(48), TextView::new("Level at 8")));
    assert_eq!(show_on(128, 25, column).assert_fresh().ui().wake_in(), None);
}

#[test]
fn rows_that_are_nested_four_deep_scroll_within_one_update() {
    use monopage::widgets::menu::InPlace;
    let start = || {
        let inner = Row::new((Row::new((slider(), InPlace::new(LIVE[0]).width(64))),));
        show_on(96, 16, Row::new((Row::new((Rule, inner)), InPlace::new(LIVE[0]))))
    };
    assert_eq!(start().keys("next next").picture(), start().queue("next next").picture());
}

#[test]
fn a_framed_control_whose_text_would_be_cut_is_scrolled_in() {
    let column = Column::new((button!("Go").height(22), slider().border()));
    show_on(128, 32, column).keys("down").assert_text(&["Level"]);
}
