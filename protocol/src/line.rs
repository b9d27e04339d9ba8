//! The buffer that collects a command, and then holds each piece of the reply in turn.

use crate::Error;

const BACKSPACE: u8 = 0x08;
const DELETE: u8 = 0x7f;

#[repr(C)] // As for `Remote`.
pub(crate) struct Line<const N: usize> {
    /// The bytes before this one have been used or sent.
    pub start: u16,
    end: u16,
    /// How many more of the bytes that are put are left out, since earlier pieces held them.
    to_skip: u16,
    /// What is wrong with the line being collected, or that a piece is not its line's last.
    fault: Option<Error>,
    /// Why the line being collected may have a fault that does not show.
    pub doubt: Option<Error>,
    bytes: Aligned<N>,
}

#[repr(align(4))] // Widgets paint in words.
struct Aligned<const N: usize>([u8; N]);

impl<const N: usize> Line<N> {
    pub const fn new() -> Self {
        Self { start: 0, end: 0, to_skip: 0, fault: None, doubt: None, bytes: Aligned([0; N]) }
    }

    /// Empties it for a line whose first `to_skip` bytes are not wanted.
    pub const fn restart(&mut self, to_skip: u16) {
        (self.start, self.end, self.to_skip) = (0, 0, to_skip);
        (self.fault, self.doubt) = (None, None);
    }

    /// Takes a received byte, and returns whether that ends a line. An empty line is none, which
    /// makes CR, LF and both the same.
    pub fn receive(&mut self, byte: u8) -> bool {
        match byte {
            b'\r' | b'\n' => return self.end > 0 || self.fault.is_some(),
            BACKSPACE | DELETE => while self.pop().is_some_and(|last| last & 0xc0 == 0x80) {},
            b' ' | b'\t' if self.end == 0 => {}
            b'\t' | b' '.. => {
                self.put(byte);
                // Some programs start their output with a byte-order mark.
                if self.end == 3 && self.bytes.0.starts_with("\u{feff}".as_bytes()) {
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

    pub const fn fault(&self) -> Option<Error> {
        self.fault
    }

    pub fn trim_end(&mut self) {
        while let [.., ..=b' '] = self.rest() {
            self.end -= 1;
        }
    }

    /// Uses up the next word and the gap after it, and returns the word.
    pub fn take_word(&mut self) -> &[u8] {
        let start = self.start;
        while let [b'!'..=u8::MAX, ..] = self.rest() {
            self.start += 1;
        }
        let end = self.start;
        while let [..=b' ', ..] = self.rest() {
            self.start += 1;
        }
        self.bytes.0.get(start.into()..end.into()).unwrap_or_default()
    }

    pub fn rest(&mut self) -> &mut [u8] {
        self.bytes.0.get_mut(self.start.into()..self.end.into()).unwrap_or_default()
    }

    pub const fn is_used_up(&self) -> bool {
        self.start >= self.end
    }

    #[inline(never)] // Called in many places.
    pub fn put(&mut self, byte: u8) {
        if self.to_skip > 0 {
            self.to_skip -= 1;
        } else if let Some(place) = self.bytes.0.get_mut(usize::from(self.end)) {
            (*place, self.end) = (byte, self.end + 1);
        } else {
            self.spoil(Error::TooLong);
        }
    }

    pub fn put_text(&mut self, text: &str) {
        text.bytes().for_each(|byte| self.put(byte));
    }

    /// Puts a row of `width` bytes into the empty buffer, as far as they fit. `paint` writes them in
    /// place, from the column that it is given.
    pub fn put_row(&mut self, width: u16, paint: impl FnOnce(usize, &mut [u32])) {
        let column = self.to_skip.min(width);
        (self.to_skip, self.end) = (self.to_skip - column, (width - column).min(N as u16));
        let bytes = self.bytes.0.get_mut(..usize::from(self.end).next_multiple_of(4));
        if let Some(Ok(words @ [_, ..])) = bytes.map(bytemuck::try_cast_slice_mut) {
            paint(column.into(), words);
        }
    }

    pub fn end_line(&mut self) {
        self.put_text("\r\n");
    }

    fn pop(&mut self) -> Option<u8> {
        self.end = self.end.checked_sub(1)?;
        self.bytes.0.get(usize::from(self.end)).copied()
    }
}
