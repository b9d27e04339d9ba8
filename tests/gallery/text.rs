use monopage::Rect;
use monopage::prelude::*;

use crate::{is_blank, show, themed};

type Cells = [[i32; 2]; 2];

fn table(columns: [&'static str; 2]) -> Table<Cells, 2, 2> {
    Table::new(["In", "Out"], columns, |cells, row, column, out| out.number(cells[row][column], 0))
}

#[test]
fn a_table_repaints_only_the_cell_that_changed() {
    show(90, 33, table(["mV", "mA"]), [[5_012, 80], [-100, 7]])
        .assert_text(&["mV mA", "In 5012 80", "Out -100 7"])
        .assert_snapshot("gallery/table")
        .change(|cells| cells[1][0] = 9)
        .assert_dirty(&[Rect::new(18, 16, 36, 17 + 7)])
        .assert_shows("Out 9 7")
        .change(|cells| cells[0][0] += 1)
        .assert_bytes_at_most(16)
        .assert_fresh();
}

#[test]
fn a_table_marks_what_does_not_fit_and_translates_its_names() {
    static GERMAN: Theme =
        Theme::COMPACT.with_translation(|text| if text == "In" { "Ein" } else { text });
    themed(90, 16, |_| &GERMAN, table(["", ""]), [[i32::MIN, 1], [2, 3]])
        .assert_text(&["Ein OL 1", "Out 2 3"]);
    let long = Table::new([""], [""], |_: &(), _, _, out| out.push_str("1234567890123456"));
    show(256, 10, long, ()).assert_text(&["OL"]);
    assert!(is_blank(&show(16, 16, Table::new([], [], |_: &(), _, _, _| {}), ()).picture()));
}

#[test]
fn a_text_view_scrolls_by_lines_and_then_passes_the_focus_on() {
    let view = TextView::new("one two three four five");
    let column = Column::new((view, Button::new("OK", |_: &mut ()| {})));
    show(40, 38, column, ())
        .assert_text(&["one", "two", "OK"])
        .keys("down next")
        .assert_text(&["three", "four", "OK"])
        .assert_snapshot("gallery/text_view")
        .keys("down down")
        .assert_text(&["four", "five", "OK"])
        .assert_selected("OK")
        .keys("up up")
        .assert_text(&["three", "four", "OK"]);
}

#[test]
fn a_text_view_that_gets_shorter_scrolls_back_and_gives_up_its_keys() {
    let mut screen = show(40, 20, TextView::bound(|text: &&str| text), "a\nb\nc\nd");
    screen.keys("down down").assert_text(&["c", "d"]);
    screen.change(|text| *text = "short").keys("up").assert_text(&["short"]);
    assert_eq!(screen.take_events(), [Event::Unhandled(Key::Up)]);
    assert!(is_blank(&screen.change(|text| *text = "").picture()));
}

#[test]
fn a_text_view_breaks_at_spaces_at_line_ends_and_inside_long_words() {
    let view = || TextView::bound(|text: &&str| text);
    show(24, 80, view(), "a b  cd\r\n25°C\n\nabcdefghi j\n")
        .assert_text(&["a b", "cd", "25°C", "abcd", "efgh", "i j"]);
    let mut narrow = show(4, 10, view(), "W W\nW");
    assert_eq!(narrow.keys("down down down").take_events(), [Event::Unhandled(Key::Down)]);
    let right = show(24, 10, view().align(Align::End), "ab  ").picture();
    assert_eq!(right, show(24, 10, Label::new("ab").align(Align::End), ()).picture());
}

#[test]
fn a_log_splits_lines_cuts_at_a_character_and_keeps_the_newest() {
    let mut log = Log::<4, 3>::new();
    log.push("gone\näö\r\nabcd\n");
    log.push("");
    log.push_with(|out| out.number(-5, 0));
    assert_eq!(log.iter().collect::<Vec<_>>(), ["ä", "abc", "", "-5"]);
    log.clear();
    assert_eq!(log, Log::new());
}

fn console() -> Console<Log<6>, 6, 25> {
    Console::new(|log| log).font(&fonts::SMALL)
}

#[test]
fn a_console_repaints_only_a_new_line_until_it_is_full() {
    show(64, 24, console(), Log::new())
        .change(|log| log.push("boot"))
        .change(|log| log.push("ok"))
        .assert_dirty(&[Rect::new(0, 8, 10, 8)])
        .wait(1_000)
        .assert_dirty(&[])
        .change(|log| log.push("link up\nready"))
        .assert_text(&["ok", "link up", "ready"])
        .assert_snapshot("gallery/console");
}

#[test]
fn a_console_scrolled_back_stays_on_its_lines() {
    let mut screen = show(64, 16, console(), Log::new());
    screen.change(|log| log.push("1\n2\n3\n4\n5\n6")).keys("up up").assert_text(&["3", "4"]);
    screen.change(|log| log.push("7")).assert_text(&["3", "4"]);
    screen.change(|log| log.push("8\n9")).assert_text(&["4", "5"]);
    screen.keys("down down down down").change(|log| log.push("10")).assert_text(&["9", "10"]);
    assert!(is_blank(&screen.change(Log::clear).picture()));
}

#[test]
fn a_console_shows_as_many_lines_as_its_capacity() {
    let mut log = Log::new();
    log.push("1\n2\n3");
    show(64, 64, console().capacity::<2>(), log.clone()).assert_text(&["2", "3"]);
    show(64, 64, console().capacity::<0>(), log).keys("up").assert_text(&[]);
}

#[test]
fn a_readouts_unit_follows_the_state_while_its_number_stays() {
    let dose =
        Readout::new(|_: &usize| 12).decimals(1).unit_from(|&unit| ["°C", "°F", "Sv/h", ""][unit]);
    let mut screen = show(128, 16, Row::new((dose, Label::new(" now"))), 0);
    for (unit, text) in
        ["1.2 °C now", "1.2 °F now", "1.2 Sv/h now", "1.2 now"].into_iter().enumerate()
    {
        screen.change(|chosen| *chosen = unit).assert_text(&[text]).assert_fresh();
    }
}
