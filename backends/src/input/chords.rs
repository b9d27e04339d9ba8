//! Two buttons that are pressed together.

use monopage_core::{Chord, Phase, Press};

use super::contact::{Change, Contact, Stage};

/// A table of chords, and the code for them, which only a program that has some links.
#[derive(Clone, Copy, Debug)]
pub(super) struct Chords {
    pub table: &'static [Chord],
    pub advance: Advance,
}

type Advance = fn(&[Chord], &mut [Contact], usize, Change, u32) -> Option<Press>;

impl Chords {
    pub const fn new(table: &'static [Chord]) -> Self {
        Self { table, advance }
    }
}

/// [`Contact::advance`] for the contact at `index`, which may be half of a chord. The button that
/// went down last holds the chord's key.
fn advance(
    table: &[Chord],
    contacts: &mut [Contact],
    index: usize,
    change: Change,
    now: u32,
) -> Option<Press> {
    let key = contacts.get(index)?.binding.click;
    let may_join =
        matches!(change, Change::WentDown) && table.iter().any(|chord| chord.pair().contains(&key));
    let chord = contacts.iter_mut().filter(|_| may_join).find_map(|other| {
        let is_open = matches!(other.stage, Stage::AwaitingChord | Stage::Undecided);
        let gives = Chord::find(table, key, other.binding.click).filter(|_| is_open)?;
        other.stage = Stage::Quiet;
        Some(gives)
    });
    let contact = contacts.get_mut(index)?;
    if let Some(key) = chord {
        (contact.stage, contact.given) = (Stage::Quiet, Some(key));
        Some(Press::new(key, Phase::Pressed, now))
    } else if may_join && contact.stage != Stage::Clicked {
        contact.stage = Stage::AwaitingChord;
        None
    } else {
        contact.advance(change, now)
    }
}
