//! Acceleration, toasts and the idle time go by the user's hand and not by the main loop.

use crate::*;

#[test]
fn queued_presses_are_accelerated_by_their_own_times() {
    let level = |gap: u32| {
        let script = format!("select {}", format!("wait:{gap} up ").repeat(16));
        let queued = show(Menu::new(LIVE)).queue(&script).state().level;
        assert_eq!(queued, show(Menu::new(LIVE)).keys(&script).state().level);
        queued
    };
    assert_eq!([level(300), level(151), level(150)], [316, 316, 326]);
}

#[test]
fn a_press_that_missed_an_update_keeps_its_streak() {
    let (mut ui, mut app) = (Ui::new(Menu::new(LIVE)), App::default());
    ui.press(tap(Key::Select, 0), &mut app);
    for time in (1..=16).map(|press| press * 100) {
        ui.update(&app, time + 90);
        ui.press(tap(Key::Up, time), &mut app);
    }
    assert_eq!(app.level, 26);
}

#[test]
fn a_click_after_a_long_hold_is_one_step() {
    let mut screen = show(Menu::new(LIVE));
    let held = screen.keys("select hold:up:3000").state().level;
    assert!(held > 400, "{held}");
    assert_eq!(screen.keys("hold:up:50").state().level, held + 1);
}

fn toaster() -> Ui<App, impl Widget<App>> {
    let toast = Toast::new(|app: &App| app.notice);
    Ui::new(toast.on_key(Key::Select, |app: &mut App| app.notice.show("Saved")))
}

#[test]
fn a_toast_from_a_key_after_a_long_sleep_has_all_its_time() {
    for timed in [false, true] {
        let (mut ui, mut app) = (toaster(), App::default());
        ui.update(&app, 0);
        for key in [Key::Select, Key::Up] {
            if timed {
                ui.press(tap(key, 60_000), &mut app)
            } else {
                ui.input(key, &mut app)
            };
        }
        ui.update(&app, 60_000);
        assert_eq!(ui.wake_in(), Some(1_500));
    }
}

#[test]
fn a_press_and_an_update_that_read_the_clock_out_of_order_lose_no_time() {
    for start in [5_000, u32::MAX - 1] {
        let (mut ui, mut app) = (toaster().idle_after(10_000), App::default());
        ui.update(&app, start - 100);
        ui.press(tap(Key::Select, start.wrapping_add(3)), &mut app);
        assert_eq!((ui.update(&app, start), ui.wake_in()), (None, Some(1_500)));
        ui.press(tap(Key::Up, start - 1), &mut app);
        ui.press(tap(Key::Down, start - 1), &mut app);
        ui.update(&app, start.wrapping_add(503));
        assert_eq!(ui.wake_in(), Some(1_000));
    }
}

#[test]
fn a_toast_that_comes_into_view_shows_only_what_has_time_left() {
    let toast = || Stack::new((Toast::new(|app: &App| app.notice).padding(1),));
    let mut screen = show(screens((toast(), toast(), Spacer)).visible_if(|app: &App| !app.hidden));
    screen.change(|app| app.notice.show("One")).wait(60_000);
    screen.change(|app| app.screen = 1).assert_hides("One");

    screen.change(|app| app.notice.show("Two")).wait(1_000).change(|app| app.screen = 0);
    screen.wait(499).assert_shows("Two").wait(1).assert_hides("Two").assert_fresh();

    for away in [|app: &mut App| app.screen = 2, |app: &mut App| app.hidden = true] {
        screen.change(away).change(|app| app.notice.show("Unseen")).wait(60_000);
        screen.change(|app| (app.screen, app.hidden) = (0, false)).assert_hides("Unseen");
    }
}

#[test]
fn the_quiet_time_is_known_without_a_key_being_spent() {
    let mut screen = show(button!("A"));
    assert_eq!(screen.wait(70_000).ui().quiet_for(), 70_000);
    assert_eq!(screen.keys("select wait:20").ui().quiet_for(), 20);
    assert_eq!(screen.queue("select wait:30").ui().quiet_for(), 30);
    assert_eq!(screen.state().ran, ["A", "A"]);
}

#[test]
fn a_held_key_is_not_idle_time() {
    let mut screen = Simulator::new(Ui::new(Spacer).idle_after(1_000), ());
    screen.send(Key::Up, Phase::Pressed).take_events();
    assert_eq!(screen.wait(5_000).ui().quiet_for(), 0);
    assert_eq!(screen.send(Key::Up, Phase::Released).wait(999).take_events(), []);
    assert_eq!(screen.wait(1).take_events(), [Event::Idle]);
}

#[test]
fn the_quiet_time_stops_at_its_maximum() {
    let mut ui = Ui::new(button!("A"));
    for days in (0..=60).step_by(10) {
        ui.update(&App::default(), 86_400_000_u32.wrapping_mul(days));
        assert_eq!(ui.quiet_for(), 86_400_000_u32.saturating_mul(days));
    }
}

#[test]
fn a_flick_of_the_encoder_only_wakes() {
    let flick = "next wait:20 next wait:20 next wait:20 previous wait:20 next";
    for is_queued in [false, true] {
        let counter = Spacer.on_key(Key::Next, |app: &mut App| app.level += 1);
        let mut screen = Simulator::new(Ui::new(counter).idle_after(1_000), App::default());
        let mut play = |script: &str| {
            if is_queued {
                screen.queue(script)
            } else {
                screen.keys(script)
            };
            (screen.state().level, screen.take_events())
        };
        assert_eq!(play("wait:1000"), (0, vec![Event::Idle]));
        assert_eq!(play(flick), (0, vec![Event::Woke]));
        assert_eq!(play("wait:151 next wait:20 next"), (2, vec![]));
    }
}

fn idle_counter() -> (Ui<App, impl Widget<App>>, App) {
    let counter = Spacer.on_key(Key::Next, |app: &mut App| app.level += 1);
    let (mut ui, app) = (Ui::new(counter).idle_after(5_000), App::default());
    assert_eq!([0, 5_000].map(|now| ui.update(&app, now)), [None, Some(Event::Idle)]);
    (ui, app)
}

#[test]
fn bare_steps_are_one_flick_only_while_their_updates_are_close() {
    for (gap, acted) in [(20, 0), (1_000, 4)] {
        let (mut ui, mut app) = idle_counter();
        for step in 0..6 {
            ui.input(Key::Next, &mut app);
            ui.update(&app, 6_000 + step * gap);
        }
        assert_eq!(app.level, acted);
    }
}

#[test]
fn a_bare_step_is_no_part_of_a_timed_flick() {
    let (mut ui, mut app) = idle_counter();
    assert_eq!(ui.press(tap(Key::Next, 6_000), &mut app), Some(Event::Woke));
    ui.update(&app, 8_000);
    ui.input(Key::Next, &mut app);
    assert_eq!(app.level, 1);
}

#[test]
fn a_clock_that_slips_back_does_not_start_the_idle_time() {
    let (mut ui, app) = (toaster().idle_after(5_000), App::default());
    assert_eq!([0, 100, 99, 101].map(|now| ui.update(&app, now)), [None; 4]);
}

#[test]
fn the_idle_time_follows_the_state_and_counts_from_the_last_key() {
    let mut ui = Ui::new(Spacer).idle_after_from(|milliseconds: &u32| *milliseconds);
    assert_eq!((ui.update(&0, 0), ui.update(&0, 9_000), ui.wake_in()), (None, None, None));
    assert_eq!((ui.update(&10_000, 9_000), ui.wake_in()), (None, Some(1_000)));
    assert_eq!(ui.update(&5_000, 9_000), Some(Event::Idle));
    assert_eq!(ui.update(&0, 9_500), None);
    assert_eq!(ui.press(tap(Key::Up, 9_600), &mut 0), Some(Event::Woke));
    assert_eq!(ui.update(&0, 99_000), None);
}

#[test]
fn a_bare_flick_only_wakes_even_if_the_idle_time_has_grown() {
    let mut ui = Ui::new(Spacer).idle_after_from(|milliseconds: &u32| *milliseconds);
    assert_eq!((ui.update(&500, 0), ui.update(&500, 1_000)), (None, Some(Event::Idle)));
    assert_eq!(ui.input(Key::Next, &mut 9_000), Some(Event::Woke));
    ui.update(&9_000, 1_000);
    assert_eq!(ui.input(Key::Next, &mut 9_000), None);
}
