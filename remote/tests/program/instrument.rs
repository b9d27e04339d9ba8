//! Firmware in a thread, with its UART on a pseudo-terminal.

use std::io::{self, Read, Write};
use std::sync::{Arc, Mutex};
use std::thread;
use std::time::{Duration, Instant};

use embedded_io::{ErrorKind, ErrorType, ReadReady, WriteReady};
use monopage_backends::Memory;
use monopage_core::heapless::String as Text;
use monopage_core::{Field, Size, Ui, field};
use monopage_protocol::{MirrorOrNot, Remote};
use monopage_simulator::Picture;
use monopage_widgets::menu::{Items, Number, Records, Submenu, TextEntry, Toggle};
use monopage_widgets::settings::Array;
use monopage_widgets::{Menu, list};
use serialport::{SerialPort, TTYPort};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Oven {
    pub target: i16,
    pub alarm: bool,
    pub high: u8,
    pub offset: i8,
    pub name: Text<24>,
    pub password: Text<8>,
    pub notes: Text<250>,
    pub draft: Text<250>,
    pub curve: [i16; 32],
    pub gain: u8,
    pub pins: [u16; 3],
    pub steps: monopage_core::heapless::Vec<Step, 4>,
}

static MAIN: Items<Oven> = &[
    &Number::new("Target", field!(Oven.target), -50..=300).decimals(1).saved("target"),
    &Toggle::new("Alarm", field!(Oven.alarm)).saved("alarm"),
    &Number::new(
        "Above",
        Field::new(|s: &Oven| s.high, |s, high: u8| s.high = high.min(95)),
        0..=99,
    )
    .saved("high")
    .visible_if(|s| s.alarm),
    &TextEntry::new("Name", field!(Oven.name)).alphabet("Kcehü \"#12").saved("name"),
    &TextEntry::new("Password", field!(Oven.password)).masked().saved("password"),
    &Submenu::new("Service", SERVICE).pin(4, |_| 1234),
];

static SERVICE: Items<Oven> =
    &[&Number::new("Offset", field!(Oven.offset), -9..=9).saved("offset")];

/// Values that are hidden or long, and three levels that each hold their own PIN.
pub static VAULT: Items<Oven> = &[
    &Number::new("Above", field!(Oven.high), 0..=99).saved("high").visible_if(|s| s.alarm),
    &Array::new(field!(Oven.curve)).saved("curve"),
    &TextEntry::long("Notes", field!(Oven.notes), field!(Oven.draft))
        .alphabet("ü \"\n")
        .saved("notes"),
    &Submenu::new("Outer", OUTER).pin(4, |s| s.pins[0].into()),
    &Submenu::new("Beside", BESIDE).pin(4, |s| s.pins[2].into()),
];

static OUTER: Items<Oven> = &[
    &Number::new("Offset", field!(Oven.offset), -9..=9).saved("offset"),
    &Submenu::new("Inner", INNER).pin(4, |s| s.pins[1].into()),
    &Number::new("PIN", field!(Oven.pins[0]), 0..=9_999).saved("pin"),
];

static INNER: Items<Oven> = &[
    &Number::new("Gain", field!(Oven.gain), 0..=9).saved("gain"),
    &Number::new("PIN", field!(Oven.pins[1]), 0..=9_999).saved("inner.pin"),
];

static BESIDE: Items<Oven> = &[
    &Number::new("Target", field!(Oven.target), 0..=99).saved("target"),
    &Number::new("PIN", field!(Oven.pins[2]), 0..=9_999).saved("beside.pin"),
];

pub static STEPS: Items<Oven> = &[&Records::new("Steps", list!(Oven.steps), STEP).saved("step")];

type Step = (u8, Text<8>);

static STEP: Items<Step> = &[
    &Submenu::new("", &[&Number::new("Heat", field!(Step.0), 0..=99).saved("heat")]).pin(1, |_| 7),
    &TextEntry::new("Name", field!(Step.1)).saved("name"),
];

struct Inside {
    oven: Oven,
    glass: Memory,
    uart: Uart,
}

type Flush<M> = fn(&mut Ui<Oven, Menu<Oven>>, &mut Remote<Oven, M>, &mut Memory) -> bool;

/// It runs until it is dropped.
pub struct Instrument {
    pub port: String,
    inside: Arc<Mutex<Inside>>,
    /// Without this, the line would hang up whenever the program ends.
    _far_end: TTYPort,
}

impl Instrument {
    pub fn start(oven: &Oven, is_writable: bool) -> Self {
        Self::with_table(MAIN, oven, is_writable)
    }

    pub fn with_table(table: Items<Oven>, oven: &Oven, is_writable: bool) -> Self {
        let mut remote = Remote::new(table).with_mirror();
        remote.allow_writing(is_writable);
        Self::run(oven, remote, |ui, remote, glass| ui.flush(&mut remote.watch(glass)).is_ok())
    }

    pub fn without_mirror(oven: &Oven) -> Self {
        Self::run(oven, Remote::new(MAIN), |ui, _, glass| ui.flush(glass).is_ok())
    }

    fn run<M: MirrorOrNot + Send + 'static>(
        oven: &Oven,
        mut remote: Remote<Oven, M>,
        flush: Flush<M>,
    ) -> Self {
        let (near_end, far_end) = TTYPort::pair().unwrap();
        let uart = Uart { port: near_end, spans_sent: 0 };
        let inside =
            Arc::new(Mutex::new(Inside { oven: oven.clone(), glass: Memory::new(), uart }));
        let weak = Arc::downgrade(&inside);
        thread::spawn(move || {
            let (mut ui, start) = (Ui::new(Menu::new(MAIN)), Instant::now());
            while let Some(inside) = weak.upgrade() {
                let now = start.elapsed().as_millis() as u32;
                {
                    let Inside { oven, glass, uart } = &mut *inside.lock().unwrap();
                    remote.poll(uart, &mut ui, oven, now);
                    ui.update(oven, now);
                    assert!(flush(&mut ui, &mut remote, glass));
                }
                thread::sleep(Duration::from_millis(remote.wake_in(now).unwrap_or(2).into()));
            }
        });
        Self { port: far_end.name().unwrap(), inside, _far_end: far_end }
    }

    pub fn oven(&self) -> Oven {
        self.inside.lock().unwrap().oven.clone()
    }

    pub fn glass(&self) -> Picture {
        Picture::from_pages(Size::new(128, 64), self.inside.lock().unwrap().glass.pages())
    }

    pub fn spans_sent(&self) -> usize {
        self.inside.lock().unwrap().uart.spans_sent
    }
}

struct Uart {
    port: TTYPort,
    spans_sent: usize,
}

fn plain<T>(outcome: io::Result<T>) -> Result<T, ErrorKind> {
    outcome.map_err(|_| ErrorKind::Other)
}

impl ErrorType for Uart {
    type Error = ErrorKind;
}

impl embedded_io::Write for Uart {
    fn write(&mut self, bytes: &[u8]) -> Result<usize, ErrorKind> {
        self.spans_sent += usize::from(bytes.starts_with(b"span"));
        plain(self.port.write(bytes))
    }

    fn flush(&mut self) -> Result<(), ErrorKind> {
        plain(self.port.flush())
    }
}

impl embedded_io::Read for Uart {
    fn read(&mut self, bytes: &mut [u8]) -> Result<usize, ErrorKind> {
        plain(self.port.read(bytes))
    }
}

impl ReadReady for Uart {
    fn read_ready(&mut self) -> Result<bool, ErrorKind> {
        Ok(self.port.bytes_to_read().is_ok_and(|count| count > 0))
    }
}

impl WriteReady for Uart {
    fn write_ready(&mut self) -> Result<bool, ErrorKind> {
        Ok(true)
    }
}
