//! Commands and replies on a serial port.

use std::io::{self, BufReader, Read, Write};
use std::time::{Duration, Instant};

use monopage_protocol::Error;
use monopage_protocol::script::{Step, words};

use crate::Result;
use crate::port::{Port, Settings};

/// How long a line may take. Erasing a page of flash holds some chips up for seconds.
const PATIENCE: Duration = Duration::from_secs(5);
/// A board that resets when its port opens misses the first greeting.
const GREETINGS: u32 = 5;
/// After this much silence, nothing is left of earlier replies.
const QUIET: Duration = Duration::from_millis(100);
/// No reply has more, so whatever does is not a remote.
const MOST_LINES: usize = 70_000;

/// The lines before `ok`, or the cause after `error: `.
pub type Reply = std::result::Result<Vec<String>, String>;

pub struct Link {
    port: BufReader<Port>,
    name: String,
    /// The PINs that have been taken, in their order.
    pins: Vec<String>,
}

impl Link {
    pub fn open(settings: &Settings, pins: &[String]) -> Result<Self> {
        let port = BufReader::new(Port::open(settings, QUIET)?);
        let mut link = Self { port, name: settings.name.clone(), pins: Vec::new() };
        link.greet(settings)?;
        for pin in pins {
            link.unlock(pin)?.map_err(|cause| format!("the PIN was refused: {cause}"))?;
        }
        Ok(link)
    }

    pub fn unlock(&mut self, pin: &str) -> Result<Reply> {
        let reply = self.ask(&format!("pin {pin}"))?;
        if reply.is_ok() {
            self.pins.push(pin.into());
        }
        Ok(reply)
    }

    /// Has the instrument forget the PINs, and returns them.
    pub fn lock(&mut self) -> Result<Vec<String>> {
        if !self.pins.is_empty() {
            self.demand("lock")?;
        }
        Ok(std::mem::take(&mut self.pins))
    }

    pub fn pins(&self) -> &[String] {
        &self.pins
    }

    /// Sends a command. Only a failure of the line itself is an error.
    pub fn ask(&mut self, command: &str) -> Result<Reply> {
        if command.trim().is_empty() || command.contains(['\r', '\n']) {
            return Err("a command is one line of text".into());
        }
        self.send(&format!("{command}\n"))?;
        let script = words(command).filter_map(Step::parse).map(Step::duration);
        let patience = PATIENCE + Duration::from_millis(script.map(u64::from).sum());
        let mut lines = Vec::new();
        while lines.len() < MOST_LINES {
            let line =
                self.line(patience)?.ok_or(format!("{} has stopped answering", self.name))?;
            // That is how Unix hands over a byte with the wrong parity.
            if line.contains('\0') {
                return Err(format!("noise has damaged a reply from {}", self.name));
            }
            match line.strip_prefix("error: ") {
                Some(cause) => return Ok(Err(cause.into())),
                None if line == "ok" => return Ok(Ok(lines)),
                None => lines.push(line),
            }
        }
        Err(format!("the reply from {} does not end", self.name))
    }

    /// Sends a command that has to succeed.
    pub fn demand(&mut self, command: &str) -> Result<Vec<String>> {
        self.ask(command)?.map_err(|cause| advise(&cause))
    }

    /// Spoils any half line that the instrument holds, since a line end alone would run it. The
    /// error that comes back shows that there is a remote.
    fn greet(&mut self, settings: &Settings) -> Result<()> {
        for _ in 0..GREETINGS {
            self.send("\x03\n")?;
            let (deadline, mut has_answered) = (Instant::now() + PATIENCE / GREETINGS, false);
            while Instant::now() < deadline {
                match self.line(QUIET)? {
                    Some(line) => has_answered = line.starts_with("error: "),
                    None if has_answered => return Ok(()),
                    None => {}
                }
            }
        }
        Err(format!("no remote answers on {settings}"))
    }

    fn send(&mut self, text: &str) -> Result<()> {
        let written = self.port.get_mut().write_all(text.as_bytes());
        written.map_err(|error| format!("cannot write to {}: {error}", self.name))
    }

    /// `None` if no whole line comes in time.
    fn line(&mut self, patience: Duration) -> Result<Option<String>> {
        let (deadline, mut line) = (Instant::now() + patience, Vec::new());
        loop {
            let mut byte = [0];
            match self.port.read_exact(&mut byte).map(|()| byte[0]) {
                Ok(b'\n') => return Ok(Some(String::from_utf8_lossy(&line).into())),
                Ok(b'\r') => {}
                Ok(byte) => line.push(byte),
                Err(error) if error.kind() == io::ErrorKind::TimedOut => {}
                Err(error) => return Err(format!("cannot read from {}: {error}", self.name)),
            }
            // A line that has begun gets the time that a slow port needs.
            let grace = if line.is_empty() { Duration::ZERO } else { PATIENCE / GREETINGS };
            if Instant::now() >= deadline + grace {
                return Ok(None);
            }
        }
    }
}

/// The next program on this port has not given the PIN.
impl Drop for Link {
    fn drop(&mut self) {
        let _ = self.lock();
    }
}

/// A cause from the instrument, with what to do about it.
pub fn advise(cause: &str) -> String {
    match cause {
        _ if cause == Error::Locked.as_str() => format!("{cause}; give it with --pin"),
        _ if cause == Error::ReadOnly.as_str() => "the firmware keeps the line read-only".into(),
        _ => cause.into(),
    }
}
