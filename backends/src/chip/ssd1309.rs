use super::{Chip, ssd1306};

/// An SSD1306 with no charge pump, fade or zoom.
pub const CHIP: Chip = ssd1306::CHIP.with_setup(&[
    0xd5, 0xa0, // clock
    0xd3, 0x00, // no row offset
    0xda, 0x12, // alternating rows
    0xd9, 0xd3, 0xdb, 0x20, // precharge and deselect level
    0x20, 0x02, // page addressing
    0x2e, // no scroll
]);
