use core::fmt;

use monopage_widgets::settings::Refusal;

/// Why a command was refused.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Error {
    /// No setting has this key.
    UnknownKey,
    /// The item does not take the value.
    Refused(Refusal),
    /// The item, or a submenu above it, is hidden or disabled.
    Disabled,
    /// A PIN guards the setting or the screen, and has not been given.
    Locked,
    /// The setting is masked text, or the screen shows its editor.
    Masked,
    /// The PIN opens nothing.
    WrongPin,
    /// A wrong PIN was given a short while ago, so this one was not looked at.
    TooSoon,
    /// The firmware has not allowed writing.
    ReadOnly,
    /// The line starts with no known command.
    UnknownCommand,
    /// An argument is missing, left over or wrongly quoted, or a script has an unknown word.
    BadArgument,
    /// The line, or the value that was asked for, does not fit its buffer.
    TooLong,
    /// The line has a control character or is not UTF-8, or the port reported an error that may
    /// belong to it.
    Noise,
    /// So much followed the line at once that the port could not be asked for its errors.
    TooFarAhead,
}

impl Error {
    /// The cause, as it follows `error: ` in a reply.
    pub const fn as_str(self) -> &'static str {
        match self {
            Self::UnknownKey => "unknown key",
            Self::Refused(refusal) => refusal.as_str(),
            Self::Disabled => "hidden or disabled",
            Self::Locked => "needs a PIN",
            Self::Masked => "masked text",
            Self::WrongPin => "wrong PIN",
            Self::TooSoon => "wait after a wrong PIN",
            Self::ReadOnly => "read-only",
            Self::UnknownCommand => "unknown command; try list get set describe keys screen pin",
            Self::BadArgument => "bad argument",
            Self::TooLong => "line too long",
            Self::Noise => "noise",
            Self::TooFarAhead => "too much at once",
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.as_str())
    }
}

impl core::error::Error for Error {}
