//! One table in every face.

use monopage::widgets::icons::large;

use crate::*;

#[derive(Default)]
struct Lamp {
    level: u8,
    address: [u8; 4],
    runs: u8,
}

static ITEMS: Items<Lamp> = &[
    &Heading::new("Light"),
    &Number::new("Level", field!(Lamp.level), 0..=100).unit("%").icon(&large::SUN),
    &Action::new("Hidden", |_| {}).visible_if(|_| false),
    &Submenu::new("More", &[&Action::new("Run", |lamp: &mut Lamp| lamp.runs += 1).confirm()]),
    &Ipv4::new("IP", field!(Lamp.address)),
];

const SIZES: [(u32, u32); 4] = [(128, 64), (128, 32), (96, 16), (64, 32)];

fn on<S>(menu: Menu<S>, (width, height): (u32, u32), state: S) -> Simulator<S, Menu<S>, LowRam> {
    Simulator::new(Ui::with_frame(menu, LowRam::new(width, height)), state)
}

#[test]
fn every_face_edits_opens_and_asks_on_every_panel() {
    for (choose, size) in all_faces().into_iter().flat_map(|face| SIZES.map(|size| (face, size))) {
        for menu in [Menu::new(ITEMS), Menu::new(ITEMS).editor(&faces::EDITOR)] {
            let mut screen = on(menu.title("Lamp").face(choose), size, Lamp::default());
            screen.keys("select next next").assert_shows("2 %").keys("select next select");
            screen.keys("select next").assert_shows("Sure? Yes").keys("select back next select");
            screen
                .keys("2 0 0 2 0 0 2 0 0 1 2 3")
                .assert_shows("123")
                .keys("select")
                .assert_fresh();
            let lamp = screen.state();
            assert_eq!((lamp.level, lamp.runs, lamp.address), (2, 1, [200, 200, 200, 123]));
        }
    }
}

#[test]
fn a_launcher_leads_to_lists_and_an_item_brings_its_own_face() {
    static MAIN: Items<()> = &[
        &Submenu::new("Plain", &[&Heading::new("A"), &Action::new("B", |_| {})]),
        &Submenu::new("Paged", &[&Heading::new("A"), &Action::new("B", |_| {})])
            .face(&faces::PAGES),
    ];
    let menu =
        Menu::new(MAIN).face(|_, depth| if depth == 0 { &faces::CAROUSEL } else { &faces::LIST });
    let mut screen = on(menu, (128, 64), ());
    screen.assert_selected("Plain").keys("select").assert_text(&["A", "B"]);
    screen
        .keys("left right")
        .assert_selected("Paged")
        .keys("select")
        .assert_text(&["B"])
        .assert_fresh();
}

#[test]
fn arrows_move_through_a_grid_and_down_alone_reaches_every_cell() {
    let grid = || on(Menu::new(numbered(14)).face(|_, _| &faces::GRID), (128, 64), ());
    grid()
        .keys("right down")
        .assert_selected("Row 5")
        .keys("down down left up")
        .assert_selected("Row 8");
    let mut screen = grid();
    let seen = (0..13).map(|_| screen.keys("down").assert_fresh().ui().root().selected().unwrap());
    assert_eq!(seen.collect::<Vec<_>>(), [4, 8, 12, 1, 5, 9, 13, 2, 6, 10, 3, 7, 11]);
}

#[test]
fn a_split_shows_only_the_selected_value() {
    let mut screen = on(Menu::new(ITEMS).face(|_, _| &faces::SPLIT), (128, 64), Lamp::default());
    screen
        .assert_shows("0 %")
        .assert_hides("0.0")
        .keys("down down")
        .assert_shows("0.0.0.0")
        .assert_hides("%");
}

#[test]
fn the_editor_s_bar_follows_the_range_and_the_list_comes_back_as_it_was() {
    let level = leak(Number::new("Level", whole(), 10..=20_u8).face(&faces::EDITOR));
    let mut screen =
        on(Menu::new([numbered(7), &[level], numbered(3)].concat().leak()), (128, 64), 10);
    let list = screen.go_to("Level").keys("down down up up").picture();
    screen.keys("select").assert_text(&["Level", "10"]);
    let mut filled = |keys| {
        let picture = screen.keys(keys).picture();
        (0..128)
            .flat_map(|x| (48..64).map(move |y| (x, y)))
            .filter(|&(x, y)| picture.is_lit(x, y))
            .count()
    };
    let [empty, half, full] = ["", "up up up up up", "up up up up up"].map(&mut filled);
    assert!(empty < half && (full - half).abs_diff(half - empty) < 8, "{empty} {half} {full}");
    assert_eq!(screen.keys("back").picture(), list);
}

#[test]
fn a_title_makes_way_where_the_row_would_not_be_whole() {
    on(Menu::new(numbered(2)).title("Top"), (96, 16), ()).assert_text(&["Row 0"]);
}

#[test]
fn a_face_takes_its_own_fonts() {
    static LARGE: faces::List = faces::LIST.with_font(&fonts::LARGE);
    assert_eq!(on(Menu::new(numbered(9)).face(|_, _| &LARGE), (128, 64), ()).text().len(), 3);
}

#[test]
fn a_key_asks_as_many_items_among_2_000_as_among_200() {
    use std::cell::Cell;

    let asked = |choose, count| {
        let item = leak(
            Action::new("Row", |_| {})
                .visible_if(|asked: &Cell<u32>| asked.replace(asked.get() + 1) < u32::MAX),
        );
        let mut screen =
            on(Menu::new(vec![item; count].leak()).face(choose), (128, 64), Cell::new(0));
        screen.steer(|menu| menu.select(count - 40)).state().set(0);
        screen.keys("down down").state().get()
    };
    for face in all_faces() {
        assert_eq!(asked(face, 2_000), asked(face, 200));
    }
}

#[test]
fn a_grid_too_narrow_for_a_cell_leaves_no_highlight_behind() {
    for width in 1..8 {
        let menu = Menu::new(numbered(9)).face(|_, _| &faces::GRID);
        let root = Row::new((Button::new("Go", |_: &mut ()| {}), menu.width(width)));
        let mut screen = Simulator::new(Ui::with_frame(root, LowRam::new(64, 64)), ());
        screen.keys("next").assert_fresh().keys("next").assert_fresh();
    }
}

#[test]
fn a_switch_keeps_within_a_row_that_is_lower_than_it() {
    static TINY: Theme = Theme::CRISP_COMPACT.with_font(&fonts::CAPTION);
    static ITEMS: Items<bool> = &[&Action::new("Run", |_| {}), &Toggle::new("Fan", whole())];
    let ui = Ui::with_frame(Menu::new(ITEMS).title("Top"), LowRam::new(128, 64)).theme(|_| &TINY);
    let mut screen = Simulator::new(ui, false);
    screen.assert_fresh().change(|on| *on = true).assert_fresh().keys("down").assert_fresh();
}

#[test]
fn a_split_view_that_is_narrower_than_its_names_still_shows_them() {
    static WIDE: faces::Split = faces::SPLIT.with_names_width(60);
    let ui = Ui::with_frame(Menu::new(numbered(2)).face(|_, _| &WIDE), LowRam::new(64, 32));
    Simulator::new(ui, ()).assert_shows("Row");
}

#[test]
fn a_toast_leaves_the_letter_that_overhangs_the_top_of_a_grid() {
    static TALL: Theme = Theme::DEFAULT.with_title_font(&fonts::LARGE);
    let root = Stack::new((
        Menu::new(numbered(1)).face(|_, _| &faces::GRID),
        Toast::new(|&notice| notice),
    ));
    let ui = Ui::with_frame(root, LowRam::new(128, 32)).theme(|_| &TALL);
    Simulator::new(ui, Notice::new()).change(|notice| notice.show("Saved")).assert_fresh();
}
