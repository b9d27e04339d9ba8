//! A remote on a port in memory.

mod commands;
mod drivers;
mod guards;
mod picture;
mod port;
mod records;
mod restore;

use std::collections::VecDeque;

use embedded_io::{ErrorKind, ErrorType, Read, ReadReady, Write, WriteReady};
use heapless::String;
use monopage_backends::Memory;
use monopage_core::{Event, Frame, Key, Shadow, Ui, field};
use monopage_protocol::{Mirror, Remote};
use monopage_widgets::Menu;
use monopage_widgets::menu::{Choice, Items, Number, Submenu, TextEntry, Time, Toggle};
use proptest::prelude::{Strategy, TestCaseError};
use proptest::test_runner::{Config, RngAlgorithm, TestRng, TestRunner};

#[derive(Clone, Debug, Default, PartialEq)]
struct Oven {
    target: i16,
    beep: bool,
    pitch: u8,
    probe: u8,
    start: (u8, u8, u8),
    name: String<120>,
    draft: String<120>,
    password: String<16>,
    offset: i8,
    serial: u32,
    curve: [u32; 32],
}

static MAIN: Items<Oven> = &[
    &Number::new("Target", field!(Oven.target), -50..=300)
        .decimals(1)
        .step(5)
        .unit("°C")
        .saved("target"),
    &Submenu::new("Service", SERVICE).pin(4, |_| 1234),
    &TextEntry::new("Password", field!(Oven.password)).masked().saved("password"),
    &Toggle::new("Beep", field!(Oven.beep)).names("Loud", "Mute").saved("beep"),
    &Number::new("Pitch", field!(Oven.pitch), 0..=9).saved("pitch").visible_if(|s| s.beep),
    &Choice::new("Probe", field!(Oven.probe), &[(0, "Pt100"), (1, "Type K"), (2, "ok")])
        .saved("probe"),
    &Time::new("Start", field!(Oven.start)).without_seconds().saved("start"),
    &TextEntry::long("Name", field!(Oven.name), field!(Oven.draft))
        .alphabet("abcü \"\\\n")
        .saved("name"),
];

static SERVICE: Items<Oven> = &[
    &Number::new("Offset", field!(Oven.offset), -9..=9).live().saved("offset"),
    &Submenu::new("Factory", FACTORY).pin(4, |_| 42),
];

static FACTORY: Items<Oven> =
    &[&Number::new("Serial", field!(Oven.serial), 0..=9_999).saved("serial")];

/// Runs a seeded property test.
fn check<C: Strategy>(cases: C, test: impl Fn(C::Value) -> Result<(), TestCaseError>) {
    let config = Config { cases: 200, failure_persistence: None, ..Config::default() };
    let random = TestRng::deterministic_rng(RngAlgorithm::ChaCha);
    TestRunner::new_with_rng(config, random).run(&cases, test).unwrap();
}

/// It fails the test if it is asked for something that would block.
#[derive(Default)]
struct Port {
    /// `None` is an overrun.
    input: VecDeque<Option<u8>>,
    output: Vec<u8>,
    room: usize,
}

impl ErrorType for Port {
    type Error = ErrorKind;
}

impl ReadReady for Port {
    fn read_ready(&mut self) -> Result<bool, ErrorKind> {
        Ok(!self.input.is_empty())
    }
}

impl Read for Port {
    fn read(&mut self, bytes: &mut [u8]) -> Result<usize, ErrorKind> {
        bytes[0] = self.input.pop_front().expect("the read would block").ok_or(ErrorKind::Other)?;
        Ok(1)
    }
}

impl WriteReady for Port {
    fn write_ready(&mut self) -> Result<bool, ErrorKind> {
        Ok(self.room > 0)
    }
}

impl Write for Port {
    fn write(&mut self, bytes: &[u8]) -> Result<usize, ErrorKind> {
        let count = bytes.len().min(self.room);
        assert!(count > 0, "the write would block");
        self.output.extend(&bytes[..count]);
        self.room -= count;
        Ok(count)
    }

    fn flush(&mut self) -> Result<(), ErrorKind> {
        panic!("the flush would block")
    }
}

struct Bench<F = Shadow> {
    remote: Remote<Oven, Mirror>,
    ui: Ui<Oven, Menu<Oven>, F>,
    oven: Oven,
    port: Port,
    glass: Memory<4_096>,
    now: u32,
    events: Vec<Event>,
}

impl Bench {
    fn new() -> Self {
        Self::with_frame(Shadow::new(128, 64))
    }
}

impl<F: Frame> Bench<F> {
    fn with_frame(frame: F) -> Self {
        let (mut remote, ui) =
            (Remote::new(MAIN).with_mirror(), Ui::with_frame(Menu::new(MAIN), frame));
        remote.allow_writing(true);
        let glass = Memory::with_size(ui.size().width, ui.size().height);
        let oven = Oven { password: "hunter2".try_into().unwrap(), ..Oven::default() };
        Self { remote, ui, oven, port: Port::default(), glass, now: 0, events: vec![] }
    }

    /// One pass of a firmware's main loop, in which the port takes `room` bytes.
    fn pass(&mut self, room: usize) {
        self.port.room = room;
        self.events.extend(self.remote.poll(
            &mut self.port,
            &mut self.ui,
            &mut self.oven,
            self.now,
        ));
        self.events.extend(self.ui.update(&self.oven, self.now));
        self.ui.flush(&mut self.remote.watch(&mut self.glass)).unwrap();
    }

    fn send(&mut self, bytes: &[u8]) {
        self.port.input.extend(bytes.iter().copied().map(Some));
    }

    /// Runs until the remote lets the firmware sleep, and returns what it has sent.
    fn settle(&mut self) -> std::string::String {
        self.pass(32);
        while let Some(milliseconds) = self.remote.wake_in(self.now) {
            self.now += if milliseconds > 1 { milliseconds } else { 0 };
            self.pass(32);
        }
        assert!(self.port.input.is_empty(), "it would sleep on unread input");
        let output = std::mem::take(&mut self.port.output);
        std::string::String::from_utf8(output).unwrap().replace("\r\n", "\n")
    }

    fn ask(&mut self, command: &str) -> std::string::String {
        self.send(format!("{command}\n").as_bytes());
        self.settle().trim_end().into()
    }

    /// Presses keys on the instrument itself.
    fn press(&mut self, keys: &[Key]) {
        for &key in keys {
            self.ui.input(key, &mut self.oven);
        }
    }
}
