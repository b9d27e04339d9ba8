//! From a line to a job.

use monopage_core::Event;

use super::reply::Body;
use super::script::Script;
use super::{Job, Server};
use crate::Error;
use crate::line::{Line, as_text, split_word};
use crate::quoting::unquote;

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
        command.make_ascii_lowercase();
        if command == b"keys" {
            self.may_write()?;
            self.job = Job::Script(Script::new(arguments, now)?);
            let read = length - arguments.len();
            line.skip(read);
            return Ok(None);
        }

        let (word, value) = split_word(arguments);
        word.make_ascii_lowercase();
        let (key, mut event) = (as_text(word)?, None);
        let index =
            |server: &Self| server.access.find(server.items, state, key).map(|entry| entry.index);
        let body = match (&*command, key.as_bytes(), value.is_empty()) {
            (b"list", [], _) => Body::List,
            (b"list", b"withheld", true) => Body::Withheld,
            (b"get", [_, ..], true) => Body::Value(index(self)? as u16),
            (b"describe", [_, ..], true) => Body::Facts(index(self)? as u16),
            (b"screen", [], _) => Body::Screen,
            (b"changes", [], _) if self.changes.is_watched => Body::Changes,
            (b"changes", [] | b"all", true) => {
                self.changes.add_all();
                Body::Size
            }
            (b"set", ..) => {
                self.may_write()?;
                event = self.access.set(self.items, state, key, as_text(unquote(value)?)?)?;
                Body::Nothing
            }
            (b"pin", digits, true) => {
                self.access.unlock(self.items, state, pin(digits)?, now)?;
                Body::Nothing
            }
            (b"lock", [], _) => {
                self.access.lock();
                Body::Nothing
            }
            (b"list" | b"get" | b"describe" | b"screen" | b"changes" | b"pin" | b"lock", ..) => {
                return Err(Error::BadArgument);
            }
            _ => return Err(Error::UnknownCommand),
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
