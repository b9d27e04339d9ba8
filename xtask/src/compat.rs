//! `cargo xtask compat`: whether what was written against a release, or stored by one, still works.

mod checkout;
mod data;
mod overruled;
mod rewire;
mod suite;

use std::fs;
use std::process::Command;

use anyhow::{Context, Result, bail, ensure};
use lexopt::prelude::{Long, Value, ValueExt};

use crate::release::RELEASES;
use crate::{cross, tools};
use checkout::Checkout;

const PARTS: [&str; 5] = ["api", "tests", "manual", "data", "firmware"];

pub fn run(mut arguments: lexopt::Parser) -> Result<()> {
    let (mut parts, mut releases, mut only, mut filter) = (Vec::new(), Vec::new(), None, None);
    while let Some(argument) = arguments.next()? {
        match argument {
            Long(part) if PARTS.contains(&part) => parts.push(part.to_owned()),
            Long("release") => {
                let commit = arguments.value()?;
                let known = RELEASES.iter().copied().find(|known| commit == *known);
                releases.push(known.with_context(|| format!("the releases are {RELEASES:?}"))?);
            }
            Long("test") => only = Some(arguments.value()?.string()?),
            Value(name) if filter.is_none() => filter = Some(name.string()?),
            _ => bail!(
                "{}; the flags are --{}, --release COMMIT and --test FILE",
                argument.unexpected(),
                PARTS.join(", --")
            ),
        }
    }
    if only.is_some() || filter.is_some() && parts.is_empty() {
        parts.push("tests".into());
    }
    if releases.is_empty() {
        releases.extend(RELEASES);
    }
    let is_chosen = |part: &&str| parts.is_empty() || parts.iter().any(|chosen| chosen == part);
    let parts: Vec<_> = PARTS.into_iter().filter(is_chosen).collect();
    if parts.contains(&"tests") || parts.contains(&"data") {
        Checkout::today()?.build_programs()?;
    }
    let (mut failed, mut tests_run) = (Vec::new(), 0);
    for commit in releases {
        let checkout = rewire::on_todays_crates(commit, "rewired")?;
        let mut test = |targets: &[&str]| {
            suite::run(&checkout, targets, filter.as_deref()).map(|count| tests_run += count)
        };
        for &part in &parts {
            println!("== {commit}: {part}");
            let result = match (part, only.as_deref()) {
                ("api", _) => check_api(&checkout),
                ("tests", Some(file)) if !checkout.has_test(file) => Ok(()),
                ("tests", Some(file)) => test(&["--test", file]),
                ("tests", None) => test(&["--tests", "--examples"]),
                ("manual", _) => test(&["--doc"]),
                ("data", _) => data::check(&checkout),
                _ => check_firmware(&checkout),
            };
            failed.extend(result.err().map(|error| format!("{commit}, {part}: {error:#}")));
        }
    }
    ensure!(failed.is_empty(), "a release's users would be let down\n{}", failed.join("\n"));
    ensure!(tests_run > 0 || only.is_none() && filter.is_none(), "no test has such a name");
    Ok(())
}

fn check_api(release: &Checkout) -> Result<()> {
    tools::require("cargo-semver-checks", "cargo install --locked cargo-semver-checks")?;
    let mut cargo = Command::new("cargo");
    cargo.current_dir(tools::root()).args(["semver-checks", "--release-type", "minor"]);
    cargo.args(["--baseline-rev", release.commit]);
    // It would build every dependency again for each crate, and for each side.
    cargo.env("CARGO_BUILD_BUILD_DIR", checkout::scratch().join("api-build"));
    let libraries = release.published().filter(|package| release.has(package, "src/lib.rs"));
    tools::run(cargo.args(libraries.flat_map(|package| ["--package", &package.name])))
}

/// A board example is a package that names its own target.
fn check_firmware(checkout: &Checkout) -> Result<()> {
    let mut boards = 0;
    for package in checkout.packages.iter().filter(|one| one.folder.starts_with("examples")) {
        let folder = checkout.folder.join(&package.folder);
        let config = fs::read_to_string(folder.join(".cargo/config.toml")).unwrap_or_default();
        if let Some(target) = checkout::value_of("target", &config) {
            tools::run(&mut cross::cargo("check", &folder, target)?)?;
            boards += 1;
        }
    }
    ensure!(boards > 0, "the release's board examples were not found");
    println!("{boards} board examples compile");
    Ok(())
}
