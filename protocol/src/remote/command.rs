//! From a line to a job.

use heapless::String;
use monopage_core::{Event, TextWriter};
use monopage_widgets::settings::bytes::decode;
use monopage_widgets::settings::walk::Entry;
use monopage_widgets::settings::words::{number, position};

use super::{Job, Progress, Remote};
use crate::access::Reach;
use crate::quoting::unquote;
use crate::{Error, MirrorOrNot, access};

#[derive(Clone, Copy)]
enum Command {
    Set,
    Part,
    Restore,
    Keys,
    Pin,
    Lock,
    /// It takes a key, and has this reply.
    About(Job),
    /// It takes nothing.
    Plain(Job),
}

impl Command {
    fn parse(word: &[u8]) -> Option<Self> {
        use Command::*;
        const NAMES: &str =
            "set part restore keys pin lock get describe list withheld screen mirror changes";
        const COMMANDS: &[Command] = &[
            Set,
            Part,
            Restore,
            Keys,
            Pin,
            Lock,
            About(Job::Value),
            About(Job::Facts),
            Plain(Job::List),
            Plain(Job::Withheld),
            Plain(Job::Screen),
            Plain(Job::Size),
            Plain(Job::Changes),
        ];
        COMMANDS.get(position(NAMES, word)?).copied()
    }
}

impl<S, M: MirrorOrNot, const LINE: usize> Remote<S, M, LINE> {
    #[inline(never)] // Inlined, its variables would be on the stack while the UI works.
    pub(super) fn start(&mut self, state: &mut S, now: u32) -> Result<Option<Event>, Error> {
        self.progress = Progress::NONE;
        self.line.fault().map_or(Ok(()), Err)?;
        self.line.trim_end();
        let command = Command::parse(self.line.take_word()).ok_or(Error::UnknownCommand)?;
        let writes =
            matches!(command, Command::Set | Command::Part | Command::Restore | Command::Keys);
        if writes || matches!(command, Command::Pin) {
            self.line.doubt.map_or(Ok(()), Err)?;
        }
        // Only now, or noise would keep the PINs open.
        self.began = now;
        if writes {
            self.may_write()?;
        }
        if !matches!(command, Command::Part | Command::Restore) {
            self.inbox.take_parts();
        }
        if self.line.is_used_up() != matches!(command, Command::Lock | Command::Plain(_)) {
            return Err(Error::BadArgument);
        }
        let mut event = None;
        match command {
            Command::Keys => return self.start_script().map(|()| None),
            Command::Pin => {
                let pin = number(self.line.rest()).ok_or(Error::BadArgument)?;
                self.access.unlock(self.items, state, pin, now)?;
            }
            Command::Lock => self.access.lock(),
            Command::Part => self.inbox.add_part(unquote(self.line.rest())?)?,
            Command::Set | Command::Restore | Command::About(_) => {
                let reach =
                    if matches!(command, Command::Restore) { Reach::Hidden } else { Reach::Shown };
                let index = self.access.position(self.items, state, self.line.take_word(), reach);
                let index = index.ok_or(Error::UnknownKey)?;
                self.progress.setting = index as u16;
                if writes && let Some(entry) = &self.access.nth(self.items, state, index, reach) {
                    let value = match command {
                        Command::Set => unquote(self.line.rest())?,
                        _ => whole(self.inbox.take_parts(), self.line.rest())?,
                    };
                    event = set(entry, state, value, reach)?;
                } else if !self.line.is_used_up() {
                    return Err(Error::BadArgument);
                }
            }
            Command::Plain(Job::Size | Job::Changes) if self.mirror.get().is_none() => {
                return Err(Error::UnknownCommand);
            }
            Command::Plain(_) => {}
        }
        match command {
            Command::About(job) | Command::Plain(job) => {
                self.line.restart(0);
                self.job = job;
            }
            _ => self.finish(Ok(())),
        }
        Ok(event)
    }
}

/// The value, if it has the `length` that was stated. Otherwise a part is missing or left over.
fn whole<'a>(value: &'a [u8], length: &[u8]) -> Result<&'a [u8], Error> {
    if number(length) == Some(value.len() as u32) { Ok(value) } else { Err(Error::BadArgument) }
}

fn set<S>(
    entry: &Entry<'_, S>,
    state: &mut S,
    value: &[u8],
    reach: Reach,
) -> Result<Option<Event>, Error> {
    let mut text = String::<255, u8>::new();
    let mut out = TextWriter::new(&mut text);
    match decode(value, &mut out) {
        true => access::write(entry, state, &text, reach),
        false if out.is_cut() => Err(Error::TooLong),
        false => Err(Error::Noise),
    }
}
