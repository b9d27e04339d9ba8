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

    /// Tells whether an edit could give the value in `text`.
    ///
    /// # Errors
    ///
    /// With the reason why it could not.
    fn check(&self, state: &S, text: &str) -> Result<(), Refusal>;

    /// Puts the value in `text` into the state unless it is there already, and returns whether it
    /// did. The caller has checked the text, or has it from [`get`](Self::get).
    fn set(&self, state: &mut S, text: &str) -> bool;

    /// Adds what the remote's `describe` tells about it, such as its type and range.
    fn describe(&self, _state: &S, _facts: &mut Facts<'_>) {}

    /// How its value has to be treated.
    fn treatment(&self) -> Treatment {
        Treatment::Plain
    }
}

/// How a [`Setting`]'s value has to be treated.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Treatment {
    /// A number, a name or the like.
    Plain,
    /// A number whose range follows the state, so it is checked again once the others are loaded.
    Dependent,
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
    /// The number is outside the item's range.
    OutOfRange,
    /// The number is outside the range that the rest of the state leaves it.
    OutOfPresentRange,
    /// The number has more decimals than the item.
    TooPrecise,
    /// No option has this name.
    NoSuchOption,
    /// The text is longer than its field.
    TooLong,
    /// The text has a character that the editor does not offer. Such a text still loads, since the
    /// application may have put it there.
    NotInAlphabet,
}

impl Refusal {
    /// The reason in a few words.
    pub const fn as_str(self) -> &'static str {
        match self {
            Self::Malformed => "not a value of this type",
            Self::OutOfRange | Self::OutOfPresentRange => "out of range",
            Self::TooPrecise => "too many decimals",
            Self::NoSuchOption => "no such option",
            Self::TooLong => "text too long",
            Self::NotInAlphabet => "character not allowed",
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
    /// Writes the value of a setting's fact at `index` to `out`, and returns its name.
    #[doc(hidden)]
    pub fn nth<S>(
        setting: &dyn Setting<S>,
        state: &S,
        index: usize,
        out: TextWriter<'a>,
    ) -> Option<&'static str> {
        let mut facts = Self { out, to_skip: index, name: None };
        setting.describe(state, &mut facts);
        facts.name
    }

    /// Adds a fact whose value is `text`.
    #[inline(never)] // Called in many places.
    pub fn add(&mut self, name: &'static str, text: &str) {
        self.add_with(name, |out| out.push_str(text));
    }

    /// Adds a fact whose value `write` gives.
    pub fn add_with(&mut self, name: &'static str, write: impl FnOnce(&mut TextWriter<'_>)) {
        // Without the remote nobody asks, and this leaves every `describe` empty.
        if cfg!(feature = "remote") && self.is_wanted(name) {
            write(&mut self.out);
        }
    }

    #[inline(never)] // As for `add`.
    fn is_wanted(&mut self, name: &'static str) -> bool {
        let is_wanted = self.to_skip == 0;
        if is_wanted {
            self.name = Some(name);
        }
        self.to_skip = self.to_skip.wrapping_sub(1);
        is_wanted
    }
}
