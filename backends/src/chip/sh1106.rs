use super::{Chip, st7565r};

pub const CHIP: Chip = st7565r::lineage(132, 8)
    // `AD`, which switches the converter on, is allowed only with the display off.
    .with_start(&[0xe3, 0xae, 0xa5, 0xad, 0x8b], 0)
    .with_setup(&[
        0xd5, 0x50, // clock
        0xd3, 0x00, // no row offset
        0xda, 0x12, // alternating rows
        0xd9, 0x22, 0xdb, 0x35, // precharge and deselect level
        0x32, // the converter's voltage
        0xee, // end read-modify-write
    ])
    .with_start_line(0x40)
    .with_last_row(0xa8);
