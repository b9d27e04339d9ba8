//! Backup files, through `monopage-remote` and the settings example on a pseudo-terminal.

use std::path::Path;
use std::process::Command;

use anyhow::{Result, ensure};

use super::Checkout;
use super::flash::{self, SETTINGS};

/// Each side's program talks to each side's firmware, since users update the two apart.
pub fn check(writer: &Checkout, reader: &Checkout, folder: &Path) -> Result<()> {
    let (file, image) = (folder.join("backup.txt"), folder.join("flash.bin"));
    let file = file.to_string_lossy();
    flash::set(writer, &image, SETTINGS)?;
    talk(writer, flash::instrument(writer, &image), &[&["backup", &file]])?;
    for (firmware, image) in [(reader, "restored.bin"), (writer, "restored-across.bin")] {
        let instrument = flash::instrument(firmware, &folder.join(image));
        let found = talk(reader, instrument, &[&["restore", &file], &["send", "list"]])?;
        ensure!(found == SETTINGS, "restoring gives\n{found}and not\n{SETTINGS}");
    }
    Ok(())
}

/// Runs these `jobs` of a side's `monopage-remote`, and returns what the last one printed.
#[cfg(unix)]
fn talk(side: &Checkout, mut instrument: Command, jobs: &[&[&str]]) -> Result<String> {
    use crate::tools::{self, Running};

    // The far end stays open here, or the line would hang up after each job.
    let line = nix::pty::openpty(None, None)?;
    let port = nix::unistd::ttyname(&line.slave)?;
    let _running = Running::start(instrument.stdin(line.master.try_clone()?).stdout(line.master))?;
    jobs.iter().try_fold(String::new(), |_, job| {
        let mut program = Command::new(side.program("monopage-remote"));
        tools::output(program.arg(&port).args(*job).args(["--pin", flash::PIN]))
    })
}

#[cfg(not(unix))]
fn talk(_: &Checkout, _: Command, _: &[&[&str]]) -> Result<String> {
    anyhow::bail!("this check needs a pseudo-terminal")
}
