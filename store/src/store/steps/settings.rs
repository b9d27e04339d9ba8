use monopage_widgets::settings::check_keys;
use monopage_widgets::settings::walk::{Entry, Walk};

use super::{Calls, for_storage};
use crate::store::Store;
use crate::store::load::{Note, Noted, PADDING, Progress, Round, position};
use crate::store::slot::Mark;
use crate::store::text::Text;
use crate::{Error, MAX_VALUE, Problem, Storage};

/// Checks the table, and gives each slot its value's place. The storage's failure is no reason to stop.
#[for_storage]
pub async fn locate<S, T: Storage, const N: usize, const RECORDS: usize>(
    store: &mut Store<S, N, RECORDS>,
    storage: &mut T,
    state: &S,
) -> Result<Option<T::Error>, Error<T::Error>> {
    let count = check_keys(store.items, state).map_err(Error::Table)?;
    let mut ids = [0; N];
    let ids = ids.get_mut(..count).ok_or(Error::TooManySettings(count))?;
    let has_list = store.start_load(state, ids);
    if has_list && !(cfg!(feature = "records") && T::TAKES_NUMBERED_KEYS) {
        return Err(Error::NoLists);
    }
    #[cfg(feature = "records")]
    store.check_lists(state)?;
    let slots = &mut store.slots;
    let mut place = |id, at| {
        if let Some(slot) = position(ids, id).and_then(|index| slots.get_mut(index)) {
            slot.known = at;
        }
    };
    Ok(Calls::locate(storage, &mut place).await.err())
}

#[for_storage]
pub async fn read<S, T: Storage, const N: usize, const RECORDS: usize>(
    store: &mut Store<S, N, RECORDS>,
    storage: &mut T,
    state: &mut S,
    failure: &mut Option<T::Error>,
) {
    let (mut progress, stored, text) = (Progress::START, &mut [0; MAX_VALUE], &mut Text::new());
    let (mut notes, mut noted): ([Note; N], _) = ([[PADDING; 8]; N], [Noted::NOTHING; N]);
    let is_located = failure.is_none();
    let count = store.slots.iter().filter(|slot| slot.mark != Mark::Unused).count();
    loop {
        let (mut notes, mut reserved) = (notes.as_flattened_mut(), count * size_of::<Note>());
        let mut walk = Walk::new(store.items);
        for (slot, noted) in store.slots.iter_mut().zip(&mut noted) {
            let Some(entry @ Entry { key, setting, .. }) = walk.next(state) else { break };
            if slot.mark == Mark::Unused || entry.is_list() {
                continue;
            }
            let mut found = Err(Problem::Damaged);
            if is_located && progress.wants(slot) {
                match Calls::read_located(storage, key, slot.known, stored).await {
                    Ok(Some(length)) => found = stored.get(..length).ok_or(Problem::Damaged),
                    Ok(None) => found = Err(Problem::Missing),
                    Err(error) => *failure = Some(error),
                }
            }
            reserved -= size_of::<Note>();
            if progress.round == Round::Survey {
                text.read(setting, state);
                slot.problem = found.err();
                *noted = Noted::new(text.as_bytes().len(), found.is_ok(), notes.len() - reserved);
            }
            let note = notes.split_off_mut(..noted.length.into()).unwrap_or_default();
            progress.step((slot, noted), (setting, state), found, note, text);
        }
        if !progress.start_next_round(count) {
            return;
        }
    }
}

/// Returns whether there was anything to write.
#[for_storage]
pub async fn write<S, T: Storage, const N: usize, const RECORDS: usize>(
    store: &mut Store<S, N, RECORDS>,
    storage: &mut T,
    state: &S,
) -> Result<bool, Error<T::Error>> {
    if !store.is_loaded {
        store.burst = None;
        return Err(Error::NotLoaded);
    }
    let mut outcome = Ok(false);
    let (mut walk, mut text, end) = (Walk::new(store.items), Text::new(), &mut 0);
    #[cfg(feature = "records")]
    let mut records = &mut store.records[..];
    for (index, slot) in store.slots.iter_mut().enumerate() {
        let Some(entry @ Entry { key, setting, .. }) = walk.next(state) else { break };
        #[cfg(feature = "records")]
        let list = entry
            .list
            .filter(|_| slot.mark != Mark::Unused)
            .map(|list| (list, crate::store::lists::share_of(list, state, &mut records)));
        if matches!(slot.mark, Mark::Clean | Mark::Unused) {
            continue;
        }
        let present = text.read(setting, state);
        if slot.mark == Mark::Watched && !store.earlier.is_back(index, slot, present) {
            continue;
        }
        // A list is too long to compare in every poll, unless it holds more than was committed.
        let is_final = entry.is_list() && slot.known == present;
        store.earlier.note(index, slot, present);
        let written = 'write: {
            #[cfg(feature = "records")]
            if let Some((list, known)) = list {
                let known = (known, store.has_foreign_fields);
                break 'write super::list_writing::write(storage, (key, list), known, state, end)
                    .await;
            }
            if text.as_bytes().len() > MAX_VALUE {
                break 'write Err(Error::TooLong(key.name()));
            }
            Calls::write_after(storage, key, text.as_bytes(), end).await.map_err(Error::Storage)
        };
        match written {
            Ok(()) if is_final => (slot.mark, outcome) = (Mark::Clean, outcome.and(Ok(true))),
            Ok(()) => {
                (slot.mark, store.watched) = (Mark::Watched, store.watched.max(index + 1));
                outcome = outcome.and(Ok(true));
            }
            Err(error) => outcome = Err(error),
        }
    }
    store.burst = None;
    outcome
}
