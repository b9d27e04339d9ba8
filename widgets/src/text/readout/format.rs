use heapless::String;
use monopage_core::{TextWriter, Typeface, WideInteger};

use crate::text::{OVERLOAD, si_prefix, write_wide};

/// The bytes of a readout's text.
pub const CAPACITY: usize = 23;

const FIGURE_SPACE: char = '\u{2007}';

/// Writes a number, and returns the prefix for its unit.
type Writer = fn(&Format, i64, &mut TextWriter<'_>) -> &'static str;

/// How a readout turns its value into text. The writers are pointers, so that only the ones that a
/// program asks for are linked.
#[repr(C)] // In this order, building one links no `memcpy`.
pub struct Format {
    pub decimals: u8,
    significant: u8,
    characters: u8,
    /// The font has a space as wide as a digit, which its plain one is not.
    figure_spaces: bool,
    pub unit: &'static str,
    number: Writer,
    padding: Option<&'static Padding>,
}

struct Padding {
    write: Writer,
    has_figure_space: fn(&dyn Typeface) -> bool,
}

static PADDING: Padding = Padding {
    write: Format::pad,
    has_figure_space: |font| {
        font.width(" ") < font.width("\u{2007}") && font.contains(FIGURE_SPACE)
    },
};

impl Format {
    pub const fn plain<T: WideInteger>() -> Self {
        Self {
            decimals: 0,
            significant: 0,
            characters: 0,
            figure_spaces: false,
            unit: "",
            number: if T::IS_WIDE { Self::wide_fixed_point::<T> } else { Self::fixed_point },
            padding: None,
        }
    }

    pub const fn fix_width(&mut self, characters: u8) {
        self.characters = characters;
        self.padding = Some(&PADDING);
    }

    pub const fn use_prefixes<T: WideInteger>(&mut self, significant: u8) {
        self.significant = significant;
        self.number = if T::IS_WIDE { Self::wide_with_prefix::<T> } else { Self::with_prefix };
    }

    /// Pads to suit `font`, and returns whether the text has to be written again.
    pub fn suit(&mut self, font: &dyn Typeface) -> bool {
        let wanted = self.padding.is_some_and(|padding| (padding.has_figure_space)(font));
        core::mem::replace(&mut self.figure_spaces, wanted) != wanted
    }

    pub fn write(&self, value: i64, text: &mut String<CAPACITY, u8>) {
        let mut out = TextWriter::new(text);
        let prefix =
            self.padding.map_or(self.number, |padding| padding.write)(self, value, &mut out);
        if out.is_cut() {
            text.clear();
            return TextWriter::new(text).push_str(OVERLOAD);
        }
        if prefix.len() + self.unit.len() > 0 {
            out.push(' ');
            if !prefix.is_empty() {
                out.push_str(prefix);
            }
            out.push_str(self.unit);
        }
    }

    fn fixed_point(&self, value: i64, out: &mut TextWriter<'_>) -> &'static str {
        write_wide(out, value, self.decimals, 1);
        ""
    }

    fn wide_fixed_point<T: WideInteger>(
        &self,
        value: i64,
        out: &mut TextWriter<'_>,
    ) -> &'static str {
        if T::IS_SIGNED {
            out.number(value, self.decimals);
        } else {
            out.number(value as u64, self.decimals);
        }
        ""
    }

    fn pad(&self, value: i64, out: &mut TextWriter<'_>) -> &'static str {
        let mut number = String::<CAPACITY, u8>::new();
        let mut writer = TextWriter::new(&mut number);
        let prefix = (self.number)(self, value, &mut writer);
        let fits = !writer.is_cut() && number.len() <= self.characters.into();
        let number = if fits { &number } else { OVERLOAD };
        // The unit keeps its place too.
        let prefix = if prefix.is_empty() && self.significant > 0 { " " } else { prefix };
        // Padding must not push the number or its unit out of the text.
        let unit = prefix.len() + self.unit.len();
        let room = CAPACITY.saturating_sub(unit + usize::from(unit > 0));
        for place in number.len()..room.min(self.characters.into()) {
            // A figure space takes two bytes more than a plain one.
            let wide = self.figure_spaces
                && usize::from(self.characters) + 2 * (place + 1 - number.len()) <= room;
            if wide { out.push_str("\u{2007}") } else { out.push(' ') }
        }
        out.push_str(number);
        prefix
    }

    fn with_prefix(&self, value: i64, out: &mut TextWriter<'_>) -> &'static str {
        self.rounded(value < 0, value.unsigned_abs() as u32, [0, 0], out)
    }

    fn wide_with_prefix<T: WideInteger>(
        &self,
        value: i64,
        out: &mut TextWriter<'_>,
    ) -> &'static str {
        let is_negative = T::IS_SIGNED && value < 0;
        let mut magnitude = if is_negative { value.unsigned_abs() } else { value as u64 };
        let (mut places, mut last) = (0, 0);
        while magnitude >= 1_000_000_000 {
            (magnitude, last, places) = (magnitude / 10, magnitude % 10, places + 1);
        }
        self.rounded(is_negative, magnitude as u32, [places, last as u32], out)
    }

    /// Writes a `mantissa` that has lost some `places` already, of which `dropped` was the last.
    fn rounded(
        &self,
        is_negative: bool,
        mut mantissa: u32,
        [places, mut dropped]: [u32; 2],
        out: &mut TextWriter<'_>,
    ) -> &'static str {
        let limit = 10_u32.pow(self.significant.clamp(3, 9).into());
        // The power of ten that the mantissa counts, from the smallest prefix.
        let mut exponent = places + 12 - u32::from(self.decimals.min(12));
        while mantissa + u32::from(dropped >= 5) >= limit {
            (mantissa, dropped, exponent) = (mantissa / 10, mantissa % 10, exponent + 1);
        }
        mantissa += u32::from(dropped >= 5);
        let group = (exponent + mantissa.checked_ilog10().unwrap_or(0)) / 3;
        mantissa *= 10_u32.pow(exponent.saturating_sub(group * 3));
        let signed = if is_negative { -i64::from(mantissa) } else { mantissa.into() };
        write_wide(out, signed, (group * 3).saturating_sub(exponent) as u8, 1);
        si_prefix(group as usize)
    }
}
