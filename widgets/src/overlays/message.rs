//! The parts of the application's state that toasts and dialogs watch.

use heapless::String;
use monopage_core::{Canvas, TextWriter, Theme};

/// In place of a [`Message`], for a [`Toast`](crate::Toast) whose texts are all fixed. It takes less RAM.
///
/// It counts the texts it was given, so leave it as it is when resetting the rest of the state.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Notice {
    text: &'static str,
    /// Tells a text shown again from the same text shown before.
    serial: u16,
}

impl Notice {
    /// A notice with nothing to show.
    pub const fn new() -> Self {
        Self { text: "", serial: 0 }
    }

    /// Shows `text`, in place of any that is showing.
    pub const fn show(&mut self, text: &'static str) {
        *self = Self { text, serial: self.serial.wrapping_add(1) };
    }
}

/// A text of up to `N` bytes that is made at run time, for a [`Toast`](crate::Toast) or a
/// [`Dialog`](crate::Dialog). `N` is at most 255, and a longer text is cut at a character.
///
/// Like a [`Notice`], it counts its texts, so leave it as it is when resetting the rest of the state.
///
/// ```
/// # use monopage_widgets::*;
/// let mut news: Message = Message::new();
/// news.show_with(|out| write!(out, "Saved in slot {}", 3));
/// assert_eq!(news.text(), "Saved in slot 3");
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Message<const N: usize = 48> {
    serial: u16,
    cut: bool,
    text: String<N, u8>,
}

impl<const N: usize> Message<N> {
    /// A message with nothing to show.
    pub const fn new() -> Self {
        Self { serial: 0, cut: false, text: String::new() }
    }

    /// Shows a copy of `text`, in place of any that is showing.
    pub fn show(&mut self, text: &str) {
        self.show_with(|out| out.push_str(text));
    }

    /// Shows what `write` puts together: `|out| write!(out, "Saved as {name}")`.
    pub fn show_with(&mut self, write: impl FnOnce(&mut TextWriter<'_>)) {
        self.text.clear();
        let mut out = TextWriter::new(&mut self.text);
        write(&mut out);
        (self.cut, self.serial) = (out.is_cut(), self.serial.wrapping_add(1));
    }

    /// Takes the text away, which closes its dialog or ends its toast.
    pub fn clear(&mut self) {
        self.show("");
    }

    /// The latest text. It is empty once a dialog has been answered.
    pub fn text(&self) -> &str {
        &self.text
    }
}

/// What a toast or a dialog can watch.
pub trait Wording: Clone + PartialEq {
    /// `None` while there is nothing to show.
    #[doc(hidden)]
    fn words(&self) -> Option<&str>;

    /// The same with nothing to show.
    #[doc(hidden)]
    fn cleared(self) -> Self;

    #[doc(hidden)]
    fn report_cut(&self, _canvas: &mut Canvas<'_>) {}

    #[doc(hidden)]
    fn translated(&self, theme: &Theme) -> &str {
        theme.translate(self.words().unwrap_or_default())
    }
}

impl Wording for Option<&'static str> {
    fn words(&self) -> Option<&str> {
        *self
    }

    fn cleared(self) -> Self {
        None
    }
}

impl Wording for Notice {
    fn words(&self) -> Option<&str> {
        Some(self.text).filter(|text| !text.is_empty())
    }

    fn cleared(self) -> Self {
        Self { text: "", ..self }
    }
}

impl<const N: usize> Wording for Message<N> {
    fn words(&self) -> Option<&str> {
        Some(self.text()).filter(|text| !text.is_empty())
    }

    fn cleared(mut self) -> Self {
        self.clear();
        self
    }

    fn report_cut(&self, canvas: &mut Canvas<'_>) {
        if self.cut {
            canvas.report_cut(&self.text);
        }
    }
}
