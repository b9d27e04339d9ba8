//! The start of a record: the format's version, then the hash of the setting's key.

use sequential_storage::map::{Key, SerializationError};

use crate::SettingKey;

/// Version 1. Records that start with a lower byte are a program's own, under that one byte.
const VERSION: u8 = 0xa1;

/// Room for the longest record of any version. With less, older firmware could not move the records
/// of newer firmware to a fresh page. Drivers that use DMA need the alignment.
#[repr(align(4))]
pub(super) struct Buffer(pub [u8; 256]);

impl Buffer {
    pub const EMPTY: Self = Self([0; 256]);
}

/// What tells records apart: the hash mixed with the version, or a program's own key. So those of
/// other versions are never read, and are kept as they are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct RecordKey(u32);

impl RecordKey {
    pub fn of(key: &SettingKey) -> Self {
        Self(key.id())
    }

    pub fn legacy(key: u8) -> Self {
        Self(key.into())
    }

    /// Any bytes have a key, since one foreign record would otherwise hide all the others.
    fn read(record: &[u8]) -> (Self, usize) {
        match *record {
            [version @ VERSION..=u8::MAX, a, b, c, d, ..] => {
                (Self(u32::from_le_bytes([a, b, c, d]) ^ u32::from(version - VERSION)), 5)
            }
            [first, ..] => (Self::legacy(first), 1),
            [] => (Self(u32::MAX), 0),
        }
    }
}

impl Key for RecordKey {
    fn serialize_into(&self, buffer: &mut [u8]) -> Result<usize, SerializationError> {
        let [a, b, c, d] = self.0.to_le_bytes();
        *buffer.first_chunk_mut().ok_or(SerializationError::BufferTooSmall)? =
            [VERSION, a, b, c, d];
        Ok(5)
    }

    fn deserialize_from(record: &[u8]) -> Result<(Self, usize), SerializationError> {
        Ok(Self::read(record))
    }
}
