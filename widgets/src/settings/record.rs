//! A record as the store keeps it: `KEY=VALUE` for each saved field, each followed by `0xFF`.

use heapless::String;
use monopage_core::TextWriter;

use super::bytes::decode;
use super::list::RecordBytes;
use super::walk::{Entry, Walk};
use super::words::{is_same_word, take};
use super::{MAX_VALUE, Origin, Refusal, Setting, each_longest};
use crate::menu::Items;

/// It is no part of any UTF-8.
const END: u8 = 0xff;

/// Setters may overwrite other fields, and then those have to be set again.
const LATE_ROUNDS: usize = 4;

type Text = String<255, u8>;

/// Writes the record that `lend` gives. Of the `stored` one it keeps, where there is room, the fields that the table
/// lacks, and the values that it refuses for as long as their fields have their defaults.
pub fn write<V>(
    fields: Items<V>,
    lend: &dyn Fn() -> V,
    (stored, blank): (&[u8], &dyn Fn() -> V),
    out: &mut RecordBytes,
) {
    let (mut walk, record, text) = (Walk::new(fields), &lend(), &mut Text::new());
    while let Some(Entry { key, setting, .. }) = walk.next(record) {
        let kept = find(stored, key.name()).filter(|value| {
            fingerprint(setting, record, text) == fingerprint(setting, &blank(), text)
                && set(setting, &mut lend(), value, Origin::Early(&mut [0; 8]), text).is_err()
        });
        fingerprint(setting, record, text);
        push(key.name().as_bytes(), kept.unwrap_or(text.as_bytes()), out);
    }
    if out.len() > MAX_VALUE && !stored.is_empty() {
        out.clear();
        return write(fields, lend, (&[], blank), out);
    }
    for (key, value) in pairs(stored) {
        let is_known = pairs(out).any(|(other, _)| is_same_word(key, other));
        if !is_known && out.len() + key.len() + value.len() + 2 <= MAX_VALUE {
            push(key, value, out);
        }
    }
}

/// Puts the `stored` fields into `record`. One that is refused gets its value in the `blank` record.
pub fn load<V>(
    fields: Items<V>,
    record: &mut V,
    (stored, blank): (&[u8], &dyn Fn() -> V),
    is_trusted: bool,
) -> Result<(), Refusal> {
    let (mut outcome, text) = (Ok(()), &mut Text::new());
    for round in 0..=LATE_ROUNDS {
        let (mut walk, mut is_settled) = (Walk::new(fields), true);
        outcome = Ok(());
        while let Some(Entry { key, setting, .. }) = walk.next(record) {
            let Some(value) = find(stored, key.name()) else { continue };
            let default = &mut [0; 8];
            let origin = if round == 0 {
                Origin::Early(default)
            } else {
                let _ = set(setting, &mut blank(), value, Origin::Early(default), text);
                Origin::Late(default)
            };
            let has_changed = set(setting, record, value, origin, text).or_else(|refusal| {
                // All fields are stored, so also a default that no edit could give.
                fingerprint(setting, record, text);
                if text.as_bytes() == value { Ok(false) } else { Err(refusal) }
            });
            (is_settled, outcome) =
                (is_settled && has_changed != Ok(true), outcome.and(has_changed.map(drop)));
        }
        if is_trusted || is_settled && round > 0 {
            break;
        }
    }
    outcome
}

/// The most bytes that [`write`] gives for the table's own fields.
pub fn longest<V>(fields: Items<V>, blank: &V) -> usize {
    let mut total = 0;
    each_longest(fields, blank, |key, longest| total += key.len() + longest + 2);
    total
}

/// Leaves the value in `text`, and returns its hash.
fn fingerprint<V>(setting: &dyn Setting<V>, record: &V, text: &mut Text) -> u32 {
    text.clear();
    setting.get_stored(record, &mut TextWriter::new(text));
    super::bytes::hash(text)
}

fn set<V>(
    setting: &dyn Setting<V>,
    record: &mut V,
    value: &[u8],
    origin: Origin<'_>,
    text: &mut Text,
) -> Result<bool, Refusal> {
    text.clear();
    if !decode(value, &mut TextWriter::new(text)) {
        return Err(Refusal::Malformed);
    }
    setting.set(record, text, origin)
}

/// What does not fit fills `out`, which makes it too long to store.
fn push(key: &[u8], value: &[u8], out: &mut RecordBytes) {
    // A table that two submenus open comes twice.
    if !pairs(out).any(|(other, _)| other == key) {
        for &byte in [key, b"=", value, &[END]].into_iter().flatten() {
            let _ = out.push(byte);
        }
    }
}

fn pairs(mut stored: &[u8]) -> impl Iterator<Item = (&[u8], &[u8])> {
    core::iter::from_fn(move || {
        stored.first()?;
        let mut value = take(&mut stored, END);
        Some((take(&mut value, b'='), value))
    })
}

fn find<'a>(stored: &'a [u8], key: &str) -> Option<&'a [u8]> {
    pairs(stored).find(|(other, _)| is_same_word(other, key.as_bytes())).map(|(_, value)| value)
}
