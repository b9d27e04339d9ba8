//! Project jobs, run as `cargo xtask JOB`.

mod bench;
mod compat;
mod cross;
mod docs;
mod firmware;
mod release;
mod site;
mod tools;

use std::process::ExitCode;

use anyhow::{Result, bail};
use lexopt::prelude::{Long, Short, Value};

const USAGE: &str = "\
cargo xtask JOB

  bench [SCENE...] [--profile SCENE] [--elf-dir DIR] [--bless]
              Count instructions, bus bytes, flash and RAM on an emulated Cortex-M0,
              beside those of the latest release
  compat [--api] [--tests] [--manual] [--data] [--firmware] [--release COMMIT] [--test FILE] [NAME]
              Check today's crates against each release, with its code and its stored data
  docs [--check]
              Draw the manual's pictures and copy its examples for rustdoc, or fail if one is stale
  firmware [BOARD...] [--bless]
              Build copies of the board examples and run them in emulators
  emulate FOLDER [--keys SCRIPT] [--flash FILE] [--png FILE]
              Build a firmware that is wired like examples/pico-hello, run it on an emulated
              Pico and print its display. With --flash, the settings last from run to run
  site --out DIR
              Build the manual as a site, with the examples' front panels
  web [FLAG...]
              Run monopage-web in this folder, with Debian's Rust if rustup lacks the target
  web-clippy  Run clippy on the simulator as it is built for a browser
  cross-clippy
              Run clippy on the crates that build only for Cortex-M";

fn main() -> ExitCode {
    if let Some(status) = bench::wrap_rustc() {
        return status;
    }
    match run(lexopt::Parser::from_env()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}

fn run(mut arguments: lexopt::Parser) -> Result<()> {
    match arguments.next()? {
        Some(Value(job)) if job == "bench" => bench::run(arguments),
        Some(Value(job)) if job == "compat" => compat::run(arguments),
        Some(Value(job)) if job == "docs" => docs::run(arguments),
        Some(Value(job)) if job == "firmware" => firmware::run(arguments),
        Some(Value(job)) if job == "emulate" => firmware::emulate(arguments),
        Some(Value(job)) if job == "site" => site::run(arguments),
        Some(Value(job)) if job == "web" => site::web(arguments),
        Some(Value(job)) if job == "web-clippy" => site::clippy(),
        Some(Value(job)) if job == "cross-clippy" => firmware::clippy(arguments),
        None | Some(Long("help") | Short('h')) => {
            println!("{USAGE}");
            Ok(())
        }
        Some(other) => bail!("{}\n\n{USAGE}", other.unexpected()),
    }
}
