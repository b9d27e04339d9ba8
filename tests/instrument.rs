//! The bench supply, worked as its user would.

use bench_psu::Psu;
use monopage::prelude::*;
use monopage::simulator::models::Rig;
use monopage::simulator::{Picture, explore};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

#[expect(dead_code, reason = "only its panel hook is used")]
#[path = "../examples/instrument.rs"]
mod instrument;

fn psu() -> Simulator<Psu, impl Widget<Psu>> {
    Simulator::new(bench_psu::ui(), Psu::new()).on_tick(Psu::measure).on_event(Psu::handle)
}

fn on_panel() -> Simulator<Psu, impl Widget<Psu>> {
    psu().on_panel(instrument::apply_display_settings).panel(Rig::new("12864c042").unwrap())
}

#[test]
fn the_home_screen_shows_the_output() {
    psu().assert_shows("CV").assert_shows("0.800 A").assert_snapshot("instrument/home");
}

#[test]
fn keys_and_the_encoder_set_the_voltage_within_its_range() {
    let mut psu = psu();
    psu.keys("up up next down").assert_shows("12.200 V");
    psu.turn(200).assert_shows("30.000").turn(-320).assert_shows("0.000 A");
}

#[test]
fn right_switches_the_output_and_says_so_for_a_while() {
    let mut psu = psu();
    psu.keys("right").assert_shows("Output off").assert_shows("OFF").assert_shows("0.000 V");
    psu.wait(1_500).assert_hides("Output off").keys("right").assert_shows("CV");
}

#[test]
fn the_voltage_is_edited_digit_by_digit_and_back_cancels() {
    let mut psu = psu();
    psu.keys("select").go_to("Voltage").keys("select up back").assert_selected("Voltage 12.000 V");
    psu.keys("select down right up select");
    psu.assert_selected("Voltage 3.000 V").keys("back").assert_shows("3.000");
}

#[test]
fn a_heavy_load_runs_into_the_current_limit() {
    let mut psu = psu();
    psu.keys("select").go_to("Test load").keys("select").go_to("2 Ω").keys("select back");
    psu.assert_shows("CC").assert_shows("1.500 A");
}

#[test]
fn overvoltage_switches_the_output_off_until_it_is_acknowledged() {
    let mut psu = psu();
    psu.keys("select").go_to("Protection").keys("select").assert_hides("Trip at");
    psu.keys("select").assert_shows("Trip at 15.000 V").keys("back back");
    psu.turn(30).assert_shows("CV").turn(1).assert_snapshot("instrument/overvoltage");
    psu.assert_selected("OK").keys("up select").assert_shows("OFF").assert_shows("15.100");
}

#[test]
fn the_defaults_come_back_only_after_a_yes() {
    let mut psu = psu();
    psu.keys("up select").go_to("System").keys("select").go_to("Defaults");
    psu.keys("select select").assert_shows("System").keys("select next select");
    psu.assert_shows("Defaults restored").assert_shows("OFF");
    psu.wait(2_000).assert_shows("12.000").keys("select").assert_shows("Settings");
}

#[test]
fn a_quiet_minute_goes_home_and_sleeps_if_asked_to() {
    let mut psu = on_panel();
    psu.keys("select").go_to("Display").keys("select").go_to("Auto sleep").keys("select");
    assert!(!psu.wait(60_000).picture().to_string().contains('#'));
    assert!(psu.keys("right").assert_shows("CV").picture().to_string().contains('#'));
}

#[test]
fn exploring_finds_nothing() {
    assert_eq!(explore(1, psu), []);
}

#[test]
fn a_low_panel_shows_the_measurements_and_the_settings_whole() {
    let low = || {
        Simulator::new(bench_psu::compact_ui(shadow!(128, 32)), Psu::new()).on_tick(Psu::measure)
    };
    low()
        .assert_shows("CV")
        .assert_shows("0.800 A")
        .assert_shows("1.500")
        .assert_snapshot("instrument/low");
    assert_eq!(explore(1, low), []);
}

/// The fewest bytes that turn one picture into the other: for each page that differs, 3 to address
/// it, each byte that differs, and for each gap between those its length, or 2 to jump over it.
fn bus_floor(before: &Picture, after: &Picture) -> usize {
    let page_floor = |top: i32| {
        let differs = |&x: &i32| (top..top + 8).any(|y| before.is_lit(x, y) != after.is_lit(x, y));
        let columns: Vec<_> = (0..128).filter(differs).collect();
        let gaps: i32 = columns.windows(2).map(|pair| (pair[1] - pair[0] - 1).min(2)).sum();
        if columns.is_empty() { 0 } else { 3 + columns.len() + gaps as usize }
    };
    (0..64).step_by(8).map(page_floor).sum()
}

#[rustfmt::skip]
const STEPS: &[&str] = &[
    "select", "select", "select", "down", "down", "down", "up", "left", "right", "back", "next",
    "previous", "wait:300", "wait:1600",
];

proptest! {
    #![proptest_config(Config {
        cases: 24,
        rng_seed: RngSeed::Fixed(2),
        failure_persistence: None,
        ..Config::default()
    })]

    /// The Display menu is not passed on, since a command that inverts the glass has no floor.
    #[test]
    fn each_flush_is_within_5_percent_of_the_bus_floor(
        script in prop::collection::vec(prop::sample::select(STEPS), 60),
    ) {
        let mut psu = psu().panel(Rig::new("12864c042").unwrap());
        let mut before = psu.picture();
        for step in script {
            let after = psu.keys(step).picture();
            let (sent, floor) = (psu.bus_bytes(), bus_floor(&before, &after));
            prop_assert!(floor <= sent && sent * 100 <= floor * 105, "{step}: {sent} for {floor}");
            before = after;
        }
    }
}
