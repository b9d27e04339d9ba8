//! The program, talking to an instrument on the other side of a pseudo-terminal.

#![cfg(unix)]

mod instrument;

use std::fs;
use std::io::{Cursor, Read, Write};
use std::process::Command;
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

use instrument::{Instrument, Oven, STEPS, VAULT};
use portable_pty::{CommandBuilder, PtySize, native_pty_system};

const PROGRAM: &str = env!("CARGO_BIN_EXE_monopage-remote");

/// The exit code, and all that it printed.
fn run(port: &str, arguments: &[&str]) -> (i32, String) {
    let output = Command::new(PROGRAM).arg(port).args(arguments).output().unwrap();
    let text = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
    (output.status.code().unwrap(), text)
}

fn restore(instrument: &Instrument, file: &[u8], flags: &[&str]) -> (i32, String) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("oven.txt");
    fs::write(&path, file).unwrap();
    let (code, text) =
        run(&instrument.port, &[&["restore", path.to_str().unwrap()], flags].concat());
    (code, text.replace(path.to_str().unwrap(), "FILE"))
}

fn backup(instrument: &Instrument, flags: &[&str]) -> String {
    let file = tempfile::NamedTempFile::new().unwrap();
    assert_eq!(
        run(&instrument.port, &[&["backup", file.path().to_str().unwrap()], flags].concat()).0,
        0
    );
    fs::read_to_string(file).unwrap()
}

#[test]
fn a_backup_restores_another_instrument_whichever_settings_are_hidden() {
    let name = "Küche \"2\" #1".try_into().unwrap();
    let armed = Oven { target: -15, alarm: true, high: 90, offset: 3, name, ..Oven::default() };
    let disarmed = Oven { alarm: false, high: 70, ..Oven::default() };
    for (from, to) in [(&armed, &disarmed), (&disarmed, &armed)] {
        let text = backup(&Instrument::start(from, false), &["--pin", "1234"]);
        let other = Instrument::start(to, true);
        assert_eq!(
            restore(&other, text.as_bytes(), &["--pin", "1234"]),
            (0, "Restored 5 of 5 settings.\n".into())
        );
        assert_eq!(other.oven(), *from);
    }
}

#[test]
fn a_backup_restores_hidden_values_arrays_long_texts_and_new_pins() {
    let notes = "ü \"\n".repeat(50).as_str().try_into().unwrap();
    let from = Oven { high: 70, curve: [-12_345; 32], notes, ..Oven::default() };
    let from = Oven { offset: 5, gain: 7, target: 9, pins: [4321, 8, 9], ..from };
    let flags = ["--pin", "4321", "--pin", "8", "--pin", "9"];
    let text = backup(&Instrument::with_table(VAULT, &from, false), &flags);
    let reversed: String = text.lines().rev().flat_map(|line| [line, "\n"]).collect();
    for (pins, flags) in [
        ([1234, 2, 3], &["--pin", "1234", "--pin", "2", "--pin", "3"][..]),
        ([0, 0, 0], &["--pin", "0000"]),
    ] {
        for text in [&text, &reversed] {
            let other = Instrument::with_table(VAULT, &Oven { pins, ..Oven::default() }, true);
            let outcome = restore(&other, text.as_bytes(), flags);
            assert_eq!(outcome, (0, "Restored 9 of 9 settings.\n".into()));
            assert_eq!(other.oven(), from);
            assert_eq!(run(&other.port, &["send", "get offset"]).0, 1);
        }
    }
}

#[test]
fn a_backup_restores_a_list_over_a_shorter_or_a_longer_one() {
    let oven = |heats: &[u8]| {
        let steps = heats.iter().map(|&heat| (heat, heat.to_string()[..].try_into().unwrap()));
        Oven { steps: steps.collect(), ..Oven::default() }
    };
    let start = |heats: &[u8]| Instrument::with_table(STEPS, &oven(heats), true);
    let text = backup(&start(&[1, 2]), &["--pin", "7"]);
    for other in [start(&[]), start(&[5, 6, 7])] {
        let outcome = restore(&other, text.as_bytes(), &["--pin", "7"]);
        assert_eq!(
            (outcome, other.oven()),
            ((0, "Restored 5 of 5 settings.\n".into()), oven(&[1, 2]))
        );
    }
    let (_, said) = restore(&start(&[1]), b"step.2.name x", &[]);
    assert!(
        said.contains("step.2.name: cannot be \"x\": unknown key, as `step.count` is 1\n"),
        "{said}"
    );
}

#[test]
fn a_pin_in_a_backup_opens_nothing_and_a_long_value_is_never_half_applied() {
    let before = Oven { pins: [1234, 2, 3], ..Oven::default() };
    let instrument = Instrument::with_table(VAULT, &before, true);
    let text = format!("pin 1234\noffset 1\ncurve {}99999\n", "12345,".repeat(31));
    let (code, said) = restore(&instrument, text.as_bytes(), &[]);
    assert!(code == 1 && said.starts_with("Restored 0 of 3"), "{said}");
    assert_eq!(instrument.oven(), before);
}

#[test]
fn a_parity_and_a_level_for_dtr_and_rts_are_taken() {
    let instrument = Instrument::start(&Oven::default(), false);
    let arguments = ["send", "get target", "--parity", "even", "--dtr-rts", "off"];
    assert_eq!(run(&instrument.port, &arguments), (0, "0.0\n".into()));
}

#[test]
fn a_backup_names_what_it_leaves_out_and_a_pin_does_not_outlast_the_program() {
    let instrument = Instrument::start(&Oven::default(), false);
    assert!(backup(&instrument, &["--pin", "1234"]).contains("\noffset 0\n"));
    let text = backup(&instrument, &[]);
    assert!(text.contains("# `offset` is left out: needs a PIN; give it with --pin\n"), "{text}");
    assert!(text.contains("# `password` is left out: masked text\n"), "{text}");
}

#[test]
fn restore_takes_a_file_from_notepad_and_names_each_line_that_it_cannot_apply() {
    let text = "\u{feff}target 999\r\n\r\nname \"Küche\"\r\ncolour red\r\noffset 1\r\nhigh 5\r\npassword abc\r\nalarm\r\n";
    let bytes: Vec<_> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
    let instrument = Instrument::start(&Oven::default(), true);
    let expected = "Restored 3 of 7 settings.
FILE:1: target: cannot be \"999\": out of range
FILE:4: colour: cannot be \"red\": unknown key
FILE:5: offset: cannot be \"1\": needs a PIN; give it with --pin
FILE:8: alarm: the value is missing; an empty text is \"\"
error: not every line could be applied
";
    assert_eq!(restore(&instrument, &bytes, &[]), (1, expected.into()));
    let oven = instrument.oven();
    assert_eq!((oven.name.as_str(), oven.password.as_str(), oven.target), ("Küche", "abc", 0));
}

#[test]
fn restore_tells_of_contradictions_and_of_values_that_a_setter_changed() {
    let instrument = Instrument::start(&Oven::default(), true);
    let (code, text) = restore(&instrument, b"target 1\nTarget 2\nalarm on\nhigh 99\n", &[]);
    assert_eq!((code, instrument.oven().target), (1, 0));
    assert!(text.contains("FILE:1: target: line 2 gives it another value"), "{text}");
    assert!(text.contains("FILE:4: high: the instrument made 95 of 99"), "{text}");
}

#[test]
fn half_a_line_from_an_earlier_user_is_not_run() {
    let instrument = Instrument::start(&Oven::default(), true);
    fs::write(&instrument.port, "set target 2").unwrap();
    assert_eq!(run(&instrument.port, &["send", "get", "target"]), (0, "0.0\n".into()));
    assert_eq!(run(&instrument.port, &["send", "set", "target", "-2.5"]), (0, String::new()));
    assert_eq!(instrument.oven().target, -25);
}

#[test]
fn mistakes_get_a_message_and_an_exit_code() {
    let instrument = Instrument::start(&Oven::default(), false);
    for (arguments, code, message) in [
        (&["send", "set target 1"][..], 1, "the firmware keeps the line read-only"),
        (&["send", "list", "--pin", "1"], 1, "the PIN was refused: wrong PIN"),
        (&["restore", "no-such-file"], 1, "cannot read no-such-file"),
        (&["mirror"], 1, "the mirror needs a terminal"),
        (&["backup"], 2, "`backup` takes one file"),
        (&["--parity", "mark"], 2, "`--parity` takes one of none, even, odd"),
        (&["--baud", "0"], 2, "--help"),
    ] {
        let outcome = run(&instrument.port, arguments);
        assert!(outcome.0 == code && outcome.1.contains(message), "{arguments:?}: {outcome:?}");
    }
}

#[test]
fn a_screenshot_is_the_glass_with_or_without_a_mirror() {
    assert_screenshot_is_the_glass(&Instrument::start(&Oven::default(), false));
    assert_screenshot_is_the_glass(&Instrument::without_mirror(&Oven::default()));
}

fn assert_screenshot_is_the_glass(instrument: &Instrument) {
    let file = tempfile::NamedTempFile::new().unwrap();
    assert_eq!(run(&instrument.port, &["screenshot", file.path().to_str().unwrap()]).0, 0);
    let mut reader = png::Decoder::new(Cursor::new(fs::read(file).unwrap())).read_info().unwrap();
    let mut pixels = vec![0; reader.output_buffer_size().unwrap()];
    let frame = reader.next_frame(&mut pixels).unwrap();
    assert_eq!((frame.width, frame.height), (512, 256));
    let glass = instrument.glass();
    let lit = (0..256).flat_map(|y| (0..512).map(move |x| (x / 4, y / 4)));
    assert!(lit.map(|(x, y)| u8::from(glass.is_lit(x, y))).eq(pixels));
}

fn wait_until(what: &str, mut holds: impl FnMut() -> bool) {
    let start = Instant::now();
    while !holds() {
        assert!(start.elapsed() < Duration::from_secs(30), "it never happened that {what}");
        std::thread::sleep(Duration::from_millis(20));
    }
}

#[test]
fn the_mirror_follows_the_glass_by_its_changes_and_sends_keys() {
    let instrument = Instrument::start(&Oven::default(), true);
    let terminal =
        native_pty_system().openpty(PtySize { cols: 132, rows: 40, ..PtySize::default() }).unwrap();
    let mut command =
        CommandBuilder::from_argv(vec![PROGRAM.into(), instrument.port.clone().into()]);
    command.env("TERM", "xterm");
    let mut child = terminal.slave.spawn_command(command).unwrap();
    let (mut keyboard, mut output) =
        (terminal.master.take_writer().unwrap(), terminal.master.try_clone_reader().unwrap());
    let parser = Arc::new(Mutex::new(vt100::Parser::new(40, 132, 0)));
    let fed = Arc::clone(&parser);
    std::thread::spawn(move || {
        let mut bytes = [0; 4_096];
        while let Ok(count @ 1..) = output.read(&mut bytes) {
            fed.lock().unwrap().process(&bytes[..count]);
        }
    });
    let shows_the_glass = || {
        let (glass, parser) = (instrument.glass(), parser.lock().unwrap());
        (0..32).flat_map(|row| (0..128).map(move |x| (row, x))).all(|(row, x)| {
            let halves = usize::from(glass.is_lit(x, 2 * row))
                + 2 * usize::from(glass.is_lit(x, 2 * row + 1));
            let cell = parser.screen().cell(row as u16 + 1, x as u16 + 1).unwrap();
            cell.contents() == [" ", "▀", "▄", "█"][halves]
        })
    };
    wait_until("the glass was shown", shows_the_glass);

    let spans = instrument.spans_sent();
    keyboard.write_all(b"\r\x1b[A\r").unwrap();
    wait_until("the keys arrived", || instrument.oven().target == 1);
    wait_until("the change was shown", shows_the_glass);
    assert!(instrument.spans_sent() - spans < 64, "three keys took more than one whole picture");

    keyboard.write_all(b"q").unwrap();
    assert!(child.wait().unwrap().success());
}
