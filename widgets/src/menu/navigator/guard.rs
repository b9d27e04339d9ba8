//! Tells the remote when the screen is not for everyone, and the test kit when a table's keys are wrong.

use monopage_core::{Context, Guard};

use super::{Navigator, Root};
use crate::settings::{Flaw, check};

impl<S> Navigator<S> {
    /// The innermost PIN counts, since the remote takes that only after those around it.
    pub(super) fn report_guard(&mut self, state: &S, cx: &mut Context) {
        let (mut level, mut pin) = (self.level.top(&self.root, state), None);
        for depth in 0..self.depth() {
            let opener = self.trail.stop(depth).and_then(|stop| level.item(stop.selected));
            let Some((item, rows)) = opener.and_then(|item| Some((item, item.rows(state)?))) else {
                break;
            };
            pin = item.offer(state).pin.or(pin);
            level.show(rows);
        }
        if let Some(offer) = self.edited(state).map(|item| item.offer(state)) {
            pin = offer.pin.or(pin);
            if offer.is_masked {
                cx.guard(Guard::Secret);
            }
        }
        cx.guard(pin.map_or(Guard::Open, Guard::Pin));

        let items = match &self.root {
            Root::Table(items) => items,
            Root::Inside(item) | Root::Single(item) => core::slice::from_ref(item),
        };
        cx.audit(items.as_ptr().addr(), || check(items, state).err().map(Flaw::parts));
    }
}
