//! Loading. A range or a setter may depend on settings that come later in the table, or two may
//! depend on each other, so it goes through the table until nothing changes any more.

use embassy_futures::block_on;
use monopage_widgets::settings::walk::{Entry, Walk};
use monopage_widgets::settings::words::take;
use monopage_widgets::settings::{Origin, Setting, check_keys};

use super::changes::Occasion;
use super::slot::{Mark, Slot};
use super::text::Text;
use super::{Scratch, Store};
use crate::{Error, MAX_VALUE, Problem, Storage};

/// The bytes that a load has for each setting's default. What one does not need of them, the later
/// ones can use.
type Note = [u8; 8];

/// It fills a note after its text, and is no part of any UTF-8.
const PADDING: u8 = 0xff;

/// What a load has noted of a setting's default.
#[derive(Clone, Copy)]
struct Noted {
    /// Its share of the notes. With a stored value that is at least one [`Note`], which its item may use.
    length: u8,
    /// They hold the default's text: that fitted, and the item has not written a note of its own over it.
    is_text: bool,
}

/// What one pass through the table is for.
#[derive(Clone, Copy, PartialEq)]
enum Round {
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
struct Progress {
    round: Round,
    /// Each late round settles at least one more setting, unless setters undo each other for ever.
    late_rounds: usize,
    has_defaults: bool,
    /// No setting has changed in this round.
    is_settled: bool,
    /// The fingerprint of what a setter made of a value that it did not keep.
    altered: Option<u32>,
}

/// What a load needs besides a [`Scratch`], and is lent for the same reason.
pub(super) struct Loading<const N: usize> {
    progress: Progress,
    stored: [u8; MAX_VALUE],
    notes: [Note; N],
    noted: [Noted; N],
}

impl<const N: usize> Loading<N> {
    pub const fn new() -> Self {
        let progress = Progress {
            round: Round::Survey,
            late_rounds: 0,
            has_defaults: false,
            is_settled: false,
            altered: None,
        };
        let noted = [Noted { length: 0, is_text: false }; N];
        Self { progress, stored: [0; MAX_VALUE], notes: [[PADDING; 8]; N], noted }
    }
}

// Inlined, the buffers of the three steps would add up, and stay on the stack beneath the main loop.
impl<S, const N: usize, const RECORDS: usize> Store<S, N, RECORDS> {
    #[inline(never)]
    pub(super) fn locate_blocking<T: Storage>(
        &mut self,
        storage: &mut T,
        state: &S,
    ) -> Result<Option<T::Error>, Error<T::Error>> {
        block_on(self.locate(storage, state, &mut [0; N]))
    }

    /// Checks the table, and gives each slot its value's place. The storage's failure is no reason to stop.
    pub(super) async fn locate<T: Storage>(
        &mut self,
        storage: &mut T,
        state: &S,
        ids: &mut [u32; N],
    ) -> Result<Option<T::Error>, Error<T::Error>> {
        let count = check_keys(self.items, state).map_err(Error::Table)?;
        let ids = ids.get_mut(..count).ok_or(Error::TooManySettings(count))?;
        let has_list = self.start_load(state, ids);
        if has_list && !(cfg!(feature = "records") && T::TAKES_NUMBERED_KEYS) {
            return Err(Error::NoLists);
        }
        #[cfg(feature = "records")]
        self.check_lists(state)?;
        let slots = &mut self.slots;
        let mut place = |id, at| {
            if let Some(slot) = position(ids, id).and_then(|index| slots.get_mut(index)) {
                slot.known = at;
            }
        };
        Ok(storage.locate(&mut place).await.err())
    }

    /// Returns whether the table has a list of records.
    fn start_load(&mut self, state: &S, ids: &mut [u32]) -> bool {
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
    pub(super) fn read_blocking<T: Storage>(
        &mut self,
        storage: &mut T,
        state: &mut S,
        failure: &mut Option<T::Error>,
    ) {
        block_on(self.read(storage, state, failure, &mut Scratch::new(), &mut Loading::new()));
    }

    pub(super) async fn read<T: Storage>(
        &mut self,
        storage: &mut T,
        state: &mut S,
        failure: &mut Option<T::Error>,
        Scratch { walk, text, .. }: &mut Scratch<S>,
        Loading { progress, stored, notes, noted }: &mut Loading<N>,
    ) {
        let is_located = failure.is_none();
        let count = self.slots.iter().filter(|slot| slot.mark != Mark::Unused).count();
        loop {
            let (mut notes, mut reserved) = (notes.as_flattened_mut(), count * size_of::<Note>());
            *walk = Walk::new(self.items);
            for (slot, noted) in self.slots.iter_mut().zip(&mut *noted) {
                let Some(entry @ Entry { key, setting, .. }) = walk.next(state) else { break };
                if slot.mark == Mark::Unused || entry.is_list() {
                    continue;
                }
                let mut found = Err(Problem::Damaged);
                if is_located && progress.wants(slot) {
                    match storage.read_located(key, slot.known, stored).await {
                        Ok(Some(length)) => found = stored.get(..length).ok_or(Problem::Damaged),
                        Ok(None) => found = Err(Problem::Missing),
                        Err(error) => *failure = Some(error),
                    }
                }
                reserved -= size_of::<Note>();
                if progress.round == Round::Survey {
                    text.read(setting, state);
                    slot.problem = found.err();
                    *noted =
                        Noted::new(text.as_bytes().len(), found.is_ok(), notes.len() - reserved);
                }
                let note = notes.split_off_mut(..noted.length.into()).unwrap_or_default();
                progress.step((slot, noted), (setting, state), found, note, text);
            }
            if !progress.start_next_round(count) {
                return;
            }
        }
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

fn position(ids: &[u32], id: u32) -> Option<usize> {
    ids.iter().position(|&other| other == id)
}

impl Noted {
    /// Decides how much of the `room` a setting gets whose default has a text of this `length`.
    fn new(length: usize, is_stored: bool, room: usize) -> Self {
        let is_text = length <= room.min(MAX_VALUE);
        let least = if is_stored { size_of::<Note>() } else { 0 };
        Self { length: if is_text { length.max(least) } else { least } as u8, is_text }
    }
}

impl Progress {
    /// Returns whether there is one, for a table of `count` settings.
    fn start_next_round(&mut self, count: usize) -> bool {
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
    fn wants(&self, slot: &Slot) -> bool {
        self.round != Round::Defaults
            && !matches!(slot.problem, Some(Problem::Missing | Problem::Damaged))
    }

    /// Does this round's work on one setting.
    fn step<S>(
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
