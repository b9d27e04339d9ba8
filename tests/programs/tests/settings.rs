//! The settings example with `--store` and `--remote`, and `explore` on a table's keys.

use std::fs;
use std::io::Write;
use std::path::Path;
use std::process::{Command, Stdio};

use monopage::prelude::*;
use monopage::simulator::{Fault, explore};

/// The exit code, and all that it printed.
fn run(image: &Path, flags: &[&str], input: &str) -> (i32, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_settings"));
    command.arg("--store").arg(image).args(flags);
    let mut child = command
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    let _ = child.stdin.take().unwrap().write_all(input.as_bytes());
    let output = child.wait_with_output().unwrap();
    (
        output.status.code().unwrap(),
        String::from_utf8([output.stdout, output.stderr].concat()).unwrap(),
    )
}

fn serve(image: &Path, input: &str) -> String {
    let (code, output) = run(image, &["--remote"], input);
    assert_eq!(code, 0, "{output}");
    output
}

#[test]
fn every_setting_comes_back_in_the_next_run() {
    let folder = tempfile::tempdir().unwrap();
    let image = folder.path().join("flash.bin");
    let list = "interval 3600\nprobe \"Type K\"\nfilter Slow\noverwrite off\nalarm on\nalarm.above 12.5\n\
        alarm.below -40.0\nalarm.days M-W---S\nreport 23:59\nname \"Cold room\"\ndhcp off\nip 10.0.0.7\n\
        mask 255.0.0.0\nbacklight 0\nselection Arrow\nface Grid\noffset -0.3\ngain 1.025\n";
    let commands: String = list.lines().map(|line| format!("set {line}\r\n")).collect();
    assert_eq!(serve(&image, &format!("pin 1234\n{commands}")), "ok\n".repeat(19));
    assert_eq!(serve(&image, "pin 1234\nlist"), format!("ok\n{list}ok\n"));
}

#[test]
fn a_burst_is_one_record_and_reading_writes_none() {
    let (once, often) =
        (tempfile::NamedTempFile::new().unwrap(), tempfile::NamedTempFile::new().unwrap());
    serve(once.path(), "list\nscreen\n");
    assert_eq!(fs::read(&once).unwrap(), [0xff; 8_192]);
    serve(once.path(), "set interval 20\n");
    serve(
        often.path(),
        &(1..=20).map(|seconds| format!("set interval {seconds}\n")).collect::<String>(),
    );
    assert!(fs::read(&once).unwrap() == fs::read(&often).unwrap());
}

#[test]
fn keys_save_too_but_not_an_edit_that_is_still_open() {
    let image = tempfile::NamedTempFile::new().unwrap();
    let keys = "down select select up select back down down down down down select select up";
    let (code, screen) = run(image.path(), &["--keys", keys, "--text"], "");
    assert_eq!(code, 0);
    assert_eq!(serve(image.path(), "get interval\nget backlight\n"), "11\nok\n80\nok\n");
    assert_eq!(serve(image.path(), "screen\n").lines().count(), screen.lines().count() + 1);
}

#[test]
fn a_file_that_is_no_flash_image_is_left_alone() {
    let notes = tempfile::NamedTempFile::new().unwrap();
    fs::write(&notes, "notes").unwrap();
    let (code, output) = run(notes.path(), &["--remote"], "set interval 5\n");
    assert!(code == 1 && output.contains("it has 5 bytes, and a flash image has 8192"), "{output}");
    assert_eq!(fs::read(&notes).unwrap(), b"notes");
}

#[test]
fn explore_reports_two_items_with_one_key() {
    static MAIN: Items<[bool; 2]> = &[
        &Toggle::new("Beep", field!(|flags: [bool; 2]| flags[0])).saved("beep"),
        &Submenu::new(
            "More",
            &[&Toggle::new("Click", field!(|flags: [bool; 2]| flags[1])).saved("beep")],
        ),
    ];
    let findings = explore(1, || Simulator::new(Ui::new(Menu::new(MAIN)), [false; 2]));
    let findings: Vec<_> = findings
        .iter()
        .map(|finding| (finding.fault(), finding.detail(), finding.keys()))
        .collect();
    assert_eq!(findings, [(Fault::BadKey, "`beep` is the key of two items", "")]);
}
