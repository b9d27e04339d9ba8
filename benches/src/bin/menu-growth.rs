//! Ten scrolling key presses at the far end of menus of 20, 200 and 2,000 items.

#![no_std]
#![no_main]

use monopage::prelude::*;
use monopage::widgets::menu::Item;
use scenes::board::{self, Frame};

static LONGEST: [&dyn Item<Flag>; 2_000] = {
    let kinds: [&dyn Item<Flag>; 2] =
        [&Toggle::new("Heater", field!(Flag.0)), &Toggle::new("Fan", field!(Flag.0))];
    let mut items = [kinds[0]; 2_000];
    let mut index = 1;
    while index < items.len() {
        items[index] = kinds[1];
        index += 2;
    }
    items
};

const SIZES: [(usize, &str); 3] = [(20, "20 items"), (200, "200 items"), (2_000, "2,000 items")];

struct Flag(bool);

scenes::entry!({
    let (mut lcd, mut flag) = (board::lcd(), Flag(false));
    board::start(&mut lcd);
    for (count, name) in core::hint::black_box(SIZES) {
        board::name_part(name);
        let mut ui = Ui::new(Menu::new(&LONGEST[..count]).title("Settings"));
        ui.root_mut().select(count - 13);
        for step in 0..11 {
            ui.input(Key::Down, &mut flag);
            ui.update(&flag, step * scenes::FRAME_MS);
            let _ = ui.flush(&mut lcd);
            board::end_frame(if step == 0 { Frame::First } else { Frame::Scroll });
        }
    }
    board::halt()
});
