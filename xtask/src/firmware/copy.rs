//! Copies a board example out of the checkout, as its README says.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use tempfile::TempDir;

/// A copy of `folder`, with the one path in its manifest pointed back at this checkout.
pub fn out(folder: &Path) -> Result<TempDir> {
    let copy = TempDir::with_prefix("monopage-board-")?;
    copy_files(folder, copy.path())?;
    let manifest = fs::read_to_string(folder.join("Cargo.toml"))?;
    let mut paths = manifest.split("path = \"").skip(1).filter_map(|rest| rest.split('"').next());
    let path = paths.next().context("the manifest has no path")?;
    ensure!(paths.next().is_none(), "a copy would have to change more than one line");
    let absolute = folder.join(path).canonicalize()?;
    let manifest = manifest.replace(&format!("{path:?}"), &format!("{absolute:?}"));
    fs::write(copy.path().join("Cargo.toml"), manifest)?;
    Ok(copy)
}

fn copy_files(from: &Path, to: &Path) -> Result<()> {
    fs::create_dir_all(to)?;
    for entry in fs::read_dir(from)? {
        let entry = entry?;
        let place = to.join(entry.file_name());
        if !entry.file_type()?.is_dir() {
            fs::copy(entry.path(), place)?;
        } else if entry.file_name() != "target" {
            copy_files(&entry.path(), &place)?;
        }
    }
    Ok(())
}
