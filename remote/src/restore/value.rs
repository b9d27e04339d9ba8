//! One value's way to the instrument and back.

use monopage_protocol::Error;
use monopage_protocol::quoting::quote;

use crate::Result;
use crate::backup_file::parse_value;
use crate::link::{Link, Reply};

/// Even if each of them needs an escape, they fit the shortest line that a remote may have.
const PART_BYTES: usize = 16;

/// `None` if the instrument does not tell.
pub fn get(link: &mut Link, key: &str) -> Result<Option<String>> {
    let lines = link.ask(&format!("get {key}"))?.unwrap_or_default();
    Ok(lines.first().and_then(|line| parse_value(line).ok()))
}

pub fn put(link: &mut Link, key: &str, value: &str) -> Result<Reply> {
    match put_in_parts(link, key, value)? {
        // Older firmware has only this, for what is short and not hidden.
        Err(cause) if cause == Error::UnknownCommand.as_str() => {
            link.ask(&format!("set {key} {}", quoted(value)))
        }
        reply => Ok(reply),
    }
}

fn put_in_parts(link: &mut Link, key: &str, value: &str) -> Result<Reply> {
    let mut rest = value;
    while !rest.is_empty() {
        let split = (1..=PART_BYTES).rev().find_map(|end| rest.split_at_checked(end));
        let (part, after) = split.unwrap_or((rest, ""));
        if let refusal @ Err(_) = link.ask(&format!("part {}", quoted(part)))? {
            return Ok(refusal);
        }
        rest = after;
    }
    link.ask(&format!("restore {key} {}", value.len()))
}

fn quoted(text: &str) -> String {
    let mut bytes = Vec::new();
    quote(text.as_bytes(), &mut |byte| bytes.push(byte));
    String::from_utf8_lossy(&bytes).into()
}
