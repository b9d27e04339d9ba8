//! Lists of the corrections that set today's crates apart from a release, each with its reason.
//!
//! A line `[COMMIT]` starts a release's part. An entry is fields between bars, and then the reason.

use std::fs;

use anyhow::{Context, Result, ensure};

use super::RELEASES;
use crate::tools;

#[derive(Debug, PartialEq)]
pub struct Exception {
    pub release: &'static str,
    /// At least one.
    pub fields: Vec<String>,
}

pub fn read(file: &str) -> Result<Vec<Exception>> {
    let text = fs::read_to_string(tools::root().join(file));
    parse(&text.with_context(|| format!("cannot read {file}"))?).context(file.to_owned())
}

pub fn parse(text: &str) -> Result<Vec<Exception>> {
    let (mut exceptions, mut release) = (Vec::new(), None);
    for line in text.lines().map(str::trim).filter(|line| !line.is_empty()) {
        if let Some(commit) = line.strip_prefix('[').and_then(|rest| rest.strip_suffix(']')) {
            let known = RELEASES.iter().find(|known| **known == commit);
            release = Some(*known.with_context(|| format!("{commit} is not a release"))?);
        } else if !line.starts_with('#') {
            let mut fields: Vec<_> = line.split('|').map(|field| field.trim().to_owned()).collect();
            let has_reason = fields.pop().is_some_and(|reason| !reason.is_empty());
            ensure!(has_reason && !fields.is_empty(), "there is no reason in `{line}`");
            let release = release.with_context(|| format!("`{line}` is under no release"))?;
            exceptions.push(Exception { release, fields });
        }
    }
    Ok(exceptions)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_entry_has_a_release_and_a_reason() {
        let list = parse("# Why.\r\n[1679c1d]\r\n\r\n[20dcc54]\r\na | b | It was wrong.").unwrap();
        assert_eq!(list, [Exception { release: "20dcc54", fields: vec!["a".into(), "b".into()] }]);
        for (text, error) in [
            ("[20dcc54]\na", "no reason"),
            ("[20dcc54]\na | ", "no reason"),
            ("a | Wrong.", "under no release"),
            ("[1234567]", "not a release"),
        ] {
            assert!(parse(text).unwrap_err().to_string().contains(error), "{text}");
        }
    }
}
