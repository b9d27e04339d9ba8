//! What a page looks like, and which one is the head: the page with the newest records.

pub const ERASED: u8 = 0xff;

/// The word at a page's start, written when it becomes the head, or at its end, when it stops being that.
#[derive(Clone, Copy, PartialEq)]
pub enum Mark {
    Blank,
    /// Too few of its bits are cleared for sequential-storage to see it.
    Torn,
    Plain,
    /// A start mark that also tells whether the log has been round the ring an odd number of times.
    /// It takes no room, so even a page that is full has it.
    Lap(bool),
}

impl Mark {
    const EVEN: u8 = 0b0011;
    const ODD: u8 = 0b1100;

    pub fn of(word: &[u8]) -> Self {
        let (in_all, in_any) =
            word.iter().fold((ERASED, 0), |(all, any), byte| (all & byte, any | byte));
        match (in_all, in_any) {
            (ERASED, _) => Self::Blank,
            (Self::EVEN, Self::EVEN) => Self::Lap(false),
            (Self::ODD, Self::ODD) => Self::Lap(true),
            _ if in_any.count_zeros() < 4 => Self::Torn,
            _ => Self::Plain,
        }
    }

    /// What each byte of it is.
    pub const fn byte(self) -> u8 {
        match self {
            Self::Lap(false) => Self::EVEN,
            Self::Lap(true) => Self::ODD,
            _ => 0,
        }
    }
}

/// What one reading of a page has shown.
#[derive(Clone, Copy)]
pub struct Page {
    pub at: u32,
    pub start: Mark,
    pub end: Mark,
    /// What its intact records take.
    pub used: u32,
    /// Where the next record can go, or 0 if it is closed or a header is damaged.
    pub tail: u32,
    /// Its newest record of the key that was asked for, or zeros.
    pub wanted_at: u32,
    pub wanted_checksum: u32,
    /// It holds something that is no intact record, and no unreadable word accounts for that.
    pub is_flawed: bool,
    pub has_unreadable: bool,
    pub has_reset_notice: bool,
}

impl Page {
    pub const fn unread(at: u32) -> Self {
        Self {
            at,
            start: Mark::Blank,
            end: Mark::Blank,
            used: 0,
            tail: 0,
            wanted_at: 0,
            wanted_checksum: 0,
            is_flawed: false,
            has_unreadable: false,
            has_reset_notice: false,
        }
    }

    pub fn is_open(&self) -> bool {
        self.end == Mark::Blank
    }

    /// By its marks and its first header.
    pub fn looks_blank(&self) -> bool {
        self.start == Mark::Blank && self.tail != 0 && self.used == 0 && !self.is_flawed
    }

    /// Whether sequential-storage would read a page that is in use as this log does.
    pub fn is_sound(&self) -> bool {
        let is_marked = !matches!(self.start, Mark::Blank | Mark::Torn) && self.end != Mark::Torn;
        is_marked && !self.has_unreadable
    }

    /// It has no record, and is not a full page that has lost them to unreadable words.
    pub fn is_vacant(&self) -> bool {
        self.used == 0 && (self.is_open() || !self.has_unreadable)
    }

    /// The strength of its claim to be the head. An erase that was cut short can leave a stale page
    /// looking like one, and so can an end mark that refused its write, so no single sign decides.
    pub fn claim(&self, next: &Self, is_last: bool, signs: Signs) -> u32 {
        // A torn erase can turn a plain mark into a lap by chance.
        let has_replaced_next = self.is_open() && signs.is_copy && next.is_flawed;
        let is_on_one_lap =
            matches!(self.start, Mark::Lap(lap) if next.start == Mark::Lap(lap != is_last));
        // Records lie after the head only in a turnover, and then no page is vacant.
        let is_followed =
            next.used > 0 && (signs.has_vacancy || is_on_one_lap && !has_replaced_next);
        // If all are closed, the power failed in a turnover, and the spare page comes next.
        let is_before_gap = !self.is_open() && next.used == 0;
        let by_weight = [
            true,
            !is_followed,
            self.is_open(),
            self.is_open() && signs.follows_closed,
            if self.is_open() { !self.is_flawed } else { is_before_gap && next.is_open() },
            is_before_gap,
            signs.is_copy,
            signs.follows_closed,
            matches!(self.start, Mark::Lap(_)),
        ];
        by_weight.iter().fold(0, |claim, &sign| claim << 1 | u32::from(sign))
    }
}

/// What takes more reading to know of a page, and is asked only if the head is in doubt.
#[derive(Clone, Copy, Default)]
pub struct Signs {
    /// If it is open, it has no key twice and every key of the next page. If it looks closed, it has
    /// only duplicates, as an unfinished copy has whose erase was cut short.
    pub is_copy: bool,
    pub follows_closed: bool,
    /// Some page of the ring [is vacant](Page::is_vacant).
    pub has_vacancy: bool,
}

/// What one reading of all pages has shown.
#[derive(Clone, Copy, PartialEq)]
pub enum Finding {
    /// No page holds anything.
    Blank,
    /// There is no log, but something else.
    Junk,
    /// As that, and every page is marked as full, which no save leaves.
    Foreign,
    /// A reset was cut short, so no record counts. Its notice is in the head.
    Reset,
    Log,
}

pub struct Survey {
    pub finding: Finding,
    /// In a blank range it is the last page, so that a log starts in the first.
    pub head: Page,
    /// The page after it has a record, or looks blank. It is blank except in a turnover.
    pub is_spare_used: bool,
    pub is_spare_blank: bool,
    /// Every page in use [is sound](Page::is_sound), and the head alone is open.
    pub is_sound: bool,
}

impl Survey {
    pub const fn new(last_page: u32) -> Self {
        let (finding, head) = (Finding::Blank, Page::unread(last_page));
        Self { finding, head, is_spare_used: false, is_spare_blank: false, is_sound: true }
    }
}
