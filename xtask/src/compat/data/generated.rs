//! The Rust files that a release's `monopage-assets` generated, which users commit.

use std::fs;

use anyhow::{Context, Result, ensure};

use super::Checkout;
use crate::compat::checkout::edit;
use crate::compat::{rewire, suite};
use crate::tools::path_in;

/// Runs the release's tests of its packages with assets on today's crates, with build scripts that
/// only hand on the release's files. `messages` are Cargo's from building the release.
pub fn check(released: &Checkout, messages: &str) -> Result<()> {
    let (user, mut tests) = (rewire::on_todays_crates(released.commit, "generated")?, Vec::new());
    let is_users = |name: &String| released.published().all(|package| package.name != *name);
    for package in user.packages.iter().filter(|package| is_users(&package.name)) {
        if !user.has(package, "build.rs") || !user.has(package, "tests") {
            continue;
        }
        let id =
            format!("{}#", released.folder.join(&package.folder).components().as_path().display());
        let own = messages.lines().filter(|message| message.contains(&id));
        let output = own.filter_map(|message| path_in("out_dir", message)).next();
        let output = output.with_context(|| format!("{} generated nothing", package.name))?;
        let mut copies = String::new();
        for entry in fs::read_dir(output)? {
            let (path, name) = entry.map(|entry| (entry.path(), entry.file_name()))?;
            copies += &format!("std::fs::copy({path:?}, out.join({name:?})).unwrap();\n");
        }
        edit(&user.path(package, "build.rs"), |_| {
            format!(
                "//! Hands on what the release generated.
                fn main() {{
                    let out = std::path::PathBuf::from(std::env::var(\"OUT_DIR\").unwrap());
                    {copies}
                }}"
            )
        })?;
        for entry in fs::read_dir(user.path(package, "tests"))? {
            let name = entry?.file_name().to_string_lossy().into_owned();
            tests.extend(name.strip_suffix(".rs").map(|name| format!("--test={name}")));
        }
    }
    ensure!(!tests.is_empty(), "the release has no tests of generated files");
    let tests: Vec<_> = tests.iter().map(String::as_str).collect();
    suite::run(&user, &tests, None).map(drop)
}
