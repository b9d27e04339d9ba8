use core::fmt;

use monopage_core::TextWriter;

/// An item's value as text, which is what the store keeps and the remote sends.
///
/// The text should outlive changes to the firmware, so it names the value and not its place in a
/// list, and does not depend on the language.
#[diagnostic::on_unimplemented(
    message = "`{Self}` holds no value that can be saved",
    note = "an item of your own has to implement `Setting<{S}>`"
)]
pub trait Setting<S> {
    /// Writes the value.
    fn get(&self, state: &S, out: &mut TextWriter<'_>);

    /// Puts the value in `text` into the state unless it is there already, and returns whether it
    /// did. An item with one rule for all values can ignore the `origin`.
    ///
    /// # Errors
    ///
    /// With the reason why an edit could not give that value. The state does not hold it then.
    fn set(&self, state: &mut S, text: &str, origin: Origin<'_>) -> Result<bool, Refusal>;

    /// Adds what the remote's `describe` tells about it, such as its type and range.
    #[cfg(feature = "remote")]
    fn describe(&self, _state: &S, _facts: &mut Facts<'_>) {}

    /// Only the remote asks for it, and the bound leaves it out of other programs.
    #[cfg(not(feature = "remote"))]
    fn describe(&self, _state: &S, _facts: &mut Facts<'_>)
    where
        Self: Sized,
    {
    }

    /// Writes the value as the store keeps it, which may also tell its scale.
    #[cfg(feature = "store")]
    #[doc(hidden)]
    fn get_stored(&self, state: &S, out: &mut TextWriter<'_>) {
        self.get(state, out);
    }

    /// The most bytes that this gives for a value that the item takes, if it can tell.
    #[cfg(feature = "store")]
    #[doc(hidden)]
    fn longest(&self) -> usize {
        0
    }

    /// How the remote has to treat its value.
    fn treatment(&self) -> Treatment
    where
        Self: Sized,
    {
        Treatment::Plain
    }
}

/// Where the text for [`Setting::set`] comes from. What is not `Typed` is from the store, which
/// offers a value again until nothing changes any more, since a range may follow later settings.
#[derive(Debug)]
#[non_exhaustive]
pub enum Origin<'a> {
    /// A person may have typed it. It can be spelled in other ways than `get` would, and has to be a
    /// value that the editor offers.
    Typed,
    /// The store's first round. An item whose range follows the state notes its default here, and
    /// can then take the value on trust.
    #[doc(hidden)]
    Early(&'a mut [u8; 8]),
    /// A later round, with that note. If the range rules the value out, the default goes back.
    #[doc(hidden)]
    Late(&'a [u8; 8]),
}

impl Origin<'_> {
    /// Without the remote nothing is typed, and this leaves out the code for that.
    pub(crate) const fn is_typed(&self) -> bool {
        cfg!(feature = "remote") && matches!(self, Self::Typed)
    }

    /// Without the store nothing is stored, and this leaves out the code for that.
    pub(crate) const fn is_stored(&self) -> bool {
        cfg!(feature = "store") && !matches!(self, Self::Typed)
    }
}

/// How the remote has to treat a [`Setting`]'s value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Treatment {
    /// A number, a name or the like.
    Plain,
    /// Text that the user wrote, which the remote always quotes.
    Text,
    /// Text that the remote never sends.
    Masked,
}

/// Why an item does not take a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Refusal {
    /// The text is not a value of this type.
    Malformed,
    /// The number is outside the item's range, or the part of it that the state leaves.
    OutOfRange,
    /// The number has more decimals than the item.
    TooPrecise,
    /// No option has this name.
    NoSuchOption,
    /// The text is longer than its field.
    TooLong,
    /// The text has a character that the editor does not offer. Such a text still loads, since the
    /// application may have put it there.
    NotInAlphabet,
    /// It was stored by an item with other decimals, and at least one of the two converts it for display.
    OtherScale,
}

impl Refusal {
    /// The reason in a few words.
    pub const fn as_str(self) -> &'static str {
        match self {
            Self::Malformed => "not a value of this type",
            Self::OutOfRange => "out of range",
            Self::TooPrecise => "too many decimals",
            Self::NoSuchOption => "no such option",
            Self::TooLong => "text too long",
            Self::NotInAlphabet => "character not allowed",
            Self::OtherScale => "at another scale",
        }
    }
}

impl fmt::Display for Refusal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.as_str())
    }
}

impl core::error::Error for Refusal {}

/// Takes the facts of [`Setting::describe`]. It keeps one of them, and is asked again for the next,
/// so that any number of them fit in constant RAM.
pub struct Facts<'a> {
    out: TextWriter<'a>,
    to_skip: usize,
    name: Option<&'static str>,
}

impl<'a> Facts<'a> {
    /// Keeps the fact at `index`, and writes its value to `out`.
    #[doc(hidden)]
    pub const fn new(index: usize, out: TextWriter<'a>) -> Self {
        Self { out, to_skip: index, name: None }
    }

    /// The name of that fact, if there were so many.
    #[doc(hidden)]
    pub const fn name(&self) -> Option<&'static str> {
        self.name
    }

    /// Adds a fact whose value is `text`.
    pub fn add(&mut self, name: &'static str, text: &str) {
        self.add_with(name, |out| out.push_str(text));
    }

    /// Adds a fact whose value `write` gives.
    pub fn add_with(&mut self, name: &'static str, write: impl FnOnce(&mut TextWriter<'_>)) {
        if self.is_wanted(name) {
            write(&mut self.out);
        }
    }

    fn is_wanted(&mut self, name: &'static str) -> bool {
        let is_wanted = self.to_skip == 0;
        if is_wanted {
            self.name = Some(name);
        }
        self.to_skip = self.to_skip.wrapping_sub(1);
        is_wanted
    }
}
