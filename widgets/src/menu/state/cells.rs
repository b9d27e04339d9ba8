//! The selection among the cells of a row. Column 0 is the whole row, and the cells count from 1.
//!
//! Select on a cell goes down into the row's table for as long as the edit lasts, so that the item
//! there works as in any level.

use monopage_core::{Context, Key};

use super::{Entrance, Navigator};
use crate::menu::item::cells::{Cells, MOST_CELLS};
use crate::menu::state::layout::Place;
use crate::menu::{Rows, Status};

const LAST: u8 = MOST_CELLS as u8;

impl<S> Navigator<S> {
    /// What to ask of a row's cells, if they are lined up.
    pub fn cells(&self, is_selected: bool) -> Option<Cells> {
        let column = self.place.column;
        let (wanted, is_marked) = (column.saturating_sub(1), is_selected && column > 0);
        self.lines_cells_up().then_some(Cells { wanted, is_marked, ..Cells::NONE })
    }

    /// Whether the open level is only that of a cell's row.
    pub const fn is_in_cell(&self) -> bool {
        self.trail.cell().is_some()
    }

    /// The depth as the user sees it, to which a cell adds nothing.
    pub const fn seen_depth(&self) -> usize {
        self.trail.levels()
    }

    /// The index of the selected row, which in a cell is that of the level above.
    pub const fn seen_index(&self) -> Option<usize> {
        match self.trail.cell() {
            Some(place) => self.level.index(place.selected),
            None => self.selected(),
        }
    }

    /// The help text of the selected cell, if it has one.
    pub fn cell_help(&self) -> Option<&'static str> {
        Some(self.nesting.help).filter(|help| !help.is_empty())
    }

    /// Goes back up from a cell to its row, and ends its edit.
    pub const fn leave_cell(&mut self) {
        if let Some(place) = self.trail.cell() {
            self.place = place;
            self.trail.pop();
            self.interrupt();
        }
    }

    /// Runs `show` on the level that holds the row of the cell that is being edited.
    pub fn around_cell(&mut self, state: &S, show: impl FnOnce(&mut Self, Entrance<S>)) {
        let Some(row) = self.trail.cell() else { return };
        let cell = core::mem::replace(&mut self.place, row);
        self.trail.pop();
        let entrance = self.descend(state);
        show(self, entrance);
        if self.trail.push_cell(&self.place, self.level.len()).is_some() {
            self.place = cell;
        }
        self.descend(state);
    }

    /// Moves to the nearest column that can be selected, and returns whether anything has changed.
    pub fn settle_column(&mut self, state: &S) -> bool {
        let (column, has_cells) = (self.place.column, self.has_cells(state));
        let nearest =
            |back: bool| self.next_column(column.min(LAST), if back { -1 } else { 1 }, state);
        let settled = has_cells.then(|| nearest(false).or_else(|| nearest(true))).flatten();
        let settled = settled.unwrap_or(0);
        let help = self.cell(settled, state).filter(|_| has_cells).map_or("", |(_, help)| help);
        let has_changed = settled != column || help != self.nesting.help;
        (self.place.column, self.nesting.help) = (settled, help);
        self.has_news |= has_changed;
        has_changed
    }

    /// Whether Select would act on the whole selected row, and not on a cell or on nothing.
    pub fn aims_at_row(&mut self, state: &S, cx: &Context) -> bool {
        self.would_select(state, cx) && self.place.column == 0
    }

    pub(super) fn press_among_cells(&mut self, key: Key, state: &mut S, cx: &mut Context) -> bool {
        if self.has_focus && !self.is_editing && self.has_cells(state) {
            if self.is_replaced(state, cx) {
                return true;
            }
            if let Some(used) = self.press_in_row(key, state, cx) {
                return used;
            }
        }
        let (depth, row) = (self.depth(), self.place.selected);
        let used = self.press(key, state, cx);
        // In a list of records, Up and Down keep to their column.
        let keeps_column = self.level.records.is_some() && matches!(key, Key::Up | Key::Down);
        if self.depth() == depth && self.place.selected != row && !keeps_column {
            self.place.column = if key.list_step() < 0 { LAST } else { 0 };
            self.settle_column(state);
        }
        used
    }

    /// Comes out of a cell whose edit has ended.
    pub(super) fn leave_finished_cell(&mut self, state: &S) {
        if self.is_in_cell() && !self.is_editing && !self.is_at_top() {
            self.leave_cell();
            self.descend(state);
        }
    }

    /// Returns `None` if the key is for the level.
    fn press_in_row(&mut self, key: Key, state: &mut S, cx: &mut Context) -> Option<bool> {
        let (column, is_list) = (self.place.column, self.level.records.is_some());
        if key == Key::Select && column > 0 {
            return Some(self.start_cell(state, cx));
        }
        let step = match key {
            Key::Left => -1,
            Key::Right => 1,
            Key::Up | Key::Down if is_list => return None,
            // A spun encoder goes by rows.
            _ if is_list && cx.accelerate(1, self.level.len() as u32) > 1 => return None,
            _ => key.list_step() as i8,
        };
        let from =
            column.checked_add_signed(step).filter(|_| step != 0 && !self.place.is_browsing());
        if let Some(next) = from.and_then(|from| self.next_column(from, step, state)) {
            (self.place.column, self.is_key_aimed) = (next, false);
            (self.is_touched, self.has_news) = (true, true);
            self.shortcuts.end_run();
            return Some(true);
        }
        // Left, held across the cells, is not meant to leave the level.
        (key == Key::Right || key == Key::Left && cx.is_repeat()).then_some(cx.is_repeat())
    }

    fn start_cell(&mut self, state: &mut S, cx: &mut Context) -> bool {
        let cell = self.level.row(usize::from(self.place.column) - 1);
        self.clear_up(state);
        if self.would_select(state, cx)
            && self.trail.push_cell(&self.place, self.level.len()).is_some()
        {
            self.place = Place::at(cell);
            self.descend(state);
            self.press_through(Key::Select, state, cx);
        }
        true
    }

    const fn lines_cells_up(&self) -> bool {
        let is_list_in_record = self.is_inner() && self.level.is_of_records();
        self.nesting.is_hosted && self.layout.has_cells && !is_list_in_record
    }

    fn has_cells(&self, state: &S) -> bool {
        self.lines_cells_up() && !self.is_in_cell() && self.cell(1, state).is_some()
    }

    /// The nearest column from `column` on, going by `step`, that can be selected.
    fn next_column(&self, mut column: u8, step: i8, state: &S) -> Option<u8> {
        while column <= LAST {
            if self.cell(column, state).is_some_and(|(status, _)| status.is_selectable()) {
                return Some(column);
            }
            column = column.checked_add_signed(step)?;
        }
        None
    }

    /// The status and the help text of a column of the selected row.
    fn cell(&self, column: u8, state: &S) -> Option<(Status, &'static str)> {
        let index = usize::from(column).checked_sub(1);
        if let Some(list) = self.level.records {
            let record = self.selected()?;
            return index
                .map_or(Some((Status::Enabled, "")), |index| list.cell(state, record, index));
        }
        let row = self.level.enabled(self.place.selected, state)?;
        let Rows::Columns(items) = row.rows(state)? else { return None };
        items.get(index?).map(|item| (item.status(state), item.help()))
    }
}
