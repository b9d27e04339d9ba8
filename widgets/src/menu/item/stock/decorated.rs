use monopage_core::Bitmap;

use super::{ItemWrapper, annotations, through};
use crate::menu::{Item, Status};

/// An item with conditions or an icon. The built-in items turn into one on `visible_if`,
/// `enabled_if` or `icon`, so those go after its own methods.
///
#[doc = example!("decorated")]
#[must_use]
pub struct Decorated<S, I> {
    pub(super) item: I,
    decoration: Decoration<S>,
}

struct Decoration<S> {
    visible: Option<fn(&S) -> bool>,
    enabled: Option<fn(&S) -> bool>,
    icon: Option<&'static Bitmap>,
}

impl<S, I> Decorated<S, I> {
    /// Wraps an item of your own.
    pub const fn new(item: I) -> Self {
        Self { item, decoration: Decoration { visible: None, enabled: None, icon: None } }
    }

    /// Shows the item only while `condition` holds.
    pub const fn visible_if(mut self, condition: fn(&S) -> bool) -> Self {
        self.decoration.visible = Some(condition);
        self
    }

    /// Strikes the item through, and has it do nothing, unless `condition` holds.
    pub const fn enabled_if(mut self, condition: fn(&S) -> bool) -> Self {
        self.decoration.enabled = Some(condition);
        self
    }

    /// Puts a picture in front of the label.
    pub const fn icon(mut self, icon: &'static Bitmap) -> Self {
        self.decoration.icon = Some(icon);
        self
    }

    annotations!();
    super::saving!();
}

impl<S, I: Item<S>> Item<S> for Decorated<S, I> {
    through!(decoration, item);

    #[cfg(feature = "settings")]
    fn offer(&self, state: &S) -> crate::settings::Offer<'_, S> {
        crate::settings::Offer {
            #[cfg(feature = "remote")]
            conditions: Some(self),
            ..self.item.offer(state)
        }
    }
}

impl<S> ItemWrapper<S> for Decoration<S> {
    fn icon(&self, item: &impl Item<S>) -> Option<&'static Bitmap> {
        self.icon.or(item.icon())
    }

    fn revision(&self, item: &impl Item<S>, state: &S) -> Option<u32> {
        item.revision(state)
    }

    fn status(&self, item: &impl Item<S>, state: &S) -> Status {
        tell!(|about| about.may_hide |= self.visible.is_some());
        tell!(|about| about.may_disable |= self.enabled.is_some());
        let holds =
            |condition: Option<fn(&S) -> bool>| condition.is_none_or(|condition| condition(state));
        match item.status(state) {
            _ if !holds(self.visible) => Status::Hidden,
            Status::Enabled if !holds(self.enabled) => Status::Disabled,
            status => status,
        }
    }
}

#[cfg(feature = "remote")]
impl<S, I: Item<S>> crate::settings::Conditions<S> for Decorated<S, I> {
    fn is_disabled(&self, state: &S) -> bool {
        self.decoration.enabled.is_some_and(|is_enabled| !is_enabled(state))
            || self.item.status(state) == Status::Disabled
            || self.item.offer(state).is_disabled(state)
    }
}

/// Gives an item the builders of [`Decorated`] and of [`Annotated`](super::Annotated).
/// A trait cannot, since tables need `const fn`.
macro_rules! decorations {
    () => {
        /// Shows the item only while `condition` holds.
        pub const fn visible_if(
            self,
            condition: fn(&S) -> bool,
        ) -> $crate::menu::Decorated<S, Self> {
            $crate::menu::Decorated::new(self).visible_if(condition)
        }

        /// Strikes the item through, and has it do nothing, unless `condition` holds.
        pub const fn enabled_if(
            self,
            condition: fn(&S) -> bool,
        ) -> $crate::menu::Decorated<S, Self> {
            $crate::menu::Decorated::new(self).enabled_if(condition)
        }

        /// Puts a picture in front of the label.
        pub const fn icon(
            self,
            icon: &'static monopage_core::Bitmap,
        ) -> $crate::menu::Decorated<S, Self> {
            $crate::menu::Decorated::new(self).icon(icon)
        }

        $crate::menu::item::stock::annotations!();
    };
}

pub(super) use decorations;
