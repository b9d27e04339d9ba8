//! Writes a reply a line at a time. A line that is longer than the buffer is made afresh from the
//! state for each piece of it, so a reply of any length takes no RAM.

use heapless::String;
use monopage_core::{Frame, TextWriter, Ui, Widget};
use monopage_widgets::settings::Facts;
use monopage_widgets::settings::walk::Entry;

use super::{Job, Remote};
use crate::access::Reach;
use crate::quoting::{needs_quotes, quote};
use crate::{Error, MirrorOrNot, access};

/// A reply's last line, and a line for a mirror, have to fit in one piece.
pub(super) const SHORTEST_BUFFER: usize = 72;

impl<S, M: MirrorOrNot, const LINE: usize> Remote<S, M, LINE> {
    #[inline(never)] // As for `start`.
    pub(super) fn write_piece<R: Widget<S>, F: Frame>(
        &mut self,
        ui: &Ui<S, R, F>,
        state: &S,
    ) -> Result<(), Error> {
        self.line.restart(self.progress.sent);
        let goes_on = match self.job {
            Job::Screen => self.write_row(ui),
            Job::Size | Job::Changes => self.write_change(ui),
            _ => self.write_line(state)?,
        };
        if !goes_on {
            self.finish(Ok(()));
        } else if self.line.fault().is_some() {
            self.progress.sent += LINE as u16;
        } else {
            if self.line.is_used_up() {
                self.break_off();
            }
            (self.progress.position, self.progress.sent) =
                (self.progress.position.wrapping_add(1), 0);
        }
        Ok(())
    }

    /// Puts the last line into the buffer.
    pub(super) fn finish(&mut self, outcome: Result<(), Error>) {
        self.break_off();
        match outcome {
            Ok(()) => self.line.put_text("ok"),
            Err(error) => {
                self.line.put_text("error: ");
                self.line.put_text(error.as_str());
            }
        }
        self.line.end_line();
        self.job = Job::Finish;
    }

    /// Empties the buffer, and ends a line of which only a part was sent. Its rest may have become
    /// shorter, or have been locked away, while that part waited.
    fn break_off(&mut self) {
        self.line.restart(0);
        if self.progress.sent > 0 {
            self.line.end_line();
        }
    }

    /// Returns whether the reply has a line at this position, though a list may leave it out.
    fn write_line(&mut self, state: &S) -> Result<bool, Error> {
        let index = match self.job {
            Job::Value if self.progress.position > 0 => return Ok(false),
            Job::Value | Job::Facts => self.progress.setting,
            _ => self.progress.position,
        };
        let Some(entry) = &self.access.nth(self.items, state, index.into(), Reach::Shown) else {
            return Ok(false);
        };
        // Two submenus may open the same table, and a list has each setting once.
        if matches!(self.job, Job::List | Job::Withheld)
            && self.access.position(self.items, state, entry.name().as_bytes(), Reach::Shown)
                != Some(index.into())
        {
            return Ok(true);
        }
        self.write_entry(entry, state)
    }

    #[inline(never)] // Inlined, its text would be on the stack during a walk of the table.
    fn write_entry(&mut self, entry: &Entry<'_, S>, state: &S) -> Result<bool, Error> {
        let mut value = String::<255, u8>::new();
        let mut out = TextWriter::new(&mut value);
        let key = entry.name();
        let (name, text, is_text) = if self.job == Job::Facts {
            if entry.way.is_locked() {
                return Err(Error::Locked);
            }
            let mut facts = Facts::new(self.progress.position.into(), out);
            facts.add("label", entry.label());
            facts.add(
                "writable",
                if self.is_writable && entry.way.is_free() { "yes" } else { "no" },
            );
            entry.describe(state, &mut facts);
            let Some(name) = facts.name() else { return Ok(false) };
            (name, &*value, self.progress.position == 0)
        } else {
            #[allow(clippy::redundant_slicing, reason = "with records, the key is a `String`")]
            match (self.job, access::read(entry, state, &mut out)) {
                (Job::Value, outcome) => outcome.map(|()| ("", &*value, entry.is_text))?,
                (Job::List, Ok(())) => (&key[..], &*value, entry.is_text),
                (Job::Withheld, Err(error)) => (&key[..], error.as_str(), true),
                _ => return Ok(true),
            }
        };
        if !name.is_empty() {
            self.line.put_text(name);
            self.line.put(b' ');
        }
        if is_text || needs_quotes(text.as_bytes()) {
            quote(text.as_bytes(), &mut |byte| self.line.put(byte));
        } else {
            self.line.put_text(text);
        }
        self.line.end_line();
        Ok(true)
    }
}
