//! No change goes unreported, and no event overwrites another.

use crate::*;

#[test]
fn yes_is_committed_and_no_is_not() {
    let mut screen = show(Dialog::confirm(field!(App.question), |app| app.level = 0));
    let mut answer =
        |keys| screen.change(|app| app.question = Some("Sure?")).keys(keys).take_events();
    assert_eq!(answer("select"), []);
    assert_eq!(answer("right select"), [Event::Committed]);
}

#[test]
fn a_queued_key_acts_on_the_screen_that_the_key_before_it_opened() {
    let root = || screens((Button::new("Go", |app: &mut App| app.screen = 1), button!("B")));
    assert_eq!(show(root()).queue("select select").state().ran, ["B"]);

    let (mut ui, mut app) = (Ui::new(root()), App::default());
    ui.input(Key::Select, &mut app);
    ui.input(Key::Select, &mut app);
    assert_eq!(app.ran, ["B"]);
}

fn editor() -> impl Widget<App> {
    screens((Menu::new(LIVE), button!("B")))
        .on_key(Key::Function(1), |app: &mut App| app.screen = 1)
}

#[test]
fn a_commit_and_the_idle_time_that_fall_in_one_update_are_both_reported() {
    let (mut ui, mut app) = (Ui::new(editor()).idle_after(1_000), App::default());
    ui.press(tap(Key::Select, 0), &mut app);
    ui.press(tap(Key::Up, 0), &mut app);
    ui.update(&app, 0);
    app.screen = 1;
    assert_eq!((ui.update(&app, 1_000), ui.wake_in()), (Some(Event::Committed), Some(0)));
    assert_eq!([ui.update(&app, 1_000), ui.update(&app, 1_000)], [Some(Event::Idle), None]);
}

#[test]
fn a_commit_between_two_queued_keys_survives_the_event_of_the_second() {
    let events = |keys: &str| show(editor()).queue(&format!("select up f1 {keys}")).take_events();
    assert_eq!(events("back"), [Event::Unhandled(Key::Back), Event::Committed]);
    assert_eq!(events("select"), [Event::Committed; 2]);
    assert_eq!(events("select select back").len(), 4);
}

#[test]
fn firmware_that_takes_one_event_a_turn_is_not_sent_to_sleep_on_the_rest() {
    let (mut ui, mut app) = (Ui::new(editor()), App::default());
    for _ in 0..2 {
        for key in [Key::Select, Key::Up, Key::Function(1), Key::Back] {
            assert_ne!(ui.press(tap(key, 0), &mut app).is_some(), key != Key::Back);
        }
        assert_eq!(ui.wake_in(), Some(0));
        assert_eq!(ui.update(&app, 0), Some(Event::Committed));
        app.screen = 0;
        assert_eq!((ui.update(&app, 0), ui.wake_in()), (None, None));
    }
}

#[test]
fn the_loop_stays_awake_for_as_long_as_a_commit_waits() {
    /// Commits on each key, and leaves the key to the application too.
    struct Counter;

    impl Widget<()> for Counter {
        fn measure(&mut self, _: &Theme, _: monopage::Size) -> monopage::Measure {
            monopage::Measure::new(1, 1)
        }

        fn paint(&self, _: &mut monopage::Canvas<'_>) {}

        fn input(&mut self, _: Key, (): &mut (), cx: &mut monopage::Context) -> bool {
            cx.commit();
            false
        }
    }

    let mut ui = Ui::new(Counter);
    for _ in 0..2 {
        assert_eq!(ui.press(tap(Key::Up, 0), &mut ()), Some(Event::Unhandled(Key::Up)));
    }
    let turns = [(); 2].map(|()| (ui.update(&(), 0), ui.wake_in()));
    assert_eq!(turns, [(Some(Event::Committed), Some(0)), (Some(Event::Committed), None)]);
}
