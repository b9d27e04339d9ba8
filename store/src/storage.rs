use crate::{Error, SettingKey, Store};

/// The most bytes in the text of one value: 250.
pub const MAX_VALUE: usize = monopage_widgets::settings::MAX_VALUE;

/// An address that only the storage understands. It is 0 for nowhere.
pub(crate) type Place = u32;

/// Hears a key's id and the place of its value. Of several for one id, the last counts.
pub(crate) type Places<'a> = &'a mut (dyn FnMut(u32, Place) + Send);

/// Where values are kept under their keys: a [`Flash`](crate::Flash), or your own code for an
/// EEPROM or a file system.
///
/// The methods are `async` so that one trait serves both kinds of driver. Over a blocking driver
/// they simply never await.
#[expect(async_fn_in_trait, reason = "embedded executors do not need `Send` futures")]
pub trait Storage {
    /// What the medium reports.
    type Error;

    /// Whether it tells keys apart by their `id`, or by their `name` together with their `number`.
    /// Only then can it hold a list of records, whose keys all have the list's name.
    const TAKES_NUMBERED_KEYS: bool = false;

    /// Its methods are done at their first poll.
    #[doc(hidden)]
    const NEVER_AWAITS: bool = false;

    /// Copies the value of `key` into `value` and returns its length, or `None` if there is none.
    async fn read(
        &mut self,
        key: &SettingKey,
        value: &mut [u8; MAX_VALUE],
    ) -> Result<Option<usize>, Self::Error>;

    /// Replaces the value of `key`. If it fails or the power does, the key must have its old value
    /// or the new one, and other keys must keep theirs.
    async fn write(&mut self, key: &SettingKey, value: &[u8]) -> Result<(), Self::Error>;

    /// Removes every key.
    async fn clear(&mut self) -> Result<(), Self::Error>;

    /// Tells where all values are. With the next two methods, it spares a log from being searched
    /// for each key of a load or a save.
    #[doc(hidden)]
    async fn locate(&mut self, _places: Places<'_>) -> Result<(), Self::Error> {
        Ok(())
    }

    /// [`read`](Self::read), with the place that [`locate`](Self::locate) gave since the last write.
    #[doc(hidden)]
    async fn read_located(
        &mut self,
        key: &SettingKey,
        _place: Place,
        value: &mut [u8; MAX_VALUE],
    ) -> Result<Option<usize>, Self::Error> {
        self.read(key, value).await
    }

    /// [`write`](Self::write), with what the write just before it left in `end`, or nowhere.
    #[doc(hidden)]
    async fn write_after(
        &mut self,
        key: &SettingKey,
        value: &[u8],
        _end: &mut Place,
    ) -> Result<(), Self::Error> {
        self.write(key, value).await
    }

    /// [`Store::poll_async`], or the smaller [`Store::poll`] for a storage that never awaits.
    #[doc(hidden)]
    fn poll_store<S, const N: usize, const RECORDS: usize>(
        &mut self,
        store: &mut Store<S, N, RECORDS>,
        state: &S,
        now: u32,
    ) -> impl Future<Output = Result<bool, Error<Self::Error>>>
    where
        Self: Sized,
    {
        store.poll_async(self, state, now)
    }
}
