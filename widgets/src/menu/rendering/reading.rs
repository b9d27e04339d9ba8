//! Keeping the slots equal to the rows of the level that are on screen.

use monopage_core::__private::Pose;
use monopage_core::Context;

use super::marquee::Marquee;
use super::slot::{Slot, Source};
use super::window::Window;
use super::{Labeller, Shown};
use crate::menu::state::Navigator;
use crate::menu::{Change, Face, Status};

/// In front of a record that the selection carries along.
#[cfg(feature = "records")]
static CARRIED: monopage_core::Bitmap =
    monopage_core::bitmap!["..#..", ".###.", "#####", ".....", "#####", ".###.", "..#.."];

impl Shown {
    /// The slot of the selection, if every slot is up to date. Most updates do only this.
    pub(super) fn check_rows<S>(&self, navigator: &Navigator<S>, state: &S) -> Option<Option<u8>> {
        let (level, place) = (navigator.level(), navigator.place());
        let Window { first, end, mut shown } = self.window;
        if !self.is_read || first != self.first_row(navigator) {
            return None;
        }
        let slots = &self.view.slots;
        let selected = self.window.slot_of(place.selected).filter(|&slot| {
            slots.get(slot.into()).is_some_and(|slot| slot.details.status != Status::Heading)
        });
        if selected.is_none() && !place.is_browsing() {
            return None;
        }
        let mut slot = 0;
        for row in first..end {
            let item = level.item(row)?;
            let status = item.status(state);
            if shown & 1 == 1 {
                let known = slots.get(slot)?;
                if status != known.details.status || item.revision(state)? != known.revision {
                    return None;
                }
                slot += 1;
            } else if self.view.layout.shows(status) {
                return None;
            }
            shown >>= 1;
        }
        Some(selected)
    }

    /// Reads every slot again, by way of `scratch`, and returns that of the selection.
    pub(super) fn read_rows<S>(
        &mut self,
        navigator: &mut Navigator<S>,
        (face, labeller): (&dyn Face, Labeller<S>),
        scratch: &mut Slot,
        state: &S,
        cx: &mut Context,
    ) -> Option<u8> {
        self.settle(navigator, state, cx);
        let first = self.first_row(navigator);
        let room = if self.editor.is_some() { 1 } else { self.view.layout.room() };
        // The row that scrolls away goes to a spare slot, where a movement can still paint it.
        let leaving = (first != self.window.first && cx.theme().has_motion())
            .then(|| if first > self.window.first { 0 } else { room.wrapping_sub(1) });
        self.window = Window { first, end: first, shown: 0 };
        // One item's revision cannot stand for many rows.
        self.is_read = !navigator.level().is_repeated();
        let (mut index, mut len, mut selected) = (0, 0, None);
        loop {
            let read = (index < room)
                .then(|| self.read_next(scratch, navigator, labeller, state, cx))
                .flatten();
            let has_row = read.is_some();
            if !has_row && index >= self.view.len {
                break;
            }
            let changes = self.report_slot(index, has_row.then_some(scratch), face, cx);
            self.is_measured &= !changes;
            if changes && leaving == Some(index) {
                self.view.slots.swap(index.into(), room.into());
            }
            if let Some(slot) = self.view.slots.get_mut(index.into()).filter(|_| has_row) {
                slot.copy_from(scratch);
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

    /// The row of the level that the slots start at.
    fn first_row<S>(&self, navigator: &Navigator<S>) -> usize {
        if self.editor.is_some() { navigator.place().selected } else { navigator.place().top }
    }

    /// Tells the face if the slot `index` is about to change to `new`, and returns whether it is.
    #[inline(never)] // Its stack is free again while the next row is read.
    fn report_slot(
        &self,
        index: u8,
        new: Option<&Slot>,
        face: &dyn Face,
        cx: &mut Context,
    ) -> bool {
        let old = self.view.slots.get(index.into()).filter(|_| index < self.view.len);
        let changes = !old.zip(new).is_some_and(|(old, new)| new.shows_same(old));
        if changes {
            let (old, new) = (old.map(Slot::row), new.map(Slot::row));
            face.repaint(&self.view, Change::Row(index.into(), old.as_ref(), new.as_ref()), cx);
        }
        changes
    }

    pub(super) fn follow_motion(&mut self, cx: &mut Context) {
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
            room: if self.editor.is_some() { 0 } else { layout.room() },
            top: layout.top,
        });
    }

    /// Reads the next row that is shown into `slot`, and returns whether it is selected.
    #[inline(never)] // Its stack is free again while the face compares the row.
    fn read_next<S>(
        &mut self,
        slot: &mut Slot,
        navigator: &Navigator<S>,
        labeller: Labeller<S>,
        state: &S,
        cx: &Context,
    ) -> Option<bool> {
        let (level, layout) = (navigator.level(), &self.view.layout);
        let (row, item, status) = loop {
            let (row, item) = (self.window.end, level.item(self.window.end)?);
            let status = level.status_of(item, state);
            self.window.end = row + 1;
            if layout.shows(status) {
                break (row, item, status);
            }
        };
        self.window.shown |= 1_u32.wrapping_shl((row - self.window.first) as u32);
        let is_selected = row == navigator.place().selected && status != Status::Heading;
        let (edit, marquee) =
            if is_selected { (navigator.edit(), &self.marquee) } else { (None, &Marquee::STILL) };
        let (index, measure, theme) = (navigator.index_shown(row), layout.measure, cx.theme());
        let source = Source {
            item,
            status,
            index,
            edit,
            marquee,
            labeller,
            measure,
            theme,
            #[cfg(feature = "records")]
            cells: navigator.cells(is_selected),
        };
        slot.read(&source, state);
        #[cfg(feature = "records")]
        if is_selected && navigator.nesting.carried.is_some() {
            slot.details.icon = Some(super::ByAddress(&CARRIED));
        }
        self.is_read &= item.revision(state).map(|revision| slot.revision = revision).is_some();
        Some(is_selected)
    }
}
