//! Tables as spreadsheets save them.

use csv_core::{ReadFieldResult, ReaderBuilder};

use super::table::{Table, identifier};
use crate::Error;
use crate::error::quote;
use crate::input::Input;

const SEPARATORS: [u8; 4] = *b"|\t;,";

/// The columns that are for the translator to read.
const REMARKS: [&str; 10] = [
    "COMMENT",
    "COMMENTS",
    "CONTEXT",
    "DESCRIPTION",
    "MAX",
    "MAX_LENGTH",
    "NOTE",
    "NOTES",
    "REMARK",
    "REMARKS",
];

/// A row that is put after the last. A quotation mark that is never closed swallows it.
const END_MARK: &str = "\0";

struct Row {
    line: usize,
    /// The cells that are not blank, with their columns.
    cells: Vec<(usize, String)>,
}

pub(super) fn parse(input: &Input, encoding: Option<&str>, table: &mut Table) -> Result<(), Error> {
    let text = format!("{}\n{END_MARK}\n", input.exact_text(encoding)?);
    let mut rows = rows(&text, separator(&text)).peekable();
    let header = loop {
        let Some(row) = rows.next() else {
            return Err(input.error("no row names the languages, as `en,de,fr` does"));
        };
        if is_header(&row, rows.peek()) {
            break row;
        }
    };
    let key_column = header.cells[0].0;
    table.name_source(&header.cells[0].1);
    let mut languages = Vec::new();
    for (column, name) in &header.cells[1..] {
        languages.resize(*column + 1, None);
        let is_remark = REMARKS.contains(&identifier(name).as_str());
        let language = (!is_remark).then(|| table.add_language(name)).transpose();
        languages[*column] = Some(language.map_err(|cause| input.error_at(header.line, cause))?);
    }
    for row in rows.filter(|row| row.cells != header.cells) {
        add_row(&row, key_column, &languages, table)
            .map_err(|cause| input.error_at(row.line, cause))?;
    }
    Ok(())
}

/// `columns` has `None` where the header is blank, and no language for a column of remarks.
fn add_row(
    row: &Row,
    key_column: usize,
    columns: &[Option<Option<String>>],
    table: &mut Table,
) -> Result<(), String> {
    let (key, texts) = match &row.cells[..] {
        [(0, only)] if only == END_MARK => return Ok(()),
        [.., (_, last)] if last.lines().last() == Some(END_MARK) => {
            return Err("a quotation mark is never closed".into());
        }
        [(_, only)] if only.starts_with('#') => return Ok(()),
        [(column, key), texts @ ..] if *column == key_column => (key, texts),
        _ => return Err("this row has no text in the first column".into()),
    };
    table.add_key(key)?;
    for (column, text) in texts {
        match columns.get(*column).and_then(Option::as_ref) {
            Some(Some(language)) => table.add_text(language, key, text)?,
            Some(None) => {}
            None => {
                return Err(format!(
                    "{} stands under no language; put a text that has the separator in quotation marks",
                    quote(text)
                ));
            }
        }
    }
    Ok(())
}

/// A title above the header is narrower than what follows it.
fn is_header(row: &Row, next: Option<&Row>) -> bool {
    let is_comment = row.cells[0].1.starts_with('#');
    let is_title =
        row.cells.len() == 2 && next.is_some_and(|next| next.cells.len() > 2 && are_codes(next));
    row.cells.len() > 1 && !is_title && (!is_comment || are_codes(row))
}

/// Whether the cells after the first are like `de` and `pt-BR`.
fn are_codes(row: &Row) -> bool {
    row.cells.iter().skip(1).all(|(_, cell)| {
        let language = cell.split(['-', '_']).next().unwrap_or_default();
        language.len() == 2 && language.bytes().all(|letter| letter.is_ascii_alphabetic())
    })
}

/// The one that splits the most of the first rows, and a comma where they are equal.
fn separator(text: &str) -> u8 {
    if let Some([stated, b'\n', ..]) = text.strip_prefix("sep=").map(str::as_bytes) {
        return *stated;
    }
    let split_rows = |&separator: &u8| {
        let split: Vec<_> =
            rows(text, separator).take(50).filter(|row| row.cells.len() > 1).collect();
        (split.iter().take(2).any(are_codes), split.len())
    };
    SEPARATORS.into_iter().max_by_key(split_rows).unwrap_or(b',')
}

/// The rows that are not blank, with their cells trimmed.
fn rows(text: &str, separator: u8) -> impl Iterator<Item = Row> {
    let mut reader = ReaderBuilder::new().delimiter(separator).build();
    let (mut rest, mut field, mut line) = (text.as_bytes(), vec![0; text.len()], 1);
    let rows = std::iter::from_fn(move || {
        let blank_lines = rest.iter().take_while(|&&byte| byte == b'\n').count();
        let (mut row, mut column, mut length) =
            (Row { line: line + blank_lines, cells: Vec::new() }, 0, 0);
        loop {
            let (result, read, written) = reader.read_field(rest, &mut field[length..]);
            line += rest[..read].iter().filter(|&&byte| byte == b'\n').count();
            (rest, length) = (&rest[read..], length + written);
            match result {
                ReadFieldResult::Field { record_end } => {
                    let cell = String::from_utf8_lossy(&field[..length]);
                    row.cells.extend(trimmed(&cell).map(|cell| (column, cell)));
                    (column, length) = (column + 1, 0);
                    if record_end {
                        return Some(row);
                    }
                }
                ReadFieldResult::InputEmpty => {}
                ReadFieldResult::OutputFull | ReadFieldResult::End => return None,
            }
        }
    });
    rows.filter(|row| !row.cells.is_empty())
}

/// After a space, a quotation mark opens nothing for the reader, but people type it so.
fn trimmed(cell: &str) -> Option<String> {
    let text = cell.trim();
    let text = match text.strip_prefix('"').and_then(|text| text.strip_suffix('"')) {
        Some(inner) if cell.starts_with(' ') => inner.trim().replace("\"\"", "\""),
        _ => text.into(),
    };
    Some(text).filter(|text| !text.is_empty())
}
