use core::ops::{Deref, DerefMut, RangeInclusive};

use heapless::string::StringView;
use monopage_core::{Bitmap, TextWriter, Theme, scale};

use crate::menu::{Edit, Form, Kind};

/// Works out a fraction from the start of a range, a value and the end.
pub(crate) type Measure = fn(&[i64; 3]) -> u8;

/// Takes what a row shows. It is a [`TextWriter`] that also knows of the edit under way.
#[repr(C)] // The small fields first, where short load instructions reach them.
pub struct ValueWriter<'a> {
    pub(crate) kind: Kind,
    /// See [`Row::fraction`](crate::menu::Row::fraction).
    pub(crate) fraction: u8,
    /// It is edited in parts, but can be stepped as a whole.
    #[cfg(feature = "encoders")]
    pub(crate) is_by_digit: bool,
    pub(crate) out: TextWriter<'a>,
    pub(super) theme: &'static Theme,
    pub(super) edit: Option<&'a Edit>,
    /// Byte offsets in the text.
    pub(crate) mark: (usize, usize),
    pub(crate) measure: Option<Measure>,
    pub(crate) icon: Option<&'static Bitmap>,
    #[cfg(feature = "records")]
    pub(crate) request: Option<super::cells::Request>,
}

impl<'a> ValueWriter<'a> {
    /// The values by which an item, a user's too, asks for [`Form::Onward`] and [`Form::Tick`].
    const ONWARD: &'static str = ">";
    pub(crate) const TICK: &'static str = "*";

    pub(crate) const fn new(
        out: TextWriter<'a>,
        theme: &'static Theme,
        edit: Option<&'a Edit>,
    ) -> Self {
        Self {
            out,
            theme,
            edit,
            mark: (0, usize::MAX),
            kind: Kind::Plain,
            fraction: 0,
            #[cfg(feature = "encoders")]
            is_by_digit: false,
            measure: None,
            icon: None,
            #[cfg(feature = "records")]
            request: None,
        }
    }

    /// The edit, while this row is being edited.
    pub const fn edit(&self) -> Option<&'a Edit> {
        self.edit
    }

    /// Appends a text in the theme's language.
    pub fn push_translated(&mut self, text: &str) {
        self.out.push_str(self.theme.translate(text));
    }

    /// Marks what `write` appends as the part that keys change. Without it, an edit marks the whole
    /// value.
    pub fn mark(&mut self, write: impl FnOnce(&mut Self)) {
        let start = self.out.as_str().len();
        write(self);
        self.mark = (start, self.out.as_str().len());
    }

    /// Says what sort of value this is. Without it, it is [`Kind::Plain`].
    pub const fn set_kind(&mut self, kind: Kind) {
        self.kind = kind;
    }

    /// Says that it is a [`Kind::Number`] with this `value` in this `range`.
    pub fn set_number(&mut self, value: i64, range: RangeInclusive<i64>) {
        self.kind = Kind::Number;
        if let Some(measure) = self.measure {
            self.fraction = measure(&[*range.start(), value, *range.end()]);
        }
    }

    /// A writer for another `text`.
    pub(crate) fn aside<'b>(&self, text: &'b mut StringView<u8>) -> ValueWriter<'b> {
        ValueWriter::new(TextWriter::new(text), self.theme, None)
    }

    /// Writes the value of a row that leads to more rows.
    pub(crate) fn push_arrow(&mut self) {
        self.kind = Kind::Level;
        self.out.push_str(Self::ONWARD);
    }

    /// What has been written, of a value that `has_scrolled` or has not.
    pub(crate) fn form(&self, has_scrolled: bool) -> Form {
        match (self.kind, self.out.as_str()) {
            _ if self.out.is_cut() => Form::Cut,
            _ if has_scrolled => Form::Tail,
            (Kind::Level, Self::ONWARD) => Form::Onward,
            (Kind::Plain, Self::TICK) if self.edit.is_none() => Form::Tick,
            _ => Form::Whole,
        }
    }
}

impl<'a> Deref for ValueWriter<'a> {
    type Target = TextWriter<'a>;

    fn deref(&self) -> &Self::Target {
        &self.out
    }
}

impl DerefMut for ValueWriter<'_> {
    fn deref_mut(&mut self) -> &mut Self::Target {
        &mut self.out
    }
}

pub(crate) fn fraction(&[min, value, max]: &[i64; 3]) -> u8 {
    let (mut part, mut whole) = (value.max(min).abs_diff(min), max.abs_diff(min));
    while part | whole > u32::MAX.into() {
        (part, whole) = (part / 2, whole / 2);
    }
    scale(part as u32, whole as u32, u8::MAX.into()) as u8
}
