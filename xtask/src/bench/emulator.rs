//! Runs a benchmark ELF, and replays its bus into a controller model.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, bail, ensure};
use embedded_hal::digital::OutputPin;
use embedded_hal::spi::SpiDevice;
use monopage::simulator::Picture;
use monopage::simulator::models::{Line, Module};
use object::{Object, ObjectSymbol, SymbolKind};

use crate::{cross, tools};

pub const PROGRAM: &str = "xtask/emulator/cortex_m0.py";

pub const FIRST: u8 = 1;
pub const UPDATE: u8 = 2;
pub const SCROLL: u8 = 3;
pub const IDLE: u8 = 4;
pub const SYNC: u8 = 6;

pub fn kind_name(kind: u8) -> &'static str {
    ["init", "first frame", "update", "scroll", "idle", "skipped", "sync"]
        .get(usize::from(kind))
        .unwrap_or(&"other")
}

pub struct Frame {
    /// Each first frame starts a part of the run.
    pub part: usize,
    pub kind: u8,
    pub instructions: u64,
    pub cycles: u64,
    pub bus_bytes: u64,
    /// The length of each run of command or data bytes.
    pub transfers: Vec<u64>,
    pub glass: Picture,
}

#[derive(Default)]
pub struct Run {
    /// Every frame after the init.
    pub frames: Vec<Frame>,
    /// The names of its parts, if it has several.
    pub parts: Vec<String>,
    /// The functions of its image that panics go through.
    pub panic_code: Vec<String>,
    pub flash: u64,
    /// Statics and the peak stack.
    pub ram: u64,
    /// Instructions by part, frame kind and function.
    pub profile: BTreeMap<(usize, u8, String), u64>,
}

impl Run {
    pub fn frames_of(&self, part: usize, kind: u8) -> Vec<&Frame> {
        self.frames.iter().filter(|frame| (frame.part, frame.kind) == (part, kind)).collect()
    }
}

/// The mean of a `cost` over some frames.
pub fn mean(frames: &[&Frame], cost: impl Fn(&Frame) -> u64) -> f64 {
    frames.iter().map(|frame| cost(frame)).sum::<u64>() as f64 / frames.len() as f64
}

/// A Python that has Unicorn: the system's, or one that is set up under `target/`.
pub fn python() -> Result<PathBuf> {
    let has_unicorn =
        |python: &Path| tools::works(Command::new(python).args(["-c", "import unicorn"]));
    let folder = tools::root().join("target/venv");
    let own = folder.join(if cfg!(windows) { "Scripts/python" } else { "bin/python" });
    if let Some(python) =
        [own.clone(), "python3".into()].into_iter().find(|python| has_unicorn(python))
    {
        return Ok(python);
    }
    tools::require("python3", "apt-get install python3 python3-venv")?;
    tools::run(Command::new("python3").args(["-m", "venv"]).arg(&folder))?;
    let requirements = tools::root().join("xtask/emulator/requirements.txt");
    tools::run(
        Command::new(&own).args(["-m", "pip", "install", "--quiet", "-r"]).arg(requirements),
    )?;
    Ok(own)
}

/// Runs `elf`, and keeps what happened in a file beside it, for `replay`.
pub fn record(python: &Path, elf: &Path) -> Result<()> {
    let image = elf.with_extension("bin");
    fs::write(&image, cross::flash_image(elf)?.bytes)?;
    let log = tools::output(Command::new(python).arg(tools::root().join(PROGRAM)).arg(image))?;
    // Only a whole log may have the name that `is_recorded` looks for.
    fs::write(elf.with_extension("part"), log)?;
    Ok(fs::rename(elf.with_extension("part"), elf.with_extension("log"))?)
}

pub fn is_recorded(elf: &Path) -> bool {
    elf.with_extension("log").is_file()
}

pub fn replay(elf: &Path) -> Result<Run> {
    let (bytes, output) = (fs::read(elf)?, fs::read_to_string(elf.with_extension("log"))?);
    let file = object::File::parse(bytes.as_slice())?;
    let functions = file.symbols().filter(|symbol| symbol.kind() == SymbolKind::Text);
    let functions: BTreeMap<_, _> =
        functions.filter_map(|symbol| Some((symbol.address() & !1, symbol.name().ok()?))).collect();
    let sizes = cross::sizes(elf)?;
    let mut run = Run { flash: sizes.flash, ram: sizes.statics, ..Run::default() };
    let names = functions.values().map(|name| format!("{:#}", rustc_demangle::demangle(name)));
    run.panic_code = names.filter(|name| name.contains("panic")).collect();
    let module = Module::new("12864c042")?;
    let (mut spi, mut a0, mut transfers) = (module.spi(), module.pin(Line::A0), Vec::new());
    for line in output.lines() {
        match line.split(' ').collect::<Vec<_>>()[..] {
            [register @ ("C" | "D"), hex] => {
                let bytes = from_hex(hex)?;
                ensure!(
                    a0.set_state((register == "D").into()).is_ok() && spi.write(&bytes).is_ok(),
                    "the model's bus failed"
                );
                transfers.push(bytes.len() as u64);
            }
            ["N", hex] => run.parts.push(String::from_utf8(from_hex(hex)?)?),
            ["F", "0", ..] => transfers.clear(),
            ["F", kind, count, cycles] => {
                let (transfers, glass) = (std::mem::take(&mut transfers), module.glass());
                let (cycles, bus_bytes) = (cycles.parse()?, transfers.iter().sum());
                let (kind, instructions) = (kind.parse()?, count.parse()?);
                let part =
                    run.frames.last().map_or(0, |last| last.part + usize::from(kind == FIRST));
                run.frames.push(Frame {
                    part,
                    kind,
                    instructions,
                    cycles,
                    bus_bytes,
                    transfers,
                    glass,
                });
            }
            ["B", part, kind, address, count] => {
                let (_, name) = functions
                    .range(..=address.parse::<u64>()?)
                    .next_back()
                    .context("code outside any function")?;
                let name = format!("{:#}", rustc_demangle::demangle(name));
                *run.profile.entry((part.parse()?, kind.parse()?, name)).or_default() +=
                    count.parse::<u64>()?;
            }
            ["S", bytes] => run.ram += bytes.parse::<u64>()?,
            _ => bail!("the emulator printed {line:?}"),
        }
    }
    Ok(run)
}

fn from_hex(hex: &str) -> Result<Vec<u8>> {
    (0..hex.len()).step_by(2).map(|at| Ok(u8::from_str_radix(&hex[at..at + 2], 16)?)).collect()
}
