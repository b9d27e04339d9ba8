//! The settings that the remote sees. An entry of a table is one of them, but a list of records is
//! `key.count` and then `key.N.field` for each field of each record. It is not part of the stable API.

use monopage_core::TextWriter;

use super::walk::{Entry, Walk};
use super::words::is_same_word;
use super::{Facts, Origin, Refusal};

/// The saved fields of a list's records, which are counted from 0 like the records.
#[cfg(feature = "records")]
pub trait Fields<S> {
    /// How many each record has.
    fn per_record(&self, state: &S) -> usize;

    /// Which field of the record at `index` has this key.
    fn position(&self, state: &S, index: usize, key: &[u8]) -> Option<usize>;

    /// Makes the `list`'s entry that of a field, with the PINs that the `walk` knows.
    fn narrow(&self, list: &mut Entry<'_, S>, at: Place, walk: &Walk<'_, '_, S>, state: &S);

    /// Has the `walk` try its PIN among the fields, which `way` leads to.
    fn try_pin(&self, way: super::walk::Way, walk: &mut Walk<'_, '_, S>, state: &S);

    /// See [`Setting::get`](super::Setting::get).
    fn get(&self, state: &S, at: Place, out: &mut TextWriter<'_>);

    /// See [`Setting::set`](super::Setting::set).
    ///
    /// # Errors
    ///
    /// As there.
    fn set(&self, state: &mut S, at: Place, text: &str) -> Result<bool, Refusal>;

    /// See [`Setting::describe`](super::Setting::describe).
    fn describe(&self, state: &S, at: Place, facts: &mut Facts<'_>);
}

/// The index of a record, and of a field in it.
#[cfg(feature = "records")]
pub type Place = (usize, usize);

/// The field that an entry has been narrowed to.
#[cfg(feature = "records")]
#[derive(Clone, Copy)]
pub struct Field {
    pub(crate) at: Place,
    pub(crate) key: &'static str,
    pub(crate) label: &'static str,
}

#[cfg(not(feature = "records"))]
impl<S> Entry<'_, S> {
    /// How many settings it is.
    pub const fn parts(&self, _: &S) -> usize {
        1
    }

    /// Which of them has this name, in either case.
    pub fn part_named(&self, name: &[u8], _: &S) -> Option<usize> {
        is_same_word(self.key.name().as_bytes(), name).then_some(0)
    }

    /// Makes it one of them.
    pub const fn narrow(&mut self, _: usize, _: &Walk<'_, '_, S>, _: &S) {}

    /// Has the `walk` try its PIN inside it.
    pub const fn try_pin(&self, _: &mut Walk<'_, '_, S>, _: &S) {}

    /// Its name on the line.
    pub const fn name(&self) -> &'static str {
        self.key.name()
    }
}

#[cfg(feature = "records")]
impl<'a, S> Entry<'a, S> {
    /// How many settings it is.
    pub fn parts(&self, state: &S) -> usize {
        1 + self.list.map_or(0, |list| list.count(state) * list.fields().per_record(state))
    }

    /// Which of them has this name, in either case.
    pub fn part_named(&self, name: &[u8], state: &S) -> Option<usize> {
        let (key, mut rest) = name.split_at_checked(self.key.name().len())?;
        if !is_same_word(self.key.name().as_bytes(), key) {
            return None;
        }
        let Some(list) = self.list else { return rest.is_empty().then_some(0) };
        rest = rest.strip_prefix(b".")?;
        if is_same_word(rest, b"count") {
            return Some(0);
        }
        let number = super::words::take(&mut rest, b'.');
        let index = (super::words::number(number)? as usize).checked_sub(1)?;
        let (field, fields) =
            (list.fields().position(state, index, rest)?, list.fields().per_record(state));
        (field < fields).then(|| 1 + index * fields + field)
    }

    /// Makes it one of them.
    pub fn narrow(&mut self, part: usize, walk: &Walk<'_, '_, S>, state: &S) {
        if let Some((list, part)) = self.list.zip(part.checked_sub(1)) {
            let fields = list.fields().per_record(state).max(1);
            list.fields().narrow(self, (part / fields, part % fields), walk, state);
        }
    }

    /// Has the `walk` try its PIN inside it.
    pub fn try_pin(&self, walk: &mut Walk<'_, '_, S>, state: &S) {
        self.list.inspect(|list| list.fields().try_pin(self.way, walk, state));
    }

    /// Its name on the line.
    pub fn name(&self) -> heapless::String<76, u8> {
        let mut name = heapless::String::new();
        let mut out = TextWriter::new(&mut name);
        out.push_str(self.key.name());
        match self.field {
            Some(Field { at: (index, _), key, .. }) => {
                out.push('.');
                out.number(index + 1, 0);
                out.push('.');
                out.push_str(key);
            }
            None if self.list.is_some() => out.push_str(".count"),
            None => {}
        }
        name
    }

    fn as_field(&self) -> Option<(&'a dyn Fields<S>, Field)> {
        Some((self.list?.fields(), self.field?))
    }
}

impl<S> Entry<'_, S> {
    /// The label of its item.
    pub fn label(&self) -> &'static str {
        #[cfg(feature = "records")]
        if let Some(field) = self.field {
            return field.label;
        }
        self.item.label()
    }

    /// Writes its value.
    pub fn get(&self, state: &S, out: &mut TextWriter<'_>) {
        #[cfg(feature = "records")]
        if let Some((fields, field)) = self.as_field() {
            return fields.get(state, field.at, out);
        }
        self.setting.get(state, out);
    }

    /// Takes a value that a person may have typed, and returns whether that changed it.
    ///
    /// # Errors
    ///
    /// With the reason why an edit could not give that value.
    pub fn set(&self, state: &mut S, text: &str) -> Result<bool, Refusal> {
        #[cfg(feature = "records")]
        if let Some((fields, field)) = self.as_field() {
            return fields.set(state, field.at, text);
        }
        self.setting.set(state, text, Origin::Typed)
    }

    /// Adds its type, its range and the like.
    pub fn describe(&self, state: &S, facts: &mut Facts<'_>) {
        #[cfg(feature = "records")]
        if let Some((fields, field)) = self.as_field() {
            return fields.describe(state, field.at, facts);
        }
        self.setting.describe(state, facts);
    }
}
