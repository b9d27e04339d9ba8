use super::Setting;
use crate::menu::Saved;

/// What the store and the remote have to know of an item; see
/// [`Item::offer`](crate::menu::Item::offer).
#[must_use]
pub struct Offer<'a, S> {
    pub(crate) saved: Option<&'a Saved<S, dyn Setting<S> + 'a>>,
    #[cfg(feature = "records")]
    pub(crate) list: Option<&'a dyn super::list::SavedList<S>>,
    #[cfg(feature = "remote")]
    pub(crate) pin: Option<u32>,
    #[cfg(feature = "remote")]
    pub(crate) is_masked: bool,
    #[cfg(feature = "remote")]
    pub(crate) is_text: bool,
    #[cfg(feature = "remote")]
    pub(crate) conditions: Option<&'a dyn Conditions<S>>,
}

/// An item that can be hidden and disabled at once, of which its status tells only the first.
#[cfg(feature = "remote")]
pub(crate) trait Conditions<S> {
    fn is_disabled(&self, state: &S) -> bool;
}

impl<'a, S> Offer<'a, S> {
    /// The item has nothing to save and nothing to guard.
    pub const NOTHING: Self = Self::guarding(None, false);

    /// The item's editor shows a secret, so the remote may neither see it nor press keys in it.
    pub const MASKED: Self = Self::guarding(None, true);

    /// The item opens its rows only for this PIN, and so does the remote.
    pub const fn locked(pin: u32) -> Self {
        Self::guarding(Some(pin), false)
    }

    #[cfg_attr(not(feature = "remote"), expect(unused_variables))]
    const fn guarding(pin: Option<u32>, is_masked: bool) -> Self {
        Self {
            saved: None,
            #[cfg(feature = "records")]
            list: None,
            #[cfg(feature = "remote")]
            pin,
            #[cfg(feature = "remote")]
            is_masked,
            #[cfg(feature = "remote")]
            is_text: false,
            #[cfg(feature = "remote")]
            conditions: None,
        }
    }

    /// Whether a hidden item is disabled too.
    #[cfg(feature = "remote")]
    pub(crate) fn is_disabled(&self, state: &S) -> bool {
        self.conditions.is_some_and(|conditions| conditions.is_disabled(state))
    }

    pub(crate) fn saved(mut self, saved: &'a Saved<S, impl Setting<S>>) -> Self {
        self.saved = Some(saved);
        #[cfg(feature = "remote")]
        {
            self.is_masked |= saved.item.treatment() == super::Treatment::Masked;
            self.is_text = saved.item.treatment() == super::Treatment::Text;
        }
        self
    }
}
