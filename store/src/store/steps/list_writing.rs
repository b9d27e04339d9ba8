use core::iter::{once, repeat_n};

use heapless::Vec;
use monopage_widgets::settings::SettingKey;
use monopage_widgets::settings::list::{RecordBytes, SavedList};

use super::{Calls, for_storage};
use crate::storage::Place;
use crate::store::lists::{Known, ORDER_MARK, fingerprint, numbers};
use crate::{Error, MAX_VALUE, Storage};

type Order = Vec<u8, MAX_VALUE, u8>;

/// A set of the numbers of records.
#[derive(Clone, Copy, Default)]
struct Numbers([u32; 8]);

impl Numbers {
    fn has(&self, number: u8) -> bool {
        self.0.get(usize::from(number / 32)).is_some_and(|bits| bits >> (number % 32) & 1 == 1)
    }

    fn add(&mut self, number: u8) {
        if let Some(bits) = self.0.get_mut(usize::from(number / 32)) {
            *bits |= 1 << (number % 32);
        }
    }
}

/// Makes the stored list the one in `state`, with one write that takes effect.
#[for_storage]
pub async fn write<S, T: Storage>(
    storage: &mut T,
    (key, list): (&SettingKey, &dyn SavedList<S>),
    (known, has_foreign_fields): (&mut [Known], bool),
    state: &S,
    end: &mut Place,
) -> Result<(), Error<T::Error>> {
    let mut writer =
        Writer { storage, key, list, state, end, has_foreign_fields, stored: [0; MAX_VALUE] };
    // A write that failed may have got through, so only the storage knows which records count.
    let length = writer.read_order().await.map_err(Error::Storage)?;
    let stored_order = length.and_then(|length| numbers(writer.stored.get(..length)?));
    let mut in_use = Numbers::default();
    stored_order.unwrap_or_default().iter().for_each(|&number| in_use.add(number));
    known
        .iter_mut()
        .filter(|known| !in_use.has(known.number))
        .for_each(|known| *known = Known::NONE);

    let count = list.count(state).min(known.len());
    let keeps_order = stored_order.is_some_and(|order| {
        let known_order = known.iter().take(count).map(|known| &known.number);
        order.len().min(known.len()) == count && order.iter().take(count).eq(known_order)
    });
    let mut changed = (0..count)
        .zip(&mut *known)
        .filter(|(index, known)| known.fingerprint != fingerprint(list, state, *index));
    match keeps_order.then(|| (changed.next(), changed.next())) {
        Some((None, _)) => Ok(()),
        Some((Some((index, known)), None)) => {
            // Until the write has succeeded, what is stored is in doubt.
            known.fingerprint = Known::NONE.fingerprint;
            writer.write_record(index, known.number, Some(known.number)).await?;
            known.fingerprint = fingerprint(list, state, index);
            Ok(())
        }
        _ => {
            // Records that only a longer list has room for stay, for as long as this one is full.
            let beyond = stored_order.and_then(|order| order.get(count..));
            let beyond = beyond.filter(|_| count == known.len()).unwrap_or_default();
            let mut order = Order::new();
            let numbers = repeat_n(Known::NONE.number, count).chain(beyond.iter().copied());
            once(ORDER_MARK).chain(numbers).for_each(|byte| _ = order.push(byte));
            writer.write_anew(&mut order, count, known, in_use).await
        }
    }
}

struct Writer<'a, S, T> {
    storage: &'a mut T,
    key: &'a SettingKey,
    list: &'a dyn SavedList<S>,
    state: &'a S,
    end: &'a mut Place,
    has_foreign_fields: bool,
    stored: [u8; MAX_VALUE],
}

#[for_storage]
impl<S, T: Storage> Writer<'_, S, T> {
    /// A storage that holds something else cannot be read until a write has made it start afresh. That
    /// one goes under the number that no record has.
    async fn read_order(&mut self) -> Result<Option<usize>, T::Error> {
        if let Ok(length) = Calls::read(self.storage, self.key, &mut self.stored).await {
            return Ok(length);
        }
        Calls::write_after(self.storage, &self.key.numbered(Known::NONE.number), &[], self.end)
            .await?;
        Calls::read(self.storage, self.key, &mut self.stored).await
    }

    /// Writes the records that are not stored yet under numbers that are not `in_use`, and then the
    /// `order`, whose first `count` numbers it fills in.
    async fn write_anew(
        &mut self,
        order: &mut Order,
        count: usize,
        known: &mut [Known],
        in_use: Numbers,
    ) -> Result<(), Error<T::Error>> {
        let mut taken = Numbers::default();
        order.iter().for_each(|&number| taken.add(number));
        for (index, number) in (0..count).zip(order.iter_mut().skip(1)) {
            let fingerprint = fingerprint(self.list, self.state, index);
            // Of equal records, each keeps its own number if it can.
            let twin = known.iter().skip(index).chain(&*known).find(|known| {
                known.exists() && known.fingerprint == fingerprint && !taken.has(known.number)
            });
            *number = twin.unwrap_or(&Known::NONE).number;
            taken.add(*number);
        }
        let is_as_long = known.iter().filter(|known| known.exists()).count() == count;
        let matched = taken;
        for (index, number) in (0..count).zip(order.iter_mut().skip(1)) {
            if *number != Known::NONE.number {
                continue;
            }
            let before = known.get(index).map(|known| known.number);
            let before = before.filter(|&before| is_as_long && !matched.has(before));
            let free = || (0..Known::NONE.number).filter(|&number| !taken.has(number));
            // Only when nearly all of a long list has changed do the numbers run out.
            let new = free()
                .find(|&number| !in_use.has(number))
                .or(before.filter(|&number| !taken.has(number)));
            *number = new.or_else(|| free().next()).ok_or(Error::TooLong(self.key.name()))?;
            taken.add(*number);
            known
                .iter_mut()
                .filter(|known| known.number == *number)
                .for_each(|known| *known = Known::NONE);
            self.write_record(index, *number, before).await?;
        }
        Calls::write_after(self.storage, self.key, order, self.end)
            .await
            .map_err(Error::Storage)?;
        known.fill(Known::NONE);
        for (index, (known, &number)) in known.iter_mut().zip(order.iter().skip(1)).enumerate() {
            *known = Known { fingerprint: fingerprint(self.list, self.state, index), number };
        }
        Ok(())
    }

    /// Writes the record at `index` under `number`. It is a change of the one stored `before`.
    async fn write_record(
        &mut self,
        index: usize,
        number: u8,
        before: Option<u8>,
    ) -> Result<(), Error<T::Error>> {
        let mut length = None;
        if let Some(before) = before.filter(|_| self.has_foreign_fields) {
            let key = self.key.numbered(before);
            length =
                Calls::read(self.storage, &key, &mut self.stored).await.map_err(Error::Storage)?;
        }
        let mut record = RecordBytes::new();
        let stored = length.and_then(|length| self.stored.get(..length)).unwrap_or_default();
        self.list.write_record(self.state, index, stored, &mut record);
        if record.len() > MAX_VALUE {
            return Err(Error::TooLong(self.key.name()));
        }
        let key = self.key.numbered(number);
        Calls::write_after(self.storage, &key, &record, self.end).await.map_err(Error::Storage)
    }
}
