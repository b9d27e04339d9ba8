use std::path::PathBuf;

use encoding_rs::Encoding;
use lexopt::prelude::{Long, Short, Value, ValueExt};
use serialport::Parity;

use crate::port::Settings;

pub const HELP: &str = "\
Usage: monopage-remote PORT [JOB] [FLAGS]

PORT is the instrument's serial port, such as /dev/ttyACM0 or COM3.

Jobs:
  mirror           Show the screen in the terminal, and send it the keys (the default)
  screenshot FILE  Save the screen as a PNG picture
  backup FILE      Save the settings as text
  restore FILE     Apply a backup, and name each line that could not be applied
  send COMMAND...  Send one command, such as `get target`, and print the reply

Flags:
  --baud RATE      The port's speed, 115200 unless given
  --parity KIND    none, even or odd; none unless given
  --dtr-rts LEVEL  on, unless given; off for a board with RTS wired straight to its reset
  --pin PIN        Unlock what this PIN guards; repeat it for nested PINs, the outer one first
  --encoding NAME  The code page of a file that is not Unicode, such as windows-1252
  --help           Print this
";

pub struct Options {
    pub port: Settings,
    pub job: Job,
    pub pins: Vec<String>,
    pub encoding: Option<&'static Encoding>,
}

pub enum Job {
    Mirror,
    Screenshot(PathBuf),
    Backup(PathBuf),
    Restore(PathBuf),
    Send(String),
}

impl Options {
    /// `None` for `--help`.
    pub fn from_command_line() -> Result<Option<Self>, lexopt::Error> {
        let mut parser = lexopt::Parser::from_env();
        let (mut words, mut baud, mut pins, mut encoding) = (vec![], 115_200, vec![], None);
        let (mut parity, mut dtr_rts) = (Parity::None, true);
        loop {
            // In `send set offset -5`, that is no flag.
            let is_number = |word: &std::ffi::OsStr| {
                word.to_str().is_some_and(|word| word.parse::<f64>().is_ok())
            };
            if let Some(number) = parser.try_raw_args().and_then(|mut raw| raw.next_if(is_number)) {
                words.push(number);
                continue;
            }
            match parser.next()? {
                None => break,
                Some(Value(word)) => words.push(word),
                Some(Long("baud")) => baud = parser.value()?.parse::<std::num::NonZeroU32>()?.get(),
                Some(Long("parity")) => {
                    let kinds =
                        [("none", Parity::None), ("even", Parity::Even), ("odd", Parity::Odd)];
                    parity = one_of(&kinds, "--parity", &parser.value()?.string()?)?;
                }
                Some(Long("dtr-rts")) => {
                    let levels = [("on", true), ("off", false)];
                    dtr_rts = one_of(&levels, "--dtr-rts", &parser.value()?.string()?)?;
                }
                Some(Long("pin")) => pins.push(parser.value()?.string()?),
                Some(Long("encoding")) => {
                    let name = parser.value()?.string()?;
                    let known = Encoding::for_label_no_replacement(name.as_bytes());
                    encoding = Some(known.ok_or(format!("unknown encoding `{name}`"))?);
                }
                Some(Long("help") | Short('h')) => return Ok(None),
                Some(other) => return Err(other.unexpected()),
            }
        }
        let (port, words) = words.split_first().ok_or("the port is missing")?;
        let job = match words.split_first() {
            None => Job::Mirror,
            Some((job, arguments)) => Job::parse(&job.to_string_lossy(), arguments)?,
        };
        let port = Settings { name: port.clone().string()?, baud, parity, dtr_rts };
        Ok(Some(Self { port, job, pins, encoding }))
    }
}

fn one_of<T: Copy>(choices: &[(&str, T)], flag: &str, word: &str) -> Result<T, String> {
    let found = choices.iter().find(|(name, _)| name.eq_ignore_ascii_case(word));
    found.map(|&(_, value)| value).ok_or_else(|| {
        let names: Vec<_> = choices.iter().map(|&(name, _)| name).collect();
        format!("`{flag}` takes one of {}, and not `{word}`", names.join(", "))
    })
}

impl Job {
    fn parse(name: &str, arguments: &[std::ffi::OsString]) -> Result<Self, lexopt::Error> {
        Ok(match (name, arguments) {
            ("mirror", []) => Self::Mirror,
            ("screenshot", [file]) => Self::Screenshot(file.into()),
            ("backup", [file]) => Self::Backup(file.into()),
            ("restore", [file]) => Self::Restore(file.into()),
            ("send", [_, ..]) => {
                let words = arguments.iter().map(|word| word.clone().string());
                Self::Send(words.collect::<Result<Vec<_>, _>>()?.join(" "))
            }
            ("mirror", _) => return Err("`mirror` takes no argument".into()),
            ("send", _) => return Err("`send` takes a command".into()),
            ("screenshot" | "backup" | "restore", _) => {
                return Err(format!("`{name}` takes one file").into());
            }
            _ => return Err(format!("unknown job `{name}`").into()),
        })
    }
}
