//! `cargo xtask compat`: whether programs that were written against the release still work.

mod overruled;
mod rewire;

use std::io::{BufRead, BufReader};
use std::path::Path;
use std::process::{Command, Stdio};

use anyhow::{Context, Result, bail, ensure};
use lexopt::prelude::{Long, Value, ValueExt};

use crate::cross::{self, CORTEX_M0, CORTEX_M4F};
use crate::{release, tools};

const PARTS: [&str; 4] = ["api", "tests", "manual", "firmware"];

const BOARDS: [(&str, &str); 3] =
    [("pico", CORTEX_M0), ("pico-embassy", CORTEX_M0), ("stm32", CORTEX_M4F)];

pub fn run(mut arguments: lexopt::Parser) -> Result<()> {
    let (mut parts, mut only, mut filter) = (Vec::new(), None, None);
    while let Some(argument) = arguments.next()? {
        match argument {
            Long(part) if PARTS.contains(&part) => parts.push(part.to_owned()),
            Long("test") => only = Some(arguments.value()?.string()?),
            Value(name) if filter.is_none() => filter = Some(name.string()?),
            _ => bail!(
                "{}; the flags are --{} and --test FILE",
                argument.unexpected(),
                PARTS.join(", --")
            ),
        }
    }
    if only.is_some() || filter.is_some() && parts.is_empty() {
        parts.push("tests".into());
    }
    let mut failed = Vec::new();
    let checkout = rewire::release_on_todays_crates()?;
    for part in PARTS {
        if !parts.is_empty() && !parts.iter().any(|chosen| chosen == part) {
            continue;
        }
        let result = match (part, &only) {
            ("api", _) => check_api(),
            ("tests", Some(file)) => run_tests(&checkout, &["--test", file], filter.as_deref()),
            ("tests", None) => run_tests(&checkout, &["--tests", "--examples"], filter.as_deref()),
            ("manual", _) => run_tests(&checkout, &["--doc"], filter.as_deref()),
            _ => check_firmware(&checkout),
        };
        if let Err(error) = result {
            failed.push(format!("{part}: {error:#}"));
        }
    }
    ensure!(failed.is_empty(), "a released program would break\n{}", failed.join("\n"));
    Ok(())
}

fn check_api() -> Result<()> {
    tools::require("cargo-semver-checks", "cargo install --locked cargo-semver-checks")?;
    let mut cargo = Command::new("cargo");
    cargo.current_dir(tools::root()).args(["semver-checks", "--release-type", "minor"]);
    cargo.args(["--baseline-rev", release::RELEASES[0]]);
    tools::run(cargo.args(rewire::CRATES.iter().flat_map(|(name, _)| ["--package", name])))
}

/// Runs the release's tests of these `targets`. Exactly the overruled ones may fail.
fn run_tests(checkout: &Path, targets: &[&str], filter: Option<&str>) -> Result<()> {
    let mut cargo = Command::new("cargo")
        .current_dir(checkout)
        .args(["test", "--workspace", "--no-fail-fast"])
        .args(["--features", "released-monopage-backends/display-interface"])
        .args(targets)
        .args(filter)
        .env("CARGO_TARGET_DIR", tools::root().join("target"))
        .stdout(Stdio::piped())
        .spawn()?;
    let mut log = Vec::new();
    for line in BufReader::new(cargo.stdout.take().context("cargo has no output")?).lines() {
        let line = line?;
        if !line.ends_with(" ... ok") {
            println!("{line}");
        }
        log.push(line);
    }
    overruled::judge(&log, cargo.wait()?.success())
}

fn check_firmware(checkout: &Path) -> Result<()> {
    BOARDS.iter().try_for_each(|(board, target)| {
        tools::run(&mut cross::cargo("check", &checkout.join("examples").join(board), target)?)
    })
}
