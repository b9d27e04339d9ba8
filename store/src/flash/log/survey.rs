//! Finding the head, and the records that still count.

use super::{Log, NorFlash, for_driver};
use crate::flash::page::{Finding, Mark, Page, Signs, Survey};
use crate::flash::record::Batch;

/// What the newest records of all keys come to.
#[derive(Default)]
pub struct Live {
    /// The number and the size of those in one page.
    pub count: u32,
    pub bytes: u32,
    /// The sum of the checksums of all, which tells whether two readings give the same values.
    pub digest: u32,
}

/// How a page stands to the others.
pub struct Standing {
    /// The keys that only the next page has.
    pub uncopied: u32,
    /// The keys that only it has.
    pub unique: u32,
    /// Every value is the same without it.
    pub is_redundant: bool,
}

/// What [`Log::sweep`] does with the live records of its page.
#[derive(Default)]
pub struct Sweep {
    /// It leaves out the key that the request is about.
    pub spares_key: bool,
    /// It copies them to this tail, unless that is 0.
    pub tail: u32,
}

#[for_driver]
impl<F: NorFlash> Log<'_, F> {
    /// Reads each page that is in use once, unless the head is in doubt.
    pub(super) async fn survey(&mut self) -> Survey {
        let last = self.before(self.range.start);
        let mut survey = Survey::new(last);
        let (mut strongest, mut open_claims, mut is_thorough) = (0, 0, false);
        let (mut open_pages, mut is_blank, mut is_full, mut is_used) = (0, true, true, false);
        let mut has_vacancy = false;

        let first = self.scan(self.range.start, &mut |_| {}).await;
        let mut page = first;
        loop {
            if page.has_reset_notice {
                (survey.finding, survey.head.at) = (Finding::Reset, page.at);
                return survey;
            }
            let is_last = page.at == last;
            let next =
                if is_last { first } else { self.scan(self.after(page.at), &mut |_| {}).await };
            let looks_blank = page.looks_blank();
            is_used |= page.used > 0;
            has_vacancy |= page.is_vacant();
            is_blank &= looks_blank;
            is_full &= page.start != Mark::Blank && !page.is_open();
            survey.is_sound &= looks_blank || page.is_sound();
            open_pages += u32::from(page.is_open() && !looks_blank && !is_thorough);
            // A page without a record is erased and begun again, so the log never has a gap.
            if page.used > 0 {
                open_claims += u32::from(page.is_open());
                let signs = if is_thorough {
                    self.signs(&page, has_vacancy).await
                } else {
                    Signs::default()
                };
                let claim = page.claim(&next, is_last, signs);
                if claim > strongest {
                    (strongest, survey.head) = (claim, page);
                    (survey.is_spare_used, survey.is_spare_blank) =
                        (next.used > 0, next.looks_blank());
                }
            }
            if is_last {
                let is_clear = if survey.head.is_open() {
                    open_claims < 2 && !(survey.is_spare_used && has_vacancy)
                } else {
                    open_claims == 0 && !survey.is_spare_used
                };
                if is_clear || is_thorough {
                    break;
                }
                (is_thorough, strongest) = (true, 0);
            }
            page = next;
        }
        survey.is_sound &= open_pages == 1 && survey.head.is_open();
        survey.finding = match (is_used, is_blank, is_full) {
            (true, ..) => Finding::Log,
            (_, true, _) => Finding::Blank,
            (.., true) => Finding::Foreign,
            _ => Finding::Junk,
        };
        survey
    }

    /// The answers to [`Page::claim`] that take more reading.
    async fn signs(&mut self, page: &Page, has_vacancy: bool) -> Signs {
        let Standing { uncopied, is_redundant, .. } = self.standing(page.at).await;
        let is_copy = if page.is_open() {
            uncopied == 0 && self.weigh(page.at, page.at).await.bytes == page.used
        } else {
            is_redundant
        };
        let end_before = self.read_mark(Self::SIZES.end_mark(self.before(page.at))).await;
        Signs { is_copy, follows_closed: end_before != Mark::Blank, has_vacancy }
    }

    /// Compares the log that has `page` as its head with the one that ends just before it.
    pub(super) async fn standing(&mut self, page: u32) -> Standing {
        let with = self.weigh(page, self.after(page)).await;
        let without = self.weigh(self.before(page), page).await;
        let is_redundant = without.count == 0 && without.digest == with.digest;
        Standing { uncopied: with.count, unique: without.count, is_redundant }
    }

    async fn weigh(&mut self, head: u32, page: u32) -> Live {
        self.sweep(head, page, &mut Sweep::default()).await
    }

    /// Goes through the records that count if `head` is the head.
    pub(super) async fn sweep(&mut self, head: u32, page: u32, sweep: &mut Sweep) -> Live {
        let (mut live, mut rest) = (Live::default(), Some(0));
        while let Some(lowest) = rest {
            let mut batch = Batch::starting_at(lowest);
            self.replay(head, &mut |record| batch.note(*record)).await;
            for record in batch.records.iter().filter(|record| record.exists()) {
                live.digest = live.digest.wrapping_add(record.checksum);
                let is_spared = sweep.spares_key && record.key == self.key;
                if record.at.wrapping_sub(page) < Self::SIZES.page && !is_spared {
                    live.count += 1;
                    live.bytes += Self::SIZES.record(record.length.into());
                    if sweep.tail != 0 {
                        self.append(record, &[], &mut sweep.tail).await;
                    }
                }
            }
            rest = batch.rest();
        }
        live
    }
}
