//! Dialogs, toasts and other screens around a menu.

use crate::*;

#[derive(Default)]
struct App {
    screen: usize,
    level: u8,
    message: Option<&'static str>,
    question: Option<&'static str>,
    notice: Notice,
}

static ITEMS: Items<App> = &[
    &Number::new("Level", field!(App.level), 0..=9).live(),
    &Action::new("Reset", |app: &mut App| app.question = Some("Really?")),
    &Action::new("Store", |app: &mut App| app.notice.show("Stored")),
    &Submenu::new("Service", &[&Action::new("Secret", |_| {})]).pin(1, |_| 0),
];

fn app() -> Simulator<App, impl Widget<App>> {
    let menu = Menu::new(ITEMS).on_key(Key::Back, |app: &mut App| app.screen = 1);
    let home = Label::new("Home").on_key(Key::Select, |app: &mut App| app.screen = 0);
    let ui = Ui::new(Stack::new((
        Screens::new(|app: &App| app.screen, (menu, home)),
        Toast::new(|app: &App| app.notice),
        Dialog::message(field!(App.message)),
        Dialog::confirm(field!(App.question), |app| app.level = 0),
    )));
    Simulator::new(ui, App { level: 5, ..App::default() })
}

#[test]
fn a_question_acts_only_on_yes_and_leaves_the_menu_as_it_was() {
    let mut screen = app();
    let before = screen.go_to("Reset").picture();
    for no in ["select", "back", "next back"] {
        screen.keys("select").assert_shows("Really?").assert_selected("No");
        assert_eq!(screen.keys(no).picture(), before);
    }
    screen.keys("select next select").assert_shows("Level 0").assert_selected("Reset");
}

#[test]
fn a_message_takes_the_keys_from_an_edit_and_gives_them_back() {
    let mut screen = app();
    screen.keys("select up").change(|app| app.message = Some("Too hot"));
    assert_eq!(screen.keys("up up").assert_selected("OK").state().level, 6);
    assert_eq!(screen.keys("select up").assert_fresh().state().level, 7);
    assert_eq!(screen.keys("back").state().level, 5);
}

#[test]
fn a_toast_takes_no_keys_and_goes_when_its_time_is_up() {
    let mut screen = app();
    screen.go_to("Store").keys("select up").assert_selected("Reset");
    assert_eq!(screen.ui().wake_in(), Some(1_500));
    screen.wait(1_499).assert_shows("Stored").wait(1).assert_hides("Stored").assert_fresh();
    assert_eq!(screen.ui().wake_in(), None);
}

#[test]
fn a_toast_starts_afresh_for_the_same_text_and_a_shorter_one_leaves_nothing_behind() {
    let mut screen = app();
    screen.go_to("Store").keys("select wait:1000 select wait:1000").assert_shows("Stored");
    for text in ["A text that is far too wide for the glass", "Hi", ""] {
        screen.change(|app| app.notice.show(text)).assert_hides("Stored").assert_fresh();
    }
}

#[test]
fn back_at_the_top_leads_to_another_screen_and_the_selection_is_kept() {
    app()
        .go_to("Store")
        .keys("back")
        .assert_text(&["Home"])
        .keys("select")
        .assert_selected("Store");
}

#[test]
fn leaving_the_screen_locks_a_pin_again() {
    let mut screen = app();
    screen.go_to("Service").keys("select select").assert_text(&["Secret"]);
    screen.change(|app| app.screen = 1).keys("select").assert_selected("Service PIN >");
}

#[test]
fn leaving_the_screen_commits_a_live_edit() {
    let mut screen = app();
    screen.keys("select up").change(|app| app.screen = 1);
    assert_eq!((screen.state().level, commits(&mut screen)), (6, 1));
    screen.keys("select down").assert_selected("Reset");
}

#[test]
fn a_dialog_scrolls_no_further_than_its_end_after_its_font_has_changed() {
    type Asked = (usize, Option<&'static str>);
    static THEMES: [Theme; 2] = [Theme::DEFAULT, Theme::DEFAULT.with_font(&fonts::LARGE)];
    let dialog = Dialog::message(field!(|s: Asked| s.1));
    let ui = Ui::with_frame(dialog, LowRam::new(128, 32)).theme(|s: &Asked| &THEMES[s.0]);
    let text = "The probe is not connected, so the heater stays off until it is";
    let mut screen = Simulator::new(ui, (0, Some(text)));
    screen.keys("down").change(|s| s.0 = 1);
    for _ in 0..12 {
        screen.keys("down").assert_fresh();
    }
}
