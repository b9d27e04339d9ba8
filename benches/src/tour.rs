//! Takes one screen after another through the same keys, in an image that has many.

use monopage::prelude::*;

use crate::FRAME_MS;
use crate::board::{self, Frame, end_frame};

/// One for every other frame.
const KEYS: [Key; 10] = {
    use Key::{Back, Down, Right, Select, Up};
    [Down, Down, Right, Select, Up, Up, Select, Down, Back, Up]
};

/// Shows `view` while `feed` changes its state, and ends with a frame that lays out and paints all
/// of it again. The time that `feed` takes is not counted.
pub fn show<S>(
    view: &mut dyn Widget<S>,
    theme: fn(&S) -> &'static Theme,
    state: &mut S,
    mut feed: impl FnMut(&mut S, u32),
) {
    let (mut ui, mut lcd) = (Ui::new(view).theme(theme), board::lcd());
    board::start(&mut lcd);
    let last = 2 * KEYS.len() as u32;
    for step in 0..=last {
        feed(state, step);
        end_frame(Frame::Init);
        if step == last {
            ui.root_mut();
        } else if let Some(&key) = KEYS.get(step as usize / 2).filter(|_| step % 2 == 1) {
            ui.input(key, state);
        }
        ui.update(state, step * FRAME_MS);
        if ui.flush(&mut lcd).is_err() {
            board::fail();
        }
        end_frame(if step == 0 { Frame::First } else { Frame::Update });
    }
}
