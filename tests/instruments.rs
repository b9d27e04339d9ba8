//! The radio, the printer, the iron and the kiln of `examples`, worked as their users would.

use monopage::Phase;
use monopage::prelude::*;

#[expect(dead_code, reason = "its `main` is not used")]
#[path = "../examples/iron.rs"]
mod iron;
#[expect(dead_code, reason = "its `main` is not used")]
#[path = "../examples/kiln.rs"]
mod kiln;
#[expect(dead_code, reason = "its `main` is not used")]
#[path = "../examples/printer.rs"]
mod printer;
#[expect(dead_code, reason = "its `main` is not used")]
#[path = "../examples/radio.rs"]
mod radio;

#[test]
fn the_radio_takes_both_frequencies_from_its_keypad() {
    let mut screen = radio::simulator();
    screen.keys("1 4 5 5 select down 1 5 6 8 select 9 9 select back");
    assert_eq!(screen.state().kilohertz, [145_500, 156_800]);
    assert_eq!(screen.keys("f2 left left select").state().kilohertz[0], 144_760);
    screen.wait(1_000).assert_fresh();
}

#[test]
fn the_radio_talks_for_as_long_as_the_key_is_down_on_any_screen() {
    let mut screen = radio::simulator();
    screen.send(Key::Function(4), Phase::Pressed).assert_shows("TX").keys("f1");
    assert!(screen.state().is_talking);
    assert!(!screen.send(Key::Function(4), Phase::Released).state().is_talking);
    screen.wait(1_000).assert_fresh();
}

#[test]
fn the_radio_s_rows_are_reached_by_number() {
    let mut screen = radio::simulator();
    screen.keys("f1 1 1").assert_selected("11 Battery").keys("wait:2000 3 select");
    // From tone 22: ten single steps, four of 2, and then steps of 4 up to the last.
    assert_eq!(screen.turn(54).keys("select").state().tone, 199);
    screen.wait(1_000).assert_fresh();
}

#[test]
fn the_printer_prints_a_file_from_a_folder_in_a_folder() {
    let mut screen = printer::simulator();
    screen.keys("select select select select wait:200").assert_shows("Gears").keys("select");
    assert_eq!(screen.assert_shows("Printing").state().job, Some("z12.gcode"));
    screen.keys("select").go_to("Stop").keys("select next select");
    assert_eq!((screen.state().job, screen.state().targets), (None, [0; 3]));
    screen.wait(1_000).assert_fresh();
}

#[test]
fn each_of_the_printer_s_heaters_has_its_own_limit() {
    let mut screen = printer::simulator();
    screen.keys("select next select");
    for _ in 0..3 {
        screen.keys("select select").turn(70).keys("select previous select next");
    }
    assert_eq!(screen.state().targets, [280, 110, 60]);
    screen.wait(1_000).assert_fresh();
}

#[test]
fn the_printer_jogs_by_its_step_and_lets_go_on_leaving() {
    let mut screen = printer::simulator();
    screen.keys("select next next select select previous select next select").turn(30);
    assert_eq!((screen.state().position, screen.state().motors_hold), ([30, 0, 0], true));
    assert!(!screen.keys("select previous previous select").state().motors_hold);
    screen.wait(1_000).assert_fresh();
}

#[test]
fn the_iron_adjusts_boosts_and_sleeps() {
    let mut screen = iron::simulator();
    assert_eq!(screen.keys("next next").state().goal(), 340);
    assert_eq!(screen.send(Key::Function(1), Phase::Pressed).state().goal(), 420);
    assert_eq!(screen.send(Key::Function(1), Phase::Released).state().goal(), 340);
    assert_eq!(screen.wait(121_000).assert_shows("SLEEP").state().goal(), 150);
    assert_eq!(screen.keys("next wait:100").state().goal(), 340, "a waking key sets nothing");
    screen.wait(1_000).assert_fresh();
}

#[test]
fn the_iron_s_settings_change_its_unit_hand_and_language() {
    let mut screen = iron::simulator();
    let [left, right] = screen.state().bindings();
    screen.keys("select").go_to("Unit").keys("select next select next select next select");
    screen.keys("previous wait:3000").assert_shows("Dreht").keys("previous+next");
    assert_eq!(screen.assert_shows("608°F").state().bindings(), [right, left]);
    assert_eq!(screen.state().settings.target, 320);
    screen.wait(1_000).assert_fresh();
}

/// Past the wizard.
fn kiln() -> Simulator<kiln::Kiln, impl Widget<kiln::Kiln>> {
    let mut screen = kiln::simulator();
    screen.assert_shows("Welcome").keys("next select next select").assert_shows("Off 20 °C");
    screen
}

#[test]
fn the_kiln_s_schedule_fills_and_empties_on_an_encoder_alone() {
    let mut screen = kiln();
    screen.keys("select").go_to("Schedule").keys("select");
    for _ in 3..8 {
        screen.go_to("Add").keys("select");
    }
    screen.assert_selected("8 100°/h 100°C 0min").assert_hides("Add");
    for left in (0..8).rev() {
        screen.keys("select").go_to("Delete").keys("select next select");
        assert_eq!(screen.state().segments.len(), left);
    }
    screen
        .assert_selected("Add")
        .keys("previous select select select wait:1000")
        .assert_shows("Off");
}

#[test]
fn the_kiln_fires_its_schedule_in_either_unit() {
    let mut screen = kiln();
    screen.keys("select select wait:12000").assert_shows("Segment 1 120 °C");
    screen.change(|kiln| kiln.settings.fahrenheit = true).assert_shows("Segment 1 248 °F");
    screen.keys("wait:40000").assert_shows("Off").assert_fresh();
}

#[test]
fn the_kiln_s_calibration_comes_back_to_its_row_and_writes_only_when_saved() {
    let mut screen = kiln();
    screen.keys("select").go_to("Settings").keys("select").go_to("Calibrate");
    for (button, offset) in [("Cancel", 0), ("Save", 2)] {
        screen.keys("select").assert_selected("It reads 20 °C").keys("select next next select");
        screen.go_to(button).keys("select").assert_selected("Calibrate");
        assert_eq!(screen.state().settings.offset, offset);
    }
}
