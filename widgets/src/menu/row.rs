use core::ops::Range;

use monopage_core::Bitmap;

use super::{Kind, Status};

/// What one row on screen shows. Its texts are in the theme's language.
#[derive(Clone, Copy)]
pub struct Row<'a> {
    pub(super) look: &'a Look,
    /// The value, then the label if that is made at run time.
    pub(super) text: &'a str,
}

/// All of a row but its run-time text.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Look {
    pub status: Status,
    pub kind: Kind,
    pub fraction: u8,
    pub value_len: u8,
    pub value_fit: Fit,
    pub is_label_cut: bool,
    /// Byte offsets in the value.
    pub mark: (u8, u8),
    pub label: &'static str,
    pub icon: Option<ByAddress>,
}

/// How much of a value a row's text holds.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Fit {
    Whole,
    /// Its end did not fit.
    Cut,
    /// Only its end, since the start has scrolled away.
    Tail,
}

/// An icon that is compared without reading its pixels.
#[derive(Clone, Copy)]
pub(super) struct ByAddress(pub &'static Bitmap);

impl PartialEq for ByAddress {
    fn eq(&self, other: &Self) -> bool {
        core::ptr::eq(self.0, other.0)
    }
}

impl Look {
    /// The look of a place on screen that has no row.
    pub const NONE: Self = Self {
        status: Status::Hidden,
        kind: Kind::Plain,
        fraction: 0,
        value_len: 0,
        value_fit: Fit::Whole,
        is_label_cut: false,
        mark: (0, 0),
        label: "",
        icon: None,
    };
}

impl<'a> Row<'a> {
    /// The label, less what has scrolled away.
    pub fn label(&self) -> &'a str {
        match self.text.get(self.look.value_len.into()..) {
            Some(written) if !written.is_empty() => written,
            _ => self.look.label,
        }
    }

    /// The value, less what has scrolled away. It is empty if the item has none.
    pub fn value(&self) -> &'a str {
        self.text.get(..self.look.value_len.into()).unwrap_or_default()
    }

    /// The bytes of the value that keys change. It is empty unless the row is being edited.
    pub fn mark(&self) -> Range<usize> {
        self.look.mark.0.into()..self.look.mark.1.into()
    }

    /// The item's picture.
    pub fn icon(&self) -> Option<&'static Bitmap> {
        self.look.icon.map(|icon| icon.0)
    }

    /// Whether it is enabled, disabled or a heading.
    pub const fn status(&self) -> Status {
        self.look.status
    }

    /// What sort of value it has.
    pub const fn kind(&self) -> Kind {
        self.look.kind
    }

    /// How far a number is through its range, from 0 to 255.
    pub const fn fraction(&self) -> Option<u8> {
        if matches!(self.look.kind, Kind::Number) { Some(self.look.fraction) } else { None }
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
