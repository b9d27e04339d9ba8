//! Screens that start afresh, and screens that come back to where they were called from.

use monopage::all::*;

use crate::{App, button, screens, show, show_on, slider};

const ROW: &dyn Item<App> = &Value::new("Row", |app: &App| app.level);
static SERVICE: Items<App> =
    &[ROW, ROW, ROW, ROW, ROW, &Action::new("Calibrate", |app: &mut App| app.flag = true), ROW];
static MAIN: Items<App> = &[&Submenu::new("Service", SERVICE).pin(1, |_| 0), ROW, ROW, ROW, ROW];

fn calibrated() -> impl Widget<App> {
    let steps =
        Column::new((button!("Low"), Button::new("Done", |app: &mut App| app.flag = false)));
    let calibration = steps.on_key(Key::Back, |app: &mut App| app.flag = false).afresh();
    screens((Menu::new(MAIN).afresh().covered_if(|app: &App| app.flag, calibration), Spacer))
}

#[test]
fn whatever_the_user_did_a_screen_is_entered_as_it_first_was() {
    fn check(widget: impl Widget<App>) {
        let mut screen = show_on(128, 32, screens((widget.afresh(), Spacer)));
        let first = screen.picture();
        for keys in ["next next next next next next", "down right", "select select next next"] {
            screen.keys(keys).change(|app| app.screen = 1);
            screen.change(|app| *app = App { level: 300, ..App::default() }).assert_fresh();
            assert_eq!(screen.picture(), first, "{keys}");
        }
    }
    const OPTIONS: &[(u16, &str)] = &[(1, "A"), (2, "B"), (3, "C"), (4, "D"), (5, "E")];
    let text = || TextView::new("1\n2\n3\n4\n5\n6\n7");
    check(Menu::new(MAIN).back_row().help_after(9_000));
    check(RadioGroup::new(field!(App.level), OPTIONS));
    check(Row::new((text(), Menu::new(MAIN).border())));
    check(Stack::new((screens((text(), Spacer)),)));
    check(Column::new((Label::new("Top"), button!("A"), slider(), button!("B"), button!("C"))));
}

#[test]
fn a_dialog_does_not_have_a_screen_start_afresh() {
    let form = Column::new((button!("A"), button!("B"))).afresh();
    let mut screen = show(Stack::new((form, Dialog::message(field!(App.message)))));
    screen.keys("down").change(|app| app.message = Some("Hot")).keys("select").assert_selected("B");
}

#[test]
fn an_action_shows_a_screen_and_comes_back_to_its_row() {
    let mut screen = show_on(128, 32, calibrated());
    let before = screen.keys("select select").go_to("Calibrate").keys("down up").picture();
    for keys in ["down select", "down back", "back"] {
        screen.keys("select").assert_text(&["Low", "Done"]).assert_selected("Low").keys(keys);
        assert_eq!(screen.assert_fresh().picture(), before);
    }
}

#[test]
fn a_held_key_neither_runs_into_the_screen_nor_out_of_it() {
    let mut screen = show(calibrated());
    screen.keys("select select").go_to("Calibrate").keys("hold:select:900").assert_selected("Low");
    screen.keys("hold:back:900").assert_selected("Calibrate");
    assert!(screen.state().ran.is_empty());
}

#[test]
fn leaving_the_screen_for_another_locks_the_menu_under_it() {
    let mut screen = show(calibrated());
    screen.keys("select select").go_to("Calibrate").keys("select");
    screen.change(|app| app.screen = 1).change(|app| (app.screen, app.flag) = (0, false));
    screen.assert_selected("Service PIN >");
}

#[test]
fn the_focus_comes_back_from_a_screen_that_has_no_control() {
    let covered = slider().covered_if(|app: &App| app.flag, Label::new("Wait"));
    let mut screen = show(Column::new((covered, button!("Other"))));
    screen.keys("select up").change(|app| app.flag = true).keys("down select");
    assert_eq!(screen.take_events(), [Key::Down, Key::Select].map(Event::Unhandled));
    screen.change(|app| app.flag = false).keys("up select");
    assert_eq!((screen.state().level, screen.take_events()), (320, vec![Event::Committed]));
}

#[test]
fn a_menu_with_motion_does_not_glide_in_from_where_it_was_left() {
    static MOVING: Theme = Theme::DEFAULT.with_motion(200);
    for face in [|_: &App, _| &faces::LIST as &dyn Face, |_: &App, _| &faces::CAROUSEL as _] {
        let root = screens((Menu::new(MAIN).face(face).afresh(), Spacer));
        let mut screen = Simulator::new(Ui::new(root).theme(|_| &MOVING), App::default());
        let first = screen.picture();
        screen.keys("next next wait:50").change(|app| app.screen = 1);
        assert_eq!(screen.change(|app| app.screen = 0).picture(), first);
    }
}
