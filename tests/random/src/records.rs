//! The lists that `Records` edits. A record is a whole [`State`], so any item can be its field.

use std::ops::RangeInclusive;

use monopage::widgets::menu::RecordList;

use crate::plan::Node;
use crate::state::{State, Values};

#[derive(Clone)]
pub struct Shelf {
    pub records: Vec<State>,
    lengths: RangeInclusive<usize>,
    /// What a new record is, once a node uses the list.
    blank: Option<Box<State>>,
}

/// What the application does to every list.
#[derive(Clone, Copy, Debug)]
pub enum Rework {
    Insert(usize),
    Remove(usize),
    /// Gives one record other values.
    Replace(usize),
    Rotate,
    Reverse,
    Length(usize),
}

impl Default for Shelf {
    fn default() -> Self {
        Self { records: vec![], lengths: 0..=0, blank: None }
    }
}

impl RecordList<State> for Shelf {
    fn records(&self) -> &[State] {
        &self.records
    }

    fn records_mut(&mut self) -> &mut [State] {
        &mut self.records
    }

    fn lengths(&self) -> RangeInclusive<usize> {
        self.lengths.clone()
    }

    fn set_length(&mut self, len: usize) {
        assert!(self.lengths.contains(&len), "a list of {:?} was given {len}", self.lengths);
        self.records.resize_with(len, || *self.blank.clone().unwrap());
    }
}

impl Shelf {
    pub fn rework(&mut self, rework: Rework) {
        let (len, (least, most)) = (self.records.len(), self.lengths().into_inner());
        match rework {
            Rework::Insert(index) if len < most => {
                self.records.insert(index.min(len), *self.blank.clone().unwrap());
                self.records[index.min(len)].vary(len + 20);
            }
            Rework::Remove(index) if len > least => drop(self.records.remove(index % len)),
            Rework::Replace(index) if len > 0 => self.records[index % len].vary(index + 13),
            Rework::Rotate if len > 0 => self.records.rotate_right(1),
            Rework::Reverse => self.records.reverse(),
            Rework::Length(len) => self.set_length(len.clamp(least, most)),
            _ => {}
        }
    }

    /// The records, and what a new one will be.
    fn states(&mut self) -> impl Iterator<Item = &mut State> {
        self.records.iter_mut().chain(self.blank.as_deref_mut())
    }
}

impl Default for State {
    fn default() -> Self {
        Self { index: Some(0), ..Self::new([&monopage::Theme::DEFAULT; 2]) }
    }
}

impl State {
    /// Fills the lists of the `Records` among the `nodes` and below them.
    pub fn furnish(&mut self, nodes: &[Node]) {
        for node in nodes {
            if node.kind != "Records" {
                self.furnish(&node.children);
                continue;
            }
            let mut blank = Self { spied: self.spied.clone(), ..Self::default() };
            blank.furnish(&node.children);
            if self.index.is_some() {
                // Nothing changes a list in a record, and with more each level would multiply the work.
                self.lists[node.id] = Shelf { records: vec![blank], lengths: 0..=2, blank: None };
                continue;
            }
            let (least, len, most) =
                node.pick("lengths", &[(0, 2, 4), (0, 3, 4), (0, 0, 2), (2, 2, 2), (0, 9, 12)]);
            let mut records = vec![blank.clone(); len];
            records.iter_mut().zip(0..).for_each(|(record, index)| record.vary(index));
            self.lists[node.id] =
                Shelf { records, lengths: least..=most, blank: Some(Box::new(blank)) };
        }
    }

    /// Tells each record its index, and all else that items read besides their values.
    pub fn share(&mut self) {
        for list in &mut self.lists {
            for (index, record) in list.states().enumerate() {
                (record.flags, record.rows) = (self.flags, self.rows);
                (record.reading, record.face) = (self.reading, self.face);
                record.index = Some(index);
                record.share();
            }
        }
    }

    /// It and all records in it.
    pub fn with_records(&self) -> Vec<&Self> {
        let records = self.lists.iter().flat_map(|list| &list.records);
        [self].into_iter().chain(records.flat_map(Self::with_records)).collect()
    }

    /// Changes the values of all slots, in the records too.
    pub fn change_values(&mut self, change: &dyn Fn(&mut Values)) {
        self.values.iter_mut().for_each(change);
        let records = self.lists.iter_mut().flat_map(|list| &mut list.records);
        records.for_each(|record| record.change_values(change));
    }

    /// Gives it values that tell it from most other records.
    fn vary(&mut self, seed: usize) {
        for values in &mut self.values {
            (values.number, values.option) = (seed as i32 % 8, seed as u8 % 3);
            (values.time.1, values.address[3]) = (seed as u8, seed as u8);
            (values.date.2, values.flag) = (1 + seed as u8 % 28, seed % 2 == 1);
        }
    }
}
