use super::{Setting, Treatment};

/// What the store and the remote have to know of an item; see
/// [`Item::offer`](crate::menu::Item::offer).
#[must_use]
pub struct Offer<'a, S> {
    pub(crate) saved: Option<(&'static str, &'a dyn Setting<S>)>,
    pub(crate) pin: Option<u32>,
    pub(crate) is_masked: bool,
}

impl<'a, S> Offer<'a, S> {
    /// The item has nothing to save and nothing to guard.
    pub const NOTHING: Self = Self { saved: None, pin: None, is_masked: false };

    /// The item's editor shows a secret, so the remote may neither see it nor press keys in it.
    pub const MASKED: Self = Self { is_masked: true, ..Self::NOTHING };

    /// The item opens its rows only for this PIN, and so does the remote.
    pub const fn locked(pin: u32) -> Self {
        Self { pin: Some(pin), ..Self::NOTHING }
    }

    pub(crate) fn saved(self, key: &'static str, setting: &'a dyn Setting<S>) -> Self {
        let is_masked = self.is_masked || setting.treatment() == Treatment::Masked;
        Self { saved: Some((key, setting)), is_masked, ..self }
    }
}
