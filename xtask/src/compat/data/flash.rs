//! Flash images, through the settings example's `--store` and through the saved-settings example.

use std::fs;
use std::io::Write;
use std::path::Path;
use std::process::{Command, Stdio};

use anyhow::{Context, Result, ensure};

use super::Checkout;
use crate::tools;

pub const PIN: &str = "1234";

/// The settings example's reply to `list`, with a value of every kind and none at its default.
pub const SETTINGS: &str = r#"interval 3600
probe "Type K"
filter Slow
overwrite off
alarm on
alarm.above 12.5
alarm.below -40.0
alarm.days M-W---S
report 23:59
name "Cold room"
dhcp off
ip 10.0.0.7
mask 255.0.0.0
backlight 0
selection Arrow
face Grid
offset -0.3
gain 1.025
"#;

const TURNOVERS: usize = 4;
const MOST_SAVES: usize = 1_000;

/// The reader opens the image when it is blank, and after each save until several pages have been
/// turned over. Then the two take turns, as with firmware that is updated and rolled back.
pub fn images(writer: &Checkout, reader: &Checkout, folder: &Path) -> Result<()> {
    let (image, copy) = (folder.join("flash.bin"), folder.join("copy.bin"));
    let defaults = list(writer, &image)?;
    ensure!(list(reader, &image)? == defaults, "a blank image does not give the defaults");
    set(writer, &image, SETTINGS)?;
    let (mut expected, mut turnovers) = (SETTINGS.to_owned(), 0);
    for save in 0..MOST_SAVES {
        let sides = if turnovers < TURNOVERS || save % 2 == 0 {
            [writer, reader]
        } else {
            [reader, writer]
        };
        // Whatever the other side mends as it loads must not help the next save along.
        fs::copy(&image, &copy)?;
        for side in sides {
            let found = list(side, &copy)?;
            ensure!(found == expected, "after {save} saves there is\n{found}and not\n{expected}");
        }
        if turnovers == 2 * TURNOVERS {
            return Ok(());
        }
        let (changes, before) = (changes(save), fs::read(&image)?);
        set(sides[0], &image, &changes)?;
        expected = expected.lines().map(|line| latest(line, &changes).to_owned() + "\n").collect();
        // Only an erase sets bits.
        let after = fs::read(&image)?;
        turnovers += usize::from(before.iter().zip(after).any(|(old, new)| new & !old != 0));
    }
    anyhow::bail!("{MOST_SAVES} saves turn only {turnovers} pages over")
}

/// Only some settings change, so that the others have to be carried from page to page.
fn changes(save: usize) -> String {
    let (number, name) = (save % 250 + 1, &"Cold room"[..1 + save % 4]);
    format!("interval {number}\nname \"{name}\"\nip 10.0.{number}.7\nmask 255.255.{number}.0\n")
}

fn latest<'a>(line: &'a str, changes: &'a str) -> &'a str {
    let same_key = |change: &&str| change.split(' ').next() == line.split(' ').next();
    changes.lines().find(same_key).unwrap_or(line)
}

pub fn set(side: &Checkout, image: &Path, settings: &str) -> Result<()> {
    let commands: String = settings.lines().map(|line| format!("set {line}\n")).collect();
    serve(side, image, &commands).map(drop)
}

fn list(side: &Checkout, image: &Path) -> Result<String> {
    serve(side, image, "list\n")
}

/// The settings example, with its flash in `image` and its remote on standard input and output.
pub fn instrument(side: &Checkout, image: &Path) -> Command {
    let mut program = Command::new(side.program("settings"));
    program.arg("--store").arg(image).arg("--remote");
    program
}

/// The replies to `commands`, without each `ok`.
fn serve(side: &Checkout, image: &Path, commands: &str) -> Result<String> {
    let mut program =
        instrument(side, image).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn()?;
    write!(program.stdin.take().context("the program has no input")?, "pin {PIN}\n{commands}")?;
    let output = program.wait_with_output()?;
    let replies = String::from_utf8(output.stdout)?;
    ensure!(output.status.success() && !replies.contains("error: "), "{commands}gives\n{replies}");
    Ok(replies.lines().filter(|line| *line != "ok").map(|line| format!("{line}\n")).collect())
}

/// The saved-settings example has two pages of 256 bytes, which these saves turn over several times.
/// After each, the reader shows the same as if it had taken all the keys itself.
pub fn example(writer: &Checkout, reader: &Checkout, folder: &Path) -> Result<()> {
    let run = |side: &Checkout, flash: &str, keys: &str| {
        fs::create_dir_all(folder.join(flash))?;
        let mut program = Command::new(side.program("saved-settings"));
        tools::output(program.env("TMPDIR", folder.join(flash)).args(["--keys", keys, "--text"]))
    };
    let (warmer, cooler, beep) = ("select up select", "select down select", "down down select");
    let mut shown = run(reader, "own", "")?;
    for (save, keys) in [warmer, beep, warmer, cooler].repeat(15).into_iter().enumerate() {
        run(writer, "written", keys)?;
        run(reader, "own", keys)?;
        // The reader may import what it finds, and that would hide the writer's later records.
        fs::create_dir_all(folder.join("copy"))?;
        let [written, copy] =
            ["written", "copy"].map(|f| folder.join(f).join("saved-settings.bin"));
        fs::copy(written, copy)?;
        let (found, expected) = (run(reader, "copy", "")?, run(reader, "own", "")?);
        ensure!(expected != shown, "`{keys}` no longer changes a setting");
        ensure!(found == expected, "after save {save} it shows\n{found}and not\n{expected}");
        shown = expected;
    }
    Ok(())
}
