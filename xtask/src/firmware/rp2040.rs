//! A Pico in rp2040js, with an encoder and buttons that bounce.

use std::fs;
use std::io::{BufRead, BufReader, Read, Write};
use std::ops::RangeInclusive;
use std::path::{Path, PathBuf};
use std::process::{ChildStdin, ChildStdout, Command, Stdio};

use anyhow::{Context, Result, bail, ensure};
use monopage::Key;
use monopage::simulator::models::Line;

use super::board::Board;
use super::display::{Display, check_spi_clock};
use crate::cross;
use crate::tools::{self, Running};

const ENCODER_A: u8 = 10;
const ENCODER_B: u8 = 11;
const KNOB: u8 = 12;
const BACK: u8 = 13;
const OUTPUT: u8 = 14;

/// Longer than debouncing takes.
pub const CLICK_MS: u32 = 30;
pub const HOLD_MS: u32 = 560;
/// Longer than any frame takes, and than the backlight needs to show a steady level.
const FRAME_MS: u32 = 20;
const START_UP_MS: u32 = 50;

pub const FLASH_BYTES: usize = 2 << 20;

fn harness() -> PathBuf {
    tools::root().join("xtask/rp2040")
}

pub fn require_tools() -> Result<()> {
    tools::require("node", "apt-get install nodejs npm")?;
    ensure!(
        harness().join("node_modules/rp2040js").is_dir(),
        "rp2040js is missing. Install it with: npm ci --prefix xtask/rp2040"
    );
    Ok(())
}

pub struct Pico {
    _node: Running,
    commands: ChildStdin,
    replies: BufReader<ChildStdout>,
    display: Display,
    now: u32,
    asleep: bool,
    stack: u64,
    /// What the UART has sent.
    received: Vec<u8>,
    /// Back comes from its own button and from holding the knob, in turns.
    hold_for_back: bool,
}

impl Pico {
    pub fn start(elf: &Path) -> Result<Box<dyn Board>> {
        let image = elf.with_extension("bin");
        fs::write(&image, cross::flash_image(elf)?.bytes)?;
        Ok(Box::new(Self::with_flash(&image)?))
    }

    /// A fresh Pico with this one's flash, which passes through the file `image`.
    pub fn power_cycle(mut self, image: &Path) -> Result<Self> {
        self.save_flash(image)?;
        Self::with_flash(image)
    }

    pub fn save_flash(&mut self, image: &Path) -> Result<()> {
        writeln!(self.commands, "save {}", image.display())?;
        self.run_for(0)
    }

    /// Has these arrive at the UART. Each is a byte, with its errors above it as in the data register.
    pub fn send(&mut self, words: impl Iterator<Item = u16>) -> Result<()> {
        let hex: Vec<_> = words.map(|word| format!("{word:x}")).collect();
        Ok(writeln!(self.commands, "uart {}", hex.join(" "))?)
    }

    /// Runs for this long, and returns what the UART has sent.
    pub fn listen(&mut self, milliseconds: u32) -> Result<String> {
        self.run_for(milliseconds)?;
        Ok(String::from_utf8(std::mem::take(&mut self.received))?.replace("\r\n", "\n"))
    }

    pub fn expect(&mut self, command: &str, expected: &str) -> Result<()> {
        let reply = self.ask(command)?;
        ensure!(reply == expected, "`{command}` is answered with\n{reply}\ninstead of\n{expected}");
        Ok(())
    }

    /// Sends a line to the UART, and runs until the reply has ended.
    pub fn ask(&mut self, command: &str) -> Result<String> {
        self.send(command.bytes().chain([b'\r']).map(u16::from))?;
        for _ in 0..100 {
            self.run_for(FRAME_MS)?;
            let reply = String::from_utf8_lossy(&self.received).replace("\r\n", "\n");
            if let Some(reply) = reply.strip_suffix('\n')
                && reply
                    .lines()
                    .last()
                    .is_some_and(|last| last == "ok" || last.starts_with("error: "))
            {
                self.received.clear();
                return Ok(reply.into());
            }
        }
        bail!("the reply to `{command}` does not end: {}", String::from_utf8_lossy(&self.received))
    }

    pub fn with_flash(image: &Path) -> Result<Self> {
        let mut node = Command::new("node");
        node.arg(harness().join("src/main.js")).arg(image);
        let mut node = Running::start(node.stdin(Stdio::piped()).stdout(Stdio::piped()))?;
        let mut pico = Self {
            commands: node.0.stdin.take().context("node has no input")?,
            replies: BufReader::new(node.0.stdout.take().context("node has no output")?),
            _node: node,
            display: Display::new()?,
            now: 0,
            asleep: false,
            stack: 0,
            received: Vec::new(),
            hold_for_back: false,
        };
        for pin in [ENCODER_A, ENCODER_B, KNOB, BACK, OUTPUT] {
            writeln!(pico.commands, "pin {pin} 1")?;
        }
        pico.run_for(START_UP_MS)?;
        Ok(pico)
    }

    pub fn run_for(&mut self, milliseconds: u32) -> Result<()> {
        self.now += milliseconds;
        writeln!(self.commands, "run {}", self.now)?;
        for line in self.replies.by_ref().lines() {
            let line = line?;
            let (name, value) = line.split_once(' ').unwrap_or_default();
            let value: u64 = value.parse().with_context(|| format!("rp2040js said `{line}`"))?;
            match name {
                "nanos" => self.display.pass(value),
                "cs" => self.display.drive(Line::ChipSelect, value == 1)?,
                "a0" => self.display.drive(Line::A0, value == 1)?,
                "reset" => self.display.drive(Line::Reset, value == 1)?,
                "hertz" => check_spi_clock(value)?,
                "byte" => self.display.shift(value.try_into()?)?,
                "backlight" => self.display.backlight_percent = value,
                "uart" => self.received.push(value.try_into()?),
                "stack" => self.stack = value,
                "asleep" => {
                    self.asleep = value == 1;
                    return Ok(());
                }
                _ => bail!("rp2040js said `{line}`"),
            }
        }
        bail!("rp2040js stopped")
    }

    /// Closes or opens a switch to ground, with one bounce.
    fn switch(&mut self, pin: u8, closed: bool) -> Result<()> {
        for closed in [closed, !closed, closed] {
            writeln!(self.commands, "pin {pin} {}", u8::from(!closed))?;
            self.run_for(1)?;
        }
        Ok(())
    }

    fn turn(&mut self, first: u8, second: u8) -> Result<()> {
        [(first, true), (second, true), (first, false), (second, false)]
            .into_iter()
            .try_for_each(|(pin, closed)| self.switch(pin, closed))
    }

    /// Holds a button down for this long.
    pub fn push(&mut self, pin: u8, milliseconds: u32) -> Result<()> {
        self.switch(pin, true)?;
        self.run_for(milliseconds)?;
        self.switch(pin, false)?;
        self.run_for(CLICK_MS)
    }
}

impl Board for Pico {
    fn keys(&self) -> &'static [Key] {
        &[Key::Next, Key::Previous, Key::Select, Key::Back, Key::Right]
    }

    fn now(&self) -> u32 {
        self.now
    }

    fn run_until(&mut self, time: u32) -> Result<()> {
        self.run_for(time.saturating_sub(self.now) + FRAME_MS)?;
        ensure!(self.asleep, "the processor is still awake after {FRAME_MS} ms");
        Ok(())
    }

    fn press(&mut self, key: Key) -> Result<RangeInclusive<u32>> {
        let earliest = self.now;
        match key {
            Key::Next => self.turn(ENCODER_A, ENCODER_B)?,
            Key::Previous => self.turn(ENCODER_B, ENCODER_A)?,
            Key::Select => self.push(KNOB, CLICK_MS)?,
            Key::Right => self.push(OUTPUT, CLICK_MS)?,
            Key::Back if self.hold_for_back => self.push(KNOB, HOLD_MS)?,
            Key::Back => self.push(BACK, CLICK_MS)?,
            _ => bail!("the Pico has no control for {key:?}"),
        }
        self.hold_for_back ^= key == Key::Back;
        let latest = self.now;
        self.run_until(latest)?;
        Ok(earliest..=latest)
    }

    fn display(&self) -> &Display {
        &self.display
    }

    fn stack(&mut self) -> Result<u64> {
        Ok(self.stack)
    }
}
