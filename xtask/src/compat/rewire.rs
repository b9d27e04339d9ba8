//! Turns a copy of a release into a user of today's crates.
//!
//! Its tests, examples and manual stay as they are. Its libraries are emptied and renamed, its
//! published programs only start today's, and every dependency on a published crate is pointed at
//! this checkout.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

use super::checkout::{Checkout, Package, edit};
use crate::tools;

pub fn on_todays_crates(commit: &'static str, purpose: &str) -> Result<Checkout> {
    let (release, today) = (Checkout::unpack(commit, purpose)?, Checkout::today()?);
    let mut moves = Vec::new();
    for package in release.published() {
        let successor = today.published().find(|successor| successor.name == package.name);
        let successor = successor.with_context(|| format!("{} is gone", package.name))?;
        moves.push((release.folder.join(&package.folder), today.folder.join(&successor.folder)));
    }
    for package in &release.packages {
        let folder = release.folder.join(&package.folder);
        edit(&folder.join("Cargo.toml"), |text| repoint(text, &folder, &moves))?;
    }
    for (package, (_, successor)) in release.published().zip(&moves) {
        edit(&release.path(package, "Cargo.toml"), |text| {
            text.replacen("name = \"", "build = false\nname = \"released-", 1)
        })?;
        if release.has(package, "src/lib.rs") {
            empty_library(&release, package, successor)?;
        }
        if release.has(package, "src/main.rs") {
            forward_program(&release, package, &today.program(&package.name))?;
        }
    }
    release.set_apart()?;
    // With the same versions, the dependencies that are built already serve both.
    fs::copy(tools::root().join("Cargo.lock"), release.folder.join("Cargo.lock"))?;
    Ok(release)
}

fn empty_library(release: &Checkout, package: &Package, successor: &Path) -> Result<()> {
    // The main crate's tests already name it, with the features that they need.
    if package.folder != Path::new("") {
        let dependency = format!("[dependencies]\n{} = {{ path = {successor:?} }}", package.name);
        edit(&release.path(package, "Cargo.toml"), |text| {
            text.replacen("[dependencies]", &dependency, 1)
        })?;
    }
    // A crate's last lines may list pages of the manual.
    edit(&release.path(package, "src/lib.rs"), |text| {
        let manual = text.find("#[cfg(doctest)]").map_or("", |start| &text[start..]);
        format!("//! Today's crate stands in for this one.\n{manual}")
    })
}

fn forward_program(release: &Checkout, package: &Package, program: &Path) -> Result<()> {
    edit(&release.path(package, "Cargo.toml"), |text| {
        let binary = format!("\n[[bin]]\nname = {:?}\npath = \"src/main.rs\"\n", package.name);
        if text.contains("[[bin]]") { text.to_owned() } else { format!("{text}{binary}") }
    })?;
    edit(&release.path(package, "src/main.rs"), |_| {
        format!(
            "//! Today's program stands in for this one.
            use std::{{env, io, os::unix::process::CommandExt, process::Command}};
            fn main() -> io::Result<()> {{
                Err(Command::new({program:?}).args(env::args_os().skip(1)).exec())
            }}"
        )
    })
}

/// Replaces each path that has moved in the `manifest` of the package in `folder`.
fn repoint(manifest: &str, folder: &Path, moves: &[(PathBuf, PathBuf)]) -> String {
    let mut rewired = manifest.to_owned();
    for path in manifest.split("path = \"").skip(1).filter_map(|rest| rest.split('"').next()) {
        let target = folder.join(path).canonicalize().ok();
        if let Some((_, new)) = moves.iter().find(|(old, _)| Some(old) == target.as_ref()) {
            rewired = rewired.replace(&format!("path = {path:?}"), &format!("path = {new:?}"));
        }
    }
    rewired
}
