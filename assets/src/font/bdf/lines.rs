//! A BDF file as numbered lines of a keyword and its value.

use std::fmt::Display;

use crate::error::quote;

/// Keeps sums of metrics far from overflow. Glyphs that are used have tighter limits.
const MAX_PIXELS: u32 = 4096;

#[derive(Clone, Copy)]
pub(super) struct Line<'a> {
    pub number: usize,
    pub keyword: &'a str,
    /// Without the quotes of a text property.
    pub value: &'a str,
}

/// The lines that say something.
pub(super) fn of(text: &str) -> impl Iterator<Item = Line<'_>> {
    let lines = text.lines().map(str::trim).zip(1..);
    lines.filter(|(line, _)| !line.is_empty() && !line.starts_with("COMMENT")).map(
        |(line, number)| {
            let (keyword, value) = line.split_once(char::is_whitespace).unwrap_or((line, ""));
            Line { number, keyword, value: value.trim_start().trim_matches('"') }
        },
    )
}

impl Line<'_> {
    /// The first `N` values, as distances.
    pub fn pixels<const N: usize>(&self) -> Result<[i32; N], String> {
        let numbers = self.numbers()?;
        match numbers.iter().find(|number| number.unsigned_abs() > MAX_PIXELS) {
            Some(number) => Err(self.error(format_args!(
                "{} has {number}, past the limit of {MAX_PIXELS} pixels",
                self.keyword
            ))),
            None => Ok(numbers),
        }
    }

    /// The first `N` values.
    pub fn numbers<const N: usize>(&self) -> Result<[i32; N], String> {
        let numbers = self.value.split_whitespace().take(N).map_while(|word| word.parse().ok());
        numbers.collect::<Vec<_>>().try_into().map_err(|_| {
            let wanted =
                if N == 1 { "a whole number".into() } else { format!("{N} whole numbers") };
            self.error(format_args!("{} needs {wanted}, not {}", self.keyword, quote(self.value)))
        })
    }

    pub fn unexpected(&self, wanted: &str) -> String {
        let found = format!("{} {}", self.keyword, self.value);
        self.error(format_args!("expected {wanted}, found {}", quote(found.trim_end())))
    }

    pub fn error(&self, cause: impl Display) -> String {
        format!("line {}: {cause}", self.number)
    }
}
