//! The one buffer. It collects a command, and then holds each piece of the reply in turn.

use crate::Error;

const BACKSPACE: u8 = 0x08;
const DELETE: u8 = 0x7f;

#[repr(C)] // Bytes that are not aligned would link a second routine to clear them.
pub(crate) struct Line<B: ?Sized> {
    /// What is wrong with the line being collected.
    fault: Option<Error>,
    /// The bytes before this one have been used or sent.
    start: usize,
    end: usize,
    bytes: B,
}

impl<const N: usize> Line<[u8; N]> {
    pub const fn new() -> Self {
        Self { fault: None, start: 0, end: 0, bytes: [0; N] }
    }
}

impl Line<[u8]> {
    /// Takes a received byte, and returns whether that ends a line. An empty line is none, which
    /// makes CR, LF and both the same.
    pub fn receive(&mut self, byte: u8) -> bool {
        match byte {
            b'\r' | b'\n' => return self.end > 0 || self.fault.is_some(),
            BACKSPACE | DELETE => self.erase_character(),
            b' ' | b'\t' if self.end == 0 => {}
            b'\t' | b' '.. => {
                if !self.push(byte) {
                    self.spoil(Error::TooLong);
                }
                // Some programs start their output with a byte-order mark.
                if let [0xef, 0xbb, 0xbf] = self.rest() {
                    self.end = 0;
                }
            }
            _ => self.spoil(Error::Noise),
        }
        false
    }

    pub fn spoil(&mut self, fault: Error) {
        self.fault.get_or_insert(fault);
    }

    /// Finishes a received line.
    pub fn finish(&mut self) -> Result<(), Error> {
        while let [.., b' ' | b'\t'] = self.rest() {
            self.end -= 1;
        }
        self.fault.take().map_or(Ok(()), Err)
    }

    pub fn clear(&mut self) {
        (self.start, self.end) = (0, 0);
    }

    /// Returns whether there was room.
    pub fn push(&mut self, byte: u8) -> bool {
        let Some(place) = self.bytes.get_mut(self.end) else { return false };
        (*place, self.end) = (byte, self.end + 1);
        true
    }

    #[inline(never)] // Called in many places.
    pub fn rest(&mut self) -> &mut [u8] {
        self.bytes.get_mut(self.start..self.end).unwrap_or_default()
    }

    pub const fn is_used_up(&self) -> bool {
        self.start >= self.end
    }

    pub fn skip(&mut self, bytes: usize) {
        self.start += bytes;
    }

    fn erase_character(&mut self) {
        while let Some(&last) = self.rest().last() {
            self.end -= 1;
            if last & 0xc0 != 0x80 {
                break;
            }
        }
    }
}

/// The first word, and what follows the gap after it.
pub(crate) fn split_word(text: &mut [u8]) -> (&mut [u8], &mut [u8]) {
    let is_gap = |byte: &&u8| **byte <= b' ';
    let length = text.iter().take_while(|byte| !is_gap(byte)).count();
    let (word, rest) = text.split_at_mut_checked(length).unwrap_or_default();
    let gap = rest.iter().take_while(is_gap).count();
    (word, rest.get_mut(gap..).unwrap_or_default())
}
