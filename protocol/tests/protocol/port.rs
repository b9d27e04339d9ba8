//! Noise, long lines, and readers that are slow or absent.

use std::future::pending;

use embassy_futures::select::select;
use embassy_futures::{block_on, yield_now};
use proptest::prelude::*;

use super::*;

#[test]
fn a_line_has_100_bytes_and_a_longer_one_gets_one_error() {
    let mut bench = Bench::new();
    assert_eq!(bench.ask(&format!("set name {}", "a".repeat(91))), "ok");
    for length in [92, 10_000] {
        assert_eq!(bench.ask(&format!("set name {}", "b".repeat(length))), "error: line too long");
    }
    assert_eq!(bench.oven.name, "a".repeat(91).as_str());
}

#[test]
fn noise_or_an_overrun_spoils_its_line_and_no_other() {
    for noise in [Some(0), Some(0x1b), Some(0xff), None] {
        let mut bench = Bench::new();
        bench.send(b"set target 2");
        bench.port.input.push_back(noise);
        assert_eq!(bench.ask("5\nget target"), "error: noise\n0.0\nok");
    }
}

#[test]
fn an_absent_reader_holds_nothing_up_and_a_slow_one_misses_nothing() {
    let (mut bench, expected) = (Bench::new(), Bench::new().ask("list"));
    bench.send(b"list\nget beep\n");
    (0..50).for_each(|_| bench.pass(0));
    bench.press(&[Key::Down]);
    (0..500).for_each(|_| bench.pass(1));
    assert_eq!(bench.settle(), format!("{expected}\noff\nok\n"));
}

impl embedded_io_async::Read for Port {
    async fn read(&mut self, bytes: &mut [u8]) -> Result<usize, ErrorKind> {
        if self.input.is_empty() {
            pending::<()>().await;
        }
        Read::read(self, bytes)
    }
}

impl embedded_io_async::Write for Port {
    async fn write(&mut self, bytes: &[u8]) -> Result<usize, ErrorKind> {
        if self.room == 0 {
            pending::<()>().await;
        }
        Write::write(self, bytes)
    }

    async fn flush(&mut self) -> Result<(), ErrorKind> {
        Ok(())
    }
}

#[test]
fn an_async_transfer_that_is_dropped_again_and_again_loses_nothing() {
    let commands = "set beep on\nkeys down\nlist\nscreen\n";
    let mut bench = Bench::new();
    let mut input = commands.bytes();
    for _ in 0..2_000 {
        bench.port.input.extend(input.next().map(Some));
        bench.port.room = 7;
        block_on(select(bench.remote.transfer_async(&mut bench.port), yield_now()));
        bench.remote.update(&mut bench.ui, &mut bench.oven, 0);
    }
    let output = std::string::String::from_utf8(bench.port.output).unwrap().replace('\r', "");
    assert_eq!(output.trim_end(), Bench::new().ask(commands));
}

fn lines() -> impl Strategy<Value = Vec<Vec<u8>>> {
    const WORDS: [&str; 22] = [
        "set ",
        "get ",
        "describe ",
        "keys ",
        "list",
        "pin ",
        "target ",
        "name ",
        "offset ",
        "password ",
        "probe ",
        "start ",
        "select ",
        "down ",
        "up ",
        "\"",
        "\\",
        "-",
        ".",
        ":",
        "1",
        "99",
    ];
    let piece = prop_oneof![
        6 => prop::sample::select(&WORDS[..]).prop_map(|word| word.as_bytes().to_vec()),
        1 => prop::collection::vec(any::<u8>(), 1..40),
    ];
    let line = prop::collection::vec(piece, 0..6).prop_map(|pieces| pieces.concat());
    prop::collection::vec(line, 1..30)
}

#[test]
fn any_bytes_get_one_verdict_a_line_and_change_only_what_they_may() {
    let test = |(lines, is_writable): (Vec<Vec<u8>>, bool)| {
        let mut bench = Bench::new();
        bench.remote.allow_writing(is_writable);
        for line in lines.iter().flat_map(|line| line.split(|byte| b"\r\n".contains(byte))) {
            let before = bench.oven.clone();
            bench.send(&[line, b"\r\n"].concat());
            let reply = bench.settle();
            let is_verdict = |line: &&str| *line == "ok" || line.starts_with("error: ");
            let may_be_blank =
                line.contains(&8) || line.contains(&0x7f) || line.trim_ascii().is_empty();
            prop_assert!(reply.lines().last().map_or(may_be_blank, |last| is_verdict(&last)));
            prop_assert!(reply.lines().filter(is_verdict).count() <= 1);
            prop_assert!(!reply.contains("hunter"));
            let may_change = is_writable && (reply == "ok\n" || line.starts_with(b"keys"));
            prop_assert!(may_change || bench.oven == before);
            prop_assert!(bench.oven.offset == 0 && (-50..=300).contains(&bench.oven.target));
        }
        Ok(())
    };
    check((lines(), any::<bool>()), test);
}
