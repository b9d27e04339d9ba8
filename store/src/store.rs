#![expect(clippy::duplicate_mod, reason = "`steps` is compiled with and without `async`")]

mod blocking;
mod changes;
mod earlier;
#[cfg(feature = "records")]
mod lists;
mod load;
mod slot;
mod text;
mod waiting;

use embassy_futures::block_on;
use monopage_widgets::menu::Items;

use crate::{Error, Problem, Storage};
use changes::Occasion;
use earlier::Earlier;
use slot::Slot;

/// A user who never pauses still gets a save after this many delays.
const MOST_DELAYS: u32 = 16;

/// The records that a store has room for unless it is told another number.
const SOME_RECORDS: usize = if cfg!(feature = "records") { 32 } else { 0 };

/// Loads and saves the settings of a table: the items with `.saved("key")`, in every submenu.
///
/// [`load`](Self::load) it at power-up, and give it to `Runner::with_store`. A loop of your own calls
/// [`commit`](Self::commit) on each `Event::Committed`, and [`poll`](Self::poll) in each pass.
///
/// It has room for `N` settings, at 8 bytes each, and with the `records` feature for lists of
/// `RECORDS` records in all, at 5 bytes each.
pub struct Store<S: 'static, const N: usize = 64, const RECORDS: usize = SOME_RECORDS> {
    items: Items<S>,
    delay: u32,
    /// The time of the first commit that waits to be written, and how long after it that is due.
    burst: Option<(u32, u32)>,
    is_loaded: bool,
    /// The slots before this one include all that are watched.
    watched: usize,
    earlier: Earlier,
    slots: [Slot; N],
    #[cfg(feature = "records")]
    records: [lists::Known; RECORDS],
    /// A stored record may hold what only other firmware understands. If none does, a save need not
    /// search the storage for each record that it replaces.
    #[cfg(feature = "records")]
    has_foreign_fields: bool,
}

impl<S> Store<S> {
    /// A store for up to 64 settings, which writes 2 seconds after the last commit.
    pub const fn new(items: Items<S>) -> Self {
        Self::blank(items, 2_000)
    }
}

impl<S, const N: usize, const RECORDS: usize> Store<S, N, RECORDS> {
    const fn blank(items: Items<S>, delay: u32) -> Self {
        let (earlier, slots) = (Earlier::NONE, [Slot::BLANK; N]);
        Self {
            items,
            delay,
            burst: None,
            is_loaded: false,
            watched: 0,
            earlier,
            slots,
            #[cfg(feature = "records")]
            records: [lists::Known::NONE; RECORDS],
            #[cfg(feature = "records")]
            has_foreign_fields: false,
        }
    }

    /// Makes room for another number of settings. Call it before loading.
    #[must_use]
    pub const fn with_capacity<const SETTINGS: usize>(self) -> Store<S, SETTINGS, RECORDS> {
        Store::blank(self.items, self.delay)
    }

    /// Makes room for lists whose capacities add up to `MOST` records, in place of 32. Call it before
    /// loading.
    #[cfg(feature = "records")]
    #[must_use]
    pub const fn with_records<const MOST: usize>(self) -> Store<S, N, MOST> {
        Store::blank(self.items, self.delay)
    }

    /// Sets how long after the last commit [`poll`](Self::poll) writes.
    #[must_use]
    pub const fn delay(mut self, milliseconds: u32) -> Self {
        self.delay = milliseconds;
        self
    }

    /// Puts the stored values into `state`, which holds the defaults. `report` hears of each setting
    /// that keeps its default.
    ///
    /// # Errors
    ///
    /// If the table has a mistake, nothing is loaded. If the storage fails, the settings that could
    /// be read are loaded, and saving works as usual.
    pub fn load<T: Storage>(
        &mut self,
        storage: &mut T,
        state: &mut S,
        report: impl FnMut(&'static str, Problem),
    ) -> Result<(), Error<T::Error>> {
        let mut failure = blocking::locate(self, storage, state)?;
        #[cfg(feature = "records")]
        let first = blocking::read_lists(self, storage, state, lists::Pass::First);
        blocking::read(self, storage, state, &mut failure);
        #[cfg(feature = "records")]
        let failure =
            blocking::read_lists(self, storage, state, lists::Pass::Last).or(first).or(failure);
        self.finish_load(state, report, failure)
    }

    /// The async twin of [`load`](Self::load).
    ///
    /// # Errors
    ///
    /// As for [`load`](Self::load).
    pub async fn load_async<T: Storage>(
        &mut self,
        storage: &mut T,
        state: &mut S,
        report: impl FnMut(&'static str, Problem),
    ) -> Result<(), Error<T::Error>> {
        let mut failure = waiting::locate(self, storage, state).await?;
        #[cfg(feature = "records")]
        let first = waiting::read_lists(self, storage, state, lists::Pass::First).await;
        waiting::read(self, storage, state, &mut failure).await;
        #[cfg(feature = "records")]
        let failure = waiting::read_lists(self, storage, state, lists::Pass::Last)
            .await
            .or(first)
            .or(failure);
        self.finish_load(state, report, failure)
    }

    /// Notes which settings have changed, to be written once the commits pause. Call it on
    /// `Event::Committed`, and after the application has changed a setting itself.
    pub fn commit(&mut self, state: &S, now: u32) {
        if self.compare(state, Occasion::Commit) {
            let first = self.burst.map_or(now, |(first, _)| first);
            let due = now.wrapping_sub(first).saturating_add(self.delay);
            self.burst = Some((first, due.min(self.delay.saturating_mul(MOST_DELAYS))));
        }
    }

    /// A commit that has the next poll fail if nothing was loaded, where a plain one finds no change.
    #[doc(hidden)]
    pub fn commit_or_complain(&mut self, state: &S, now: u32) {
        if self.is_loaded { self.commit(state, now) } else { self.burst = Some((now, 0)) }
    }

    /// The milliseconds from `now` until [`poll`](Self::poll) has something to write.
    pub fn wake_in(&self, now: u32) -> Option<u32> {
        self.burst.map(|(first, due)| due.saturating_sub(now.wrapping_sub(first)))
    }

    /// Writes the committed changes if the delay is over, and returns whether it did. A setting that
    /// has gone back to the value of an earlier commit counts too, as after a cancelled live edit.
    ///
    /// # Errors
    ///
    /// With the last failure. The other settings are still written, and those that failed keep
    /// their stored values and are tried again after the next commit.
    pub fn poll<T: Storage>(
        &mut self,
        storage: &mut T,
        state: &S,
        now: u32,
    ) -> Result<bool, Error<T::Error>> {
        if self.is_due(state, now) { blocking::write(self, storage, state) } else { Ok(false) }
    }

    /// The async twin of [`poll`](Self::poll). If it is dropped, the next call writes the rest.
    ///
    /// # Errors
    ///
    /// As for [`poll`](Self::poll).
    pub async fn poll_async<T: Storage>(
        &mut self,
        storage: &mut T,
        state: &S,
        now: u32,
    ) -> Result<bool, Error<T::Error>> {
        if self.is_due(state, now) { waiting::write(self, storage, state).await } else { Ok(false) }
    }

    /// Writes every setting that has changed at once, committed or not, as before switching off.
    ///
    /// # Errors
    ///
    /// As for [`poll`](Self::poll).
    pub fn save<T: Storage>(&mut self, storage: &mut T, state: &S) -> Result<(), Error<T::Error>> {
        self.compare(state, Occasion::Commit);
        blocking::write(self, storage, state).map(drop)
    }

    /// The async twin of [`save`](Self::save).
    ///
    /// # Errors
    ///
    /// As for [`poll`](Self::poll).
    pub async fn save_async<T: Storage>(
        &mut self,
        storage: &mut T,
        state: &S,
    ) -> Result<(), Error<T::Error>> {
        self.compare(state, Occasion::Commit);
        waiting::write(self, storage, state).await.map(drop)
    }

    /// The factory reset: removes every stored value, also those of other firmware versions. Put the
    /// defaults back into `state` first.
    ///
    /// # Errors
    ///
    /// If the storage fails. Each setting then has its stored value or none.
    pub fn reset<T: Storage>(&mut self, storage: &mut T, state: &S) -> Result<(), Error<T::Error>> {
        block_on(self.reset_async(storage, state))
    }

    /// The async twin of [`reset`](Self::reset).
    ///
    /// # Errors
    ///
    /// As for [`reset`](Self::reset).
    pub async fn reset_async<T: Storage>(
        &mut self,
        storage: &mut T,
        state: &S,
    ) -> Result<(), Error<T::Error>> {
        storage.clear().await.map_err(Error::Storage)?;
        self.compare(state, Occasion::Start);
        Ok(())
    }
}

impl<S, const N: usize, const RECORDS: usize> core::fmt::Debug for Store<S, N, RECORDS> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Store").field("is_loaded", &self.is_loaded).finish_non_exhaustive()
    }
}
