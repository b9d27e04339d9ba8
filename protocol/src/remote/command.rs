//! From a line to a job.

use heapless::String;
use monopage_core::{Event, TextWriter};
use monopage_widgets::settings::bytes::{decode, position};
use monopage_widgets::settings::walk::Entry;

use super::reply::Body;
use super::script::Script;
use super::{Job, Server};
use crate::line::{Line, split_word};
use crate::quoting::unquote;
use crate::{Error, access};

#[derive(Clone, Copy, PartialEq)]
enum Word {
    List,
    Get,
    Set,
    Describe,
    Keys,
    Screen,
    Changes,
    Pin,
    Lock,
    Withheld,
    All,
    Empty,
}

impl Word {
    fn parse(word: &[u8]) -> Option<Self> {
        use Word::*;
        const NAMES: &str = "list get set describe keys screen changes pin lock withheld all ";
        const WORDS: &[Word] =
            &[List, Get, Set, Describe, Keys, Screen, Changes, Pin, Lock, Withheld, All, Empty];
        WORDS.get(position(NAMES, word)?).copied()
    }
}

impl<S> Server<S> {
    #[inline(never)] // Inlined, its variables would be on the stack while the UI works.
    pub(super) fn start(
        &mut self,
        line: &mut Line<[u8]>,
        state: &mut S,
        now: u32,
    ) -> Result<Option<Event>, Error> {
        self.last_command = now;
        line.finish()?;
        let length = line.rest().len();
        let (command, arguments) = split_word(line.rest());
        let command = match Word::parse(command) {
            None | Some(Word::Withheld | Word::All | Word::Empty) => Err(Error::UnknownCommand),
            Some(command @ (Word::Keys | Word::Set)) => self.may_write().map(|()| command),
            Some(command) => Ok(command),
        }?;
        if command == Word::Keys {
            self.job = Job::Script(Script::new(arguments, now)?);
            let read = length - arguments.len();
            line.skip(read);
            return Ok(None);
        }

        let ((key, value), mut event) = (split_word(arguments), None);
        let body = match (command, Word::parse(key)) {
            _ if value.is_empty() == (command == Word::Set) => return Err(Error::BadArgument),
            (Word::Get | Word::Describe | Word::Set, _) if !key.is_empty() => {
                let index =
                    self.access.position(self.items, state, key).ok_or(Error::UnknownKey)?;
                match command {
                    Word::Get => Body::Value(index as u16),
                    Word::Describe => Body::Facts(index as u16),
                    _ => {
                        if let Some(entry) = &self.access.nth(self.items, state, index) {
                            event = set(entry, state, value)?;
                        }
                        Body::Nothing
                    }
                }
            }
            (Word::Pin, _) => {
                self.access.unlock(self.items, state, pin(key)?, now)?;
                Body::Nothing
            }
            (Word::List, Some(Word::Empty)) => Body::List,
            (Word::List, Some(Word::Withheld)) => Body::Withheld,
            (Word::Screen, Some(Word::Empty)) => Body::Screen,
            (Word::Changes, Some(Word::Empty)) if self.is_watched => Body::Changes,
            (Word::Changes, Some(Word::Empty | Word::All)) => {
                self.changes.add_all();
                Body::Size
            }
            (Word::Lock, Some(Word::Empty)) => {
                self.access.lock();
                Body::Nothing
            }
            _ => return Err(Error::BadArgument),
        };
        self.reply(line, body);
        Ok(event)
    }
}

#[inline(never)] // Inlined, its text would be on the stack during a walk of the table.
fn set<S>(entry: &Entry<'_, S>, state: &mut S, value: &mut [u8]) -> Result<Option<Event>, Error> {
    let mut text = String::<255, u8>::new();
    let mut out = TextWriter::new(&mut text);
    match decode(unquote(value)?, &mut out) {
        true => access::write(entry, state, &text),
        false if out.is_cut() => Err(Error::TooLong),
        false => Err(Error::Noise),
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
