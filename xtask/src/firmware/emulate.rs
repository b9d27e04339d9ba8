//! `cargo xtask emulate`: a user's own firmware on an emulated Pico, wired like `pico-hello`.

use std::fs;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow, bail, ensure};
use lexopt::prelude::{Long, Value, ValueExt};
use monopage::Key;
use monopage::script::{Step, words};
use monopage::simulator::{__private::png, Picture};

use super::board::Board;
use super::rp2040::{self, CLICK_MS, FLASH_BYTES, HOLD_MS, Pico};
use crate::cross::{self, CORTEX_M0};

const UP: u8 = 10;
const DOWN: u8 = 11;
const SELECT: u8 = 12;
/// Before each key and before the picture is taken. It outlasts a frame, and no key is accelerated.
const PAUSE_MS: u32 = 200;

pub fn emulate(mut arguments: lexopt::Parser) -> Result<()> {
    let (mut folder, mut keys, mut flash, mut picture) = (None, String::new(), None, None);
    while let Some(argument) = arguments.next()? {
        match argument {
            Value(path) if folder.is_none() => folder = Some(PathBuf::from(path)),
            Long("keys") => keys = arguments.value()?.string()?,
            Long("flash") => flash = Some(PathBuf::from(arguments.value()?)),
            Long("png") => picture = Some(PathBuf::from(arguments.value()?)),
            _ => bail!(
                "{}; the flags are --keys SCRIPT, --flash FILE and --png FILE",
                argument.unexpected()
            ),
        }
    }
    let folder = folder.context("name the firmware's folder, such as examples/pico-hello")?;
    ensure!(folder.join("Cargo.toml").is_file(), "{} has no Cargo.toml", folder.display());
    let script = parse(&keys)?;
    rp2040::require_tools()?;

    let elf = cross::build(&folder, CORTEX_M0, &[])?;
    let scratch = tempfile::tempdir()?;
    let flash = flash.unwrap_or_else(|| scratch.path().join("flash"));
    let (glass, _) = run(&elf, &flash, &script)?;
    let Some(path) = picture else {
        print!("{glass}");
        return Ok(());
    };
    let bytes = png(&glass).map_err(|error| anyhow!("{error}"))?;
    fs::write(&path, bytes).with_context(|| format!("cannot write {}", path.display()))
}

/// A button to hold, or none, and for how long.
pub type Action = (Option<u8>, u32);

pub fn parse(script: &str) -> Result<Vec<Action>> {
    let action = |word| match Step::parse(word) {
        Some(Step::Wait(milliseconds)) => Ok((None, milliseconds)),
        Some(Step::Tap(Key::Up)) => Ok((Some(UP), CLICK_MS)),
        Some(Step::Tap(Key::Down)) => Ok((Some(DOWN), CLICK_MS)),
        Some(Step::Tap(Key::Select)) => Ok((Some(SELECT), CLICK_MS)),
        Some(Step::Tap(Key::Back)) => Ok((Some(SELECT), HOLD_MS)),
        _ => {
            bail!("the board cannot do `{word}`; the words are up, down, select, back and wait:MS")
        }
    };
    words(script).map(action).collect()
}

/// Programs the flash in the file `flash`, powers up, plays the script and cuts the power. Returns
/// the glass, and the most bytes that the stack held.
pub fn run(elf: &Path, flash: &Path, script: &[Action]) -> Result<(Picture, u64)> {
    program(elf, flash).with_context(|| format!("cannot use {}", flash.display()))?;
    let mut pico = Pico::with_flash(flash)?;
    for &(button, milliseconds) in script {
        match button {
            Some(pin) => pico.run_for(PAUSE_MS).and_then(|()| pico.push(pin, milliseconds))?,
            None => pico.run_for(milliseconds)?,
        }
    }
    pico.run_for(PAUSE_MS)?;
    pico.save_flash(flash)?;
    let display = pico.display();
    ensure!(display.bus_bytes > 0, "the firmware sent nothing to the display");
    let violations = display.module.violations();
    ensure!(violations.is_empty(), "the datasheet was broken: {}", violations.join("; "));
    Ok((display.module.glass(), pico.stack()?))
}

/// Writes the program over the start of the flash, and keeps the rest as a programmer does.
fn program(elf: &Path, flash: &Path) -> Result<()> {
    let mut bytes = match fs::read(flash) {
        Err(error) if error.kind() == ErrorKind::NotFound => vec![0xff; FLASH_BYTES],
        outcome => outcome?,
    };
    // A file of another size may be someone's work.
    let length = bytes.len();
    ensure!(length == FLASH_BYTES, "it has {length} bytes, and a Pico's flash has {FLASH_BYTES}");
    let image = cross::flash_image(elf)?.bytes;
    bytes.get_mut(..image.len()).context("the program does not fit")?.copy_from_slice(&image);
    Ok(fs::write(flash, bytes)?)
}
