//! What a menu shows can be read, and tells the truth about where the user is.

use monopage::TextWriter;
use monopage::simulator::explore;

use crate::*;

/// Whether `text` is whole on the glass at some time in the next ten seconds.
fn comes_into_view<S, R: Widget<S>>(screen: &mut Simulator<S, R>, text: &str) -> bool {
    (0..40).any(|_| screen.wait(250).assert_fresh().text().iter().any(|line| line.contains(text)))
}

#[test]
fn hidden_rows_take_no_share_of_the_scrollbar() {
    let plain = numbered::<()>(7);
    let hidden = leak(Action::new("Hidden", |_| {}).visible_if(|_: &()| false));
    for spread in [[0, 0, 0, 0, 0, 0, 7], [7, 0, 0, 0, 0, 0, 0], [1; 7]] {
        let rows =
            plain.iter().zip(spread).flat_map(|(&row, count)| [vec![row], vec![hidden; count]]);
        let (mut with, mut without) =
            (show(rows.flatten().collect::<Vec<_>>().leak(), ()), show(plain, ()));
        for key in ["down"; 7].into_iter().chain(["up"; 7]) {
            assert_eq!(with.keys(key).picture(), without.keys(key).picture());
        }
    }
}

#[test]
fn digits_keep_their_places_while_a_number_with_a_prefix_is_stepped() {
    let hertz = || Number::new("F", whole(), 0..=9_000_u16).unit("Hz").si();
    let mut screen = alone(hertz().step(25), 4_125);
    screen.keys("select up").assert_selected("F 4.150 kHz");
    screen.keys("up up").assert_selected("F 4.200 kHz").keys("select").assert_selected("F 4.2 kHz");
    alone(hertz().step(100), 3_900).keys("select up").assert_selected("F 4.0 kHz");
    alone(hertz().one_two_five(), 1_000).keys("select up").assert_selected("F 2 kHz");
}

#[test]
fn a_folder_is_left_for_its_parent_as_that_was() {
    type Path = Vec<usize>;
    let name = |_: &Path, row: usize, out: &mut TextWriter<'_>| out.number(row, 0);
    let tree = List::new("Card", |_| 20, name).folders(|_, _| true, Path::push, Path::pop);
    for face in all_faces() {
        let tree = List::new("Card", |_| 20, name).folders(|_, _| true, Path::push, Path::pop);
        let mut screen = Simulator::new(Ui::new(Menu::inside(leak(tree)).face(face)), Path::new());
        let parents: Vec<_> = (0..12)
            .map(|depth| {
                let parent =
                    screen.keys(&("next ".repeat(15) + &"previous ".repeat(depth))).picture();
                screen.keys("select");
                parent
            })
            .collect();
        for parent in parents.into_iter().rev() {
            assert_eq!(screen.keys("back").picture(), parent);
        }
    }
    // A parent that the user has never seen scrolls no further than it has to.
    let mut screen = Simulator::new(Ui::new(Menu::inside(leak(tree))), vec![7]);
    assert_eq!(screen.keys("back").assert_selected("7 >").text()[0], "2 >");
}

#[test]
fn a_refused_entry_scrolls_through_a_narrow_place() {
    static SECONDS: &dyn Item<u8> = &Number::new("", whole(), 0..=59).unit("s").tight_unit();
    let row = Row::new((InPlace::new(SECONDS).width(26), Spacer));
    let mut screen = Simulator::new(Ui::new(row), 5);
    screen.keys("7 7 select wait:1000 wait:250 wait:250");
    assert_eq!(screen.assert_fresh().selected().as_deref(), Some("59s"));
    assert_eq!(screen.keys("up wait:200").assert_selected("6s").ui().wake_in(), None);
}

#[test]
fn a_long_option_can_be_read_to_its_end_in_an_edit() {
    static NAMES: &[(u8, &str)] = &[(0, "Off"), (1, "Slowly at first, and then at full power")];
    for face in all_faces() {
        for has_editor in [false, true] {
            let menu = Menu::new(vec![leak(Choice::new("Ramp", whole(), NAMES))].leak()).face(face);
            let menu = if has_editor { menu.editor(&faces::EDITOR) } else { menu };
            let mut screen = Simulator::new(Ui::new(menu), 0);
            assert!(comes_into_view(screen.keys("select next"), "full power"));
        }
    }
}

#[test]
fn a_long_title_can_be_read_to_its_end() {
    for face in all_faces() {
        let menu = Menu::new(numbered(3)).face(face).title("Einstellungen der Beleuchtung");
        let mut screen = Simulator::new(Ui::new(menu), ());
        assert!(comes_into_view(&mut screen, "Beleuchtung"));
        screen.keys("next").assert_shows("Einstellungen").assert_fresh();
    }
    let screen = Simulator::new(Ui::new(Menu::new(numbered(3)).title("Just fits on the line")), ());
    assert_eq!(screen.ui().wake_in(), None);
}

#[test]
fn a_page_has_room_for_a_label_in_a_tall_font() {
    static TALL: faces::Pages = faces::PAGES.with_font(&fonts::LARGE);
    static ITEMS: Items<u8> = &[&Number::new("Jog", whole(), 0..=9)];
    let menu = || Menu::new(ITEMS).title("Move").face(|_, _| &TALL);
    assert_eq!(explore(1, || Simulator::new(Ui::new(menu()), 0)), []);
}

#[test]
fn a_keyboard_keeps_its_text_below_a_label_in_a_tall_font() {
    static TALL: Theme = Theme::DEFAULT.with_title_font(&fonts::LARGE);
    static ITEMS: Items<heapless::String<8>> = &[&TextEntry::new("Name", whole()).keyboard()];
    for (height, first_line) in [(64, "Pump_"), (72, "Name")] {
        let ui = Ui::with_frame(Menu::new(ITEMS), LowRam::new(128, height)).theme(|_| &TALL);
        let text = Simulator::new(ui, "Pump".try_into().unwrap()).keys("select").text();
        assert_eq!(text[0], first_line, "{text:?}");
    }
}

#[test]
fn a_title_starts_unscrolled_when_the_application_closes_a_level() {
    static ITEMS: Items<bool> =
        &[&Submenu::new("Einstellungen der Beleuchtung", &[&Action::new("Run", |_| {})])
            .enabled_if(|&is_open| is_open)];
    for goes_home in [true, false] {
        let mut screen = Simulator::new(Ui::new(Menu::new(ITEMS).title("Main")), true);
        screen.keys("select wait:1000 wait:250 wait:250");
        if goes_home {
            screen.steer(Menu::home);
        } else {
            screen.change(|is_open| *is_open = false);
        }
        assert_eq!(screen.text()[0], "Main");
    }
}
