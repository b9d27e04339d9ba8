use crate::SettingKey;

/// The most bytes in the text of one value.
pub const MAX_VALUE: usize = 250;

/// Where values are kept under their keys: a [`Flash`](crate::Flash), or your own code for an
/// EEPROM or a file system.
///
/// The methods are `async` so that one trait serves both kinds of driver. Over a blocking driver
/// they simply never await.
#[expect(async_fn_in_trait, reason = "embedded executors do not need `Send` futures")]
pub trait Storage {
    /// What the medium reports.
    type Error;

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
}
