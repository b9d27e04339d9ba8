//! What the ST7920 should hold, and the bytes that it lacks. No I/O happens here, so the blocking
//! and async drivers share it.

use core::mem::{replace, take};
use core::ops::Range;

use monopage_core::{Rect, Size, Span};

use crate::Error;
use crate::blocks::Blocks;

pub const SIZE: Size = Size::new(128, 64);
const ROW_WORDS: usize = 8;
const WORDS: usize = ROW_WORDS * 64;
/// What a byte takes on the wire.
const FRAME_BYTES: usize = 3;
/// An address and a whole row.
const JOB_BYTES: usize = 2 + 2 * ROW_WORDS;

const POWER_UP_US: u32 = 200_000;
const CLEAR_TEXT: u8 = 0x01;
/// The datasheet gives 1.6 ms, but u8g2 found modules for which 4 ms were too few.
const CLEAR_US: u32 = 10_000;
/// By the datasheet, clearing takes as long as this many bytes.
const CLEAR_BYTES: u32 = 1_600_u32.div_ceil(72);

/// It leaves the chip in the extended instruction set, where the picture is addressed. A function
/// set changes only one of its bits at a time, so each is sent twice.
const fn setup(lit: bool) -> [u8; 10] {
    let display = if lit { 0x0c } else { 0x08 };
    [
        0x32, 0x32, // 8 bits, the basic set
        CLEAR_TEXT, 0x06, display, // addresses count up; no cursor
        0x36, 0x36, // the extended set, graphics on
        0x03, 0x40, 0x02, // no vertical scroll
    ]
}

#[derive(Debug)]
pub struct State {
    pub busy_us: u32,
    /// How long the last byte keeps the chip busy. The wait comes before the next byte, where a
    /// dropped future cannot skip it.
    pub wait_us: u32,
    is_ready: bool,
    is_starting: bool,
    asleep: bool,
    must_set_up: bool,
    must_resend: bool,
    /// The first word that may be stale, counted row by row.
    next_word: usize,
    /// The next word of the refresh cycle, or `WORDS` for the setup.
    refreshed: usize,
    blocks: Blocks<128>,
}

/// Commands and the data that follow them.
pub struct Job {
    bytes: [u8; JOB_BYTES],
    commands: usize,
    /// The words that it writes. The setup has none.
    words: Range<usize>,
    busy_us: u32,
}

impl Job {
    /// Each byte as it goes on the wire, with the time that the chip then needs.
    pub fn frames(&self) -> impl Iterator<Item = ([u8; FRAME_BYTES], u32)> {
        let bytes = self.bytes.iter().take(self.commands + 2 * self.words.len()).enumerate();
        bytes.map(|(index, &byte)| {
            let is_command = index < self.commands;
            let clears = is_command && byte == CLEAR_TEXT;
            let slow_clear = self.busy_us.saturating_mul(CLEAR_BYTES);
            let busy_us = if clears { slow_clear.max(CLEAR_US) } else { self.busy_us };
            ([if is_command { 0xf8 } else { 0xfa }, byte & 0xf0, byte << 4], busy_us)
        })
    }
}

/// The left one of a word's two blocks, and its row in them.
const fn place(word: usize) -> (usize, usize) {
    let (y, x) = (word / ROW_WORDS, word % ROW_WORDS);
    ((y / 8 * ROW_WORDS + x) * 2, y % 8)
}

impl State {
    pub const NEW: Self = Self {
        busy_us: 72,
        wait_us: 0,
        is_ready: false,
        is_starting: false,
        asleep: false,
        must_set_up: false,
        must_resend: false,
        next_word: WORDS,
        refreshed: WORDS,
        blocks: Blocks::DARK,
    };

    /// Makes everything due, with the display off until the RAM holds the picture.
    pub fn restart(&mut self) {
        (self.is_ready, self.is_starting, self.wait_us) = (false, true, POWER_UP_US);
        (self.must_set_up, self.must_resend, self.next_word) = (true, true, 0);
        self.blocks.stale.fill(0xff);
    }

    pub fn ready<E>(&self) -> Result<(), Error<E>> {
        if self.is_ready { Ok(()) } else { Err(Error::NotInitialized) }
    }

    pub fn take_area(&mut self) -> Option<Rect> {
        take(&mut self.must_resend).then_some(Rect::new(0, 0, 128, 64))
    }

    pub fn set_asleep(&mut self, asleep: bool) {
        self.must_set_up |= replace(&mut self.asleep, asleep) != asleep;
    }

    pub fn load(&mut self, span: &Span<'_>) {
        let page = usize::from(span.page);
        self.blocks.load(page * 128 + usize::from(span.column), span.bytes, 0);
        self.next_word = self.next_word.min(page * 8 * ROW_WORDS);
    }

    pub fn refresh(&mut self, bytes: usize) -> bool {
        if !self.is_ready || self.must_set_up || self.next_word < WORDS {
            return false;
        }
        if self.refreshed >= WORDS {
            (self.must_set_up, self.refreshed) = (true, 0);
            return false;
        }
        let words = ((bytes / FRAME_BYTES).saturating_sub(2) / 2).max(1);
        let end = self.refreshed + words.min(ROW_WORDS - self.refreshed % ROW_WORDS);
        self.mark(self.refreshed..end, true);
        self.next_word = replace(&mut self.refreshed, end);
        end == WORDS
    }

    fn is_stale(&self, word: usize) -> bool {
        let (block, row) = place(word);
        self.blocks.stale.iter().skip(block).take(2).any(|rows| rows >> row & 1 == 1)
    }

    fn mark(&mut self, words: Range<usize>, stale: bool) {
        for (block, row) in words.map(place) {
            for rows in self.blocks.stale.iter_mut().skip(block).take(2) {
                *rows = *rows & !(1 << row) | u8::from(stale) << row;
            }
        }
    }

    /// What to send next. A job that breaks off may leave the chip in any state, so the setup is
    /// due until the job is [`done`](Self::done).
    pub fn next_job(&mut self) -> Option<Job> {
        let mut job =
            Job { bytes: [0; JOB_BYTES], commands: 2, words: 0..0, busy_us: self.busy_us };
        if !self.must_set_up {
            self.next_word =
                (self.next_word..WORDS).find(|&word| self.is_stale(word)).unwrap_or(WORDS);
            self.must_set_up = self.next_word == WORDS && take(&mut self.is_starting);
        }
        if self.must_set_up {
            let setup = setup(!self.asleep && !self.is_starting);
            job.bytes.iter_mut().zip(setup).for_each(|(place, byte)| *place = byte);
            return Some(Job { commands: setup.len(), ..job });
        }
        if self.next_word == WORDS {
            self.is_ready = true;
            return None;
        }
        let (y, x) = (self.next_word / ROW_WORDS, self.next_word % ROW_WORDS);
        let run = (self.next_word..(y + 1) * ROW_WORDS).take_while(|&word| self.is_stale(word));
        job.words = self.next_word..self.next_word + run.count();
        // The lower half of the glass lies to the right of the upper half in the RAM.
        let [vertical, horizontal, data @ ..] = &mut job.bytes;
        (*vertical, *horizontal) = (0x80 | (y % 32) as u8, 0x80 | (y / 32 * ROW_WORDS + x) as u8);
        let (first_block, row) = place(self.next_word);
        for (byte, block) in data.iter_mut().zip(first_block..).take(2 * job.words.len()) {
            let rows: [u8; 8] = bytemuck::cast(self.blocks.rows(block, true));
            *byte = rows.get(row).copied().unwrap_or_default();
        }
        self.must_set_up = true;
        Some(job)
    }

    pub fn done(&mut self, job: &Job) {
        self.must_set_up = false;
        self.mark(job.words.clone(), false);
    }
}
