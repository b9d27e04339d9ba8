//! The copy of one row, and reading it from its item.

use heapless::String;
use monopage_core::{Canvas, TextWriter, Theme};

use super::Labeller;
use super::marquee::{Marquee, Part};
use crate::menu::row::{ByAddress, Fit, Look};
use crate::menu::value_writer::Measure;
use crate::menu::view::Slots;
use crate::menu::{Edit, Item, Row, ValueWriter};

/// A row to be read.
pub struct Source<'a, S> {
    pub item: &'a dyn Item<S>,
    /// `None` for the Back row.
    pub index: Option<usize>,
    pub edit: Option<&'a Edit>,
    pub marquee: &'a Marquee,
    pub labeller: Labeller<S>,
    pub measure: Option<Measure>,
    pub theme: &'static Theme,
}

pub struct Slot<const TEXT: usize> {
    pub look: Look,
    pub revision: u32,
    label: Option<ByAddress<str>>,
    /// The value, then the label if that is made at run time.
    text: String<TEXT, u8>,
}

impl<const TEXT: usize> Slot<TEXT> {
    pub const fn empty() -> Self {
        Self { look: Look::PLAIN, revision: 0, label: None, text: String::new() }
    }

    pub fn row(&self) -> Row<'_> {
        let (value, written) = self.texts();
        let label = self.label.filter(|_| written.is_empty()).map_or(written, |label| label.0);
        Row { look: &self.look, label, value }
    }

    /// Tells the test kit of texts that did not fit.
    pub fn report_cuts(&self, canvas: &mut Canvas<'_>) {
        let (value, label) = self.texts();
        if self.look.is_label_cut {
            canvas.report_cut(label);
        } else if self.look.value_fit == Fit::Cut {
            canvas.report_cut(value);
        }
    }

    pub fn shows_same(&self, other: &Self) -> bool {
        self.label == other.label && self.look == other.look && self.text == other.text
    }

    /// Fills an empty slot.
    pub fn read<S>(&mut self, source: &Source<'_, S>, state: &S) {
        self.read_value(source, state);
        // A value must leave a label that is written too some room to scroll through.
        let keep = TEXT.saturating_sub(4);
        while !self.read_label(source, state)
            && usize::from(self.look.value_len) > keep
            && source.edit.is_none()
        {
            while self.text.len() > keep.min(TEXT / 2) {
                self.text.pop();
            }
            self.look.value_fit = Fit::Cut;
        }
    }

    fn read_value<S>(&mut self, source: &Source<'_, S>, state: &S) {
        let scrolled = source.marquee.scrolled(Part::Value);
        let mut out = ValueWriter::new(TextWriter::new(&mut self.text), source.theme, source.edit);
        (out.icon, out.measure) = (source.item.icon(), source.measure);
        out.skip(scrolled.into());
        source.item.write_value(state, source.index.unwrap_or(0), &mut out);
        let (look, length) = (&mut self.look, out.as_str().len());
        (look.kind, look.fraction, look.icon) = (out.kind, out.fraction, out.icon.map(ByAddress));
        if source.edit.is_some() {
            look.mark = (out.mark.0 as u8, out.mark.1.min(length) as u8);
        }
        if out.is_cut() {
            look.value_fit = Fit::Cut;
        } else if scrolled > 0 {
            look.value_fit = Fit::Tail;
        }
    }

    /// Returns whether all of it fits after the value.
    #[inline(never)]
    fn read_label<S>(&mut self, source: &Source<'_, S>, state: &S) -> bool {
        self.look.value_len = self.text.len() as u8;
        let scrolled = source.marquee.scrolled(Part::Label);
        let mut out = ValueWriter::new(TextWriter::new(&mut self.text), source.theme, source.edit);
        out.skip(scrolled.into());
        let label = (source.labeller)(source.item, source.index, state, &mut out);
        self.label = Some(ByAddress(skip(source.theme.translate(label), scrolled)));
        self.look.is_label_cut = out.is_cut();
        !out.is_cut()
    }

    /// The value, and the label that is made at run time.
    fn texts(&self) -> (&str, &str) {
        self.text.split_at_checked(self.look.value_len.into()).unwrap_or_default()
    }
}

/// The title and the rows of a menu.
pub struct Texts<const ROWS: usize, const TEXT: usize> {
    /// The title, unless one is written at run time. `None` in a menu that has none.
    pub title: Option<ByAddress<str>>,
    pub written_title: String<TEXT, u8>,
    pub rows: [Slot<TEXT>; ROWS],
}

impl<const ROWS: usize, const TEXT: usize> Slots for Texts<ROWS, TEXT> {
    fn title(&self) -> Option<&str> {
        let written = &self.written_title;
        self.title.map(|title| if written.is_empty() { title.0 } else { written })
    }

    fn get(&self, slot: usize) -> Option<Row<'_>> {
        self.rows.get(slot).map(Slot::row)
    }
}

/// `text` less its first `characters`.
fn skip(mut text: &str, mut characters: u8) -> &str {
    let mut bytes = 1;
    while characters > 0 && bytes <= text.len() {
        match text.get(bytes..) {
            Some(rest) => (text, bytes, characters) = (rest, 1, characters - 1),
            None => bytes += 1,
        }
    }
    text
}
