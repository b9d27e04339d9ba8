//! Several values in one row. They share its text, in which a separator starts each.

use core::ops::Range;

use heapless::String;

use crate::menu::{Item, Kind, Status, ValueWriter};

/// The most cells in a row.
pub(crate) const MOST_CELLS: usize = 8;

const SEPARATOR: char = '\x1f';
const BEFORE_DISABLED: char = '\x1e';

/// Which cells a row's text holds.
#[derive(Clone, Copy, PartialEq)]
pub struct Cells {
    /// How many the row has. With 0, its text is an ordinary value.
    pub count: u8,
    /// The first in the text. Later ones follow for as long as they fit.
    pub first: u8,
    /// The one that has to be in view, since the selection is in its column.
    pub wanted: u8,
    /// The selection is on that cell.
    pub is_marked: bool,
}

impl Cells {
    pub const NONE: Self = Self { count: 0, first: 0, wanted: 0, is_marked: false };

    /// The cells in `text`: each one's number, its bytes, and whether it is disabled.
    pub fn split(self, text: &str) -> impl Iterator<Item = (usize, Range<usize>, bool)> {
        let is_separator = |&byte: &u8| byte == SEPARATOR as u8 || byte == BEFORE_DISABLED as u8;
        let mut end = 0;
        (self.first.into()..self.count.into()).map_while(move |index| {
            let (&separator, rest) = text.as_bytes().get(end..)?.split_first()?;
            let start = end + 1;
            end = start + rest.iter().position(is_separator).unwrap_or(rest.len());
            Some((index, start..end, separator == BEFORE_DISABLED as u8))
        })
    }
}

/// What a face that lines cells up asks of a row.
#[derive(Clone, Copy)]
pub(crate) struct Request {
    pub cells: Cells,
    /// The bytes that they may take.
    pub room: usize,
    /// The characters of the marked cell that have scrolled away.
    pub scrolled: u8,
    /// The answer: the wanted cell is whole in that room.
    pub is_met: bool,
}

impl ValueWriter<'_> {
    /// Writes the values of `items` as cells, or with spaces between them if nobody lines them up.
    pub(crate) fn push_cells<S>(&mut self, items: &[&dyn Item<S>], state: &S) {
        let icon = self.icon;
        match self.request.take().filter(|_| !items.is_empty()) {
            Some(request) => self.request = Some(self.push_separated(request, items, state)),
            None => {
                let shown = items.iter().enumerate();
                let shown = shown.filter(|(_, item)| item.status(state) != Status::Hidden);
                for (place, (index, &item)) in shown.enumerate() {
                    if place > 0 {
                        self.push(' ');
                    }
                    self.push_cell(item, index, state);
                }
            }
        }
        (self.kind, self.fraction, self.icon) = (Kind::Level, 0, icon);
    }

    fn push_separated<S>(
        &mut self,
        mut request: Request,
        items: &[&dyn Item<S>],
        state: &S,
    ) -> Request {
        let cells = &mut request.cells;
        cells.count = items.len().min(MOST_CELLS) as u8;
        cells.wanted = cells.wanted.min(cells.count - 1);
        self.skip(0);
        for (index, &item) in (0..cells.count).zip(items).skip(cells.first.into()) {
            let status = item.status(state);
            let separator = if status == Status::Disabled { BEFORE_DISABLED } else { SEPARATOR };
            if index == cells.wanted && cells.is_marked && status != Status::Hidden {
                self.push(separator);
                self.mark = (self.as_str().len(), usize::MAX);
                self.skip(request.scrolled.into());
                self.push_cell(item, index.into(), state);
                self.skip(0);
                self.mark.1 = self.mark.1.min(self.as_str().len());
            } else {
                let mut text = String::<64, u8>::new();
                if status != Status::Hidden {
                    self.aside(&mut text).push_cell(item, index.into(), state);
                }
                if index > cells.first && self.as_str().len() + text.len() >= request.room {
                    break;
                }
                self.push(separator);
                self.push_str(&text);
            }
            if index == cells.wanted {
                request.is_met = !self.is_cut() && self.as_str().len() <= request.room;
            }
        }
        request
    }

    /// An item that has no value, such as an action, shows its label. An empty cell could not be marked.
    fn push_cell<S>(&mut self, item: &dyn Item<S>, index: usize, state: &S) {
        let mut first = String::<4, u8>::new();
        let mut probe = ValueWriter { edit: self.edit, ..self.aside(&mut first) };
        item.write_value(state, index, &mut probe);
        if !probe.as_str().is_empty() {
            item.write_value(state, index, self);
        } else if probe.kind == Kind::Plain && !item.label().is_empty() {
            self.push_translated(item.label());
        } else {
            self.push('-');
        }
    }
}
