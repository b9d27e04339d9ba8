//! A board with a panel, a flash and a port, and the main loop around its runner.

use std::collections::VecDeque;
use std::task::Poll;

use embassy_futures::poll_once;
use embedded_io::{ErrorKind, ErrorType};
use monopage::all::*;
use monopage::remote::Mirror;
use monopage::remote::port::Polled;
use monopage::store::{Error, Storage};
use monopage::{AsyncBackend, Span};

use crate::{IDLE_MS, MENU, Oven, has_alarm, tick, view};

#[derive(Default)]
pub struct Glass {
    pub memory: Memory,
    pub is_broken: bool,
    /// An async write never ends.
    pub is_stuck: bool,
}

impl Backend for Glass {
    type Error = &'static str;

    fn size(&self) -> Size {
        Backend::size(&self.memory)
    }

    fn write(&mut self, span: Span<'_>) -> Result<(), Self::Error> {
        if self.is_broken {
            return Err("no answer");
        }
        Backend::write(&mut self.memory, span).map_err(|_| "off the glass")
    }
}

impl AsyncBackend for Glass {
    type Error = &'static str;

    fn size(&self) -> Size {
        Backend::size(self)
    }

    async fn write(&mut self, span: Span<'_>) -> Result<(), Self::Error> {
        if self.is_stuck {
            std::future::pending().await
        }
        Backend::write(self, span)
    }
}

#[derive(Default)]
pub struct Uart {
    pub input: VecDeque<Result<u8, ErrorKind>>,
    pub output: Vec<u8>,
}

impl ErrorType for Uart {
    type Error = ErrorKind;
}

impl embedded_io_async::Read for Uart {
    async fn read(&mut self, bytes: &mut [u8]) -> Result<usize, ErrorKind> {
        let Some(next) = self.input.pop_front() else { return std::future::pending().await };
        bytes[0] = next?;
        Ok(1)
    }
}

impl embedded_io_async::Write for Uart {
    async fn write(&mut self, bytes: &[u8]) -> Result<usize, ErrorKind> {
        self.output.extend(bytes);
        Ok(bytes.len())
    }

    async fn flush(&mut self) -> Result<(), ErrorKind> {
        Ok(())
    }
}

type Root = &'static mut dyn Widget<Oven>;
type Saving = (&'static mut Store<Oven>, &'static mut Flash<RamFlash>);
type Full<P> = Runner<'static, Oven, Root, Shadow, Saving, (&'static mut Remote<Oven, Mirror>, P)>;
pub type Failure = StepError<&'static str, Error<<Flash<RamFlash> as Storage>::Error>>;

enum Kind {
    Blocking(Full<Polled<Uart>>),
    Async(Full<Uart>),
}

pub struct Board {
    kind: Kind,
    pub oven: Oven,
    pub glass: Glass,
    pub now: u32,
    pub presses: VecDeque<Press>,
    pub events: Vec<Event>,
    pub handle: fn(&mut Oven, Event),
    pub port_errors: Vec<ErrorKind>,
}

fn leak<T>(part: T) -> &'static mut T {
    Box::leak(Box::new(part))
}

fn runner<P>(chip: Option<&RamFlash>, port: P) -> Full<P> {
    let flash = leak(Flash::new(chip.cloned().unwrap_or(RamFlash::BLANK), 0..8_192));
    let (store, remote) = (leak(Store::new(MENU)), leak(Remote::new(MENU).with_mirror()));
    if chip.is_some() {
        store.load(flash, &mut Oven::default(), |_, _| {}).ok();
    }
    remote.allow_writing(true);
    Runner::new(leak(Ui::new(leak(view()) as Root).idle_after(IDLE_MS)))
        .on_tick(tick)
        .with_store(store, flash)
        .with_remote(remote, port)
        .awake_while(has_alarm)
}

impl Board {
    /// One of each kind, after its first step.
    pub fn both() -> [Self; 2] {
        Self::both_on(Some(&RamFlash::BLANK))
    }

    /// The same, with a store that has loaded this chip, or with one that was never loaded.
    pub fn both_on(chip: Option<&RamFlash>) -> [Self; 2] {
        let blocking = Kind::Blocking(runner(chip, Polled(Uart::default())));
        [blocking, Kind::Async(runner(chip, Uart::default()))].map(|kind| {
            let mut board = Self {
                kind,
                oven: Oven::default(),
                glass: Glass::default(),
                now: 0,
                presses: VecDeque::new(),
                events: vec![],
                handle: |_, _| {},
                port_errors: vec![],
            };
            board.step().unwrap();
            board
        })
    }

    /// A step, or `None` if that was stuck and has been dropped.
    pub fn try_step(&mut self) -> Option<Result<u32, Failure>> {
        let Self { oven, glass, now, presses, events, handle, .. } = self;
        let presses = || presses.pop_front();
        let handle = |oven: &mut Oven, event| {
            events.push(event);
            handle(oven, event);
        };
        match &mut self.kind {
            Kind::Blocking(runner) => Some(runner.step(oven, *now, presses, glass, handle)),
            Kind::Async(runner) => {
                let Poll::Ready(outcome) =
                    poll_once(runner.step_async(oven, *now, presses, glass, handle))
                else {
                    return None;
                };
                if let Poll::Ready(Err(error)) = poll_once(runner.transfer_async()) {
                    self.port_errors.push(error);
                }
                Some(outcome)
            }
        }
    }

    pub fn step(&mut self) -> Result<u32, Failure> {
        self.try_step().expect("the step ends")
    }

    /// Runs for this long, and sleeps all that it may. Returns the failures with their times.
    pub fn run_for(&mut self, mut milliseconds: u32) -> Vec<(u32, Failure)> {
        let mut failures = vec![];
        for _ in 0..10_000 {
            let outcome = self.step().map_err(|failure| failures.push((self.now, failure)));
            // What the port has brought ends a sleep.
            let has_work = match &mut self.kind {
                Kind::Async(runner) => runner.remote_mut().0.wake_in(self.now) == Some(0),
                Kind::Blocking(_) => false,
            };
            let sleep = if has_work { 0 } else { outcome.unwrap_or(0) };
            self.now = self.now.wrapping_add(sleep.min(milliseconds));
            match milliseconds.checked_sub(sleep) {
                Some(left) => milliseconds = left,
                None => return failures,
            }
        }
        panic!("the core never sleeps");
    }

    pub fn queue(&mut self, keys: &[Key]) {
        self.presses.extend(keys.iter().map(|&key| Press::new(key, Phase::Tapped, self.now)));
    }

    pub fn press(&mut self, keys: &[Key]) {
        self.queue(keys);
        assert_eq!(self.run_for(200), []);
    }

    pub fn uart(&mut self) -> &mut Uart {
        match &mut self.kind {
            Kind::Blocking(runner) => &mut runner.remote_mut().1.0,
            Kind::Async(runner) => runner.remote_mut().1,
        }
    }

    pub fn ask(&mut self, command: &str) -> String {
        self.uart().input.extend(command.bytes().chain([b'\n']).map(Ok));
        assert_eq!(self.run_for(500), []);
        String::from_utf8(std::mem::take(&mut self.uart().output)).unwrap().replace('\r', "")
    }

    /// What the next power-up would load.
    pub fn saved(&mut self) -> Oven {
        let (_, flash) = match &mut self.kind {
            Kind::Blocking(runner) => runner.store_mut(),
            Kind::Async(runner) => runner.store_mut(),
        };
        let mut oven = Oven::default();
        Store::new(MENU).load(flash, &mut oven, |_, _| {}).unwrap();
        oven
    }
}
