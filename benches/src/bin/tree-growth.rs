//! Ten changes of one bar among 10, then among 100.

#![no_std]
#![no_main]

use monopage::Backend;
use monopage::prelude::*;
use scenes::board::{self, Frame};

struct Levels {
    moving: u8,
    steady: u8,
}

fn measure<const ROWS: usize>(lcd: &mut impl Backend) {
    let bar = |moving: bool| {
        let level: fn(&Levels) -> u8 =
            if moving { |levels| levels.moving } else { |levels| levels.steady };
        ProgressBar::new(level)
    };
    let row = |y| {
        // The top row has a page to itself, so that the same bars are painted in both trees.
        let height = if y == 0 { 8 } else { 6 };
        Row::new(core::array::from_fn::<_, 10, _>(|x| bar((x, y) == (5, 0)))).height(height)
    };
    let mut ui = Ui::new(Column::new(core::array::from_fn::<_, ROWS, _>(row)));
    for step in 0..11 {
        let levels = core::hint::black_box(Levels { moving: step % 2 * 100, steady: 50 });
        ui.update(&levels, 0);
        board::end_frame(if step == 0 { Frame::First } else { Frame::Sync });
        let _ = ui.flush(lcd);
        board::end_frame(if step == 0 { Frame::Skipped } else { Frame::Update });
    }
}

scenes::entry!({
    let mut lcd = board::lcd();
    board::start(&mut lcd);
    board::name_part("10 widgets");
    measure::<1>(&mut lcd);
    board::name_part("100 widgets");
    measure::<10>(&mut lcd);
    board::halt()
});
