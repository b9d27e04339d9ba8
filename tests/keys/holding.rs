//! A press belongs to what it went down on.

use crate::*;

#[test]
fn a_key_that_opens_a_screen_does_not_repeat_on_it() {
    let home = Label::new("Home").on_key(Key::Right, |app: &mut App| app.screen = 1);
    let mut screen = show(screens((home, slider())));
    assert_eq!(screen.keys("hold:right:1000").assert_selected("Level").state().level, 300);
    assert_eq!(screen.keys("hold:right:600").state().level, 330);
}

#[test]
fn nor_if_the_application_opens_the_screen_or_the_presses_were_queued() {
    let root =
        screens((Label::new("Home"), Spacer.on_key(Key::Right, |app: &mut App| app.level = 0)));
    let mut screen = show(root).on_event(|app, _| app.screen = 1);
    assert_eq!(screen.queue("hold:right:1000").state().level, 300);
}

#[test]
fn the_key_that_wakes_does_not_repeat() {
    let ui = Ui::new(Menu::new(LIVE)).idle_after(5_000);
    let mut screen = Simulator::new(ui, App { level: 300, ..App::default() });
    assert_eq!(screen.keys("select wait:5000 hold:up:1000").state().level, 300);
    assert_eq!(screen.take_events(), [Event::Idle, Event::Woke]);
    assert_eq!(screen.keys("up").state().level, 301);
}

#[test]
fn a_layer_that_comes_or_goes_ends_the_repeats() {
    let popup = Label::new("Busy").modal().visible_if(|app: &App| app.flag);
    let mut screen = show(Stack::new((slider(), popup, Dialog::message(field!(App.message)))));
    for open in [|app: &mut App| app.flag = true, |app: &mut App| app.message = Some("Hot")] {
        let level = screen.send(Key::Right, Phase::Pressed).state().level;
        screen.change(open).change(|app| (app.flag, app.message) = (false, None));
        assert_eq!(screen.send(Key::Right, Phase::Repeated).state().level, level);
    }
    screen.change(|app| app.message = Some("Hot")).keys("hold:select:1000");
    assert_eq!(screen.keys("up").take_events().last(), Some(&Event::Unhandled(Key::Up)));
}

#[test]
fn a_neighbour_that_takes_over_gets_no_repeats() {
    let first = Slider::new("", field!(App.screen), 0..=9).visible_if(|app: &App| app.screen < 2);
    let mut screen = show(Column::new((first, slider())));
    assert_eq!(screen.keys("hold:right:2000").assert_selected("Level").state().level, 300);
}

#[test]
fn what_changes_beside_the_focus_leaves_a_held_key_alone() {
    let mode =
        Screens::new(|app: &App| (app.level > 310).into(), (Label::new("a"), Label::new("b")));
    let warning = Label::new("High").visible_if(|app: &App| app.level > 320);
    let mut screen = show(Column::new((warning, mode, slider())));
    assert_eq!(screen.keys("hold:right:1000").state().level, 380);
}

#[test]
fn a_key_that_moves_the_focus_goes_on_doing_only_that() {
    let row = Row::new((button!("A"), button!("B"), button!("C"), slider()));
    let mut screen = show(row);
    assert_eq!(screen.keys("hold:right:2000").assert_selected("Level").state().level, 300);
    assert_eq!(screen.keys("right").state().level, 310);

    let column = Column::new((button!("A"), button!("B"), button!("C")));
    let mut screen = show(column.on_key(Key::Down, |app: &mut App| app.ran.push("shortcut")));
    screen.keys("hold:down:2000").assert_selected("C");
    assert_eq!((screen.take_events(), screen.state().ran.len()), (vec![], 0));
    assert_eq!(screen.keys("hold:down:600").state().ran.len(), 3);
}

#[test]
fn a_held_key_opens_one_tab() {
    let tabs = Tabs::new(field!(App.screen), &[(0, "A"), (1, "B"), (2, "C")]);
    assert_eq!(show(tabs).keys("hold:right:2000").state().screen, 1);
}

#[test]
fn the_application_gets_the_repeats_of_a_key_that_no_widget_used() {
    let events = show(Spacer).keys("hold:up:600").take_events();
    assert_eq!(events, [Event::Unhandled(Key::Up); 3]);
}

#[test]
fn only_the_latest_key_repeats() {
    let mut screen = show(slider());
    screen.send(Key::Right, Phase::Pressed).send(Key::Left, Phase::Pressed);
    assert_eq!(screen.send(Key::Right, Phase::Repeated).state().level, 300);
    screen.send(Key::Right, Phase::Released);
    assert_eq!(screen.send(Key::Left, Phase::Repeated).state().level, 290);
}

const TALK: Key = Key::Function(1);

fn radio() -> Simulator<App, impl Widget<App>, LowRam> {
    let page = Column::new([slider().while_held(TALK, field!(App.flag))]);
    let page = page.visible_if(|app: &App| !app.hidden);
    show(Stack::new((screens((page, Spacer)), Dialog::message(field!(App.message)))))
}

#[test]
fn a_flag_lasts_while_its_key_is_held_whatever_becomes_of_the_screen() {
    let changes: [fn(&mut App); 4] =
        [|_| {}, |app| app.screen = 1, |app| app.hidden = true, |app| app.message = Some("Hot")];
    for change in changes {
        let mut screen = radio();
        screen.send(TALK, Phase::Pressed).keys("hold:right:600").change(change);
        assert!(screen.state().flag);
        assert!(!screen.send(TALK, Phase::Released).state().flag);
    }
}

#[test]
fn a_tap_leaves_no_flag_set_and_a_repeat_does_not_undo_a_time_limit() {
    let mut screen = radio();
    assert!(!screen.keys("f1").state().flag && !screen.queue("f1").state().flag);
    screen.send(TALK, Phase::Pressed).change(|app| app.flag = false);
    assert!(!screen.send(TALK, Phase::Repeated).state().flag);
}

#[test]
fn a_release_clears_only_what_its_press_set() {
    let mut screen = radio();
    screen.change(|app| (app.flag, app.screen) = (true, 1));
    assert!(screen.keys("hold:f1:100").state().flag);
}

#[test]
fn a_control_that_appears_under_a_held_key_gets_no_repeats() {
    let mut screen = show(slider().visible_if(|app: &App| app.flag));
    screen.send(Key::Right, Phase::Pressed).change(|app| app.flag = true);
    assert_eq!(screen.send(Key::Right, Phase::Repeated).state().level, 300);
}

#[test]
fn a_held_soft_key_stops_when_its_meaning_changes() {
    let label = |app: &App| if app.flag { "Stop" } else { "Start" };
    let keys = SoftKeys::new([
        SoftKey::bound(label, |app| app.flag = !app.flag),
        SoftKey::new("More", |app| app.level += 1),
    ]);
    let mut screen = show(keys);
    assert!(screen.keys("hold:f1:520").state().flag);
    assert_eq!(screen.keys("hold:f2:520").state().level, 302);

    let bar = |action| SoftKeys::new([SoftKey::new("Go", action)]);
    let mut screen = show(Stack::new((
        bar(|app: &mut App| app.hidden = true).visible_if(|app: &App| !app.hidden),
        bar(|app: &mut App| app.flag = true).visible_if(|app: &App| app.hidden),
    )));
    assert!(!screen.keys("hold:f1:1000").state().flag);
}
