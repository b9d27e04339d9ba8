//! A store on flash in RAM.

use monopage_core::{Frame, Widget};
use monopage_runner::StoreOrNot;
use monopage_store::{Error, Problem, RamFlash, Store};
use monopage_widgets::menu::Items;

use super::Keeper;
use crate::Simulator;

/// Two pages of 4 KiB, as on a Pico.
pub(super) const BYTES: usize = 8_192;

impl<S: 'static, R: Widget<S>, F: Frame> Simulator<S, R, F> {
    /// Saves the settings of this table as the firmware's runner does, 2 seconds after the last
    /// commit, in a blank flash of 8 KiB. [`after_power_cut`](Self::after_power_cut) reads them back.
    ///
    /// # Panics
    ///
    /// If the table's keys have a mistake. An action panics if a save fails.
    #[must_use]
    #[track_caller]
    pub fn with_store(mut self, items: Items<S>) -> Self {
        match RamStore::load(items, RamFlash::BLANK, &mut self.world.state, |_, _| {}) {
            Ok(store) => self.world.store = Box::new(store),
            Err(mistake) => panic!("{mistake}"),
        }
        self
    }

    /// The state that the firmware would load over its `defaults`, if the power failed now.
    ///
    /// # Panics
    ///
    /// Without [`with_store`](Self::with_store).
    #[track_caller]
    pub fn after_power_cut(&self, defaults: S) -> S {
        self.world.store.power_up(defaults).expect("nothing is saved without `with_store`")
    }
}

pub(super) struct RamStore<S: 'static> {
    items: Items<S>,
    store: Store<S, 512, 1_024>,
    pub flash: RamFlash<BYTES>,
}

impl<S> RamStore<S> {
    /// Fails only for a mistake in the table. A damaged flash is written afresh.
    pub fn load(
        items: Items<S>,
        mut flash: RamFlash<BYTES>,
        state: &mut S,
        report: impl FnMut(&'static str, Problem),
    ) -> Result<Self, String> {
        let mut store = Store::new(items).with_capacity().with_records();
        match store.load(&mut flash.storage(), state, report) {
            Ok(()) | Err(Error::Storage(_)) => Ok(Self { items, store, flash }),
            Err(mistake) => Err(mistake.to_string()),
        }
    }
}

impl<S> StoreOrNot<S> for RamStore<S> {
    type Error = String;

    fn commit(&mut self, state: &S, now: u32) {
        self.store.commit(state, now);
    }

    fn poll(&mut self, state: &S, now: u32) -> Result<bool, String> {
        self.store.poll(&mut self.flash.storage(), state, now).map_err(|error| error.to_string())
    }

    fn wake_in(&self, now: u32) -> Option<u32> {
        self.store.wake_in(now)
    }
}

impl<S> Keeper<S> for RamStore<S> {
    fn power_up(&self, mut state: S) -> Option<S> {
        Self::load(self.items, self.flash.clone(), &mut state, |_, _| {}).ok().map(|_| state)
    }
}
