//! What has come in besides the line at hand: the bytes behind it, and the parts of a long value.
//!
//! A driver may report an error before the bytes that came first, or after those that came later.
//! All that is sure is that it belongs between the two nearest moments at which the port was empty.
//! So the port is read empty before a command runs, and what follows the command waits here.

use crate::Error;

const LONGEST_VALUE: usize = 255;
/// A full inbox cannot ask the port for its errors, so a value alone never fills it.
const BYTES: usize = LONGEST_VALUE + 1;

/// The parts grow from the front of `bytes`, and the waiting bytes from the back.
#[repr(C)] // As for `Remote`.
pub(crate) struct Inbox {
    /// The port was empty when it was last asked.
    is_settled: bool,
    /// The port has reported an error that may belong to bytes which it gave afterwards.
    has_failed: bool,
    /// The bytes that the parts take.
    parts: u16,
    /// The waiting bytes, counted from the back.
    start: u16,
    end: u16,
    /// Those before this one were waiting when an error came.
    spoiled: u16,
    bytes: [u8; BYTES],
}

impl Inbox {
    pub const fn new() -> Self {
        Self {
            is_settled: true,
            has_failed: false,
            parts: 0,
            start: 0,
            end: 0,
            spoiled: 0,
            bytes: [0; BYTES],
        }
    }

    /// Notes that the port has been asked, and whether it was empty.
    pub const fn note_read(&mut self, is_empty: bool) {
        if self.is_settled && !self.has_waiting() {
            self.has_failed = false;
        }
        self.is_settled = is_empty;
    }

    pub const fn note_error(&mut self) {
        (self.has_failed, self.spoiled) = (true, self.end);
    }

    /// Whether every error in what has been read is known.
    pub const fn is_settled(&self) -> bool {
        self.is_settled
    }

    pub const fn has_failed(&self) -> bool {
        self.has_failed
    }

    pub const fn has_waiting(&self) -> bool {
        self.end > 0
    }

    pub const fn is_full(&self) -> bool {
        (self.parts + self.end) as usize >= BYTES
    }

    /// It must not be full. The LF of a command's CR LF takes no room.
    pub fn push(&mut self, byte: u8) {
        if byte != b'\n' || self.has_waiting() {
            *self.nth_from_back(self.end) = byte;
            self.end += 1;
        }
    }

    /// Frees the room of the bytes that have come out, so that each line of a burst can be read as
    /// far ahead as the first.
    pub fn close_up(&mut self) {
        let gap = core::mem::take(&mut self.start);
        (self.end, self.spoiled) = (self.end - gap, self.spoiled.saturating_sub(gap));
        for index in 0..self.end {
            *self.nth_from_back(index) = *self.nth_from_back(index + gap);
        }
    }

    /// A spoiled byte comes out as a control character, unless it ends a line.
    pub fn pop(&mut self) -> Option<u8> {
        if !self.has_waiting() {
            return None;
        }
        let (byte, is_spoiled) = (*self.nth_from_back(self.start), self.start < self.spoiled);
        self.start += 1;
        if self.start == self.end {
            (self.start, self.end, self.spoiled) = (0, 0, 0);
        }
        Some(if is_spoiled && !matches!(byte, b'\r' | b'\n') { 0 } else { byte })
    }

    pub fn add_part(&mut self, part: &[u8]) -> Result<(), Error> {
        for &byte in part {
            let fits = !self.is_full() && usize::from(self.parts) < LONGEST_VALUE;
            let place = self.bytes.get_mut(usize::from(self.parts)).filter(|_| fits);
            *place.ok_or(Error::TooLong)? = byte;
            self.parts += 1;
        }
        Ok(())
    }

    /// Returns the value that the parts make, and forgets it.
    pub fn take_parts(&mut self) -> &[u8] {
        self.bytes.get(..core::mem::take(&mut self.parts).into()).unwrap_or_default()
    }

    #[expect(clippy::indexing_slicing, reason = "there is a place for every `u8`")]
    fn nth_from_back(&mut self, index: u16) -> &mut u8 {
        &mut self.bytes[usize::from(u8::MAX - index as u8)]
    }
}
