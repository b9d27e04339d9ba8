//! The releases that programs were written against, taken from the git history.

pub mod exceptions;

use std::fs;
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result};

use crate::tools;

/// The commit of each, from the oldest.
pub const RELEASES: &[&str] = &[
    "1679c1d", // 0.1.0
    "20dcc54", // 0.1.1
];

pub const LATEST: &str = RELEASES[RELEASES.len() - 1];

const NO_HISTORY: &str = "a release is not in this clone's history; try `git fetch --unshallow`";

/// Makes `folder` a fresh copy of a release. Its files have the date of the commit, so Cargo builds
/// none of them again.
pub fn unpack(commit: &str, folder: &Path) -> Result<()> {
    let archive = folder.with_extension("tar");
    if folder.exists() {
        fs::remove_dir_all(folder)?;
    }
    fs::create_dir_all(folder)?;
    tools::run(git().args(["archive", commit, "-o"]).arg(&archive)).context(NO_HISTORY)?;
    tools::run(Command::new("tar").arg("-xf").arg(&archive).arg("-C").arg(folder))?;
    Ok(fs::remove_file(archive)?)
}

/// The paths of a release's files.
pub fn files(commit: &str) -> Result<Vec<String>> {
    let list = tools::output(git().args(["ls-tree", "-r", "--name-only", commit]));
    Ok(list.context(NO_HISTORY)?.lines().map(str::to_owned).collect())
}

/// The paths of today's files in `folder`, committed or not.
pub fn todays_files(folder: &str) -> Result<Vec<String>> {
    let list = tools::output(git().args(["ls-files", "-c", "-o", "--exclude-standard", folder]))?;
    let mut files: Vec<_> = list.lines().map(str::to_owned).collect();
    files.retain(|file| tools::root().join(file).is_file());
    files.sort();
    Ok(files)
}

fn git() -> Command {
    let mut git = Command::new("git");
    git.current_dir(tools::root());
    git
}
