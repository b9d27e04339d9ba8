//! Tells the remote when the screen is not for everyone, and the test kit when a table's keys are wrong.

use monopage_core::__private::{Guard, guard_mut};
use monopage_core::Context;

use super::{Level, Navigator, Root};
use crate::settings::{Flaw, check};

impl<S> Navigator<S> {
    #[inline(never)] // Its stack is free again while the rows are read.
    pub(super) fn report_guard(&mut self, state: &S, cx: &mut Context) {
        let mut level = Level::<S>::EMPTY;
        level.shape.first_item = self.level.shape.first_item;
        level.show_top(&self.root, state);
        for depth in self.base()..self.depth() {
            let opener = self.trail.stop(depth).and_then(|stop| level.item(stop.selected));
            let Some((item, rows)) = opener.and_then(|item| Some((item, item.rows(state)?))) else {
                break;
            };
            item.offer(state).pin.inspect(|&pin| guard_mut(cx).add_pin(pin));
            level.show(rows);
        }
        if let Some(offer) = self.edited(state).map(|item| item.offer(state)) {
            offer.pin.inspect(|&pin| guard_mut(cx).add_pin(pin));
            if offer.is_masked {
                *guard_mut(cx) = Guard::Secret;
            }
        }

        // The table around a record has been checked, with the record's fields.
        if self.base() > 0 {
            return;
        }
        let items = match &self.root {
            Root::Table(items) => items,
            Root::Inside(item) | Root::Single(item) => core::slice::from_ref(item),
        };
        cx.audit(items.as_ptr().addr(), || check(items, state).err().map(Flaw::parts));
    }
}
