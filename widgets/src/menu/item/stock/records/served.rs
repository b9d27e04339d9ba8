//! A list's fields for the remote.

use monopage_core::TextWriter;

use super::rows::RecordRows;
use crate::settings::list::SavedList;
use crate::settings::part::{Field, Fields, Place};
use crate::settings::walk::{Entry, Walk, Way};
use crate::settings::words::is_same_word;
use crate::settings::{Facts, Refusal};

impl<S, T: Clone, V, C> RecordRows<S, T, V, C> {
    /// A copy of a record, and the entry of one of its fields.
    fn field(&self, state: &S, (index, field): Place) -> Option<(V, Entry<'static, V>)> {
        let record = self.lend(state, index)?;
        let entry = Walk::new(self.fields).entries(&record).nth(field)?;
        Some((record, entry))
    }
}

impl<S, T: Clone + Default, V, C> Fields<S> for RecordRows<S, T, V, C> {
    fn per_record(&self, state: &S) -> usize {
        Walk::new(self.fields).entries(&self.blank(state)).count()
    }

    fn position(&self, state: &S, index: usize, key: &[u8]) -> Option<usize> {
        let (record, mut walk) = (self.lend(state, index)?, Walk::new(self.fields));
        walk.entries(&record).position(|entry| is_same_word(entry.key.name().as_bytes(), key))
    }

    fn narrow(&self, list: &mut Entry<'_, S>, at: Place, walk: &Walk<'_, '_, S>, state: &S) {
        let Some(record) = self.lend(state, at.0) else { return };
        let mut inner = walk.inside(self.fields, list.way);
        if let Some(entry) = inner.entries(&record).nth(at.1) {
            list.field = Some(Field { at, key: entry.key.name(), label: entry.item.label() });
            (list.way, list.is_masked, list.is_text) = (entry.way, entry.is_masked, entry.is_text);
        }
    }

    fn try_pin(&self, way: Way, walk: &mut Walk<'_, '_, S>, state: &S) {
        // A restore gives its PINs before it adds records, so a default one stands in for those.
        for index in 0..self.count(state).max(1) {
            let record = self.lend(state, index).unwrap_or_else(|| self.blank(state));
            let mut inner = walk.inside(self.fields, way);
            inner.entries(&record).for_each(drop);
            walk.trial = inner.trial;
        }
    }

    fn get(&self, state: &S, at: Place, out: &mut TextWriter<'_>) {
        self.field(state, at).inspect(|(record, entry)| entry.setting.get(record, out));
    }

    fn set(&self, state: &mut S, at: Place, text: &str) -> Result<bool, Refusal> {
        let (mut record, entry) = self.field(state, at).ok_or(Refusal::OutOfRange)?;
        let has_changed = entry.set(&mut record, text)?;
        self.keep(state, at.0, record);
        Ok(has_changed)
    }

    fn describe(&self, state: &S, at: Place, facts: &mut Facts<'_>) {
        self.field(state, at).inspect(|(record, entry)| entry.setting.describe(record, facts));
    }
}
