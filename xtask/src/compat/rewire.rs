//! Turns a copy of the release into a user of today's crates.
//!
//! Its tests, examples and manual stay as they are. Its libraries are emptied and renamed, and
//! every dependency on one is pointed at this checkout.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

use crate::{release, tools};

/// The crates that were published, and their folders.
pub const CRATES: [(&str, &str); 6] = [
    ("monopage", ""),
    ("monopage-assets", "assets"),
    ("monopage-backends", "backends"),
    ("monopage-core", "core"),
    ("monopage-simulator", "simulator"),
    ("monopage-widgets", "widgets"),
];

/// The other packages that name one of them by its path.
const USERS: [&str; 7] = [
    "examples/languages",
    "examples/pico",
    "examples/pico-embassy",
    "examples/psu",
    "examples/saved-settings",
    "examples/stm32",
    "tests/programs",
];

pub fn release_on_todays_crates() -> Result<PathBuf> {
    let checkout = tools::root().join("target/released");
    release::unpack(release::RELEASES[0], &checkout)?;
    let checkout = checkout.canonicalize()?;
    for folder in CRATES.iter().map(|(_, folder)| *folder).chain(USERS) {
        let folder = checkout.join(folder);
        edit(&folder.join("Cargo.toml"), |text| Some(point_at_today(text, &folder, &checkout)))?;
    }
    for (name, folder) in CRATES {
        let (old, today) = (checkout.join(folder), tools::root().join(folder));
        edit(&old.join("Cargo.toml"), |text| {
            let text = text.replacen("name = \"", "build = false\nname = \"released-", 1);
            // The main crate's tests already name it, with the features that they need.
            let dependency = format!("[dependencies]\n{name} = {{ path = {today:?} }}");
            Some(if folder.is_empty() {
                text
            } else {
                text.replacen("[dependencies]", &dependency, 1)
            })
        })?;
        // The main crate's last lines list the pages of the manual.
        edit(&old.join("src/lib.rs"), |text| {
            let manual =
                if folder.is_empty() { &text[text.find("#[cfg(doctest)]")?..] } else { "" };
            Some(format!("//! Today's crate stands in for this one.\n{manual}"))
        })?;
    }
    edit(&checkout.join("Cargo.toml"), |text| Some(text.replacen(", \"xtask\"]", "]", 1)))?;
    // With the same versions, the dependencies that are built already serve both.
    fs::copy(tools::root().join("Cargo.lock"), checkout.join("Cargo.lock"))?;
    Ok(checkout)
}

fn edit(file: &Path, change: impl FnOnce(&str) -> Option<String>) -> Result<()> {
    let modified = fs::metadata(file)?.modified()?;
    let text = change(&fs::read_to_string(file)?);
    fs::write(file, text.with_context(|| format!("{} is not the release's", file.display()))?)?;
    // Cargo would build everything again for a newer file.
    Ok(fs::File::options().write(true).open(file)?.set_modified(modified)?)
}

/// Replaces each path of a published crate in the `manifest` of the package in `folder`.
fn point_at_today(manifest: &str, folder: &Path, checkout: &Path) -> String {
    let mut rewired = manifest.to_owned();
    for path in manifest.split("{ path = \"").skip(1).filter_map(|rest| rest.split('"').next()) {
        let target = folder.join(path).canonicalize().ok();
        if let Some((_, own)) = CRATES.iter().find(|(_, own)| Some(checkout.join(own)) == target) {
            let today = tools::root().join(own);
            rewired = rewired.replace(&format!("path = {path:?}"), &format!("path = {today:?}"));
        }
    }
    rewired
}
