//! The background refresh. Its place in the cycle is `State::area`: the last piece of the picture,
//! or, with no height, the next slot of the settings.

use super::Panel;
use super::state::{State, command_at, due, slot};

impl<B, R> Panel<B, R> {
    /// Has the next flush send one more piece of the settings or the picture again, so that
    /// whatever noise did to the controller is undone by the next whole cycle. Returns whether this
    /// piece ends a cycle.
    ///
    /// A piece is at most `bytes` long, plus 2 for each of up to three transfers on I2C. It cannot
    /// be shorter than 5 bytes, and the profile's setup is one piece, of up to 22 on an OLED. The call does nothing
    /// while the piece before it waits for a flush.
    pub fn refresh(&mut self, bytes: usize) -> bool {
        let state = &mut self.state;
        if state.pending & (due::INIT | due::AREA | due::SETUP | 1 << slot::NOP) != 0 {
            return false;
        }
        match state.area {
            [next, _, _, 0] if usize::from(next) < slot::COUNT => state.refresh_slots(next, bytes),
            [_, _, _, 0] => state.refresh_columns(0, 0, bytes),
            _ if state.is_at_end_of_picture() => {
                state.make_due(due::SETUP);
                state.area = [slot::SEGMENTS as u8, 0, 0, 0];
            }
            [x, y, width, _] if x + width < state.profile.width => {
                state.refresh_columns(x + width, y, bytes);
            }
            [_, y, ..] => state.refresh_columns(0, y + 8, bytes),
        }
        state.is_at_end_of_picture()
    }
}

impl State {
    fn is_at_end_of_picture(&self) -> bool {
        let [x, y, width, height] = self.area;
        x + width >= self.profile.width && y + height >= self.profile.height
    }

    fn refresh_slots(&mut self, first: u8, bytes: usize) {
        let first = usize::from(first);
        // The no-op and any closing commands take their bytes, and a command stays with its argument.
        let fixed = if self.profile.chip.ends_with_sleep { 3 } else { 1 };
        let mut end = (first + bytes.saturating_sub(fixed).clamp(2, slot::COUNT)).min(slot::COUNT);
        if command_at(end) != 1 << end {
            end -= 1;
        }
        self.make_due(1 << slot::NOP | ((1 << end) - (1 << first)));
        self.area = [end as u8, 0, 0, 0];
    }

    fn refresh_columns(&mut self, x: u8, y: u8, bytes: usize) {
        let left = usize::from(self.profile.width - x);
        // The no-op that opens a step, and the page and column commands.
        let overhead = 1 + self.skip.apply(&[0; 4], false).len();
        let width = bytes.saturating_sub(overhead).max(1).min(left);
        self.pending |= 1 << slot::NOP | due::AREA;
        self.area = [x, y, width as u8, 8];
    }
}
