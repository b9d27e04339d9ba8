//! What a face knows of a value besides its text.

/// What sort of value a row has. Faces draw some sorts in their own way, and shortcuts rely on it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Kind {
    /// Nothing is known of it.
    Plain,
    /// It can only be read.
    Reading,
    /// A flag that is off.
    SwitchOff,
    /// A flag that is on.
    SwitchOn,
    /// One of several options, which steps go through.
    Options,
    /// A number, which steps change and digits type.
    Number,
    /// A value that is changed a digit or a part at a time, or typed.
    Parts,
    /// It leads to more rows.
    Level,
}

/// What a row holds of its value.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Form {
    Whole,
    /// No value, but the text for "more rows", which a look may draw as a picture.
    Onward,
    /// The same for "this is the stored option".
    Tick,
    /// Its end did not fit.
    Cut,
    /// Only its end, since the start has scrolled away.
    Tail,
}

impl Form {
    pub const fn is_whole(self) -> bool {
        !matches!(self, Self::Cut | Self::Tail)
    }
}
