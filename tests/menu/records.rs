//! Lists that the user edits.

use monopage::LowRam;
use monopage::all::*;
use monopage::heapless::Vec;

use crate::{Screen, all_faces, commits};

#[derive(Clone, Debug, Default, PartialEq)]
struct Step {
    level: u8,
    minutes: u8,
    shape: u8,
    is_loud: bool,
}

#[derive(Default)]
struct Oven {
    steps: Vec<Step, 4>,
    channels: [Step; 2],
    highest: u8,
    marked: Option<usize>,
    loaded: Option<u8>,
}

type Row = (Step, u8);

static STEP: Items<Row> = &[
    &Number::new("Level", field!(Row.0.level), 0..=99).range_from(|&(_, highest)| 0..=highest),
    &Number::new("Minutes", field!(Row.0.minutes), 0..=99).live(),
    &Choice::new("Shape", field!(Row.0.shape), &[(0, "Flat"), (1, "Ramp")]).popup(),
    &Submenu::new("More", &[&Toggle::new("Loud", field!(Row.0.is_loud))]).pin(1, |_| 0),
];

static STEPS: &dyn Item<Oven> =
    &Records::sharing("Step", list!(Oven.steps), STEP, |oven| oven.highest)
        .columns(3)
        .adding()
        .duplicating()
        .deleting()
        .moving()
        .actions(&[("Load", |oven, index| oven.loaded = Some(oven.steps[index].level))])
        .marking(field!(Oven.marked));

static CHANNEL: Items<Step> = &[&Number::new("Level", field!(Step.level), 0..=99)];

static MENU: Items<Oven> = &[
    STEPS,
    &Records::new("Channels", list!(Oven.channels), CHANNEL)
        .row_labels(|_, index, out| out.push_str(["Left", "Right"][index]))
        .adding()
        .deleting(),
];

fn step(level: u8) -> Step {
    Step { level, minutes: level + 1, ..Step::default() }
}

fn oven(levels: &[u8]) -> Oven {
    Oven { steps: levels.iter().copied().map(step).collect(), highest: 50, ..Oven::default() }
}

/// Inside the list of steps.
fn steps(levels: &[u8]) -> Screen<Oven> {
    let mut screen = Simulator::new(Ui::new(Menu::new(MENU).title("Oven")), oven(levels));
    screen.keys("select");
    screen
}

fn levels(screen: &Screen<Oven>) -> std::vec::Vec<u8> {
    screen.state().steps.iter().map(|step| step.level).collect()
}

fn pick<'a>(screen: &'a mut Screen<Oven>, command: &str) -> &'a mut Screen<Oven> {
    screen.keys("select").go_to(command).keys("select")
}

#[test]
fn fields_are_columns_and_the_encoder_goes_through_them() {
    let mut screen = steps(&[10, 20]);
    screen.assert_text(&["Step", "1 10 11 Flat", "2 20 21 Flat", "Add"]);
    let order = ["1 10 11 Flat", "10", "11", "Flat", "2 20 21 Flat", "20", "21", "Flat", "Add"];
    for place in order {
        screen.assert_selected(place).assert_fresh().press(Key::Next);
    }
    for place in order.into_iter().rev().take(8) {
        screen.assert_selected(place).assert_fresh().press(Key::Previous);
    }
    screen
        .keys("right right down")
        .assert_selected("21")
        .keys("left left left")
        .assert_shows("Oven");
}

#[test]
fn a_field_is_edited_in_its_row_within_a_limit_from_the_state() {
    let mut screen = steps(&[10, 49]);
    screen.keys("down right select up up up").assert_shows("2 50 50 Flat").assert_fresh();
    assert_eq!(levels(&screen), [10, 49]);
    screen.keys("select").assert_selected("50");
    assert_eq!((levels(&screen), commits(&mut screen)), (vec![10, 50], 1));

    screen.keys("right select up");
    assert_eq!(screen.state().steps[1].minutes, 51);
    screen
        .keys("back right select down select")
        .assert_selected("Ramp")
        .assert_shows("2 50 50 Ramp");
    assert_eq!(commits(&mut screen), 1);
}

#[test]
fn a_record_opens_as_a_level_with_all_that_a_table_can_have() {
    let mut screen = steps(&[10, 20]);
    screen.keys("down select").assert_selected("Edit").keys("select");
    screen.assert_text(&["Step 2", "Level 20", "Minutes 21", "Shape Flat", "More PIN >"]);
    screen.go_to("More").keys("select select").assert_text(&["More", "Loud Off"]).keys("select");
    assert!(screen.state().steps[1].is_loud && !screen.state().steps[0].is_loud);
    screen
        .keys("back")
        .assert_shows("Step 2")
        .keys("back")
        .assert_selected("2 20 21 Flat")
        .assert_fresh();
}

#[test]
fn adding_inserting_and_duplicating_are_one_commit_each_until_it_is_full() {
    let mut screen = steps(&[]);
    screen.assert_text(&["Step", "Add"]).keys("hold:select:2000").assert_selected("1 0 0 Flat");
    assert_eq!((levels(&screen), commits(&mut screen)), (vec![0], 1));
    screen.change(|oven| oven.steps[0] = step(7));
    pick(&mut screen, "Duplicate").assert_selected("2 7 8 Flat");
    pick(&mut screen, "Insert").assert_selected("2 0 0 Flat");
    assert_eq!((levels(&screen), commits(&mut screen)), (vec![7, 0, 7], 2));
    screen.keys("down down select").assert_selected("4 0 0 Flat").assert_hides("Add");
    screen.keys("select").assert_hides("Insert").assert_hides("Duplicate").assert_fresh();
}

#[test]
fn deleting_asks_first_and_works_down_to_nothing() {
    let mut screen = steps(&[1, 2, 3, 4]);
    screen.keys("down down down");
    pick(&mut screen, "Delete").assert_shows("Delete 4?").assert_selected("No").keys("select");
    assert_eq!((levels(&screen), commits(&mut screen)), (vec![1, 2, 3, 4], 0));
    for left in (0..4).rev() {
        pick(&mut screen, "Delete").keys("next select").assert_fresh();
        assert_eq!((screen.state().steps.len(), commits(&mut screen)), (left, 1));
    }
    screen.assert_text(&["Step", "Add"]);
}

#[test]
fn a_carried_record_moves_only_when_it_is_put_down() {
    let mut screen = steps(&[1, 2, 3]);
    pick(&mut screen, "Move").keys("next next next next");
    screen.assert_text(&["Step", "2 2 3 Flat", "3 3 4 Flat", "1 1 2 Flat", "Add"]).assert_fresh();
    assert_eq!(levels(&screen), [1, 2, 3]);
    screen.keys("back").assert_selected("1 1 2 Flat").assert_shows("2 2 3").assert_fresh();
    pick(&mut screen, "Move").keys("select");
    assert_eq!(commits(&mut screen), 0);
    pick(&mut screen, "Move").keys("next select").assert_selected("2 1 2 Flat").assert_fresh();
    assert_eq!((levels(&screen), commits(&mut screen)), (vec![2, 1, 3], 1));
}

#[test]
fn an_array_offers_nothing_but_its_fields() {
    let mut screen = steps(&[]);
    screen.keys("back down select").assert_text(&["Channels", "Left 0", "Right 0"]);
    screen.keys("down select").assert_text(&["Right", "Level 0"]).keys("select up select");
    assert_eq!(screen.state().channels.clone().map(|channel| channel.level), [0, 1]);
}

#[test]
fn the_application_knows_the_marked_record_and_has_actions() {
    let mut screen = steps(&[5, 6]);
    assert_eq!(screen.state().marked, Some(0));
    pick(screen.keys("down"), "Load");
    assert_eq!((screen.state().marked, screen.state().loaded), (Some(1), Some(6)));
    assert_eq!(commits(&mut screen), 1);
    assert_eq!(screen.keys("down").state().marked, None);
    assert_eq!(screen.keys("up back").state().marked, None);
}

#[test]
fn nothing_that_was_begun_lands_on_another_record() {
    let changes: [fn(&mut Oven); 5] = [
        |oven| oven.steps.insert(0, step(9)).unwrap(),
        |oven| _ = oven.steps.remove(1),
        |oven| oven.steps.swap(1, 2),
        |oven| oven.steps[1] = step(9),
        |oven| oven.steps.clear(),
    ];
    let begun = [
        "right select up",
        "select select select up",
        "select up up down down down down down select down",
        "select down down down down select down",
    ];
    for (change, script) in
        changes.into_iter().flat_map(|change| begun.map(|script| (change, script)))
    {
        let (mut screen, mut expected) = (steps(&[1, 2, 3]), oven(&[1, 2, 3]));
        screen.keys("down").keys(script).change(change).assert_fresh();
        change(&mut expected);
        if !expected.steps.is_empty() {
            screen.keys("select");
        }
        assert_eq!((&screen.state().steps, script), (&expected.steps, script));
        assert_eq!(commits(&mut screen), 0);
    }
}

#[test]
fn the_open_record_is_followed_through_a_sort_and_closed_when_it_goes() {
    let mut screen = steps(&[3, 1, 2]);
    screen.keys("select select").change(|oven| oven.steps.sort_by_key(|step| step.level));
    screen.assert_shows("Step 3").assert_shows("Level 3");
    screen.change(|oven| _ = oven.steps.remove(0)).assert_shows("Step 2").assert_shows("Level 3");
    screen.change(|oven| _ = oven.steps.pop()).assert_text(&["Step", "1 2 3 Flat", "Add"]);
}

#[test]
fn an_edit_goes_on_while_other_records_change() {
    let mut screen = steps(&[1, 2]);
    screen.keys("right select up").change(|oven| oven.steps[1] = step(8));
    screen.change(|oven| oven.steps.push(step(9)).unwrap()).keys("up select");
    assert_eq!(levels(&screen), [3, 8, 9]);
}

#[test]
fn an_encoder_alone_gets_in_and_out_of_everything() {
    let menu = Menu::inside(STEPS).back_row();
    let mut screen = Simulator::new(Ui::new(menu), oven(&[1]));
    screen
        .keys("select")
        .assert_selected("Edit")
        .keys("previous select")
        .assert_selected("1 1 2 Flat");
    screen.keys("select select").assert_selected("Level 1").keys("previous select");
    screen.assert_selected("1 1 2 Flat").keys("next select next select").assert_selected("2");
}

#[test]
fn every_face_can_edit_and_delete() {
    for face in all_faces() {
        let mut screen = Simulator::new(Ui::new(Menu::inside(STEPS).face(face)), oven(&[1, 2]));
        screen.keys("select select select next select back").assert_fresh();
        pick(&mut screen, "Duplicate").assert_fresh();
        pick(&mut screen, "Delete").keys("next select").assert_fresh();
        assert_eq!(levels(&screen), [2, 2]);
    }
}

#[test]
fn exploring_finds_nothing() {
    for theme in [|_: &Oven| &Theme::DEFAULT, |_: &Oven| &Theme::CRISP] {
        let build =
            || Simulator::new(Ui::new(Menu::new(MENU).title("Oven")).theme(theme), oven(&[1, 2]));
        assert_eq!(explore(1, build), []);
    }
}

#[test]
fn steering_the_menu_ends_a_move_and_the_pop_up_menu() {
    let mut screen = Simulator::new(Ui::new(Menu::inside(STEPS)), oven(&[10, 20, 30]));
    screen.keys("select").go_to("Move").keys("select down");
    screen
        .steer(|menu| menu.select(2))
        .assert_selected("3 30 31 Flat")
        .keys("select")
        .assert_selected("Edit");
    screen.steer(Menu::home).assert_hides("Edit").assert_selected("3 30 31 Flat");
    assert!(screen.state().steps.iter().map(|step| step.level).eq([10, 20, 30]));
}

#[test]
fn the_question_has_no_back_row() {
    let mut screen = Simulator::new(Ui::new(Menu::inside(STEPS).back_row()), oven(&[10, 20]));
    screen.keys("select").go_to("Delete").keys("select").assert_selected("No");
    screen.keys("previous").assert_selected("No").keys("select select previous");
    screen.assert_selected("Back");
}

#[test]
fn a_secret_that_was_cut_short_is_cleared_wherever_its_record_has_gone() {
    use monopage::heapless::String;

    #[derive(Clone, Default)]
    struct Network {
        number: u8,
        key: String<40>,
        draft: String<40>,
    }
    #[derive(Default)]
    struct Radio {
        networks: [Network; 2],
    }
    static NETWORK: Items<Network> = &[
        &TextEntry::long("Key", field!(Network.key), field!(Network.draft)).masked(),
        &Number::new("Number", field!(Network.number), 0..=9),
    ];
    static LIST: &dyn Item<Radio> = &Records::new("Networks", list!(Radio.networks), NETWORK);

    let mut screen = Simulator::new(Ui::new(Menu::inside(LIST)), Radio::default());
    screen.change(|radio| radio.networks[0].number = 7).keys("right select").keys(&"7 ".repeat(40));
    assert_ne!(screen.state().networks[0].draft, "");
    screen.change(|radio| radio.networks.reverse()).keys("up");
    assert!(screen.state().networks.iter().all(|it| it.draft.is_empty() && it.key.is_empty()));
}

#[test]
fn the_question_is_in_its_rows_where_there_is_no_room_for_a_title() {
    for height in 10..=48 {
        let ui = Ui::with_frame(Menu::inside(STEPS), LowRam::new(96, height));
        let mut screen = Simulator::new(ui, oven(&[10, 20]));
        screen.keys("select down down down down down select");
        screen.assert_shows("Delete").assert_shows("?").assert_shows("No").keys("down");
        screen.assert_shows("Delete").assert_shows("?").assert_shows("Yes").keys("select");
        assert_eq!(screen.state().steps.len(), 1);
    }
}

#[test]
fn a_key_for_a_record_that_has_just_gone_adds_none() {
    let (mut ui, mut oven) = (Ui::new(Menu::inside(STEPS)), oven(&[10, 20, 30, 40]));
    for key in [Key::Down, Key::Down, Key::Down] {
        ui.update(&oven, 0);
        ui.input(key, &mut oven);
    }
    ui.update(&oven, 0);
    oven.steps.pop();
    ui.input(Key::Select, &mut oven);
    assert_eq!(oven.steps.len(), 3);
}
