//! Motion in every face: what moves, that keys do not wait for it, and where it ends.

use monopage::backends::Memory;
use monopage::simulator::Picture;
use monopage::widgets::icons::large as icon;
use monopage::{Rect, Shadow};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use crate::*;

static THEMES: [Theme; 4] = [
    Theme::CRISP,
    Theme::CRISP.with_motion(160),
    Theme::COMPACT.with_selection(Selection::Cursor),
    Theme::COMPACT.with_selection(Selection::Cursor).with_motion(160),
];
const STILL: usize = 0;
const MOVING: usize = 1;

#[derive(Clone, Debug, Default, PartialEq)]
struct Desk {
    theme: usize,
    lamp: bool,
    level: u8,
    reading: u16,
}

static MAIN: Items<Desk> = &[
    &Toggle::new("Lamp", field!(Desk.lamp)).icon(&icon::SUN),
    &Number::new("Level", field!(Desk.level), 0..=9).icon(&icon::BOLT),
    &Submenu::new("More", MORE).icon(&icon::GEAR),
    &Value::new("Lux", |s: &Desk| s.reading).icon(&icon::INFO),
    &Action::new("Dim", |s: &mut Desk| s.level = 0).visible_if(|s| !s.lamp).icon(&icon::MOON),
    &Heading::new("Rest"),
    &Action::new("Full", |s: &mut Desk| s.level = 9).icon(&icon::PLUG),
    &Action::new("Off", |s: &mut Desk| s.lamp = false).icon(&icon::POWER),
];
static MORE: Items<Desk> =
    &[&Value::new("Lux", |s: &Desk| s.reading), &Toggle::new("Lamp", field!(Desk.lamp))];

fn ui(face: usize, height: u32) -> Ui<Desk, Menu<Desk>> {
    let menu = Menu::new(MAIN).title("Desk").face(all_faces()[face]).wrap_around();
    Ui::with_frame(menu, Shadow::new(128, height)).theme(|s| &THEMES[s.theme])
}

fn desk(face: usize, theme: usize) -> Screen<Desk> {
    Simulator::new(ui(face, 64), Desk { theme, ..Desk::default() })
}

/// The first row of a list's highlight, whose corner is round.
fn highlight_top(picture: &Picture) -> i32 {
    (16..64).find(|&y| picture.is_lit(1, y)).unwrap()
}

#[test]
fn the_highlight_sets_off_with_the_key_and_slows_down() {
    let mut screen = desk(0, MOVING);
    screen.keys("down");
    let tops = [0, 32, 32, 32, 64].map(|wait| highlight_top(&screen.wait(wait).picture()));
    assert_eq!(tops, [17, 21, 24, 26, 28]);
    assert_eq!(screen.ui().wake_in(), None);
}

#[test]
fn a_list_scrolls_by_pixels_with_the_row_that_goes() {
    let mut screen = desk(0, MOVING);
    let before = screen.keys("down down down wait:200").picture();
    let after = screen.keys("down wait:32").picture();
    assert_eq!(after.region(Rect::new(0, 16, 120, 30)), before.region(Rect::new(0, 20, 120, 30)));
}

#[test]
fn the_carousel_turns_under_its_highlight() {
    let mut screen = desk(3, MOVING);
    let before = screen.picture();
    let after = screen.keys("right wait:32").picture();
    assert_eq!(after.region(Rect::new(78, 18, 20, 28)), before.region(Rect::new(90, 18, 20, 28)));
}

#[test]
fn a_level_slides_in_from_the_right_and_back_from_the_left() {
    let (mut screen, mut still) = (desk(0, MOVING), desk(0, STILL));
    let part = |screen: &Screen<Desk>, x| screen.picture().region(Rect::new(x, 0, 80, 64));
    assert_eq!(part(screen.keys("down down select"), 42), part(still.keys("down down select"), 0));
    assert_eq!(part(screen.keys("back"), 0), part(still.keys("back"), 42));
}

#[test]
fn a_slow_loop_drops_frames_and_is_not_late() {
    let (mut ui, mut glass) = (ui(0, 64), Memory::new());
    let mut state = Desk { theme: MOVING, ..Desk::default() };
    ui.update(&state, 0);
    // The loop slept for a minute before this key, and the movement still gets all of its time.
    ui.input(Key::Down, &mut state);
    ui.update(&state, 60_000);
    assert_eq!(ui.wake_in(), Some(16));
    ui.update(&state, 60_160);
    ui.flush(&mut glass).unwrap();
    assert_eq!(ui.wake_in(), None);
    assert_eq!(highlight_top(&Picture::from_pages(ui.size(), glass.pages())), 28);
}

#[test]
fn nothing_moves_unless_it_is_asked_for() {
    let mut screen = desk(0, STILL);
    assert_eq!(highlight_top(&screen.keys("down").picture()), 28);
    assert_eq!(screen.ui().wake_in(), None);
}

#[rustfmt::skip]
const STEPS: &[&str] = &[
    "down", "down", "next", "next", "up", "previous", "left", "right", "select", "back", "wait:7", "wait:40",
    "wait:90", "measure",
];

proptest! {
    #![proptest_config(Config {
        cases: 120,
        rng_seed: RngSeed::Fixed(5),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn keys_act_as_without_motion_no_frame_is_stale_and_the_last_is_the_still_picture(
        (face, look, is_low) in (0..5_usize, 0..2_usize, any::<bool>()),
        steps in prop::collection::vec(prop::sample::select(STEPS), 1..30),
    ) {
        let [mut still, mut moving] = [STILL, MOVING].map(|theme| {
            let state = Desk { theme: 2 * look + theme, ..Desk::default() };
            Simulator::new(ui(face, if is_low { 32 } else { 64 }), state)
        });
        for step in steps {
            for screen in [&mut still, &mut moving] {
                match step {
                    "measure" => screen.change(|s| s.reading = s.reading % 1_000 * 7 + 1),
                    keys => screen.keys(keys),
                };
            }
            prop_assert_eq!(moving.text(), still.text());
            prop_assert_eq!(moving.selected(), still.selected());
            prop_assert_eq!(moving.take_events(), still.take_events());
            moving.assert_fresh();
        }
        prop_assert_eq!(moving.wait(160).picture(), still.wait(160).picture());
        prop_assert_eq!(moving.ui().wake_in(), still.ui().wake_in());
    }
}
