//! Headings that fill the screen, lists that lose rows, pickers, trees, titles and leaving.

use std::cell::Cell;
use std::collections::BTreeSet;

use monopage::widgets::icons::small;

use crate::*;

/// `a` is an action that counts its runs, and any other letter a heading. Each has its number.
fn table(pattern: &str) -> Items<u8> {
    let item = |(number, kind): (usize, char)| {
        let label = format!("{kind}{number}").leak();
        if kind == 'a' {
            leak(Action::new(label, |runs| *runs += 1))
        } else {
            leak(Heading::new(label))
        }
    };
    pattern.chars().enumerate().map(item).collect::<Vec<_>>().leak()
}

#[test]
fn keys_scroll_to_every_row_and_only_a_marked_one_acts() {
    for pattern in ["ahhhhh", "hhhhhhhha", "ahhhhhhhhhhha", "hhhhhhh", "hhhahhh", "ahhhhha"] {
        for wraps in [false, true] {
            let menu = Menu::new(table(pattern)).title("Top");
            let mut screen =
                Simulator::new(Ui::new(if wraps { menu.wrap_around() } else { menu }), 0);
            let mut seen = BTreeSet::from_iter(screen.text());
            for key in ["up", "down", "up"] {
                for _ in 0..2 * pattern.len() {
                    let (runs, is_marked) = (*screen.state(), screen.selected().is_some());
                    assert_eq!(*screen.keys("select").state() > runs, is_marked);
                    seen.extend(screen.keys(key).assert_fresh().text());
                }
            }
            assert_eq!(seen.len(), pattern.len() + 1, "{pattern} {seen:?}");
            assert!(wraps || screen.text()[1].ends_with('0'), "{pattern}");
        }
    }
}

#[test]
fn any_number_of_hidden_items_leaves_labels_and_scrolling_as_they_are() {
    let hidden = leak(Action::new("Hidden", |_| {}).visible_if(|_| false));
    let more = leak(Submenu::new("More", numbered(1)));
    let items = [numbered(2), &vec![hidden; 40_000], &[more], numbered(5)].concat().leak();
    let mut screen = show(items, ());
    let before = screen.keys("down down").assert_selected("More >").picture();
    assert_eq!(screen.keys("select back").picture(), before);
}

#[test]
fn a_level_closes_when_its_list_loses_a_row() {
    static FILE: Items<Vec<char>> =
        &[&Action::new("Delete", |files: &mut Vec<char>| _ = files.remove(0))];
    let list = List::new("Files", Vec::len, |files, row, out| out.push(files[row])).opens(FILE);
    let mut screen = alone(list, vec!['a', 'b', 'c']);
    screen.keys("select select").change(|files| files.push('d')).assert_selected("Delete");
    screen.keys("select").assert_text(&["b", "c", "d"]);
    assert_eq!(screen.keys("select").state().len(), 3);
}

#[test]
fn a_picker_opens_on_its_option_and_closes_on_a_pick() {
    thread_local!(static NAMED: Cell<u32> = const { Cell::new(0) });
    let picker = Picker::new(
        "Tone",
        whole(),
        |_| 300,
        |_, tone, out| {
            NAMED.set(NAMED.get() + 1);
            write!(out, "T{tone}");
        },
    );
    let mut screen = alone(picker, 150_u8);
    screen.assert_selected("Tone T150").keys("select").assert_selected("T150 *");
    NAMED.take();
    screen.keys("down");
    assert_eq!(NAMED.get(), 6);
    screen.keys("select").assert_text(&["Tone T151"]).keys("select select select up back");
    assert_eq!((*screen.state(), commits(&mut screen)), (151, 1));
    assert_eq!(*screen.keys("select").turn(99).keys("select").state(), 255);
    alone(Picker::new("Tone", whole(), |_| 0, |_, _, _| panic!()), -1)
        .keys("select back")
        .assert_selected("Tone ?");
}

#[derive(Default)]
struct Card {
    path: Vec<usize>,
    opened: Option<usize>,
    left: u8,
}

/// Every folder holds two folders and a file.
fn card() -> impl Item<Card> {
    List::new("Card", |_| 3, |_, row, out| out.push_str(["One", "Two", "File"][row]))
        .icons(|_, row| if row < 2 { &small::CARD } else { &small::FILE })
        .on_select(|card: &mut Card, row| card.opened = Some(row))
        .folders(|_, row| row < 2, |card, row| card.path.push(row), |card| card.path.pop())
        .title_from(|card, out| write!(out, "Depth {}", card.path.len()))
        .on_leave(|card| card.left += 1)
}

#[test]
fn a_tree_goes_to_any_depth_and_back_to_the_folder_that_was_left() {
    let menu = Menu::new(vec![leak(card())].leak()).title("Top");
    let mut screen = Simulator::new(Ui::new(menu), Card::default());
    screen.keys("select").keys(&"down right ".repeat(20));
    screen.assert_text(&["Depth 20", "One >", "Two >", "File"]).keys("down down select");
    assert_eq!((screen.state().opened, commits(&mut screen)), (Some(2), 1));
    screen
        .keys(&"back ".repeat(20))
        .assert_shows("Depth 0")
        .assert_selected("Two >")
        .assert_fresh();
    assert_eq!(screen.state().left, 0);
    assert_eq!(screen.keys("back").assert_text(&["Top", "Card >"]).state().left, 1);
}

#[test]
fn a_back_row_leaves_a_tree_that_is_the_top_level_once() {
    let mut screen =
        Simulator::new(Ui::new(Menu::inside(leak(card())).back_row()), Card::default());
    assert_eq!(screen.keys("select up select").assert_selected("One >").take_events(), []);
    assert_eq!(screen.keys("up select").take_events(), [Event::Unhandled(Key::Back)]);
    assert_eq!(screen.state().left, 1);
}

#[test]
fn rows_have_icons_of_their_own() {
    let screen = Simulator::new(Ui::new(Menu::inside(leak(card()))), Card::default());
    let icon = |y: i32| {
        [(); 64]
            .iter()
            .zip(0..)
            .map(|(_, at)| screen.picture().is_lit(2 + at % 8, y + at / 8))
            .collect::<Vec<_>>()
    };
    assert!(icon(11).contains(&true) && icon(11) != icon(21));
}

#[test]
fn a_level_is_named_after_the_row_that_opened_it() {
    let list = List::new("Heaters", |_: &()| 2, |_, row, out| out.push_str(["Nozzle", "Bed"][row]));
    let menu = Menu::new(vec![leak(list.opens(numbered(1)).rows_as_titles())].leak()).title("Top");
    let mut screen = Simulator::new(Ui::new(menu), ());
    screen.keys("select down select").assert_text(&["Bed", "Row 0"]);
    screen.keys("back").assert_shows("Heaters").keys("back").assert_shows("Top").assert_fresh();
}
