use core::convert::Infallible;

#[cfg(feature = "store")]
use monopage_store::{Error, Storage, Store};

/// A store with its storage, or `()` in a [`Runner`](crate::Runner) that has none and links no code
/// for one. It is not meant to be implemented elsewhere.
pub trait StoreOrNot<S> {
    /// Why a save failed.
    type Error;

    #[doc(hidden)]
    fn commit(&mut self, _state: &S, _now: u32) {}

    /// Returns whether it wrote.
    #[doc(hidden)]
    fn poll(&mut self, _state: &S, _now: u32) -> Result<bool, Self::Error> {
        Ok(false)
    }

    #[doc(hidden)]
    fn poll_async(&mut self, state: &S, now: u32) -> impl Future<Output = Result<bool, Self::Error>>
    where
        Self: Sized,
    {
        core::future::ready(self.poll(state, now))
    }

    #[doc(hidden)]
    fn wake_in(&self, _now: u32) -> Option<u32> {
        None
    }
}

impl<S> StoreOrNot<S> for () {
    type Error = Infallible;
}

#[cfg(feature = "store")]
impl<S, T: Storage, const N: usize, const RECORDS: usize> StoreOrNot<S>
    for (&mut Store<S, N, RECORDS>, &mut T)
{
    type Error = Error<T::Error>;

    fn commit(&mut self, state: &S, now: u32) {
        self.0.commit_or_complain(state, now);
    }

    fn poll(&mut self, state: &S, now: u32) -> Result<bool, Self::Error> {
        self.0.poll(self.1, state, now)
    }

    fn poll_async(
        &mut self,
        state: &S,
        now: u32,
    ) -> impl Future<Output = Result<bool, Self::Error>> {
        self.1.poll_store(self.0, state, now)
    }

    fn wake_in(&self, now: u32) -> Option<u32> {
        self.0.wake_in(now)
    }
}
