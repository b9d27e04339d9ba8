//! Builds the board examples, runs them in emulators, and compares their glass with the host's.

mod board;
mod comparison;
mod copy;
mod display;
mod emulate;
mod gdb;
mod hello;
mod loops;
mod noise;
mod readme;
mod rp2040;
mod settings;
mod stm32;
mod tour;

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};
use lexopt::prelude::{Long, Value, ValueExt};

use crate::cross::{self, CORTEX_M0, CORTEX_M4F};
use crate::tools;
use board::Board;
pub use emulate::emulate;
use readme::Footprint;

/// The crate that links the library with every embedded feature and no allocator.
const NO_ALLOC: &str = "xtask/no-alloc";
/// The crate that holds the manual's code for real serial drivers.
const PORTS: &str = "xtask/ports";

struct Example {
    name: &'static str,
    target: &'static str,
    require_tools: fn() -> Result<()>,
    /// Runs the image, and returns what that has shown and the most bytes that the stack held.
    run: fn(&Path) -> Result<(String, u64)>,
}

const PICO: Example = Example {
    name: "pico",
    target: CORTEX_M0,
    require_tools: rp2040::require_tools,
    run: |elf| tour(rp2040::Pico::start(elf)?),
};

static EXAMPLES: [Example; 4] = [
    PICO,
    Example { name: "pico-embassy", run: tour_with_settings, ..PICO },
    Example { name: "pico-hello", run: hello::check, ..PICO },
    Example {
        name: "stm32",
        target: CORTEX_M4F,
        require_tools: stm32::require_tools,
        run: |elf| tour(stm32::Nucleo::start(elf)?),
    },
];

pub fn run(mut arguments: lexopt::Parser) -> Result<()> {
    let (mut chosen, mut bless) = (Vec::new(), false);
    while let Some(argument) = arguments.next()? {
        match argument {
            Long("bless") => bless = true,
            Value(name) => chosen.push(find(&name.string()?)?),
            _ => bail!("{}; the only flag is --bless", argument.unexpected()),
        }
    }
    let everything = chosen.is_empty();
    if everything {
        chosen.extend(&EXAMPLES);
    }
    chosen.iter().try_for_each(|example| (example.require_tools)())?;

    let mut passed = true;
    let mut report = |name: &str, outcome: Result<String>| match outcome {
        Ok(summary) => println!("{name}: ok, {summary}"),
        Err(error) => {
            println!("{name}: FAILED: {error:#}");
            passed = false;
        }
    };
    for example in chosen {
        report(example.name, example.check(bless));
    }
    if everything {
        report("no-alloc", link_without_allocator());
        report("loops", loops::check());
    }
    ensure!(passed, "the firmware check failed");
    Ok(())
}

/// Runs clippy on every crate that builds only for Cortex-M, with warnings denied.
pub fn clippy(mut arguments: lexopt::Parser) -> Result<()> {
    if let Some(argument) = arguments.next()? {
        bail!("{}; this job has no flags", argument.unexpected());
    }
    let others =
        [NO_ALLOC, loops::FOLDER, "benches"].map(|folder| (tools::root().join(folder), CORTEX_M0));
    let mut scenes = cross::cargo("clippy", &tools::root().join("benches/settings"), CORTEX_M0)?;
    tools::run(scenes.args(["--all-features", "--", "-D", "warnings"]))?;
    for (family, target) in [("rp", CORTEX_M0), ("stm32", CORTEX_M4F)] {
        let mut ports = cross::cargo("clippy", &tools::root().join(PORTS), target)?;
        tools::run(ports.args(["--features", family, "--", "-D", "warnings"]))?;
    }
    let examples = EXAMPLES.iter().map(|example| (example.folder(), example.target));
    examples.chain(others).try_for_each(|(folder, target)| {
        tools::run(cross::cargo("clippy", &folder, target)?.args(["--", "-D", "warnings"]))
    })
}

fn find(name: &str) -> Result<&'static Example> {
    EXAMPLES.iter().find(|example| example.name == name).with_context(|| {
        let names = EXAMPLES.each_ref().map(|example| example.name).join(", ");
        format!("unknown board `{name}`; the boards are {names}")
    })
}

/// The compiler refuses a program without an allocator if any crate in it uses `alloc`.
fn link_without_allocator() -> Result<String> {
    tools::run(&mut cross::cargo("build", &tools::root().join(NO_ALLOC), CORTEX_M0)?)?;
    Ok(format!("the library links for {CORTEX_M0} with every embedded feature"))
}

fn tour(mut board: Box<dyn Board>) -> Result<(String, u64)> {
    let (pictures, bytes) = (comparison::check(board.as_mut())?, board.display().bus_bytes);
    Ok((format!("{pictures} pictures equal the host's, from {bytes} bus bytes"), board.stack()?))
}

/// For a Pico with a store, and a remote on its UART.
fn tour_with_settings(elf: &Path) -> Result<(String, u64)> {
    let (toured, stack) = tour(rp2040::Pico::start(elf)?)?;
    let (summary, its_stack) = settings::check(elf)?;
    Ok((format!("{toured}; {summary}"), stack.max(its_stack)))
}

impl Example {
    fn folder(&self) -> PathBuf {
        tools::root().join("examples").join(self.name)
    }

    fn check(&self, bless: bool) -> Result<String> {
        // Building only the copy proves that it can be made, at no cost.
        let elf = cross::build(copy::out(&self.folder())?.path(), self.target, &[])?;
        let (summary, stack) = (self.run)(&elf)?;

        let cross::Sizes { flash, statics } = cross::sizes(&elf)?;
        let footprint = Footprint { flash, statics, stack };
        let keep = if bless { readme::bless } else { readme::check };
        keep(&self.folder().join("README.md"), footprint)?;
        Ok(format!(
            "flash {flash} B, RAM {} B ({statics} static, {stack} stack); {summary}",
            footprint.ram()
        ))
    }
}
