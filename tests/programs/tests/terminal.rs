//! The terminal front end, on a pseudo-terminal.
#![cfg(unix)]

mod pty;

use std::process::Command;

use monopage::prelude::*;
use pty::Terminal;
use rustix::process::Signal;

const INSTRUMENT: &str = env!("CARGO_BIN_EXE_instrument");
const FRAGILE: &str = env!("CARGO_BIN_EXE_fragile");

/// The picture inside the frame, read back from half blocks or Braille dots, as `--text` prints it.
fn glass(screen: &vt100::Screen) -> String {
    let contents = screen.contents();
    let lines = contents.lines().filter_map(|line| line.strip_prefix('│')?.strip_suffix('│'));
    let is_braille = contents.contains(|cell| ('⠁'..='⣿').contains(&cell));
    let dots: &[&[u32]] =
        if is_braille { &[&[0, 3], &[1, 4], &[2, 5], &[6, 7]] } else { &[&[0], &[1]] };
    let bits =
        |cell| " ▀▄█".chars().position(|block| block == cell).map_or(cell as u32, |at| at as u32);
    let mut text = String::new();
    for (line, row) in lines.flat_map(|line| dots.iter().map(move |row| (line, row))) {
        for cell in line.chars() {
            text.extend(row.iter().map(|dot| if bits(cell) >> dot & 1 == 1 { '#' } else { '.' }));
        }
        text.push('\n');
    }
    text
}

fn glass_after(keys: &str, panel: &str) -> String {
    let output = Command::new(INSTRUMENT).args(["--keys", keys, "--panel", panel]).output();
    String::from_utf8(output.unwrap().stdout).unwrap()
}

#[test]
fn the_glass_and_the_keys_fit_80x24_and_follow_a_resize() {
    let mut terminal = Terminal::start(&[INSTRUMENT], 80, 24);
    terminal.expect_text("full frame: 1,048").expect_text("q quit").type_in("\r");
    let menu = glass_after("select", "12864c042");
    terminal.expect(|screen| glass(screen) == menu && screen.contents().contains('⣿'));
    terminal
        .resize(140, 40)
        .expect(|screen| glass(screen) == menu && screen.contents().contains('█'));
    terminal
        .resize(66, 18)
        .expect(|screen| glass(screen) == menu && screen.contents().contains('⣿'));
    terminal.resize(40, 10).expect_text("to 66x21");
    terminal
        .resize(1, 1)
        .resize(80, 24)
        .expect(|screen| glass(screen) == menu)
        .expect_text("q quit");
}

#[test]
fn another_panel_has_its_own_size_and_full_frame() {
    let menu = glass_after("select", "dogm132");
    Terminal::start(&[INSTRUMENT, "--panel", "dogm132"], 80, 24)
        .expect_text("full frame: 540")
        .type_in("\r")
        .expect(|screen| glass(screen) == menu);
}

#[test]
fn each_key_reaches_the_ui() {
    let mut terminal = Terminal::start(&[FRAGILE], 80, 24);
    terminal.expect_text("q quit");
    for (typed, key) in [
        ("\x1b[A", "Up"),
        ("\x1b[B", "Down"),
        ("\x1b[D", "Left"),
        ("\x1b[C", "Right"),
        ("\r", "Select"),
        ("\x1b", "Back"),
        (" ", "Select"),
        ("\x7f", "Back"),
        ("\n", "Select"),
        ("\x08", "Back"),
        ("+", "Next"),
        ("-", "Previous"),
        ("3", "Function(3)"),
        ("\x1bOQ", "Function(2)"),
        ("\t3", "Digit(3)"),
        ("c.-", "Minus"),
        ("h7", "Digit(7)"),
    ] {
        let ui = Ui::with_frame(Label::new(key), monopage::shadow!(72, 10));
        let picture = Simulator::new(ui, ()).picture().to_string();
        terminal.type_in(typed).expect(|screen| glass(screen) == picture);
    }
}

#[test]
fn d_outlines_the_dirty_rectangles() {
    let (before, after) =
        (glass_after("select", "12864c042"), glass_after("select down", "12864c042"));
    let mut terminal = Terminal::start(&[INSTRUMENT], 80, 24);
    terminal.expect_text("q quit").type_in("\r").expect(|screen| glass(screen) == before);
    terminal.type_in("\x1b[B").expect(|screen| glass(screen) == after);
    // The two menu rows are on pages 2 to 4, which are lines 5 to 10 with the frame.
    let is_tinted = |screen: &vt100::Screen, line| {
        let ground = |line, column| screen.cell(line, column).unwrap().bgcolor();
        ground(line, 1) != ground(16, 1)
    };
    terminal.type_in("d").expect_text("dirty rectangles: 1");
    terminal.expect(|screen| (1..17).filter(|&line| is_tinted(screen, line)).eq(5..11));
    terminal.type_in("d").expect(|screen| {
        glass(screen) == after && !screen.contents().contains("dirty rectangles: 1")
    });
}

#[test]
fn quitting_restores_the_terminal() {
    for typed in ["q", "\x03", "\x04"] {
        let mut terminal = Terminal::start(&[FRAGILE], 80, 24);
        terminal.expect_text("q quit").type_in(typed);
        assert!(terminal.expect_restored().success(), "{typed:?}");
    }
}

#[test]
fn a_signal_restores_the_terminal_and_ends_the_program() {
    for signal in [Signal::TERM, Signal::INT] {
        let mut terminal = Terminal::start(&[FRAGILE], 80, 24);
        terminal.expect_text("q quit").signal(signal);
        assert!(terminal.expect_restored().signal().is_some());
    }
}

#[test]
fn a_panic_restores_the_terminal_and_stays_readable() {
    let mut terminal = Terminal::start(&[FRAGILE], 80, 24);
    terminal.expect_text("q quit").type_in("9");
    assert_eq!(terminal.expect_restored().exit_code(), 101);
    terminal.expect_text("\nthe fuse blew\n");
}

#[test]
fn half_a_terminal_or_a_dumb_one_gets_the_tour() {
    for line in ["\"$0\" </dev/null", "\"$0\" | cat", "TERM=dumb \"$0\""] {
        let mut terminal = Terminal::start(&["sh", "-c", line, FRAGILE], 100, 24);
        terminal.expect_text("No terminal").expect_text("#...#");
        assert!(terminal.expect_restored().success(), "{line}");
    }
}
