//! A pop-up menu over a screen.

use monopage::all::*;

use crate::commits;

#[derive(Default)]
struct Counter {
    is_asking: bool,
    count: u32,
    is_loud: bool,
}

static COMMANDS: Items<Counter> = &[
    &Action::new("Count", |counter: &mut Counter| counter.count += 1),
    &Action::new("Reset", |counter: &mut Counter| counter.count = 0)
        .confirm()
        .enabled_if(|counter| counter.count > 0),
    &Toggle::new("Loud", field!(Counter.is_loud)).visible_if(|counter| counter.count > 1),
];

fn counter(popup: Popup<Counter>) -> Simulator<Counter, impl Widget<Counter>> {
    let lines = ["The first line", "A second line", "The third", "A fourth", "Last"];
    let screen = Column::new(lines.map(Label::new))
        .on_key(Key::Select, |counter: &mut Counter| counter.is_asking = true);
    Simulator::new(Ui::new(Stack::new((screen, popup))), Counter::default())
}

fn plain() -> Simulator<Counter, impl Widget<Counter>> {
    counter(Popup::new(field!(Counter.is_asking), COMMANDS))
}

/// The width and the height of the frame, whose last row is that of the glass.
fn frame(screen: &Simulator<Counter, impl Widget<Counter>>) -> (usize, usize) {
    let picture = screen.picture().to_string();
    let bottom = picture.lines().last().unwrap();
    let left = bottom.find('#').unwrap();
    let height = picture.lines().rev().take_while(|row| row.as_bytes()[left] == b'#').count();
    (bottom.matches('#').count(), height)
}

#[test]
fn it_opens_on_its_first_row_and_closes_on_a_pick() {
    let mut screen = plain();
    screen.keys("select").assert_selected("Count").keys("select").assert_hides("Count");
    assert_eq!((screen.state().count, screen.state().is_asking), (1, false));
    assert_eq!(commits(&mut screen), 1);
    screen.keys("select down back").assert_hides("Count").assert_fresh();
    screen.keys("select").assert_selected("Count").assert_fresh();
    assert_eq!(screen.take_events(), []);
}

#[test]
fn a_disabled_row_and_an_open_question_keep_it_open() {
    let mut screen = plain();
    screen.keys("select down select").assert_selected("Reset");
    screen.change(|counter| counter.count = 1).keys("select").assert_selected("Reset Sure? No");
    screen.keys("next select").assert_hides("Reset");
    assert_eq!(screen.state().count, 0);
}

#[test]
fn a_held_key_that_opens_it_picks_nothing() {
    let mut screen = plain();
    screen.keys("hold:select:2000").assert_selected("Count");
    assert_eq!(screen.state().count, 0);
}

#[test]
fn it_fits_its_rows() {
    let mut screen = plain();
    screen.keys("select");
    let (width, height) = frame(&screen);
    assert_eq!((width, height), (5 * 6 + 8, 2 * 10 + 4));
    screen.change(|counter| counter.count = 2).assert_shows("Loud Off").assert_fresh();
    assert!(frame(&screen).0 > width && frame(&screen).1 == height + 10);
}

#[test]
fn a_line_behind_it_is_whole_or_gone() {
    let mut screen = plain();
    let whole = screen.picture().to_string();
    screen.change(|counter| counter.count = 2).keys("select");
    screen.assert_text(&["The first line", "A second line", "Count", "Reset", "Loud Off"]);
    let (picture, above) = (screen.picture().to_string(), 64 - frame(&screen).1);
    for (y, (row, before)) in picture.lines().zip(whole.lines()).take(above).enumerate() {
        assert_eq!(row, if y < 20 { before.into() } else { ".".repeat(128) }, "row {y}");
    }
}

#[test]
fn an_encoder_alone_leaves_by_the_back_row() {
    let mut screen =
        counter(Popup::new(field!(Counter.is_asking), COMMANDS).title("Counter").back_row());
    screen.keys("select").assert_shows("Counter").assert_selected("Count");
    screen.keys("previous select").assert_hides("Counter");
    assert_eq!((screen.state().is_asking, screen.take_events()), (false, vec![]));
}

#[test]
fn exploring_finds_nothing() {
    assert_eq!(explore(1, || counter(Popup::new(field!(Counter.is_asking), COMMANDS))), []);
}

#[test]
fn opening_a_folder_is_no_pick() {
    static FILES: Items<Counter> = &[&List::new("Files", |_| 2, |_, row, out| out.number(row, 0))
        .folders(|_, row| row == 0, |counter: &mut Counter, _| counter.count += 1, |_| None)];
    let mut screen = counter(Popup::new(field!(Counter.is_asking), FILES));
    screen.keys("select select select");
    assert!(screen.state().is_asking && screen.state().count == 1);
    assert!(!screen.keys("down select").state().is_asking);
}
