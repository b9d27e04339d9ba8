//! Where a simulator saves its settings, if anywhere.

#[cfg(all(feature = "store", target_family = "wasm"))]
mod browser;
#[cfg(all(feature = "store", not(target_family = "wasm")))]
mod file;
#[cfg(feature = "store")]
mod ram;

use monopage_runner::StoreOrNot;

/// A store with its flash.
pub(crate) trait Keeper<S>: StoreOrNot<S, Error = String> {
    /// Saves what waits to be saved, at the end of a program.
    fn finish(&mut self, state: &S, now: u32) -> Result<(), String> {
        self.poll(state, now)?;
        while let Some(delay) = self.wake_in(now) {
            self.poll(state, now.wrapping_add(delay))?;
        }
        self.failure().map_or(Ok(()), Err)
    }

    /// What went wrong in an earlier save, and was no reason to stop the program.
    fn failure(&self) -> Option<String> {
        None
    }

    /// What a power-up would make of the defaults, if there is a store.
    #[cfg(feature = "store")]
    fn power_up(&self, _defaults: S) -> Option<S> {
        None
    }
}

pub(crate) struct NoStore;

impl<S> StoreOrNot<S> for NoStore {
    type Error = String;
}

impl<S> Keeper<S> for NoStore {}
