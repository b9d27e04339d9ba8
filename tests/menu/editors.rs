//! Edits in a face of their own, inside a level that has another.

use monopage::shadow;

use crate::*;

static FACES: [&dyn Face; 6] =
    [&faces::LIST, &faces::PAGES, &faces::SPLIT, &faces::CAROUSEL, &faces::GRID, &faces::EDITOR];

#[test]
fn a_pin_and_the_level_behind_it_are_drawn_in_any_face_inside_any_other() {
    static INSIDE: Items<()> = &[&Action::new("Zero", |_| {})];
    for (level, face) in all_faces().into_iter().flat_map(|level| FACES.map(|face| (level, face))) {
        let service = Submenu::new("Service", INSIDE).pin(2, |_| 12).face(face);
        let menu = Menu::new(vec![leak(service)].leak()).face(level);
        let mut screen = Simulator::new(Ui::new(menu), ());
        screen.keys("select").assert_shows("0_").keys("1").assert_shows("*0").assert_fresh();
        screen.keys("2 select").assert_shows("Zero").assert_fresh();
        screen.keys("back").assert_shows("Service").assert_fresh();
    }
}

#[test]
fn rows_that_come_and_go_around_an_edit_leave_no_stale_pixel() {
    type State = (bool, u8);
    for (level, face) in all_faces().into_iter().flat_map(|level| FACES.map(|face| (level, face))) {
        let mut items = numbered::<State>(12).to_vec();
        items[2] = leak(Action::new("Extra", |_| {}).visible_if(|s: &State| s.0));
        items[6] = leak(Number::new("Gain", field!(|s: State| s.1), 0..=9).face(face));
        let ui = Ui::with_frame(Menu::new(items.leak()).face(level), shadow!(128, 64));
        let mut screen = Simulator::new(ui, (false, 4));
        screen.keys("next next next next next select up").assert_shows("5");
        for is_shown in [true, false] {
            screen.change(|s| s.0 = is_shown).assert_shows("5").assert_fresh();
        }
        assert_eq!(screen.keys("select").assert_fresh().state().1, 5);
    }
}
