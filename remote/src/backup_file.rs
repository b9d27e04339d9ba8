//! Reads a backup, as this program wrote it or as an editor saved it.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};
use monopage_protocol::quoting::unquote;

use crate::Result;

const MOST_BYTES: u64 = 4 << 20;

/// A line that is neither blank nor a comment.
#[derive(Debug, PartialEq)]
pub struct Line {
    /// Counted from 1.
    pub number: usize,
    pub key: String,
    /// Without its quotes, or why it cannot be read.
    pub value: Result<String>,
}

pub fn read(path: &Path, encoding: Option<&'static Encoding>) -> Result<Vec<Line>> {
    let mut bytes = Vec::new();
    File::open(path)
        .and_then(|file| file.take(MOST_BYTES + 1).read_to_end(&mut bytes))
        .map_err(|error| format!("cannot read {}: {error}", path.display()))?;
    let lines = if bytes.len() as u64 > MOST_BYTES {
        Err("is too large for a backup".into())
    } else {
        parse(&bytes, encoding)
    };
    lines.map_err(|cause| format!("{} {cause}", path.display()))
}

fn parse(bytes: &[u8], encoding: Option<&'static Encoding>) -> Result<Vec<Line>> {
    let unmarked = match bytes {
        [1..=0x7f, 0, _, 0, ..] => UTF_16LE,
        [0, 1..=0x7f, 0, _, ..] => UTF_16BE,
        _ => UTF_8,
    };
    // A byte-order mark overrules both.
    let (text, ..) = encoding.unwrap_or(unmarked).decode(bytes);
    let text = text.trim_end_matches(['\u{1a}', '\0']).replace("\r\n", "\n");
    if text.contains('\0') || text.starts_with("{\\rtf") {
        return Err("is not plain text; save it as text in UTF-8".into());
    }
    let lines = (1..).zip(text.split(['\n', '\r']));
    let lines: Vec<_> = lines.filter_map(|(number, line)| parse_line(number, line)).collect();
    if lines.is_empty() { Err("holds no settings".into()) } else { Ok(lines) }
}

fn parse_line(number: usize, line: &str) -> Option<Line> {
    // Files that were joined have a byte-order mark in the middle.
    let line = line.trim_start_matches('\u{feff}').trim();
    if line.is_empty() || line.starts_with('#') {
        return None;
    }
    let (key, rest) = line.split_once(char::is_whitespace).unwrap_or((line, ""));
    let value = if key.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"_-.".contains(&byte)) {
        parse_value(rest.trim_start())
    } else {
        Err("a line is a key, a space and a value".into())
    };
    Some(Line { number, key: key.to_ascii_lowercase(), value })
}

/// One word or one quoted text, and then at most a comment.
pub fn parse_value(text: &str) -> Result<String> {
    let length = if text.starts_with('"') {
        let mut is_escaped = true;
        let closing = text.find(|character| {
            let closes = character == '"' && !is_escaped;
            is_escaped = character == '\\' && !is_escaped;
            closes
        });
        closing.ok_or("the closing quote is missing")? + 1
    } else {
        text.find(char::is_whitespace).unwrap_or(text.len())
    };
    let (value, rest) = text.split_at(length);
    if value.is_empty() {
        Err("the value is missing; an empty text is \"\"".into())
    } else if value.contains('\u{fffd}') {
        Err("it is not UTF-8; save the file as that, or name its code page, as in --encoding windows-1252".into())
    } else if value.starts_with(['“', '”', '„', '«', '‘', '\'']) {
        Err("a text goes in straight double quotes".into())
    } else if !rest.is_empty() && !rest.trim_start().starts_with('#') {
        Err("there is more than one value; a value with spaces goes in double quotes".into())
    } else {
        let mut bytes = value.as_bytes().to_vec();
        let value = unquote(&mut bytes).map_err(|_| "a backslash is written as \\\\")?;
        Ok(String::from_utf8_lossy(value).into())
    }
}

#[cfg(test)]
mod tests {
    use encoding_rs::WINDOWS_1252;

    use super::*;

    const FILE: &str = "# Küche\r\n\r\n  Target\t20.5 # °C\r\nroom \"Küche \\\"2\\\" #1\"";

    fn expected() -> Result<Vec<Line>> {
        let line = |number, key: &str, value: &str| Line {
            number,
            key: key.into(),
            value: Ok(value.into()),
        };
        Ok(vec![line(3, "target", "20.5"), line(4, "room", "Küche \"2\" #1")])
    }

    #[test]
    fn every_unicode_form_and_line_ending_reads_the_same() {
        for text in [FILE.into(), FILE.replace("\r\n", "\r"), format!("\u{feff}{FILE}\r\n\u{1a}")] {
            assert_eq!(parse(text.as_bytes(), None), expected());
            for unit in [u16::to_le_bytes, u16::to_be_bytes] {
                let bytes: Vec<_> = text.encode_utf16().flat_map(unit).collect();
                assert_eq!(parse(&bytes, None), expected());
            }
        }
    }

    #[test]
    fn a_code_page_is_never_guessed() {
        let (bytes, ..) = WINDOWS_1252.encode(FILE);
        assert_eq!(parse(&bytes, Some(WINDOWS_1252)), expected());
        let lines = parse(&bytes, None).unwrap();
        assert_eq!(lines[0].value.as_deref(), Ok("20.5"));
        assert!(lines[1].value.as_ref().unwrap_err().contains("--encoding"));
    }

    #[test]
    fn a_value_that_could_be_misread_is_refused() {
        for value in
            ["", "= 5", "Living room", "“Hall”", "'Hall'", "\"Hall", "\"a\"b", "\"C:\\data\""]
        {
            assert!(parse_value(value).is_err(), "{value}");
        }
    }
}
