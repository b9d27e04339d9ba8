//! A record: a header with its length and checksums, then the format's version, a key and the value.

use super::ring::CHUNK_BYTES;

pub const HEADER_BYTES: usize = 8;

/// The version and the hash of the key.
pub const PREFIX_BYTES: usize = 5;

/// The most bytes after a header, in any version.
pub const LONGEST: u32 = 256;

/// Version 1. Records that start with a lower byte are a program's own, under that one byte.
const VERSION: u8 = 0xa1;

/// What is known of a record without its value.
#[derive(Clone, Copy)]
pub struct Record {
    /// What tells records apart; see [`key_of`].
    pub key: u32,
    /// The address of its header. It is never 0, where a page's mark would be.
    pub at: u32,
    pub checksum: u32,
    /// The bytes after its header, without padding, and how many of them are the key's.
    pub length: u16,
    pub value_start: u8,
}

impl Record {
    pub const NONE: Self = Self { key: 0, at: 0, checksum: 0, length: 0, value_start: 0 };

    /// One that has yet to be written.
    pub fn new(key: u32, value: &[u8]) -> Self {
        let length = PREFIX_BYTES + value.len();
        let bytes = (0..length).map(|index| contents(key, value, index));
        let checksum = bytes.fold(Checksum::START, Checksum::add).finish();
        Self { key, checksum, length: length as u16, ..Self::NONE }
    }

    pub fn header(&self) -> Header {
        // The format keeps the length's own checksum from looking erased.
        let check = (!shift_out(u32::from(!self.length), 16, 0x1a2e) as u16).min(0xfffe);
        Header([self.checksum, u32::from(self.length) | u32::from(check) << 16])
    }

    pub const fn exists(&self) -> bool {
        self.at != 0
    }

    pub fn value_length(&self) -> usize {
        self.length.saturating_sub(self.value_start.into()).into()
    }
}

/// A record's checksum, and its length with a checksum of its own.
#[derive(Clone, Copy, PartialEq)]
pub struct Header([u32; 2]);

impl Header {
    /// In place of the first header of a page without marks, it says that a reset is under way. It is
    /// no record, so firmware that does not know it erases it and never copies it.
    pub const RESET_NOTICE: Self =
        Self([u32::from_le_bytes(*b"mp:r"), u32::from_le_bytes(*b"eset")]);

    pub const fn read(&[a, b, c, d, e, f, g, h, ..]: &[u8; CHUNK_BYTES]) -> Self {
        Self([u32::from_le_bytes([a, b, c, d]), u32::from_le_bytes([e, f, g, h])])
    }

    pub fn write(self, chunk: &mut [u8; CHUNK_BYTES]) {
        for (bytes, word) in chunk.as_chunks_mut().0.iter_mut().zip(self.0) {
            *bytes = word.to_le_bytes();
        }
    }

    /// The checksum and the length.
    pub const fn parts(self) -> (u32, u16) {
        let Self([checksum, length]) = self;
        (checksum, length as u16)
    }
}

/// The byte at `index` after the header of a new record. Its padding is zeros.
pub fn contents(key: u32, value: &[u8], index: usize) -> u8 {
    match index {
        0 => VERSION,
        1..PREFIX_BYTES => (key >> (8 * (index - 1))) as u8,
        _ => value.get(index - PREFIX_BYTES).copied().unwrap_or(0),
    }
}

/// The key of a record with this start and length, and where its value begins.
///
/// It is the hash mixed with the version, or a program's own key. So records of other versions are
/// never read, and are kept as they are.
pub fn key_of(&[first, a, b, c, d, ..]: &[u8; CHUNK_BYTES], length: u32) -> (u32, u8) {
    if first >= VERSION && length >= PREFIX_BYTES as u32 {
        (u32::from_le_bytes([a, b, c, d]) ^ u32::from(first - VERSION), PREFIX_BYTES as u8)
    } else {
        (first.into(), 1)
    }
}

/// A CRC-32C with a start value of its own.
#[derive(Clone, Copy)]
pub struct Checksum(u32);

impl Checksum {
    pub const START: Self = Self(0xeeee_eeee);

    pub fn add(self, byte: u8) -> Self {
        Self(shift_out(self.0 ^ u32::from(byte), 8, 0x82f6_3b78))
    }

    /// The format keeps its first byte from being all zeros or all ones, so it is never 0.
    pub fn finish(self) -> u32 {
        !self.0 ^ u32::from(matches!(self.0 as u8, 0 | 0xff))
    }
}

/// Divides the lowest `bits` of a CRC's remainder by its polynomial.
fn shift_out(remainder: u32, bits: u32, polynomial: u32) -> u32 {
    (0..bits).fold(remainder, |rest, _| (rest >> 1) ^ (polynomial & (rest & 1).wrapping_neg()))
}

/// The newest records of the lowest keys from a given one on. Going through the log once for each
/// such batch finds all that count, in constant RAM.
pub struct Batch {
    lowest: u32,
    pub records: [Record; 16],
}

impl Batch {
    pub const fn starting_at(lowest: u32) -> Self {
        Self { lowest, records: [Record::NONE; 16] }
    }

    /// Takes the records from the oldest to the newest.
    pub fn note(&mut self, mut record: Record) {
        if record.key < self.lowest {
            return;
        }
        for place in &mut self.records {
            if !place.exists() || place.key == record.key {
                *place = record;
                return;
            }
            if place.key > record.key {
                core::mem::swap(place, &mut record);
            }
        }
    }

    /// Where the next batch starts, if there may be more keys.
    pub fn rest(&self) -> Option<u32> {
        let [.., last] = &self.records;
        last.key.checked_add(1).filter(|_| last.exists())
    }
}
