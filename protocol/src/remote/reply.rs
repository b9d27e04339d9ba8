//! Writes a reply a piece at a time. Each piece is made afresh from the state, so a reply of any
//! length takes no RAM.

use heapless::String;
use monopage_core::{Frame, TextWriter, Ui, Widget};
use monopage_widgets::settings::walk::Entry;
use monopage_widgets::settings::{Facts, Treatment};

use super::{Job, Server};
use crate::line::Line;
use crate::quoting::{needs_quotes, quote};
use crate::{Error, access};

/// What comes before a reply's last line. A setting is named by its index in the table.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Body {
    Nothing,
    List,
    Withheld,
    Value(u16),
    Facts(u16),
    Screen,
    /// The picture's size, and then its changes.
    Size,
    Changes,
}

#[derive(Clone, Copy)]
#[repr(align(4))] // It is copied in words.
pub(super) struct Reply {
    pub body: Body,
    /// Which line of the body, or which block of the picture, comes next.
    pub position: u16,
    /// The bytes of that line that earlier pieces held.
    sent: u16,
}

impl Reply {
    pub const fn new(body: Body) -> Self {
        Self { body, position: 0, sent: 0 }
    }

    pub const fn shows_screen(self) -> bool {
        matches!(self.body, Body::Screen | Body::Size | Body::Changes)
    }
}

/// Fills the buffer with the part of a line that is due.
pub(super) struct Piece<'a> {
    line: &'a mut Line<[u8]>,
    to_skip: u16,
    /// The bytes of the line up to the end of this piece.
    sent: u16,
    is_cut: bool,
}

impl<'a> Piece<'a> {
    fn new(line: &'a mut Line<[u8]>, sent: u16) -> Self {
        line.clear();
        Self { line, to_skip: sent, sent, is_cut: false }
    }

    #[inline(never)] // Called in many places.
    pub fn put(&mut self, byte: u8) {
        if self.to_skip > 0 {
            self.to_skip -= 1;
        } else if self.line.push(byte) {
            self.sent += 1;
        } else {
            self.is_cut = true;
        }
    }

    #[inline(never)] // As for `put`.
    pub fn text(&mut self, text: &str) {
        text.bytes().for_each(|byte| self.put(byte));
    }

    /// Ends the line even if it has become shorter than what earlier pieces held of it.
    pub fn end_line(&mut self) {
        self.to_skip = self.to_skip.min(1);
        self.text("\r\n");
    }

    fn pair(&mut self, name: &str, value: &str, is_text: bool) {
        if !name.is_empty() {
            self.text(name);
            self.put(b' ');
        }
        if is_text || needs_quotes(value.as_bytes()) {
            quote(value.as_bytes(), &mut |byte| self.put(byte));
        } else {
            self.text(value);
        }
        self.end_line();
    }
}

impl<S> Server<S> {
    #[inline(never)] // As for `start`.
    pub(super) fn write_piece<R: Widget<S>, F: Frame>(
        &mut self,
        mut reply: Reply,
        line: &mut Line<[u8]>,
        ui: &Ui<S, R, F>,
        state: &S,
    ) -> Result<(), Error> {
        let mut piece = Piece::new(line, reply.sent);
        let goes_on = if reply.shows_screen() {
            self.write_picture(&mut reply, &mut piece, ui)?
        } else {
            self.write_line(reply, &mut piece, state)?
        };
        // The rest of a long line may have been locked away while its start waited to be sent.
        if reply.sent > 0 && piece.sent == reply.sent {
            piece.end_line();
        }
        if piece.is_cut {
            reply.sent = piece.sent;
        } else {
            (reply.position, reply.sent) = (reply.position.wrapping_add(1), 0);
        }
        self.job = Job::Reply(reply);
        if !goes_on {
            self.finish(line, Ok(()));
        }
        Ok(())
    }

    /// Puts the last line into the buffer.
    pub(super) fn finish(&mut self, line: &mut Line<[u8]>, outcome: Result<(), Error>) {
        let is_within_line = matches!(self.job, Job::Reply(reply) if reply.sent > 0);
        let mut piece = Piece::new(line, 0);
        if is_within_line {
            piece.end_line();
        }
        match outcome {
            Ok(()) => piece.text("ok"),
            Err(error) => {
                piece.text("error: ");
                piece.text(error.as_str());
            }
        }
        piece.end_line();
        self.job = Job::Finish;
    }

    /// Returns whether the body has a line at this position, though a list may leave it out.
    #[inline(never)] // Inlined, its entry would be on the stack while the picture is painted.
    fn write_line(&self, reply: Reply, piece: &mut Piece<'_>, state: &S) -> Result<bool, Error> {
        let index = match reply.body {
            Body::List | Body::Withheld => reply.position,
            Body::Value(index) if reply.position == 0 => index,
            Body::Facts(index) => index,
            _ => return Ok(false),
        };
        let Some(entry) = self.access.nth(self.items, state, index.into()) else {
            return Ok(false);
        };
        if matches!(reply.body, Body::List | Body::Withheld) {
            // Two submenus may open the same table.
            let best = self.access.position(self.items, state, entry.key.as_bytes());
            if best != Some(entry.index) {
                return Ok(true);
            }
        }
        self.write_entry(reply, &entry, piece, state)
    }

    #[inline(never)] // Inlined, its text would be on the stack during a walk of the table.
    fn write_entry(
        &self,
        reply: Reply,
        entry: &Entry<'_, S>,
        piece: &mut Piece<'_>,
        state: &S,
    ) -> Result<bool, Error> {
        let mut value = String::<255, u8>::new();
        let mut out = TextWriter::new(&mut value);
        let (name, text, is_text) = if let Body::Facts(_) = reply.body {
            match usize::from(reply.position) {
                _ if entry.way.is_locked() => return Err(Error::Locked),
                0 => ("label", entry.item.label(), true),
                1 if self.is_writable && !entry.way.is_disabled() => ("writable", "yes", false),
                1 => ("writable", "no", false),
                position => match Facts::nth(entry.setting, state, position - 2, out) {
                    Some(name) => (name, &*value, false),
                    None => return Ok(false),
                },
            }
        } else {
            let is_text = entry.setting.treatment() == Treatment::Text;
            match (reply.body, access::read(entry, state, &mut out)) {
                (Body::Value(_), outcome) => outcome.map(|()| ("", &*value, is_text))?,
                (Body::List, Ok(())) => (entry.key, &*value, is_text),
                (Body::Withheld, Err(error)) => (entry.key, error.as_str(), true),
                _ => return Ok(true),
            }
        };
        piece.pair(name, text, is_text);
        Ok(true)
    }
}
