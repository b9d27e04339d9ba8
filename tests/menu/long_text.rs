//! Long and masked texts, and the on-screen keyboard.

use heapless::String;
use monopage::widgets::menu::ASCII;

use crate::*;

#[derive(Default)]
struct Network {
    key: String<63>,
    draft: String<63>,
}

fn key() -> TextEntry<Network, 63> {
    TextEntry::long("Key", field!(Network.key), field!(Network.draft))
}

fn network(key: &str) -> Network {
    Network { key: key.try_into().unwrap(), ..Network::default() }
}

#[test]
fn a_text_is_as_long_as_its_string() {
    let mut screen = alone(key(), network(""));
    assert_eq!(screen.keys("select").keys(&"7 ".repeat(70)).state().key, "");
    assert_eq!(screen.keys("select").state().key.as_str(), "7".repeat(63));
    assert_eq!((screen.state().draft.len(), commits(&mut screen)), (0, 1));
}

#[test]
fn a_masked_text_is_never_on_the_glass() {
    for item in [leak(key().masked()), leak(key().masked().keyboard())] {
        let mut screen = show(vec![item].leak(), network("%%%%%%"));
        for key in "wait:1 select right up right left left back".split(' ') {
            screen.keys(key).assert_hides("%").assert_shows("*");
        }
    }
}

#[test]
fn the_keyboard_types_deletes_and_confirms() {
    let mut screen = alone(key().keyboard(), network("x"));
    screen.keys("select right select down select").assert_selected("O").assert_shows("xBO_");
    screen.keys("up left left left select 4").assert_shows("xB4_").assert_fresh();
    assert_eq!(screen.state().key, "x");
    screen.keys("right select").assert_selected("Key xB4");
    assert_eq!(commits(&mut screen), 1);
    assert_eq!(screen.keys("select select back").state().key, "xB4");
}

#[test]
fn every_key_of_the_keyboard_is_reached_and_seen_with_any_one_arrow() {
    for (width, height) in [(128, 64), (128, 32), (96, 16), (64, 32)] {
        for arrow in ["next", "down"] {
            let menu = Menu::new(vec![leak(key().alphabet(ASCII).keyboard())].leak());
            let ui = Ui::with_frame(menu, LowRam::new(width, height));
            let mut screen = Simulator::new(ui, network(""));
            screen.keys("select");
            let seen = (0..97).filter_map(|_| screen.keys(arrow).selected()?.chars().next());
            let mut seen: Vec<_> = seen.collect();
            seen.sort_unstable();
            assert!(seen.into_iter().eq('!'..='~'), "{arrow} on {width}x{height}");
        }
    }
}

#[test]
fn a_masked_text_does_not_stay_in_the_draft_when_its_edit_is_cut_short() {
    let shown_if = |s: &Network| s.key != "hide";
    for (length, left) in [(8, 0), (40, 8)] {
        for item in [leak(key().masked().help("")), leak(key().masked().keyboard())] {
            let menu = Menu::new(vec![item].leak()).help_after(9_000).visible_if(shown_if);
            let mut screen = Simulator::new(Ui::new(Column::new((menu,))), network(""));
            screen
                .keys("select")
                .keys(&"7 ".repeat(length))
                .change(|s| *s = Network { draft: s.draft.clone(), ..network("hide") });
            assert_eq!(screen.state().draft.len(), left);
            assert_eq!(screen.keys("down").state().draft, "");
        }
    }
}

#[test]
fn a_masked_text_is_whole_across_the_edit_and_the_draft() {
    let old = "ä".repeat(20) + "z";
    let mut screen = alone(key().masked().keyboard(), network(&old));
    screen.keys("select 1 2 left select");
    assert_eq!((screen.state().key.as_str(), screen.state().draft.len()), (&*(old + "12"), 0));
}

#[test]
fn a_masked_text_is_cleared_when_its_item_goes_between_an_update_and_a_key() {
    let item = key().masked().visible_if(|s: &Network| s.key != "hide");
    let (mut ui, mut state) = (Ui::new(Menu::new(vec![leak(item)].leak())), network(""));
    ui.update(&state, 0);
    for key in [Key::Select].into_iter().chain([Key::Digit(7); 40]) {
        ui.input(key, &mut state);
    }
    ui.update(&state, 0);
    assert_eq!(state.draft.len(), 8);
    state.key = network("hide").key;
    ui.input(Key::Down, &mut state);
    assert_eq!(state.draft, "");
}
