use super::Accents;
use super::inkless::{Inkless, is_accent};

/// The characters of a converted font, in the order of its glyphs: the box that stands for missing
/// ones, a run of consecutive ASCII characters, then the others in order.
#[derive(Clone, Copy, Debug)]
pub struct Charset {
    run_start: u8,
    run_len: u8,
    others: Others,
}

#[derive(Clone, Copy, Debug)]
enum Others {
    Plain(&'static [char]),
    Accented(&'static Accents),
}

impl Charset {
    /// For generated code.
    pub const fn new(run_start: u8, run_len: u8, scattered: &'static [char]) -> Self {
        Self { run_start, run_len, others: Others::Plain(scattered) }
    }

    /// For generated code.
    pub const fn accented(run_start: u8, run_len: u8, accents: &'static Accents) -> Self {
        Self { run_start, run_len, others: Others::Accented(accents) }
    }

    /// Takes a byte off UTF-8 `text`. For the first byte of a character that is drawn, returns its
    /// glyph.
    #[inline(always)]
    pub(super) fn take(&self, text: &mut &[u8]) -> Option<usize> {
        let (&byte, rest) = text.split_first()?;
        *text = rest;
        let in_run = usize::from(byte).wrapping_sub(self.run_start.into());
        if in_run < self.run_len.into() { Some(in_run + 1) } else { self.decode(byte, rest) }
    }

    pub(super) fn accents(&self) -> Option<&'static Accents> {
        match self.others {
            Others::Plain(_) => None,
            Others::Accented(accents) => Some(accents),
        }
    }

    pub(super) fn contains(&self, character: char) -> bool {
        let code = u32::from(character);
        match self.glyph(code) {
            Some(glyph) => glyph != 0,
            None => is_accent(code) && self.accents().is_some(),
        }
    }

    /// A third the size of `str::chars`, and off the path of ASCII text.
    #[cold]
    pub(super) fn decode(&self, first: u8, rest: &[u8]) -> Option<usize> {
        if continues_character(first) {
            return None;
        }
        // Each further 1 at the top of the first byte announces one more byte.
        let (mut code, mut announces) = (u32::from(first & 0x7f), u32::from(first & 0x80) >> 1);
        let mut rest = rest.iter();
        while code & announces != 0 {
            let &byte = rest.next()?;
            (code, announces) = ((code ^ announces) << 6 | u32::from(byte & 0x3f), announces << 5);
        }
        self.glyph(code)
    }

    /// The font's own glyph comes first, since icon fonts use the control codes too.
    fn glyph(&self, mut code: u32) -> Option<usize> {
        let (Others::Plain(scattered) | Others::Accented(&Accents { scattered, .. })) = self.others;
        loop {
            let in_run = code.wrapping_sub(self.run_start.into());
            if in_run < self.run_len.into() {
                return Some(in_run as usize + 1);
            }
            if let Ok(index) = scattered.binary_search_by_key(&code, |&other| other.into()) {
                return Some(index + 1 + usize::from(self.run_len));
            }
            match Inkless::of(code) {
                Some(Inkless::Space) => code = ' '.into(),
                Some(Inkless::Nothing) => return None,
                None => return Some(0),
            }
        }
    }
}

pub(super) const fn continues_character(byte: u8) -> bool {
    (byte as i8) < -0x40
}
