//! The copy of one row, and reading it from its item.

use heapless::string::{String, StringView};
use monopage_core::{Canvas, TextWriter, Theme};

use super::Labeller;
use super::marquee::{Marquee, Part};
use crate::menu::row::{ByAddress, Details, Form};
use crate::menu::value_writer::Measure;
use crate::menu::{Edit, Item, Row, Status, ValueWriter};

/// A row to be read.
pub struct Source<'a, S> {
    pub item: &'a dyn Item<S>,
    pub status: Status,
    /// `None` for the Back row.
    pub index: Option<usize>,
    pub edit: Option<&'a Edit>,
    pub marquee: &'a Marquee,
    pub labeller: Labeller<S>,
    pub measure: Option<Measure>,
    pub theme: &'static Theme,
}

/// `T` is the room for its text. All but making one is compiled once, for room of any size.
#[repr(C)] // The small fields first, where short load instructions reach them.
pub struct Slot<T: ?Sized = StringView<u8>> {
    pub(in crate::menu) details: Details,
    pub(super) revision: u32,
    label: Option<ByAddress<str>>,
    /// The value, then the label if that is made at run time.
    pub(super) text: T,
}

impl<const TEXT: usize> Slot<String<TEXT, u8>> {
    pub const fn empty() -> Self {
        Self { details: Details::PLAIN, revision: 0, label: None, text: String::new() }
    }
}

impl Slot {
    pub fn row(&self) -> Row<'_> {
        let (value, written) = self.texts();
        let label = self.label.filter(|_| written.is_empty()).map_or(written, |label| label.0);
        Row { details: &self.details, label, value }
    }

    /// Tells the test kit of texts that did not fit.
    pub fn report_cuts(&self, canvas: &mut Canvas<'_>) {
        let (value, label) = self.texts();
        if self.details.is_label_cut {
            canvas.report_cut(label);
        } else if self.details.form == Form::Cut {
            canvas.report_cut(value);
        }
    }

    pub fn shows_same(&self, other: &Self) -> bool {
        self.label == other.label && self.details == other.details && self.text == other.text
    }

    pub fn copy_from(&mut self, other: &Self) {
        (self.details, self.revision, self.label) = (other.details, other.revision, other.label);
        self.text.clear();
        let _ = self.text.push_str(&other.text);
    }

    pub fn read<S>(&mut self, source: &Source<'_, S>, state: &S) {
        self.read_value(source, state);
        // A value must leave a label that is written too some room to scroll through.
        let keep = self.text.capacity().saturating_sub(4);
        while !self.read_label(source, state)
            && usize::from(self.details.value_len) > keep
            && source.edit.is_none()
        {
            while self.text.len() > keep.min(self.text.capacity() / 2) {
                self.text.pop();
            }
            self.details.form = Form::Cut;
        }
    }

    fn read_value<S>(&mut self, source: &Source<'_, S>, state: &S) {
        let scrolled = source.marquee.scrolled(Part::Value);
        self.text.clear();
        let mut out = ValueWriter::new(TextWriter::new(&mut self.text), source.theme, source.edit);
        (out.icon, out.measure) = (source.item.icon(), source.measure);
        out.skip(scrolled.into());
        source.item.write_value(state, source.index.unwrap_or(0), &mut out);
        let mark = (out.mark.0 as u8, out.mark.1.min(out.as_str().len()) as u8);
        self.details = Details {
            status: source.status,
            kind: out.kind,
            mark: source.edit.map_or((0, 0), |_| mark),
            fraction: out.fraction,
            form: out.form(scrolled > 0),
            icon: out.icon.map(ByAddress),
            ..Details::PLAIN
        };
    }

    /// Returns whether all of it fits after the value.
    #[inline(never)]
    fn read_label<S>(&mut self, source: &Source<'_, S>, state: &S) -> bool {
        self.details.value_len = self.text.len() as u8;
        let scrolled = source.marquee.scrolled(Part::Label);
        let mut out = ValueWriter::new(TextWriter::new(&mut self.text), source.theme, source.edit);
        out.skip(scrolled.into());
        let label = (source.labeller)(source.item, source.index, state, &mut out);
        self.label =
            Some(ByAddress(source.marquee.rest(Part::Label, source.theme.translate(label))));
        self.details.is_label_cut = out.is_cut();
        !out.is_cut()
    }

    /// The value, and the label that is made at run time.
    fn texts(&self) -> (&str, &str) {
        self.text.split_at_checked(self.details.value_len.into()).unwrap_or_default()
    }
}

/// The rows and the written title of a menu, of any capacity.
pub trait Slots {
    fn get(&self, slot: usize) -> Option<&Slot>;

    fn get_mut(&mut self, slot: usize) -> Option<&mut Slot>;

    fn swap(&mut self, one: usize, other: usize);

    fn title(&self) -> &str;

    fn title_mut(&mut self) -> &mut StringView<u8>;
}

pub struct Storage<const ROWS: usize, const TEXT: usize> {
    title: String<TEXT, u8>,
    rows: [Slot<String<TEXT, u8>>; ROWS],
}

impl<const ROWS: usize, const TEXT: usize> Storage<ROWS, TEXT> {
    pub const EMPTY: Self = Self { title: String::new(), rows: [const { Slot::empty() }; ROWS] };
}

impl<const ROWS: usize, const TEXT: usize> Slots for Storage<ROWS, TEXT> {
    fn get(&self, slot: usize) -> Option<&Slot> {
        self.rows.get(slot).map(|slot| slot as &Slot)
    }

    fn get_mut(&mut self, slot: usize) -> Option<&mut Slot> {
        self.rows.get_mut(slot).map(|slot| slot as &mut Slot)
    }

    fn swap(&mut self, one: usize, other: usize) {
        if let Ok([one, other]) = self.rows.get_disjoint_mut([one, other]) {
            core::mem::swap(one, other);
        }
    }

    fn title(&self) -> &str {
        &self.title
    }

    fn title_mut(&mut self) -> &mut StringView<u8> {
        &mut self.title
    }
}
