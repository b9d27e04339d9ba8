//! Keeping the slots equal to the rows of the level that are on screen.

use core::cmp::Ordering;

use monopage_core::__private::Pose;
use monopage_core::Context;

use super::marquee::Marquee;
use super::slot::{Slot, Source};
use super::{Labeller, Shown, Style};
use crate::menu::navigator::Navigator;
use crate::menu::{Change, Face, Status};

/// The rows of the level that the slots were read from.
pub struct Window {
    first: usize,
    end: usize,
    /// A bit for each of them that has a slot. More than it has bits for are read on every update.
    shown: u32,
}

impl Window {
    pub const NONE: Self = Self { first: 0, end: 0, shown: 0 };

    /// The slot of a row of the level, if it has one.
    fn slot_of(&self, row: usize) -> Option<u8> {
        let (mut shown, mut slot) = (self.shown, 0);
        for _ in self.first..row.min(self.end) {
            (shown, slot) = (shown >> 1, slot + (shown & 1) as u8);
        }
        ((self.first..self.end).contains(&row) && shown & 1 == 1).then_some(slot)
    }
}

impl<const ROWS: usize, const TEXT: usize> Shown<ROWS, TEXT> {
    /// The slot of the selection, if every slot is up to date. Most updates do only this.
    pub(super) fn check_rows<S>(
        &self,
        navigator: &Navigator<S>,
        is_editor: bool,
        state: &S,
    ) -> Option<Option<u8>> {
        let (level, place) = (navigator.level(), navigator.place());
        let Window { first, end, mut shown } = self.window;
        if !self.is_read || first != if is_editor { place.selected } else { place.top } {
            return None;
        }
        let slots = &self.view.slots.rows;
        let selected = self.window.slot_of(place.selected).filter(|&slot| {
            slots.get(usize::from(slot)).is_some_and(|slot| slot.look.status != Status::Heading)
        });
        if selected.is_none() && !place.is_browsing {
            return None;
        }
        let mut slots = slots.iter();
        for row in first..end {
            let item = level.item(row)?;
            let status = item.status(state);
            if shown & 1 == 1 {
                let known = slots.next()?;
                if status != known.look.status || item.revision(state)? != known.revision {
                    return None;
                }
            } else if self.view.layout.shows(status) {
                return None;
            }
            shown >>= 1;
        }
        Some(selected)
    }

    /// Reads every slot again, and returns that of the selection.
    pub(super) fn read_rows<S>(
        &mut self,
        navigator: &mut Navigator<S>,
        style: &Style<'_, S>,
        state: &S,
        cx: &mut Context,
    ) -> Option<u8> {
        self.settle(navigator, state, cx);
        let place = navigator.place();
        let (first, room) = if style.is_editor {
            (place.selected, 1)
        } else {
            (place.top, self.view.layout.room())
        };
        // The row that scrolls away goes to a spare slot, where a movement can still paint it.
        let leaving = match first.cmp(&self.window.first) {
            _ if !cx.theme().has_motion() => room,
            Ordering::Greater => 0,
            Ordering::Less => room.wrapping_sub(1),
            Ordering::Equal => room,
        };
        self.window = Window { first, end: first, shown: 0 };
        // One item's revision cannot stand for many rows.
        self.is_read = !navigator.level().is_repeated();
        let (mut index, mut len, mut selected) = (0, 0, None);
        loop {
            let mut slot = Slot::empty();
            let read = (index < room)
                .then(|| self.read_next(&mut slot, navigator, style.labeller, state, cx))
                .flatten();
            let has_row = read.is_some();
            if !has_row && index >= self.view.len {
                break;
            }
            if self.report_slot(index, has_row.then_some(&slot), style.face, cx)
                && index == leaving
                && index < room
            {
                self.set_aside(index, room);
            }
            if let Some(known) = self.view.slots.rows.get_mut(usize::from(index)) {
                *known = slot;
            }
            if read == Some(true) {
                selected = Some(index);
            }
            (index, len) = (index + 1, len + u8::from(has_row));
        }
        self.view.len = len;
        self.is_read &= self.window.end - first <= u32::BITS as usize;
        selected
    }

    /// Tells the face if the slot `index` is about to change to `new`, and returns whether it is.
    #[inline(never)] // Its stack is free again while the next row is read.
    fn report_slot(
        &self,
        index: u8,
        new: Option<&Slot<TEXT>>,
        face: &dyn Face,
        cx: &mut Context,
    ) -> bool {
        let old = self.view.slots.rows.get(usize::from(index)).filter(|_| index < self.view.len);
        let changes = !old.zip(new).is_some_and(|(old, new)| new.shows_same(old));
        if changes {
            let (old, new) = (old.map(Slot::row), new.map(Slot::row));
            face.repaint(&self.view, Change::Row(index.into(), old.as_ref(), new.as_ref()), cx);
        }
        changes
    }

    fn set_aside(&mut self, index: u8, spare: u8) {
        if let Ok([row, spare]) =
            self.view.slots.rows.get_disjoint_mut([index.into(), usize::from(spare)])
        {
            core::mem::swap(row, spare);
        }
    }

    pub(super) fn follow_motion(&mut self, is_editor: bool, cx: &mut Context) {
        let (view, Window { first, shown, .. }) = (&mut self.view, &self.window);
        let (selected, is_focused, depth, layout) =
            (view.selected, view.is_focused, view.depth, &view.layout);
        view.motion.follow(cx, || Pose {
            first: *first,
            shown: *shown,
            len: view.len,
            marked: selected.filter(|_| is_focused),
            depth,
            columns: layout.columns(),
            room: if is_editor { 0 } else { layout.room() },
            top: layout.top,
        });
    }

    /// Fills an empty slot from the next row that is shown, and returns whether that is selected.
    #[inline(never)] // Its stack is free again while the face compares the row.
    fn read_next<S>(
        &mut self,
        slot: &mut Slot<TEXT>,
        navigator: &Navigator<S>,
        labeller: Labeller<S>,
        state: &S,
        cx: &Context,
    ) -> Option<bool> {
        let (level, layout) = (navigator.level(), &self.view.layout);
        let (row, item) = loop {
            let (row, item) = (self.window.end, level.item(self.window.end)?);
            (self.window.end, slot.look.status) = (row + 1, level.status_of(item, state));
            if layout.shows(slot.look.status) {
                break (row, item);
            }
        };
        self.window.shown |= 1_u32.wrapping_shl((row - self.window.first) as u32);
        let is_selected = row == navigator.place().selected && slot.look.status != Status::Heading;
        let (edit, marquee) =
            if is_selected { (navigator.edit(), &self.marquee) } else { (None, &Marquee::STILL) };
        let (index, measure) = (level.index(row), layout.measure);
        slot.read(
            &Source { item, index, edit, marquee, labeller, measure, theme: cx.theme() },
            state,
        );
        self.is_read &= item.revision(state).map(|revision| slot.revision = revision).is_some();
        Some(is_selected)
    }
}
