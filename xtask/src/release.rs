//! The release that programs were written against, taken from the git history.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result};

use crate::tools;

pub const COMMIT: &str = "1679c1d";

/// Makes `target/NAME` a fresh copy of the release, and returns where that is.
pub fn unpack(name: &str) -> Result<PathBuf> {
    let folder = tools::root().join("target").join(name);
    let archive = folder.with_extension("tar");
    if folder.exists() {
        fs::remove_dir_all(&folder)?;
    }
    fs::create_dir_all(&folder)?;
    let mut git = Command::new("git");
    tools::run(git.current_dir(tools::root()).args(["archive", COMMIT, "-o"]).arg(&archive))
        .context("the release is not in this clone's history; try `git fetch --unshallow`")?;
    tools::run(Command::new("tar").arg("-xf").arg(&archive).arg("-C").arg(&folder))?;
    fs::remove_file(archive)?;
    Ok(folder)
}

/// Copies a folder, without what was built in it, over another.
pub fn copy_sources(from: &Path, to: &Path) -> Result<()> {
    fs::create_dir_all(to)?;
    for entry in fs::read_dir(from)? {
        let entry = entry?;
        let copy = to.join(entry.file_name());
        if !entry.file_type()?.is_dir() {
            fs::copy(entry.path(), copy)?;
        } else if entry.file_name() != "target" {
            copy_sources(&entry.path(), &copy)?;
        }
    }
    Ok(())
}
