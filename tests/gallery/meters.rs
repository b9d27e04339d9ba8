use monopage::Rect;
use monopage::prelude::*;

use crate::{is_blank, lit_in_row, show};

fn meter() -> LevelMeter<i32, i32> {
    LevelMeter::new(|&value| value)
}

fn digits() -> SevenSegment<i32> {
    SevenSegment::new(|&value| value)
}

#[test]
#[rustfmt::skip]
fn a_level_meter_fills_from_its_low_end_or_from_zero() {
    show(17, 6, meter(), 25).assert_picture(&[
        "#####............",
        "#####............",
        ".................",
        "#.......#.......#",
        "#.#.#.#.#.#.#.#.#",
        "#################",
    ]);
    show(17, 1, meter().range(-8..=8).center_zero(), -3)
        .assert_picture(&[".....####........"])
        .change(|value| *value = i32::MAX)
        .assert_picture(&["........#########"]);
    show(2, 5, meter().vertical(), 50).assert_picture(&["..", "..", "##", "##", "##"]);
}

#[test]
fn a_level_meter_is_exact_at_every_height_and_spares_its_neighbour() {
    for y in 0..16 {
        let column = Column::new((meter().height(3), Rule)).padding((0, y, 0, 0));
        let mut screen = show(101, 24, column, 0);
        for (value, columns) in [(50, 51), (100, 101), (150, 101), (i32::MIN, 1)] {
            let picture = screen.change(|level| *level = value).picture();
            assert_eq!(lit_in_row(&picture, y.into()).len(), columns);
            assert_eq!(lit_in_row(&picture, i32::from(y) + 3).len(), 101);
        }
    }
}

#[test]
fn a_level_meter_repaints_only_the_end_of_its_bar() {
    show(101, 10, meter(), 40)
        .change(|value| *value = 43)
        .assert_dirty(&[Rect::new(39, 0, 5, 8)])
        .assert_bytes_at_most(6);
}

#[test]
fn a_peak_is_held_from_when_the_level_falls() {
    let mut screen = show(11, 1, meter().peak_hold(1_000), 90);
    assert_eq!(screen.wait(5_000).ui().wake_in(), None);
    screen.change(|value| *value = 20).wait(999).assert_picture(&["###.....##."]).assert_fresh();
    assert_eq!(screen.ui().wake_in(), Some(1));
    screen.wait(1).assert_picture(&["###........"]);
    assert_eq!(screen.ui().wake_in(), None);
}

#[test]
#[expect(clippy::reversed_empty_ranges, reason = "the subject of the test")]
fn an_empty_range_stays_at_the_low_end() {
    show(5, 1, meter().range(9..=1), 5).assert_picture(&["#...."]);
    show(5, 1, meter().range(3..=3).center_zero(), i32::MAX).assert_picture(&["#...."]);
}

#[test]
fn a_needle_goes_from_left_to_right() {
    let gauge = Gauge::new(|&value: &i32| value).range(i32::MIN..=i32::MAX);
    let mut screen = show(65, 35, gauge, i32::MIN);
    let reaches = |picture: monopage::simulator::Picture| {
        [(16, 32), (32, 16), (48, 32)].map(|(x, y)| picture.is_lit(x, y))
    };
    assert_eq!(reaches(screen.picture()), [true, false, false]);
    assert_eq!(reaches(screen.change(|value| *value = 0).picture()), [false, true, false]);
    assert_eq!(reaches(screen.change(|value| *value = i32::MAX).picture()), [false, false, true]);
}

#[test]
#[rustfmt::skip]
fn a_small_gauge_keeps_its_dial_and_needle() {
    show(25, 15, Gauge::new(|&value: &u8| value), 75).assert_picture(&[
        ".........#######.........",
        ".......##...#...##.......",
        ".....##.#...#...#.##.....",
        "....#...............#....",
        "...##...............##...",
        "..#..#.............#..#..",
        "..#...............#...#..",
        ".#...............#.....#.",
        ".##.............#.....##.",
        "#..............#........#",
        "#..........####.........#",
        "#.........#####.........#",
        "###.......#####.......###",
        "..........#####..........",
        "...........###...........",
    ]);
}

#[test]
fn a_gauge_repaints_only_around_its_needle() {
    let mut screen = show(128, 64, Gauge::new(|&value: &u32| value).range(0..=100_000), 50_000);
    screen.change(|value| *value += 1).assert_dirty(&[]);
    screen.change(|value| *value = 52_000).assert_bytes_at_most(60);
    assert!(screen.dirty().iter().all(|area| area.width <= 8), "{:?}", screen.dirty());
}

#[test]
#[rustfmt::skip]
fn seven_segments_show_every_numeral_the_sign_and_the_point() {
    show(85, 9, digits().digits(11).decimals(2), -1_234_567_890).assert_picture(&[
        ".................###.....###.............###.....###.....###.....###.....###.....###.",
        "............#.......#.......#...#...#...#.......#...........#...#...#...#...#...#...#",
        "............#.......#.......#...#...#...#.......#...........#...#...#...#...#...#...#",
        "............#.......#.......#...#...#...#.......#...........#...#...#...#...#...#...#",
        ".###.............###.....###.....###.....###.....###.............###.....###.........",
        "............#...#...........#.......#.......#...#...#.......#...#...#.......#...#...#",
        "............#...#...........#.......#.......#...#...#.......#...#...#.......#...#...#",
        "............#...#...........#.......#.......#...#...#.......#...#...#.......#...#...#",
        ".................###.....###.............###.....###.............###..#..###.....###.",
    ]);
}

#[test]
#[rustfmt::skip]
fn a_number_with_too_many_digits_is_an_overload() {
    let overload = [
        ".........###.........",
        "........#...#...#....",
        "........#...#...#....",
        "........#...#...#....",
        ".....................",
        "........#...#...#....",
        "........#...#...#....",
        "........#...#...#....",
        ".........###.....###.",
    ];
    for (value, decimals) in [(1_000, 0), (-100, 0), (i32::MIN, 0), (1, 3), (1, 255)] {
        show(21, 9, digits().digits(3).decimals(decimals), value).assert_picture(&overload);
    }
}

#[test]
fn leading_zeros_fill_the_unused_digits() {
    let padded = show(21, 9, digits().digits(3).leading_zeros(), -7).picture();
    let cell = |picture: &monopage::simulator::Picture, x| picture.region(Rect::new(x, 0, 5, 9));
    let plain = show(21, 9, digits().digits(3), -70).picture();
    assert_eq!([0, 8, 16].map(|x| cell(&padded, x)), [0, 16, 8].map(|x| cell(&plain, x)));
    assert!(is_blank(&show(21, 9, digits().digits(0), 1).picture()));
}

#[test]
fn seven_segments_repaint_only_the_digit_that_changed() {
    show(128, 32, digits(), 21)
        .change(|value| *value = 22)
        .assert_dirty(&[Rect::new(110, 0, 18, 32)]);
}
