//! A second encoder and more, and the values that are bound to them.

use monopage::all::*;

use crate::{App, button, screens, show, tap};

const UP: Key = Key::Clockwise(2);

static LEVEL: &dyn Item<App> = &Number::new("Level", field!(App.level), 0..=10_000)
    .range_from(|app: &App| 0..=if app.flag { 302 } else { 10_000 })
    .enabled_if(|app: &App| !app.hidden);
static SCREEN: &dyn Item<App> = &Number::new("Screen", field!(App.screen), 0..=10_000).live();
static FLAG: &dyn Item<App> = &Toggle::new("Flag", field!(App.flag));
static MAIN: Items<App> = &[SCREEN, LEVEL, &Submenu::new("Service", &[FLAG]).pin(2, |_| 10)];

fn bound() -> impl Widget<App> {
    Stack::new((Menu::new(MAIN), Dialog::message(field!(App.message)))).on_encoder(2, LEVEL)
}

#[test]
fn each_step_is_stored_and_committed_within_the_limits_of_the_state() {
    let mut screen = show(bound());
    screen.keys("next2 next2 previous2").assert_shows("Level 301").assert_selected("Screen 0");
    assert_eq!(screen.take_events(), [Event::Committed; 3]);
    screen.change(|app| app.flag = true).keys("next2 next2 next2").assert_shows("Level 302");
    assert_eq!(screen.take_events(), [Event::Committed]);
    screen.change(|app| app.hidden = true).keys("previous2 next3");
    assert_eq!(
        screen.take_events(),
        [Key::Anticlockwise(2), Key::Clockwise(3)].map(Event::Unhandled)
    );
}

#[test]
fn it_leaves_another_edit_and_a_pin_alone() {
    let mut screen = show(bound());
    screen.keys("select next next2 next").assert_selected("Screen 2");
    screen.keys("back down down select next next2 select next2 select").assert_shows("Flag");
    assert_eq!((screen.state().screen, screen.state().level), (0, 303));
}

#[test]
fn it_turns_an_open_edit_of_its_own_item() {
    let mut screen = show(bound());
    screen.keys("down select next next2 next2").assert_shows("Level 303");
    screen.keys("back").assert_shows("Level 300");
    assert_eq!(screen.take_events(), []);
    screen.keys("select previous2 select");
    assert_eq!((screen.state().level, screen.take_events()), (299, vec![Event::Committed]));
}

#[test]
fn a_dialog_or_a_key_lock_keeps_it_off() {
    let lock = Spacer.modal().visible_if(|app: &App| app.flag);
    let mut screen = show(Stack::new((bound(), lock)).on_encoder(2, LEVEL));
    screen.change(|app| app.message = Some("Hot")).keys("next2 select");
    screen.change(|app| app.flag = true).keys("next2");
    assert_eq!(screen.state().level, 300);
}

#[test]
fn the_binding_of_a_screen_comes_before_that_of_the_tree() {
    let pages = screens((Label::new("A"), Label::new("B").on_encoder(2, FLAG)));
    let mut screen = show(pages.on_encoder(2, LEVEL));
    screen.keys("next2").change(|app| app.screen = 1).keys("next2 next2");
    assert_eq!((screen.state().level, screen.state().flag), (301, true));
    assert!(!screen.keys("previous2").state().flag);
}

#[test]
fn it_steps_through_options_adds_up_what_a_setter_swallows_and_runs_no_action() {
    const NAMES: &[(usize, &str)] = &[(0, "A"), (1, "B"), (2, "C")];
    static LISTED: &dyn Item<App> = &Choice::new("", field!(App.screen), NAMES).popup();
    const FIVES: Field<App, u16> =
        Field::new(|app| app.level, |app, level| app.level = level / 5 * 5);
    static ROUNDED: &dyn Item<App> = &Number::new("", FIVES, 0..=1_000);
    static RUN: &dyn Item<App> = &Action::new("", |app: &mut App| app.flag = true);
    let mut screen = show(Spacer.on_encoder(2, LISTED).on_encoder(3, ROUNDED).on_encoder(4, RUN));
    screen.keys("next2 next2 next2 next3 next3 next3 next3 next3 next4");
    let App { screen, level, flag, .. } = *screen.state();
    assert_eq!((screen, level, flag), (2, 305, false));
}

#[test]
fn the_first_encoder_is_bound_only_where_the_focus_has_no_use_for_it() {
    let pages = screens((Label::new("Home"), Column::new((button!("A"), button!("B")))));
    let mut screen = show(pages.on_encoder(1, LEVEL));
    screen.keys("next").change(|app| app.screen = 1).keys("next").assert_selected("B");
    assert_eq!(screen.state().level, 301);
}

#[test]
fn each_encoder_speeds_up_by_itself() {
    let moved = |detents: &str, is_queued: bool| {
        let mut screen = show(bound());
        let script = format!("select {}", format!("{detents} wait:20 ").repeat(30));
        if is_queued {
            screen.queue(&script)
        } else {
            screen.keys(&script)
        };
        let spun = (screen.state().screen, usize::from(screen.state().level) - 300);
        let after_rest = screen.keys("wait:200 next2").state().level;
        assert_eq!(usize::from(after_rest), spun.1 + 301);
        spun
    };
    for is_queued in [false, true] {
        let alone = moved("next", is_queued).0;
        assert!(alone > 100, "{alone}");
        assert_eq!(moved("next2", is_queued), (0, alone));
        assert_eq!(moved("next next2 previous3 next4", is_queued), (alone, alone));
    }
    let mut screen = show(bound());
    screen.keys("select").turn(30).keys("next2");
    assert_eq!(screen.state().level, 301);
}

#[test]
fn a_held_key_goes_on_repeating_while_it_turns() {
    let mut screen = show(bound());
    screen.keys("select").send(Key::Up, Phase::Pressed).send(UP, Phase::Tapped).keys("next2");
    screen.send(Key::Up, Phase::Repeated);
    assert_eq!((screen.state().screen, screen.state().level), (2, 302));
}

#[test]
fn it_puts_off_the_idle_time_and_the_flick_that_wakes_does_nothing() {
    let (mut ui, mut app) = (Ui::new(bound()).idle_after(1_000), App::default());
    assert_eq!(ui.update(&app, 0), None);
    assert_eq!(ui.press(tap(UP, 900), &mut app), Some(Event::Committed));
    assert_eq!([1_899, 1_900].map(|now| ui.update(&app, now)), [None, Some(Event::Idle)]);
    let events = [5_000, 5_100, 5_200, 5_400].map(|time| ui.press(tap(UP, time), &mut app));
    assert_eq!(events, [Some(Event::Woke), None, None, Some(Event::Committed)]);

    let mut screen = Simulator::new(Ui::new(bound()).idle_after(1_000), App::default());
    screen.keys("wait:900 next2 wait:900 next2 wait:1000").take_events();
    screen.keys("next2 wait:100 previous2 wait:100 next2 wait:200 next2");
    assert_eq!(
        (screen.take_events(), screen.state().level),
        (vec![Event::Woke, Event::Committed], 3)
    );
}

#[test]
fn a_dialog_or_a_pop_up_menu_can_have_a_binding_of_its_own() {
    let dialog = Dialog::message(field!(App.message)).on_encoder(2, LEVEL);
    let popup = Popup::new(field!(App.flag), MAIN).on_encoder(2, LEVEL);
    let mut screen = show(Stack::new((popup, dialog)).on_encoder(3, SCREEN));
    screen.change(|app| app.message = Some("Hot")).keys("next2 next3 select");
    screen.change(|app| app.flag = true).keys("next2 next3").assert_shows("Level 302");
    screen.keys("down select previous2 back").assert_shows("Level 302").assert_shows("Screen 0");
}

#[test]
fn a_number_by_digit_goes_by_its_step_and_in_an_edit_by_the_marked_digit() {
    static TUNED: &dyn Item<App> =
        &Number::new("Tune", field!(App.level), 0..=999).step(25).by_digit().saved("tune");
    let mut screen = show(InPlace::new(TUNED).on_encoder(2, TUNED));
    screen.keys("next2 next2").assert_shows("Tune 350");
    assert_eq!(screen.take_events(), [Event::Committed; 2]);
    screen.keys("select next2").assert_shows("Tune 450").keys("back").assert_shows("Tune 350");
}

#[derive(Default)]
struct Sequencer {
    notes: [u8; 3],
    marked: Option<usize>,
    tempo: u8,
    screen: usize,
}

/// The second encoder has the tempo, and the third the marked note.
fn sequencer() -> Simulator<Sequencer, impl Widget<Sequencer>> {
    const MARKED: Field<Sequencer, u8> = Field::new(
        |s| s.marked.map_or(0, |index| s.notes[index]),
        |s, note| s.notes[s.marked.unwrap()] = note,
    );
    static NOTE: &dyn Item<Sequencer> =
        &Number::new("", MARKED, 0..=9).enabled_if(|s: &Sequencer| s.marked.is_some());
    static TEMPO: &dyn Item<Sequencer> = &Number::new("Tempo", field!(Sequencer.tempo), 0..=9);
    static STEP: Items<u8> = &[&Number::new("Note", Field::new(|n| *n, |n, new| *n = new), 0..=9)];
    static MAIN: Items<Sequencer> = &[
        TEMPO,
        &Records::new("Steps", list!(Sequencer.notes), STEP)
            .moving()
            .marking(field!(Sequencer.marked)),
    ];
    let pages = Screens::new(|s: &Sequencer| s.screen, (Menu::new(MAIN), Spacer));
    Simulator::new(Ui::new(pages.on_encoder(2, TEMPO).on_encoder(3, NOTE)), Sequencer::default())
}

#[test]
fn the_marked_record_stays_marked_when_it_changes_from_the_values_of_another() {
    let mut screen = sequencer();
    screen.keys("down select next3 next3 down next3 next3 next3").assert_selected("2 3");
    assert_eq!(screen.state().notes, [2, 3, 0]);
    screen.change(|s| s.notes[1] = 2).change(|s| s.notes[1] = 7).assert_selected("2 7");
    screen.change(|s| s.notes.sort_unstable()).assert_selected("3 7");
}

#[test]
fn it_turns_while_a_record_has_its_menu_open_or_is_carried() {
    let mut screen = sequencer();
    screen.keys("down select next3 select next2").go_to("Move").keys("select down next2 select");
    assert_eq!((screen.state().notes, screen.state().tempo), ([0, 1, 0], 2));
}

#[test]
fn a_hidden_menu_marks_no_record() {
    let mut screen = sequencer();
    screen.keys("down select").change(|s| s.screen = 1).keys("select next3");
    assert_eq!((screen.state().marked, screen.state().notes), (None, [0; 3]));
}

#[test]
fn exploring_turns_it() {
    let label =
        || Label::format(|app: &App, out| out.push(if app.level == 298 { '一' } else { '1' }));
    let findings = monopage::simulator::explore(1, || show(label().on_encoder(2, LEVEL)));
    assert_eq!(findings.first().map(|finding| finding.keys()), Some("previous2 previous2"));
}
