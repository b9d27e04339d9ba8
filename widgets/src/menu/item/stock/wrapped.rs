use core::marker::PhantomData;

use monopage_core::{Bitmap, Context, Key};

use super::decorations;
use crate::menu::{Edit, Face, Item, Reaction, Rows, Status, ValueWriter};

/// Changes one thing about an item: implement that method, and give it to the item's `wrapped_in`.
///
/// Each method stands in for the one of its name in [`Item`], and is given the `item` to call. The
/// item's key, its PIN and its masking always reach the store and the remote. Those two heed
/// [`status`](Self::status), but read and set the value with no other method of the wrapper.
///
#[doc = example!("wrapped_item")]
pub trait ItemWrapper<S>: Sync {
    /// See [`Item::label`].
    fn label(&self, item: &impl Item<S>) -> &'static str {
        item.label()
    }

    /// See [`Item::icon`].
    fn icon(&self, item: &impl Item<S>) -> Option<&'static Bitmap> {
        item.icon()
    }

    /// See [`Item::help`].
    fn help(&self, item: &impl Item<S>) -> &'static str {
        item.help()
    }

    /// See [`Item::status`].
    fn status(&self, item: &impl Item<S>, state: &S) -> Status {
        item.status(state)
    }

    /// See [`Item::revision`]. This alone does not ask the item, since the wrapper's text may follow
    /// more of the state. If it does not, `item.revision(state)` saves time.
    fn revision(&self, _item: &impl Item<S>, _state: &S) -> Option<u32> {
        None
    }

    /// See [`Item::write_label`].
    fn write_label(&self, item: &impl Item<S>, state: &S, index: usize, out: &mut ValueWriter<'_>) {
        item.write_label(state, index, out);
    }

    /// See [`Item::write_value`].
    fn write_value(&self, item: &impl Item<S>, state: &S, index: usize, out: &mut ValueWriter<'_>) {
        item.write_value(state, index, out);
    }

    /// See [`Item::select`].
    fn select(
        &self,
        item: &impl Item<S>,
        state: &mut S,
        edit: &mut Edit,
        cx: &mut Context,
    ) -> Reaction {
        item.select(state, edit, cx)
    }

    /// See [`Item::edit`].
    fn edit(
        &self,
        item: &impl Item<S>,
        key: Key,
        state: &mut S,
        edit: &mut Edit,
        cx: &mut Context,
    ) -> Reaction {
        item.edit(key, state, edit, cx)
    }

    /// See [`Item::abandon`].
    fn abandon(&self, item: &impl Item<S>, state: &mut S, edit: &Edit) {
        item.abandon(state, edit);
    }

    /// See [`Item::rows`].
    fn rows<'a>(&'a self, item: &'a impl Item<S>, state: &S) -> Option<Rows<'a, S>> {
        item.rows(state)
    }

    /// See [`Item::face`].
    fn face<'a>(&'a self, item: &'a impl Item<S>) -> Option<&'a dyn Face> {
        item.face()
    }

    /// See [`Item::write_title`].
    fn write_title(&self, item: &impl Item<S>, state: &S, index: usize, out: &mut ValueWriter<'_>) {
        item.write_title(state, index, out);
    }

    /// See [`Item::leave`].
    fn leave(&self, item: &impl Item<S>, state: &mut S) -> Reaction {
        item.leave(state)
    }
}

/// An item inside an [`ItemWrapper`]. Every stock item turns into one on `wrapped_in`.
///
#[doc = example!("wrapped_item")]
#[must_use]
pub struct WrappedItem<S, I, W> {
    pub(super) item: I,
    wrapper: W,
    state: PhantomData<fn(&S)>,
}

impl<S, I, W> WrappedItem<S, I, W> {
    pub(in crate::menu) const fn new(item: I, wrapper: W) -> Self {
        Self { item, wrapper, state: PhantomData }
    }

    decorations!();
    super::saving!();
}

impl<S, I: Item<S>, W: ItemWrapper<S>> Item<S> for WrappedItem<S, I, W> {
    through!(wrapper, item);

    #[cfg(feature = "settings")]
    fn offer(&self, state: &S) -> crate::settings::Offer<'_, S> {
        crate::settings::Offer {
            #[cfg(feature = "remote")]
            conditions: Some(self),
            ..self.item.offer(state)
        }
    }
}

#[cfg(feature = "remote")]
impl<S, I: Item<S>, W> crate::settings::Conditions<S> for WrappedItem<S, I, W> {
    fn is_disabled(&self, state: &S) -> bool {
        self.item.status(state) == Status::Disabled || self.item.offer(state).is_disabled(state)
    }
}

/// Implements all of `Item<S>` but `offer`, for a type with an [`ItemWrapper`] and an item in these
/// two fields. A new method of `Item` is passed on here, and nowhere else.
macro_rules! through {
    ($wrapper:ident, $item:ident) => {
        through! { $wrapper, $item:
            label() -> &'static str;
            icon() -> Option<&'static monopage_core::Bitmap>;
            help() -> &'static str;
            status(state: &S) -> $crate::menu::Status;
            revision(state: &S) -> Option<u32>;
            write_label(state: &S, index: usize, out: &mut $crate::menu::ValueWriter<'_>);
            write_value(state: &S, index: usize, out: &mut $crate::menu::ValueWriter<'_>);
            select(state: &mut S, edit: &mut $crate::menu::Edit, cx: &mut monopage_core::Context)
                -> $crate::menu::Reaction;
            edit(
                key: monopage_core::Key,
                state: &mut S,
                edit: &mut $crate::menu::Edit,
                cx: &mut monopage_core::Context
            ) -> $crate::menu::Reaction;
            abandon(state: &mut S, edit: &$crate::menu::Edit);
            rows(state: &S) -> Option<$crate::menu::Rows<'_, S>>;
            face() -> Option<&dyn $crate::menu::Face>;
            write_title(state: &S, index: usize, out: &mut $crate::menu::ValueWriter<'_>);
            leave(state: &mut S) -> $crate::menu::Reaction;
        }
    };
    ($wrapper:ident, $item:ident: $($method:ident($($name:ident: $type:ty),*) $(-> $result:ty)?;)*) => {$(
        fn $method(&self, $($name: $type),*) $(-> $result)? {
            $crate::menu::ItemWrapper::<S>::$method(&self.$wrapper, &self.$item, $($name),*)
        }
    )*};
}

pub(super) use through;
