//! Whether today's crates open what a release stored, and the release what they store.
//!
//! Each side runs the release's programs: one as they were released, the other on today's crates.

mod backup;
mod flash;
mod generated;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};

use super::checkout::{self, Checkout};
use crate::tools;

/// One check, with the side that writes, the side that reads, and an empty folder.
type Check = fn(&Checkout, &Checkout, &Path) -> Result<()>;

/// `rewired` is the release on today's crates.
pub fn check(rewired: &Checkout) -> Result<()> {
    let (released, today) = (Checkout::unpack(rewired.commit, "released")?, Checkout::today()?);
    released.set_apart()?;
    let messages = released.build_programs()?;
    rewired.build_programs()?;
    let has = |name: &str| released.published().any(|package| package.name == name);

    let mut checks: Vec<(&str, Check, [&Checkout; 2])> = vec![
        ("snapshots, the release's", snapshots, [&released, rewired]),
        ("snapshots, today's", snapshots, [rewired, &released]),
        ("the saved-settings example's flash, the release's", flash::example, [&released, &today]),
    ];
    if has("monopage-store") {
        checks.extend::<[(_, Check, _); 3]>([
            ("the saved-settings example's flash, today's", flash::example, [&today, &released]),
            ("flash images, the release's", flash::images, [&released, rewired]),
            ("flash images, today's", flash::images, [rewired, &released]),
        ]);
    }
    if has("monopage-remote") {
        checks.push(("backup files, the release's", backup::check, [&released, rewired]));
        checks.push(("backup files, today's", backup::check, [rewired, &released]));
    }
    let mut results = Vec::new();
    for (name, check, [writer, reader]) in checks {
        let folder = empty_folder(rewired.commit, name)?;
        let result = check(writer, reader, &folder);
        results.push((name, result.with_context(|| format!("in {}", folder.display()))));
    }
    results.push(("generated Rust files", generated::check(&released, &messages)));

    let mut failed = Vec::new();
    for (name, result) in results {
        match result {
            Ok(()) => println!("{name}: ok"),
            Err(error) => failed.push(format!("{name}: {error:#}")),
        }
    }
    ensure!(failed.is_empty(), "the other side does not open\n  {}", failed.join("\n  "));
    Ok(())
}

fn empty_folder(commit: &str, check: &str) -> Result<PathBuf> {
    let name = check.replace([',', '\''], "").replace(' ', "-");
    let folder = checkout::scratch().join(commit).join("data").join(name);
    if folder.exists() {
        fs::remove_dir_all(&folder)?;
    }
    fs::create_dir_all(&folder)?;
    Ok(folder)
}

/// The program `snapshot` asserts that a label with its argument looks like a stored picture.
fn snapshots(writer: &Checkout, reader: &Checkout, folder: &Path) -> Result<()> {
    let passes = |side: &Checkout, label: &str, may_store: bool| {
        let mut program = Command::new(side.program("snapshot"));
        program.arg(label).env("CARGO_MANIFEST_DIR", folder).env_remove("MONOPAGE_BLESS");
        tools::works(program.env("CI", if may_store { "0" } else { "1" }))
    };
    ensure!(passes(writer, "A", true), "the snapshot was not stored");
    ensure!(passes(reader, "A", false), "the same picture fails");
    ensure!(!passes(reader, "B", false), "another picture passes");
    Ok(())
}
