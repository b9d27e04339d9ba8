//! What is marked is what acts.

use crate::*;

#[test]
fn a_dialog_takes_the_focus_from_anywhere_and_gives_it_back() {
    let page = Stack::new((Label::new("Page"), Dialog::message(field!(App.message))));
    let mut screen = show(Column::new((button!("A"), button!("B"), page, button!("C"))));
    screen.keys("down").change(|app| app.message = Some("Hot")).assert_selected("OK");
    screen.assert_shows("Hot").keys("up down down select").assert_selected("B").assert_fresh();
    assert_eq!((screen.state().message, screen.state().ran.len()), (None, 0));
}

#[test]
fn of_two_dialogs_only_the_upper_is_marked_and_answers() {
    let question = Dialog::confirm(field!(App.question), |app| app.ran.push("yes"));
    let mut screen = show(Row::new((
        Stack::new((Spacer, question)).grow_x(1),
        Stack::new((Dialog::message(field!(App.message)), button!("Over"))).grow_x(1),
    )));
    screen.change(|app| app.question = Some("Sure?")).keys("right").assert_selected("Yes");
    screen.change(|app| app.message = Some("Hot")).assert_selected("OK").assert_fresh();
    screen.keys("select").assert_selected("No").keys("select").assert_selected("Over");
    assert_eq!(screen.state().ran, [""; 0]);
}

#[test]
fn a_modal_layer_keeps_keys_from_shortcuts_elsewhere_but_has_its_own() {
    let popup = button!("Inside")
        .modal()
        .on_key(Key::Select, |app: &mut App| app.ran.push("never"))
        .on_key(Key::Back, |app: &mut App| app.flag = false)
        .visible_if(|app: &App| app.flag);
    let keys = SoftKeys::new([SoftKey::new("Run", |app: &mut App| app.ran.push("soft"))]);
    let root = Column::new((button!("A"), Stack::new((Spacer, popup)), keys));
    let mut screen = show(root.on_key(Key::Up, |app: &mut App| app.ran.push("outer")));
    screen.change(|app| app.flag = true).keys("f1 up select back").assert_selected("A");
    assert_eq!(screen.keys("f1 up").state().ran, ["Inside", "soft", "outer"]);
}

#[test]
fn a_key_that_a_modal_root_swallowed_has_no_say_over_the_next() {
    let root = button!("A").modal().on_key(Key::Select, |app: &mut App| app.ran.push("never"));
    assert_eq!(show(root).keys("up select").state().ran, ["A"]);
}

#[test]
fn a_neighbour_takes_over_from_a_control_that_goes() {
    let c = button!("C").visible_if(|app: &App| !app.hidden);
    let d = button!("D").visible_if(|app: &App| !app.flag);
    let mut screen = show(Column::new((button!("A"), button!("B"), c, d)));
    screen.keys("down down").change(|app| app.hidden = true).assert_selected("D");
    screen.change(|app| app.flag = true).assert_selected("B").assert_fresh();
}

#[test]
fn a_question_is_back_on_no_after_its_screen_was_left() {
    let question = Dialog::confirm(field!(App.question), |_| {});
    let mut screen = show(screens((Stack::new((Spacer, question)), Spacer)));
    screen.change(|app| app.question = Some("Sure?")).keys("right").assert_selected("Yes");
    screen.change(|app| (app.screen, app.question) = (1, None));
    screen.change(|app| (app.screen, app.question) = (0, Some("Sure?"))).assert_selected("No");
}

#[test]
fn a_disabled_control_is_struck_through_and_passed_over() {
    let b = button!("B").enabled_if(|app: &App| !app.flag);
    let mut screen = show(Column::new((button!("A"), b, button!("C"))));
    let is_struck = |picture: monopage::simulator::Picture| (1..14).all(|x| picture.is_lit(x, 20));
    assert!(!is_struck(screen.picture()));
    screen.keys("down").change(|app| app.flag = true).assert_selected("C").assert_fresh();
    assert!(is_struck(screen.assert_shows("B").picture()));
    screen.keys("up").assert_selected("A").change(|app| app.flag = false);
    assert_eq!(screen.keys("down select").assert_fresh().state().ran, ["B"]);
}

#[test]
fn disabling_ends_an_edit_and_silences_shortcuts() {
    let keys = SoftKeys::new([SoftKey::new("Run", |app: &mut App| app.ran.push("soft"))]);
    let mut screen = show(Column::new((slider(), keys)).enabled_if(|app: &App| !app.flag));
    screen.keys("select up").change(|app| app.flag = true);
    assert_eq!((screen.take_events(), screen.selected()), (vec![Event::Committed], None));
    screen.keys("f1 right").change(|app| app.flag = false).keys("back");
    assert_eq!((screen.state().level, screen.state().ran.len()), (310, 0));
}

#[test]
fn a_disabled_layer_takes_the_focus_from_no_other() {
    let disabled = Label::new("Off").modal().enabled_if(|_: &App| false);
    let mut screen = show(Column::new((
        Stack::new((Spacer, Dialog::message(field!(App.message)))),
        Row::new((disabled, button!("A"))),
    )));
    screen.assert_selected("A").change(|app| app.message = Some("Hot")).assert_selected("OK");
}

#[test]
fn the_focus_enters_a_container_at_the_end_that_it_comes_from() {
    let middle = Column::new((button!("A"), button!("B"), button!("C")));
    let mut screen = show(Row::new((button!("L"), middle, button!("R"))));
    screen.keys("right down").assert_selected("B").keys("right left").assert_selected("C");
    screen.keys("left right").assert_selected("A");
}

#[test]
fn a_key_with_no_direction_leaves_the_focus_where_it_is() {
    let mut screen = show(Column::new((button!("A"), button!("B"))));
    screen.keys("down back f1 left").assert_selected("B");
    assert_eq!(screen.take_events().len(), 3);
}

#[test]
fn a_held_key_that_runs_down_a_column_goes_through_the_rows_of_a_menu() {
    static ROWS: Items<App> =
        &[&Action::new("1", |_| {}), &Action::new("2", |_| {}), &Action::new("3", |_| {})];
    let mut screen = show(Column::new((button!("A"), Menu::new(ROWS), button!("B"))));
    screen.keys("hold:down:520").assert_selected("2");
}

#[test]
fn a_modal_layer_that_comes_where_there_is_no_room_still_takes_the_keys() {
    let pages = screens((Spacer, Row::new((Label::new("Locked").modal(),))));
    let mut screen = show(Row::new((pages.width(0), button!("A"))));
    screen.assert_selected("A").change(|app| app.screen = 1).keys("select");
    assert_eq!(screen.state().ran, [""; 0]);
}
