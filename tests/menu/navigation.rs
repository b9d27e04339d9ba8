use monopage::widgets::menu::MAX_DEPTH;

use crate::*;

/// Ten rows, and then a submenu of `items`.
fn above(label: &'static str, items: Items<()>) -> Items<()> {
    [numbered(10), &[leak(Submenu::new(label, items))], numbered(3)].concat().leak()
}

#[test]
fn back_restores_the_selection_and_the_scrolling_of_each_level() {
    let menu = Menu::new(above("Outer", above("Inner", numbered(2)))).title("Top");
    let mut screen = Simulator::new(Ui::new(menu), ());
    let top = screen.go_to("Outer").keys("down down up up").picture();
    let outer = screen.keys("select").go_to("Inner").picture();
    assert_eq!(screen.text()[0], "Outer");
    screen.keys("right").assert_text(&["Inner", "Row 0", "Row 1"]);
    assert_eq!(screen.keys("left").picture(), outer);
    assert_eq!(screen.keys("back").picture(), top);
    assert_eq!(screen.take_events(), []);
    assert_eq!(screen.keys("back").take_events(), [Event::Unhandled(Key::Back)]);
}

#[test]
fn the_selection_is_always_visible_among_300_rows() {
    let mut screen = show(numbered(300), ());
    for row in 1..300 {
        screen.keys("down").assert_selected(&format!("Row {row}"));
    }
    screen.assert_region(125, 60, &["###"; 4]);
    for row in (0..299).rev() {
        screen.keys("up").assert_selected(&format!("Row {row}"));
    }
    screen.assert_region(125, 0, &["###", "###", "###", "###", ".#."]);
}

#[test]
fn the_ends_stop_the_selection_unless_it_wraps() {
    let mut screen = show(numbered(9), ());
    assert_eq!(screen.keys("up").take_events(), [Event::Unhandled(Key::Up)]);
    let mut screen = Simulator::new(Ui::new(Menu::new(numbered(9)).wrap_around()), ());
    screen.keys("up").assert_selected("Row 8").keys("down").assert_selected("Row 0");
}

#[test]
fn keys_go_on_from_a_selection_made_by_code() {
    let mut screen = show(numbered(20), ());
    screen.steer(|menu| menu.select(2)).keys("down").assert_selected("Row 3");
    assert_eq!(screen.ui().root().selected(), Some(3));
    screen.steer(|menu| menu.select(usize::MAX)).assert_selected("Row 19");
}

#[test]
fn home_leaves_every_submenu() {
    let mut screen = show(above("Outer", above("Inner", numbered(2))), ());
    screen.go_to("Outer").keys("select").go_to("Inner").keys("select");
    screen.steer(Menu::home).assert_selected("Outer >");
}

#[test]
fn headings_are_skipped_but_come_into_view() {
    let heading = |label| leak(Heading::new(label));
    let items =
        [&[heading("First")], numbered(3), &[heading("Mid")], numbered(4), &[heading("Last")]];
    let mut screen = show(items.concat().leak(), ());
    screen
        .assert_shows("First")
        .assert_selected("Row 0")
        .keys("down down down")
        .assert_selected("Row 0");
    screen.keys("down down down").assert_selected("Row 3").assert_shows("Last");
    screen.keys("up up up up up up").assert_selected("Row 0").assert_shows("First");
}

#[test]
fn a_back_row_acts_as_the_back_key() {
    static ITEMS: Items<()> = &[&Submenu::new("Empty", &[])];
    let mut screen = Simulator::new(Ui::new(Menu::new(ITEMS).back_row()), ());
    screen.keys("select").assert_text(&["Back"]).keys("select").assert_selected("Empty >");
    assert_eq!(screen.keys("previous select").take_events(), [Event::Unhandled(Key::Back)]);
    assert_eq!(screen.ui().root().selected(), None);
}

#[test]
fn a_menu_with_nothing_to_select_takes_every_key_calmly() {
    static HEADINGS: Items<()> = &[&Heading::new("Only")];
    for items in [&[][..], HEADINGS] {
        let mut screen = Simulator::new(Ui::new(Menu::new(items).wrap_around()), ());
        screen.keys("down up select right left back").assert_fresh();
        assert_eq!(screen.selected(), None);
    }
}

#[test]
fn a_submenu_past_the_depth_limit_does_not_open() {
    let nested =
        (0..20).fold(numbered(1), |items, _| vec![leak(Submenu::new("Deeper", items))].leak());
    let mut screen = show(nested, ());
    screen.keys(&"select ".repeat(20)).assert_selected("Deeper >");
    assert_eq!(screen.keys(&"back ".repeat(MAX_DEPTH - 1)).take_events(), []);
    assert_eq!(screen.keys("back").take_events(), [Event::Unhandled(Key::Back)]);
}

fn locked() -> Screen<u32> {
    alone(Submenu::new("Service", numbered(1)).pin(3, |pin| *pin), 19)
}

#[test]
fn the_right_pin_opens_a_submenu_once() {
    let mut screen = locked();
    screen.keys("select select up").assert_selected("Service *1_");
    screen.keys("select down select").assert_text(&["Row 0"]);
    screen.keys("back right").assert_selected("Service 0__");
}

#[test]
fn a_wrong_or_abandoned_pin_opens_nothing() {
    let mut screen = locked();
    screen.keys("select select select select").assert_selected("Service Wrong PIN");
    screen.keys("select").assert_selected("Service PIN >");
    screen.keys("select select up select down back").assert_selected("Service PIN >");
}

#[test]
fn a_level_with_no_rows_still_has_its_back_row_and_arrow() {
    static NO_LEVEL: Action<()> = Action::new("Run", |_| {});
    let mut screen = Simulator::new(Ui::new(Menu::inside(&NO_LEVEL).back_row()), ());
    let arrow = screen.assert_selected("Back").picture().region(monopage::Rect::new(2, 2, 5, 5));
    assert_eq!(arrow.to_string(), "##.##\n#.###\n.....\n#.###\n##.##\n");
}

#[test]
fn the_row_after_headings_takes_select_when_reaching_it_needs_no_scrolling() {
    static THEMES: [Theme; 2] = [Theme::DEFAULT.with_spacing(4), Theme::DEFAULT];
    static ITEMS: Items<(usize, bool)> = &[
        &Action::new("One", |_| {}),
        &Action::new("Two", |_| {}),
        &Heading::new("More"),
        &Toggle::new("Fan", field!(|s: (usize, bool)| s.1)),
        &Action::new("Last", |_| {}),
    ];
    let ui = Ui::with_frame(Menu::new(ITEMS).title("Top"), LowRam::new(128, 32));
    let mut screen = Simulator::new(ui.theme(|s| &THEMES[s.0]), (0, false));
    screen.keys("down down").change(|s| s.0 = 1).keys("down").assert_selected("Fan Off");
    assert!(screen.keys("select").state().1);
}
