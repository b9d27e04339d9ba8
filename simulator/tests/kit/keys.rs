use std::cell::Cell;
use std::rc::Rc;

use monopage_core::{Chord, Event, Key, Ui, shadow};
use monopage_simulator::Simulator;
use monopage_widgets::Spacer;

use crate::{assert_fails, lamp};

#[test]
fn a_script_takes_digits_and_chords() {
    static CHORDS: [Chord; 1] = [Chord::new([Key::Up, Key::Down], Key::Back)];
    let mut screen = Simulator::new(Ui::new(Spacer), ()).chords(&CHORDS);
    let keys = [Key::Minus, Key::Digit(0), Key::Point, Key::Back, Key::Up, Key::Digit(9)];
    assert_eq!(screen.keys("minus 0 . down+up up+9").take_events(), keys.map(Event::Unhandled));
}

#[test]
fn a_hold_repeats_and_takes_its_time() {
    let mut lamp = lamp().on_tick(|lamp, now| lamp.fade = now as u16);
    lamp.keys("down select hold:up:1000 select");
    assert_eq!((lamp.state().level, lamp.state().fade), (8, 1_000));
}

#[test]
fn queued_presses_have_one_update_after_them_all() {
    let updates = Rc::new(Cell::new(0));
    let counter = updates.clone();
    let mut lamp = lamp().on_tick(move |_, _| counter.set(counter.get() + 1));
    updates.set(0);
    lamp.queue("down select hold:up:1000 wait:900 select").assert_selected("Light level 8");
    assert_eq!(updates.get(), 1);
}

#[test]
fn a_wrong_word_is_explained() {
    assert_fails(|| _ = lamp().keys("145"), &["`145`", "`1 4 5`"]);
    assert_fails(|| _ = lamp().keys("hold:up"), &["`hold:up`", "`hold:up:1000`"]);
    assert_fails(|| _ = lamp().queue("hold:up:4000000000"), &["up to 3600000"]);
    assert_fails(|| _ = lamp().keys("up+enter"), &["`up+enter`", "KEY+KEY"]);
}

#[test]
fn a_panel_hook_that_no_panel_can_serve_is_an_error() {
    let odd = || Simulator::new(Ui::with_frame(Spacer, shadow!(77, 11)), ()).on_panel(|(), _| {});
    assert_fails(|| _ = odd().keys("up"), &["`on_panel`", "77", "Rig::with_profile"]);
}
