//! Appending, turning over to a fresh page, and finishing what a power cut interrupted.

use super::reading::Found;
use super::survey::{Standing, Sweep};
use super::{Log, NorFlash, Outcome, for_driver};
use crate::flash::page::{Finding, Mark, Page, Survey};
use crate::flash::record::{Header, Record, contents};
use crate::{FlashError, MAX_VALUE, SettingKey};

/// A worn cell spoils a record without an error from the driver. The next try goes elsewhere.
const TRIES: usize = 3;

#[for_driver]
impl<F: NorFlash> Log<'_, F> {
    /// `tail` is where the write before it ended, which spares reading the log, or 0.
    pub async fn write(
        &mut self,
        key: &SettingKey,
        value: &[u8],
        tail: &mut u32,
    ) -> Outcome<(), F> {
        if value.len() > MAX_VALUE {
            return Err(FlashError::Full);
        }
        self.key = key.id();
        let (record, mut tries) = (Record::new(self.key, value), 0);
        loop {
            self.try_write(&record, value, tail, tries > 0).await;
            tries += 1;
            if self.has_failed() {
                *tail = 0;
            }
            let outcome = self.outcome();
            if matches!(outcome, Ok(()) | Err(FlashError::Full)) || tries == TRIES {
                return outcome;
            }
        }
    }

    /// Leaves a notice first. An erase that is cut short can destroy a key's newest record and spare
    /// an older one, which must not come back.
    pub async fn clear(&mut self) -> Outcome<(), F> {
        let mut spare = self.range.start;
        for tries in 0..TRIES {
            let head = self.recover().await.head.at;
            spare = self.after(head);
            self.make_blank(spare, tries > 0).await;
            let mut notice = Record { at: spare + Self::SIZES.word, ..Record::NONE };
            self.write_header(notice.at, Header::RESET_NOTICE).await;
            if self.examine(&mut notice, &mut []).await != Found::ResetNotice {
                self.fail(FlashError::Damaged);
            }
            if self.outcome().is_ok() {
                break;
            }
        }
        // If no notice could be left, a reset is needed all the more.
        self.wipe(spare, true).await;
        self.outcome()
    }

    async fn try_write(&mut self, record: &Record, value: &[u8], tail: &mut u32, is_retry: bool) {
        // The size of the pages that it has turned over to.
        let (mut turned, ring) = (0, self.range.end - self.range.start);
        while !Self::fits(record, *tail) && !self.has_failed() {
            let survey = self.recover().await;
            // One lap renews every page, so what is unsound after that stays so.
            if survey.is_sound || turned >= ring {
                *tail = if is_retry { 0 } else { survey.head.tail };
                if survey.head.wanted_checksum == record.checksum {
                    return;
                }
                if Self::fits(record, *tail) {
                    break;
                }
            }
            if turned / 2 >= ring {
                self.fail(FlashError::Damaged);
            }
            self.turn_over(&survey, record, value, is_retry).await;
            (*tail, turned) = (0, turned + Self::SIZES.page);
        }
        self.append(record, value, tail).await;
    }

    fn fits(record: &Record, tail: u32) -> bool {
        tail != 0 && Self::SIZES.record(record.length.into()) <= Self::SIZES.room_from(tail)
    }

    /// Surveys the log once its spare page holds no record.
    async fn recover(&mut self) -> Survey {
        let mut has_erased = false;
        loop {
            let survey = self.survey().await;
            let head = &survey.head;
            match survey.finding {
                Finding::Blank => return survey,
                Finding::Log if survey.is_spare_blank => return survey,
                // A page that an erase does not leave blank is used as well as it can be.
                _ if has_erased => {
                    if survey.is_spare_used || survey.finding == Finding::Reset {
                        self.fail(FlashError::Damaged);
                    }
                    return survey;
                }
                Finding::Log => {
                    let is_unfinished = survey.is_spare_used && self.is_unfinished(head).await;
                    self.erase(if is_unfinished { head.at } else { self.after(head.at) }).await;
                }
                Finding::Junk | Finding::Foreign | Finding::Reset => {
                    self.wipe(head.at, false).await
                }
            }
            has_erased = true;
        }
    }

    /// Whether the head is a copy that was cut short. If not, it is the spare page that has to go.
    async fn is_unfinished(&mut self, head: &Page) -> bool {
        let Standing { uncopied, unique, is_redundant } = self.standing(head.at).await;
        // A word that has become unreadable since a record was copied leaves its key in one page only.
        if is_redundant { uncopied > 0 || head.is_flawed } else { uncopied > unique.max(1) }
    }

    /// Makes the spare page the head, and the oldest page the spare. The new record takes the place
    /// of its key's old one if there is room, so that even a full log can be changed.
    async fn turn_over(&mut self, survey: &Survey, record: &Record, value: &[u8], is_retry: bool) {
        let (head, is_first) = (&survey.head, survey.finding != Finding::Log);
        let fresh = self.after(head.at);
        let oldest = self.after(fresh);
        let has_room = self.first_with_room(head.at, record).await == oldest;
        self.make_blank(fresh, is_retry).await;
        if !is_first && head.is_open() && !self.has_failed() {
            self.write_mark(Self::SIZES.end_mark(head.at), Mark::Plain).await;
            // A word that refuses a second time stays blank, which the lap makes up for.
            self.failure.take_if(|_| is_retry);
        }
        let (oldest_start, first) = (self.read_mark(oldest).await, self.range.start);
        // By its lap, the fresh page follows the head, and the oldest does not follow it.
        let start = match (oldest_start, head.start) {
            _ if is_first => Mark::Plain,
            (Mark::Lap(lap), _) => Mark::Lap(lap == (oldest == first)),
            (_, Mark::Lap(lap)) => Mark::Lap(lap != (fresh == first)),
            _ => Mark::Lap(false),
        };
        self.write_mark(fresh, start).await;
        // An erase mends a word that a power cut has touched. A worn one has to do as it is.
        if !is_retry && self.read_mark(fresh).await != start {
            self.fail(FlashError::Damaged);
        }

        let mut copy = Sweep { spares_key: has_room, tail: fresh + Self::SIZES.word };
        self.sweep(head.at, oldest, &mut copy).await;
        // It comes last, so a page that has it is complete.
        if has_room {
            self.append(record, value, &mut copy.tail).await;
        }
        if oldest_start != Mark::Blank {
            self.erase(oldest).await;
        }
    }

    /// The oldest page whose live records leave room for `record`. It fails if there is none.
    async fn first_with_room(&mut self, head: u32, record: &Record) -> u32 {
        let mut page = self.after(head);
        while page != head {
            page = self.after(page);
            let others = self.sweep(head, page, &mut Sweep { spares_key: true, tail: 0 }).await;
            if others.bytes + Self::SIZES.record(record.length.into()) <= Self::SIZES.room() {
                return page;
            }
        }
        self.fail(FlashError::Full);
        page
    }

    /// Writes a copy of a record that exists, or a new one with `value`, and reads it back.
    pub(super) async fn append(&mut self, record: &Record, value: &[u8], tail: &mut u32) {
        let size = Self::SIZES.record(record.length.into());
        for _ in 0..TRIES {
            if !Self::fits(record, *tail) {
                break;
            }
            let mut written = Record { at: *tail, ..Record::NONE };
            *tail += size;
            self.write_header(written.at, record.header()).await;
            let (mut done, mut index) = (Self::SIZES.header(), 0);
            while done < size {
                let length = Self::SIZES.chunk().min(size - done);
                if record.exists() {
                    self.fetch(record.at + done, length).await;
                } else {
                    for byte in self.chunk.first(length) {
                        (*byte, index) = (contents(record.key, value, index), index + 1);
                    }
                }
                self.program(written.at + done, length).await;
                done += length;
            }
            let found = self.examine(&mut written, &mut []).await;
            if found == Found::Intact && written.checksum == record.checksum {
                return;
            }
        }
        self.fail(FlashError::Damaged);
    }
}
