//! A UI on its side, and one that drifts against burn-in.

use monopage::backends::Rotation;
use monopage::prelude::*;
use monopage::simulator::Picture;
use monopage::simulator::models::Rig;
use monopage::{Rect, Size};

struct Pair {
    a: u8,
    b: u8,
}

static ITEMS: Items<Pair> =
    &[&Number::new("A", field!(Pair.a), 0..=9), &Number::new("B", field!(Pair.b), 0..=9)];

#[test]
fn the_instrument_on_its_side_is_the_upright_picture_turned() {
    let simulator = || {
        let ui = bench_psu::compact_ui(LowRam::new(64, 128));
        Simulator::new(ui, bench_psu::Psu::new()).on_tick(bench_psu::Psu::measure)
    };
    let rig = Rig::new("ssd1306-i2c").unwrap().turned(Rotation::Clockwise);
    let (mut upright, mut turned) = (simulator(), simulator().panel(rig));
    for keys in ["up", "right wait:300", "select", "down", "down select up", "back back"] {
        let picture = upright.keys(keys).picture();
        let expected = Picture::from_fn(Size::new(128, 64), |x, y| picture.is_lit(y, 127 - x));
        assert_eq!(turned.keys(keys).picture(), expected, "after {keys}");
    }
    turned.assert_fresh();
}

#[test]
fn a_drifting_screen_moves_whole_and_keeps_its_edit() {
    let menu = Menu::new(ITEMS).border().drifting((2, 1), 60_000);
    let mut screen = Simulator::new(Ui::new(menu), Pair { a: 0, b: 0 });
    let corner = screen.keys("down select up").picture().region(Rect::new(0, 0, 126, 63));
    assert!(corner.is_lit(0, 0) && corner.is_lit(125, 62), "the border is whole");
    assert_eq!(screen.wait(59_999).ui().wake_in(), Some(1));
    assert_eq!(screen.bus_bytes(), 0);
    for (x, y) in [(1, 0), (2, 0), (2, 1), (1, 1), (0, 1), (1, 1)] {
        let moved =
            Picture::from_fn(Size::new(128, 64), |at_x, at_y| corner.is_lit(at_x - x, at_y - y));
        assert_eq!(screen.wait(1).picture(), moved, "at ({x}, {y})");
        screen.wait(59_999);
    }
    screen.keys("up select").assert_fresh();
    assert_eq!((screen.state().a, screen.state().b), (0, 2));
}
