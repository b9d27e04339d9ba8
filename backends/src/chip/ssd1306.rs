use super::{Chip, st7565r};

/// Arguments of `DA`: rows take the outputs in order, or take turns between their two halves.
pub const SEQUENTIAL: u8 = 0x02;
pub const ALTERNATING: u8 = 0x12;

/// The setup, with the three values that depend on the glass.
pub const fn setup(rows: u8, precharge: u8, deselect: u8) -> [u8; 19] {
    [
        0xd5, 0x80, // clock
        0xd3, 0x00, // no row offset
        0xda, rows, 0xd9, precharge, 0xdb, deselect, // the glass's own
        0x8d, 0x14, // charge pump on
        0x20, 0x02, // page addressing
        0x23, 0x00, 0xd6, 0x00, 0x2e, // no fade, zoom or scroll
    ]
}

/// The same for glass with no resistor to set its current, which needs the chip's own reference.
pub const fn with_internal_reference(setup: [u8; 19]) -> [u8; 21] {
    let mut longer = [0; 21];
    let [stock @ .., opcode, argument] = &mut longer;
    (*stock, *opcode, *argument) = (setup, 0xad, 0x30);
    longer
}

pub const CHIP: Chip = st7565r::lineage(128, 8)
    .with_start(&[0xe3, 0xae, 0xa5], 0)
    .with_setup(&setup(ALTERNATING, 0xf1, 0x40))
    .with_start_line(0x40)
    .with_last_row(0xa8);

/// For glass of up to 32 rows.
pub const SHORT: Chip = CHIP.with_setup(&setup(SEQUENTIAL, 0xf1, 0x40));
