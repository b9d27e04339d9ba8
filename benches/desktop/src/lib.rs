//! Lets a scene build a desktop example's source, unchanged, as firmware.
//!
//! The scene names this crate both `monopage` and `std`. It is all of the library, with stand-ins
//! for the little that the examples take from the simulator and the standard library.

#![no_std]

pub use monopage::*;

pub mod all {
    pub use monopage::all::*;

    pub use crate::{Simulator, Vec};
}

/// For the examples of a release.
pub mod prelude {
    pub use monopage::prelude::*;

    pub use crate::{Simulator, Vec};
}

pub mod process {
    pub struct ExitCode;
}

/// Stands in for `Ui::build` in a release that lacks it, where a program made its UI in place.
pub trait Build: Sized {
    #[inline(always)]
    fn build(make: impl FnOnce() -> Self) -> Self {
        make()
    }
}

impl<S, R, F> Build for Ui<S, R, F> {}

/// Holds what an example gives the simulator, for the scene's own main loop.
pub struct Simulator<S, R, F = Shadow> {
    pub ui: Ui<S, R, F>,
    pub state: S,
    pub tick: fn(&mut S, u32),
}

impl<S, R, F> Simulator<S, R, F> {
    #[inline(always)]
    pub fn new(ui: Ui<S, R, F>, state: S) -> Self {
        Self { ui, state, tick: |_, _| () }
    }

    #[inline(always)]
    pub fn on_tick(mut self, tick: fn(&mut S, u32)) -> Self {
        self.tick = tick;
        self
    }

    /// The scenes are built without the `keypad` feature.
    #[inline(always)]
    pub fn keypad(self) -> Self {
        self
    }

    /// For the example's `main`, which no scene calls.
    pub fn tour(self, _keys: &str) -> Self {
        self
    }

    /// For the example's `main`, which no scene calls.
    pub fn run(self) -> process::ExitCode {
        process::ExitCode
    }
}

/// Has room for four, and drops what is pushed after those.
#[derive(Default)]
pub struct Vec<T>(heapless::Vec<T, 4>);

impl<T> Vec<T> {
    pub fn push(&mut self, item: T) {
        self.0.push(item).ok();
    }

    pub fn pop(&mut self) -> Option<T> {
        self.0.pop()
    }
}

impl<T> core::ops::Deref for Vec<T> {
    type Target = [T];

    fn deref(&self) -> &[T] {
        &self.0
    }
}
