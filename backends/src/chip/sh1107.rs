use super::{Chip, st7565r};

/// The setup, with the two values that depend on the glass.
pub const fn setup(offset: u8, clock: u8) -> [u8; 14] {
    [
        0xdc, 0x00, // start line
        0xa8, 0x7f, // scan all 128 commons
        0xd3, offset, 0xd5, clock, // the glass's own
        0xd9, 0x22, 0xdb, 0x35, // precharge and deselect level
        0x20, // page addressing
        0xee, // end read-modify-write
    ]
}

/// Its RAM columns lie along the commons, so the two direction commands change places.
pub const CHIP: Chip = st7565r::lineage(128, 16)
    .with_start(&[0xe3, 0xae], 0)
    .with_setup(&setup(0x00, 0x50))
    .with_directions([0xc0, 0xc8], [0xa0, 0xa1]);
