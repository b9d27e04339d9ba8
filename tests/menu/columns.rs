//! Several items in one row.

use monopage::all::*;

use crate::{Screen, all_faces, commits, show};

#[derive(Default, Clone, Debug, PartialEq)]
struct Timers {
    modes: [u8; 2],
    minutes: [u8; 2],
    seconds: [u8; 2],
    has_minutes: bool,
    beep: bool,
}

const MODES: [(u8, &str); 2] = [(0, "Off"), (1, "Count")];

static MENU: Items<Timers> = &[
    &Columns::new(
        "T1",
        &[
            &Choice::new("Mode", field!(Timers.modes[0]), &MODES).popup().saved("mode"),
            &Number::new("Minutes", field!(Timers.minutes[0]), 0..=99)
                .visible_if(|timers| timers.has_minutes),
            &Number::new("Seconds", field!(Timers.seconds[0]), 0..=59).help("Up to a minute"),
        ],
    ),
    &Columns::new(
        "Timer 2",
        &[
            &Choice::new("Mode", field!(Timers.modes[1]), &MODES),
            &Number::new("Minutes", field!(Timers.minutes[1]), 0..=99),
            &Number::new("Seconds", field!(Timers.seconds[1]), 0..=59).live(),
        ],
    ),
    &Toggle::new("Beep", field!(Timers.beep)),
];

fn state() -> Timers {
    Timers { modes: [0, 1], minutes: [5, 12], seconds: [30, 7], has_minutes: true, beep: false }
}

fn timers() -> Screen<Timers> {
    show(MENU, state())
}

#[test]
fn the_selection_goes_through_the_cells_and_back() {
    let order = ["Off", "5", "30", "Count", "12", "7", "Beep Off"];
    for (onward, back) in [("next", "previous"), ("down", "up")] {
        let mut screen = timers();
        screen.assert_text(&["T1 Off 5 30", "Timer 2 Count 12 7", "Beep Off"]);
        for cell in order {
            screen.assert_selected(cell).assert_fresh().keys(onward);
        }
        for cell in order.into_iter().rev() {
            screen.assert_selected(cell).assert_fresh().keys(back);
        }
    }
}

#[test]
fn left_and_right_stay_in_the_row() {
    let mut screen = timers();
    screen.keys("right right").assert_selected("30").keys("right").assert_selected("30");
    assert_eq!(screen.take_events(), [Event::Unhandled(Key::Right)]);
    screen.keys("hold:left:1500").assert_selected("Off");
    assert_eq!(screen.take_events(), []);
}

#[test]
fn cells_end_in_the_same_columns() {
    let mut screen = timers();
    screen.go_to("Beep");
    let picture = screen.picture().to_string();
    let rows: Vec<_> = picture.lines().collect();
    // Both rows then end in "8", "8" and "Off".
    screen.change(|timers| {
        (timers.modes, timers.minutes, timers.seconds) = ([0; 2], [8, 88], [88, 8])
    });
    let changed = screen.assert_fresh().picture().to_string();
    assert_ne!(changed.lines().collect::<Vec<_>>(), rows);
    let lit = |row: usize| -> Vec<usize> {
        let lines = || changed.lines().skip(row * 10).take(10);
        (60..128).filter(|&x| lines().any(|line| line.as_bytes()[x] == b'#')).collect()
    };
    let shared = lit(0).into_iter().filter(|x| lit(1).contains(x)).count();
    assert_eq!(shared, lit(0).len() - 5, "all but the first of two digits");
}

#[test]
fn a_cell_is_edited_in_its_row_with_one_commit() {
    let mut screen = timers();
    screen.keys("next select next next").assert_shows("T1 Off 7 30").assert_fresh();
    assert_eq!((screen.state().minutes[0], screen.ui().root().depth()), (5, 0));
    screen.keys("select").assert_selected("7").assert_fresh();
    assert_eq!((screen.state().minutes[0], commits(&mut screen)), (7, 1));

    screen.keys("next next next next select next back").assert_selected("7");
    assert_eq!((screen.state().seconds[1], commits(&mut screen)), (7, 0));
}

#[test]
fn a_cell_that_opens_a_list_comes_back_to_itself() {
    let mut screen = timers();
    screen.keys("select").assert_text(&["Off *", "Count"]).keys("back").assert_selected("Off");
    screen.keys("select down select").assert_selected("Count").assert_shows("T1 Count 5 30");
    assert_eq!(commits(&mut screen), 1);
}

#[test]
fn a_cell_that_goes_under_its_edit_takes_no_key() {
    let mut screen = timers();
    screen.keys("next select next").change(|timers| timers.has_minutes = false);
    screen.assert_shows("T1 Off 30").assert_selected("30").assert_fresh();
    screen.keys("previous").assert_selected("Off");
    assert_eq!((screen.state().minutes[0], commits(&mut screen)), (5, 0));
}

#[test]
fn an_editor_and_help_are_those_of_the_cell() {
    let menu = Menu::new(MENU).editor(&faces::EDITOR).help_on(Key::Function(1));
    let mut screen = Simulator::new(Ui::new(menu), state());
    screen.keys("next next f1").assert_shows("Up to a minute").keys("f1");
    screen.keys("select").assert_shows("Seconds").assert_hides("Timer 2");
    screen.keys("next select").assert_selected("31").assert_shows("Timer 2").assert_fresh();
}

#[test]
fn cells_that_do_not_fit_come_into_view_with_the_selection() {
    let ui = Ui::with_frame(Menu::new(MENU).capacity::<4, 9>(), shadow!(64, 32));
    let mut screen = Simulator::new(ui, state());
    for cell in ["Off", "5", "30", "Count", "12", "7"] {
        screen.assert_selected(cell).assert_fresh().keys("next");
    }
}

#[test]
fn other_faces_open_the_row_as_a_submenu() {
    for face in all_faces().into_iter().skip(1) {
        let mut screen = Simulator::new(Ui::new(Menu::new(MENU).face(face)), state());
        screen.keys("select next select next select");
        assert_eq!(screen.state().minutes[0], 6);
    }
    let mut screen = Simulator::new(Ui::new(InPlace::new(MENU[0])), state());
    screen.assert_text(&["T1 Off 5 30"]).keys("select").assert_text(&["Mode Off"]);
}

#[test]
fn the_remote_finds_the_cells() {
    let mut timers = state();
    assert_eq!(
        monopage::remote::set(MENU, &mut timers, "mode", "count"),
        Ok(Some(Event::Committed))
    );
    assert_eq!(timers.modes[0], 1);
}

#[test]
fn exploring_finds_nothing() {
    assert_eq!(explore(1, timers), []);
}

#[test]
fn what_a_cell_opens_is_one_level_down_and_closes_when_the_cell_goes() {
    static ROW: Items<Timers> = &[&Columns::new(
        "T1",
        &[
            &Choice::new("Mode", field!(Timers.modes[0]), &MODES)
                .popup()
                .visible_if(|timers| timers.has_minutes),
            &Number::new("Seconds", field!(Timers.seconds[0]), 0..=59),
        ],
    )];
    let mut screen = Simulator::new(Ui::new(Menu::new(ROW)), state());
    screen.keys("select").assert_shows("Count");
    assert_eq!(screen.ui().root().depth(), 1);
    screen.change(|timers| timers.has_minutes = false).assert_text(&["T1 30"]);
}

#[test]
fn an_empty_cell_shows_a_dash_that_can_be_marked() {
    static ROW: Items<Timers> = &[&Columns::new(
        "T1",
        &[&Value::format("Note", |_, _| {}), &Number::new("", field!(Timers.seconds[0]), 0..=59)],
    )];
    show(ROW, state()).assert_text(&["T1 - 30"]).assert_selected("-");
}
