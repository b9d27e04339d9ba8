//! The widgets of an instrument's face: their pictures, what a change costs, and their keys.

mod animation;
mod charts;
mod controls;
mod drawing;
mod indicators;
mod manual;
mod meters;
mod overlays;
mod plot;
mod qr_code;
mod reading;
mod skins;
mod text;
mod timers;
mod typefaces;

use monopage::prelude::*;
use monopage::simulator::Picture;
use monopage::{Field, Shadow, shadow_words};

type Screen<S, W> = Simulator<S, W, Shadow<{ shadow_words(256, 128) }>>;

/// A widget alone on a glass of this size.
fn show<S, W: Widget<S>>(width: u32, height: u32, widget: W, state: S) -> Screen<S, W> {
    themed(width, height, |_| &Theme::DEFAULT, widget, state)
}

fn themed<S, W: Widget<S>>(
    width: u32,
    height: u32,
    theme: fn(&S) -> &'static Theme,
    widget: W,
    state: S,
) -> Screen<S, W> {
    Simulator::new(Ui::with_frame(widget, Shadow::new(width, height)).theme(theme), state)
}

/// The field of a state that is a single value.
fn whole<T: Copy>() -> Field<T, T> {
    Field::new(|state| *state, |state, value| *state = value)
}

fn lit_in_row(picture: &Picture, y: i32) -> Vec<i32> {
    (0..picture.size().width as i32).filter(|&x| picture.is_lit(x, y)).collect()
}

fn lit_in_column(picture: &Picture, x: i32) -> Vec<i32> {
    (0..picture.size().height as i32).filter(|&y| picture.is_lit(x, y)).collect()
}

fn is_blank(picture: &Picture) -> bool {
    !picture.to_string().contains('#')
}
