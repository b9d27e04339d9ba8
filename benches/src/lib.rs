//! What the measured programs share: the emulated board, and each scene's script.

#![no_std]
#![deny(unsafe_code)]

pub mod board;
pub mod menu;
pub mod peer;
pub mod readout;
mod signals;
pub mod tour;

pub use signals::{noise, sine};

use core::hint::black_box;

use board::{Frame, Unwired, Wires, end_frame};
use monopage::backends::{Panel, bus, profiles};
use monopage::prelude::*;

/// The time from one frame to the next.
pub const FRAME_MS: u32 = 40;

/// Plays `script` as a firmware's main loop would. Each of its steps may change the state, and
/// names the frame and the key to press in it.
#[inline(always)]
pub fn play<S>(
    ui: &mut Ui<S, impl Widget<S>, impl monopage::Frame>,
    state: &mut S,
    mut script: impl FnMut(u32, &mut S) -> Option<(Frame, Option<Key>)>,
) -> ! {
    let mut lcd = board::lcd();
    board::start(&mut lcd);
    let mut step = 0;
    while let Some((frame, key)) = script(step, state) {
        if let Some(key) = key {
            ui.input(black_box(key), state);
        }
        ui.update(state, step * FRAME_MS);
        if ui.flush(&mut lcd).is_err() {
            board::fail();
        }
        end_frame(frame);
        // The compiler must not work the script's frames out ahead.
        step = black_box(step + 1);
    }
    board::halt()
}

/// Makes the `Ui` of a scene, so that one edit here tries all of them on another frame.
#[macro_export]
macro_rules! ui {
    ($root:expr) => {
        monopage::Ui::new($root)
    };
}

/// Draws a first frame, `updates` frames in which `step` changes the state or presses a key, and
/// five frames in which nothing happens.
pub fn run<S>(
    ui: &mut Ui<S, impl Widget<S>, impl monopage::Frame>,
    state: &mut S,
    updates: u32,
    mut step: impl FnMut(u32, &mut S) -> Option<Key>,
) -> ! {
    let mut lcd = Panel::new(bus::Spi::new(Wires, Wires), &profiles::LCD_12864C042);
    if lcd.init(&mut Unwired).is_err() {
        board::fail();
    }
    end_frame(Frame::Init);
    for frame in 0..=updates + 5 {
        let frame = black_box(frame);
        if frame <= updates
            && let Some(key) = step(frame, state)
        {
            ui.input(black_box(key), state);
        }
        ui.update(black_box(state), frame * FRAME_MS);
        if ui.flush(&mut lcd).is_err() {
            board::fail();
        }
        end_frame(match frame {
            0 => Frame::First,
            _ if frame <= updates => Frame::Update,
            _ => Frame::Idle,
        });
    }
    board::halt()
}
