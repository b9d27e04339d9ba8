//! Help texts.

use crate::*;

static ITEMS: Items<bool> = &[
    &Toggle::new("Boost", whole()).help("Heats further while a button is held down"),
    &Action::new("Plain", |_| {}),
];

#[test]
fn help_comes_after_a_pause_and_the_next_key_still_acts() {
    let mut screen = Simulator::new(Ui::new(Menu::new(ITEMS).help_after(3_000)), false);
    assert_eq!(screen.ui().wake_in(), Some(3_000));
    screen.wait(2_999).assert_hides("Heats").wait(1).assert_shows("Heats").assert_selected("Boost");
    assert_eq!(screen.assert_fresh().ui().wake_in(), None);
    screen.keys("select").assert_text(&["Boost On", "Plain"]).wait(2_999).assert_hides("Heats");
    assert_eq!(screen.keys("down wait:9000").assert_selected("Plain").ui().wake_in(), None);
}

#[test]
fn a_key_opens_and_closes_help_where_there_is_some() {
    let mut screen = Simulator::new(Ui::new(Menu::new(ITEMS).help_on(Key::Function(1))), false);
    for close in ["f1", "back"] {
        screen.keys("wait:9000 f1").assert_shows("Heats").keys(close).assert_hides("Heats");
    }
    assert_eq!(screen.keys("down f1").take_events(), [Event::Unhandled(Key::Function(1))]);
}

#[test]
fn on_a_low_panel_help_scrolls_and_select_acts_on_nothing_unseen() {
    let ui = Ui::with_frame(Menu::new(ITEMS).help_after(1_000), LowRam::new(96, 16));
    let mut screen = Simulator::new(ui, false);
    let mut lines: Vec<_> = (0..5).flat_map(|_| screen.wait(1_500).assert_fresh().text()).collect();
    lines.dedup();
    assert_eq!(lines, ["Heats further", "while a button", "is held down"]);
    screen.keys("select").assert_selected("Boost Off");
}

#[test]
fn the_pause_goes_on_across_the_wrap_of_the_clock() {
    let mut screen = Simulator::new(Ui::new(Menu::new(ITEMS).help_after(3_000)), false);
    screen.keys("down").wait(u32::MAX - 1_000).keys("up");
    screen.wait(2_999).assert_hides("Heats").wait(1).assert_shows("Heats");
}

#[test]
fn the_menus_options_may_come_after_the_helps() {
    static ROWS: Items<()> =
        &[&Action::new("First", |_| {}), &Action::new("Last", |_| {}).help("The end")];
    let menu =
        Menu::new(ROWS).help_on(Key::Function(1)).capacity::<4, 16>().wrap_around().title("Top");
    let mut screen = Simulator::new(Ui::new(menu), ());
    screen
        .keys("up")
        .assert_shows("Top")
        .assert_selected("Last")
        .keys("f1")
        .assert_shows("The end");
}
