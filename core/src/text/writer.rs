use core::fmt;
use core::ops::SubAssign;

use heapless::string::StringView;

use crate::WideInteger;

const POWERS_OF_TEN: [u32; 10] =
    [1, 10, 100, 1_000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000, 1_000_000_000];

#[expect(clippy::indexing_slicing, reason = "runs in the compiler")]
const WIDE_POWERS_OF_TEN: [u64; 20] = {
    let (mut powers, mut place) = ([1; 20], 1);
    while place < powers.len() {
        powers[place] = powers[place - 1] * 10;
        place += 1;
    }
    powers
};

/// Collects text in a fixed buffer. What does not fit is cut at a character, never an error.
///
/// `write!(out, ...)` works on it, with nothing to unwrap, and links `core::fmt`; the other
/// methods do not.
pub struct TextWriter<'a> {
    buffer: &'a mut StringView<u8>,
    skip: usize,
    cut: bool,
}

impl<'a> TextWriter<'a> {
    /// Appends to a `heapless::String<N, u8>`.
    pub fn new(buffer: &'a mut StringView<u8>) -> Self {
        Self { buffer, skip: 0, cut: false }
    }

    /// Drops the next `characters` that are written, to scroll a text longer than the buffer.
    #[doc(hidden)]
    pub fn skip(&mut self, characters: usize) {
        self.skip = characters;
    }

    /// Appends a character.
    pub fn push(&mut self, character: char) {
        if character.is_ascii() {
            self.push_ascii(character as u8);
        } else {
            self.push_str(character.encode_utf8(&mut [0; 4]));
        }
    }

    /// Appends a text.
    pub fn push_str(&mut self, mut text: &str) {
        let mut bytes = 1;
        while self.skip > 0 && bytes <= text.len() {
            match text.get(bytes..) {
                Some(rest) => (text, bytes, self.skip) = (rest, 1, self.skip - 1),
                None => bytes += 1,
            }
        }
        if !self.cut {
            let mut end = text.len().min(self.buffer.capacity() - self.buffer.len());
            self.cut = end < text.len();
            while text.get(..end).is_none_or(|part| self.buffer.push_str(part).is_err()) {
                end -= 1;
            }
        }
    }

    /// Appends a fixed-point number: 1205 with 2 `decimals` is "12.05".
    pub fn number(&mut self, value: impl WideInteger, decimals: u8) {
        self.padded_number(value, decimals, 1);
    }

    /// Appends a fixed-point number with at least `digits` digits before the point, zeros in front.
    pub fn padded_number(&mut self, value: impl WideInteger, decimals: u8, digits: u8) {
        self.signed_digits(value, decimals.into(), usize::from(decimals) + usize::from(digits));
    }

    /// Appends formatted text; this is what `write!` calls.
    pub fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) {
        self.cut |= fmt::write(self, arguments).is_err();
    }

    /// The text so far.
    pub fn as_str(&self) -> &str {
        self.buffer
    }

    /// Whether some text did not fit.
    pub fn is_cut(&self) -> bool {
        self.cut
    }

    #[inline(never)]
    fn push_ascii(&mut self, byte: u8) {
        // The mask tells the compiler that no code for longer characters is needed.
        let character = char::from(byte & 0x7f);
        if self.skip > 0 {
            self.skip -= 1;
        } else if !self.cut && self.buffer.push(character).is_err() {
            self.cut = true;
        }
    }

    fn signed_digits<T: WideInteger>(&mut self, value: T, decimals: usize, places: usize) {
        let mut magnitude = value.to_i64() as u64;
        if T::IS_SIGNED && value.to_i64() < 0 {
            self.push('-');
            magnitude = magnitude.wrapping_neg();
        }
        if T::IS_WIDE {
            self.digits(magnitude, &WIDE_POWERS_OF_TEN, decimals, places);
        } else {
            self.digits(magnitude as u32, &POWERS_OF_TEN, decimals, places);
        }
    }

    /// Subtracts powers of ten, since the smallest cores cannot divide.
    fn digits<T: Copy + PartialOrd + SubAssign, const N: usize>(
        &mut self,
        mut value: T,
        powers: &[T; N],
        decimals: usize,
        mut place: usize,
    ) {
        while powers.get(place).is_some_and(|&power| power <= value) {
            place += 1;
        }
        while place > 0 {
            if place == decimals {
                self.push('.');
            }
            place -= 1;
            let mut digit = b'0';
            while let Some(&power) = powers.get(place).filter(|&&power| power <= value) {
                value -= power;
                digit += 1;
            }
            self.push_ascii(digit);
        }
    }
}

impl fmt::Write for TextWriter<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.push_str(text);
        Ok(())
    }
}
