//! Toasts and dialogs: texts made at run time, small screens, and what is left around them.

use monopage::prelude::*;
use monopage::simulator::{Fault, explore};
use monopage::widgets::Message;

use crate::{Screen, lit_in_row, themed};

#[derive(Default)]
struct App {
    theme: usize,
    question: Message,
    notice: Message<12>,
    erased: String,
}

static THEMES: [Theme; 5] = [
    Theme::CRISP,
    Theme::CRISP_COMPACT,
    Theme::DEFAULT,
    Theme::COMPACT,
    Theme::DEFAULT.with_selection(Selection::Cursor),
];

fn app(width: u32, height: u32, theme: usize) -> Screen<App, impl Widget<App>> {
    let view = Stack::new((
        Column::new(["a", "b", "c", "d", "e", "f"].map(Label::new)),
        Toast::bound(field!(App.notice)),
        Dialog::bound_confirm(field!(App.question), |s| s.erased = s.question.text().into()),
    ));
    themed(width, height, |s| &THEMES[s.theme], view, App { theme, ..App::default() })
}

#[test]
fn a_question_made_at_run_time_can_be_read_by_its_answer_and_asked_again() {
    let mut app = app(128, 64, 0);
    let ask = |s: &mut App| s.question.show_with(|out| write!(out, "Erase slot {}?", 7));
    app.change(ask).assert_text(&["Erase slot 7?", "No Yes"]).keys("right select");
    assert_eq!((app.state().erased.as_str(), app.state().question.text()), ("Erase slot 7?", ""));
    app.assert_hides("Erase").change(ask).keys("right").change(ask).assert_selected("No");
    app.change(|s| s.question.clear()).assert_hides("Erase");
}

#[test]
fn a_toast_made_at_run_time_starts_afresh_for_the_same_text() {
    let mut app = app(128, 64, 2);
    let tell = |s: &mut App| s.notice.show_with(|out| write!(out, "{} V", 12));
    app.change(tell).wait(1_000).change(tell).wait(1_499).assert_shows("12 V");
    app.wait(1).assert_hides("12 V");
}

#[test]
fn exploring_finds_a_message_that_outgrew_its_buffer() {
    let findings = explore(1, || {
        let mut app = app(128, 64, 0);
        app.change(|s| s.notice.show("More than twelve bytes"));
        app
    });
    assert_eq!(
        findings.iter().map(|finding| finding.fault()).collect::<Vec<_>>(),
        [Fault::TextDoesNotFit]
    );
}

#[test]
fn a_crisp_toast_leaves_out_the_line_that_it_would_cut() {
    // The toast and its margin start at row 45, in the line of rows 40 to 49.
    let mut app = app(128, 58, 0);
    app.change(|s| s.notice.show("Saved")).assert_text(&["a", "b", "c", "d", "Saved"]);
    assert!((40..46).all(|y| lit_in_row(&app.picture(), y).is_empty()));
    app.assert_fresh().wait(1_500).assert_text(&["a", "b", "c", "d", "e", "f"]).assert_fresh();
}

#[test]
fn a_toast_spares_the_text_beside_its_stack() {
    let lines = || Column::new(["a", "b", "c"].map(Label::new));
    let stack = Stack::new((lines(), Toast::bound(field!(App.notice)))).width(60);
    let mut app = themed(128, 30, |_| &Theme::CRISP, Row::new((stack, lines())), App::default());
    app.change(|s| s.notice.show("Hi")).assert_text(&["a a", "b", "Hi c"]);
}

#[test]
fn a_question_and_its_answers_are_whole_on_small_screens() {
    for (width, height) in [(64, 32), (96, 16), (128, 16), (72, 40), (84, 48), (128, 24), (128, 32)]
    {
        for theme in 0..THEMES.len() {
            let mut app = app(width, height, theme);
            app.change(|s| s.question.show("Erase?"));
            let text = app.text().join(" ");
            assert!(
                text.contains("Erase?") && text.contains("No Yes"),
                "{width}x{height}, {theme}: {text}"
            );
            let alone = || {
                let dialog = Dialog::bound_confirm(field!(App.question), |_| {});
                let mut state = App { theme, ..App::default() };
                state.question.show("Erase?");
                themed(width, height, |s| &THEMES[s.theme], dialog, state)
            };
            assert_eq!(explore(1, alone), [], "{width}x{height}, theme {theme}");
        }
    }
}

#[test]
fn on_one_row_a_long_question_scrolls_before_the_answer_moves() {
    let mut app = app(96, 16, 2);
    app.change(|s| s.question.show("Erase all records?")).assert_text(&["Erase all No Yes"]);
    app.keys("next").assert_text(&["records? No Yes"]).assert_selected("No");
    app.keys("next").assert_selected("Yes");
}
