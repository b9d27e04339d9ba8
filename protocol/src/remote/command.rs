//! From a line to a job.

use monopage_core::Event;
use monopage_widgets::settings::walk::is_same_word;

use super::reply::Body;
use super::script::Script;
use super::{Job, Server};
use crate::Error;
use crate::line::{Line, as_text, split_word};
use crate::quoting::unquote;

#[derive(Clone, Copy, PartialEq)]
enum Command {
    List,
    Get,
    Set,
    Describe,
    Keys,
    Screen,
    Changes,
    Pin,
    Lock,
}

static COMMANDS: [(&str, Command); 9] = [
    ("list", Command::List),
    ("get", Command::Get),
    ("set", Command::Set),
    ("describe", Command::Describe),
    ("keys", Command::Keys),
    ("screen", Command::Screen),
    ("changes", Command::Changes),
    ("pin", Command::Pin),
    ("lock", Command::Lock),
];

impl<S> Server<S> {
    pub(super) fn start(
        &mut self,
        line: &mut Line<[u8]>,
        state: &mut S,
        now: u32,
    ) -> Result<Option<Event>, Error> {
        line.finish()?;
        let length = as_text(line.rest())?.len();
        let (command, arguments) = split_word(line.rest());
        let command = as_text(command)?;
        let known = COMMANDS.iter().find(|(name, _)| is_same_word(name, command));
        let &(_, command) = known.ok_or(Error::UnknownCommand)?;
        if matches!(command, Command::Keys | Command::Set) {
            self.may_write()?;
        }
        if command == Command::Keys {
            self.job = Job::Script(Script::new(arguments, now)?);
            let read = length - arguments.len();
            line.skip(read);
            return Ok(None);
        }

        let (word, value) = split_word(arguments);
        let (key, mut event) = (as_text(word)?, None);
        let body = match command {
            Command::Set => {
                event = self.access.set(self.items, state, key, as_text(unquote(value)?)?)?;
                Body::Nothing
            }
            _ if !value.is_empty() => return Err(Error::BadArgument),
            Command::Get | Command::Describe if !key.is_empty() => {
                let index = self.access.find(self.items, state, key)?.index as u16;
                if command == Command::Get { Body::Value(index) } else { Body::Facts(index) }
            }
            Command::Pin => {
                self.access.unlock(self.items, state, pin(word)?, now)?;
                Body::Nothing
            }
            Command::List if key.is_empty() => Body::List,
            Command::List if is_same_word(key, "withheld") => Body::Withheld,
            Command::Screen if key.is_empty() => Body::Screen,
            Command::Changes if key.is_empty() && self.changes.is_watched => Body::Changes,
            Command::Changes if key.is_empty() || is_same_word(key, "all") => {
                self.changes.add_all();
                Body::Size
            }
            Command::Lock if key.is_empty() => {
                self.access.lock();
                Body::Nothing
            }
            _ => return Err(Error::BadArgument),
        };
        self.reply(line, body);
        Ok(event)
    }
}

fn pin(digits: &[u8]) -> Result<u32, Error> {
    if !(1..=9).contains(&digits.len()) {
        return Err(Error::BadArgument);
    }
    digits.iter().try_fold(0, |pin, digit| match digit {
        b'0'..=b'9' => Ok(pin * 10 + u32::from(digit - b'0')),
        _ => Err(Error::BadArgument),
    })
}
