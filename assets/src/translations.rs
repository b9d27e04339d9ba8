mod check;
mod csv;
mod direction;
mod language;
mod po;
mod table;
mod words;

use std::path::{Path, PathBuf};
use std::{fmt, fs};

use crate::input::{self, Input};
use crate::literals::Literals;
use crate::{Error, Font};
use table::Table;

/// A program's texts in several languages, for [`Assets::translations`](crate::Assets::translations).
#[derive(Clone)]
#[must_use]
pub struct Translations {
    table: Table,
    /// Each for one language, or for all.
    fonts: Vec<(Option<String>, Font)>,
    sources: Vec<PathBuf>,
}

impl Translations {
    /// Reads a CSV file, a gettext `.po` file, or all such files in a folder.
    ///
    /// A CSV file has the texts as the program has them in its first column, and a column for each
    /// language, under a name such as `de`. It is in UTF-8 or UTF-16.
    ///
    /// # Errors
    ///
    /// If a file is unreadable, damaged, over 64 MiB or in another encoding, or gives a text two
    /// translations in one language.
    pub fn open(path: impl AsRef<Path>) -> Result<Self, Error> {
        input::watch(path.as_ref());
        Self::read(path.as_ref(), None)
    }

    /// Reads files in a legacy `encoding` such as `"windows-1252"`, as a spreadsheet's plain CSV is.
    ///
    /// # Errors
    ///
    /// As [`open`](Self::open), or if the encoding is unknown.
    pub fn open_encoded(path: impl AsRef<Path>, encoding: &str) -> Result<Self, Error> {
        input::watch(path.as_ref());
        Self::read(path.as_ref(), Some(encoding))
    }

    /// Sets every language in `font`, which is cut to each one's characters. A language with no font
    /// has the built-in ones, which reach as far as Latin-1.
    pub fn font(mut self, font: Font) -> Self {
        self.fonts.insert(0, (None, font));
        self
    }

    /// Sets one `language` in `font`, whatever the others have.
    pub fn font_for(mut self, language: &str, font: Font) -> Self {
        self.fonts.insert(0, (Some(table::identifier(language)), font));
        self
    }

    /// Looks for the program's texts in this Rust file or folder in place of `src`. Call it again for
    /// each further one.
    pub fn used_in(mut self, path: impl AsRef<Path>) -> Self {
        self.sources.push(path.as_ref().into());
        self
    }

    pub(crate) fn read(path: &Path, encoding: Option<&str>) -> Result<Self, Error> {
        let mut table = Table::default();
        let files = if path.is_dir() { tables_in(path)? } else { vec![path.into()] };
        for file in files {
            let input = Input::read(&file)?;
            let parse = if po::is_po(&input) { po::parse } else { csv::parse };
            parse(&input, encoding, &mut table)?;
        }
        Ok(Self { table, fonts: Vec::new(), sources: Vec::new() })
    }

    /// Those of `src`, unless others were named.
    pub(crate) fn watched_literals(&self) -> Result<Literals, Error> {
        let usual = [PathBuf::from("src")];
        let literals =
            Literals::read(if self.sources.is_empty() { &usual } else { &self.sources })?;
        literals.watch();
        Ok(literals)
    }
}

impl fmt::Debug for Translations {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let languages: Vec<_> = self.table.languages().map(|(name, _)| name).collect();
        formatter
            .debug_struct("Translations")
            .field("languages", &languages)
            .finish_non_exhaustive()
    }
}

/// Whether the command should take this file for translations.
pub(crate) fn is_table(input: &Input) -> bool {
    has_table_extension(&input.path) || po::is_po(input)
}

fn has_table_extension(path: &Path) -> bool {
    let extension = path.extension().unwrap_or_default().to_ascii_lowercase();
    matches!(extension.to_str(), Some("csv" | "tsv" | "po"))
}

fn tables_in(folder: &Path) -> Result<Vec<PathBuf>, Error> {
    let failed = |cause| Error::in_file(folder, cause);
    let mut files = Vec::new();
    for entry in fs::read_dir(folder).map_err(failed)? {
        let entry = entry.map_err(failed)?;
        // Editors give their lock files such names.
        let is_hidden = matches!(entry.file_name().as_encoded_bytes(), [b'.' | b'~', ..]);
        if has_table_extension(&entry.path()) && !is_hidden {
            files.push(entry.path());
        }
    }
    files.sort();
    if files.is_empty() {
        Err(Error::in_file(folder, "the folder has no .csv or .po file"))
    } else {
        Ok(files)
    }
}
