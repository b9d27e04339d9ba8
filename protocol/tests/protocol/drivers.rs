//! Ports that behave as real drivers do: errors out of their place, flushes, and empty packets.

use std::future::pending;
use std::pin::pin;
use std::task::{Context, Waker};

use monopage_protocol::port::{Flushed, Io06, Polled};
use proptest::prelude::*;

use super::*;

/// When a driver tells of a byte that it has dropped.
#[derive(Clone, Copy, Debug, Default)]
enum Reports {
    #[default]
    InPlace,
    /// Once its buffer is empty, as embassy-rp's `BufferedUart` does.
    Late,
    /// With the next read, as embassy-stm32's `RingBufferedUartRx` does.
    Early,
}

#[derive(Default)]
struct Driver {
    reports: Reports,
    /// What its reads will give. `Ok(None)` is an empty packet.
    input: VecDeque<Result<Option<u8>, ErrorKind>>,
    has_error: bool,
    /// It sends only on `flush`, or when an async write finds it full.
    unsent: Vec<u8>,
    output: Vec<u8>,
    failing_flushes: u8,
}

const ROOM: usize = 24;
const DROPPED: u8 = b'?';
const EMPTY_PACKET: u8 = b'~';

impl Driver {
    fn arrive(&mut self, bytes: &[u8]) {
        for &byte in bytes {
            match (byte, self.reports) {
                (DROPPED, Reports::InPlace) => self.input.push_back(Err(ErrorKind::Other)),
                (DROPPED, _) => self.has_error = true,
                _ => self.input.push_back(Ok((byte != EMPTY_PACKET).then_some(byte))),
            }
        }
    }

    fn is_ready(&self) -> bool {
        self.has_error || !self.input.is_empty()
    }

    fn read(&mut self, bytes: &mut [u8]) -> Result<usize, ErrorKind> {
        if self.has_error && (self.input.is_empty() || matches!(self.reports, Reports::Early)) {
            self.has_error = false;
            return Err(ErrorKind::Other);
        }
        let byte = self.input.pop_front().expect("the read would block")?;
        Ok(byte.map(|byte| bytes[0] = byte).into_iter().len())
    }

    fn write(&mut self, bytes: &[u8]) -> usize {
        let count = bytes.len().min(ROOM - self.unsent.len());
        self.unsent.extend(&bytes[..count]);
        count
    }

    fn flush(&mut self) -> Result<(), ErrorKind> {
        if self.failing_flushes > 0 {
            self.failing_flushes -= 1;
            return Err(ErrorKind::Other);
        }
        self.output.append(&mut self.unsent);
        Ok(())
    }
}

impl ErrorType for Driver {
    type Error = ErrorKind;
}

impl embedded_io_async::Read for Driver {
    async fn read(&mut self, bytes: &mut [u8]) -> Result<usize, ErrorKind> {
        if !self.is_ready() {
            pending::<()>().await;
        }
        self.read(bytes)
    }
}

/// Like embassy-stm32's, it takes a write whole or not at all.
impl embedded_io_async::Write for Driver {
    async fn write(&mut self, bytes: &[u8]) -> Result<usize, ErrorKind> {
        if bytes.len() > ROOM {
            return Err(ErrorKind::OutOfMemory);
        }
        if self.unsent.len() + bytes.len() > ROOM {
            self.flush()?;
        }
        Ok(self.write(bytes))
    }

    async fn flush(&mut self) -> Result<(), ErrorKind> {
        self.flush()
    }
}

type OldResult<T> = Result<T, embedded_io_06::ErrorKind>;

impl embedded_io_06::ErrorType for Driver {
    type Error = embedded_io_06::ErrorKind;
}

impl embedded_io_06::ReadReady for Driver {
    fn read_ready(&mut self) -> OldResult<bool> {
        Ok(self.is_ready())
    }
}

impl embedded_io_06::Read for Driver {
    fn read(&mut self, bytes: &mut [u8]) -> OldResult<usize> {
        self.read(bytes).or(Err(embedded_io_06::ErrorKind::Other))
    }
}

impl embedded_io_06::WriteReady for Driver {
    fn write_ready(&mut self) -> OldResult<bool> {
        Ok(self.unsent.len() < ROOM)
    }
}

impl embedded_io_06::Write for Driver {
    fn write(&mut self, bytes: &[u8]) -> OldResult<usize> {
        Ok(self.write(bytes))
    }

    fn flush(&mut self) -> OldResult<()> {
        self.flush().or(Err(embedded_io_06::ErrorKind::Other))
    }
}

#[derive(Clone, Copy, Debug)]
enum Loop {
    Blocking,
    Polled,
    Async,
}

const LOOPS: [Loop; 3] = [Loop::Blocking, Loop::Polled, Loop::Async];
const REPORTS: [Reports; 3] = [Reports::InPlace, Reports::Late, Reports::Early];

struct Firmware {
    main_loop: Loop,
    driver: Driver,
    bench: Bench,
    /// Each value that the target has been set to.
    targets: Vec<i16>,
}

impl Firmware {
    fn new(main_loop: Loop, reports: Reports) -> Self {
        let driver = Driver { reports, ..Driver::default() };
        Self { main_loop, driver, bench: Bench::new(), targets: vec![] }
    }

    /// Returns whether the firmware would sleep after it.
    fn pass(&mut self) -> bool {
        let (Bench { remote, ui, oven, .. }, port) = (&mut self.bench, &mut self.driver);
        let mut has_returned = false;
        let event = match self.main_loop {
            Loop::Blocking => remote.poll(&mut Flushed(Io06(port)), ui, oven, 0),
            Loop::Polled => remote.poll(&mut Polled(port), ui, oven, 0),
            Loop::Async => {
                let context = &mut Context::from_waker(Waker::noop());
                has_returned = pin!(remote.transfer_async(port)).poll(context).is_ready();
                remote.update(ui, oven, 0)
            }
        };
        self.targets.extend(event.map(|_| oven.target));
        !has_returned && remote.wake_in(0).is_none()
    }

    fn answer(&mut self, burst: &str) -> std::string::String {
        self.driver.arrive(burst.as_bytes());
        assert!((0..10_000).any(|_| self.pass()), "it never sleeps");
        let output = std::mem::take(&mut self.driver.output);
        std::string::String::from_utf8(output).unwrap().replace('\r', "")
    }
}

fn each_firmware() -> impl Iterator<Item = Firmware> {
    LOOPS.into_iter().flat_map(|main_loop| REPORTS.map(|reports| Firmware::new(main_loop, reports)))
}

#[test]
fn a_dropped_point_spoils_its_own_line_and_not_the_next() {
    for mut firmware in each_firmware() {
        for end in ["\n", "\r", "\r\n"] {
            assert_eq!(firmware.answer(&format!("set target 1?8{end}")), "error: noise\n");
            assert_eq!(firmware.answer(&format!("set target 0{end}")), "ok\n");
        }
        assert_eq!(firmware.targets, []);
    }
}

#[test]
fn no_line_of_a_burst_acts_if_the_error_may_be_its_own() {
    for burst in [
        "set target 1?8\nset beep on\nget target\n",
        "get beep\nget beep\nset target 1?8\n",
        "get beep\nkeys select up wait:?0 select\n",
        "get beep\npin 12?34\nset offset 1\n",
        "get beep\npart 1?8\nrestore target 2\n",
    ] {
        for mut firmware in each_firmware() {
            let before = firmware.bench.oven.clone();
            firmware.answer(burst);
            assert_eq!(firmware.bench.oven, before, "{burst}");
            assert_eq!(firmware.answer("get offset\n"), "error: needs a PIN\n");
        }
    }
}

#[test]
fn a_port_that_reports_late_is_not_believed_beyond_what_can_be_read_ahead() {
    let burst = format!("set target 1?8\n{}", "get beep\n".repeat(50));
    for main_loop in [Loop::Polled, Loop::Async] {
        let mut firmware = Firmware::new(main_loop, Reports::Late);
        assert!(firmware.answer(&burst).starts_with("error: too much at once\n"));
        assert_eq!(firmware.targets, []);
    }
}

#[test]
fn each_line_of_a_long_burst_is_read_as_far_ahead_as_the_first() {
    for clean_lines in 20..60 {
        let burst =
            format!("{}set target 1?8\n{}", "get beep\n".repeat(clean_lines), "lock\n".repeat(40));
        for mut firmware in each_firmware() {
            firmware.answer(&burst);
            assert_eq!(firmware.targets, [], "{:?} after {clean_lines}", firmware.main_loop);
        }
    }
}

#[test]
fn only_a_line_with_256_bytes_behind_it_is_too_much_at_once() {
    for main_loop in [Loop::Polled, Loop::Async] {
        let reply = Firmware::new(main_loop, Reports::Late).answer(&"set target 10.5\n".repeat(18));
        assert_eq!(reply, "error: too much at once\n".repeat(2) + &"ok\n".repeat(16));
    }
}

#[test]
fn the_longest_value_is_restored_on_any_port_and_a_longer_one_leaves_nothing_behind() {
    for end in ["\n", "\r\n"] {
        for mut firmware in each_firmware() {
            let mut ask = |command: &str| firmware.answer(&format!("{command}{end}"));
            let part = format!("part {}", "0".repeat(85));
            (0..3).for_each(|_| assert_eq!(ask(&part), "ok\n"));
            assert_eq!(ask("restore pitch 255"), "ok\n");

            (0..3).for_each(|_| assert_eq!(ask(&part), "ok\n"));
            assert_eq!(ask("part 00"), "error: line too long\n");
            assert_eq!(ask("set target 1?8"), "error: noise\n");
            assert_eq!(ask("set target 2"), "ok\n");
        }
    }
}

#[test]
fn a_clean_burst_runs_whole() {
    for main_loop in LOOPS {
        for lines in [15, 300] {
            let mut firmware = Firmware::new(main_loop, Reports::InPlace);
            if lines > 15 && !matches!(main_loop, Loop::Blocking) {
                firmware.bench.remote.trust_port();
            }
            let set = |tenths| format!("set target {}.{}\r\n", tenths / 10, tenths % 10);
            let burst: std::string::String = (1..=lines).map(set).collect();
            assert_eq!(firmware.answer(&burst), "ok\n".repeat(lines as usize));
            assert!(firmware.targets.into_iter().eq(1..=lines));
        }
    }
}

#[test]
fn a_reply_of_any_length_is_flushed_even_if_that_fails_at_first() {
    for main_loop in LOOPS {
        let mut firmware = Firmware::new(main_loop, Reports::InPlace);
        for command in ["get beep", "list", "screen"] {
            firmware.driver.failing_flushes = 3;
            let reply = firmware.answer(&format!("{command}\n"));
            assert_eq!(reply.trim_end(), Bench::new().ask(command));
        }
    }
}

#[test]
fn an_empty_packet_neither_stalls_the_line_nor_hides_an_error() {
    for mut firmware in each_firmware() {
        assert_eq!(firmware.answer("~get ~~~beep~\n~"), "off\nok\n");
        assert_eq!(firmware.answer("set target 1?8\n~~"), "error: noise\n");
    }
}

#[test]
fn a_port_at_its_end_or_with_endless_errors_still_gets_its_verdict() {
    let mut firmware = Firmware::new(Loop::Async, Reports::InPlace);
    assert_eq!(firmware.answer(&format!("get beep\n{}", "~".repeat(9_999))), "off\nok\n");
    firmware.driver.input.clear();
    firmware.driver.arrive(format!("get beep\n{}", "?".repeat(9_999)).as_bytes());
    (0..9).for_each(|_| _ = firmware.pass());
    assert_eq!(firmware.driver.output, b"error: noise\r\n");
}

#[test]
fn whenever_bytes_arrive_and_are_dropped_only_values_that_were_sent_are_set() {
    // A line loses the byte at the first number, and is split at the second by so many passes.
    let line = (10..30_i16, 0..60_usize, 0..16_usize, prop_oneof![3 => Just(0), 1 => 0..4]);
    let lines = prop::collection::vec(line, 1..40);
    let cases = (lines, prop::sample::select(&LOOPS[..]), prop::sample::select(&REPORTS[..]));
    check(cases, |(mut lines, main_loop, reports)| {
        if matches!((main_loop, reports), (Loop::Blocking, Reports::Late)) {
            lines.truncate(15);
        }
        let mut firmware = Firmware::new(main_loop, reports);
        for &(units, dropped, split, passes) in &lines {
            let mut line = format!("set target {units}.5\n").into_bytes();
            line.get_mut(dropped).into_iter().for_each(|byte| *byte = DROPPED);
            firmware.driver.arrive(&line[..split]);
            (0..passes).for_each(|_| _ = firmware.pass());
            firmware.driver.arrive(&line[split..]);
        }
        firmware.answer("\n");
        let whole = lines.iter().filter(|line| line.1 >= 16);
        let mut sent = whole.map(|line| line.0 * 10 + 5);
        prop_assert!(firmware.targets.iter().all(|&target| sent.any(|value| value == target)));
        prop_assert_eq!(firmware.answer("set target 1\n"), "ok\n");
        Ok(())
    });
}
