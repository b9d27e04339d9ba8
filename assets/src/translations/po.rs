//! The `.po` files of GNU gettext.

use super::table::Table;
use crate::Error;
use crate::error::quote;
use crate::input::Input;

#[derive(Default)]
struct Entry {
    line: usize,
    is_fuzzy: bool,
    /// Each keyword with its text.
    fields: Vec<(String, String)>,
}

impl Entry {
    fn field(&self, keyword: &str) -> Option<&str> {
        self.fields.iter().find(|(other, _)| other == keyword).map(|(_, text)| text.as_str())
    }

    fn is_complete(&self) -> bool {
        self.fields.last().is_some_and(|(keyword, _)| keyword.starts_with("msgstr"))
    }
}

pub(super) fn is_po(input: &Input) -> bool {
    input.path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("po"))
        || input.opening().lines().any(|line| line.starts_with("msgid \""))
}

pub(super) fn parse(input: &Input, encoding: Option<&str>, table: &mut Table) -> Result<(), Error> {
    // The header is in ASCII, and says how to read the rest.
    let rough = input.text();
    let charset = rough.split_once("Content-Type:").and_then(|(_, rest)| {
        let (_, charset) = rest.split("\\n").next()?.split_once("charset=")?;
        Some(charset.split('"').next()?.trim()).filter(|&charset| charset != "CHARSET")
    });
    let entries = entries(input, &input.exact_text(encoding.or(charset))?)?;

    let header = entries.iter().find(|entry| entry.field("msgid") == Some(""));
    let stated = header.and_then(|header| {
        let name =
            header.field("msgstr")?.lines().find_map(|line| line.strip_prefix("Language:"))?;
        Some(name.trim()).filter(|name| !name.is_empty())
    });
    let file_name = input.path.file_stem().unwrap_or_default().to_string_lossy();
    let language =
        table.add_language(stated.unwrap_or(&file_name)).map_err(|cause| input.error(cause))?;
    table.name_source("");

    for entry in &entries {
        let failed = |cause| input.error_at(entry.line, cause);
        let (Some(key), true) = (entry.field("msgid"), entry.is_complete()) else {
            return Err(failed("an entry needs a msgid and then a msgstr".into()));
        };
        // As in a table, the program's own text has the say on the spaces around it.
        let key = key.trim();
        if key.is_empty() {
            continue;
        }
        table.add_key(key).map_err(failed)?;
        match entry.field("msgstr").map(str::trim) {
            Some(text) if text.is_empty() || entry.is_fuzzy => {}
            Some(text) => table.add_text(&language, key, text).map_err(failed)?,
            None => table.warnings.push(
                failed(format!("{} has plural forms, which are left out", quote(key))).to_string(),
            ),
        }
    }
    Ok(())
}

fn entries(input: &Input, text: &str) -> Result<Vec<Entry>, Error> {
    let (mut entries, mut entry) = (Vec::new(), Entry::default());
    for (line, number) in text.lines().map(str::trim).zip(1..).filter(|(line, _)| !line.is_empty())
    {
        let failed = |cause: String| input.error_at(number, cause);
        let (keyword, literal) = line.split_at(line.find('"').unwrap_or(line.len()));
        let keyword = keyword.trim_end();
        if entry.is_complete() && !keyword.is_empty() && !keyword.starts_with("msgstr[") {
            entries.push(std::mem::take(&mut entry));
        }
        if let Some(comment) = line.strip_prefix('#') {
            // The flags above an obsolete entry are its own.
            entry.is_fuzzy = !comment.starts_with('~')
                && (entry.is_fuzzy || comment.starts_with(',') && comment.contains("fuzzy"));
            continue;
        }
        let is_known = matches!(keyword, "msgctxt" | "msgid" | "msgid_plural" | "msgstr")
            || keyword.starts_with("msgstr[");
        if keyword.is_empty()
            && let Some((_, text)) = entry.fields.last_mut()
        {
            *text += &unquoted(literal).map_err(failed)?;
        } else if is_known && entry.fields.len() < 16 && entry.field(keyword).is_none() {
            entry.line = if entry.fields.is_empty() { number } else { entry.line };
            entry.fields.push((keyword.into(), unquoted(literal).map_err(failed)?));
        } else {
            let wanted = if entry.field("msgid").is_some() { "msgstr" } else { "msgid" };
            return Err(failed(format!("expected {wanted}, found {}", quote(line))));
        }
    }
    entries.extend(Some(entry).filter(|entry| !entry.fields.is_empty()));
    Ok(entries)
}

fn unquoted(literal: &str) -> Result<String, String> {
    let (mut characters, mut text) = (literal.chars().skip(1), String::new());
    loop {
        text.push(match characters.next() {
            Some('"') if characters.next().is_none() => return Ok(text),
            Some('"') | None => {
                return Err(format!(
                    "expected one text in quotation marks, found {}",
                    quote(literal)
                ));
            }
            Some('\\') => match characters.next() {
                Some('n') => '\n',
                Some('r') => '\r',
                Some('t') => '\t',
                Some(mark @ ('"' | '\'' | '\\')) => mark,
                _ => return Err("only \\n, \\r, \\t, \\\" and \\\\ are read as escapes".into()),
            },
            Some(other) => other,
        });
    }
}
