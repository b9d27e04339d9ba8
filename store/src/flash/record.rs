//! The start of a record: the format's version, then the hash of the setting's key.

use monopage_widgets::settings::bytes::key_id;
use sequential_storage::map::{Key, SerializationError};

/// Version 1. Records that start with a lower byte are a program's own, under that one byte.
const VERSION: u8 = 0xa1;

/// Room for the longest record of any version. With less, older firmware could not move the records
/// of newer firmware to a fresh page. Drivers that use DMA need the alignment.
#[repr(align(4))]
pub(super) struct Buffer(pub [u8; 256]);

impl Buffer {
    pub const EMPTY: Self = Self([0; 256]);
}

/// What tells records apart. Those of other versions are never read, and are kept as they are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct RecordKey {
    version: u8,
    id: u32,
}

impl RecordKey {
    pub fn of(key: &str) -> Self {
        Self { version: VERSION, id: key_id(key) }
    }

    pub fn legacy(key: u8) -> Self {
        Self { version: 0, id: key.into() }
    }
}

impl Key for RecordKey {
    fn serialize_into(&self, buffer: &mut [u8]) -> Result<usize, SerializationError> {
        let [a, b, c, d] = self.id.to_le_bytes();
        *buffer.first_chunk_mut().ok_or(SerializationError::BufferTooSmall)? =
            [self.version, a, b, c, d];
        Ok(5)
    }

    /// It never fails, since one foreign record would then hide all the others.
    fn deserialize_from(buffer: &[u8]) -> Result<(Self, usize), SerializationError> {
        Ok(match *buffer {
            [version @ VERSION..=u8::MAX, a, b, c, d, ..] => {
                (Self { version, id: u32::from_le_bytes([a, b, c, d]) }, 5)
            }
            [first, ..] => (Self::legacy(first), 1),
            [] => (Self { version: 0, id: u32::MAX }, 0),
        })
    }
}
