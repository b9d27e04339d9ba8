//! Loading. A range or a setter may depend on settings that come later in the table, or two may
//! depend on each other, so it goes through the table until nothing changes any more.

use monopage_widgets::settings::walk::Walk;
use monopage_widgets::settings::words::take;
use monopage_widgets::settings::{Origin, Setting};

use super::Store;
use super::changes::Occasion;
use super::slot::{Mark, Slot};
use super::text::Text;
use crate::{Error, MAX_VALUE, Problem};

/// The bytes that a load has for each setting's default. What one does not need of them, the later
/// ones can use.
pub(super) type Note = [u8; 8];

/// It fills a note after its text, and is no part of any UTF-8.
pub(super) const PADDING: u8 = 0xff;

/// What a load has noted of a setting's default.
#[derive(Clone, Copy)]
pub(super) struct Noted {
    /// Its share of the notes. With a stored value that is at least one [`Note`], which its item may use.
    pub(super) length: u8,
    /// They hold the default's text: that fitted, and the item has not written a note of its own over it.
    is_text: bool,
}

/// What one pass through the table is for.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Round {
    /// Seeing which settings are stored, and noting the defaults.
    Survey,
    /// Offering each stored value for the first time.
    Early,
    /// Offering it again.
    Late,
    /// Putting back the default of each setting that is reported. A preset's setter may have overwritten
    /// it, or its item may have taken a value that a later setting rules out.
    Defaults,
}

/// How far a load has come.
pub(super) struct Progress {
    pub(super) round: Round,
    /// Each late round settles at least one more setting, unless setters undo each other for ever.
    late_rounds: usize,
    has_defaults: bool,
    /// No setting has changed in this round.
    is_settled: bool,
    /// The fingerprint of what a setter made of a value that it did not keep.
    altered: Option<u32>,
}

impl<S, const N: usize, const RECORDS: usize> Store<S, N, RECORDS> {
    /// Returns whether the table has a list of records.
    pub(super) fn start_load(&mut self, state: &S, ids: &mut [u32]) -> bool {
        self.is_loaded = false;
        let (mut walk, mut has_list) = (Walk::new(self.items), false);
        for (index, slot) in self.slots.iter_mut().enumerate() {
            *slot = Slot::BLANK;
            if let (Some(entry), Some(id)) = (walk.next(state), ids.get_mut(index)) {
                *id = entry.key.id();
                has_list |= entry.is_list();
                if position(ids, entry.key.id()) == Some(index) {
                    slot.mark = Mark::Clean;
                }
            }
        }
        has_list
    }

    #[inline(never)]
    pub(super) fn finish_load<E>(
        &mut self,
        state: &S,
        mut report: impl FnMut(&'static str, Problem),
        failure: Option<E>,
    ) -> Result<(), Error<E>> {
        let mut walk = Walk::new(self.items);
        for slot in &self.slots {
            if let (Some(entry), Some(problem)) = (walk.next(state), slot.problem) {
                report(entry.key.name(), problem);
            }
        }
        self.compare(state, Occasion::Start);
        self.is_loaded = true;
        failure.map_or(Ok(()), |error| Err(Error::Storage(error)))
    }
}

pub(super) fn position(ids: &[u32], id: u32) -> Option<usize> {
    ids.iter().position(|&other| other == id)
}

impl Noted {
    pub(super) const NOTHING: Self = Self { length: 0, is_text: false };

    /// Decides how much of the `room` a setting gets whose default has a text of this `length`.
    pub(super) fn new(length: usize, is_stored: bool, room: usize) -> Self {
        let is_text = length <= room.min(MAX_VALUE);
        let least = if is_stored { size_of::<Note>() } else { 0 };
        Self { length: if is_text { length.max(least) } else { least } as u8, is_text }
    }
}

impl Progress {
    pub(super) const START: Self = Self {
        round: Round::Survey,
        late_rounds: 0,
        has_defaults: false,
        is_settled: false,
        altered: None,
    };

    /// Returns whether there is one, for a table of `count` settings.
    pub(super) fn start_next_round(&mut self, count: usize) -> bool {
        let is_settled = core::mem::replace(&mut self.is_settled, true);
        self.late_rounds += 1;
        self.round = match self.round {
            Round::Survey => Round::Early,
            Round::Defaults if is_settled => return false,
            Round::Early | Round::Defaults => {
                (self.late_rounds, self.has_defaults) = (0, self.round == Round::Defaults);
                Round::Late
            }
            Round::Late if !is_settled && self.late_rounds < count => Round::Late,
            Round::Late if self.has_defaults => return false,
            Round::Late => Round::Defaults,
        };
        true
    }

    /// Whether this round needs the slot's stored value.
    pub(super) fn wants(&self, slot: &Slot) -> bool {
        self.round != Round::Defaults
            && !matches!(slot.problem, Some(Problem::Missing | Problem::Damaged))
    }

    /// Does this round's work on one setting.
    pub(super) fn step<S>(
        &mut self,
        (slot, noted): (&mut Slot, &mut Noted),
        (setting, state): (&dyn Setting<S>, &mut S),
        found: Result<&[u8], Problem>,
        note: &mut [u8],
        text: &mut Text,
    ) {
        let before = text.read(setting, state);
        let mut has_set = false;
        match self.round {
            Round::Survey => {
                note.iter_mut().zip(text.as_bytes()).for_each(|(place, byte)| *place = *byte);
            }
            // If it holds what a setter altered, it is that setter's field under another key.
            Round::Defaults
                if slot.problem.is_some() && noted.is_text && self.altered != Some(before) =>
            {
                let default = take(&mut &*note, PADDING);
                if text.as_bytes() != default && text.decode(default) {
                    // The setter's value comes back if a range now rules out the default.
                    let overwritten = &mut Note::default();
                    let _ = setting.set(state, text.as_str(), Origin::Early(overwritten));
                    let _ = setting.set(state, text.as_str(), Origin::Late(overwritten));
                }
            }
            Round::Early | Round::Late if self.wants(slot) => {
                let Some(note) = note.first_chunk_mut() else { return };
                let decoded = found
                    .and_then(|bytes| text.decode(bytes).then_some(()).ok_or(Problem::Damaged));
                let is_early = self.round == Round::Early;
                if let Err(problem) = decoded {
                    if is_early || slot.problem.is_some() {
                        slot.problem.get_or_insert(problem);
                        return;
                    }
                    // The state has the value on trust, so that is what is left to check.
                    text.read(setting, state);
                }
                let lent = *note;
                let origin = if is_early { Origin::Early(note) } else { Origin::Late(note) };
                let outcome = setting.set(state, text.as_str(), origin);
                noted.is_text &= *note == lent;
                (has_set, slot.problem) =
                    (outcome == Ok(true), outcome.err().map(Problem::Refused));
            }
            _ => return,
        }
        let is_same = text.read(setting, state) == before;
        self.is_settled &= is_same;
        if has_set && is_same {
            self.altered = Some(before);
        }
    }
}
