//! Makes one HTML file of a program that ends in `Simulator::run`.

mod build;
mod page;

use std::ffi::OsString;
use std::io::{self, Write};
use std::path::PathBuf;
use std::process::ExitCode;
use std::{env, fs};

const USAGE: &str = "\
monopage-web [--out FILE] [--title TEXT] [CARGO FLAGS]

Builds the program in this folder for WebAssembly, and writes its front panel as one HTML file.
It needs `rustup target add wasm32-unknown-unknown`.

  --out FILE     The file to write; by default NAME.html, after the program
  --title TEXT   The name on the panel; by default the program's
  --help         Print this

Other flags go to `cargo build`, such as --example NAME, --bin NAME, -p PACKAGE and --features LIST.";

#[derive(Default)]
struct Options {
    out: Option<PathBuf>,
    title: Option<String>,
    for_cargo: Vec<OsString>,
}

fn main() -> ExitCode {
    let (outcome, failure) = match parse(env::args_os().skip(1)) {
        Ok(None) => (Ok(USAGE.into()), ExitCode::FAILURE),
        Ok(Some(options)) => (write_page(options), ExitCode::FAILURE),
        Err(complaint) => (Err(complaint), ExitCode::from(2)),
    };
    // A closed pipe changes nothing about the outcome.
    match outcome {
        Ok(text) => {
            let _ = writeln!(io::stdout(), "{text}");
            ExitCode::SUCCESS
        }
        Err(complaint) => {
            let _ = writeln!(io::stderr(), "error: {complaint}");
            failure
        }
    }
}

/// `None` is for `--help`. Cargo's flags are not known here, so they are passed on as they are.
fn parse(mut arguments: impl Iterator<Item = OsString>) -> Result<Option<Options>, String> {
    let mut options = Options::default();
    while let Some(argument) = arguments.next() {
        let text = argument.to_string_lossy();
        let (flag, joined) = text.split_once('=').map_or((&*text, None), |(a, b)| (a, Some(b)));
        let mut value = || {
            let value = joined.map(OsString::from).or_else(|| arguments.next());
            value.filter(|value| !value.is_empty()).ok_or(format!("{flag} needs a value"))
        };
        match flag {
            "--out" => options.out = Some(value()?.into()),
            "--title" => options.title = Some(value()?.to_string_lossy().into()),
            "--help" | "-h" => return Ok(None),
            // A page is always built for release.
            "--release" | "-r" => {}
            _ => options.for_cargo.push(argument),
        }
    }
    Ok(Some(options))
}

fn write_page(options: Options) -> Result<String, String> {
    let program = build::program(&options.for_cargo)?;
    let page = page::compose(&program, options.title.as_deref().unwrap_or(&program.name))?;
    let path = options.out.unwrap_or_else(|| format!("{}.html", program.name).into());
    fs::write(&path, &page).map_err(|error| format!("cannot write {}: {error}", path.display()))?;
    Ok(format!("Wrote {}, {} kB", path.display(), page.len().div_ceil(1_000)))
}
