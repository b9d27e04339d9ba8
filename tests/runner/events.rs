use monopage::all::Key::{Back, Down, Select, Up};
use monopage::all::*;

use crate::IDLE_MS;
use crate::parts::Board;

#[test]
fn one_handler_hears_of_presses_the_remote_and_updates() {
    for mut board in Board::both() {
        board.press(&[Back]);
        assert_eq!(board.ask("set fan on"), "ok\n");
        board.run_for(IDLE_MS);
        assert_eq!(board.events, [Event::Unhandled(Back), Event::Committed, Event::Idle]);
    }
}

#[test]
fn the_tick_follows_the_presses_and_precedes_the_picture() {
    for mut board in Board::both() {
        board.queue(&[Down, Select, Up, Select]);
        board.step().unwrap();
        let first = board.glass.memory.pages().to_vec();
        assert_eq!(board.oven.watts, 100);
        board.step().unwrap();
        assert_eq!(board.glass.memory.pages(), first);
    }
}

#[test]
fn the_loop_gets_another_turn_after_a_press_and_then_sleeps_until_something_is_due() {
    for mut board in Board::both() {
        assert_eq!(board.step(), Ok(IDLE_MS));
        board.queue(&[Down]);
        assert_eq!([board.step(), board.step()], [Ok(0), Ok(IDLE_MS)]);
        board.queue(&[Up, Select]);
        assert_eq!([board.step(), board.step()], [Ok(0), Ok(2_000)]);
        board.run_for(IDLE_MS);
        assert_eq!(board.step(), Ok(u32::MAX));
    }
}

#[test]
fn a_script_on_the_remote_ends_the_sleep_in_time() {
    for mut board in Board::both() {
        assert_eq!(board.ask("keys wait:700 select"), "");
        board.run_for(199);
        assert!(!board.oven.fan);
        board.run_for(2);
        assert!(board.oven.fan);
    }
}

#[test]
fn an_alarm_wakes_the_display_and_takes_one_press_however_late() {
    for mut board in Board::both() {
        board.run_for(IDLE_MS);
        board.oven.alarm = Some("Too hot");
        board.run_for(3 * IDLE_MS);
        assert_eq!(board.events, [Event::Idle, Event::Woke]);
        board.press(&[Select]);
        assert_eq!(board.oven.alarm, None);
        board.events.clear();
        board.run_for(IDLE_MS);
        assert_eq!(board.events, [Event::Idle]);
    }
}

#[test]
fn a_press_from_before_the_alarm_was_shown_does_not_acknowledge_it() {
    for mut board in Board::both() {
        board.run_for(IDLE_MS);
        board.oven.alarm = Some("Too hot");
        board.press(&[Select]);
        assert_eq!(board.events, [Event::Idle, Event::Woke]);
        assert!(board.oven.alarm.is_some());
    }
}

#[test]
fn an_alarm_that_the_handler_raises_wakes_in_the_same_step() {
    for mut board in Board::both() {
        board.handle = |oven, _| oven.alarm = Some("Still on");
        board.now = IDLE_MS;
        board.step().unwrap();
        assert_eq!(board.events, [Event::Idle, Event::Woke]);
    }
}
