//! Runs a release's own tests on today's crates.

use std::io::{BufRead, BufReader};
use std::process::Stdio;

use anyhow::{Context, Result};

use super::checkout::Checkout;
use super::overruled;

/// Runs the tests of these `targets`, and counts them. Only the overruled ones may fail.
pub fn run(checkout: &Checkout, targets: &[&str], filter: Option<&str>) -> Result<usize> {
    let mut cargo = checkout.cargo("test");
    cargo.args(["--no-fail-fast", "--features", "released-monopage-backends/display-interface"]);
    // A snapshot has to be the release's: none may be stored or replaced.
    cargo.env("CI", "1").env_remove("MONOPAGE_BLESS");
    let mut cargo = cargo.args(targets).args(filter).stdout(Stdio::piped()).spawn()?;
    let mut log = Vec::new();
    for line in BufReader::new(cargo.stdout.take().context("cargo has no output")?).lines() {
        let line = line?;
        if !line.ends_with(" ... ok") {
            println!("{line}");
        }
        log.push(line);
    }
    overruled::judge(checkout.commit, &log, cargo.wait()?.success())
}
