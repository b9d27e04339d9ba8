use std::fmt;
use std::path::Path;

/// Why a conversion failed: the file, the line where there is one, and the cause.
///
/// `Debug` prints the same sentence as `Display`, since that is what a failing `main` shows.
pub struct Error(String);

impl Error {
    pub(crate) fn new(cause: impl fmt::Display) -> Self {
        Self(printable(&cause.to_string()))
    }

    pub(crate) fn in_file(path: &Path, cause: impl fmt::Display) -> Self {
        Self::new(format_args!("{}: {cause}", path.display()))
    }

    pub(crate) fn at_line(path: &Path, line: usize, cause: impl fmt::Display) -> Self {
        Self::new(format_args!("{}: line {line}: {cause}", path.display()))
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.0)
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}

impl std::error::Error for Error {}

/// Keeps outside text on one line, so that it can steer neither Cargo nor a terminal.
pub(crate) fn printable(text: &str) -> String {
    text.replace(char::is_control, "\u{fffd}")
}

/// The start of some text from a file, for a message.
pub(crate) fn quote(text: &str) -> String {
    match text.char_indices().nth(40) {
        Some((end, _)) => format!("`{}...`", &text[..end]),
        None => format!("`{text}`"),
    }
}

/// A character for a message: `'Ω' (U+03A9)`.
pub(crate) fn describe(character: char) -> String {
    format!("{character:?} (U+{:04X})", u32::from(character))
}

/// A list for a message, which may be of thousands.
pub(crate) fn listed(items: impl IntoIterator<Item = String>) -> String {
    let mut items = items.into_iter();
    let mut named: Vec<_> = items.by_ref().take(100).collect();
    if let more @ 1.. = items.count() {
        named.push(format!("and {more} more"));
    }
    named.join(", ")
}
