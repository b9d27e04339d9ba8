//! From words to records, and from those to the newest value of a key.

use super::{Log, NorFlash, Outcome, for_driver};
use crate::FlashError;
use crate::flash::page::{Finding, Mark, Page, Survey};
use crate::flash::record::{Checksum, Header, LONGEST, Record, key_of};

/// Hears of each intact record, from the oldest to the newest.
pub type Listener<'a> = &'a mut (dyn FnMut(&Record) + Send);

/// What lies where a header might.
#[derive(Clone, Copy, PartialEq)]
pub enum Found {
    Blank,
    Intact,
    /// A header whose record has the wrong checksum.
    Spoiled,
    ResetNotice,
    Junk,
}

#[for_driver]
impl<F: NorFlash> Log<'_, F> {
    /// Tells `listener` of every record that may count.
    pub async fn list(&mut self, listener: Listener<'_>) -> Outcome<(), F> {
        let survey = self.survey().await;
        self.list_after(&survey, listener).await;
        self.outcome()
    }

    /// Copies the newest value of `key`, and returns its length.
    pub async fn read(&mut self, key: u32, value: &mut [u8]) -> Outcome<Option<usize>, F> {
        self.key = key;
        let survey = self.survey().await;
        let mut at = survey.head.wanted_at;
        if at == 0 || survey.finding != Finding::Log {
            at = 0;
            let mut note = |record: &Record| at = if record.key == key { record.at } else { at };
            self.list_after(&survey, &mut note).await;
        }
        self.outcome()?;
        self.read_at(at, value).await
    }

    /// The same for a record whose address is known, or is 0 for none.
    pub async fn read_at(&mut self, at: u32, value: &mut [u8]) -> Outcome<Option<usize>, F> {
        if at == 0 {
            return Ok(None);
        }
        let mut record = Record { at, ..Record::NONE };
        let found = self.examine(&mut record, value).await;
        if found != Found::Intact || record.value_length() > value.len() {
            self.fail(FlashError::Damaged);
        }
        self.outcome().map(|()| Some(record.value_length()))
    }

    async fn list_after(&mut self, survey: &Survey, listener: Listener<'_>) {
        match survey.finding {
            Finding::Log => self.replay(survey.head.at, listener).await,
            Finding::Foreign => self.fail(FlashError::Damaged),
            Finding::Blank | Finding::Junk | Finding::Reset => {}
        }
    }

    /// Goes round the ring, and ends with `head`. It takes in a page whose erase was cut short too,
    /// which does no harm: a later page has every key of that one.
    pub(super) async fn replay(&mut self, head: u32, listener: Listener<'_>) {
        let mut page = head;
        loop {
            page = self.after(page);
            self.scan(page, listener).await;
            if page == head {
                return;
            }
        }
    }

    pub(super) async fn scan(&mut self, start: u32, listener: Listener<'_>) -> Page {
        let (first, end) = (start + Self::SIZES.word, Self::SIZES.end_mark(start));
        let (mut page, mut record) = (Page::unread(start), Record { at: first, ..Record::NONE });
        self.has_met_unreadable = false;
        // After a damaged header, the next one is searched for as far as a record can reach.
        let (mut search_end, mut is_lost) = (0, false);
        while end - record.at >= Self::SIZES.header() && !self.has_failed() {
            let found = self.examine(&mut record, &mut []).await;
            page.is_flawed |=
                !matches!(found, Found::Blank | Found::Intact) && !self.has_met_unreadable;
            match found {
                Found::Intact => {
                    listener(&record);
                    if record.key == self.key {
                        (page.wanted_at, page.wanted_checksum) = (record.at, record.checksum);
                    }
                    page.used += Self::SIZES.record(record.length.into());
                    (page.has_reset_notice, is_lost) = (false, false);
                }
                Found::Spoiled if !is_lost => {}
                Found::Blank if !is_lost || record.at > search_end => break,
                Found::Blank => {}
                _ => {
                    page.has_reset_notice |= record.at == first && found == Found::ResetNotice;
                    search_end = record.at.saturating_add(Self::SIZES.record(LONGEST));
                    is_lost = true;
                }
            }
            record.at +=
                if is_lost { Self::SIZES.word } else { Self::SIZES.record(record.length.into()) };
        }
        (page.start, page.end) = (self.read_mark(start).await, self.read_mark(end).await);
        page.has_unreadable = self.has_met_unreadable;
        if page.is_open() && search_end == 0 && !page.has_unreadable {
            page.tail = record.at;
        }
        page
    }

    /// Fills in `record` from its address, and copies as much of its value as `value` holds.
    pub(super) async fn examine(&mut self, record: &mut Record, value: &mut [u8]) -> Found {
        let (at, mut found) = (record.at, Found::Junk);
        // A second reading gets past a glitch on the bus.
        for _ in 0..2 {
            if self.glance(at, Self::SIZES.header()).await == Mark::Blank {
                return Found::Blank;
            }
            let header = Header::read(&self.chunk.0);
            if header == Header::RESET_NOTICE {
                return Found::ResetNotice;
            }
            (record.checksum, record.length) = header.parts();
            let length = u32::from(record.length);
            found = Found::Junk;
            if header != record.header() || Self::SIZES.record(length) > Self::SIZES.room_from(at) {
                continue;
            }
            let (mut checksum, mut done) = (Checksum::START, 0);
            while done < length {
                let piece = Self::SIZES.chunk().min(length - done);
                self.fetch(at + Self::SIZES.header() + done, Self::SIZES.padded(piece)).await;
                if done == 0 {
                    (record.key, record.value_start) = key_of(&self.chunk.0, length);
                }
                for &mut byte in self.chunk.first(piece) {
                    let index = done.wrapping_sub(record.value_start.into()) as usize;
                    value.get_mut(index).into_iter().for_each(|place| *place = byte);
                    (checksum, done) = (checksum.add(byte), done + 1);
                }
            }
            if length > 0 && checksum.finish() == record.checksum {
                return Found::Intact;
            }
            found = Found::Spoiled;
        }
        found
    }
}
