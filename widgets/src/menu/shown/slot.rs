//! The copy of one row, and reading it from its item.

use heapless::String;
use monopage_core::{TextWriter, Theme};

use super::marquee::Marquee;
use crate::menu::row::{ByAddress, Fit, Look};
use crate::menu::view::Slots;
use crate::menu::{Edit, Item, Part, Row, ValueWriter};

/// Writes a row's label if that is made at run time, and returns the fixed one.
pub type Labeller<S> = fn(&dyn Item<S>, Option<usize>, &S, &mut ValueWriter<'_>) -> &'static str;

pub fn plain_label<S>(
    item: &dyn Item<S>,
    index: Option<usize>,
    state: &S,
    out: &mut ValueWriter<'_>,
) -> &'static str {
    item.write_label(state, index.unwrap_or(0), out);
    item.label()
}

pub fn numbered_label<S>(
    item: &dyn Item<S>,
    index: Option<usize>,
    state: &S,
    out: &mut ValueWriter<'_>,
) -> &'static str {
    if let Some(index) = index {
        out.number(index + 1, 0);
        out.push(' ');
    }
    // `out` may drop what it is given, so it cannot tell whether the item writes a label.
    let mut first = String::<4, u8>::new();
    let mut probe = out.aside(&mut first);
    item.write_label(state, index.unwrap_or(0), &mut probe);
    if probe.as_str().is_empty() {
        out.push_translated(item.label());
    }
    plain_label(item, index, state, out)
}

/// Only the rows of a list keep theirs, since they have nothing else to show.
pub fn no_label<S>(
    item: &dyn Item<S>,
    index: Option<usize>,
    state: &S,
    out: &mut ValueWriter<'_>,
) -> &'static str {
    if item.label().is_empty() { plain_label(item, index, state, out) } else { "" }
}

/// A row to be read.
pub struct Source<'a, S> {
    pub item: &'a dyn Item<S>,
    /// `None` for the Back row.
    pub index: Option<usize>,
    pub edit: Option<&'a Edit>,
    pub marquee: &'a Marquee,
    pub labeller: Labeller<S>,
}

pub struct Slot<const TEXT: usize> {
    pub look: Look,
    pub revision: u32,
    /// The value, then the label if that is made at run time.
    text: String<TEXT, u8>,
}

impl<const TEXT: usize> Slot<TEXT> {
    pub const EMPTY: Self = Self { look: Look::NONE, revision: 0, text: String::new() };

    pub fn row(&self) -> Row<'_> {
        Row { look: &self.look, text: &self.text }
    }

    pub fn shows_same(&self, other: &Self) -> bool {
        self.look == other.look && self.text == other.text
    }

    /// Fills an empty slot.
    pub fn read<S>(&mut self, source: &Source<'_, S>, state: &S, theme: &'static Theme) {
        let Source { item, index, edit, marquee, labeller } = *source;
        let mut out = ValueWriter::new(TextWriter::new(&mut self.text), theme, edit);
        out.icon = item.icon();
        out.skip(marquee.scrolled(Part::Value).into());
        item.write_value(state, index.unwrap_or(0), &mut out);
        let (look, mut length) = (&mut self.look, out.as_str().len());
        (look.kind, look.fraction, look.icon) = (out.kind, out.fraction, out.icon.map(ByAddress));
        if edit.is_some() {
            look.mark = (out.mark.0 as u8, out.mark.1.min(length) as u8);
        }
        if out.is_cut() {
            look.value_fit = Fit::Cut;
        } else if marquee.scrolled(Part::Value) > 0 {
            look.value_fit = Fit::Tail;
        }
        loop {
            let mut out = ValueWriter::new(TextWriter::new(&mut self.text), theme, edit);
            out.skip(marquee.scrolled(Part::Label).into());
            let label = theme.translate(labeller(item, index, state, &mut out));
            look.label = skip(label, marquee.scrolled(Part::Label));
            (look.value_len, look.is_label_cut) = (length as u8, out.is_cut());
            // A value must leave a label that is written too the room to scroll through.
            if !look.is_label_cut || length + 4 <= TEXT || length == 0 || edit.is_some() {
                break;
            }
            while self.text.len() > TEXT.saturating_sub(4).min(TEXT / 2) {
                self.text.pop();
            }
            (length, look.value_fit) = (self.text.len(), Fit::Cut);
        }
    }
}

impl<const ROWS: usize, const TEXT: usize> Slots for [Slot<TEXT>; ROWS] {
    fn get(&self, slot: usize) -> Option<Row<'_>> {
        self.as_slice().get(slot).map(Slot::row)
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
