//! The script flags, and a program that has no terminal.

use std::fs::{self, File};
use std::io::{self, BufReader};
use std::process::{Command, Stdio};

const INSTRUMENT: &str = env!("CARGO_BIN_EXE_instrument");
const FRAGILE: &str = env!("CARGO_BIN_EXE_fragile");

/// The exit code, the output and the error output.
fn run(program: &str, arguments: &[&str]) -> (i32, String, String) {
    let output = Command::new(program).args(arguments).output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    (output.status.code().unwrap(), text(output.stdout), text(output.stderr))
}

#[track_caller]
fn printed(arguments: &[&str]) -> String {
    let (code, output, errors) = run(INSTRUMENT, arguments);
    assert_eq!((code, errors.as_str()), (0, ""));
    output
}

fn glass_after(keys: &str) -> String {
    printed(&["--keys", keys, "--text"])
}

#[track_caller]
fn saved(flag: &str, arguments: &[&str]) -> File {
    let file = tempfile::NamedTempFile::new().unwrap();
    assert_eq!(printed(&[arguments, &[flag, file.path().to_str().unwrap()]].concat()), "");
    file.reopen().unwrap()
}

fn size_of(text: &str) -> (usize, usize) {
    assert!(text.chars().all(|pixel| "#.\n".contains(pixel)) && text.contains('#'), "{text}");
    (text.lines().next().unwrap().len(), text.lines().count())
}

/// A saved picture as `--text` prints it. It has 4x4 pixels to a dot.
fn as_text(indexes: &[u8], width: usize) -> String {
    let dots = |row: &[u8]| -> String {
        row.iter().step_by(4).map(|&index| ['.', '#'][usize::from(index)]).chain(['\n']).collect()
    };
    indexes.chunks(width).step_by(4).map(dots).collect()
}

#[test]
fn text_is_only_the_glass_and_follows_the_keys() {
    assert_eq!(size_of(&glass_after("")), (128, 64));
    assert_ne!(glass_after("select"), glass_after(""));
    assert_eq!(glass_after("select back"), glass_after(""));
    assert_ne!(glass_after("wait:2000"), glass_after(""));
    assert_eq!(printed(&["--keys=SELECT,Down", "--keys", "down"]), glass_after("select down down"));
}

#[test]
fn a_panel_gives_the_ui_its_size() {
    assert_eq!(size_of(&printed(&["--text", "--panel", "dogm132"])), (132, 32));
    assert_eq!(printed(&["--text", "--panel", "SSD1306-I2C"]), glass_after(""));
    assert_eq!(size_of(&run(FRAGILE, &["--text"]).1), (72, 10));
    assert_eq!(size_of(&run(FRAGILE, &["--text", "--panel", "st7567"]).1), (128, 64));
}

#[test]
fn rotate_turns_the_ui_and_leaves_the_glass_as_it_lies() {
    let pixels = |arguments: &[&str]| -> Vec<Vec<char>> {
        let text = printed(&[&["--keys", "select down", "--text"], arguments].concat());
        text.lines().map(|line| line.chars().collect()).collect()
    };
    let upright = pixels(&["--panel", "sh1107"]);
    let [clockwise, anticlockwise] = ["90", "270"].map(|degrees| pixels(&["--rotate", degrees]));
    assert_eq!((clockwise[0].len(), clockwise.len()), (128, 64));
    for (x, y) in (0..64).flat_map(|x| (0..128).map(move |y| (x, y))) {
        assert_eq!([clockwise[x][127 - y], anticlockwise[63 - x][y]], [upright[y][x]; 2]);
    }
    assert_eq!(size_of(&printed(&["--text", "--rotate", "90", "--panel", "sh1107"])), (64, 128));
    let (code, _, errors) = run(INSTRUMENT, &["--rotate", "45"]);
    assert!(code == 2 && errors.contains("0, 90 or 270"), "{errors}");
    let (code, _, errors) = run(FRAGILE, &["--text", "--rotate", "90"]);
    assert!(code == 1 && errors.contains("--panel"), "{errors}");
}

#[test]
fn a_png_is_the_final_glass() {
    let file = BufReader::new(saved("--png", &["--keys", "select"]));
    let mut reader = png::Decoder::new(file).read_info().unwrap();
    let mut indexes = vec![0; reader.output_buffer_size().unwrap()];
    let width = reader.next_frame(&mut indexes).unwrap().width;
    assert_eq!(as_text(&indexes, width as usize), glass_after("select"));
}

#[test]
fn a_gif_has_each_picture_once_for_as_long_as_it_stays() {
    let file = saved("--gif", &["--keys", "select down wait:1000"]);
    let (mut shown, mut frames) = (vec![0; 512 * 256], vec![]);
    for frame in gif::Decoder::new(file).unwrap().into_iter().map(Result::unwrap) {
        let (left, width) = (usize::from(frame.left), usize::from(frame.width));
        for (row, new) in
            shown.chunks_mut(512).skip(frame.top.into()).zip(frame.buffer.chunks(width))
        {
            row[left..][..width].copy_from_slice(new);
        }
        frames.push((as_text(&shown, 512), frame.delay));
    }
    let expected = [("", 35), ("select", 35), ("select down", 135)];
    assert_eq!(frames, expected.map(|(keys, delay)| (glass_after(keys), delay)));
}

#[test]
fn a_trace_starts_at_power_on_and_marks_each_flush() {
    let trace = io::read_to_string(saved("--trace", &["--keys", "select f1 down"])).unwrap();
    let flushes: Vec<_> = trace.split_terminator("F\n").collect();
    let data = |flush: &str| -> usize {
        flush.lines().filter(|line| line.starts_with("D ")).map(|line| line.len() / 3).sum()
    };
    assert_eq!(flushes.len(), 4);
    assert!(flushes[0].starts_with("C ") && data(flushes[0]) >= 1_024);
    assert_eq!(flushes[2], "", "F1 changes nothing");
    assert!((1..=3 * 128).contains(&data(flushes[3])), "two rows are on three pages");

    let i2c = io::read_to_string(saved("--trace", &["--panel", "sh1106-i2c"])).unwrap();
    assert!(
        i2c.starts_with("I ") && i2c.lines().all(|line| line == "F" || line.starts_with("I 3c "))
    );
}

#[test]
fn a_program_keeps_its_own_panel_unless_another_is_named() {
    let file = tempfile::NamedTempFile::new().unwrap();
    let trace = |more: &[&str]| {
        let arguments = [&["--trace", file.path().to_str().unwrap()], more].concat();
        assert_eq!(run(env!("CARGO_BIN_EXE_wired"), &arguments).0, 0);
        fs::read_to_string(file.path()).unwrap()
    };
    let own = trace(&[]);
    assert!(own.starts_with("I 3c") && own.starts_with(&trace(&["--panel", "ssd1306-i2c"])));
    assert!(trace(&["--panel", "dogm128"]).starts_with("C "));
}

#[test]
fn the_same_script_gives_the_same_bytes() {
    let script = ["--keys", "up wait:900 right wait:2000 select down select up select"];
    for flag in ["--png", "--gif", "--trace"] {
        let [first, second] = [(); 2].map(|()| {
            let mut bytes = Vec::new();
            io::copy(&mut saved(flag, &script), &mut bytes).unwrap();
            bytes
        });
        assert!(first.len() > 100 && first == second, "{flag}");
    }
}

#[test]
fn a_wrong_word_is_named_beside_the_right_ones() {
    let cases: [(&[&str], &[&str]); 7] = [
        (&["--keys", "down enter"], &["`enter`", "up, down, left, right, select, back", "wait:MS"]),
        (&["--keys", "wait:1s"], &["`wait:1s`", "wait:500"]),
        (&["--jpg", "x"], &["--jpg", "--keys", "--text", "--png", "--gif", "--trace", "--panel"]),
        (&["down"], &["down", "--keys"]),
        (&["--panel", "hd44780"], &["`hd44780`", "12864c042", "ssd1306-i2c"]),
        (&["--png"], &["missing", "--png"]),
        (&["--window", "--text"], &["--window"]),
    ];
    for (arguments, words) in cases {
        let (code, output, errors) = run(INSTRUMENT, arguments);
        assert_eq!((code, output.as_str()), (2, ""), "{arguments:?}");
        assert!(words.iter().all(|word| errors.contains(word)), "{errors}");
    }
}

#[test]
fn a_sheet_has_a_picture_for_the_start_and_for_each_word() {
    let size = |keys| {
        let file = io::BufReader::new(saved("--sheet", &["--keys", keys]));
        png::Decoder::new(file).read_info().unwrap().info().size()
    };
    // A framed 128x64 glass under its label takes 138x86 dots of 2x2 pixels, inside a margin of 6.
    assert_eq!(size("select"), (2 * (6 + 2 * 138), 2 * (6 + 86)));
    assert_eq!(size("select down wait:10 hold:down:900"), (2 * (6 + 4 * 138), 2 * (6 + 2 * 86)));
}

#[test]
fn a_sheet_shows_menus_at_rest() {
    let sheet = tempfile::NamedTempFile::new().unwrap();
    let glass = |keys, flags: &[&str]| {
        run(env!("CARGO_BIN_EXE_printer"), &[&["--keys", keys, "--text"], flags].concat()).1
    };
    let at_rest = glass("select next select wait:200", &[]);
    assert_ne!(glass("select next select", &[]), at_rest);
    assert_eq!(glass("select next select", &["--sheet", sheet.path().to_str().unwrap()]), at_rest);
}

#[test]
fn a_hold_is_the_same_with_and_without_an_animation() {
    let folder = tempfile::tempdir().unwrap();
    let (gif, keys) = (folder.path().join("a.gif"), "select hold:down:600 up");
    let filmed = printed(&["--keys", keys, "--text", "--gif", gif.to_str().unwrap()]);
    assert_eq!(filmed, glass_after(keys));
    assert_eq!(filmed, glass_after("select down wait:500 down wait:80 down wait:20 up"));
}

#[test]
fn help_lists_flags_keys_and_panels() {
    let help = printed(&["--help"]);
    assert!(["--trace FILE", "previous", "dogm132"].iter().all(|word| help.contains(word)));
}

#[test]
fn what_cannot_be_saved_exits_with_1() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("absent/a.png");
    let (code, _, errors) = run(INSTRUMENT, &["--png", path.to_str().unwrap()]);
    assert!(code == 1 && errors.contains("cannot write") && errors.contains("a.png"), "{errors}");

    let (code, _, errors) = run(FRAGILE, &["--trace", folder.path().join("a").to_str().unwrap()]);
    assert!(code == 1 && errors.contains("--panel"), "{errors}");
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 0);
}

#[test]
fn with_no_terminal_it_plays_the_tour() {
    let (code, output, errors) = run(INSTRUMENT, &[]);
    assert_eq!((code, size_of(&output)), (0, (128, 64)));
    assert_ne!(output, glass_after(""));
    assert!(errors.contains("No terminal"), "{errors}");
}

#[test]
fn a_closed_pipe_is_no_failure() {
    let (reader, writer) = io::pipe().unwrap();
    drop(reader);
    let mut command = Command::new(INSTRUMENT);
    command.stdin(Stdio::null()).stdout(writer.try_clone().unwrap()).stderr(writer);
    assert_eq!(command.status().unwrap().code(), Some(0));
}
