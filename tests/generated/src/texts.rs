//! The texts that `texts.csv` translates, besides the widgets' own.

/// A label.
pub const FAN: &str = "Fan";

/// The same with spaces, which the table does not have.
pub const PADDED_FAN: &str = " Fan ";
