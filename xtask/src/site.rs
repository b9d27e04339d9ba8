//! The manual as a site, with the examples' front panels.

mod book;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, bail};
use lexopt::prelude::Long;

use crate::{cross, tools};

/// The examples that have a page at the top of the site, each with its title.
const PANELS: &[(&str, &str)] = &[
    ("radio", "Radio"),
    ("printer", "3D printer"),
    ("iron", "Soldering iron"),
    ("kiln", "Kiln"),
    ("gallery", "Widget gallery"),
];

const MDBOOK_VERSION: &str = "0.5.4";

pub fn run(mut arguments: lexopt::Parser) -> Result<()> {
    let mut out = None;
    while let Some(argument) = arguments.next()? {
        match argument {
            Long("out") => out = Some(PathBuf::from(arguments.value()?)),
            other => bail!("{}; the only flag is --out DIR", other.unexpected()),
        }
    }
    let out = out.context("say where the site goes, with --out DIR")?;
    fs::create_dir_all(&out).with_context(|| format!("cannot make {}", out.display()))?;

    let tool = build_monopage_web()?;
    for (example, title) in PANELS {
        let mut command = cross::monopage_web(&tool)?;
        command.arg("--manifest-path").arg(tools::root().join("Cargo.toml"));
        command.args(["--example", example, "--title", title]);
        tools::run(command.arg("--out").arg(out.join(format!("{example}.html"))))?;
    }

    // mdBook empties the folder that it builds in, and the user's may hold other things.
    let folder = tools::root().join("target/book");
    book::write(&folder, PANELS)?;
    tools::run(mdbook()?.arg("build").arg(&folder))?;
    copy_folder(&folder.join("book"), &out)?;
    println!("Open {}", out.join("index.html").display());
    Ok(())
}

pub fn web(mut arguments: lexopt::Parser) -> Result<()> {
    tools::run(cross::monopage_web(&build_monopage_web()?)?.args(arguments.raw_args()?))
}

/// The simulator's front end for a page is built for no other target.
pub fn clippy() -> Result<()> {
    let mut clippy = cross::cargo("clippy", &tools::root(), cross::WEBASSEMBLY)?;
    clippy.args(["--package", "monopage-simulator", "--features", "store", "--no-deps"]);
    tools::run(clippy.args(["--", "-D", "warnings"]))
}

fn build_monopage_web() -> Result<PathBuf> {
    let mut cargo = Command::new("cargo");
    cargo.current_dir(tools::root()).args(["build", "--package", "monopage-web"]);
    let messages = tools::build_as_tested(&mut cargo, &[])?;
    let program = messages.lines().find_map(|message| tools::path_in("executable", message));
    Ok(program.context("Cargo built no monopage-web")?.into())
}

/// The user's mdBook if it is of the right series, and otherwise one in `target/`.
fn mdbook() -> Result<Command> {
    let series = format!("mdbook v{}", MDBOOK_VERSION.trim_end_matches(char::is_numeric));
    let own = tools::root().join("target/mdbook");
    let suits = |program: &Path| {
        let version = tools::output(Command::new(program).arg("--version"));
        version.is_ok_and(|version| version.starts_with(&series))
    };
    if suits("mdbook".as_ref()) {
        return Ok(Command::new("mdbook"));
    }
    let program = own.join("bin/mdbook");
    if !suits(&program) {
        // An optimised build, or its server, would take much longer than it saves.
        let mut install = Command::new("cargo");
        install.args(["install", "mdbook", "--version", MDBOOK_VERSION, "--locked", "--debug"]);
        install.args(["--no-default-features", "--features", "search", "--root"]);
        tools::run(install.arg(&own).env("CARGO_PROFILE_DEV_DEBUG", "false"))?;
    }
    Ok(Command::new(program))
}

fn copy_folder(from: &Path, to: &Path) -> Result<()> {
    fs::create_dir_all(to)?;
    for entry in fs::read_dir(from)? {
        let entry = entry?;
        let (from, to) = (entry.path(), to.join(entry.file_name()));
        if from.is_dir() {
            copy_folder(&from, &to)?;
        } else {
            fs::copy(&from, &to).with_context(|| format!("cannot write {}", to.display()))?;
        }
    }
    Ok(())
}
