use crate::{Canvas, Typeface};

/// The first byte of U+0300 to U+033F, the accents that letters are composed with.
const ACCENT_LEAD: u8 = 0xcc;

/// Where a text is drawn. Without one it is only measured.
type Pen<'a, 'b> = Option<(&'a mut Canvas<'b>, i32, i32)>;

/// The characters of a font that draws a letter and its combining accent as the accented letter.
#[derive(Debug)]
pub struct Accents {
    pub(super) scattered: &'static [char],
    /// In order: a letter in 13 bits, the low 6 bits of an accent, and the two as one in 13 bits.
    pairs: &'static [u32],
    /// A pointer, so that a program with no such font does not link it.
    pub(super) set: fn(&Self, &dyn Typeface, &str, Pen<'_, '_>) -> Option<i32>,
}

impl Accents {
    /// For generated code.
    pub const fn new(scattered: &'static [char], pairs: &'static [u32]) -> Self {
        Self { scattered, pairs, set: Self::set }
    }

    /// Draws `text` letter by letter and returns its width, if it has an accent.
    fn set(&self, font: &dyn Typeface, text: &str, mut pen: Pen<'_, '_>) -> Option<i32> {
        // A single letter ends here, so the font does not call back without end.
        text.as_bytes().get(1..)?.iter().find(|&&byte| byte == ACCENT_LEAD)?;
        let (mut characters, mut width) = (text.chars(), 0_i32);
        let mut pending = characters.next();
        while let Some(letter) = pending {
            pending = characters.next();
            if let Some(accented) = pending.and_then(|accent| self.compose(letter, accent)) {
                pending = Some(accented);
                continue;
            }
            let mut bytes = [0; 4];
            let letter = letter.encode_utf8(&mut bytes);
            if let Some((canvas, x, y)) = &mut pen {
                font.draw(canvas, x.saturating_add(width), *y, letter);
            }
            width = width.saturating_add(font.width(letter));
        }
        Some(width)
    }

    fn compose(&self, letter: char, accent: char) -> Option<char> {
        let accent = u32::from(accent).checked_sub(0x300).filter(|&low| low < 0x40)?;
        let key = u32::from(letter) << 6 | accent;
        let index = self.pairs.binary_search_by_key(&key, |pair| pair >> 13).ok()?;
        char::from_u32(self.pairs.get(index)? & 0x1fff)
    }
}
