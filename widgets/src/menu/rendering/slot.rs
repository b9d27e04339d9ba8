//! The copy of one row, and reading it from its item.

use heapless::string::{String, StringView};
use monopage_core::{Canvas, TextWriter, Theme};

use super::Labeller;
use super::marquee::{Marquee, Part};
use crate::menu::characters::Characters;
#[cfg(feature = "records")]
use crate::menu::item::cells::{Cells, Request};
use crate::menu::item::value_writer::Measure;
use crate::menu::rendering::face::row::{ByAddress, Details};
use crate::menu::state::Entrance;
use crate::menu::{Edit, Form, Item, Row, Status, ValueWriter};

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
    /// What the face asks of the row's cells, if it lines them up.
    #[cfg(feature = "records")]
    pub cells: Option<Cells>,
}

/// `T` is the room for its text. All but making one is compiled once, for room of any size.
#[repr(C)] // The small fields first, where short load instructions reach them.
pub struct Slot<T: ?Sized = StringView<u8>> {
    pub(in crate::menu) details: Details,
    pub(super) revision: u32,
    label: Option<ByAddress<str>>,
    /// The value, then the label if that is made at run time.
    text: T,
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

    fn report_cuts(&self, canvas: &mut Canvas<'_>) {
        let (value, label) = self.texts();
        if self.details.is_label_cut {
            canvas.report_cut(label);
        } else if self.details.form == Form::Cut {
            canvas.report_cut(value);
        }
    }

    #[inline(never)]
    pub fn shows_same(&self, other: &Self) -> bool {
        self.label == other.label && self.details == other.details && self.text == other.text
    }

    #[inline(never)]
    pub fn copy_from(&mut self, other: &Self) {
        (self.details, self.revision, self.label) = (other.details, other.revision, other.label);
        self.text.clear();
        let _ = self.text.push_str(&other.text);
    }

    pub fn read<S>(&mut self, source: &Source<'_, S>, state: &S) {
        #[cfg(not(feature = "records"))]
        self.read_value(source, state);
        #[cfg(feature = "records")]
        if self.read_cells(source, state) {
            return;
        }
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

    /// Reads the value, and returns whether that has cells. The label is then read too, and those
    /// cells are left out that leave no room for it, or for the wanted one.
    #[cfg(feature = "records")]
    fn read_cells<S>(&mut self, source: &Source<'_, S>, state: &S) -> bool {
        let (room, scrolled) = (self.text.capacity(), source.marquee.scrolled(Part::Value));
        let mut request =
            source.cells.map(|cells| Request { cells, room, scrolled, is_met: false });
        loop {
            self.read_value(source, state, &mut request);
            let Some(request) = request.as_mut().filter(|request| request.cells.count > 0) else {
                return false;
            };
            self.details.cells = request.cells;
            if !core::mem::take(&mut request.is_met) && request.cells.first < request.cells.wanted {
                request.cells.first += 1;
            } else if self.read_label(source, state) || request.room <= room / 2 {
                return true;
            } else {
                request.room = request.room.min(self.details.value_len.into()).saturating_sub(1);
            }
        }
    }

    fn read_value<S>(
        &mut self,
        source: &Source<'_, S>,
        state: &S,
        #[cfg(feature = "records")] request: &mut Option<Request>,
    ) {
        let scrolled = source.marquee.scrolled(Part::Value);
        self.text.clear();
        let mut out = self.writer(scrolled, source.theme, source.edit);
        (out.icon, out.measure) = (source.item.icon(), source.measure);
        #[cfg(feature = "records")]
        (out.request = *request);
        source.item.write_value(state, source.index.unwrap_or(0), &mut out);
        #[cfg(feature = "records")]
        (*request = out.request);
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
    fn read_label<S>(&mut self, source: &Source<'_, S>, state: &S) -> bool {
        self.details.value_len = self.text.len() as u8;
        let scrolled = source.marquee.scrolled(Part::Label);
        let mut out = self.writer(scrolled, source.theme, source.edit);
        let label = (source.labeller)(source.item, source.index, state, &mut out);
        self.details.is_label_cut = out.is_cut();
        self.set_label(label, scrolled, source.theme);
        !self.details.is_label_cut
    }

    /// Takes as its label the title of the level that `entrance` leads to, in a menu with this `title`.
    pub fn read_title<S>(
        &mut self,
        (title, entrance): (&'static str, &Entrance<S>),
        scrolled: u8,
        theme: &'static Theme,
        state: &S,
    ) {
        self.text.clear();
        let mut out = self.writer(scrolled, theme, None);
        #[cfg(feature = "records")]
        out.push_str(&entrance.heading);
        if let Some((opener, index)) = entrance.opener {
            opener.write_title(state, index, &mut out);
        }
        self.details = Details { is_label_cut: out.is_cut(), ..Details::PLAIN };
        self.set_label(entrance.label.unwrap_or(title), scrolled, theme);
    }

    /// Appends to the text, less the first characters that have `scrolled` away.
    #[inline(never)]
    fn writer<'a>(
        &'a mut self,
        scrolled: u8,
        theme: &'static Theme,
        edit: Option<&'a Edit>,
    ) -> ValueWriter<'a> {
        let mut out = ValueWriter::new(TextWriter::new(&mut self.text), theme, edit);
        out.skip(scrolled.into());
        out
    }

    fn set_label(&mut self, label: &'static str, scrolled: u8, theme: &Theme) {
        self.label = Some(ByAddress(Characters(theme.translate(label)).after(scrolled.into())));
    }

    /// The value, and the label that is made at run time.
    fn texts(&self) -> (&str, &str) {
        self.text.split_at_checked(self.details.value_len.into()).unwrap_or_default()
    }
}

/// The rows of a menu of any capacity, and its title, which is a row with only a label.
pub trait Slots {
    #[doc(hidden)]
    fn get(&self, slot: usize) -> Option<&Slot>;

    #[doc(hidden)]
    fn get_mut(&mut self, slot: usize) -> Option<&mut Slot>;

    #[doc(hidden)]
    fn swap(&mut self, one: usize, other: usize);

    #[doc(hidden)]
    fn title(&self) -> Option<&Slot>;

    #[doc(hidden)]
    fn title_mut(&mut self) -> Option<&mut Slot>;
}

/// `TITLES` is 0 for a widget that never has one.
pub struct Storage<const ROWS: usize, const TEXT: usize, const TITLES: usize = 1> {
    title: [Slot<String<TEXT, u8>>; TITLES],
    rows: [Slot<String<TEXT, u8>>; ROWS],
}

impl<const ROWS: usize, const TEXT: usize, const TITLES: usize> Storage<ROWS, TEXT, TITLES> {
    pub const EMPTY: Self =
        Self { title: [const { Slot::empty() }; TITLES], rows: [const { Slot::empty() }; ROWS] };

    /// Tells the test kit of texts that did not fit the first `len` rows.
    pub fn report_cuts(&self, len: usize, canvas: &mut Canvas<'_>) {
        self.rows.iter().take(len).for_each(|slot| Slot::report_cuts(slot, canvas));
    }
}

impl<const ROWS: usize, const TEXT: usize, const TITLES: usize> Slots
    for Storage<ROWS, TEXT, TITLES>
{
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

    fn title(&self) -> Option<&Slot> {
        self.title.first().map(|slot| slot as &Slot)
    }

    fn title_mut(&mut self) -> Option<&mut Slot> {
        self.title.first_mut().map(|slot| slot as &mut Slot)
    }
}
