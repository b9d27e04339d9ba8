use core::ops::Range;

use monopage_core::Bitmap;

use crate::menu::{Form, Kind, Status};

/// What one row on screen shows. Its texts are in the theme's language.
#[derive(Clone, Copy)]
pub struct Row<'a> {
    pub(crate) details: &'a Details,
    pub(crate) label: &'a str,
    pub(crate) value: &'a str,
}

/// All of a row but its texts.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Details {
    pub status: Status,
    pub kind: Kind,
    /// Byte offsets in the value.
    pub mark: (u8, u8),
    pub fraction: u8,
    pub value_len: u8,
    pub form: Form,
    pub is_label_cut: bool,
    #[cfg(feature = "records")]
    pub cells: crate::menu::item::cells::Cells,
    pub icon: Option<ByAddress<Bitmap>>,
}

/// Something in flash that is compared without being read.
pub(crate) struct ByAddress<T: ?Sized + 'static>(pub &'static T);

impl<T: ?Sized> Clone for ByAddress<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: ?Sized> Copy for ByAddress<T> {}

impl<T: ?Sized> PartialEq for ByAddress<T> {
    fn eq(&self, other: &Self) -> bool {
        core::ptr::eq(self.0, other.0)
    }
}

impl Details {
    pub const PLAIN: Self = Self {
        status: Status::Enabled,
        kind: Kind::Plain,
        mark: (0, 0),
        fraction: 0,
        value_len: 0,
        form: Form::Whole,
        is_label_cut: false,
        #[cfg(feature = "records")]
        cells: crate::menu::item::cells::Cells::NONE,
        icon: None,
    };
}

impl<'a> Row<'a> {
    /// The label, less what has scrolled away.
    pub const fn label(&self) -> &'a str {
        self.label
    }

    /// The value, less what has scrolled away. It is empty if the item has none.
    pub const fn value(&self) -> &'a str {
        self.value
    }

    /// The bytes of the value that keys change. It is empty unless the row is being edited.
    pub fn mark(&self) -> Range<usize> {
        self.details.mark.0.into()..self.details.mark.1.into()
    }

    /// The item's picture.
    pub fn icon(&self) -> Option<&'static Bitmap> {
        self.details.icon.map(|icon| icon.0)
    }

    /// Whether it is enabled, disabled or a heading.
    pub const fn status(&self) -> Status {
        self.details.status
    }

    /// What sort of value it has.
    pub const fn kind(&self) -> Kind {
        self.details.kind
    }

    /// How far a number is through its range, from 0 to 255, if the layout
    /// [asked for it](crate::menu::Layout::with_fractions).
    pub const fn fraction(&self) -> Option<u8> {
        if matches!(self.details.kind, Kind::Number) { Some(self.details.fraction) } else { None }
    }
}

impl core::fmt::Debug for Row<'_> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Row")
            .field("label", &self.label())
            .field("value", &self.value())
            .finish_non_exhaustive()
    }
}
