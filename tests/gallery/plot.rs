//! The plot: its axes, its strokes and its cursor.

use std::ops::Range;

use monopage::prelude::*;
use monopage::simulator::explore;
use monopage::widgets::Plot;
use monopage::{LowRam, inspect};

use crate::{lit_in_column, lit_in_row, show, themed};

#[derive(Default)]
struct Run {
    measured: History<i16, 11>,
    cursor: usize,
}

fn run(samples: &[i16]) -> Run {
    let mut run = Run::default();
    samples.iter().for_each(|&sample| run.measured.push(sample));
    run
}

fn with_cursor() -> impl Widget<Run> {
    Plot::new("In", |s: &Run| &s.measured)
        .trace("Goal", |_| &[0_u8, 100, 200])
        .decimals(1)
        .unit("V")
        .x_range(0..=50)
        .x_unit("s")
        .cursor(field!(Run.cursor))
}

#[test]
fn the_axes_follow_the_samples_on_round_numbers() {
    let mut screen = show(128, 64, Plot::new("", |s: &Run| &s.measured), run(&[23, 217]));
    screen.assert_text(&["250", "200", "150", "100", "50", "0", "0 2 4 6 8 10"]);
    screen.change(|s| s.measured.push(-900)).assert_text(&["500", "0", "-500", "-1000", "0 5 10"]);
}

#[test]
fn four_level_traces_have_four_strokes() {
    let plot = Plot::new("", |_: &()| &[35, 35])
        .trace("", |_| &[25, 25])
        .trace("", |_| &[15, 15])
        .trace("", |_| &[5, 5])
        .range(0..=40);
    // The traces have rows 3 to 43, one for each value.
    let picture = show(64, 53, plot, ()).picture();
    let stroke =
        |y| (12..24).map(|x| if picture.is_lit(x, y) { '#' } else { '.' }).collect::<String>();
    assert_eq!([7, 8].map(stroke), ["............", "############"]);
    assert_eq!(stroke(18), "###..####..#");
    assert_eq!([27, 28].map(stroke), ["############"; 2]);
    assert_eq!(stroke(38), "#.#.#.#.#.#.");
}

#[test]
fn a_history_fills_from_the_left_unless_its_axis_ends_now() {
    let plot = || Plot::new("", |s: &Run| &s.measured).range(0..=40);
    let halves = |picture| [30, 100].map(|x| lit_in_row(&picture, 18).contains(&x));
    assert_eq!(halves(show(128, 53, plot(), run(&[25; 5])).picture()), [true, false]);
    assert_eq!(
        halves(show(128, 53, plot().x_range(-10..=0), run(&[25; 5])).picture()),
        [false, true]
    );
}

#[test]
fn a_spike_among_many_samples_reaches_its_value() {
    for slot in [0, 1, 333, 998, 999] {
        let mut samples = [0_u8; 1_000];
        samples[slot] = 35;
        let plot = Plot::new("", |samples: &[u8; 1_000]| samples).range(0..=40);
        let picture = show(64, 53, plot, samples).picture();
        let is_spike = |x| (8..43).all(|y| lit_in_column(&picture, x).contains(&y));
        assert!((10..64).any(is_spike), "slot {slot}");
    }
}

#[test]
fn keys_move_the_cursor_and_the_legend_reads_each_trace_there() {
    let mut screen = show(128, 64, with_cursor(), run(&[5, 15, 25, 35, 45, 55, 65]));
    screen.assert_shows("V In 0.5 Goal 0.0").assert_selected("0 s");
    screen
        .keys("right right next next right")
        .assert_shows("In 5.5 Goal 10.0")
        .assert_selected("25 s");
    assert_eq!(screen.state().cursor, 5);
    screen.keys("right right").assert_shows("In Goal 10.0");
}

#[test]
fn past_either_end_the_encoder_moves_on_to_the_next_control() {
    let view = Column::new((with_cursor(), Button::new("Stop", |_: &mut Run| {})));
    let mut screen = show(128, 64, view, Run { cursor: usize::MAX, ..run(&[1]) });
    screen.assert_selected("50 s").keys("next").assert_selected("Stop");
    screen.keys("previous previous").assert_selected("45 s");
}

#[test]
fn exploring_finds_no_clipped_label_on_either_panel() {
    for height in [64, 32] {
        assert_eq!(explore(1, || show(128, height, with_cursor(), run(&[5, 150, -25]))), []);
    }
}

#[test]
fn an_axis_with_no_two_round_labels_has_its_ends_labelled() {
    let plot = || Plot::new("", |s: &Run| &s.measured).range(205..=248);
    show(128, 32, plot(), run(&[])).assert_text(&["248", "205", "0 2 4 6 8 10"]);
    show(48, 32, plot().x_range(205..=248), run(&[])).assert_text(&["248", "205", "205 248"]);
}

#[test]
fn a_low_plot_gives_up_its_legend_and_keeps_both_axes() {
    let plot = Plot::new("In", |s: &Run| &s.measured).range(0..=40).x_range(0..=50);
    show(96, 16, plot, run(&[5, 35])).assert_text(&["40", "0 0 20 40"]).assert_fresh();
}

#[test]
fn a_unit_that_the_captions_lack_is_in_the_themes_font() {
    static THEME: Theme = Theme::CRISP.with_font(&fonts::TEXT_LATIN1);
    let plot = || Plot::new("", |s: &Run| &s.measured).x_unit("Stück");
    assert_eq!(explore(1, || themed(128, 64, |_| &THEME, plot(), run(&[1]))), []);
}

/// The ink of each text: its columns, and the row of its top.
fn labels(plot: impl Widget<Run>, width: u32, height: u32) -> Vec<(String, Range<i32>, i32)> {
    let mut ui = Ui::with_frame(plot, LowRam::new(width, height));
    ui.update(&run(&[7, 1_300]), 0);
    let mut labels = Vec::new();
    inspect::render(&ui, |painted| {
        if let inspect::Mark::Text(text, _) = painted.mark {
            let area = painted.area;
            labels.push((text.to_owned(), area.x..area.right() - 1, area.y + 1));
        }
    });
    labels
}

#[test]
fn at_every_size_each_axis_has_two_labels_and_none_touch() {
    let ranges = [205..=248, -10..=0, 0..=250, -35..=47, 0..=1, -1_000..=1_000, 999..=1_001];
    let sizes = (64..=256).step_by(3).zip((13..=64).cycle());
    for (width, height) in sizes.chain([(96, 16), (128, 32), (128, 64), (64, 128)]) {
        for (index, range) in ranges.iter().enumerate() {
            let plot = Plot::new("", |s: &Run| &s.measured).x_range(range.clone()).x_unit("min");
            let plot = if index % 3 == 2 { plot } else { plot.range(range.clone()) };
            let labels = labels(plot, width, height);
            let case = format!("{range:?} on {width}x{height}: {labels:?}");
            let below = labels.iter().filter(|(_, _, top)| *top == height as i32 - 6);
            let upright = labels.iter().filter(|(_, x, _)| x.end == labels[0].1.end);
            assert!(below.count() >= 2 && upright.count() >= 2, "{case}");
            for (at, (text, a, a_top)) in labels.iter().enumerate() {
                assert!(a.start >= 0 && a.end <= width as i32, "{case}");
                for (_, b, b_top) in &labels[..at] {
                    let gap = if text.contains(' ') { 5 } else { 3 };
                    let beside = a.end + gap <= b.start || b.end + gap <= a.start;
                    assert!(beside || a_top.abs_diff(*b_top) > 5, "{case}");
                }
            }
        }
    }
}

#[test]
fn a_low_plot_leaves_out_a_label_that_would_run_into_the_upright_axis() {
    let plot = || Plot::new("", |s: &Run| &s.measured).range(0..=1).decimals(21).x_range(0..=89);
    let has_last = |width| labels(plot(), width, 16).iter().any(|(text, ..)| text == "89");
    assert!(
        has_last(110) && !has_last(96),
        "{:?}",
        [110, 96].map(|width| labels(plot(), width, 16))
    );
}

#[test]
fn a_plot_that_follows_the_state_looks_like_one_that_was_made_so() {
    let plot = || Plot::new("Air", |s: &Run| &s.measured).trace("Goal", |_| &[20, 100, 100]);
    let bound = || {
        plot()
            .shown_as(|s, celsius| if s.cursor > 0 { celsius * 9 / 5 + 32 } else { celsius })
            .unit_from(|s| ["", "°F"][s.cursor])
            .x_range_from(|s| if s.cursor > 0 { -10..=0 } else { 0..=300 })
    };
    let hot = || Plot::new("Air", |s: &Run| &s.measured).trace("Goal", |_| &[68, 212, 212]);
    let hot = || hot().unit("°F").x_range(-10..=0);
    let (celsius, fahrenheit) = (|| run(&[0, 50, 90]), || run(&[32, 122, 194]));

    let mut screen = show(128, 64, bound(), celsius());
    assert_eq!(screen.picture(), show(128, 64, plot().x_range(0..=300), celsius()).picture());
    screen.change(|s| s.cursor = 1).assert_fresh();
    assert_eq!(screen.picture(), show(128, 64, hot(), fahrenheit()).picture());

    let mut screen = show(128, 64, bound().range_from(|s| 0..=[120, 250][s.cursor]), celsius());
    screen.change(|s| s.cursor = 1).assert_fresh();
    assert_eq!(screen.picture(), show(128, 64, hot().range(0..=250), fahrenheit()).picture());
}

#[test]
fn a_history_moves_to_the_right_when_its_axis_comes_to_end_now() {
    let plot = || Plot::new("", |s: &Run| &s.measured).range(0..=40);
    let bound = plot().x_range_from(|s| if s.cursor > 0 { -10..=0 } else { 0..=10 });
    let moved = show(128, 64, bound, run(&[5, 30])).change(|s| s.cursor = 1).picture();
    assert_eq!(moved, show(128, 64, plot().x_range(-10..=0), run(&[5, 30])).picture());
}

#[test]
fn a_logarithmic_axis_spans_the_powers_of_ten_around_the_positive_samples() {
    let plot = || Plot::new("", |s: &Run| &s.measured).logarithmic();
    let mut screen = show(128, 64, plot(), run(&[0, -5]));
    screen.assert_text(&["10", "1", "0 2 4 6 8 10"]);
    screen.change(|s| s.measured.push(23)).change(|s| s.measured.push(10_000));
    screen.assert_fresh().assert_text(&["10k", "1k", "100", "10", "0 2 4 6 8 10"]);
    show(128, 64, plot().decimals(2), run(&[1, 700])).assert_text(&[
        "10",
        "1",
        "0.1",
        "0.01",
        "0 2 4 6 8 10",
    ]);
    show(128, 64, plot().range(20..=5_000), run(&[])).assert_text(&["1k", "100", "0 2 4 6 8 10"]);
    show(128, 64, plot().range(200..=5_000), run(&[])).assert_text(&["5k", "200", "0 2 4 6 8 10"]);
    let all = Plot::new("", |_: &()| &[1, u32::MAX]).logarithmic();
    show(128, 64, all, ()).assert_text(&["10G", "100M", "1M", "10k", "100", "1", "0 1"]);
}

#[test]
fn each_decade_of_a_logarithmic_plot_is_as_high_as_the_next() {
    let plot = Plot::new("", |level: &[i32; 2]| level).logarithmic().range(0..=10_000);
    // The traces have rows 3 to 43, ten for each decade.
    let mut screen = show(64, 53, plot, [0; 2]);
    let rows = [i32::MIN, 0, 1, 2, 10, 316, 1_000, 10_000, i32::MAX].map(|level| {
        let picture = screen.change(|levels| *levels = [level; 2]).picture();
        (0..44).find(|&y| (30..40).all(|x| picture.is_lit(x, y))).unwrap()
    });
    assert_eq!(rows, [43, 43, 43, 40, 33, 18, 13, 3, 3]);
}

#[test]
fn a_vec_is_drawn_as_a_history_of_its_samples_while_it_grows_changes_and_shrinks() {
    type Sweep = heapless::Vec<i16, 11>;
    let mut screen = Simulator::new(Ui::new(Plot::new("In", |sweep: &Sweep| sweep)), Sweep::new());
    for samples in [&[5][..], &[5, 90, -3, 40], &[5, 20, -3, 40], &[7; 11], &[7, 7], &[], &[1, 2]] {
        screen.change(|sweep| *sweep = Sweep::from_slice(samples).unwrap()).assert_fresh();
        let history = Ui::new(Plot::new("In", |s: &Run| &s.measured));
        assert_eq!(
            screen.picture(),
            Simulator::new(history, run(samples)).picture(),
            "{samples:?}"
        );
    }
}
