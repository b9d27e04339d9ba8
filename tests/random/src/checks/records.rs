//! Input in a list of records: a key changes only the marked record, or the list as its table allows.
//!
//! The other checks go by the slots of the state. So a field's slot there mirrors the record that
//! took the latest key.

use monopage::widgets::menu::RecordList;
use monopage::{Event, Key};

use super::keys::Before;
use super::values::stored_text;
use super::{Checked, Run, ensure};
use crate::plan::Node;
use crate::state::{Spied, State};

impl Run<'_> {
    pub(super) fn check_lists(&mut self, key: Key, before: &mut Before<'_>) -> Checked {
        let Spied { acted, began, record, .. } = *self.firmware.state.spied.borrow();
        let acted_in = acted.and_then(|id| self.model.list_of(id)).zip(record).or_else(|| {
            // A field's options are no items, and tell nobody that they took a key.
            let list = self.model.list_of(before.row?.0)?;
            let [old, new] = [&before.lists, &self.firmware.state.lists].map(|all| &all[list.id]);
            let mut pairs = old.records.iter().zip(&new.records);
            Some((list, pairs.position(|(old, new)| old.values != new.values)?))
        });
        for list in self.model.lists() {
            let index = acted_in.filter(|(known, _)| known.id == list.id).map(|(_, index)| index);
            self.check_list(list, key, index, before)?;
        }
        let Some((list, index)) = acted_in else { return Ok(()) };
        // Only the outermost list is followed, since one among the fields can only be read.
        let Some(old) = before.lists[list.id].records.get(index) else { return Ok(()) };
        ensure!(
            before.row.is_none_or(|(known, row)| known != list.id || row == index),
            "1: a field of another record acted than is marked",
            "{index}"
        );
        let mirror = &self.firmware.state;
        let differs = |field: &&Node| {
            let (seen, found) = (&mirror.values[field.id], &old.values[field.id]);
            match field.kind {
                _ if field.took("visible_if") => false,
                "Time" => seen.time.1 != found.time.1,
                "Date" => seen.date != found.date,
                "Ipv4" => seen.address != found.address,
                "Number" => stored_text(field, mirror) != stored_text(field, old),
                _ => false,
            }
        };
        let is_in_edit = !began && self.model.leaves.iter().any(|known| known.edits(acted));
        let other = list.children.iter().find(differs).filter(|_| is_in_edit);
        ensure!(other.is_none(), "1: an edit went on in another record", "{}", other.unwrap());

        let copy = |from: &State, to: &mut State| {
            for field in &list.all()[1..] {
                to.values[field.id] = from.values[field.id].clone();
            }
        };
        self.as_application(|firmware| copy(old, &mut firmware.state));
        for field in &list.all()[1..] {
            before.values[field.id] = old.values[field.id].clone();
        }
        let new = self.firmware.state.lists[list.id].records[index].clone();
        copy(&new, &mut self.firmware.state);
        Ok(())
    }

    /// `acted` is the record whose field took the key.
    fn check_list(
        &self,
        list: &Node,
        key: Key,
        acted: Option<usize>,
        before: &Before<'_>,
    ) -> Checked {
        let state = &self.firmware.state;
        let [old, new] = [&before.lists, &state.lists].map(|lists| {
            lists[list.id].records.iter().map(|record| &record.values).collect::<Vec<_>>()
        });
        let marked = state.places[list.id].marked;
        let row = before.row.filter(|&(id, _)| id == list.id).map(|(_, row)| row);
        let ran = state.spied.borrow().row.filter(|_| row.is_some());
        ensure!(ran.is_none() || ran == row, "1: an action got another record", "{ran:?}");
        if old == new {
            return Ok(());
        }
        let without = |all: &[_], index: usize| -> Vec<_> {
            all.iter().zip(0..).filter(|&(_, at)| at != index).map(|(&values, _)| values).collect()
        };
        if let Some(index) = acted {
            ensure!(
                old.len() == new.len() && without(&old, index) == without(&new, index),
                "1: a field wrote another record",
                ""
            );
            ensure!(
                !list.took("marking") || marked == Some(index),
                "1: the application is told of another record than is marked",
                "{marked:?} for {index}"
            );
            return Ok(());
        }
        let blank = State::default().values;
        let is_allowed = row.is_some_and(|row| {
            let is_added = new.len() > old.len();
            let is_moved_from = |from| {
                new.len() == old.len()
                    && new.get(row) == old.get(from)
                    && without(&old, from) == without(&new, row)
            };
            list.took("adding") && is_added && without(&new, row) == old && *new[row] == blank
                || list.took("duplicating")
                    && is_added
                    && without(&new, row + 1) == old
                    && new[row] == new[row + 1]
                || (list.took("deleting") || ran.is_some()) && without(&old, row) == new
                || list.took("moving") && (0..old.len()).any(is_moved_from)
        });
        let fits = state.lists[list.id].lengths().contains(&new.len());
        ensure!(
            is_allowed && fits && key == Key::Select,
            "1: a key changed a list in another way than was marked",
            "{key:?} on {row:?} made {} records of {}",
            new.len(),
            old.len()
        );
        let is_committed = self.firmware.events.contains(&Event::Committed);
        ensure!(is_committed, "5: a change of a list was not reported", "");
        Ok(())
    }
}
