//! A skin with parts replaced.

use monopage::prelude::*;
use monopage::widgets::menu::faces;
use monopage::{Bitmap, Ink, Rect, Skin, bitmap};

use crate::{lit_in_column, lit_in_row, themed, whole};

static BARS: [Bitmap; 2] = [bitmap!["#"], bitmap!["####################"]];

static OWN: Theme = Theme::DEFAULT.with_skin({
    let mut skin = Skin::CLASSIC;
    skin.title = |canvas, _, top| canvas.fill(Rect::new(5, 0, 1, top), Ink::On);
    skin.scrollbar = |canvas, _, thumb| canvas.fill(*thumb, Ink::On);
    skin.switch = Some(&BARS);
    skin
});

static PUMP: Toggle<bool> = Toggle::new("", Field::new(|on| *on, |on, new| *on = new));
static PUMPS: Items<bool> = &[&PUMP, &PUMP, &PUMP, &PUMP];

#[test]
fn a_menu_is_drawn_with_the_parts_that_were_replaced() {
    let mut menu = themed(64, 32, |_| &OWN, Menu::new(PUMPS).title("Plant"), false);
    assert_eq!(lit_in_row(&menu.picture(), 11), [5]);
    assert_eq!(lit_in_column(&menu.picture(), 62), Vec::from_iter(12..22));
    assert_eq!(lit_in_row(&menu.picture(), 26), [57]);
    menu.keys("select").assert_fresh();
    assert_eq!(lit_in_row(&menu.picture(), 26), Vec::from_iter(38..58));
}

#[test]
fn a_checkbox_takes_the_switch_of_the_skin() {
    let mut checkbox = themed(64, 10, |_| &OWN, Checkbox::new("", whole()), true);
    assert_eq!(lit_in_row(&checkbox.picture(), 4).len(), 64 - 20);
    checkbox.keys("select").assert_fresh();
    assert_eq!(lit_in_row(&checkbox.picture(), 4).len(), 64 - 1);
}

#[test]
fn a_large_switch_needs_no_small_one() {
    static LARGE: Theme = Theme::DEFAULT.with_skin({
        let mut skin = Skin::CLASSIC;
        skin.large_switch = Some(&BARS);
        skin
    });
    let pages = Menu::new(&PUMPS[..1]).face(|_, _| &faces::PAGES);
    let picture = themed(64, 48, |_| &LARGE, pages, true).picture();
    assert_eq!(picture.to_string().matches('#').count(), 20, "{picture}");
}

#[test]
fn a_pair_of_pictures_gets_the_room_of_the_wider() {
    static FALLING: [Bitmap; 2] = [bitmap!["####################"], bitmap!["#"]];
    static UNEVEN: Theme = Theme::DEFAULT.with_skin({
        let mut skin = Skin::CLASSIC;
        (skin.arrows, skin.switch) = (Some(&BARS), Some(&FALLING));
        skin
    });
    static LEVEL: Items<u8> = &[&Number::new("", Field::new(|n| *n, |n, new| *n = new), 0..=9)];
    let picture = themed(64, 10, |_| &UNEVEN, Menu::new(LEVEL), 8).picture();
    assert!((42..62).all(|x| lit_in_column(&picture, x).len() == 9), "{picture}");

    let row = Row::new((Checkbox::new("Pump", whole()).grow_x(0), Spacer));
    assert_eq!(themed(128, 10, |_| &UNEVEN, row, true).ui().wake_in(), None);
}
