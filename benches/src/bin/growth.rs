//! A few widgets and a menu. `--cfg more="NAME"` adds one more of something, to show what it costs.

#![no_std]
#![no_main]
#![allow(unexpected_cfgs, reason = "`cargo xtask bench` sets `more`")]

use monopage::prelude::*;

#[derive(Default)]
struct State {
    count: u16,
    numbers: [u8; 2],
    flag: bool,
    #[cfg(more = "integer-type")]
    offset: i16,
}

static ITEMS: Items<State> = &[
    &Number::new("Level", field!(State.numbers[0]), 0..=100),
    &Toggle::new("Light", field!(State.flag)),
    #[cfg(more = "number")]
    &Number::new("Speed", field!(State.numbers[1]), 0..=50),
    #[cfg(more = "integer-type")]
    &Number::new("Speed", field!(State.offset), 0..=50),
    #[cfg(more = "options")]
    &Number::new("Speed", field!(State.numbers[1]), 0..=50).visible_if(|state| state.flag),
];

#[cfg(more = "in-place")]
static LEVEL: &dyn monopage::widgets::menu::Item<State> =
    &Number::new("Speed", field!(State.numbers[1]), 0..=50);

fn view() -> impl Widget<State> {
    let count = || Readout::new(|state: &State| state.count);
    let reset = || Button::new("Reset", |state: &mut State| state.count = 0);
    Column::new((
        Row::new((Label::new("Count"), count(), reset())),
        #[cfg(more = "label")]
        Label::new("More"),
        #[cfg(more = "readout")]
        Readout::new(|state: &State| state.count / 2),
        #[cfg(more = "row")]
        Row::new((Label::new("More"), count())),
        #[cfg(more = "button-row")]
        Row::new((Label::new("More"), reset(), count())),
        #[cfg(more = "in-place")]
        monopage::widgets::menu::InPlace::new(LEVEL),
        Menu::new(ITEMS),
        #[cfg(more = "menu")]
        Menu::new(ITEMS),
        #[cfg(more = "capacity")]
        Menu::new(ITEMS).capacity::<5, 16>(),
    ))
}

scenes::entry!({
    scenes::run(&mut scenes::ui!(view()), &mut State::default(), 10, |frame, state| {
        state.count = frame as u16;
        Some(Key::Down)
    })
});
