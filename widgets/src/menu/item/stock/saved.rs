use monopage_core::TextWriter;

use super::{Annotated, Decorated, Digits, Keyboard, Number, TextEntry, WrappedItem};
use crate::settings::{Facts, Origin, Refusal, Setting, Treatment};

#[cfg(feature = "settings")]
pub use keyed::Saved;

#[cfg(feature = "settings")]
mod keyed {
    use core::marker::PhantomData;

    use crate::menu::Item;
    use crate::menu::item::stock::{ItemWrapper, decorations, through};
    use crate::settings::{Offer, Setting, SettingKey};

    /// An item with a key for the store and the remote. Every stock item that holds a value turns into
    /// one on `saved`, so that goes after its own methods.
    ///
    #[doc = example!("saved")]
    #[must_use]
    pub struct Saved<S, I: ?Sized> {
        pub(crate) key: SettingKey,
        unchanged: Unchanged<S>,
        pub(crate) item: I,
    }

    impl<S, I> Saved<S, I> {
        pub(crate) const fn new(item: I, key: SettingKey) -> Self {
            Self { key, unchanged: Unchanged(PhantomData), item }
        }

        decorations!();
    }

    impl<S, I: Item<S> + Setting<S>> Item<S> for Saved<S, I> {
        through!(unchanged, item);

        fn offer(&self, state: &S) -> Offer<'_, S> {
            self.item.offer(state).saved(self)
        }
    }

    struct Unchanged<S>(PhantomData<fn(&S)>);

    impl<S> ItemWrapper<S> for Unchanged<S> {
        fn revision(&self, item: &impl Item<S>, state: &S) -> Option<u32> {
            item.revision(state)
        }
    }
}

/// Gives an item the method `saved`. A trait cannot, since tables need `const fn`.
macro_rules! saving {
    () => {
        #[cfg(feature = "settings")]
        $crate::menu::saving!(|item, key| $crate::menu::Saved::new(item, key) => $crate::menu::Saved<S, Self>);
        #[cfg(not(feature = "settings"))]
        $crate::menu::saving!(|item, _key| item => Self);
    };
    (|$item:ident, $checked:ident| $saved:expr => $type:ty) => {
        /// Has the store save its value, and the remote serve it, under `key`. Without the features
        /// `store` and `remote`, it leaves the item as it is.
        ///
        /// # Panics
        ///
        /// Unless the key is 1 to 32 letters, digits, `_`, `-` and `.`, and starts with no `.`. In a
        /// `static` table, that is an error at compile time.
        pub const fn saved(self, key: &'static str) -> $type
        where
            Self: $crate::settings::Setting<S>,
        {
            let $checked = $crate::settings::SettingKey::new(key);
            let $item = self;
            $saved
        }
    };
}

pub(crate) use saving;

/// Makes a wrapper the setting that the item in its field is.
macro_rules! wrappers {
    ($([$($generics:tt)*] $wrapper:ty, $field:tt: $inner:ty;)*) => {$(
        impl<S, $($generics)*> Setting<S> for $wrapper
        where
            $inner: Setting<S>,
        {
            fn get(&self, state: &S, out: &mut TextWriter<'_>) {
                self.$field.get(state, out);
            }

            fn set(&self, state: &mut S, text: &str, origin: Origin<'_>) -> Result<bool, Refusal> {
                self.$field.set(state, text, origin)
            }

            #[cfg(feature = "store")]
            fn get_stored(&self, state: &S, out: &mut TextWriter<'_>) {
                self.$field.get_stored(state, out);
            }

            #[cfg(feature = "store")]
            fn longest(&self) -> usize {
                self.$field.longest()
            }

            fn describe(&self, state: &S, facts: &mut Facts<'_>) {
                self.$field.describe(state, facts);
            }

            fn treatment(&self) -> Treatment {
                self.$field.treatment()
            }
        }
    )*};
}

wrappers! {
    [I] Annotated<S, I>, item: I;
    [I] Decorated<S, I>, item: I;
    [I, W] WrappedItem<S, I, W>, item: I;
    [T, X] Digits<S, T, X>, number: Number<S, T, X>;
    [const N: usize] Keyboard<S, N>, entry: TextEntry<S, N>;
}
