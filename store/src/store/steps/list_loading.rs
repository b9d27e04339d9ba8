use monopage_widgets::settings::list::SavedList;
use monopage_widgets::settings::walk::{Entry, Walk};
use monopage_widgets::settings::{Refusal, SettingKey};

use super::{Calls, for_storage};
use crate::store::Store;
use crate::store::lists::{Known, Pass, fingerprint, hash, numbers, share_of};
use crate::store::slot::{Mark, Slot};
use crate::{MAX_VALUE, Problem, Storage};

/// Returns the storage's failure, which is no reason to stop.
#[for_storage]
pub async fn read_lists<S, T: Storage, const N: usize, const RECORDS: usize>(
    store: &mut Store<S, N, RECORDS>,
    storage: &mut T,
    state: &mut S,
    pass: Pass,
) -> Option<T::Error> {
    let (mut walk, mut rest) = (Walk::new(store.items), &mut store.records[..]);
    let mut reader =
        Reader { storage, stored: [0; MAX_VALUE], failure: None, has_foreign_fields: false };
    for slot in &mut store.slots {
        let Some(Entry { key, list, .. }) = walk.next(state) else { break };
        let Some(list) = list.filter(|_| slot.mark != Mark::Unused) else { continue };
        let known = share_of(list, state, &mut rest);
        if pass == Pass::First {
            slot.problem = reader.read_order(key, known).await.err();
        }
        // Also in the last pass, since a setter may have put another list in its place.
        if !matches!(slot.problem, Some(Problem::Missing | Problem::Damaged)) {
            list.renew(state, known.iter().filter(|known| known.exists()).count());
        }
        reader.read_records((key, list), (slot, known), state, pass).await;
    }
    store.has_foreign_fields = reader.has_foreign_fields;
    reader.failure
}

struct Reader<'a, T: Storage> {
    storage: &'a mut T,
    stored: [u8; MAX_VALUE],
    failure: Option<T::Error>,
    has_foreign_fields: bool,
}

#[for_storage]
impl<T: Storage> Reader<'_, T> {
    /// Gives each record a number and a place.
    async fn read_order(&mut self, key: &SettingKey, known: &mut [Known]) -> Result<(), Problem> {
        known.fill(Known::NONE);
        let outcome = Calls::read(self.storage, key, &mut self.stored).await;
        let order =
            numbers(found(outcome, &self.stored, &mut self.failure)?).ok_or(Problem::Damaged)?;
        known.iter_mut().zip(order).for_each(|(known, &number)| known.number = number);
        let (count, room) = (order.len(), known.len());
        let mut note = |id, place: u32| {
            let number = key.number_of(id);
            if let Some(known) = known.iter_mut().find(|known| Some(known.number) == number) {
                known.fingerprint = place.to_ne_bytes();
            }
        };
        if let Err(error) = Calls::locate(self.storage, &mut note).await {
            self.failure = Some(error);
            known.fill(Known::NONE);
            return Err(Problem::Damaged);
        }
        if count > room { Err(Problem::Refused(Refusal::OutOfRange)) } else { Ok(()) }
    }

    async fn read_records<S>(
        &mut self,
        (key, list): (&SettingKey, &dyn SavedList<S>),
        (slot, known): (&mut Slot, &mut [Known]),
        state: &mut S,
        pass: Pass,
    ) {
        for (index, known) in known.iter_mut().enumerate().filter(|(_, known)| known.exists()) {
            let (key, place) = (key.numbered(known.number), u32::from_ne_bytes(known.fingerprint));
            let outcome = Calls::read_located(self.storage, &key, place, &mut self.stored).await;
            let stored = found(outcome, &self.stored, &mut self.failure).or(Err(Problem::Damaged));
            let loaded = stored.and_then(|stored| {
                list.load_record(state, index, stored, pass == Pass::First)
                    .map_err(Problem::Refused)
            });
            if pass == Pass::Last {
                slot.problem = slot.problem.or(loaded.err());
                known.fingerprint = fingerprint(list, state, index);
                self.has_foreign_fields |= stored.map(hash) != Ok(known.fingerprint);
            }
        }
    }
}

/// The bytes that a read has given.
fn found<'a, E>(
    outcome: Result<Option<usize>, E>,
    stored: &'a [u8],
    failure: &mut Option<E>,
) -> Result<&'a [u8], Problem> {
    match outcome {
        Ok(Some(length)) => stored.get(..length).ok_or(Problem::Damaged),
        Ok(None) => Err(Problem::Missing),
        Err(error) => {
            *failure = Some(error);
            Err(Problem::Damaged)
        }
    }
}
