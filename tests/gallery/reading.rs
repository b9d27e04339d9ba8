//! What an overlay or a control says can be read, and an overlay hides nothing that a key changes.

use monopage::prelude::*;
use monopage::simulator::explore;
use monopage::widgets::menu::faces;

use crate::{Screen, lit_in_column, lit_in_row, themed};

#[derive(Default)]
struct App {
    theme: usize,
    level: u8,
    flag: bool,
    hidden: bool,
    notice: Notice,
    other: Notice,
    question: Option<&'static str>,
}

static THEMES: [Theme; 5] = [
    Theme::DEFAULT,
    Theme::CRISP,
    Theme::COMPACT,
    Theme::CRISP_COMPACT,
    Theme::CRISP.with_motion(160),
];

const PROSE: &str = "Every line of this text runs from one edge of the glass to the other, and \
    there are enough of them to reach well past the bottom of it, whichever font they are in.";
const LONG: &str = "Alpha is the start of it and then Omega";

static FILLER: Action<App> = Action::new("Filler", |_| {});
static ROWS: Items<App> = &[
    &FILLER,
    &FILLER,
    &FILLER,
    &FILLER,
    &FILLER,
    &FILLER,
    &FILLER,
    &Number::new("Level", field!(App.level), 0..=9).live(),
];

fn app<W: Widget<App>>(width: u32, height: u32, theme: usize, view: W) -> Screen<App, W> {
    themed(width, height, |app| &THEMES[app.theme], view, App { theme, ..App::default() })
}

fn toast() -> Toast<App> {
    Toast::new(|app: &App| app.notice)
}

/// All that the screen shows in the next ten seconds.
fn watch(screen: &mut Screen<App, impl Widget<App>>) -> String {
    let mut seen = screen.text();
    for _ in 0..40 {
        seen.extend(screen.wait(250).text());
    }
    screen.assert_fresh();
    seen.join(" ")
}

#[test]
fn no_modifier_on_a_toast_leaves_stale_pixels() {
    fn check(toast: impl Widget<App>) {
        let other = Toast::new(|app: &App| app.other).duration(2_500).padding((0, 0, 50, 7));
        let over = Label::new("Over it all").padding((0, 46, 0, 0));
        let mut screen = app(128, 64, 1, Stack::new((Paragraph::new(PROSE), toast, other, over)));
        let before = screen.picture();
        screen.change(|app| app.notice.show("Saved")).assert_fresh().wait(600).assert_fresh();
        screen.change(|app| app.other.show("Too")).assert_fresh().wait(600).assert_fresh();
        for hidden in [true, false] {
            screen.change(|app| app.hidden = hidden).assert_fresh();
        }
        screen.wait(600).assert_fresh().wait(6_392).assert_fresh();
        assert_eq!(screen.picture(), before);
    }
    check(toast().padding((32, 0)));
    check(toast().padding((0, 49, 0, 0)));
    check(toast().width(40).height(37));
    check(toast().padding(9).visible_if(|app: &App| !app.hidden));
    check(toast().blink_if(|_| true).padding((32, 0)));
    check(toast().drifting((3, 3), 300));
}

#[test]
fn a_long_toast_can_be_read_to_its_end() {
    for (width, height) in [(128, 64), (128, 32), (96, 16), (64, 48)] {
        for theme in 0..THEMES.len() {
            let mut screen = app(width, height, theme, toast());
            let seen = watch(screen.change(|app| app.notice.show(LONG)));
            let words: Vec<_> = seen.split(' ').collect();
            assert!(LONG.split(' ').all(|word| words.contains(&word)), "{width}x{height}: {seen}");
            assert_eq!((screen.text().len(), screen.ui().wake_in()), (0, None));
        }
    }
}

#[test]
fn the_last_part_of_a_long_toast_is_broken_as_the_others_are() {
    let mut screen = app(96, 16, 3, toast());
    screen.change(|app| app.notice.show("The heater has been switched off\nT1\nT2"));
    for part in ["The heater has been", "switched off", "T1", "T2"] {
        screen.assert_text(&[part]).wait(1_500);
    }
}

#[test]
fn a_wrapped_banner_keeps_its_letters_off_its_ends() {
    for width in 120..132 {
        let mut screen = app(width, 64, 1, toast());
        screen.change(|app| app.notice.show("The heater has been switched off by the lid"));
        for x in [0, width as i32 - 1] {
            assert_eq!(lit_in_column(&screen.picture(), x), Vec::from_iter(42..64), "{width}");
        }
    }
}

#[test]
fn a_toast_keeps_off_the_selected_row() {
    for theme in 0..THEMES.len() {
        let mut screen = app(128, 64, theme, Stack::new((Menu::new(ROWS), toast())));
        screen.go_to("Level").wait(500).change(|app| app.notice.show("Saved"));
        assert!(screen.assert_selected("Level 0").assert_fresh().text()[0].ends_with("Saved"));
        screen.keys("select up").assert_selected("Level 1").assert_shows("Saved").assert_fresh();
        screen.keys("select up up up wait:200").assert_fresh();
        assert!(screen.text().iter().skip(3).any(|line| line.contains("Saved")));
    }
}

#[test]
fn a_toast_keeps_off_a_control_that_has_the_focus() {
    let page = Column::new((Spacer, Checkbox::new("Pump", field!(App.flag))));
    let mut screen = app(128, 64, 0, Stack::new((page, toast())));
    screen.change(|app| app.notice.show("Saved")).assert_text(&["Saved", "Pump"]).assert_fresh();
}

#[test]
fn a_key_ends_a_toast_that_has_nowhere_else_to_go() {
    let menu = Menu::new(ROWS).face(|_, _| &faces::PAGES);
    let mut screen = app(96, 16, 3, Stack::new((menu, toast())));
    screen.go_to("Level").change(|app| app.notice.show("Saved")).assert_shows("Saved");
    screen.keys("f1").assert_shows("Saved");
    screen.keys("select up").assert_text(&["Level 1"]).assert_fresh();
}

#[test]
fn the_long_label_of_a_control_scrolls_to_its_end() {
    fn check<W: Widget<App>>(control: fn() -> W) {
        for theme in 0..2 {
            let seen = watch(&mut app(128, 16, theme, control()));
            assert!(seen.contains("Alpha") && seen.contains("Omega"), "{seen}");
        }
    }
    check(|| Button::new(LONG, |_| {}));
    check(|| Checkbox::new(LONG, field!(App.flag)));
    check(|| RadioGroup::new(field!(App.flag), &[(true, LONG), (false, "No")]));
    check(|| Slider::new(LONG, field!(App.level), 0..=9));
    check(|| Tabs::new(field!(App.flag), &[(false, LONG), (true, "On")]));
}

#[test]
fn the_long_label_of_a_soft_key_is_wrapped() {
    let label = |app: &App| if app.flag { "Start the pump" } else { "Start" };
    let keys = SoftKeys::new([SoftKey::bound(label, |app| app.flag = true), SoftKey::BLANK]);
    let mut screen = app(128, 64, 0, Column::new((Spacer, keys)));
    screen.assert_text(&["Start"]).keys("f1").assert_text(&["Start the", "pump"]).assert_fresh();
}

#[test]
fn only_what_a_key_acts_on_is_marked() {
    let dialog = Dialog::message(field!(App.question)).enabled_if(|app: &App| app.flag);
    let tabs = Tabs::new(field!(App.level), &[(1, "One"), (2, "Two")]);
    let mut screen = app(128, 64, 0, Column::new((tabs, dialog)));
    screen.assert_selected("One").change(|app| app.question = Some("Hot")).assert_selected("One");
    screen.change(|app| app.flag = true).assert_selected("OK").assert_fresh();
    screen.change(|app| app.flag = false).assert_selected("One").assert_fresh();
}

#[test]
fn a_long_label_rests_without_the_focus() {
    let page = Column::new((Button::new(LONG, |_| {}), Button::new("Short", |_| {})));
    let mut screen = app(128, 32, 0, page);
    screen.wait(2_000).assert_hides("Alpha").keys("down").assert_shows("Alpha").assert_fresh();
    assert_eq!(screen.ui().wake_in(), None);
}

#[test]
fn long_answers_of_a_dialog_keep_apart_and_can_be_read() {
    static WORDY: Theme = Theme::DEFAULT.with_translation(|text| match text {
        "No" => "Leave it alone",
        "Yes" => "Do go ahead",
        text => text,
    });
    for (width, height) in [(128, 64), (96, 32), (96, 16)] {
        let ask = || {
            let state = App { question: Some("?"), ..App::default() };
            themed(width, height, |_| &WORDY, Dialog::confirm(field!(App.question), |_| {}), state)
        };
        let seen = watch(&mut ask());
        for word in ["?", "Leave", "alone", "Do", "ahead"] {
            assert!(seen.contains(word), "{width}x{height}: {seen}");
        }
        assert_eq!(explore(1, ask), []);
    }
}

#[test]
fn a_selected_bottom_row_stays_apart_from_soft_keys() {
    for (theme, height) in [(0, 40), (1, 48), (2, 41), (3, 40)] {
        let keys = SoftKeys::new([SoftKey::new("Go", |_| {})]).visible_if(|app: &App| !app.hidden);
        let bar = THEMES[theme].row_height().max(9);
        let view =
            Column::new((Menu::new(ROWS).without_scrollbar().height(height - bar as u16), keys));
        let mut screen = app(128, height.into(), theme, view);
        let gap = i32::from(height) - bar - 1;
        let picture = screen.go_to("Level").assert_fresh().picture();
        let lit = [gap - 1, gap, gap + 1].map(|y| lit_in_row(&picture, y).len());
        assert!(lit[0] > 100 && lit[1] == 0 && lit[2] > 100, "theme {theme}: {lit:?}");
        screen.change(|app| app.hidden = true).assert_fresh();
        assert!(lit_in_row(&screen.picture(), gap).len() > 100);
    }
}

#[test]
fn a_toast_moves_none_of_its_neighbours() {
    let left = Stack::new((Label::new("Left side"), toast()));
    let mut screen = app(128, 64, 0, Row::new((left, Label::new("12V"))));
    screen.change(|s| s.notice.show(LONG)).assert_shows("12V").assert_fresh();
}

#[test]
fn a_toast_that_outlasts_one_behind_it_leaves_out_the_text_between_them() {
    let lines = Column::new(["a", "b", "c"].map(Label::new));
    let layers = Stack::new((toast().duration(100), lines, Toast::new(|s: &App| s.other)));
    let mut screen = app(128, 30, 1, layers);
    screen.change(|s| [&mut s.notice, &mut s.other].into_iter().for_each(|it| it.show("Hi")));
    screen.assert_fresh().wait(200).assert_fresh();
    screen.change(|s| s.notice.show("Again")).assert_fresh();
}

#[test]
fn soft_keys_that_are_crowded_out_take_no_height_for_their_labels() {
    let view = || {
        let keys = SoftKeys::new([SoftKey::new(LONG, |_: &mut App| {})]);
        let crowd = Label::new(PROSE).visible_if(|s: &App| s.flag);
        Column::new((Row::new((keys, crowd)), Label::new("Below")))
    };
    let mut screen = app(128, 64, 0, view());
    let crowded = App { flag: true, ..App::default() };
    let new = themed(128, 64, |_| &Theme::DEFAULT, view(), crowded);
    assert_eq!(screen.change(|s| s.flag = true).picture(), new.picture());
}

#[test]
fn no_control_scrolls_an_empty_label_that_a_translation_fills() {
    static FILLING: Theme = Theme::DEFAULT.with_translation(|_| LONG);
    fn rests(control: impl Widget<App>) -> bool {
        themed(64, 16, |_| &FILLING, control, App::default()).ui().wake_in().is_none()
    }
    assert!(rests(Button::new("", |_| {})) && !rests(Button::new("a", |_| {})));
    assert!(rests(Checkbox::new("", field!(App.flag))));
    assert!(rests(RadioGroup::new(field!(App.level), &[(0, "")])));
    assert!(rests(Tabs::new(field!(App.level), &[(0, "")])));
}
