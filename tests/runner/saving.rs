use monopage::all::Key::{Back, Down, Select, Up};
use monopage::all::*;
use monopage::store::Error;

use crate::IDLE_MS;
use crate::parts::Board;

#[test]
fn a_commit_is_saved_after_the_delay_with_what_the_handler_made_of_it() {
    for mut board in Board::both() {
        board.handle = |oven, _| oven.level = 3;
        board.queue(&[Select]);
        board.run_for(1_999);
        assert!(!board.saved().fan);
        board.run_for(1);
        assert_eq!((board.saved().fan, board.saved().level), (true, 3));
    }
}

#[test]
fn a_change_by_the_remote_is_saved() {
    for mut board in Board::both() {
        board.ask("set level 7");
        board.run_for(2_000);
        assert_eq!(board.saved().level, 7);
    }
}

#[test]
fn a_live_edit_that_the_state_cuts_short_is_saved() {
    for mut board in Board::both() {
        board.press(&[Down, Select, Up]);
        board.oven.is_locked = true;
        board.run_for(2_000);
        assert_eq!(board.saved().level, 1);
    }
}

#[test]
fn a_live_edit_that_was_written_and_then_cancelled_is_written_back() {
    for mut board in Board::both() {
        board.press(&[Down, Select, Up]);
        board.ask("set fan on");
        board.run_for(2_000);
        assert_eq!(board.saved().level, 1);
        board.press(&[Back]);
        board.run_for(2_000);
        assert_eq!((board.oven.level, board.saved().level), (0, 0));
    }
}

#[test]
fn a_change_without_a_commit_is_saved_in_the_idle_time() {
    for mut board in Board::both() {
        board.oven.level = 4;
        board.run_for(IDLE_MS + 2_000);
        assert_eq!(board.saved().level, 4);
    }
}

#[test]
fn a_store_that_was_never_loaded_says_so_at_a_commit() {
    for mut board in Board::both_on(None) {
        board.queue(&[Select]);
        assert_eq!(board.run_for(5_000), [(0, StepError::Store(Error::NotLoaded))]);
    }
}
