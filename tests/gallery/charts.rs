use monopage::prelude::*;
use monopage::{Integer, Rect};

use crate::{is_blank, lit_in_column, lit_in_row, show};

fn history<T: Integer, const N: usize>(samples: impl IntoIterator<Item = T>) -> History<T, N> {
    let mut history = History::new();
    samples.into_iter().for_each(|sample| history.push(sample));
    history
}

fn chart<T: Integer, const N: usize>() -> StripChart<History<T, N>, T, N> {
    StripChart::new(|history| history)
}

#[test]
fn a_history_keeps_the_newest_samples() {
    let mut samples = history::<u8, 3>(1..=5);
    assert_eq!((samples.iter().collect(), samples.latest()), (vec![3, 4, 5], Some(5)));
    samples.clear();
    assert_eq!((samples.iter().count(), samples.latest()), (0, None));
}

#[test]
fn histories_of_the_same_samples_are_equal() {
    assert_eq!(history::<u8, 2>([1, 2, 3]), history([2, 3]));
    assert_ne!(history::<u8, 2>([1, 2, 3]), history([3, 2]));
}

#[test]
fn the_zero_line_can_be_left_out() {
    let chart = chart::<i8, 8>().range(-1..=1).without_zero_line();
    show(8, 3, chart, history([1, 1])).assert_picture(&["......##", "........", "........"]);
}

#[test]
#[rustfmt::skip]
fn a_chart_scrolls_in_from_the_right() {
    show(8, 5, chart::<u8, 8>().range(0..=4), history([0, 1, 4, 4, 2]))
        .assert_picture(&[
            ".....##.",
            ".....#.#",
            ".....#.#",
            "....#...",
            "...#....",
        ])
        .change(|history| (0..5).for_each(|_| history.push(0)))
        .assert_picture(&[
            "##......",
            "..#.....",
            "..#.....",
            "...#....",
            "...#####",
        ]);
}

#[test]
#[rustfmt::skip]
fn a_sweep_overwrites_the_old_trace_behind_a_gap() {
    show(16, 3, chart::<u8, 16>().range(0..=2).sweep(), history([2; 16]))
        .change(|history| (0..5).for_each(|_| history.push(0)))
        .assert_picture(&[
            ".......#########",
            "#...............",
            "#####...........",
        ]);
}

#[test]
#[rustfmt::skip]
fn a_short_history_is_stretched_and_zero_is_dotted() {
    show(12, 5, chart::<i8, 3>(), history([-2, 2, -2])).assert_picture(&[
        ".......#....",
        "......#.#...",
        "#...##..##..",
        "....#.....#.",
        "...#.......#",
    ]);
}

#[test]
fn a_sweep_sample_costs_a_few_columns_all_the_way_round() {
    let wave = |step: i16| (step % 40 - 20).abs();
    let mut screen = show(128, 64, chart::<i16, 128>().range(0..=20).sweep(), history([]));
    for step in 0..300 {
        screen.change(|history| history.push(wave(step))).assert_bytes_at_most(24);
        let columns: i32 = screen.dirty().iter().map(|area| area.width).sum();
        // While the gap is at both edges, the columns between them are painted but not sent.
        let wraps = (step + 5) % 128 < 6;
        assert!(columns <= 8 || wraps, "{columns} columns for sample {step}");
    }
    screen.wait(1_000).assert_dirty(&[]).assert_fresh();
}

#[test]
fn scrolling_repaints_only_the_rows_of_the_trace() {
    show(128, 64, chart::<u8, 128>().range(0..=63), history([1, 5, 2]))
        .change(|history| history.push(3))
        .assert_dirty(&[Rect::new(0, 56, 128, 8)]);
}

#[test]
fn a_spike_survives_in_any_slot_of_a_long_history() {
    // Part of the way round, the oldest samples share the newest one's column and are left out.
    for (count, oldest) in [(1_000, 0), (1_437, 437 + 17)] {
        for spike in (oldest..count).step_by(7).chain([count - 1]) {
            let samples = history((0..count).map(|index| if index == spike { 9 } else { 0 }));
            let picture = show(61, 10, chart::<u8, 1_000>().range(0..=9), samples).picture();
            // One that is next to a boundary between columns reaches the top in both.
            assert!(matches!(lit_in_row(&picture, 0).len(), 1 | 2), "sample {spike}{picture:?}");
        }
    }
}

#[test]
fn a_history_replaced_by_one_as_long_is_noticed() {
    let mut screen = show(8, 4, chart::<u8, 8>().range(0..=3).sweep(), history([0, 0, 0, 0]));
    screen.change(|shown| *shown = history([0, 3, 0, 0]));
    assert_eq!(lit_in_row(&screen.picture(), 0), [1]);
}

#[test]
fn a_chart_scales_to_nothing_to_one_value_and_to_the_extremes() {
    assert!(is_blank(&show(8, 5, chart::<i32, 8>(), history([])).picture()));
    let flat = show(8, 5, chart::<i32, 8>(), history([i32::MAX; 8])).picture();
    assert_eq!(lit_in_row(&flat, 2).len(), 8);
    let wild = show(2, 128, chart::<u32, 2>(), history([0, u32::MAX])).picture();
    assert_eq!((lit_in_column(&wild, 0), lit_in_column(&wild, 1).len()), (vec![127], 127));
    let beyond = show(2, 4, chart::<i32, 2>().range(0..=9), history([i32::MIN; 2])).picture();
    assert_eq!(lit_in_row(&beyond, 3), [0, 1]);
    let longest = show(256, 8, chart::<u8, 10_000>().sweep(), history((0..25_000).map(|_| 1)));
    assert_eq!(lit_in_row(&longest.picture(), 3).len(), 256 - 5);
}

#[test]
#[rustfmt::skip]
fn bars_share_the_width_and_stay_in_range() {
    show(11, 5, BarGraph::new(|bars: &[i32; 4]| bars), [i32::MIN, 50, 100, i32::MAX])
        .assert_picture(&[
            "......##.##",
            "......##.##",
            "...##.##.##",
            "...##.##.##",
            "##.##.##.##",
        ]);
}

#[test]
fn a_bar_repaints_only_its_end() {
    show(127, 64, BarGraph::new(|bars: &[u8; 32]| bars).range(0..=63), [10; 32])
        .change(|bars| bars[2] = 12)
        .assert_dirty(&[Rect::new(8, 48, 3, 8)])
        .assert_bytes_at_most(6);
}

#[test]
fn no_bars_and_too_many_bars_are_harmless() {
    assert!(is_blank(&show(8, 4, BarGraph::new(|bars: &[u8; 0]| bars), []).picture()));
    show(4, 2, BarGraph::new(|bars: &[u8; 300]| bars), [0; 300]).assert_picture(&["....", "####"]);
}
