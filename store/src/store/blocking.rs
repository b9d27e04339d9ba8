//! The steps as plain functions. Inlined, their buffers would add up, and stay on the stack beneath the
//! main loop.

#[path = "steps/mod.rs"]
mod steps;

use core::task::Poll;

use embassy_futures::{block_on, poll_once};
use maybe_async::must_be_sync as for_storage;

use super::Store;
use crate::storage::{Place, Places};
use crate::{Error, MAX_VALUE, SettingKey, Storage};

#[inline(never)]
pub fn locate<S, T: Storage, const N: usize, const RECORDS: usize>(
    store: &mut Store<S, N, RECORDS>,
    storage: &mut T,
    state: &S,
) -> Result<Option<T::Error>, Error<T::Error>> {
    steps::locate(store, storage, state)
}

#[inline(never)]
pub fn read<S, T: Storage, const N: usize, const RECORDS: usize>(
    store: &mut Store<S, N, RECORDS>,
    storage: &mut T,
    state: &mut S,
    failure: &mut Option<T::Error>,
) {
    steps::read(store, storage, state, failure);
}

#[cfg(feature = "records")]
#[inline(never)]
pub fn read_lists<S, T: Storage, const N: usize, const RECORDS: usize>(
    store: &mut Store<S, N, RECORDS>,
    storage: &mut T,
    state: &mut S,
    pass: super::lists::Pass,
) -> Option<T::Error> {
    steps::read_lists(store, storage, state, pass)
}

#[inline(never)]
pub fn write<S, T: Storage, const N: usize, const RECORDS: usize>(
    store: &mut Store<S, N, RECORDS>,
    storage: &mut T,
    state: &S,
) -> Result<bool, Error<T::Error>> {
    steps::write(store, storage, state)
}

/// A future links a panic for a poll too many, unless the compiler sees that it gets only one.
fn finish<T: Storage, R>(call: impl Future<Output = R>) -> R {
    if !T::NEVER_AWAITS {
        return block_on(call);
    }
    match poll_once(call) {
        Poll::Ready(outcome) => outcome,
        Poll::Pending => loop {
            core::hint::spin_loop();
        },
    }
}

/// A storage's methods, run to their end. Each future is made and polled in one place.
struct Calls;

impl Calls {
    #[cfg(feature = "records")]
    fn read<T: Storage>(
        storage: &mut T,
        key: &SettingKey,
        value: &mut [u8; MAX_VALUE],
    ) -> Result<Option<usize>, T::Error> {
        finish::<T, _>(storage.read(key, value))
    }

    fn locate<T: Storage>(storage: &mut T, places: Places<'_>) -> Result<(), T::Error> {
        finish::<T, _>(storage.locate(places))
    }

    fn read_located<T: Storage>(
        storage: &mut T,
        key: &SettingKey,
        place: Place,
        value: &mut [u8; MAX_VALUE],
    ) -> Result<Option<usize>, T::Error> {
        finish::<T, _>(storage.read_located(key, place, value))
    }

    fn write_after<T: Storage>(
        storage: &mut T,
        key: &SettingKey,
        value: &[u8],
        end: &mut Place,
    ) -> Result<(), T::Error> {
        finish::<T, _>(storage.write_after(key, value, end))
    }
}
