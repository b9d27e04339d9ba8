use monopage::all::Key::Select;
use monopage::all::*;

use crate::parts::{Board, Failure};
use crate::{Oven, view};

const NO_ANSWER: Failure = StepError::Panel(FlushError::Backend("no answer"));

#[test]
fn a_short_bus_error_is_made_up_for_without_a_key_or_a_report() {
    for (mut board, mut sound) in Board::both().into_iter().zip(Board::both()) {
        for _ in 0..3 {
            sound.press(&[Select]);
            board.glass.is_broken = true;
            board.press(&[Select]);
            assert_eq!(board.run_for(700), []);
            assert_eq!(board.step(), Ok(20));
            board.glass.is_broken = false;
            assert_eq!(board.run_for(20), []);
            assert_eq!(board.glass.memory.pages(), sound.glass.memory.pages());
        }
    }
}

#[test]
fn a_lasting_one_is_reported_each_second_while_saving_goes_on() {
    for mut board in Board::both() {
        let start = u32::MAX - 1_500;
        board.now = start;
        board.glass.is_broken = true;
        board.queue(&[Select]);
        let times = [1_000, 2_000].map(|time| (start.wrapping_add(time), NO_ANSWER));
        assert_eq!(board.run_for(2_500), times);
        assert!(board.saved().fan);
    }
}

#[test]
fn a_failed_save_and_a_failed_panel_in_one_step_are_both_reported() {
    let mut chip = RamFlash::BLANK;
    chip.cut_power_after(Some(0));
    for mut board in Board::both_on(Some(&chip)) {
        board.glass.is_broken = true;
        board.queue(&[Select]);
        let failures = board.run_for(2_500);
        assert!(
            matches!(
                failures[..],
                [(1_000, NO_ANSWER), (2_000, StepError::Store(_)), (2_000, NO_ANSWER)]
            ),
            "{failures:?}"
        );
    }
}

#[test]
fn a_wrong_size_is_reported_at_once() {
    let (mut ui, mut glass) = (Ui::with_frame(view(), shadow!(128, 32)), Memory::new());
    let outcome =
        Runner::new(&mut ui).step(&mut Oven::default(), 0, || None, &mut glass, |_, _| {});
    assert!(
        outcome.unwrap_err().to_string().starts_with("the UI is 128x32 but the panel is 128x64")
    );
}

#[test]
fn a_dropped_step_loses_neither_picture_nor_save() {
    let [mut sound, mut board] = Board::both();
    sound.press(&[Select]);
    board.glass.is_stuck = true;
    board.queue(&[Select]);
    assert_eq!(board.try_step(), None);
    board.glass.is_stuck = false;
    board.run_for(2_000);
    assert_eq!(board.glass.memory.pages(), sound.glass.memory.pages());
    assert!(board.saved().fan);
}

#[test]
fn the_mirror_hears_of_what_is_sent() {
    for mut board in Board::both() {
        assert!(board.ask("mirror").ends_with("ok\n"));
        assert_eq!(board.ask("changes"), "ok\n");
        board.press(&[Select]);
        assert!(board.ask("changes").starts_with("span 0 "));
    }
}

#[test]
fn an_async_port_s_error_comes_back_and_spoils_its_line() {
    let [_, mut board] = Board::both();
    board.uart().input.extend([Ok(b's'), Err(embedded_io::ErrorKind::InvalidData)]);
    board.step().unwrap();
    assert_eq!(board.ask("et fan on"), "error: noise\n");
    assert_eq!(board.port_errors, [embedded_io::ErrorKind::InvalidData]);
}
