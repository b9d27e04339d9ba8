//! Finds the texts and characters that Rust source can put on a screen.

mod scan;

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::{fs, io};

use proc_macro2::TokenStream;

use crate::Error;
use crate::input::{self, Input};

/// The characters in the string and character literals of a Rust file, or of every `.rs` file under
/// a folder, and in the files that they name with `include_str!`. Comments, attributes, byte strings
/// and control characters do not count.
///
/// A file with another extension, such as a table of texts, gives all of its characters.
///
/// Digits and other text that arises at run time are not in any literal: chain them on.
///
/// # Errors
///
/// If something is unreadable, a Rust file has an unclosed string, comment or bracket, or another
/// file is not in UTF-8 or UTF-16.
pub fn literal_characters(path: impl AsRef<Path>) -> Result<BTreeSet<char>, Error> {
    input::watch(path.as_ref());
    let literals = Literals::read(&[path.as_ref().into()])?;
    literals.watch();
    let characters = literals.all.iter().flat_map(|text| text.chars()).chain(literals.lone);
    Ok(characters.filter(|character| !character.is_control()).collect())
}

#[derive(Default)]
pub(crate) struct Literals {
    /// Every string.
    pub all: BTreeSet<String>,
    /// The strings that look as if a widget shows them, and would translate them.
    pub shown: BTreeSet<String>,
    /// The characters that are in no string.
    pub lone: BTreeSet<char>,
    /// What was read, other than by way of its folder.
    roots: Vec<PathBuf>,
}

impl Literals {
    pub fn read(paths: &[PathBuf]) -> Result<Self, Error> {
        let mut literals = Self { roots: paths.into(), ..Self::default() };
        let (mut pending, mut seen) = (paths.to_vec(), BTreeSet::new());
        while let Some(path) = pending.pop() {
            let failed = |cause| Error::in_file(&path, cause);
            // Links can lead in a circle.
            if !seen.insert(path.canonicalize().map_err(failed)?) {
                continue;
            }
            if path.is_dir() {
                pending.extend(sources_in(&path).map_err(failed)?);
            } else if is_rust(&path) || path.extension().is_none() {
                for included in literals.add_rust(&path)? {
                    if included.canonicalize().is_ok_and(|file| seen.insert(file)) {
                        literals.add_text(&included)?;
                        literals.roots.push(included);
                    }
                }
            } else {
                literals.add_text(&path)?;
            }
        }
        Ok(literals)
    }

    pub fn watch(&self) {
        self.roots.iter().for_each(|path| input::watch(path));
    }

    /// Returns the files that it includes as text.
    fn add_rust(&mut self, path: &Path) -> Result<Vec<PathBuf>, Error> {
        let tokens = read(path)?.text().parse::<TokenStream>().map_err(|error| {
            let cause = "not Rust: an unclosed string, comment or bracket, or a stray character";
            Error::at_line(path, error.span().start().line, cause)
        })?;
        let folder = path.parent().unwrap_or(path);
        Ok(scan::scan(tokens, self).iter().map(|included| folder.join(included)).collect())
    }

    fn add_text(&mut self, path: &Path) -> Result<(), Error> {
        self.lone.extend(read(path)?.unicode_text("save it as UTF-8")?.chars());
        Ok(())
    }
}

/// An empty file is as good as any.
fn read(path: &Path) -> Result<Input, Error> {
    let bytes = input::read_limited(path).map_err(|cause| Error::in_file(path, cause))?;
    Ok(Input { path: path.into(), bytes })
}

fn is_rust(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("rs"))
}

/// Leaves out hidden names, which editors give their lock and backup files.
fn sources_in(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let mut sources = Vec::new();
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        let path = entry.path();
        if (is_rust(&path) || path.is_dir())
            && !entry.file_name().as_encoded_bytes().starts_with(b".")
        {
            sources.push(path);
        }
    }
    Ok(sources)
}
