//! What a menu does for the list of records that is open: its pop-up menu, and adding, deleting and
//! moving.

mod question;
mod tracking;

use core::ptr;

use monopage_core::{Canvas, Context, Focus, Key, Widget};

use super::Item;
use super::faces::LIST;
use super::item::stock::{AnyRecords, Command};
use super::popup::Sheet;
use super::state::{Navigator, Root};
use question::Question;
use tracking::Seen;

pub struct Lists<S: 'static> {
    seen: Option<Seen<S>>,
    /// The record of the latest edit.
    edited: Option<Seen<S>>,
    /// The list whose application was last told of a marked record.
    told: Option<&'static dyn AnyRecords<S>>,
    /// The pop-up menu asks whether to delete.
    is_question: bool,
    popup: Sheet<S>,
}

impl<S> Lists<S> {
    pub const fn new() -> Self {
        let popup = Sheet::new(Root::Table(&[]));
        Self { seen: None, edited: None, told: None, is_question: false, popup }
    }

    /// Catches up with the state, and returns whether that has ended something that the user had begun.
    pub fn follow(&mut self, navigator: &mut Navigator<S>, state: &S, cx: &mut Context) -> bool {
        if navigator.marked_record().is_none() && self.seen.is_none() && !self.popup.is_open() {
            return false;
        }
        let is_replaced = navigator.is_replaced(state, cx);
        let was_busy = self.is_busy(navigator) || navigator.edit().is_some();
        let seen = self.seen.as_mut().filter(|seen| seen.is_marked(navigator));
        let Some(seen) = seen else {
            let was_busy = self.is_busy(navigator);
            self.cancel(navigator, cx);
            return is_replaced || was_busy;
        };
        if seen.follow(navigator, state) {
            return is_replaced;
        }
        let is_upset = is_replaced || was_busy || seen.find(state) != Some(seen.index);
        self.popup.set_open(false, cx);
        self.seen = Seen::now(navigator, state, cx);
        if is_upset {
            cx.end_repeats();
        }
        is_upset
    }

    /// Follows the menu's own sync, which may have moved the selection.
    pub fn sync(&mut self, navigator: &mut Navigator<S>, state: &S, cx: &mut Context) {
        if !self.seen.as_ref().is_some_and(|seen| seen.is_marked(navigator)) {
            self.cancel(navigator, cx);
            self.seen = Seen::now(navigator, state, cx);
        }
        if let Some(seen) = self.seen.as_ref().filter(|_| self.popup.is_open()) {
            if self.is_question {
                self.popup.set_heading(Question::title(seen.list, seen.index, state, cx));
            } else if seen.list.command(state, 0).is_none() {
                // The list has become full, and all that it offered was to add to it.
                self.popup.set_open(false, cx);
            }
            self.popup.sync(state, cx);
        }
    }

    /// Acts on a key, and returns whether it had a use for it.
    pub fn press(
        &mut self,
        navigator: &mut Navigator<S>,
        key: Key,
        state: &mut S,
        cx: &mut Context,
    ) -> bool {
        let is_shortcut = matches!(key, Key::Function(_)) || key.further_encoder().is_some();
        let is_ours = navigator.has_focus() && !is_shortcut;
        let is_upset = is_ours && self.follow(navigator, state, cx);
        self.clear_up(navigator, state);
        let used = if is_upset {
            true
        } else if is_ours && self.popup.is_open() {
            self.press_in_popup(navigator, key, state, cx);
            true
        } else if is_ours && navigator.nesting.carried.is_some() {
            self.carry(navigator, key, state, cx);
            true
        } else if key == Key::Select && self.select_row(navigator, state, cx) {
            true
        } else {
            navigator.press_through(key, state, cx)
        };
        if is_ours && navigator.nesting.carried.is_none() {
            self.seen = Seen::now(navigator, state, cx);
            if navigator.edit().is_some() {
                self.edited.clone_from(&self.seen);
            }
        }
        self.tell(navigator, state);
        used
    }

    pub fn key_released(&mut self, navigator: &mut Navigator<S>, state: &mut S) {
        self.clear_up(navigator, state);
        self.tell(navigator, state);
    }

    pub fn layout(&mut self, cx: &mut Context) {
        self.popup.layout(cx);
    }

    pub fn paint(&self, canvas: &mut Canvas<'_>) {
        self.popup.paint(canvas);
    }

    /// Ends an edit in a cell, a move and the pop-up menu, before the application moves the selection.
    pub const fn interrupt(&mut self, navigator: &mut Navigator<S>) {
        navigator.leave_cell();
        if let Some(from) = navigator.nesting.carried.take() {
            navigator.select(from);
        }
        self.seen = None;
    }

    /// [`Navigator::clear_up`] for a field of a record.
    fn clear_up(&mut self, navigator: &mut Navigator<S>, state: &mut S) {
        if navigator.edit().is_none()
            && let Some(field) = navigator.nesting.started.take()
            && let Some(record) = self.edited.take()
            && let Some(index) = record.find(state)
        {
            record.list.abandon_field(field, index, state, navigator.latest_edit());
        }
    }

    /// Tells the application which record is marked.
    fn tell(&mut self, navigator: &mut Navigator<S>, state: &mut S) {
        let marked = navigator.marked_record();
        let list = marked.map(|(list, _)| list);
        if let Some(left) = core::mem::replace(&mut self.told, list)
            && !list.is_some_and(|list| ptr::addr_eq(list, left))
        {
            left.note_marked(state, None);
        }
        if let Some((list, index)) = marked {
            let index =
                navigator.nesting.carried.or(index).filter(|&index| index < list.len(state));
            list.note_marked(state, index);
        }
    }

    /// Returns what is left of a `change` for the menu behind the pop-up one.
    pub fn focus(
        &mut self,
        navigator: &mut Navigator<S>,
        change: Focus,
        cx: &mut Context,
    ) -> Focus {
        if !change.is_offer() {
            // The Select that was meant for what comes between must not delete or move anything.
            self.cancel(navigator, cx);
        }
        if self.popup.focus(change, cx) { Focus::Leave } else { change }
    }

    /// Whether the pop-up menu is open, or a record is being carried.
    const fn is_busy(&self, navigator: &Navigator<S>) -> bool {
        self.popup.is_open() || navigator.nesting.carried.is_some()
    }

    fn cancel(&mut self, navigator: &mut Navigator<S>, cx: &mut Context) {
        self.popup.set_open(false, cx);
        if let Some(from) = navigator.nesting.carried.take()
            && self.seen.as_ref().is_some_and(|seen| seen.is_open(navigator))
        {
            navigator.select(from);
        }
    }

    fn offer_commands(
        &mut self,
        list: &'static dyn AnyRecords<S>,
        navigator: &Navigator<S>,
        cx: &mut Context,
    ) {
        self.popup.set_back_row(navigator.has_back_row());
        self.open_popup(list.commands(), false, cx);
    }

    fn ask_to_delete(&mut self, cx: &mut Context) {
        // "No" is its way out.
        self.popup.set_back_row(false);
        let question =
            if LIST.has_room_for_title(cx) { &Question::InTitle } else { &Question::InRows };
        self.open_popup(question, true, cx);
    }

    fn open_popup(&mut self, level: &'static dyn Item<S>, is_question: bool, cx: &mut Context) {
        self.is_question = is_question;
        self.popup.set_root(Root::Inside(level));
        self.popup.set_title(is_question.then_some(""));
        self.popup.set_open(true, cx);
    }

    /// Returns whether Select was for a whole row of a list.
    fn select_row(
        &mut self,
        navigator: &mut Navigator<S>,
        state: &mut S,
        cx: &mut Context,
    ) -> bool {
        let Some((list, Some(index))) = navigator.marked_record() else { return false };
        if navigator.open_record().is_some() || !navigator.aims_at_row(state, cx) {
            return false;
        }
        cx.end_repeats();
        if index >= list.len(state) {
            if list.can_add(state) {
                self.run(Command::Insert, (list, index), navigator, state, cx);
            }
        } else {
            match [0, 1].map(|row| list.command(state, row)) {
                [None, _] => {}
                [Some(Command::Edit), None] => navigator.open_fields(),
                _ => self.offer_commands(list, navigator, cx),
            }
        }
        true
    }

    fn press_in_popup(
        &mut self,
        navigator: &mut Navigator<S>,
        key: Key,
        state: &mut S,
        cx: &mut Context,
    ) {
        let Some(&Seen { list, index, .. }) = self.seen.as_ref() else { return };
        if self.popup.is_ended_by(key, state, cx) {
            let row = self.popup.navigator().selected().filter(|_| key == Key::Select);
            self.popup.set_open(false, cx);
            let command = row.and_then(|row| match self.is_question {
                true => (row == Question::YES).then_some(Command::Delete),
                false => list.command(state, row),
            });
            if let Some(command) = command {
                self.run(command, (list, index), navigator, state, cx);
            }
        }
    }

    fn run(
        &mut self,
        command: Command,
        (list, index): (&dyn AnyRecords<S>, usize),
        navigator: &mut Navigator<S>,
        state: &mut S,
        cx: &mut Context,
    ) {
        let mut marked = index;
        match command {
            Command::Edit => return navigator.open_fields(),
            Command::AskToDelete => return self.ask_to_delete(cx),
            Command::Move => {
                navigator.nesting.carried = Some(index);
                return navigator.select(index);
            }
            Command::Run(number) => {
                list.actions().get(number).inspect(|(_, run)| run(state, index));
            }
            Command::Insert => list.insert(state, index, None),
            Command::Duplicate => {
                marked += 1;
                list.insert(state, marked, Some(index));
            }
            Command::Delete => list.remove(state, index),
        }
        navigator.select(marked.min(list.len(state).saturating_sub(1)));
        navigator.is_replaced(state, cx);
        cx.commit();
    }

    /// Takes a key while a record is being carried.
    fn carry(&mut self, navigator: &mut Navigator<S>, key: Key, state: &mut S, cx: &mut Context) {
        let (Some(seen), Some(to)) = (&self.seen, navigator.selected()) else { return };
        let len = seen.list.len(state);
        match key {
            Key::Select if to != seen.index => {
                seen.list.shift(state, seen.index, to);
                navigator.nesting.carried = None;
                navigator.select(to);
                cx.commit();
            }
            Key::Select | Key::Back => self.cancel(navigator, cx),
            _ => {
                let step =
                    key.list_step() + i32::from(key == Key::Right) - i32::from(key == Key::Left);
                let step = step as isize * cx.accelerate(1, len as u32) as isize;
                return navigator.select(to.saturating_add_signed(step).min(len.saturating_sub(1)));
            }
        }
        cx.end_repeats();
    }
}
